"""Where a person should look for the coefficients that were not read."""

import re
from collections.abc import Iterable

from filtercalc.classroom.checking.answers.reported import Doubt
from filtercalc.classroom.handins.finding.document import Document, Marker
from filtercalc.classroom.handins.finding.labels import Shows
from filtercalc.classroom.handins.finding.places import Places
from filtercalc.documents.content import Kind

_HIDDEN_IN = {
    Kind.SCAN: "a scanned page",
    Kind.OBJECT: "an object or symbol that cannot be read, such as MathType or Mathcad",
    Kind.PICTURE: "a picture",
}
_MOST_PLACES = 4
_LONG_NUMBER = re.compile(r"\d[.,]\d{3}")
_NUMBERS_OF_A_FORMULA = 3


def missing_coefficients(
    kind: str, document: Document, places: Places, misread: list[Doubt]
) -> list[Doubt]:
    """Nothing if the report has no place that could hold them. The likeliest place is first."""
    name = kind.upper()
    markers = [m for m in document.markers if m.topic == kind] or document.markers
    markers = [m for m in markers if not places.is_elsewhere(m.position - 1, kind)] or markers
    if markers:
        present = {marker.passage.kind for marker in markers}
        holders = " or ".join(words for kind_, words in _HIDDEN_IN.items() if kind_ in present)
        markers = sorted(markers, key=lambda m: (m.shows, list(_HIDDEN_IN).index(m.passage.kind)))
        reason = f"the {name} coefficients are not in the text; they may be in {holders}"
        unread = Doubt(kind, reason, places_of(markers))
        return [unread, *misread] if markers[0].shows is Shows.COEFFICIENTS else [*misread, unread]
    if misread:
        return misread
    for line in document.lines_on(kind):
        if len(_LONG_NUMBER.findall(line.text)) >= _NUMBERS_OF_A_FORMULA:
            reason = f"these numbers could not be read as the {name} coefficients"
            return [Doubt(kind, reason, document.where(line.start))]
    return []


def places_of(markers: Iterable[Marker]) -> str:
    places = list(dict.fromkeys(marker.passage.where for marker in markers))
    more = f" and {len(places) - _MOST_PLACES} more" if len(places) > _MOST_PLACES else ""
    return "; ".join(places[:_MOST_PLACES]) + more

"""Where a person should look for the coefficients that were not read."""

import re

from filtercalc.classroom.checking.answers.reported import Doubt
from filtercalc.classroom.handins.finding.document import Document
from filtercalc.documents.content import Kind

_HIDDEN_IN = {
    Kind.SCAN: "a scanned page",
    Kind.OBJECT: "an object or symbol that cannot be read, such as MathType or Mathcad",
    Kind.PICTURE: "a picture",
}
_MOST_PLACES = 4
_LONG_NUMBER = re.compile(r"\d[.,]\d{3}")
_NUMBERS_OF_A_FORMULA = 3


def missing_coefficients(kind: str, document: Document) -> list[Doubt]:
    """Nothing if the report has no place that could hold them."""
    name = kind.upper()
    markers = [marker for marker, topic in document.markers if topic == kind]
    markers = markers or [marker for marker, _ in document.markers]
    if markers:
        present = {marker.kind for marker in markers}
        holders = " or ".join(words for kind_, words in _HIDDEN_IN.items() if kind_ in present)
        markers.sort(key=lambda marker: list(_HIDDEN_IN).index(marker.kind))
        places = list(dict.fromkeys(marker.where for marker in markers))
        where = "; ".join(places[:_MOST_PLACES])
        if len(places) > _MOST_PLACES:
            where += f" and {len(places) - _MOST_PLACES} more"
        reason = f"the {name} coefficients are not in the text; they may be in {holders}"
        return [Doubt(kind, reason, where)]
    for line in document.lines_on(kind):
        if len(_LONG_NUMBER.findall(line.text)) >= _NUMBERS_OF_A_FORMULA:
            reason = f"these numbers could not be read as the {name} coefficients"
            return [Doubt(kind, reason, document.where(line.start))]
    return []

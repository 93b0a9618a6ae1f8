"""The likely spots of a report as text, and as pictures that are encoded anew."""

import base64
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial

from PIL import Image

from filtercalc.classroom.grades.review.spots import Sought, Spot, spots_in, title_spot
from filtercalc.classroom.handins.collect import HandIn
from filtercalc.documents.content import Kind, Passage
from filtercalc.documents.pictures import embedded_picture, page_picture, share_of_writing, strip_of
from filtercalc.documents.read import read_content

_OPEN = 3  # excerpts in view; the rest are folded
_OPEN_MARGIN = 4.5  # a spot that trails the best by more is folded too
_MOST_PICTURES = 60  # that are decoded for one report
_MOST_TEXTS = 8
_MOST_UNSHOWN = 8
_LONGEST_TEXT = 4000  # characters
_LONGEST_CONTEXT = 300
_WRITING, _PLOT = 4.0, -3.0  # what its look adds to a picture's score
_LINE_ROOM = 0.025  # of a page's height, above and below a baseline
_QUALITY = 65  # of WebP
_FRACTION = re.compile(r"\\frac\{([^{}]*)\}\{([^{}]*)\}")
_SCRIPT = re.compile(r"([_^])\{([-−+\d]+)\}")
_SCRIPTS = {
    "^": str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻"),
    "_": str.maketrans("0123456789+-−", "₀₁₂₃₄₅₆₇₈₉₊₋₋"),
}


@dataclass(frozen=True)
class Excerpt:
    where: str
    before: str = ""
    text: str = ""
    after: str = ""
    picture: str = ""  # WebP in base 64
    unshown: str = ""  # the name of what stands here and cannot be shown; "?" if it has none
    topic: str = ""
    score: float = 0.0


@dataclass(frozen=True)
class Excerpts:
    shown: Sequence[Excerpt] = ()
    folded: Sequence[Excerpt] = ()
    unshown: int = 0  # how many pictures and objects cannot be shown
    left_out: int = 0  # how many spots found no room


def excerpts_of(handin: HandIn, sought: Sought, room: int, with_title: bool) -> Excerpts:
    """`room` is the number of bytes that the pictures may take on the page."""
    data = handin.data()
    passages = read_content(handin.name, data).passages
    spots = [each for spot in spots_in(passages, sought) for each in _one_picture_each(spot)]
    markers = [spot for spot in spots if spot.passages[0].is_marker]
    objects = [spot for spot in markers if _is_undrawable(spot.passages[0])]
    pictures = [spot for spot in markers if not _is_undrawable(spot.passages[0])]
    texts = [spot for spot in spots if not spot.passages[0].is_marker]
    chosen = pictures[:_MOST_PICTURES] + texts[:_MOST_TEXTS] + objects[:_MOST_UNSHOWN]
    cutter = _Cutter(data)
    made = [cutter.excerpt(spot) for spot in _without_repeats(chosen)]
    unshown = sum(bool(each.unshown) for each in made) + len(objects[_MOST_UNSHOWN:])
    first, rest = _likeliest_and_rest(made, sought)
    if passages and (with_title or not made):
        first.append(cutter.excerpt(title_spot(passages)))
    shown = list(_fitting(first, room))
    folded = list(_fitting(rest, room - sum(len(each.picture) for each in shown)))
    left_out = len(pictures[_MOST_PICTURES:]) + len(texts[_MOST_TEXTS:])
    return Excerpts(shown, folded, unshown, left_out + len(first + rest) - len(shown + folded))


def _one_picture_each(spot: Spot) -> list[Spot]:
    marker = spot.passages[0]
    alone = (replace(marker, pictures=(picture,)) for picture in marker.pictures)
    return [replace(spot, passages=[each]) for each in alone] or [spot]


def _is_undrawable(marker: Passage) -> bool:
    return marker.page is None and not marker.pictures


def _extent(spot: Spot) -> tuple[float, float]:
    """On its page of a PDF, with the lines around it."""
    around = (*spot.before, *spot.passages, *spot.after)
    tops, bottoms = zip(*(p.span for p in around if p.page == spot.passages[0].page), strict=True)
    return min(tops) - _LINE_ROOM, max(bottoms) + _LINE_ROOM


def _without_repeats(spots: Sequence[Spot]) -> list[Spot]:
    """Page by page, without those that a likelier crop of the same page already shows."""
    kept: list[Spot] = []
    for spot in sorted(spots, key=lambda spot: (spot.passages[0].page or 0, -spot.score)):
        first, last = spot.passages[0], spot.passages[-1]
        crops = (
            _extent(each) for each in kept if first.page and each.passages[0].page == first.page
        )
        if not any(top <= first.span[0] and last.span[1] <= bottom for top, bottom in crops):
            kept.append(spot)
    return kept


def _likeliest_and_rest(
    made: Sequence[Excerpt], sought: Sought
) -> tuple[list[Excerpt], list[Excerpt]]:
    ranked = sorted(made, key=lambda each: -each.score)
    in_view = {
        n for n, each in enumerate(ranked[:_OPEN]) if each.score >= ranked[0].score - _OPEN_MARGIN
    }
    for kind in sought.filters:  # one filter's spots must not crowd out the other's
        in_view.update([n for n, each in enumerate(ranked) if each.topic == kind][:1])
    rest = [each for n, each in enumerate(ranked) if n not in in_view]
    return [ranked[n] for n in sorted(in_view)], rest


def _fitting(excerpts: Sequence[Excerpt], room: int) -> Iterator[Excerpt]:
    for excerpt in excerpts:
        if len(excerpt.picture) <= room:
            room -= len(excerpt.picture)
            yield excerpt


class _Cutter:
    def __init__(self, data: bytes) -> None:
        self._data = data
        self._page = lru_cache(maxsize=1)(partial(page_picture, data))

    def excerpt(self, spot: Spot) -> Excerpt:
        first = spot.passages[0]
        bare = Excerpt(first.where, topic=spot.topic, score=spot.score)
        if first.page:
            page = self._page(first.page)
            look = _look(strip_of(page, *first.span)) if first.kind is Kind.PICTURE else 0.0
            picture = _encoded(strip_of(page, *_extent(spot)))
            return replace(bare, picture=picture, score=spot.score + look)
        before, after = _readable(spot.before), _readable(spot.after)
        before = "…" * (len(before) > _LONGEST_CONTEXT) + before[-_LONGEST_CONTEXT:]
        bare = replace(bare, before=before, after=_cut(after, _LONGEST_CONTEXT))
        if not first.is_marker:
            return replace(bare, text=_cut(_readable(spot.passages), _LONGEST_TEXT))
        if not first.pictures:
            return replace(bare, unshown=first.text or "?")
        if image := embedded_picture(self._data, first.pictures[0]):
            return replace(bare, picture=_encoded(image), score=spot.score + _look(image))
        ending = re.search(r"\.(\w{1,4})$", first.pictures[0].part)
        return replace(bare, unshown=ending[1].upper() if ending else "?")


def _look(image: Image.Image) -> float:
    return _PLOT + (_WRITING - _PLOT) * share_of_writing(image)


def _encoded(image: Image.Image) -> str:
    file = io.BytesIO()
    image.save(file, "WEBP", quality=_QUALITY, method=1)
    return base64.b64encode(file.getvalue()).decode("ascii")


def _cut(text: str, length: int) -> str:
    return text[:length] + "…" * (len(text) > length)


def _readable(passages: Sequence[Passage]) -> str:
    text = "\n".join(passage.text for passage in passages)
    text = _SCRIPT.sub(lambda script: script[2].translate(_SCRIPTS[script[1]]), text)
    return _FRACTION.sub(r"(\1) / (\2)", text)

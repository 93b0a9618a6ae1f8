"""A report as one clean text, in which every position knows its place and its filter."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass

from filtercalc.classroom.handins.finding.cleaning import clean, mend_line_breaks
from filtercalc.classroom.handins.finding.labels import Shows, shown_between, topic_of
from filtercalc.documents.content import Content, Passage
from filtercalc.documents.linear import UNKNOWN

_LINE = re.compile(r"[^\n]+")
_NEGATIVE = re.compile(r"-\s?\d+[.,]\d")
_UNREADABLE_NUMBER = re.compile(
    rf"{UNKNOWN}[\s\d]{{0,4}}[.,]\d|\d[.,][-+\d eE,;*^{{z]{{0,40}}{UNKNOWN}"
)
_LABEL_REACH = 160  # characters before some numbers that may still say what they are
_MOST_CHARACTERS = 1_000_000  # some 400 pages


@dataclass(frozen=True)
class Line:
    text: str
    start: int

    @property
    def end(self) -> int:
        return self.start + len(self.text)


@dataclass(frozen=True)
class Marker:
    """A picture, a scan or an object, which stands just before `position` in the text."""

    passage: Passage
    position: int
    topic: str
    shows: Shows


def _doubt(text: str, format_: str) -> str:
    if UNKNOWN in text and _UNREADABLE_NUMBER.search(text):
        return "a character of a number could not be read"
    # Some exports to PDF drop every soft hyphen that stood for a minus.
    return "the text has no minus signs" if format_ == "pdf" and not _NEGATIVE.search(text) else ""


class Document:
    """A formula or a list may run over several passages, so they are read as one text."""

    def __init__(self, content: Content) -> None:
        self.unread_from = ""  # the place at which a text that is too long was cut
        markers = []
        self._starts: list[int] = []
        self._places: list[str] = []
        self._topics: list[str] = []
        texts, length, topic = [], 0, ""
        for passage in content.passages:
            if length + len(passage.text) > _MOST_CHARACTERS:
                self.unread_from = passage.where
                break
            if passage.is_marker:
                markers.append((passage, length, topic))
            elif text := clean(passage.text):
                topic = topic_of(text, topic)
                self._starts.append(length)
                self._places.append(passage.where)
                self._topics.append(topic)
                texts.append(text + "\n")
                length += len(text) + 1
        self.text = mend_line_breaks("".join(texts))
        self.doubt = _doubt(self.text, content.format)  # why no number here is surely read
        self.lines = [Line(line[0], line.start()) for line in _LINE.finditer(self.text)]
        self.markers = [Marker(*marker, self._shown_at(marker[1])) for marker in markers]

    def _shown_at(self, position: int) -> Shows:
        above = self.lead_in(position).strip()
        below = self.text[position : position + _LABEL_REACH].partition("\n")[0]
        return shown_between(above, below)

    def where(self, position: int) -> str:
        return self._places[bisect_right(self._starts, position) - 1]

    def topic(self, position: int) -> str:
        """The filter that the text last spoke of: "fir", "iir" or nothing."""
        return self._topics[bisect_right(self._starts, position) - 1]

    def lines_on(self, topic: str) -> Iterator[Line]:
        return (line for line in self.lines if self.topic(line.start) == topic)

    def lead_in(self, position: int, lines_above: int = 1) -> str:
        """What stands before a position on its line, and the lines above."""
        before = self.text[max(0, position - _LABEL_REACH * lines_above) : position]
        return "\n".join(before.split("\n")[-1 - lines_above :])

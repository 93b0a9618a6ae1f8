"""What a hand-in says, whatever its format: passages in reading order, each with its place.

Text is linear and TeX-like. Scripts are `^{...}` and `_{...}`, a fraction is `\\frac{...}{...}`,
a root is `\\sqrt{...}`, and the braces are always written. Everything else is the document's own
character (`ε`, `·`, `−`, a soft hyphen), with mathematical letters made plain. A line break, and
the end of a row of a matrix or of aligned equations, is a newline; a tab parts a matrix's cells.
"""

from dataclasses import dataclass
from enum import StrEnum


class Kind(StrEnum):
    TEXT = "text"  # a paragraph or a formula; in a PDF, one line
    HEADING = "heading"
    ROW = "row"  # of a table; in a PDF, a line with wide gaps
    PICTURE = "picture"
    OBJECT = "object"  # MathType, Mathcad, or content that is not understood; its text names it
    SCAN = "scan"  # a page that is a picture, or whose letters cannot be decoded


@dataclass(frozen=True)
class Picture:
    """Where a DOCX or ODT file keeps a picture."""

    part: str
    cut: tuple[float, ...] = (0, 0, 0, 0)  # the shares cropped off: left, top, right, bottom


@dataclass(frozen=True)
class Passage:
    """A row's `text` is its cells with tabs between them; rows of one table share `table`."""

    text: str
    where: str  # "page 7", "section 3.5, paragraph 2" or "section 3.5, table 4, row 2"
    kind: Kind = Kind.TEXT
    cells: tuple[str, ...] = ()
    table: int | None = None
    page: int | None = None  # known in a PDF only
    # Its top and bottom on that page, as shares of the height from the top. A line has no height.
    span: tuple[float, float] = (0.0, 1.0)
    pictures: tuple[Picture, ...] = ()  # those that a marker stands for

    @property
    def is_marker(self) -> bool:
        """Whether it stands for something that a person can read and the program cannot."""
        return self.kind in (Kind.PICTURE, Kind.OBJECT, Kind.SCAN)


@dataclass(frozen=True)
class Content:
    passages: tuple[Passage, ...]
    format: str = "docx"  # or "odt" or "pdf"

    @property
    def markers(self) -> tuple[Passage, ...]:
        return tuple(passage for passage in self.passages if passage.is_marker)

    @property
    def text(self) -> str:
        return "\n".join(passage.text for passage in self.passages if not passage.is_marker)

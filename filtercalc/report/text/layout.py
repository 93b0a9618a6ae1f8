"""What a style decides about the page, short of its look."""

from dataclasses import dataclass

from filtercalc.report.language import Language
from filtercalc.report.text import linebreak


@dataclass(frozen=True)
class Layout:
    typst_rules: str
    word_styles: str
    type_size: int  # in points
    side_margins: tuple[float, float]  # in mm; they leave the same width of text in every style
    # Chapters have capital headings, and number their own figures, tables and formulas.
    has_chapters: bool

    def formula_width(self, is_numbered: bool) -> float:
        """The room for one line of a formula, in em."""
        width = linebreak.NUMBERED_LINE if is_numbered else linebreak.LINE
        return width * (COURSE.type_size / self.type_size)


COURSE = Layout("page/page.typ", "page/styles.xml", 14, (25, 10), has_chapters=True)
PLAIN = Layout("page/plain.typ", "page/plain.xml", 11, (17.5, 17.5), has_chapters=False)


def layout_of(words: Language) -> Layout:
    return PLAIN if words.style == "plain" else COURSE

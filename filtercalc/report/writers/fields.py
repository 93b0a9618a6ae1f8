"""Word's fields. Each holds its present value, so it reads well before any update."""

import re
from html import escape

from filtercalc.report.language import Language
from filtercalc.report.text.document import MARKED_NUMBER
from filtercalc.report.text.layout import layout_of

_FIRST_BOOKMARK = 100_000  # clear of those of pandoc and of the contents


def field_mark(kind: str, look: str = "") -> str:
    return f'<w:r>{look}<w:fldChar w:fldCharType="{kind}"/></w:r>'


def field_start(instruction: str, look: str = "") -> str:
    code = f'<w:r>{look}<w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return field_mark("begin", look) + code + field_mark("separate", look)


def field(instruction: str, shown: object, look: str = "") -> str:
    value = f"<w:r>{look}<w:t>{escape(str(shown))}</w:t></w:r>"
    return field_start(instruction, look) + value + field_mark("end", look)


def _raw(markup: str) -> str:
    return f"`{markup}`{{=openxml}}"


class Numbering:
    """The numbers of one document's figures, tables and formulas, in pandoc's Markdown."""

    def __init__(self, words: Language) -> None:
        self._has_chapters = layout_of(words).has_chapters
        self._bookmarks: dict[tuple[str, str], int] = {}
        # Named as the captions are, since Word's Insert Caption counts by the label.
        self._sequences = {
            kind: re.sub(r"\W", "", words(f"language.{kind}")) or kind
            for kind in ("figure", "table")
        } | {"formula": "Equation"}

    def with_fields(self, marked: str) -> str:
        return MARKED_NUMBER.sub(self._field, marked)

    def restart(self) -> str:
        """For a chapter's heading. LibreOffice ignores the switch that restarts a count there."""
        if not self._has_chapters:
            return ""
        hidden = "<w:rPr><w:vanish/></w:rPr>"
        names = self._sequences.values()
        return _raw("".join(field(f"SEQ {name} \\r 0 \\h", "", hidden) for name in names))

    def _field(self, mark: re.Match[str]) -> str:
        kind, number = mark["kind"], mark["number"]
        bookmarks = self._bookmarks
        identity = bookmarks.setdefault((kind, number), _FIRST_BOOKMARK + len(bookmarks))
        if mark["role"] == "cite":
            return _raw(field(f"REF _Ref{identity} \\h", number))
        chapter, dot, count = number.rpartition(".")
        prefix = f"<w:r><w:t>{escape(chapter)}{dot}</w:t></w:r>" if dot else ""
        by_chapter = " \\s 1" if self._has_chapters else ""
        counter = field(f"SEQ {self._sequences[kind]} \\* ARABIC{by_chapter}", count)
        return _raw(
            f'<w:bookmarkStart w:id="{identity}" w:name="_Ref{identity}"/>{prefix}{counter}'
            f'<w:bookmarkEnd w:id="{identity}"/>'
        )

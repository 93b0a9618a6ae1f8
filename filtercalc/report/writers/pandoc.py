"""Running the pandoc that ships in the pypandoc_binary wheel."""

import importlib.util
import re
import subprocess
from functools import cache
from pathlib import Path

from filtercalc.errors import FiltercalcError
from filtercalc.report.numbers import FROM_SUPERSCRIPT, POWER
from filtercalc.report.writers.markdown import visible_length

_READER = (
    "commonmark-raw_html+pipe_tables+tex_math_dollars+fenced_divs+attributes+raw_attribute"
    "+superscript"
)
TEXT_WIDTH_MM = 175
ROWS_ON_A_PAGE = 34
# For Haskell's collector: a large nursery saves time, and a slowly growing heap saves memory.
_RUNTIME_OPTIONS = ("+RTS", "-A32m", "-F1.3", "-RTS")
_CELL_PADDING_MM = 4
# A word that does not fit is cut, so its letters get more room than those of a whole line.
_WORD_LETTER_MM, _LINE_LETTER_MM = 2.2, 2.1


@cache
def _executable() -> str:
    # pypandoc itself would prefer a newer pandoc on PATH, whose output we have not seen.
    package = importlib.util.find_spec("pypandoc")
    if package and package.origin:
        for path in Path(package.origin).parent.glob("files/pandoc*"):
            if path.stem == "pandoc":
                return str(path)
    raise FiltercalcError("pandoc is missing; run 'pip install --force-reinstall pypandoc_binary'")


def convert(parts: list[str], target: str) -> bytes:
    """`--sandbox` keeps pandoc from reading any file or address that the text may name."""
    markdown = re.sub(
        POWER, lambda m: f"·10^{m[1].translate(FROM_SUPERSCRIPT)}^", "\n\n".join(parts)
    )
    options = ["--sandbox", "--wrap=none", "--syntax-highlighting=none", "--fail-if-warnings"]
    command = [_executable(), *_RUNTIME_OPTIONS, "-f", _READER, "-t", target, "-o", "-", "--eol=lf"]
    done = subprocess.run([*command, *options], input=markdown.encode("utf-8"), capture_output=True)
    if done.returncode:
        detail = " ".join(done.stderr.decode("utf-8", "replace").split())[:400]
        raise FiltercalcError(f"pandoc could not write {target}: {detail}")
    return done.stdout


def column_widths(rows: list[list[str]]) -> list[float]:
    """In mm. Every column gets its longest word; the rest goes to those with longer lines."""
    least, wanted = [], []
    for column in zip(*rows, strict=True):
        words = (word for cell in column for word in re.findall(r"(?:\$[^$]*\$|[^ ])+", cell))
        longest_word = max(map(visible_length, words), default=1)
        longest_line = max(map(visible_length, column[1:]), default=1)
        least.append(_CELL_PADDING_MM + _WORD_LETTER_MM * longest_word)
        wanted.append(max(least[-1], _CELL_PADDING_MM + _LINE_LETTER_MM * longest_line))
    if sum(least) < TEXT_WIDTH_MM < sum(wanted):
        share = (TEXT_WIDTH_MM - sum(least)) / (sum(wanted) - sum(least))
        return [low + share * (high - low) for low, high in zip(least, wanted, strict=True)]
    if sum(wanted) <= TEXT_WIDTH_MM:
        return [width + (TEXT_WIDTH_MM - sum(wanted)) / len(wanted) for width in wanted]
    return [width * TEXT_WIDTH_MM / sum(least) for width in least]

"""Files as editors save them: the one place where bytes become text."""

import codecs
import re
import unicodedata
from pathlib import Path

from filtercalc.documents.linear import plain
from filtercalc.documents.signs import without_soft_hyphens
from filtercalc.errors import InputError, notice, refusal
from filtercalc.output.faults import explanation
from filtercalc.task import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Read as UTF-8, Windows-1251 gives such characters only by rare chance, and never a word.
_USUAL_CHARACTER = re.compile("[\u00a0-\u00ff\u0391-\u03c9\u0401-\u0457\u2010-\u2265]")
_CYRILLIC_WORD = re.compile("[\u0401-\u0457]{3}")
_STRAY_BYTES = re.compile("[\udc80-\udcff]")  # as "surrogateescape" leaves them
_LINES_TO_NAME = 5


def unreadable(path: Path, error: OSError) -> InputError:
    if explained := explanation(path, error):
        return refusal("", explained, source=str(path))
    cause = "it is a folder" if path.is_dir() else error.strerror
    return refusal("", f"cannot be read ({cause}); check the path", source=str(path))


def size_text(byte_count: int) -> str:
    return f"{byte_count // 2**20} MiB"


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise unreadable(path, error) from None
    if len(data) > limit:
        cause = f"is larger than the limit of {size_text(limit)}"
        raise refusal("", f"{cause}; check that it is the right file", source=str(path))
    return data


def encoding_of(start: bytes, is_whole: bool = True) -> str:
    """The encoding of a file that starts with these bytes."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if b"\0" in start:
        return "utf-16-be" if start[::2].count(0) > start[1::2].count(0) else "utf-16-le"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(start, final=is_whole)
    except UnicodeDecodeError:
        return "utf-8" if _is_damaged_utf8(start) else "cp1251"
    return "utf-8"


def _is_damaged_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "surrogateescape")
    usual, stray = len(_USUAL_CHARACTER.findall(text)), len(_STRAY_BYTES.findall(text))
    return usual > stray or bool(_CYRILLIC_WORD.search(text))


def _mended_utf8(data: bytes, source: str) -> str:
    """UTF-8 in which another program left some bytes, or whole lines, of Windows-1251."""
    lines, mended = [], []
    for number, line in enumerate(data.removeprefix(codecs.BOM_UTF8).splitlines(True), 1):
        text = line.decode("utf-8", "surrogateescape")
        if _STRAY_BYTES.search(text):
            mended.append(number)
            text = _STRAY_BYTES.sub(_in_cp1251, text)
            text = text if _is_damaged_utf8(line) else line.decode("cp1251", "replace")
        lines.append(text)
    if mended:
        where = ", ".join(f"line {number}" for number in mended[:_LINES_TO_NAME])
        where += " and more" if mended[_LINES_TO_NAME:] else ""
        cause = "holds bytes that are not UTF-8, unlike the rest; they were read as Windows-1251"
        notice(f"{source}, {where}: {cause}. Check the text there and save the file again")
    return "".join(lines)


def _in_cp1251(stray: re.Match[str]) -> str:
    return stray[0].encode("utf-8", "surrogateescape").decode("cp1251", "replace")


def decode(data: bytes, source: str) -> str:
    encoding = encoding_of(data)
    try:
        text = _mended_utf8(data, source) if "utf-8" in encoding else data.decode(encoding)
        text = text.rstrip("\x1a")
    except UnicodeDecodeError:
        text = "\0"
    if re.search(r"[\x00-\x08\x0e-\x1f]", text):
        cause = "is not text in UTF-8, UTF-16 or Windows-1251"
        raise refusal("", f"{cause}; save it again as plain text in UTF-8", source=source)
    text = without_soft_hyphens(plain(re.sub(r"\r*\n|\r", "\n", text)))
    return unicodedata.normalize("NFC", text)


def read_line(text: str) -> str:
    """A name or a title as one line that every output format can hold."""
    line = " ".join(text.split())
    if len(line) > limits.TEXT_LENGTH:
        raise ValueError(f"is longer than {limits.TEXT_LENGTH} characters; shorten it")
    if any(unicodedata.category(c) in ("Cc", "Cs", "Co") or c in "\ufffe\uffff" for c in line):
        raise ValueError("holds a character that cannot be printed; type it again")
    return line

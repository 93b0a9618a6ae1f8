"""Files as editors save them: the one place where bytes become text."""

import codecs
import re
import unicodedata
from pathlib import Path

from filtercalc.errors import InputError, refusal
from filtercalc.output.faults import explanation
from filtercalc.task import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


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
        return "cp1251"
    return "utf-8"


def decode(data: bytes, source: str) -> str:
    try:
        text = data.decode(encoding_of(data)).rstrip("\x1a")
    except UnicodeDecodeError:
        text = "\0"
    if re.search(r"[\x00-\x08\x0e-\x1f]", text):
        cause = "is not text in UTF-8, UTF-16 or Windows-1251"
        raise refusal("", f"{cause}; save it again as plain text in UTF-8", source=source)
    text = re.sub("[\ufeff\u200b\u200e\u200f\u00ad]", "", re.sub(r"\r*\n|\r", "\n", text))
    return unicodedata.normalize("NFC", text)


def read_line(text: str) -> str:
    """A name or a title as one line that every output format can hold."""
    line = " ".join(text.split())
    if len(line) > limits.TEXT_LENGTH:
        raise ValueError(f"is longer than {limits.TEXT_LENGTH} characters; shorten it")
    if any(unicodedata.category(c) in ("Cc", "Cs", "Co") or c in "\ufffe\uffff" for c in line):
        raise ValueError("holds a character that cannot be printed; type it again")
    return line

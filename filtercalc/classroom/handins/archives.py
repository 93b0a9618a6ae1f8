"""Reading ZIP archives in memory, within the limits."""

import io
import re
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filtercalc.documents import limits
from filtercalc.errors import InputError, refusal
from filtercalc.output.faults import explanation

_UTF8_NAMES, _ENCRYPTED = 0x800, 0x1  # flags of a ZIP's member
_EXTRA_HEADER = struct.Struct("<HH")  # an extra field's id and size
_UNICODE_PATH = 0x7075  # the field's version, the checksum of the plain name, the name in UTF-8
_ZIP_FAILURES = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError, KeyError)


def entries_of(file: Path | io.BytesIO) -> list[zipfile.ZipInfo]:
    with explained(), zipfile.ZipFile(file) as opened:
        entries = opened.infolist()
    if len(entries) > limits.MOST_MEMBERS:
        raise refusal("", f"holds more than {limits.MOST_MEMBERS} files; unpack the reports")
    if sum(entry.file_size for entry in entries) > limits.LARGEST_UNPACKED_ARCHIVE:
        most = limits.LARGEST_UNPACKED_ARCHIVE // limits.MEGABYTE
        raise refusal("", f"unpacks to more than {most} MB; unpack the reports")
    return entries


def member_name(entry: zipfile.ZipInfo) -> str:
    """An unflagged name is in UTF-8 from macOS, or in the DOS code page of its Windows."""
    if entry.flag_bits & _UTF8_NAMES:
        return entry.filename
    raw = entry.orig_filename.encode("cp437")
    if name := _unicode_path(entry.extra, raw):
        return name
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        cyrillic = raw.decode("cp866")
        # A Western name has an accent here and there; a Cyrillic one has whole words.
        return cyrillic if re.search("[а-яёєї]{3}", cyrillic.lower()) else entry.filename


def _unicode_path(extra: bytes, plain_name: bytes) -> str | None:
    """The true name, which archivers add since the DOS code page lacks letters such as "і"."""
    prefix = struct.pack("<BL", 1, zlib.crc32(plain_name))  # differs once the member is renamed
    start = 0
    while start + _EXTRA_HEADER.size <= len(extra):
        kind, size = _EXTRA_HEADER.unpack_from(extra, start)
        start += _EXTRA_HEADER.size + size
        field = extra[start - size : start]
        if kind == _UNICODE_PATH and field.startswith(prefix):
            return field.removeprefix(prefix).decode("utf-8", "replace")
    return None


def member_data(archive: Path | io.BytesIO, member: str) -> bytes:
    with zipfile.ZipFile(archive) as opened:
        entry = opened.getinfo(member)
        if entry.flag_bits & _ENCRYPTED:
            raise refusal("", "is in an archive with a password; unpack it, or ask for it again")
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise refusal("", "is packed by a method that is not read; unpack the archive")
        limits.check_size(entry.file_size)
        with opened.open(entry) as stream:
            return stream.read(entry.file_size)  # no further than it declares


@contextmanager
def explained() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except OSError as error:
        raise refusal("", _cause_and_fix(error)) from error
    except _ZIP_FAILURES as error:
        raise refusal("", "the ZIP archive is damaged; download it again") from error


def _cause_and_fix(error: OSError) -> str:
    if error.filename and (hidden_cause := explanation(Path(error.filename), error)):
        return hidden_cause
    if isinstance(error, FileNotFoundError):
        return "no such file; check the name"
    return f"cannot be opened ({error.strerror or 'unknown cause'}); close it in other programs"

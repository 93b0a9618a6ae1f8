"""What libsndfile passes over in a WAV header: the promised length and the channel mask."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO, Literal

SIGNATURES = (b"RIFF", b"RIFX", b"RF64")
_UNKNOWN_SIZE = 0xFFFFFFFF
_EXTENSIBLE = (b"\xfe\xff", b"\xff\xfe")  # the format tag, in either byte order
_MASK = slice(20, 24)  # of the format chunk
_CHUNK_HEAD = 8


def _chunks(file: BinaryIO) -> Iterator[tuple[bytes, int]]:
    """Names and sizes, with the file placed at the start of each chunk's content."""
    signature = file.read(12)[:4]
    order: Literal["big", "little"] = "big" if signature == b"RIFX" else "little"
    while signature in SIGNATURES and len(head := file.read(_CHUNK_HEAD)) == _CHUNK_HEAD:
        start, size = file.tell(), int.from_bytes(head[4:], order)
        yield head[:4], size
        file.seek(start + size + size % 2)


def length_fault(path: Path) -> str | None:
    """How the length of the samples differs from what the header says."""
    long_size = _UNKNOWN_SIZE
    with path.open("rb") as file:
        for name, size in _chunks(file):
            if name == b"ds64":
                long_size = int.from_bytes(file.read(16)[8:], "little")
            if name != b"data":
                continue
            size = long_size if size == _UNKNOWN_SIZE else size
            present = path.stat().st_size - file.tell()
            if size == _UNKNOWN_SIZE:
                return "is unfinished: its header gives no length"
            if size > present:
                return f"is truncated: it holds {present} of the {size} bytes of its samples"
            file.seek(size, 1)
            after = file.read(_CHUNK_HEAD + 1)
            if len(after) > _CHUNK_HEAD and not re.match(rb"(?s).?(?:[\w ]{4}|ID3|TAG)", after):
                return f"is unfinished: its header counts only {size} of its {present} bytes"
    return None


def copy_channel_mask(source: Path, target: Path) -> None:
    """The mask says which loudspeaker each channel feeds; libsndfile writes its own guess."""
    with source.open("rb") as file:
        content = next((file.read(_MASK.stop) for name, _ in _chunks(file) if name == b"fmt "), b"")
    if content[:2] not in _EXTENSIBLE:
        return
    with target.open("r+b") as file:
        for name, _ in _chunks(file):
            if name == b"fmt " and file.read(_MASK.start)[:2] in _EXTENSIBLE:
                file.write(content[_MASK])
                return

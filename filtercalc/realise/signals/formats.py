"""Which kind of signal file this is, and what to do with the kinds that are not read."""

import re
from pathlib import Path

from filtercalc.errors import refusal
from filtercalc.reading.text import unreadable
from filtercalc.realise.signals import riff

_TO_WAV = "convert it to WAV or FLAC, for example in Audacity"
_TO_CSV = "save the samples as CSV, one to a line"
# What it is, the fix, its name's endings and its first bytes.
_NOT_READ = (
    ("MP3 audio", _TO_WAV, ".mp3", rb"ID3[\x02-\x04]"),
    ("Ogg audio", _TO_WAV, ".ogg .oga .opus", rb"OggS\0"),
    ("MPEG-4 or AAC audio", _TO_WAV, ".m4a .mp4 .aac", rb"\0...ftyp"),
    ("AIFF audio", _TO_WAV, ".aif .aiff .aifc", rb"FORM....AIF"),
    ("audio of another kind", _TO_WAV, ".wma .au .caf .w64 .amr .webm", rb"\.snd\0|caff\0"),
    ("a workbook or an archive", _TO_CSV, ".xlsx .xls .ods .npz .zip", rb"PK\x03\x04"),
    ("a MATLAB file", _TO_CSV, "", rb"MATLAB \d\.\d MAT"),
    ("a NumPy array", _TO_CSV, ".npy", rb"\x93NUMPY"),
    ("an instrument's binary file", _TO_CSV, ".tdms .wfm .isf .h5", rb"\x89HDF|TDSm"),
    ("binary data", f"{_TO_CSV}, or as WAV", "", rb".*(?:\0\0\0\0|[\x01-\x03][\x80-\xff]\0\0)"),
)
_BYTES_TO_INSPECT = 256


def sound_ending(source: Path) -> str | None:
    """The ending that suits a sound file, or None for text."""
    try:
        with source.open("rb") as file:
            start = file.read(_BYTES_TO_INSPECT)
    except OSError as error:
        raise unreadable(source, error) from None
    ending = source.suffix.lower()
    if start.startswith(b"fLaC"):
        return ".flac"
    if start.startswith(riff.SIGNATURES):
        return ".wav"
    if ending in (".wav", ".flac"):
        return ending
    is_plain_text = not re.search(rb"[\0-\x08]", start) and re.search(rb"\d\s*\n", start)
    for kind, fix, endings, signature in _NOT_READ:
        if re.match(signature, start, re.DOTALL) or (
            ending in endings.split() and not is_plain_text
        ):
            raise refusal("", f"is {kind}, which is not read; {fix}", source=str(source))
    return None

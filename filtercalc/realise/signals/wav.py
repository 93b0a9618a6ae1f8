"""Filtering a WAV or FLAC file, keeping its format."""

from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import soundfile

from filtercalc.errors import FiltercalcError, refusal
from filtercalc.numerics.arrays import Floats
from filtercalc.realise.signals import riff
from filtercalc.realise.signals.filtering import BLOCK, Filtering

_INTEGER_BITS = {"PCM_U8": 8, "PCM_S8": 8, "PCM_16": 16, "PCM_24": 24, "PCM_32": 32}
_RECOVER = "copy it again, or recover it in Audacity (File, Import, Raw Data)"
_FLOATS = ("FLOAT", "DOUBLE")
_UNKNOWN_LENGTH = 2**63 - 1  # what libsndfile gives for a FLAC file that was written to a pipe


class _Reader(soundfile.SoundFile):
    def seekable(self) -> bool:
        """soundfile seeks after every read, which fails at the end of a file of unknown length."""
        return self.frames != _UNKNOWN_LENGTH and super().seekable()


def filter_wav(
    filtering: Filtering, source: Path, target: Path, advance: Callable[[float], None]
) -> list[str]:
    """Returns remarks for the user. `advance` takes the share of the work that is done."""
    try:
        reader = _Reader(source)
    except soundfile.LibsndfileError as error:
        cause = f"is not a readable WAV or FLAC file ({error.error_string})"
        message = f"{cause}; export it again as PCM WAV"
        raise refusal("", message, source=str(source)) from None
    with reader:
        if reader.subtype not in (*_INTEGER_BITS, *_FLOATS):
            message = f"is compressed ({reader.subtype}); export it as integer or float PCM"
            raise refusal("", message, source=str(source))
        fault = riff.length_fault(source)
        if not reader.frames:
            message = f"{fault}; {_RECOVER}" if fault else "holds no samples; record it again"
            raise refusal("", message, source=str(source))
        filtering.check_rate(reader.samplerate, str(source))
        bits, done, over = _INTEGER_BITS.get(reader.subtype), 0, 0
        layout = reader.samplerate, reader.channels, reader.subtype, reader.endian, reader.format
        try:
            with soundfile.SoundFile(target, "w", *layout) as writer:
                for block in filtering(_blocks(reader, source)):
                    if bits:
                        samples, count = _as_integers(block, bits)
                    else:
                        samples, count = block, int(np.count_nonzero(np.abs(block) > 1))
                    writer.write(samples)
                    done, over = done + len(block), over + count
                    advance(done / reader.frames)
        except (soundfile.LibsndfileError, AssertionError):  # soundfile asserts on a short write
            raise FiltercalcError("the output could not be written; free some disk space") from None
    if not done:
        raise refusal("", "holds no samples; record it again", source=str(source))
    riff.copy_channel_mask(source, target)
    remarks = [f"Filtered {done} frames of {reader.channels}-channel {reader.subtype}."]
    if fault:
        remarks.append(f"Warning: {source.name} {fault}; if its end is missing, {_RECOVER}.")
    if over:
        fate = "were clipped" if bits else "exceed full scale and will be clipped on playback"
        remarks.append(f"Warning: {over} samples {fate}; lower the input level.")
    return remarks


def _read(reader: soundfile.SoundFile, frames: int, source: Path) -> Floats:
    try:
        return reader.read(frames, "float64", always_2d=True)
    except soundfile.LibsndfileError as error:
        message = f"is truncated or damaged ({error.error_string}); copy or export it again"
        raise refusal("", message, source=str(source)) from None


def _blocks(reader: soundfile.SoundFile, source: Path) -> Iterator[Floats]:
    frames = max(BLOCK * 2 // reader.channels, 64)
    while len(block := _read(reader, frames, source)):
        if not np.isfinite(block).all():
            message = (
                "holds a sample that is NaN or infinite, which would spoil the rest; repair it"
            )
            raise refusal("", message, source=str(source))
        yield block


def _as_integers(block: Floats, bits: int) -> tuple[np.ndarray, int]:
    """Rounded and clipped here, since libsndfile would truncate and say nothing."""
    full_scale = 2.0 ** (bits - 1)
    levels = np.round(block * full_scale)
    clipped = np.clip(levels, -full_scale, full_scale - 1)
    # libsndfile takes every width as the upper bits of a 32-bit word.
    words = (clipped * 2.0 ** (32 - bits)).astype(np.int32)
    return words, int(np.count_nonzero(clipped != levels))

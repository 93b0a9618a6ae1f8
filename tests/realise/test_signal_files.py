"""Signal files as instruments and recorders leave them."""

import re
import tracemalloc
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
import soundfile
from helpers import assert_close, solved
from scipy import signal

from filtercalc.errors import FiltercalcError
from filtercalc.realise.signals.apply import apply_filter
from filtercalc.realise.signals.filtering import Filtering

SAMPLES = Path(__file__).parents[1] / "data" / "inputs" / "signals"
NOISE = np.random.default_rng(2).uniform(-0.2, 0.2, (3000, 4))


@pytest.fixture
def apply(tmp_path):
    """What the user is told. The output is `out` with the input's ending."""

    def run(source):
        if isinstance(source, str):
            (tmp_path / "in.csv").write_text(source, encoding="utf-8")
            source = tmp_path / "in.csv"
        target = tmp_path / f"out{source.suffix}"
        target.unlink(missing_ok=True)
        filtering = Filtering(solved(12).iir, "causal")
        try:
            return " ".join(apply_filter(filtering, source, target, (), True, lambda _: None))
        except FiltercalcError as error:
            assert not target.exists()
            return f"Refused: {error}"

    return run


def table(header, line, rows=range(60)):
    return header + "".join(f"{line(k, NOISE[k, 0])}\n" for k in rows)


@pytest.mark.parametrize(
    "name, words",
    [
        ("tek-tds.csv", "rows of 5. Kept as time or counters: 4."),
        ("signal-title-row.csv", "rows of x, y."),
        ("savetxt.txt", "rows of x."),
        ("keysight-wrong-rate.csv", "sampled at 50000 Hz"),
        ("audacity-44100.txt", "sampled at 44100 Hz"),
        ("gap-short.csv", "gap at line 103 "),
        ("one-row.csv", "along a row"),
        ("unfinalised.wav", "is unfinished"),
    ],
)
def test_samples(apply, name, words):
    assert words in apply(SAMPLES / name)


def test_time_and_counters_are_kept_wherever_they_stand(apply, tmp_path):
    apply(table("u,tick,when,slow\n", lambda k, x: f"{x},{k + 7},{k / 5000},{np.sin(k / 99)}"))
    before, after = (
        np.loadtxt(tmp_path / name, delimiter=",", skiprows=1) for name in ("in.csv", "out.csv")
    )
    assert np.array_equal(after[:, 1:3], before[:, 1:3])
    assert_close(after[:, ::3], signal.sosfilt(solved(12).iir.sos, before[:, ::3], axis=0))


@pytest.mark.parametrize(
    "text",
    [
        lambda rate: table("u,when\n", lambda k, x: f"{x},{k / rate:.4f}"),
        lambda rate: table("u,Zeit [ms]\n", lambda k, x: f"{x},{1000 * k / rate}"),
        lambda rate: table("", lambda k, x: f"12:00:{k / rate:09.6f},{x}"),
        lambda rate: table(f"Частота дискретизації: {rate // 1000},0 кГц\nu\n", lambda k, x: x),
        lambda rate: table(f"Sample rate (Hz),{rate}\n60\nn,u\n", lambda k, x: f"{k},{x}"),
        lambda rate: table(f"X,CH1,Increment\nSequence,Volt,{1 / rate}\n", lambda k, x: f"{k},{x}"),
    ],
)
def test_the_rate_is_checked_wherever_it_is_given(apply, text):
    told = apply(text(5000))
    assert told.startswith("Filtered 60 rows") and "could not" not in told and "gap" not in told
    assert re.search(r"sampled at (8000|about 79\d\d|about 80\d\d) Hz", apply(text(8000)))


def test_an_unknown_rate_is_noted_and_names_are_found_below_a_preamble(apply):
    told = apply(table("Model,ABC\nn,u\n", lambda k, x: f"{k},{x}"))
    assert "rows of u." in told and "could not be checked" in told


def test_gaps_are_named(apply):
    rows = [*range(30), *range(31, 60)]
    assert "gap at line 32 " in apply(table("a,u\n", lambda k, x: f"{k / 5000},{x}", rows))
    assert "gap at line 4 " in apply("u\n1\n5\n\n2\n\n")


@pytest.mark.parametrize("name, kind", [("in.wav", "WAV"), ("in.wav", "RF64"), ("in.flac", "FLAC")])
def test_whole_and_truncated_sound(apply, tmp_path, name, kind):
    source = tmp_path / name
    soundfile.write(source, NOISE, 5000, "PCM_16", format=kind)
    assert "Warning" not in apply(source)
    expected = signal.sosfilt(solved(12).iir.sos, soundfile.read(source)[0], axis=0)
    assert np.abs(soundfile.read(source.with_stem("out"))[0] - expected).max() <= 2**-16
    source.write_bytes(source.read_bytes()[:9000])
    assert "is truncated" in apply(source)


def test_the_channel_mask_is_kept(apply, tmp_path):
    source, mask = tmp_path / "in.wav", (0x107).to_bytes(4, "little")
    soundfile.write(source, NOISE, 5000, format="WAVEX")
    content = source.read_bytes()
    source.write_bytes(content[:40] + mask + content[44:])
    apply(source)
    assert (tmp_path / "out.wav").read_bytes()[40:44] == mask


@pytest.mark.parametrize(
    "name, start, fix",
    [("a.mp3", b"\xff\xfb", "to WAV"), ("a.dat", b"OggS\0", "to WAV"), ("a.xlsx", b"PK", "as CSV")],
)
def test_other_formats_are_named(apply, tmp_path, name, start, fix):
    (tmp_path / name).write_bytes(start)
    assert "is not read" in (told := apply(tmp_path / name)) and fix in told


def zero_phase(taps, samples):
    part = SimpleNamespace(design=SimpleNamespace(b=taps))
    return next(Filtering(part, "zero-phase")([samples]))


@pytest.mark.parametrize("length", [1, 2, 20, 300])
def test_zero_phase_equals_scipy_on_short_records(length):
    taps, samples = NOISE[:31, 0], NOISE[:length]
    expected = signal.filtfilt(taps, 1, samples, 0, padlen=min(93, length - 1))
    assert_close(zero_phase(taps, samples), expected, 1e-12)


def test_zero_phase_memory_is_linear_in_the_taps():
    tracemalloc.start()
    zero_phase(NOISE[:, 0], NOISE)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 8 * len(NOISE) ** 2 / 10


@pytest.mark.parametrize("count", [17, 60, 200, 1500])
@pytest.mark.parametrize("start", [0, 3])
@pytest.mark.parametrize("header", ["millis,adc\n", "t (ms),x\n"])
def test_a_clock_slower_than_the_samples_gives_their_rate(apply, count, start, header):
    told = apply(table(header, lambda k, x: f"{1000 + (k + start) // 5},{x}", range(count)))
    assert told.startswith(f"Filtered {count} rows") and "gap" not in told


@pytest.mark.parametrize("rate", [4410, 5200, 800])
def test_a_rounded_clock_refuses_another_rate_and_advises_no_number(apply, rate):
    told = apply(table("millis,x\n", lambda k, x: f"{1000 * k // rate},{x}", range(400)))
    assert told.startswith("Refused") and "'sample_rate: " not in told
    assert float(told.split("about ")[1].split()[0]) == pytest.approx(rate, rel=0.01)


def test_a_flac_file_that_states_no_length_is_filtered_whole(apply, tmp_path):
    source = tmp_path / "in.flac"
    soundfile.write(source, np.tile(NOISE[:, :2], (50, 1)), 5000)
    apply(source)
    expected = soundfile.read(tmp_path / "out.flac")[0]
    data = bytearray(source.read_bytes())
    data[22:42] = bytes(20)  # the count of samples and the checksum, which a pipe leaves empty
    source.write_bytes(data)
    assert "Filtered 150000 frames" in apply(source)
    assert np.array_equal(soundfile.read(tmp_path / "out.flac")[0], expected)
    source.write_bytes(data[: len(data) // 2])
    assert "truncated or damaged" in apply(source)

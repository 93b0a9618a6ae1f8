"""The thresholds of docs/signals.md, each from both sides, and the units of time."""

import numpy as np
import pytest
import soundfile
from helpers import write


@pytest.fixture
def apply(run):
    def filter_file(source, *options, rate=1000, taps="0.5, 0.25", status=0):
        write("spec.yaml", f"sample_rate: {rate}\nfir: {{b: [{taps}]}}")
        target = f"out{source.suffix}"
        return run("apply", "spec.yaml", source, target, *options, status=status).stderr

    return filter_file


def record(heading, times):
    values = np.random.default_rng(1).normal(size=len(times))
    rows = (f"{time},{value:.4f}" for time, value in zip(times, values, strict=True))
    return write("in.csv", "\n".join([heading, *rows]))


def sound(samples, subtype, rate=1000):
    path = write("in.wav", "")
    soundfile.write(path, samples, rate, subtype)
    return path


STATEMENTS = {
    "rate": lambda rate: record(f"Sample Rate: {rate} Hz\nn,x", range(50)),
    "interval": lambda rate: record(f"Sample Interval,{1 / rate}\nn,x", range(50)),
    "time": lambda rate: record("t,x", np.arange(50) / rate),
    "unnamed": lambda rate: record("a,x", np.arange(50) / rate),
}


@pytest.mark.parametrize("statement", STATEMENTS)
@pytest.mark.parametrize("rate, status", [(989, 2), (991, 0), (1009, 0), (1011, 2)])
def test_a_rate_may_be_off_by_one_per_cent(apply, statement, rate, status):
    said = apply(STATEMENTS[statement](rate), status=status)
    assert ("is sampled at" in said) == bool(status)


def test_a_sound_files_rate_must_be_exact(apply):
    assert "1001 Hz" in apply(sound(np.zeros(9), "PCM_16", 1001), status=2)


@pytest.mark.parametrize("unit, rate", [("Hz", 5), ("kHz", 5e3), ("MHz", 5e6), ("GS/s", 5e9)])
def test_units_of_a_stated_rate(apply, unit, rate):
    source = record(f"Sample Rate: 5 {unit}\nn,x", range(50))
    assert f"sampled at {rate:.8g} Hz" in apply(source, status=2)


@pytest.mark.parametrize("unit, rate", [("s", 0.2), ("ms", 200), ("µs", 2e5), ("ns", 2e8)])
def test_units_of_a_time_column(apply, unit, rate):
    source = record(f"t ({unit}),x", range(0, 250, 5))
    assert f"sampled at {rate:.8g} Hz" in apply(source, status=2)


@pytest.mark.parametrize("step", [1, 60, 3600])
def test_a_clock_runs_evenly_through_minutes_and_hours(apply, step):
    seconds = 2 * 3600 - 1 + step * np.arange(20)
    clock = [f"{s // 3600:02}:{s // 60 % 60:02}:{s % 60:02}" for s in seconds]
    said = apply(record("time,x", clock), rate=1 / step)
    assert "Warning" not in said and "Note" not in said


@pytest.mark.parametrize("heading, step", [("n,x", 1), ("t,x", 0.001)])
def test_one_lost_sample_is_a_gap(apply, heading, step):
    assert "gap at line 32" in apply(record(heading, np.delete(np.arange(60), 30) * step))


@pytest.mark.parametrize("length, status", [(5, 2), (6, 0)])
def test_two_pass_needs_six_samples(apply, length, status):
    said = apply(sound(np.zeros(length), "PCM_16"), "--mode", "two-pass", status=status)
    assert ("needs 6 samples" in said) == bool(status)


def test_integer_samples_are_rounded_to_the_nearest(apply):
    apply(sound(np.array([1, 2, -1, -2], np.int16), "PCM_16"), taps="0.3, 0")
    assert soundfile.read("out.wav", dtype="int16")[0].tolist() == [0, 1, 0, -1]


@pytest.mark.parametrize("subtype", ["PCM_16", "FLOAT"])
def test_samples_beyond_full_scale_are_counted_on_both_sides(apply, subtype):
    source = sound(np.array([0.49, 0.51, -0.49, -0.51, -0.6]), subtype)
    assert "Warning: 3 samples" in apply(source, taps="2, 0")

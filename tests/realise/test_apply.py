import csv
from pathlib import Path

import numpy as np
import pytest
import soundfile
from helpers import assert_close, solved, write
from scipy import signal
from scipy.io import wavfile

from filtercalc.realise.signals.filtering import BLOCK

SOS, TAPS = solved(12).iir.sos, solved(12).fir.design.b
NOISE = np.random.default_rng(1).uniform(-0.2, 0.2, (2 * BLOCK + 77, 3))


def two_pass(x):
    x = x.copy()
    for step, index in enumerate((-2, -1, 0, 1), 1):
        x[index] = x[-3] + (x[2] - x[-3]) * step / 5
    return signal.sosfilt(SOS, np.concatenate([x, x]), axis=0)[len(x) :]


@pytest.mark.parametrize(
    "options, reference",
    [
        ([], lambda x: signal.sosfilt(SOS, x, axis=0)),
        (["--filter", "fir"], lambda x: signal.lfilter(TAPS, 1, x, axis=0)),
        (["--mode", "zero-phase"], lambda x: signal.sosfiltfilt(SOS, x, axis=0)),
        (
            ["--mode", "zero-phase", "--filter", "fir"],
            lambda x: signal.filtfilt(TAPS, 1, x, axis=0),
        ),
        (["--mode", "two-pass"], two_pass),
    ],
)
def test_equals_scipy_across_blocks(run, options, reference):
    wavfile.write("in.wav", 5000, NOISE)
    run("apply", 12, "in.wav", "out.wav", *options)
    assert_close(soundfile.read("out.wav")[0], reference(NOISE), 1e-12)


@pytest.mark.parametrize(
    "subtype, step",
    [
        ("PCM_U8", 2**-7),
        ("PCM_16", 2**-15),
        ("PCM_24", 2**-23),
        ("PCM_32", 2**-31),
        ("FLOAT", 2**-24),
    ],
)
def test_the_format_is_kept_and_samples_are_rounded(run, subtype, step):
    soundfile.write("вхід 1.wav", NOISE[:999], 5000, subtype)
    run("apply", 12, "вхід 1.wav", "вихід.wav")
    assert soundfile.info("вихід.wav").subtype == subtype
    expected = signal.sosfilt(SOS, soundfile.read("вхід 1.wav")[0], axis=0)
    assert np.abs(soundfile.read("вихід.wav")[0] - expected).max() <= step / 2


def test_clipping_is_counted_and_does_not_wrap(run):
    wavfile.write("in.wav", 5000, np.full(500, 32000, np.int16))
    expected = np.round(signal.sosfilt(SOS, np.full(500, 32000.0)))
    assert (
        f"{np.sum(expected > 32767)} samples were clipped"
        in run("apply", 12, "in.wav", "out.wav").stderr
    )
    assert np.array_equal(wavfile.read("out.wav")[1], np.minimum(expected, 32767))


@pytest.mark.parametrize(
    "separator, sign, encoding", [(",", ".", "utf-8"), (";", ",", "cp1251"), ("\t", ",", "utf-16")]
)
def test_csv_keeps_its_other_columns_and_its_form(run, separator, sign, encoding):
    x = NOISE[:9000, 0]
    rows = [
        ["t", "напруга", "note"],
        *([f"{k / 5000:.4f}", repr(v), "так"] for k, v in enumerate(x.tolist())),
    ]
    write(
        "in.csv", "".join(separator.join(row).replace(".", sign) + "\r\n" for row in rows), encoding
    )
    run("apply", 12, "in.csv", "out.csv")
    before, after = (
        list(csv.reader(Path(name).read_text(encoding).splitlines(), delimiter=separator))
        for name in ("in.csv", "out.csv")
    )
    assert [row[::2] for row in after] == [row[::2] for row in before] and sign in after[1][1]
    assert_close([float(row[1].replace(",", ".")) for row in after[1:]], signal.sosfilt(SOS, x))


def test_a_chosen_column_of_a_file_without_a_header(run):
    np.savetxt("in.csv", NOISE[:50], delimiter=",")
    run("apply", 12, "in.csv", "out.csv", "--column", 2)
    found = np.loadtxt("out.csv", delimiter=",")
    assert np.array_equal(found[:, ::2], NOISE[:50, ::2])
    assert_close(found[:, 1], signal.sosfilt(SOS, NOISE[:50, 1]))


@pytest.mark.parametrize(
    "arguments, words",
    [
        ([1, "in.wav", "out.wav"], ["5000 Hz", "15000 Hz"]),
        ([12, "in.wav", "in.wav", "--force"], ["never overwritten"]),
        ([12, "absent.wav", "out.wav"], ["absent.wav", "cannot be read"]),
        ([12, "text.wav", "out.wav"], ["not a readable WAV"]),
        ([12, "slow.csv", "out.csv"], ["100 Hz", "5000 Hz"]),
        ([12, "gap.csv", "out.csv"], ["line 3", "x: 'nan' is not a number"]),
        ([12, "gap.csv", "out.csv", "--column", "y"], ["no column 'y'"]),
        ([12, "commas.csv", "out.csv"], ["decimal commas"]),
    ],
)
def test_refusals_change_nothing(run, tmp_path, arguments, words):
    wavfile.write("in.wav", 5000, NOISE[:99])
    for name, text in {
        "text.wav": "x",
        "slow.csv": "t,x\n0,1.5\n0.01,2",
        "gap.csv": "x\n1\nnan",
        "commas.csv": "1,5\n2,5",
    }.items():
        write(name, text)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    message = run("apply", *arguments, status=2).stderr
    assert all(word in message for word in words)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def table_text(header, rate=5000, separator=","):
    return header + "".join(f"{k / rate}{separator}{k % 3}.5\n" for k in range(9))


@pytest.mark.parametrize(
    "header", ["# t,x\n", "Time,CH1\ns,V\n", "Time (seconds),x\n", '"Час, сек",x\n', "t,1\n"]
)
def test_a_time_column_is_recognised(run, header):
    assert (
        "8000 Hz"
        in run("apply", 12, write("a.csv", table_text(header, 8000)), "b.csv", status=2).stderr
    )


@pytest.mark.parametrize("header, separator", [("", ","), ("", " "), ("sample,x\n", ",")])
def test_an_evenly_rising_first_column_is_kept(run, header, separator):
    run("apply", 12, write("a.csv", table_text(header, separator=separator)), "b.csv")
    before, after = (
        np.loadtxt(name, delimiter=separator, skiprows=bool(header) * 1)
        for name in ("a.csv", "b.csv")
    )
    assert np.array_equal(before[:, 0], after[:, 0])
    assert_close(after[:, 1], signal.sosfilt(SOS, before[:, 1]))

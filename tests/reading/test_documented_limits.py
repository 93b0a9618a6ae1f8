"""The limits of docs/spec.md: the last value that is taken, and the first that is refused."""

import json

import pytest
from helpers import write

from filtercalc import InputError, load_spec

FIR = "fir: {window: hann, size: 9}"
LOWPASS = "type: lp|fT: 1000|cutoff: 100"
MASK = "type: lp|fT: 1000|passband: 100|stopband: 200"
ANALOG = "iir: {prototype: butterworth, order: 2, method: analog}"


def ones(count):
    return f"[{', '.join(['1'] * count)}]"


def multiband(count):
    bands = ", ".join(f"{10 * k}-{10 * k + 5}" for k in range(count))
    gains = [1 - k % 2 for k in range(count)]
    return f"type: multiband|fT: {20 * count - 10}|bands: [{bands}]|gains: {gains}|{FIR}"


def padded(size):
    text = f"{LOWPASS}|{FIR}|#"
    return text + "x" * (size - len(text))


# A spec made from a value, the value at the limit, the one beyond it, and words of the refusal.
LIMITS = {
    "file size": (padded, 2**20, 2**20 + 1, "1 MiB"),
    "aliases": (lambda n: f"fir: {{b: [&x 1{', *x' * n}]}}", 20, 21, "20 aliases"),
    "least size": (lambda n: f"{LOWPASS}|fir: {{window: hann, size: {n}}}", 3, 2, "fir.size"),
    "size": (lambda n: f"{LOWPASS}|fir: {{window: hann, size: {n}}}", 20001, 20002, "fir.size"),
    "beta": (lambda x: f"{LOWPASS}|fir: {{window: kaiser, size: 9, beta: {x}}}", 40, 40.1, "beta"),
    "order": (lambda n: f"{LOWPASS}|iir: {{prototype: butter, order: {n}}}", 40, 41, "iir.order"),
    "given taps": (lambda n: f"fir:|  b: {'1 ' * n}", 20001, 20002, "fir.b"),
    "given order": (lambda n: f"iir: {{b: [1], a: {ones(n + 1)}}}", 80, 81, "order 81"),
    "large coefficient": (lambda x: f"fir: {{b: [{x}, 0]}}", "1e100", "1.1e100", "fir.b"),
    "small coefficient": (lambda x: f"fir: {{b: [{x}, 0]}}", "1e-100", "9e-101", "fir.b"),
    "expression": (lambda n: f"iir:|  h: 1{' ' * (n - 3)}/z", 2000, 2001, "2001 characters"),
    "brackets": (lambda n: f"iir:|  h: 1/{'(' * n}z{')' * n}", 20, 21, "brackets"),
    "degree": (lambda n: f"iir:|  h: 1 + z^-{n}", 64, 65, "64"),
    "fewest bands": (multiband, 2, 1, "bands"),
    "most bands": (multiband, 20, 21, "bands"),
    "least level": (lambda x: f"{MASK}|ap: {x}|as: 40|{FIR}", 0.0001, 0.00009, "ap"),
    "level": (lambda x: f"{MASK}|ap: 1|as: {x}|{FIR}", 300, 300.1, "300 dB"),
    "level as a gain": (lambda x: f"{MASK}|delta_s: {x}|{FIR}", 1.1e-15, 0.9e-15, "delta_s"),
    "ratio": (lambda x: f"{MASK}|ap: {x}x|as: 40|{FIR}", 1.001, 1, "does not attenuate"),
    "least rate": (lambda x: f"fT: {x}|fir: {{b: [1, 1]}}", 1e-6, 0.9e-6, "1e-06"),
    "rate": (lambda x: f"fT: {x} GHz|fir: {{b: [1, 1]}}", 1000, 1001, r"1e\+12"),
    "edge near 0": (lambda x: f"type: lp|fT: 1|cutoff: {x}|{FIR}", 1.1e-7, 0.9e-7, "cutoff"),
    "edge near half the rate": (
        lambda x: f"type: lp|fT: 1|cutoff: {0.5 - x}|{FIR}",
        1.1e-7,
        0.9e-7,
        "cutoff",
    ),
    "edges apart": (
        lambda x: f"type: lp|fT: 1|passband: 0.1|stopband: {0.1 + x}|{FIR}",
        1.1e-7,
        0.9e-7,
        "band",
    ),
    "low analog edge": (lambda x: f"type: lp|cutoff: {x} Hz|{ANALOG}", 1.1e-6, 0.9e-6, "cutoff"),
    "analog edge": (lambda x: f"type: lp|cutoff: {x} Hz|{ANALOG}", 0.9e12, 1.1e12, "cutoff"),
    "title line": (lambda n: f"{LOWPASS}|{FIR}|title: {{topic: {'x' * n}}}", 200, 201, "200"),
}


@pytest.mark.parametrize("name", LIMITS)
def test_a_spec_is_taken_up_to_each_limit(name, tmp_path):
    spec, last, beyond, words = LIMITS[name]

    def load(value):
        return load_spec(write(tmp_path / "a.yaml", spec(value).replace("|", "\n")))

    load(last)
    with pytest.raises(InputError, match=words):
        load(beyond)


def test_a_table_has_up_to_a_thousand_rows(run):
    head = "variant,type,sample_rate,cutoff,window,size"
    rows = [head, *(f"{number},lowpass,1000,100,hann,9" for number in range(1, 1002))]
    listed = run("list", "--json", "--table", write("a.csv", "\n".join(rows[:-1]))).stdout
    assert len(json.loads(listed)) == 1000
    assert "1000 rows" in run("list", "--table", write("a.csv", "\n".join(rows)), status=2).stderr

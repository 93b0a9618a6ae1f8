"""What a result is, and whether it is what its task asks for."""

import math

import numpy as np
import pytest
from scipy import signal

from filtercalc.analysis.response import Response
from filtercalc.numerics.filters import Taps
from filtercalc.reading.spec import parse_spec
from filtercalc.solution.departure import departure_of
from filtercalc.solution.given.outline import outline_of
from filtercalc.solution.solve import solve


def part_of(spec):
    solution = solve(parse_spec(spec))
    return solution.fir or solution.iir or solution.analog


def given(b, a=(1,)):
    return part_of(f"iir: {{b: {[float(x) for x in b]}, a: {[float(x) for x in a]}}}")


@pytest.mark.parametrize(
    "kind, b, a",
    [
        ("notch", [1, 0.5, 1], [1]),
        ("notch", *signal.iirnotch(0.3, 20)),
        ("bandstop", *signal.butter(3, [0.3, 0.5], "bandstop")),
        ("bandpass", *signal.iirpeak(0.3, 20)),
        ("comb", *signal.iircomb(0.25, 20)),
        ("comb", [1, 0, 0, 0.5], [1]),
        ("allpass", [0.5, 1], [1, 0.5]),
        ("lowpass", [1, 1, 1], [1]),
        ("lowpass", [1] * 12, [1]),
        ("lowpass", *signal.cheby1(6, 3, 0.3)),
        ("highpass", *signal.ellip(5, 1, 30, 0.6, "highpass")),
        ("highpass", [1, -1], [1]),
        ("falling", [1, -0.6], [1, -0.9]),
        ("rising", [1, -0.9], [1, -0.7]),
        ("peak", [1, 0, 0.5], [1, 0, 0.85]),
        ("dip", [1, 0, 0.85], [1, 0, 0.5]),
        ("uneven", [1, 2, -3, 1, 4], [1]),
    ],
)
def test_a_shape_is_named_only_where_it_is_plain(kind, b, a):
    assert outline_of(given(b, a).response).kind == kind


def test_a_notch_is_placed_at_its_zero():
    null = outline_of(given([1, 0.5, 1]).response).lowest.frequency
    assert null == pytest.approx(math.acos(-0.25) / math.tau, abs=1e-6)


@pytest.mark.parametrize("method", ["bilinear", "analog"])
@pytest.mark.parametrize(
    "prototype",
    ["butterworth", "bessel", "chebyshev1\nap: 0.1", "chebyshev1\nap: 8", "chebyshev2\nas: 40"],
)
@pytest.mark.parametrize(
    "band",
    [
        "lowpass\ncutoff: 100",
        "highpass\ncutoff: 480",
        "bandpass\ncutoff: [200, 210]",
        "bandpass\ncentre: 100\nbandwidth: 150",
        "bandstop\ncentre: 50\nq: 10",
    ],
)
def test_an_exact_design_does_not_depart(method, prototype, band):
    rate = "sample_rate: 1000\n" if method == "bilinear" else ""
    iir = f"iir:\n  method: {method}\n  order: 4\n  prototype: {prototype}"
    assert departure_of(part_of(f"{rate}type: {band}\n{iir}")) is None


@pytest.mark.parametrize(
    "spec, expected",
    [
        ("type: highpass\ncutoff: 0.4pi\niir: {analog: 1/(s+1)}", (True, "lowpass", True)),
        ("type: lowpass\ncutoff: 0.6pi\niir: {analog: 1/(s+1)}", (False, "lowpass", True)),
        ("type: lowpass\ncutoff: 0.3pi\niir: {analog: s/(s+1)}", (True, "highpass", False)),
        ("type: lowpass\ncutoff: 0.3pi\niir: {analog: 1/(s+1)}", None),
        ("type: highpass\ncutoff: 0.4pi\niir: {prototype: 1/(s+1)}", None),
        ("type: lowpass\ncutoff: 0.3pi\nfir: {window: hamming, size: 21}", None),
        ("type: lowpass\ncutoff: 0.02pi\nfir: {window: hann, size: 9}", (False, "lowpass", False)),
        ("type: lowpass\nfir: {b: [1, 0.5, 1]}", (True, "bandstop", False)),
        (
            "type: lowpass\ncutoff: 0.5pi\n"
            "iir: {prototype: butterworth, order: 4, method: backward-difference}",
            (False, "lowpass", False),
        ),
        (
            "type: bandpass\ncentre: 0.7pi\nq: 5\niir: {analog: 0.2s/(s^2+0.2s+1)}",
            (False, "bandpass", False),
        ),
    ],
)
def test_a_departure_is_found(spec, expected):
    found = departure_of(part_of(spec))
    assert (found and (found.is_other_type, found.found, found.may_be_prototype)) == expected


def test_a_long_filter_is_outlined_without_refining_each_lobe(monkeypatch):
    taps = signal.firwin(4001, 0.1)
    response, evaluated, magnitude = Response.of(Taps(taps)), [], Taps.magnitude

    def counted(self, f):
        evaluated.append(np.size(f))
        return magnitude(self, f)

    monkeypatch.setattr(Taps, "magnitude", counted)
    outline = outline_of(response)
    assert outline.kind == "lowpass"
    assert len(outline.extrema) > 3000
    assert outline.highest.gain == pytest.approx(abs(np.fft.rfft(taps, 2**22)).max(), rel=1e-7)
    assert sum(evaluated) < 20_000  # refining every lobe takes a quarter of a million

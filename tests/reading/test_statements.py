"""Problems as their sheets state them. Expected values are worked out by hand."""

import contextlib
import json
import math
import random

import pytest
from helpers import DATA, write
from hypothesis import given, settings
from hypothesis import strategies as st

from filtercalc import InputError
from filtercalc.reading import keys
from filtercalc.reading.spec import parse_spec
from filtercalc.reading.starter import starter_spec
from filtercalc.reading.tables.tasks import load_table
from filtercalc.task import kinds

IIR = "iir: {prototype: butterworth}"
ANALOG = "iir: {prototype: butterworth, method: analog}"
LEVELS = "ap: 1|as: 40"
EDGES = "type: lowpass|passband: 0.2π|stopband: 0.3π"
TABLE = DATA / "statements.csv"


def task(lines):
    return parse_spec(lines.replace("|", "\n"))


def refusal(lines):
    with pytest.raises(InputError) as caught:
        task(lines)
    return str(caught.value)


@pytest.mark.parametrize(
    "lines, rate, hertz, unit",
    [
        ("cutoff: 0.2π", 1, 0.1, "pi"),
        ("cutoff: 0,2 PI", 1, 0.1, "pi"),
        ("cutoff: 3*pi/4", 1, 0.375, "pi"),
        ("cutoff: pi*0.2 rad/sample", 1, 0.1, "pi"),
        ("cutoff: (1/2)π", 1, 0.25, "pi"),
        ("cutoff: 0.6 рад", 1, 0.6 / math.tau, "rad/sample"),
        ("cutoff: π/4|fT: 8 kHz", 8000, 1000, "pi"),
        ("cutoff: 2π·100 rad/s|T: 125 µs", 8000, 100, "rad/s"),
        ("cutoff: 200π|frequency_unit: rad/s|fT: 2000π", 1000, 100, "rad/s"),
        ("cutoff: 1 рад/с|fT: 2π рад/с", 1, 1 / math.tau, "rad/s"),
        ("cutoff: 1/64|frequency_unit: cycles/sample", 1, 1 / 64, "cycles/sample"),
        ("cutoff: 0.2|одиниця частоти: Найквіста|fT: 50", 50, 5, "nyquist"),
        ("cutoff: 100|період: 0,5 мс", 2000, 100, "hz"),
        ("cutoff: 100|T: 1/8000", 8000, 100, "hz"),
    ],
)
def test_frequencies(lines, rate, hertz, unit):
    read = task(f"type: lowpass|{lines}|iir: {{prototype: butterworth, order: 2}}")
    assert (read.sample_rate, *read.cutoff) == pytest.approx((rate, hertz), rel=1e-14)
    assert read.units.frequency == unit


@pytest.mark.parametrize(
    "lines, passband, stopband",
    [
        ("type: hp|stopband: 0-1.5 kHz|passband: 2-4 kHz", [2000], [1500]),
        ("type: lp|passband: [0, 0.25π]|stopband: 0.5pi - pi", [1000], [2000]),
        ("type: bp|passband: 900-1100|stopband: 0-500, 1500-4000", [900, 1100], [500, 1500]),
        (
            "type: bs|stopband: 900-1100|passband: [[0, 500], [1500, 4000]]",
            [500, 1500],
            [900, 1100],
        ),
        ("type: lp|cutoff: 1000|transition_width: 200", [900], [1100]),
        ("type: hp|passband: 1000|transition_width: 200", [1000], [800]),
        ("type: bp|cutoff: [1000, 2000]|Δf: 200", [1100, 1900], [900, 2100]),
        ("type: bs|stopband: [1000, 2000]|ширина переходу: 200", [800, 2200], [1000, 2000]),
    ],
)
def test_whole_bands_and_transition_widths(lines, passband, stopband):
    read = task(f"fT: 8000|{lines}|{LEVELS}|{IIR}")
    assert (list(read.passband), list(read.stopband)) == (passband, stopband)


@pytest.mark.parametrize(
    "lines, lower, upper, stop",
    [
        ("Rp: -20 dB|Rs: −40", 0.1, 10, 0.01),
        ("passband_gain: 1/sqrt(2)|stopband_gain: 1/5", 0.5**0.5, 2**0.5, 0.2),
        ("δp: 2%|δs: 0,001", 0.98, 1.02, 0.001),
        ("допуск: 0.15", 0.85, 1.15, 0.15),
        ("tolerance: [0.1, 0.01]", 0.9, 1.1, 0.01),
        ("ap: 3x|ripple: peak-to-peak|as: 40", 0.5, 1.5, 0.01),
        ("as: 40", None, None, 0.01),
    ],
)
def test_levels(lines, lower, upper, stop):
    passband, stopband = task(f"{EDGES}|{lines}|fir:").fir_mask.bands
    found = passband.bounds.lower, passband.bounds.upper, stopband.bounds.upper
    assert found == pytest.approx((lower, upper, stop))


@pytest.mark.parametrize(
    "lines, sections",
    [
        ("b: [1, 1/2]|  a: [2, -1]", [((1, 0.5), (2, -1))]),
        ("sos: [[1, 2, 1, 1, 0, 1/4], [1, 1, 0, 1, 0.5, 0]]",
         [((1, 2, 1), (1, 0, 0.25)), ((1, 1, 0), (1, 0.5, 0))]),
        ("sos: [1 2 1 1 0 0.25]", [((1, 2, 1), (1, 0, 0.25))]),
        ("H(z): z/(z - 0.5)", [((1,), (1, -0.5))]),
        ("рівняння: y[n] = x[n-1] + 0.5y[n-1]", [((0, 1), (1, -0.5))]),
    ],
)  # fmt: skip
def test_given_filters(lines, sections):
    read = task(f"iir:|  {lines}")
    assert (read.iir.method, list(read.iir.given.sections)) == ("given", sections)


def test_the_order_of_an_fir_filter_is_its_size_less_one():
    assert task(f"{EDGES}|fir: {{window: hann, order: 20}}").fir.size == 21


@pytest.mark.parametrize(
    "lines, words",
    [
        (f"type: lp|fp: 0.2|ws: 0.3|{LEVELS}|{IIR}", "nyquist' for 0.2pi.*sample' for 0.4pi"),
        (f"type: lp|fp: 200|ws: 300|{LEVELS}|{IIR}", "sample_rate: is missing.*frequency_unit"),
        (f"type: lp|fp: 0.2π|ws: 0.3|fT: 8|{LEVELS}|{IIR}", "0.3 has no unit"),
        (f"type: bp|fp: 0.2-0.3π|Δf: 0.1π|{LEVELS}|{IIR}", "0.2 has no unit"),
        (f"type: lp|fp: 1/2π|ws: 0.7π|{LEVELS}|{IIR}", "two readings"),
        (f"type: lp|fp: π/0|ws: 0.7π|{LEVELS}|{IIR}", "divides by zero"),
        (f"type: lp|fp: 0.2π|ws: 1.2π|{LEVELS}|{IIR}", r"1.2pi is .* sample rate \(1pi\)"),
        (f"type: lp|fp: 30 rad/s|ws: 20 rad/s|{LEVELS}|{ANALOG}", "fp1 = 30 rad/s"),
        (f"type: lp|fT: 1000|fp: 0-100|ws: 200-400|{LEVELS}|{IIR}", "ends at half the sample"),
        (f"type: lp|fT: 1000|fp: 50-100|ws: 200|{LEVELS}|{IIR}", "starts at 0"),
        (f"type: hp|fT: 1000|fp: 100|Δf: 200|{LEVELS}|{IIR}", "transition_width: -100 Hz"),
        (f"{EDGES}|Δf: 0.1π|{LEVELS}|{IIR}", "transition_width: needs exactly one"),
        (f"{EDGES}|fT: 100|T: 0.1|{LEVELS}|{IIR}", "period: .*conflicts"),
        (f"{EDGES}|fT: 2π|{LEVELS}|{IIR}", "absolute unit"),
        (f"{EDGES}|{LEVELS}|{ANALOG}", "analog filter has no samples"),
        (f"type: lp|fT: 900|fp: 10|ws: 20|{LEVELS}|{ANALOG}", "sample_rate: is not used"),
        (f"type: lp|fp: 10|ws: 20|{LEVELS}|{ANALOG}|fir:", "fir: an FIR filter needs sampling"),
        (f"{EDGES}|{LEVELS}|delta_p: 0.1|{IIR}", "delta_p: conflicts with 'ap'"),
        (f"{EDGES}|passband_gain: 1.2|as: 40|{IIR}", "passband_gain: .*between 0 and 1"),
        (f"{EDGES}|passband_gain: -1 dB|as: 40|{IIR}", "decibels go under"),
        (f"{EDGES}|passband_gain: 0.1|stopband_gain: 0.2|{IIR}", "stopband_gain: lets"),
        (f"{EDGES}|delta_p: [0.1, 0.2]|as: 40|{IIR}", "delta_p: has 2 values"),
        (f"{EDGES}|tolerance: [0.1, 0.2, 0.1]|{IIR}", "tolerance: has 3 values"),
        (f"{EDGES}|tolerance: 0.1|ripple: peak-to-peak|{IIR}", "ripple: is not used"),
        (f"{EDGES}|as: 40|{IIR}", "ap: is missing"),
        (f"{EDGES}|{LEVELS}|gains: [1, 0]|{IIR}", "gains: is not used"),
        (f"{EDGES}|{LEVELS}|order: 3|{IIR}", "under 'fir:'.*or under 'iir:'"),
        (f"{EDGES}|{LEVELS}|fir: {{size: 21, order: 21}}", "fir.order: conflicts"),
        (f"{EDGES}|{LEVELS}|fir: {{weights: [1, 2]}}", "fir.weights: is not used"),
        (f"{EDGES}|{LEVELS}|iir: {{prototype: butter, radius: 0.5}}", "iir.radius: is not used"),
        ("fir: {b: [1, 2], size: 5}", "fir.size: is not used"),
        (
            f"type: comb|fc: 0.3π|Δf: 0.1π|{LEVELS}|fir: {{method: remez}}",
            "type: 'comb' is unknown",
        ),
        ("fir: {b: [0, 0]}", "not all 0"),
        ("as: 40|fir: {b: [1, 2]}", "as: has no band"),
        ("cutoff: 0.2π|fir: {b: [1, 2]}", "type: is missing"),
        ("iir: {a: [1, 2]}", "iir.b: is missing"),
        ("iir: {b: [1], a: [0, 1]}", "iir.a: .*starts with 0"),
        ("iir: {b: [1], h: 1/z}", "iir.h: conflicts"),
        ("iir: {h: 1/z, order: 2}", "iir.order: is not used"),
        ("iir: {sos: [[1, 2, 1]]}", "six numbers"),
        ("iir: {analog: 1/2s}", "iir.analog: .*two readings"),
    ],
    ids=lambda value: value[-28:],
)
def test_one_fault_gives_one_message_with_its_cause(lines, words):
    with pytest.raises(InputError, match=words) as caught:
        task(lines)
    assert len(caught.value.problems) == 1


@pytest.mark.parametrize("ap, as_", [(0.707, 0.2), (0.01, 0.001), (1, 0.01), (0.1, 0.1)])
def test_linear_values_typed_as_decibels_are_not_told_to_swap(ap, as_):
    message = refusal(f"{EDGES}|ap: {ap}|as: {as_}|{IIR}")
    assert "passband_gain" in message and "delta_p" in message and "swap" not in message


def test_a_bare_stopband_level_below_one_gets_a_note(caplog):
    assert task(f"{EDGES}|as: 0.01|fir:").as_ == 0.01
    assert "stopband_gain" in caplog.text


OTHER_WORDS = {
    kinds.TYPES.vocabulary: "allpass comb integrator lowshelf highshelf halfband lowcut highcut "
    "peaking equaliser interpolator decimator всепропускний гребінчастий",
    kinds.WINDOWS.vocabulary: "bartlett-hann blackman-nuttall nuttall bohman parzen tukey gaussian "
    "chebwin flattop cosine welch taylor kaiser-bessel-derived",
    kinds.PROTOTYPES.vocabulary: "legendre gaussian linkwitz-riley papoulis chebyshev3 bilinear",
    kinds.IIR_METHODS.vocabulary: "forward-difference step-invariance ramp-invariance yule-walker",
    kinds.FIR_METHODS.vocabulary: "least-squares firls firwin2 maxflat differentiator T",
    keys.SPEC: "differentiator phase delay rolloff amplitude stopband_ripple passband_ripple f1 M",
    keys.FIR_BLOCK: "alpha delay symmetry T",
}


@pytest.mark.parametrize("vocabulary", OTHER_WORDS, ids=lambda each: OTHER_WORDS[each][:8])
def test_another_word_gets_no_suggestion(vocabulary):
    """Some of these are real windows and methods, and may be added one day."""
    unknown = [word for word in OTHER_WORDS[vocabulary].split() if not vocabulary.find(word)]
    suggested = {word: vocabulary.closest(word) for word in unknown}
    assert suggested
    assert {word: name for word, name in suggested.items() if name} == {}


@pytest.mark.parametrize(
    "vocabulary, typed, meant",
    [
        (kinds.TYPES.vocabulary, "lwopass", "lowpass"),
        (kinds.TYPES.vocabulary, "diferenciator", "differentiator"),
        (kinds.WINDOWS.vocabulary, "blakman", "blackman"),
        (kinds.PROTOTYPES.vocabulary, "buterwort", "butterworth"),
        (kinds.PROTOTYPES.vocabulary, "chebishev2", "chebyshev2"),
        (keys.SPEC, "sample_rte", "sample_rate"),
        (keys.SPEC, "tpye", "type"),
    ],
)
def test_a_misspelling_gets_its_name(vocabulary, typed, meant):
    assert vocabulary.closest(typed) == meant


def random_spec(rng):
    """A valid spec that states each thing in one of its ways."""
    rate = round(rng.uniform(1, 5000), rng.randrange(4))
    sampling = rng.choice(
        [f"fT: {rate}Hz", f"fT: {rate * math.tau:.5g} rad/s", f"T: {1 / rate:.5g}"]
    )
    unit, half = rng.choice(
        [(" Hz", rate / 2), (" rad/s", rate * math.pi), ("π", 1), (" rad", math.pi),
         (" cycles/sample", 0.5), (" nyquist", 1)]
    )  # fmt: skip
    is_absolute = unit in (" Hz", " rad/s")
    a, b, c, d, width = (
        f"{half * (share + rng.uniform(0, 0.05)):.{rng.randint(3, 8)}g}{unit}"
        for share in (0.2, 0.35, 0.55, 0.7, 0.02)
    )
    edges = rng.choice(
        [f"type: lp|fp: {a}|ws: {b}", f"type: bp|fp: [{b}, {c}]|ws: [{a}, {d}]",
         f"type: hp|fp: {c}|Δf: {width}", f"type: bs|ws: [{b}, {c}]|Δf: {width}",
         f"type: bp|fc: [{a}, {c}]|Δf: {width}"]
    )  # fmt: skip
    levels = rng.choice(
        ["Rp: -1|Rs: 35", "ap: 0.3|as: 50|ripple: p-p", "tolerance: 1/30", "δp: 2%|as: 45",
         "passband_gain: 0.9|stopband_gain: 0.02"]
    )  # fmt: skip
    block = rng.choice(
        ["fir:", "fir: {size: estimate}", "fir: {window: kaiser, parity: any, scale: yes}",
         "fir: {window: hann, order: 30}", "fir: {b: [1/3, -1/7]}", IIR,
         "iir: {h: 1/(1 - 0.5z^-1)}", "iir: {b: [1, 1], a: [3, 1/3]}",
         "iir: {sos: [[1, 0, 1, 1, 0, 0.5]]}", "iir:|  equation: y[n] = x[n] - y[n-2]/3"]
    )  # fmt: skip
    wholes = [
        f"{edges}|{levels}|{block}",
        f"type: lp|fp: {a}|ws: {b}|fir: {{method: remez, size: 20, weights: [1, 10/3]}}",
        f"type: bp|centre: {b}|iir: {{method: pole-zero, radius: 0.9}}",
        f"type: bs|centre: {b}|bandwidth: {width}|iir: {{method: pole-zero}}",
        "iir: {analog: 1/(3s+1), method: impinvar, times_period: false}",
        "fir: {method: frequency-sampling, size: 5, samples: [1, 1/3, 0]}",
        "type: multiband|bands: [0-0.2π, 0.3π-0.5π, 0.6π-π]|gains: [1, 0, 1/2]|"
        "tolerance: [0.01, 0.02, 0.03]|fir: {window: kaiser}",
    ]
    (whole,) = rng.choices(wholes, [8, 1, 1, 1, 1, 1, 1])
    if is_absolute and rng.random() < 0.15:
        return f"{edges}|{levels}|{ANALOG}"
    if not is_absolute and rng.random() < 0.5:
        sampling = ""
    return f"{whole}|{sampling}|" + rng.choice(["", "style: plain|scope: full|lang: en"])


def test_a_stored_task_and_a_starter_read_back_the_same():
    rng = random.Random(13)
    for _ in range(300):
        lines = random_spec(rng)
        read = task(lines)
        assert parse_spec(json.dumps(read.as_spec(), indent=2)) == read, lines
        assert parse_spec(starter_spec(read)) == read, lines


@settings(max_examples=400)
@given(
    st.integers(0, 10**6),
    st.integers(0, 200),
    st.integers(0, 5),
    st.text("019,.;-/[]()π*% \n", max_size=4) | st.sampled_from(["inf", "e300", "e-290", "rad/s"]),
)
def test_any_edit_gives_a_task_or_a_message(seed, place, length, new):
    lines = random_spec(random.Random(seed))
    start = place % len(lines)
    with contextlib.suppress(InputError):
        read = task(lines[:start] + new + lines[start + length :])
        assert json.dumps(read.as_spec(), allow_nan=False)


def test_a_table_takes_the_statements_of_a_spec():
    table = load_table(TABLE)
    assert not table.errors
    for number, lines in {
        1: f"{EDGES}|passband_gain: 0.89125|stopband_gain: 0.17783|{IIR}",
        3: "type: lp|T: 125 us|fc: 1000|Δf: 800|tolerance: 0.01|fir: {window: kaiser}",
        5: f"type: lp|fp: 20 rad/s|ws: 30 rad/s|ap: 2|as: 10|{ANALOG}",
        9: "T: 0.1|iir: {method: impinvar, analog: {num: [2], den: [1, 3, 2]}}",
        10: "iir: {h: z/(z^2 - 2.5z + 1)}",
        11: "fT: 1000|fir: {b: [0.25, 0.5, 0.25]}",
    }.items():
        assert table.task(number) == task(f"variant: {number}|{lines}")


@pytest.mark.parametrize(
    "head",
    [
        "variant;type;T, ms;wp, rad/s;ws/π;δp, %;δs;prototype",
        "variant;type;T;wp;ws;δp;δs;prototype\n;;ms;rad/s;×π;%;;",
    ],
)
def test_units_in_a_header(tmp_path, head):
    path = write(tmp_path / "a.csv", f"{head}\n1;lp;1;628;0,5;0,5;0,01;butter")
    read = load_table(path).task(1)
    found = read.sample_rate, *read.passband, *read.stopband, *read.delta_p
    assert found == pytest.approx((1000, 628 / math.tau, 250, 0.005))


def test_remarks_beside_a_complete_task_are_left_aside_with_a_note(tmp_path, caplog):
    head, row = "variant;type;fT;fp;ws;ap;as;prototype", "1;lp;1000;100;200;1;40;butter"
    plain = load_table(write(tmp_path / "a.csv", f"{head}\n{row}")).task(1)
    remarked = f"{head};Δf;method;weight\n{row};100;any;5"
    assert load_table(write(tmp_path / "b.csv", remarked)).task(1) == plain
    assert all(word in caplog.text for word in ("transition_width", "method", "weight"))
    misspelt = load_table(write(tmp_path / "c.csv", f"{head};method\n{row};bilinaer"))
    assert "did you mean 'bilinear'" in str(misspelt.errors[0])

"""What the report claims about a filter, against SciPy and against its own other statements."""

import re
from dataclasses import replace

import numpy as np
import pytest
from helpers import EXAMPLES, VARIANTS, markdown, solved
from report_cases import is_classic
from scipy import signal

from filtercalc.report.language import language
from filtercalc.solution.fir.shortfall import main_lobe
from filtercalc.solution.operands import operand_digits
from filtercalc.task.model import FirSpec, IirSpec, Task

EVERY_REPORT = [*VARIANTS, *EXAMPLES]
NEAR_MISS = Task(
    "lowpass", 1, (0.1,), (0.15,), 1, 15, iir=IirSpec("chebyshev1", method="impulse-invariance")
)


def lowpass(fir, as_=40):
    return Task("lowpass", 8000, (1000,), (1500,), 0.5, as_, fir=fir)


def english(name, scope="full"):
    """With plain spaces and numbers, and without the program."""
    text = markdown(name, "en", scope).split("```python")[0].replace("\u00a0", " ")
    return re.sub(r"\\text\{([\d.]+)\}", r"\1", text).replace("−", "-")


def is_searched(task):
    fir = task.fir
    return bool(fir and not (fir.size or fir.b or fir.is_estimated))


def rows(text, caption):
    table = re.search(rf"^Table \S+ — {caption}\n\n((?:\|.*\n)+)", text, re.MULTILINE)[1]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines()[2:]]


def test_a_near_miss_shows_its_digits():
    text = english(NEAR_MISS)
    assert rows(text, "The IIR filter against the task")[0][1:] == ["≤ 1 dB", "1.0004 dB", "no"]
    assert "1.0004 dB where 1 dB is allowed" in text


@pytest.mark.parametrize("name", [*EVERY_REPORT, NEAR_MISS])
def test_printed_comparisons_agree_with_their_verdicts(name):
    text = english(name)
    verdicts = re.findall(r"\| ([≤≥]) ([\d.]+)( dB|) \| (-?[\d.]+)\3 \| (yes|no) \|", text)
    task = solved(name).task
    assert bool(verdicts) == bool(task.has_mask and (task.ap or task.as_))
    for sign, limit, _, level, answer in verdicts:
        is_met = float(level) <= float(limit) if sign == "≤" else float(level) >= float(limit)
        assert is_met == (answer == "yes")
    assert not re.findall(r" ([\d.]+ dB) where \1", text)
    limits = r"For the (\w+) filter these margins .*? at most (\S+) dB .*? at least (\S+) dB"
    assert re.findall(limits, text) or not solved(name).task.variant
    for key, most, least in re.findall(limits, text):
        for *_, stable, ripple, loss, kept in rows(text, f"The {key} filter with rounded .*"):
            is_within = stable == "yes" and ripple != "∞" and float(ripple) <= float(most)
            assert (is_within and float(loss) >= float(least)) == (kept == "yes")


def test_a_cutoff_that_is_met_is_not_contrasted():
    met = Task("lowpass", 1000, cutoff=(180,), iir=IirSpec("butterworth", 3))
    assert "at 180 Hz, as the task asks." in english(met)
    taps = solved("lanczos-lowpass").fir.design.b
    loss = -20 * np.log10(abs(signal.freqz(taps, 1, [525], fs=10000)[1][0]))
    assert f"cutoff of 525 Hz the attenuation is {loss:.3f} dB" in english("lanczos-lowpass")


def test_a_short_word_that_passes_is_explained():
    text = english(22)
    assert "At 12 bits the cascade form keeps the response only by a lucky rounding" in text
    assert "with a longer word, 13 bits, it does not" in text
    assert "lucky" not in english(17)


def test_a_filter_that_misses_its_mask_is_not_called_within_tolerance():
    text = english(3)
    assert "The FIR filter leaves the tolerance mask even with exact coefficients" in text
    assert "The IIR filter leaves" not in text


def test_the_delay_names_its_bands():
    assert "delay in the given passbands 0…100 Hz and 650…5000 Hz" in english(22).split("# CONC")[1]


@pytest.mark.parametrize("name", ["equiripple", "frequency-sampling", 6, 17])
def test_a_rippled_band_lists_its_real_ripple(name):
    solution = solved(name)
    f = np.linspace(0, solution.task.nyquist, 40001)
    gains = np.abs(signal.freqz(solution.fir.design.b, 1, f, fs=solution.task.sample_rate)[1])
    worst_points = {row[0]: row for row in rows(english(name), "Bands of the FIR filter")}
    passband, stopband = worst_points.values()
    low, high = map(float, stopband[1].split("…"))
    assert high == solution.task.nyquist
    peaks = signal.find_peaks(np.r_[gains, 0])[0]
    assert float(stopband[3]) == pytest.approx(gains[peaks[f[peaks] > low]].max(), rel=1e-4)
    if passband[2] == "worst ripple":
        dips = signal.find_peaks(np.r_[-2, -gains])[0] - 1
        least = gains[dips[f[dips] < float(passband[1].split("…")[1])]].min()
        assert float(passband[3]) == pytest.approx(gains.max() - least, rel=1e-4)
    assert ("a side lobe with an attenuation" in english(name)) == (name == 17)


@pytest.mark.parametrize(
    "window, size, width",
    [
        ("boxcar", 21, 2 / 21),
        ("bartlett", 7, 4 / 6),
        ("hann", 41, 4 / 40),
        ("blackman", 15, 6 / 14),
    ],
)
def test_the_main_lobe_has_its_textbook_width(window, size, width):
    assert main_lobe(signal.get_window(window, size, fftbins=False)) == pytest.approx(width, 1e-4)


@pytest.mark.parametrize(
    "name, is_blamed",
    [
        (3, True),
        ("lanczos-bandpass", True),
        ("lanczos-lowpass", False),
        (lowpass(FirSpec("hamming", 61)), False),
        (lowpass(FirSpec("rectangular", 101), as_=60), False),  # it fails by its side lobes
    ],
)
def test_the_main_lobe_is_blamed_only_where_it_is_the_cause(name, is_blamed):
    assert ("main lobe" in english(name)) == is_blamed


def test_the_conclusions_give_the_achieved_transition():
    f = np.linspace(0, 7500, 750001)
    solution = solved(3)
    losses = -20 * np.log10(np.abs(signal.sosfreqz(solution.iir.sos, f[1:], fs=15000)[1]))
    stop_edge, pass_edge = (f[1:][losses > level][-1] for level in solution.task.levels[::-1])
    found = re.search(r"attenuations, .*? is (\S+) Hz wide.*? cutoff is (\S+) Hz", english(3))
    expected = pass_edge - stop_edge, (pass_edge + stop_edge) / 2
    assert tuple(map(float, found.groups())) == pytest.approx(expected, abs=0.02)


@pytest.mark.parametrize("name", ["equiripple", "frequency-sampling", lowpass(FirSpec("kaiser"))])
def test_a_searched_size_is_justified_before_its_use(name):
    for scope in ("full", "task"):
        text, size = english(name, scope), solved(name).fir.design.size
        choice = text.split("\n## 2.1 ")[1].split("\n## ")[0]
        assert f"first met at $N$ = {size}," in choice
        assert f"At $N$ = {size - 2} the" in choice
        assert text.count("first met at") == 1


@pytest.mark.parametrize("name", EVERY_REPORT)
def test_the_table_has_the_centre_and_a_point_inside_each_band(name):
    solution = solved(name)
    task = solution.task
    for part in [each for each in (solution.fir, solution.iir) if each and each.is_stable]:
        listed = np.array([point.frequency for point in part.points])
        for _, low, high in task.bands:
            assert ((listed > low) & (listed < high)).any()
        if task.is_band and task.has_mask:
            _, low, high = task.bands[1]
            assert np.abs(listed - np.sqrt(low * high)).min() <= (high - low) / 1000


@pytest.mark.parametrize("number", [3, 17, 22])
def test_the_vector_and_the_impulses_are_the_taps(number):
    text, taps = english(number), solved(number).fir.design.b
    vector = re.search(r"\$h\$ = \((.*)\)\.", text)[1].split(", ")
    assert list(map(float, vector)) == pytest.approx(taps, abs=1e-6)
    terms = re.findall(r"(- ?)?([\d.]+)\\delta\(n-?(\d*)\)", text)
    summed = np.zeros(len(taps))
    for minus, size, delay in terms:
        summed[int(delay or 0)] = -float(size) if minus else float(size)
    assert summed == pytest.approx(taps, abs=1e-6)


@pytest.mark.parametrize("as_", [15, 40, 70])
def test_the_kaiser_window_is_worked_out(as_):
    text = english(lowpass(FirSpec("kaiser", 21), as_))
    level = max(as_, -20 * np.log10(1 - 10 ** (-0.5 / 20)))
    beta = signal.kaiser_beta(level)

    def result(start):
        return float(re.search(rf"^(?:\S+ )?{start} = .* = ([\d.]+)[.,]", text, re.MULTILINE)[1])

    assert float(re.search(r"\$A\$ = (\S+) dB", text)[1]) == pytest.approx(level)
    assert result(r"\\beta") == pytest.approx(beta, rel=1e-5)
    assert result(r"w\(11\)") == pytest.approx(signal.windows.kaiser(21, beta)[11], rel=1e-5)


@pytest.mark.parametrize(
    "task",
    [
        Task("bandpass", 8000, (1500, 2500), (700, 3300), 0.5, 35, FirSpec("kaiser", 21, True)),
        Task("lowpass", 8000, cutoff=(2000,), fir=FirSpec("hamming", 41)),
        Task("lowpass", 8000, cutoff=(2000,), fir=FirSpec(size=16, method="frequency-sampling")),
    ],
)
def test_rounding_noise_is_not_printed_as_a_result(task):
    assert not re.findall(r"10\^\{-1\d\}|10⁻¹[⁰-⁹²³]", english(task, "task"))


def test_operands_get_the_digits_that_cancellation_takes():
    assert operand_digits(lambda a, b: a - b, 0.5, 0.25) == 6
    assert operand_digits(lambda a, b: a - b, 1.000123456789, 1) == 10


@pytest.mark.parametrize("name", EVERY_REPORT)
def test_the_task_scope_holds_the_assigned_tasks_alone(name):
    text, _, appendix = english(name, "task").partition("# APPENDIX A")
    task = solved(name).task
    left_out = "APPENDIX B|Appendix|Test on a signal|size that suffices|sufficient size|fixed point"
    assert not re.findall(left_out, text)
    assert ("first met at" in text) == is_searched(task)
    is_course = "# REFERENCES" in text
    assert ("```python" in markdown(name, "en", "task")) == bool(appendix) == is_course
    if not is_classic(name):  # then no list of goals is assigned
        return
    assert "group delay" not in text.split("# CONCLUSIONS")[1]
    assert re.findall(r"^# (.*)", text, re.MULTILINE)[-2:] == ["CONCLUSIONS", "REFERENCES"]
    goals = re.findall(r"^\d\\?\) .* \(sections? (.*)\)", text, re.MULTILINE)
    assert len(goals) >= 5
    for number in ", ".join(goals).split(", "):
        assert f"\n## {number} " in text


@pytest.mark.parametrize("name", [3, 17, "equiripple", "lanczos-lowpass", "pole-zero"])
@pytest.mark.parametrize("lang", ["uk", "en"])
@pytest.mark.parametrize("scope", ["full", "task"])
def test_only_what_is_used_is_listed(name, lang, scope):
    words = language(lang)
    text = markdown(name, lang, scope).split("```python")[0]
    front, body = text.split(f"\n# {words('front.abbreviations').upper()}")[1].split("\n# ", 1)
    listed = re.findall(r"^(\S.*?)\u00a0— ", front, re.MULTILINE)
    kinds = "fir iir lowpass highpass bandpass bandstop pass stop transition"
    for short in (words(f"short.{kind}") for kind in kinds.split()):
        assert (short in listed) == (short in re.findall(r"\w+", body)), short
    bare = re.sub(r"[{} ]", "", body)
    symbols = [re.sub(r"[{}$ ]", "", part) for entry in listed for part in entry.split(",")]
    assert [symbol for symbol in symbols if symbol not in bare] == []
    for symbol in ("a_p", "a_s", "f_p", "h(n)", r"K_\textmin"):
        assert (symbol in symbols) == (symbol in bare), symbol


@pytest.mark.parametrize("name", [4, 12, 17, 22, "lanczos-bandstop"])
def test_the_fir_chapter_does_not_discuss_the_manual(name):
    assert "manual" not in english(name).split("\n# 2 ")[1].split("\n# ")[0]


def test_a_word_length_that_fails_by_amplifying_is_explained():
    task = Task("lowpass", 1000, (100,), (200,), 1, 30, iir=IirSpec("chebyshev1"))
    assert "caps the gain at 1" in english(replace(task, ripple="peak-to-peak"))
    assert "caps the gain at 1" not in english(task)

"""A window, a prototype and a method from outside: a record each, and an override folder."""

import math
import runpy
import shutil
from dataclasses import replace

import matplotlib
import numpy as np
import pytest
from calculator.report import WrongReport, check_report
from helpers import DATA, assert_close, fir_levels, iir_levels, in_plain_tex
from scipy import signal

from filtercalc import solve, write_report
from filtercalc.design import mappings
from filtercalc.design.iir.core import DigitalMethod, IirDesign, analog_original
from filtercalc.design.prototypes.core import lowpass_of
from filtercalc.errors import InputError
from filtercalc.numerics.prototype import Prototype
from filtercalc.solution.comparison import compare
from filtercalc.task import kinds
from filtercalc.task.model import FirSpec, IirSpec, Task

TEMPLATES = DATA / "outside-kinds"
LEVEL_NOISE = 1e-6  # dB


def edge_of(order, epsilon):
    """Where `order` poles at −1 have this ε."""
    return math.sqrt((1 + epsilon**2) ** (1 / order) - 1)


def equal_poles(order, epsilon_p, _):
    return Prototype(lowpass_of((), (complex(-1 / edge_of(order, epsilon_p)),) * order), {})


def al_alaoui(task, iir):
    """s = (8/7T)(1 − z⁻¹)/(1 + z⁻¹/7)."""
    analog = analog_original(task, iir)
    digital, steps = mappings.substitute(analog.filter, 8 * task.sample_rate / 7, -1 / 7)
    return IirDesign(analog, steps, digital, images=steps.images)


WINDOW = kinds.Window(name="welch", shape=lambda x, _: 1 - x**2)
FAMILY = kinds.Family(
    name="equal-poles",
    build=equal_poles,
    selectivity_at=lambda order, p, s: edge_of(order, s) / edge_of(order, p),
)
METHOD = DigitalMethod(name="al-alaoui", design=al_alaoui)
RECORDS = [(kinds.WINDOWS, WINDOW), (kinds.PROTOTYPES, FAMILY), (kinds.IIR_METHODS, METHOD)]


@pytest.fixture(autouse=True)
def registered(monkeypatch):
    monkeypatch.setattr("filtercalc.report.build.picture_of", lambda *_: b"")
    for registry, record in RECORDS:
        registry.register(record)
    yield
    for registry, record in RECORDS:
        registry.unregister(record.name)


def lowpass():
    """With all three. The method does not prewarp, so the spare order goes to the passband."""
    iir = IirSpec("equal-poles", method="al-alaoui", match="stopband", order=4)
    return Task("lowpass", 1000, (10,), (100,), 2, 28, fir=FirSpec("welch"), iir=iir)


def bandpass():
    return Task("bandpass", 1000, (190, 210), (100, 320), 2, 30, iir=IirSpec("equal-poles"))


def written(task, folder, lang="en", templates=TEMPLATES):
    write_report(solve(task), folder, ["md"], lang, templates, notes=True)
    return in_plain_tex((folder / "report.md").read_text(encoding="utf-8"))


def edited_templates(tmp_path):
    return shutil.copytree(TEMPLATES, tmp_path / "templates")


@pytest.mark.parametrize("task, lang", [(lowpass, "uk"), (lowpass, "en"), (bandpass, "en")])
def test_the_report_is_true_and_the_program_repeats_it(task, lang, tmp_path):
    assert check_report(written(task(), tmp_path, lang)).displayed > 30
    assert (tmp_path / "notes.md").read_text(encoding="utf-8").count("?") >= 8
    matplotlib.use("agg")
    variables = runpy.run_path(str(tmp_path / "programs" / "design.py"))
    variables["plt"].close("all")
    results = solve(task()).results()
    assert_close(variables["iir_b"], results["iir"]["b"], 1e-8)
    assert_close(variables["iir_a"], results["iir"]["a"], 1e-8)
    if task().fir:
        assert_close(variables["fir_b"], results["fir"]["b"], 1e-8)


def test_the_report_speaks_of_these_kinds_and_of_no_others(tmp_path):
    text = written(lowpass(), tmp_path)
    assert "The critically damped prototype has no formula for its order" in text
    assert "Welch window" in text and "Al-Alaoui’s substitution" in text
    for other in ("Chebyshev", "Bessel", "bilinear", "backward", r"N \ge", "= —"):
        assert other not in text


def test_a_wrong_formula_in_the_new_template_would_be_caught(tmp_path):
    templates = edited_templates(tmp_path)
    path = templates / "report/prototypes/equal-poles.md.j2"
    wrong = path.read_text(encoding="utf-8").replace("^{1/{{ sym", "^{2/{{ sym")
    path.write_text(wrong, encoding="utf-8")
    with pytest.raises(WrongReport, match="p_1"):
        check_report(written(bandpass(), tmp_path / "out", templates=templates))


def test_the_designs_meet_their_masks():
    solution = solve(bandpass())
    passband, stopband = iir_levels(solution)
    assert passband <= 2 + LEVEL_NOISE and stopband >= 30
    solution = solve(lowpass())
    passband, stopband = fir_levels(lowpass(), solution.fir.design.b)
    assert passband <= 2 and stopband >= 28
    passband, stopband = iir_levels(solution)
    assert passband <= 2 and stopband >= 28


def test_the_method_makes_its_substitution():
    iir = solve(lowpass()).iir
    angles = np.linspace(0, 3, 7)
    delay = np.exp(-1j * angles)
    s = 8000 / 7 * (1 - delay) / (1 + delay / 7)
    analog = iir.design.analog.filter
    expected = float(analog.gain) / np.prod([s - pole for pole in analog.poles], axis=0)
    assert_close(signal.sosfreqz(iir.sos, angles)[1], expected)


def test_compare_lists_them():
    designed = {each.name for each in compare(lowpass()) if each.part}
    assert {"welch", "equal-poles"} <= designed


@pytest.mark.parametrize(
    "name", [path.relative_to(TEMPLATES).as_posix() for path in sorted(TEMPLATES.rglob("*.j2"))]
)
def test_a_missing_template_is_named(name, tmp_path):
    templates = edited_templates(tmp_path)
    (templates / name).unlink()
    with pytest.raises(InputError, match=name):
        written(lowpass(), tmp_path / "out", templates=templates)


def test_a_family_with_an_estimate_must_show_its_own_formula(tmp_path):
    kinds.PROTOTYPES.unregister(FAMILY.name)
    kinds.PROTOTYPES.register(replace(FAMILY, estimate=lambda *_: 3.5))
    templates = edited_templates(tmp_path)
    with (templates / "programs/prototypes/equal-poles.j2").open("a", encoding="utf-8") as lines:
        for program in ("python", "octave"):
            lines.write(f"{{% macro {program}_estimate() %}}estimate = 3.5\n{{% endmacro %}}\n")
    with pytest.raises(InputError, match=r"equal-poles\.md\.j2.*order_formula"):
        written(bandpass(), tmp_path / "out", templates=templates)

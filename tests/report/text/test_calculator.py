"""Every printed formula is recalculated from the report's own text."""

import pytest
from calculator.report import WrongReport, check_report
from helpers import markdown, solved
from report_cases import CASES, is_classic, source_of

# The fewest displayed statements that a report checks for each filter that it designs.
LEAST_PER_FILTER = 20
LEAST_FOR_VARIANT = 100
LEAST_COMPARISONS = 100


@pytest.mark.parametrize(("name", "lang"), CASES)
def test_every_formula_follows_from_the_printed_numbers(name, lang, record_property, request):
    task = solved(source_of(name)).task
    counts = check_report(markdown(source_of(name), lang))
    least = LEAST_PER_FILTER * len([part for part in (task.fir, task.iir) if part])
    if is_classic(name):
        assert counts.displayed >= (LEAST_FOR_VARIANT if task.variant else least)
        assert counts.comparisons >= LEAST_COMPARISONS
    assert counts.comparisons > counts.displayed > 0
    record_property("calculator", counts._asdict())


def test_the_short_report_uses_no_symbol_from_the_parts_that_it_leaves_out():
    assert check_report(markdown(22, "uk", "task")).displayed >= LEAST_FOR_VARIANT


HAMMING = r"\text{0,54} - \text{0,46}"


@pytest.mark.parametrize(
    ("name", "right", "wrong", "complaint"),
    [
        (3, HAMMING, r"\text{0,45} + \text{0,64}", r"w\(n\)"),
        (3, r"s_0 = \frac{\omega_n}{s}", r"s_0 = \frac{s}{\omega_n}", "s_0 ="),
        (3, r"\frac{\gamma + s_k}{\gamma - s_k}", r"\frac{\gamma - s_k}{\gamma + s_k}", "z_k ="),
        (3, r"\frac{ \text{3,3} }", r"\frac{ \text{3,1} }", r"N \\approx"),
        (3, r"\frac{1 - z^{-1}}{1 + z^{-1}}", r"\frac{1 + z^{-1}}{1 - z^{-1}}", "s = "),
        (3, r"\frac{j}{\cos\theta_k}", r"\frac{j}{\sin\theta_k}", "q_k"),
        (3, "y(n-2)", "y(n-3)", r"y\(n\) ="),
        (3, "-20 ", "-10 ", r"a\(f\)"),
        (22, r"\text{2,063466}.", r"\text{2,063468}.", "Omega ="),
        (22, r"\frac{W}{2r} \pm", r"\frac{W}{r} \pm", "s = "),
        (22, r"\text{0,4}\text{ мс}", r"\text{0,4}\text{ с}", "tau"),
        (22, r"\sqrt{10^{a_p/10} - 1}", r"\sqrt{10^{a_p/10} \oplus 1}", "cannot read"),
        (22, r"\sqrt{10^{a_p/10} - 1}", r"\sqrt{10^{a_q/10} - 1}", "a_q is not defined"),
        (22, "## 3.2", "$$\n\\lambda = 7\n$$\n\n## 3.2", "nothing checks"),
    ],
)
def test_a_misprint_is_caught(name, right, wrong, complaint):
    text = markdown(name, "uk")
    assert right in text
    with pytest.raises(WrongReport, match=complaint):
        check_report(text.replace(right, wrong))

import pytest
from calculator.report import check_report
from helpers import write

EQUATION = "y[n] = 5/6 y[n-1] - 1/6 y[n-2] + x[n]"


@pytest.mark.parametrize(
    "find", ["impulse-response,step-response", "cascade", "phase", "transfer-function,lattice"]
)
def test_an_equation_reaches_its_transfer_function_through_one_transform(find, run, tmp_path):
    run("analyse", EQUATION, "--find", find, "--lang", "en", "-f", "md", "-o", "out")
    text = (tmp_path / "out" / "report.md").read_text(encoding="utf-8")
    assert text.count("z-transform of both sides") == 1
    check_report(text)


def test_an_overridden_word_that_the_questions_replaced_is_named(run, tmp_path, caplog):
    write("mine/en/words.yaml", "given:\n  impulse:\n    hence: So")
    run("analyse", EQUATION, "--lang", "en", "-f", "md", "--templates", "mine")
    assert "given.impulse.hence no longer show" in caplog.text


@pytest.mark.parametrize("find", ["limit-cycle", "limit-cycle,output"])
def test_a_limit_cycle_states_its_input_once(find, run, tmp_path):
    options = "--find", find, "--input", "7/8 δ[n]", "--fraction-bits", 3, "--lang", "en"
    run("analyse", "y[n] = -1/2 y[n-1] + x[n]", *options, "-f", "md", "-o", "out")
    problem = (tmp_path / "out" / "report.md").read_text(encoding="utf-8").split("**Answer")[0]
    assert problem.count(r"x[n] = \frac{7}{8}") == 1

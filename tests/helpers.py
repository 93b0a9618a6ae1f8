from functools import cache
from pathlib import Path

import numpy as np
from scipy import signal

from filtercalc import load_spec, solve, variant
from filtercalc.realise.programs import PYTHON_PROGRAM, programs_of
from filtercalc.report.figures.catalogue import figures_of, file_names
from filtercalc.report.presentation import Presentation
from filtercalc.report.text.document import parse
from filtercalc.report.text.render import render_text
from filtercalc.report.writers.markdown import write_markdown
from filtercalc.task.model import IirSpec, Task

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests" / "data"
EXAMPLES = sorted(path.stem for path in (ROOT / "examples").glob("*.yaml"))
VARIANTS = range(1, 29)
SCIPY_ORDERS = {
    "butterworth": signal.buttord,
    "chebyshev1": signal.cheb1ord,
    "chebyshev2": signal.cheb2ord,
    "elliptic": signal.ellipord,
}
SCIPY_NAMES = {
    "butterworth": "butter",
    "chebyshev1": "cheby1",
    "chebyshev2": "cheby2",
    "elliptic": "ellip",
    "bessel": "bessel_mag",
}
# Order 24 with long coefficients: the widest formulas and the tallest diagrams.
ORDER_24 = Task("bandstop", 10000, (900, 2300), (1000, 2100), 0.1, 135, iir=IirSpec("elliptic", 12))


@cache
def solved(name):
    """A variant by its number, an example by its name, or a task."""
    if isinstance(name, Task):
        return solve(name)
    return solve(
        variant(name) if isinstance(name, int) else load_spec(ROOT / f"examples/{name}.yaml")
    )


@cache
def markdown_file(name, lang="uk", scope=None, style=None):
    """The text of report.md, without the time it takes to paint the figures."""
    solution = solved(name)
    shown = Presentation.of(solution.task, style, scope, lang)
    words, scope = shown.words(solution.task), shown.scope
    figures = figures_of(solution, words)
    text = render_text(
        solution, words, figures, programs_of(solution, say=words)[PYTHON_PROGRAM], scope
    )
    return write_markdown(parse(text, words, file_names(figures))).decode("utf-8")


def in_plain_tex(text):
    """Markdown with its formulas spelled as Word and Typst get them."""
    text = text.replace("}_ ", "}_")
    return text.replace(r" \cr ", r" \\ ").replace(r"{\ast}", r"{\text{*}}")


@cache
def markdown(name, lang="uk", scope=None, style=None):
    return in_plain_tex(markdown_file(name, lang, scope, style))


def assert_close(found, expected, share=1e-10):
    """Equal to a share of the largest value."""
    np.testing.assert_allclose(found, expected, rtol=0, atol=share * np.abs(expected).max())


def levels_by_scipy(task, response):
    """The largest passband deviation and the least stopband attenuation on a dense grid."""
    losses = {"pass": [], "stop": []}
    for kind, low, high in task.bands:
        gains = np.abs(response(np.linspace(low, high, 3001)))
        losses[kind].extend(-20 * np.log10(np.maximum(gains, 1e-300)))
    return np.abs(losses["pass"]).max(), min(losses["stop"])


def iir_levels(solution):
    task, sos = solution.task, solution.iir.sos
    return levels_by_scipy(task, lambda f: signal.sosfreqz(sos, f, fs=task.sample_rate)[1])


def fir_levels(task, taps):
    return levels_by_scipy(task, lambda f: signal.freqz(taps, 1, f, fs=task.sample_rate)[1])


def write(path, text, encoding="utf-8"):
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    Path(path).write_bytes(text.encode(encoding))
    return Path(path)

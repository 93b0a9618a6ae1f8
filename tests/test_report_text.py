"""The report as printed: its numbers are read back from the text and recomputed."""

import re

import mpmath
import numpy as np
import pytest
import yaml
from helpers import EXAMPLES, ORDER_24, VARIANTS, markdown, solved
from scipy import signal

from filtercalc.report.language import language
from filtercalc.report.linebreak import LINE, width
from filtercalc.resources import TEMPLATES
from filtercalc.task.model import IirSpec, Task

NUMBER = r"\d+(?:\.\d+)?(?:e-?\d+)?"
EVERY_KIND = [1, 7, 12, ORDER_24, *EXAMPLES]


def formulas(text):
    """Display formulas with their lines rejoined, plain numbers and no spaces."""
    part_end = r" ([-+=]|\\times) \\text\{ \} \\end\{gathered\}\n\$\$\n\n"
    joined = re.sub(part_end + r"\$\$\n(\\begin\{gathered\} )?\\text\{ \}", "", text)
    for tex in re.findall(r"^\$\$\n(.*)\n\$\$", joined, re.MULTILINE):
        tex = re.sub(r" (\S+) \\text\{ \} \\\\ \\text\{ \}", "", tex)
        tex = re.sub(r"\\(begin|end)\{gathered\}|\\qquad .*|\\left|\\right", "", tex)
        tex = re.sub(r"\\text\{(\d+)[.,](\d+)\}", r"\1.\2", tex)
        yield re.sub(r"\\cdot10\^\{(-?\d+)\}", r"e\1", tex).replace(" ", "").rstrip(",.")


def coefficients(tex, symbol):
    """The multipliers of `symbol`, a pattern that captures the delay, as exact decimals."""
    terms = re.findall(rf"([-+]|^)({NUMBER})?{symbol}", tex)
    found = {int(delay or 0): mpmath.mpf(sign + (size or "1")) for sign, size, delay in terms}
    return [found.get(delay, 0) for delay in range(max(found) + 1)]


def polynomial(tex):
    return coefficients(re.sub(rf"^(-?{NUMBER})(?=[-+]|$)", r"\1z^{-0}", tex), r"z\^\{-(\d+)\}")


def printed_forms(text):
    """The IIR filter as lists of (b, a) sections: H(z), the difference equation, the cascade."""
    every = list(formulas(text[text.index("\n# 3 ") :]))

    def first(start):
        return next(tex[len(start) :] for tex in every if tex.startswith(start))

    def fraction(tex):
        return tuple(map(polynomial, re.fullmatch(r"\\frac\{(.*?[\d}])\}\{(.*)\}", tex).groups()))

    equation = first("y(n)=")
    feedback = coefficients(equation, r"y\(n-(\d+)\)")
    return [
        [(polynomial(first("B(z)=")), polynomial(first("A(z)=")))],
        [(coefficients(equation, r"x\(n-?(\d*)\)"), [1, *(-value for value in feedback[1:])])],
        [fraction(tex.split("=")[1]) for tex in every if re.match(r"H_\{\d+\}\(z\)=", tex)],
    ]


@pytest.mark.parametrize("number", VARIANTS)
def test_the_filter_as_printed_is_stable_and_right(number):
    text, solution = markdown(number), solved(number)
    grid, gains = solution.iir.response.grid[::3], solution.iir.response.gains[::3]
    with mpmath.workdps(40):
        circle = np.array([mpmath.expjpi(-2 * mpmath.mpf(f)) for f in grid])
        for sections in printed_forms(text):
            response = np.prod(
                [np.polyval(b[::-1], circle) / np.polyval(a[::-1], circle) for b, a in sections],
                axis=0,
            )
            assert np.abs(np.abs(response).astype(float) - gains).max() <= 0.001
            for _, a in sections:
                companion = mpmath.matrix(
                    [[-value for value in a[1:]], *np.eye(len(a) - 2, len(a) - 1).tolist()]
                )
                assert (len(a) == 2 and abs(a[1]) < 1) or max(
                    map(abs, mpmath.eig(companion, right=False))
                ) < 1
    fir = list(formulas(text[: text.index("\n# 3 ")]))
    equation = next(tex for tex in fir if tex.startswith("y(n)=") and "sum" not in tex)
    transfer = next(tex for tex in fir if tex.startswith("H(z)="))
    for taps in (coefficients(equation[5:], r"x\(n-?(\d*)\)"), polynomial(transfer[5:])):
        error = signal.freqz(np.array(taps, float))[1] - signal.freqz(solution.fir.design.b)[1]
        assert np.abs(error).max() < 1e-5


def calculate(tex):
    """The value of a formula that holds numbers only, as a calculator gives it; else None."""
    tex = re.sub(r"\\text\{(tg|lg|arch|arsh)\}", r" \1 ", tex)
    tex = re.sub(r"\\text\{[^}]*\}$", "", tex).replace(r"\cdot", "*").replace(r"\pi", "(pi)")
    tex = re.sub(rf"j({NUMBER})", r"(\1j)", tex).replace("^", "**")
    for _ in range(5):
        tex = re.sub(r"(\*\*|\\sqrt)\{([^{}]*)\}", r"\1(\2)", tex)
        tex = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", tex)
    tex = re.sub(rf" (\w+) ({NUMBER})", r" \1 (\2)", tex).replace(r"\sqrt", " sqrt ")
    tex = re.sub(r"(?<=[\d)])(?=\(| [a-z])", "*", tex)
    names = {
        "tg": np.tan,
        "lg": np.log10,
        "arch": np.arccosh,
        "arsh": np.arcsinh,
        "sqrt": np.sqrt,
        "pi": np.pi,
    }
    if re.fullmatch(
        r"[-+*/(). \d]+", re.sub(r"\b(" + "|".join(names) + r")\b|(?<=\d)[ej]", "", tex)
    ):
        return eval(tex, names)
    return None


MATCHED = [
    Task(kind, 1000, *bands, 1, 30, iir=IirSpec(prototype, match=match))
    for kind, bands in (("highpass", ((200,), (100,))), ("bandpass", ((150, 200), (100, 300))))
    for prototype, match in (("butterworth", "stopband"), ("chebyshev2", "passband"))
]


@pytest.mark.parametrize("name", [*VARIANTS, *MATCHED, "elliptic-lowpass", "elliptic-bandstop"])
def test_every_substitution_gives_its_printed_result(name):
    steps = 0
    for tex in formulas(markdown(name)):
        values = [calculate(side) for side in tex.split("=")[-2:]]
        if len(values) == 2 and None not in values:
            assert values[0] == pytest.approx(values[1], rel=5e-4 if "approx" in tex else 5e-5), tex
            steps += 1
    assert steps >= 11


@pytest.mark.parametrize("name", EVERY_KIND)
@pytest.mark.parametrize("lang", ["uk", "en"])
def test_typography(name, lang):
    text = markdown(name, lang).split("```python")[0]
    prose = re.sub(r"\]\([^)]*\)|^!.*|DOI.*", "", text, flags=re.MULTILINE)
    assert not re.findall(
        r"\de[-+]\d|\b(?:nan|inf|None)\b|[−-]0(?![,.\d])|\+ [−-]|\[\[|\{\{| 1 \\cdot [a-z(]", prose
    )
    if lang == "en":
        assert not re.findall(r"[а-яіїє]|\d,\d", prose)
    else:
        assert not re.findall(r"\\text\{\d+\.\d|\| −?\d+\.\d", prose)
    assert max(map(width, re.findall(r"^\$\$\n(.*?)(?: \\qquad.*)?$", text, re.MULTILINE))) <= LINE


@pytest.mark.parametrize("name", EVERY_KIND)
def test_figures_and_tables_are_cited_before_they_are_shown(name):
    text = markdown(name, "en")
    captions = list(re.finditer(r"^(Figure|Table) (\w+\.\d+) — ", text, re.MULTILINE))
    assert len(captions) > 10
    for caption in captions:
        assert re.search(
            rf"{caption[1]}\u00a0{re.escape(caption[2])}\b", text[: caption.start()]
        ), caption[0]


def test_the_languages_have_the_same_keys():
    def keys(tree):
        return (
            {key: keys(branch) for key, branch in tree.items()} if isinstance(tree, dict) else None
        )

    uk, en = (
        {
            path.name: keys(yaml.safe_load(path.read_text(encoding="utf-8")))
            for path in (TEMPLATES / code).iterdir()
        }
        for code in ("uk", "en")
    )
    assert uk == en


def test_nouns_agree_with_their_counts():
    counted = [
        language("uk").count(n, "sample").split("\u00a0")[1] for n in (1, 3, 11, 15, 21, 112, 7.5)
    ]
    assert counted == ["відлік", "відліки", "відліків", "відліків", "відлік", "відліків", "відліку"]


@pytest.mark.parametrize(
    "name, phrases",
    [
        (
            5,
            [
                "It does not meet",
                "not a band-pass filter but a weak low-pass filter",
                "855\u00a0samples",
            ],
        ),
        (12, ["stopband in the usual sense is absent"]),
        ("impulse-invariance", ["aliasing", "It does not meet"]),
        (
            Task("bandpass", 200, cutoff=(1, 2), iir=IirSpec("butterworth", 5)),
            ["unusable in double precision"],
        ),
        (
            Task("lowpass", 200, (10,), (20,), 1, 40, iir=IirSpec("bessel")),
            ["No order up to 40 reaches"],
        ),
    ],
)
def test_the_report_says_what_was_measured(name, phrases):
    assert [phrase for phrase in phrases if phrase not in markdown(name, "en")] == []

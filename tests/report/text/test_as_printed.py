"""Every form of the filter, read back from the report, has the levels that the report states."""

import re

import mpmath
import numpy as np
import pytest
from helpers import VARIANTS, fir_levels, markdown, solved
from pytest import approx

from filtercalc.report.numbers import FROM_SUPERSCRIPT

NUMBER = r"\d+(?:\.\d+)?(?:e-?\d+)?"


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


def factors_of_tabulated_roots(text, letter, inverse_z):
    """The product of 1 - r/z over the zeros (q) or the poles (p) in the chapter's table."""
    product, rows = 1, rf"^\| \w+ \$z_\{{{letter}\d+\}}\$ \| (.+?) \| .+? \| (\d+) \|"
    for value, count in re.findall(rows, text, re.MULTILINE):
        value = re.sub("·10(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)", r"e\1", value).translate(FROM_SUPERSCRIPT)
        real, _, imaginary = value.replace(",", ".").replace("−", "-").partition("±")
        root = complex(float(real or 0), float(imaginary.strip().lstrip("j") or 0))
        for each in {root, root.conjugate()}:
            product = product * (1 - each * inverse_z) ** int(count)
    return product


def appendix_forms(text, inverse_z):
    """The factors of the first order and the fractions of both. The other two forms are cited."""
    appendix = list(formulas(text[text.index("\n# ДОДАТОК А") : text.index("\n# ДОДАТОК Б")]))
    known = {name: factors_of_tabulated_roots(text, name, inverse_z) for name in "qp"}
    forms = []
    for tex in reversed(appendix):  # B(z) and A(z) follow the ratio that names them
        name, _, value = tex.partition("=")
        if name in ("H(z)", "B(z)", "A(z)") and not re.search(r"\\sum|H_", value):
            value = re.sub(r"\\prod\(1-z_\{([qp])k\}z\^\{-1\}\)", r"\1", value)
            value = re.sub(r"z\^\{-(\d+)\}", r"(x**\1)", value).replace("(z)", "")
            value = re.sub(r"\^\{(\d+)\}", r"**\1", re.sub(rf"j({NUMBER})", r"\1j", value))
            value = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", value)
            value = re.sub(r"(?<=[\dj)])\(", "*(", re.sub(r"\\cdot|\\times", "*", value))
            known[name[0]] = eval(value, known | {"x": inverse_z})
            forms += [known["H"]] if name == "H(z)" else []
    return forms[:3]


def is_stable(a):
    """By the step-down recursion, in the working precision."""
    while len(a) > 1 and abs(a[-1]) < abs(a[0]):
        a = [x - a[-1] / a[0] * y for x, y in zip(a[:-1], a[:0:-1], strict=True)]
    return len(a) == 1


@pytest.mark.parametrize("number", VARIANTS)
def test_the_iir_filter_as_printed(number):
    text, task, iir = markdown(number), solved(number).task, solved(number).iir
    edges = np.array(task.passband + task.stopband) / task.sample_rate
    grid = np.r_[0, iir.response.grid[::16], iir.response.turning_points, edges, 0.5]
    responses = appendix_forms(text, np.exp(-2j * np.pi * grid))
    with mpmath.workdps(40):
        circle = np.array([mpmath.expjpi(-2 * mpmath.mpf(f)) for f in grid])
        for sections in printed_forms(text):
            assert all(is_stable(a) for _, a in sections)
            parts = [np.polyval(b[::-1], circle) / np.polyval(a[::-1], circle) for b, a in sections]
            responses.append(np.prod(parts, axis=0).astype(complex))
    assert len(responses) == 6
    for gains in np.abs(responses):
        losses = {"pass": [], "stop": []}
        for kind, low, high in task.bands:
            inside = (grid >= low / task.sample_rate) & (grid <= high / task.sample_rate)
            losses[kind].extend(-20 * np.log10(np.maximum(gains[inside], 1e-300)))
        assert np.abs(gains - iir.filter.magnitude(grid)).max() <= 0.001
        assert np.abs(losses["pass"]).max() == approx(iir.verdict.passband.decibels, abs=0.001)
        assert min(losses["stop"]) == approx(iir.verdict.stopband.decibels, abs=0.001)


@pytest.mark.parametrize("number", VARIANTS)
def test_the_fir_filter_as_printed(number):
    text, fir = markdown(number), solved(number).fir
    printed = list(formulas(text[: text.index("\n# 3 ")]))
    equation = next(tex for tex in printed if tex.startswith("y(n)=") and "sum" not in tex)
    transfer = next(tex for tex in printed if tex.startswith("H(z)="))
    stated = fir.verdict.passband.decibels, fir.verdict.stopband.decibels
    for taps in (coefficients(equation[5:], r"x\(n-?(\d*)\)"), polynomial(transfer[5:])):
        assert fir_levels(fir.task, np.array(taps, float)) == approx(stated, abs=0.001)

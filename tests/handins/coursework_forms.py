"""The parts of a student's report: the working, and the forms in which an answer is written."""

import textwrap

import numpy as np
from handins import coursework_designs as designs
from handins.typesetting import screenshot
from matplotlib.figure import Figure
from scipy import signal

NAMES = {
    "butterworth": "Butterworth",
    "chebyshev1": "Chebyshev",
    "elliptic": "Elliptic",
    "kaiser": "FIR",
}


def written(values, style=".4f", comma=False):
    texts = [format(0.0 if abs(value) < 1e-12 else value, style) for value in values]
    return [text.replace(".", ",") for text in texts] if comma else texts


def polynomial(values, style=".4f", variable="z^-1", per_line=99, comma=False):
    """The lines of a polynomial in `z^-1`, or in descending powers of `z` or `s`."""
    terms = []
    for index, text in enumerate(written(values, style, comma)):
        power = -index if variable == "z^-1" else len(values) - 1 - index
        if float(text.replace(",", ".")) == 0:
            continue
        digits, _, exponent = text.lstrip("-").partition("e")
        digits += f"×10^{{{int(exponent)}}}" if exponent else ""
        factor = {0: "", 1: variable[0]}.get(power, f"{variable[0]}^{{{power}}}")
        if values[index] == 1:
            digits = "" if factor else "1"
        terms.append(f"{'-' if text[0] == '-' else '+'} {digits}{factor}")
    terms[0] = terms[0].removeprefix("+ ")
    return [" ".join(terms[start : start + per_line]) for start in range(0, len(terms), per_line)]


def fraction(page, b, a, name="H(z) =", shrink=False, **options):
    page.fraction(name, polynomial(b, **options), polynomial(a, **options), shrink)


def named_polynomials(page, b, a, **options):
    page.fraction("H(z) =", ["N(z)"], ["D(z)"])
    page.formula(f"N(z) = {polynomial(b, **options)[0]}")
    page.formula(f"D(z) = {polynomial(a, **options)[0]}")


def degree_tables(page, b, a, style=".4f", per_row=6):
    """A row of powers over a row of coefficients, cut into tables that fit the page."""
    for name, values in (("Numerator", b), ("Denominator", a)):
        cells = [(f"z^{{{-k}}}", text) for k, text in enumerate(written(values, style))]
        cells = [cell for cell in cells if float(cell[1])]
        for start in range(0, len(cells), per_row):
            powers, texts = zip(*cells[start : start + per_row], strict=True)
            page.table([["Degree", *powers], ["Coefficient", *texts]])
        page.text(f"Table: {name} coefficients")


def columns(page, heads, *lists, style=".4f", comma=False):
    rows = zip(*(written(values, style, comma) for values in lists), strict=True)
    page.table([heads, *([str(index), *row] for index, row in enumerate(rows))])


def folded_taps(page, b, style=".4f", folds=3):
    """Pairs of columns n and h[n], side by side to save paper."""
    height = -(-len(b) // folds)
    pairs = [[str(n), text] for n, text in enumerate(written(b, style))] + [["", ""]] * folds
    rows = [np.ravel(pairs[row::height][:folds]).tolist() for row in range(height)]
    page.table([["n", "h[n]"] * folds, *rows])


def matlab_output(name, values, per_line=7):
    lines = [f"{name} =", ""]
    for start in range(0, len(values), per_line):
        texts = written(values[start : start + per_line], "10.4f")
        last = start + len(texts)
        label = f"Columns {start + 1} through {last}" if texts[1:] else f"Column {last}"
        lines += [f"  {label}", "", "".join(texts), ""]
    return "\n".join(lines)


def listed(values, style=".4f", comma=False):
    return ("; " if comma else ", ").join(written(values, style, comma))


def console_picture(page, **variables):
    lines = (f"{name} = {listed(values)}" for name, values in variables.items())
    text = "\n".join(textwrap.fill(line, 90) for line in lines)
    page.figure(screenshot(text), vector=False)


def pictured(page, b, a):
    console_picture(page, num=b, den=a)


def response_plot(page, task, b, a=1):
    frequencies, response = signal.freqz(b, a, 256, fs=task.rate)
    figure = Figure(figsize=(6, 2.4))
    axes = figure.add_axes((0.1, 0.2, 0.85, 0.7), xlabel="f, kHz", ylabel="|H|")
    axes.plot(frequencies, abs(response))
    page.figure(figure)


def taps_plot(page, b):
    figure = Figure(figsize=(6, 2.4))
    figure.add_axes((0.12, 0.2, 0.85, 0.65), xlabel="n", title="h[n]").plot(b, "o")
    page.figure(figure)


def specification(page, task):
    page.heading(f"{NAMES[task.method]} {task.type} filter")
    page.text(f"The sampling rate is {task.rate} kHz, and both tolerances are δ = 0.15.")
    edges = np.sort([*task.passband, *task.stopband])
    rows = {"f (kHz)": written(edges, "g"), "ω": written(2 * np.pi * edges / task.rate)}
    if not task.is_fir:
        rows["Ω"] = written(task.warped(edges))
    page.table([[name, *texts] for name, texts in rows.items()])


def iir_working(page, task, **route):
    """Everything before H(z): the edges, the prototype, the band filter and the substitution."""
    specification(page, task)
    b, a = designs.lowpass_prototype(task, route.get("order_change", 0))
    page.heading("Analog lowpass transfer function", 2)
    page.text(f"With D_{{1}} = 0.3841 and D_{{2}} = 43.4444 we take N = {len(a) - 1}. The poles:")
    for index, pole in enumerate(np.roots(a), 1):
        page.formula(f"p_{{{index}}} = {pole.real:.4f} {pole.imag:+.4f}j")
    fraction(page, b, a, "H_{LPF}(s) =", variable="s", per_line=6)
    page.heading(f"Analog {task.type} transfer function", 2)
    fraction(page, *designs.analog(task, **route), "H(s) =", variable="s", style=".4g", per_line=6)
    page.heading("Discrete time transfer function", 2)
    page.text("We go back to the discrete domain by the bilinear transformation :-")
    page.fraction("s =", ["1 - z^{-1}"], ["1 + z^{-1}"])
    page.text("Substituting this, we get :-")


def fir_working(page, task, size):
    specification(page, task)
    page.text(
        f"A = 16.4782 is below 21, so β = 0. The formula gives a length of "
        f"{designs.kaiser_estimate(task)}, and by trial and error we settle on {size}."
    )


def script(page, task):
    page.heading("Code")
    edges = sorted([*task.passband, *task.stopband])
    code = f"""\
        fs = {task.rate}e3;
        f = [{listed(edges, "g")}]*1e3;
        a = [0 1 0];
        dev = [0.15 0.15 0.15];
        h = [1 0.85 0.15 0 1.15];  % lines to draw
        [num, den] = bilinear(ns, ds, 0.5);
        b = num/den(1);
        [H, w] = freqz(num, den, 1024, fs);
        axis([0 {task.rate / 2:g}e3 0 1.2]);"""
    page.listing(textwrap.dedent(code), numbered=True)


def course_task(page, task, title):
    page.heading(title)
    page.text(
        f"Частота дискретизації {task.rate * 1000:g} Гц. Межі смуги пропускання: "
        f"{listed(np.multiply(task.passband, 1000), 'g')} Гц, смуги затримання: "
        f"{listed(np.multiply(task.stopband, 1000), 'g')} Гц. "
        f"Ослаблення A_{{p}} = {task.levels[0]} дБ, A_{{s}} = {task.levels[1]} дБ."
    )
    if not task.is_fir:
        page.text("Застосуємо білінійне перетворення:")
        page.fraction("s =", ["2(1 - z^{-1})"], ["T(1 + z^{-1})"])

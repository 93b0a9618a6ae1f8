"""The forms in which students give coefficients. Each writes one filter; an FIR has no `a`."""

import numpy as np
from handins.student_page import omml, omml_fraction, omml_lines
from scipy import signal

SOFT_HYPHEN, ZERO_WIDTH_SPACE = "\u00ad", "\u200b"


def spelled(value, digits=8, comma=False):
    """Without an exponent, and with rounding noise as the zero that it is."""
    value = 0.0 if abs(value) < 1e-15 else value
    text = np.format_float_positional(value, digits, unique=False, fractional=False, trim="-")
    return text.replace(".", ",") if comma else text


def delay(index):
    return f"z^{{-{index}}}" if index else ""


def flat_delay(index):
    return f"z-{index}" if index else ""


def terms(values, factor=delay, times="", zeros=True, **spelling):
    written = []
    for index, value in enumerate(values):
        number = spelled(abs(value), **spelling)
        if zeros or number != "0":
            sign = "-" if value < 0 and number != "0" else "+"
            written.append(f"{sign} {number}{times if factor(index) else ''}{factor(index)}")
    written[0] = written[0].replace(" ", "", 1).removeprefix("+")
    return written


def polynomial(values, **options):
    return " ".join(terms(values, **options))


def lines_of(written, per_line, repeat_sign=False):
    lines = [" ".join(written[at : at + per_line]) for at in range(0, len(written), per_line)]
    if repeat_sign:
        ends = [f" {line[0]}" for line in lines[1:]] + [""]
        lines = [line + end for line, end in zip(lines, ends, strict=True)]
    return lines


def named(b, a):
    return [("h", b)] if a is None else [("b", b), ("a", a)]


def equation_fraction(page, b, a, numbers):
    above = lines_of(terms(b, digits=7, comma=True), 5 if a is None else 99)
    if a is None:
        page.equation(omml_lines(["H(z) = " + above[0], *above[1:]]))
    else:
        page.equation(omml("H(z)=") + omml_fraction(above, [polynomial(a, digits=7, comma=True)]))


def equation_of_several_lines(page, b, a, numbers):
    above = lines_of(terms(b, times="∙", digits=10), 3)
    if a is None:
        page.equation(omml("H(z)=") + omml_lines(above))
    else:
        below = lines_of(terms(a, times="∙", digits=10), 3)
        page.equation(omml("H(z)=") + omml_fraction(above, below))


def equation_in_positive_powers(page, b, a, numbers):
    if a is None:
        return equation_fraction(page, b, a, numbers)

    def power(index):
        return {0: "", 1: "z"}.get(len(a) - 1 - index, f"z^{{{len(a) - 1 - index}}}")

    above, below = (polynomial(values, factor=power, digits=7) for values in (b, a))
    page.equation(omml("H(z)=") + omml_fraction([above], [below.removeprefix("1")]))


def equation_of_sections(page, b, a, numbers):
    if a is None:
        return equation_fraction(page, b, a, numbers)
    page.text("Фільтр реалізовано каскадом ланок другого порядку:")
    for index, row in enumerate(signal.zpk2sos(*numbers.zpk), 1):
        halves = ([polynomial(half, zeros=False)] for half in (row[:3], row[3:]))
        page.equation(omml(f"H_{{{index}}}(z)=") + omml_fraction(*halves))


def named_polynomials(page, b, a, numbers, damage=str, **options):
    if a is None:
        page.text(damage("H(z) = " + polynomial(b, **options)))
    else:
        page.text("H(z) = B(z)/A(z), де")
        page.text(damage("чисельник B(z) = " + polynomial(b, **options) + ";"))
        page.text(damage("знаменник A(z) = " + polynomial(a, **options) + "."))


def slash_fraction(page, b, a, numbers):
    def caret(index):
        return f"z^-{index}" if index else ""

    halves = [polynomial(values, factor=caret, times="*") for _, values in named(b, a)]
    page.text("H(z) = " + (halves[0] if a is None else "({}) / ({})".format(*halves)))


def several_paragraphs(page, b, a, numbers):
    labels = ["H(z) = "] if a is None else ["Чисельник: ", "Знаменник: "]
    for label, (_, values) in zip(labels, named(b, a), strict=True):
        first, *others = lines_of(terms(values, times="·", digits=12, comma=True), 3, True)
        for line in [label + first, *others]:
            page.text(line)


def difference_terms(b, a, brackets):
    def sample(name, shift=0):
        def written(index):
            lag = index + shift
            return f"{name}{brackets[0]}n{f'-{lag}' if lag else ''}{brackets[1]}"

        return written

    written = terms(b, sample("x"), "·", digits=10)
    if a is not None:
        first, *others = terms(-a[1:], sample("y", 1), "·", digits=10)
        written += ["- " + first[1:] if first[0] == "-" else "+ " + first, *others]
    return [f"y{brackets[0]}n{brackets[1]} = {written[0]}", *written[1:]]


def difference_equation(page, b, a, numbers):
    page.text("Різницеве рівняння:")
    page.text(" ".join(difference_terms(b, a, "[]")).replace("-", "−"))


def difference_equation_in_word(page, b, a, numbers):
    page.text("Різницеве рівняння:")
    for line in lines_of(difference_terms(b, a, "()"), 3):
        page.equation(omml(line))


def table_columns(page, b, a, numbers):
    columns = named(b, a)
    rows = [
        [index, *(spelled(values[index], 10, comma=True) for _, values in columns)]
        for index in range(len(b))
    ]
    page.table([["k", *(f"{name}(k)" for name, _ in columns)], *rows])


def table_rows(page, b, a, numbers):
    rows = [[name, *(spelled(value, 6) for value in values)] for name, values in named(b, a)]
    page.table([["i", *range(len(b))], *rows], points=7)


def table_with_the_window(page, b, a, numbers):
    """The taps beside the ideal response and the window, and the IIR as a table of sections."""
    if a is None:
        window = signal.get_window(numbers.task.fir.window, len(b), fftbins=False)
        task = numbers.task
        cutoffs = np.add(task.passband, task.stopband) / 2
        options = {"pass_zero": task.type, "scale": False, "fs": task.sample_rate}
        ideal = signal.firwin(len(b), cutoffs, window="boxcar", **options)
        head, rows = ["n", "hід(n)", "w(n)", "h(n)"], np.column_stack([ideal, window, b])
    else:
        head, rows = ["Ланка", "b0", "b1", "b2", "a0", "a1", "a2"], signal.zpk2sos(*numbers.zpk)
    body = [[n, *map(spelled, row)] for n, row in enumerate(rows, 0 if a is None else 1)]
    page.table([head, *body], points=7)


def assignments(page, b, a, numbers):
    for name, values in named(b, a):
        each = (f"{name}_{{{k}}} = {spelled(v, 10, comma=True)}" for k, v in enumerate(values))
        page.text("; ".join(each) + ".")


def lists(page, b, a, numbers):
    for name, values in named(b, a):
        page.text(f"{name} = [{', '.join(spelled(value, 14) for value in values)}]")


def numpy_console(page, b, a, numbers):
    for name, values in named(b, a):
        page.console(f">>> {name}\n{values!r}")


def numpy_sections(page, b, a, numbers):
    name, values = ("taps", b) if a is None else ("sos", signal.zpk2sos(*numbers.zpk))
    page.console(f">>> print({name})\n{values}")


def octave_console(page, b, a, numbers):
    page.console(numbers.console["fir" if a is None else "iir"])


def equation_with_the_gain_apart(page, b, a, numbers):
    """The taps as a sum of impulses, and the IIR with its first coefficient before the bar."""
    if a is None:
        impulses = terms(b, lambda index: f"δ(n-{index})" if index else "δ(n)", zeros=False)
        page.equation(omml("h(n)=") + omml_lines(lines_of(impulses, 3)))
    else:
        halves = ([polynomial(values, digits=7, zeros=False)] for values in (b / b[0], a))
        page.equation(omml(f"H(z)={spelled(b[0])}∙") + omml_fraction(*halves))


def product_of_sections(page, b, a, numbers):
    if a is None:
        return symmetric_pairs(page, b)
    zeros, poles, gain = numbers.zpk
    fractions = [
        omml_fraction(*([polynomial(half, zeros=False, digits=6)] for half in (row[:3], row[3:])))
        for row in signal.zpk2sos(zeros, poles, 1)
    ]
    page.equation(omml(f"H(z)={spelled(gain, 6)}∙") + omml("∙").join(fractions))


def symmetric_pairs(page, taps):
    last = len(taps) - 1
    for index in range(last // 2):
        page.text(f"h({index}) = h({last - index}) = {spelled(taps[index], 6, comma=True)}")
    page.text(f"h({last // 2}) = {spelled(taps[last // 2], 6, comma=True)}")


def outputs_on_the_left(page, b, a, numbers):
    if a is None:
        return difference_equation(page, b, a, numbers)

    def side(name, values):
        return polynomial(values, factor=lambda k: f"{name}(n - {k})" if k else f"{name}(n)")

    page.text(f"{side('y', a).removeprefix('1')} = {side('x', b)}")


def typed_fraction_bar(page, b, a, numbers):
    def caret(index):
        return f" z^-{index}" if index else ""

    above, *below = (polynomial(values, factor=caret, digits=6) for _, values in named(b, a))
    page.console("\n".join(["H(z) =", above, *(f"{'-' * 75}\n{line}" for line in below)]))


def flattened_exponents(page, b, a, numbers):
    named_polynomials(page, b, a, numbers, factor=flat_delay, digits=12)


def en_dashes(page, b, a, numbers):
    named_polynomials(page, b, a, numbers, lambda text: text.replace("-", "–"))


def soft_hyphens(page, b, a, numbers):
    named_polynomials(page, b, a, numbers, lambda text: text.replace("-", SOFT_HYPHEN))


def zero_width_spaces(page, b, a, numbers):
    def damage(text):
        for mark in (".", " -", "}"):
            text = text.replace(mark, mark + ZERO_WIDTH_SPACE)
        return text

    named_polynomials(page, b, a, numbers, damage)


def common_factor(page, b, a, numbers, factor="1.0e{:+03d} * "):
    exponent = int(np.floor(np.log10(np.abs(b).max()))) or -1  # nobody writes 10⁰
    scaled = f"{factor.format(exponent)}({polynomial(b / 10.0**exponent, zeros=False)})"
    if a is None:
        page.text(f"H(z) = {scaled}")
    else:
        page.text(f"Чисельник: {scaled}")
        page.text(f"Знаменник: {polynomial(a, digits=12)}")


def flattened_common_factor(page, b, a, numbers):
    common_factor(page, b, a, numbers, "10{} * ")


def zero_terms_left_out(page, b, a, numbers):
    named_polynomials(page, b, a, numbers, zeros=False, digits=12)


def lost_minus(page, b, a, numbers):
    def damage(text):
        return text.replace(" - ", " ", 1) if "A(z)" in text else text

    named_polynomials(page, b, a, numbers, damage)


def lost_plus(page, b, a, numbers):
    named_polynomials(page, b, a, numbers, lambda text: text.replace(" + ", " ", 1))


def unlabelled_a_before_b(page, b, a, numbers):
    for _, values in reversed(named(b, a)):
        page.console("[" + "  ".join(spelled(value, 9) for value in values) + "]\n ")


def shown(b, a):
    return [f"{name}{k} = {v:.8f}" for name, values in named(b, a) for k, v in enumerate(values)]


def picture(page, b, a, numbers):
    page.picture(shown(b, a))


def iir_picture(page, b, a, numbers):
    (lists if a is None else picture)(page, b, a, numbers)


def mathtype(page, b, a, numbers):
    page.embedded("Equation.DSMT4", shown(b, a))


def mathcad(page, b, a, numbers):
    page.embedded("Mathcad", shown(b, a))


def conflicting(page, b, a, numbers):
    """A right and a wrong denominator, and nothing to say which is meant."""
    lists(page, b, a, numbers)
    if a is not None:
        page.text("Коефіцієнти передатної функції фільтра:")
        lists(page, b, a * np.linspace(1, 1.2, len(a)), numbers)

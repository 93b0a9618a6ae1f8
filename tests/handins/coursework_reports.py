"""Short reports as students write them. Each function fills a page and yields its answers."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace

import numpy as np
import yaml
from handins import coursework_forms as forms
from handins.coursework_designs import (
    Task,
    bandpass,
    bandstop,
    by_hand,
    by_program,
    by_trial,
    kaiser_estimate,
    windowed,
)
from handins.student_corpus import convert
from handins.typesetting import Latex, WebPage, Word

REPORTS = {}

LOWPASS = Task("chebyshev1", "lowpass", 8, (1.0,), (1.6,), (1, 30))
HIGHPASS = Task("butterworth", "highpass", 10, (2.4,), (1.3,), (2, 28))
NOTCH = Task("chebyshev2", "bandstop", 5000, (1000, 2000), (1200, 1800), (2, 60))
HAMMING = Task("hamming", "lowpass", 8, (1.0,), (1.6,), (1, 30), size=15)
HANN = Task("hann", "highpass", 10, (2.4,), (1.3,), (2, 28), size=13)


@dataclass(frozen=True)
class Answer:
    """`truth` is `right`, `wrong`, `typo` (right but for one number), `picture` or `absent`."""

    truth: str
    task: Task
    b: object = None
    a: object = 1

    @property
    def name(self):
        return f"{self.task.method}-{self.task.type}"


def report(writer):
    def register(function):
        REPORTS[function.__name__] = writer, function
        return function

    return register


def worked_iir(page, task, form, truth="right", route=None, **options):
    b, a = by_hand(task, **route or {})
    forms.iir_working(page, task, **route or {})
    form(page, b, a, **options)
    return Answer(truth, task, b, a)


def with_typo(values, index):
    """The first two decimals of one number change places."""
    whole, decimals = f"{values[index]:.4f}".split(".")
    assert decimals[0] != decimals[1]
    typo = float(f"{whole}.{decimals[1]}{decimals[0]}{decimals[2:]}")
    return np.r_[values[:index], typo, values[index + 1 :]]


@report(Latex)
def shrunk_fractions(page):
    for task in (bandpass("butterworth", 48.4), bandstop("chebyshev1", 39.6)):
        answer = worked_iir(page, task, forms.fraction, shrink=True, style=".5g")
        forms.response_plot(page, task, answer.b, answer.a)
        yield answer


@report(Latex)
def four_filters(page):
    yield worked_iir(page, bandpass("butterworth", 61.3), forms.degree_tables, style=".5g")
    yield worked_iir(page, bandstop("chebyshev1", 52.7), forms.degree_tables)
    for task in (bandpass("kaiser", 61.3), bandstop("kaiser", 52.7)):
        b = by_trial(task)
        forms.fir_working(page, task, len(b))
        page.listing(forms.matlab_output("FIR_" + task.type, b))
        yield Answer("right", task, b)
    forms.script(page, task)


@report(Latex)
def broken_fractions(page):
    options = {"per_line": 5, "variable": "z"}
    yield worked_iir(page, bandpass("chebyshev1", 35.2), forms.fraction, **options)
    yield worked_iir(page, bandstop("butterworth", 44.8), forms.fraction, **options)


@report(Latex)
def continued_fraction(page):
    """A fraction too long for its line goes on as further fractions."""
    task = bandstop("butterworth", 71.5)
    b, a = by_hand(task)
    forms.iir_working(page, task)
    lines = zip(*(forms.polynomial(p * 75.841, per_line=5) for p in (b, a)), strict=True)
    for index, (above, below) in enumerate(lines):
        page.fraction(r"\rightarrow" if index else "H(z) =", [above], [below])
    yield Answer("right", task, b, a)
    yield worked_iir(page, bandpass("elliptic", 82.1), forms.fraction, shrink=True)


@report(Latex)
def split_tables(page):
    task = bandpass("butterworth", 93.9)
    b, a = by_hand(task)
    forms.iir_working(page, task)
    page.near_page_end()
    forms.columns(page, ["k", "b_{k}", "a_{k}"], b, a, style=".4e")
    yield Answer("right", task, b, a)
    task = bandstop("kaiser", 66.0)
    b = by_trial(task, extra=24)
    forms.fir_working(page, task, len(b))
    forms.columns(page, ["n", "h[n]"], b, style=".5f")
    forms.taps_plot(page, b)
    yield Answer("right", task, b)


@report(Latex)
def trial_designs(page):
    task = bandstop("chebyshev1", 58.2)
    forms.iir_working(page, task)
    page.text("A first attempt with one order less did not meet the stopband tolerance:")
    forms.fraction(page, *by_hand(task, order_change=-1), shrink=True)
    page.text("The final design is:")
    forms.fraction(page, *by_hand(task), shrink=True)
    yield Answer("right", task, *by_hand(task))
    task = bandpass("kaiser", 40.7)
    b = by_trial(task)
    forms.fir_working(page, task, len(b))
    page.text("With the length from the formula the tolerances are not met:")
    page.text(f"h = [{forms.listed(windowed(task, kaiser_estimate(task)))}]")
    page.text("The final coefficients are:")
    page.text(f"h = [{forms.listed(b)}]")
    yield Answer("right", task, b)


@report(Latex)
def few_digits(page):
    yield worked_iir(page, bandpass("chebyshev1", 74.6), forms.named_polynomials, style=".3g")
    yield worked_iir(page, bandstop("elliptic", 33.9), forms.fraction, style=".2f")


@report(Latex)
def rounded_working(page):
    options = {"route": {"decimals": 4}, "shrink": True}
    yield worked_iir(page, bandpass("butterworth", 31.8), forms.fraction, style=".5g", **options)
    yield worked_iir(page, bandstop("chebyshev1", 39.6), forms.fraction, **options)


@report(Latex)
def screenshots(page):
    yield worked_iir(page, bandpass("butterworth", 55.5), forms.pictured, "picture")
    yield worked_iir(page, bandstop("chebyshev1", 47.1), forms.fraction, shrink=True)
    task = bandpass("kaiser", 55.5)
    b = by_trial(task)
    forms.fir_working(page, task, len(b))
    forms.console_picture(page, h=b)
    forms.taps_plot(page, b)
    forms.script(page, task)
    yield Answer("picture", task, b)


@report(Latex)
def one_mask_twice(page):
    """Each mask is met again by an elliptic filter, once with its numbers only in a picture."""
    yield worked_iir(page, bandpass("butterworth", 52.6), forms.named_polynomials, style=".5g")
    yield worked_iir(page, bandstop("chebyshev1", 60.4), forms.fraction, shrink=True)
    yield worked_iir(page, bandpass("elliptic", 52.6), forms.pictured, "picture")
    yield worked_iir(page, bandstop("elliptic", 60.4), forms.fraction)


@report(Latex)
def mistaken_designs(page):
    options = {"truth": "wrong", "shrink": True}
    task = bandpass("chebyshev1", 68.8)
    yield worked_iir(page, task, forms.fraction, route={"prewarp": False}, **options)
    task = bandstop("butterworth", 50.3)
    yield worked_iir(page, task, forms.fraction, route={"order_change": -2}, **options)


@report(Latex)
def typing_slips(page):
    task = bandstop("chebyshev1", 42.4)
    b, a = by_hand(task)
    forms.iir_working(page, task)
    forms.fraction(page, b, with_typo(a, 3), shrink=True)
    yield Answer("typo", task, b, a)
    task = bandpass("chebyshev1", 42.4)
    b, a = by_hand(task)
    forms.iir_working(page, task)
    forms.fraction(page, b, np.r_[a[:5], -a[5], a[6:]], shrink=True)
    yield Answer("typo", task, b, a)


@report(WebPage)
def notebook(page):
    for task in (bandpass("butterworth", 77.2), bandstop("chebyshev1", 63.8)):
        b, a = by_program(task)
        forms.specification(page, task)
        page.listing("b, a = signal.iirfilter(N, Wn, 1.4116, 16.478)\nprint(b)\nprint(a)")
        page.listing(f"{b}\n{a}")
        forms.response_plot(page, task, b, a)
        yield Answer("right", task, b, a)
    task = bandpass("kaiser", 77.2)
    b = by_trial(task)
    forms.fir_working(page, task, len(b))
    page.listing(f"Filter coefficients:\n{b.round(5)!r}")
    yield Answer("right", task, b)


@report(WebPage)
def markdown_fractions(page):
    yield worked_iir(page, bandpass("chebyshev1", 29.5), forms.fraction, shrink=True, style=".5g")
    yield worked_iir(page, bandstop("butterworth", 81.0), forms.fraction, per_line=6)


@report(WebPage)
def markdown_tables(page):
    task = bandstop("butterworth", 36.7)
    b, a = by_hand(task)
    forms.iir_working(page, task)
    page.near_page_end()
    forms.columns(page, ["Power of z^{-1}", "Numerator", "Denominator"], b, a, style=".5g")
    yield Answer("right", task, b, a)
    task = bandstop("kaiser", 36.7)
    b = by_trial(task)
    forms.fir_working(page, task, len(b))
    forms.folded_taps(page, b, ".3f")
    yield Answer("right", task, b)
    yield Answer("absent", bandpass("kaiser", 36.7))


@report(WebPage)
def a_friends_numbers(page):
    """The working is the student's own, but the coefficients are for the next variant's edges."""
    task = bandpass("chebyshev1", 57.0)
    b, a = by_hand(bandpass("chebyshev1", 59.0))
    forms.iir_working(page, task)
    forms.named_polynomials(page, b, a)
    yield Answer("wrong", task, b, a)
    task = bandstop("kaiser", 45.0)
    b = by_trial(bandstop("kaiser", 47.0))
    forms.fir_working(page, task, len(b))
    page.text(f"h[n] = [{forms.listed(b)}]")
    yield Answer("wrong", task, b)


@report(WebPage)
def too_short_and_too_loud(page):
    task = bandpass("kaiser", 86.4)
    b = windowed(task, kaiser_estimate(task) - 10)
    forms.fir_working(page, task, len(b))
    page.listing(forms.matlab_output("h", b))
    yield Answer("wrong", task, b)
    task = bandstop("chebyshev1", 69.3)
    b, a = by_hand(task)
    forms.iir_working(page, task)
    forms.degree_tables(page, b / 0.7, a)
    yield Answer("wrong", task, b / 0.7, a)


@report(WebPage)
def sections(page):
    forms.course_task(page, NOTCH, "Режекторний фільтр Чебишева II роду")
    page.text("Коефіцієнти ланок другого порядку:")
    heads = ["Ланка", *(f"{letter}_{{{k}}}" for letter in "ba" for k in range(3))]
    forms.columns(page, heads, *by_program(NOTCH, "sos").T, style=".5f")
    yield Answer("right", NOTCH, *by_program(NOTCH))
    forms.course_task(page, HANN, "Нерекурсивний фільтр з вікном Ганна")
    forms.columns(page, ["n", "w(n)", "h(n)"], np.hanning(HANN.size), windowed(HANN))
    yield Answer("right", HANN, windowed(HANN))


@report(Word)
def quantised_copies(page):
    forms.course_task(page, HAMMING, "Розрахунок нерекурсивного фільтра")
    b = windowed(HAMMING)
    page.text("Коефіцієнти фільтра:")
    forms.columns(page, ["n", "h(n)"], b, style=".5f", comma=True)
    page.text("Коефіцієнти після квантування до 6 розрядів:")
    forms.columns(page, ["n", "h(n)"], np.round(b * 32) / 32, style=".5f", comma=True)
    yield Answer("right", HAMMING, b)
    forms.course_task(page, LOWPASS, "Розрахунок рекурсивного фільтра")
    b, a = by_program(LOWPASS)
    forms.fraction(page, b, a, style=".5f", comma=True)
    page.text("Після квантування коефіцієнтів:")
    forms.fraction(page, np.round(b * 256) / 256, np.round(a * 256) / 256, style=".5f", comma=True)
    yield Answer("right", LOWPASS, b, a)


@report(Word)
def difference_equations(page):
    for task, title in ((HIGHPASS, "ФВЧ Баттерворта"), (LOWPASS, "ФНЧ Чебишева")):
        b, a = by_program(task)
        forms.course_task(page, task, title)
        page.text("Різницеве рівняння:")
        signals = [f"x(n-{k})" for k in range(len(b))] + [f"y(n-{k})" for k in range(1, len(a))]
        factors = forms.written([*b, *-a[1:]], "+.4g", comma=True)
        terms = (f"{f[0]} {f[1:]}·{s}" for f, s in zip(factors, signals, strict=True))
        page.formula("y(n) = " + " ".join(terms).removeprefix("+ ").replace("n-0", "n"))
        forms.response_plot(page, task, b, a)
        yield Answer("right", task, b, a)


@report(Word)
def word_equations(page):
    yield worked_iir(page, bandpass("butterworth", 38.1), forms.named_polynomials, style=".5g")
    yield worked_iir(page, bandstop("chebyshev1", 75.9), forms.fraction, per_line=5)


@report(Word)
def word_tables(page):
    forms.course_task(page, NOTCH, "Режекторний фільтр Чебишева II роду")
    page.near_page_end()
    b, a = by_program(NOTCH)
    forms.columns(page, ["i", "a_{i}", "b_{i}"], b, a, comma=True)  # some books swap the letters
    yield Answer("right", NOTCH, b, a)
    forms.course_task(page, HANN, "Нерекурсивний фільтр")
    page.text("Імпульсна характеристика симетрична, тому наводимо її половину:")
    b = windowed(HANN)
    halves = enumerate(forms.written(b[: len(b) // 2 + 1], ".3f", comma=True))
    for n, text in halves:
        page.text(f"h({n}) = h({len(b) - 1 - n}) = {text}")
    yield Answer("right", HANN, b)


@report(Word)
def course_mistakes(page):
    forms.course_task(page, HAMMING, "Розрахунок нерекурсивного фільтра")
    b = windowed(HAMMING, window="blackman")
    page.text(f"Коефіцієнти фільтра: h = [{forms.listed(b, '.5f', comma=True)}]")
    yield Answer("wrong", HAMMING, b)
    forms.course_task(page, HIGHPASS, "Розрахунок рекурсивного фільтра")
    b, a = by_program(replace(HIGHPASS, levels=(2, 20)))
    forms.fraction(page, b, a, comma=True)
    yield Answer("wrong", HIGHPASS, b, a)


@report(Word)
def pasted_pictures(page):
    forms.course_task(page, LOWPASS, "Фільтр Чебишева")
    b, a = by_program(LOWPASS)
    page.text("Коефіцієнти передавальної функції:")
    forms.console_picture(page, b=b, a=a)
    yield Answer("picture", LOWPASS, b, a)
    forms.course_task(page, HIGHPASS, "Фільтр Баттерворта")
    b, a = by_program(HIGHPASS)
    page.listing(forms.matlab_output("b", b) + "\n" + forms.matlab_output("a", a))
    yield Answer("right", HIGHPASS, b, a)


def write(name):
    """The filled page of a report, and its answers."""
    writer, fill = REPORTS[name]
    page = writer()
    page.text("Digital Signal Processing: filter design")
    page.text("Name: Test Student")
    page.text("Roll Number: 200000001")
    return page, list(fill(page))


def build(root, names, program):
    """Make `<name>.pdf`, for Word also `<name>.docx`, and `<name>/<answer>.yaml`.

    `program` gives the path of an outside program. Returns the answers of each report.
    """
    answers = {}
    with ThreadPoolExecutor(2) as pool:
        jobs = []
        for name in names:
            page, answers[name] = write(name)
            (root / name).mkdir(parents=True, exist_ok=True)
            for answer in answers[name]:
                spec = yaml.safe_dump(answer.task.spec())
                (root / name / f"{answer.name}.yaml").write_text(spec, encoding="utf-8")
            jobs.append(pool.submit(page.save, root / name, program))
        for job in jobs:
            job.result()
    word_files = []
    for name in names:
        suffix = "docx" if REPORTS[name][0] is Word else "pdf"
        path = (root / name / f"report.{suffix}").replace(root / f"{name}.{suffix}")
        word_files += [path] if suffix == "docx" else []
    if word_files:
        convert(program("soffice"), word_files, "pdf", root, root / "profile")
    return answers

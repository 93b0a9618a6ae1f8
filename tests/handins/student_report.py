"""A whole report around an answer: a title page, prose, the working and distracting numbers."""

import numpy as np
from handins.student_forms import spelled
from handins.student_numbers import analog_polynomials
from handins.student_page import Page, omml, omml_fraction
from scipy import signal

TYPES = {"highpass": "верхніх частот", "bandpass": "смуговий", "bandstop": "режекторний"}
PROTOTYPES = {"butterworth": "Баттерворта", "chebyshev1": "Чебишова I", "chebyshev2": "Чебишова II"}
WINDOWS = {"bartlett": "Бартлетта", "hann": "Ганна", "hamming": "Геммінга", "blackman": "Блекмана"}
VARIANT_LINES = ["Варіант № {}", "Варіант {}", "ВАРІАНТ №{}", "Варіант – {}", "{} варіант"]
AUTHOR_LINES = [
    ["Виконав:", "студент 3 курсу групи ПО-31", "{}"],
    ["Виконав: ст. гр. ПО-31 {}"],
    ["Виконав студент групи ПО-31", "{}"],
]
FIR_HEADINGS = ["2. Розрахунок СІВ-фільтра", "2 Нерекурсивний фільтр", "2. Синтез КІХ-фільтра"]
IIR_HEADINGS = ["3. Розрахунок НІВ-фільтра", "3 Рекурсивний фільтр", "3. Синтез НІХ-фільтра"]


def title_page(page, number, student, random):
    for line in (
        "МІНІСТЕРСТВО ОСВІТИ І НАУКИ УКРАЇНИ",
        "Кафедра приладобудування",
        "РОЗРАХУНКОВО-ГРАФІЧНА РОБОТА № 1",
        "з дисципліни «Цифрова обробка сигналів та зображень»",
        random.choice(VARIANT_LINES).format(number),
    ):
        page.text(line, centred=True)
    for line in [*random.choice(AUTHOR_LINES), "Перевірив:", "доц. Викладач В. В."]:
        page.text(line.format(student))
    page.text("Київ – 2025", centred=True)
    page.document.add_page_break()


def statement(page, task):
    page.heading("1. Завдання")
    page.text(f"Розрахувати два цифрові фільтри. Тип фільтра: {TYPES[task.type]}.")
    page.table(
        [
            ["Параметр", "Значення"],
            ["Частота дискретизації, Гц", f"{task.sample_rate:g}"],
            ["Межі смуги пропускання, Гц", "; ".join(f"{f:g}" for f in task.passband)],
            ["Межі смуги затримання, Гц", "; ".join(f"{f:g}" for f in task.stopband)],
            ["Послаблення ap, дБ", spelled(task.ap, 4, comma=True)],
            ["Послаблення as, дБ", spelled(task.as_, 4, comma=True)],
        ]
    )
    page.text(f"Період дискретизації T = {spelled(1 / task.sample_rate, 5, comma=True)} с.")


def response(page, b, a, task, number):
    frequencies = np.linspace(0.02, 0.45, 7) * task.sample_rate
    gains = np.abs(signal.freqz(b, a, frequencies, fs=task.sample_rate)[1])
    page.text(f"Таблиця {number} – Амплітудно-частотна характеристика")
    rows = [
        [f"{f:.0f}", f"{gain:.5f}", f"{-20 * np.log10(gain):.3f}"]
        for f, gain in zip(frequencies, gains, strict=True)
    ]
    page.table([["f, Гц", "|H(f)|", "a(f), дБ"], *rows])
    page.picture(["|H(f)|"])
    page.text(f"Рисунок {number} – Графік АЧХ", centred=True)


def working(page, numbers, as_equations):
    def write(text):
        if as_equations:
            page.equation(omml(text))
        else:
            page.text(text)

    steps = numbers.working
    page.text("Граничні частоти аналогового прототипу з урахуванням деформації, рад/с:")
    for band in "ps":
        edges = steps["w" + band]
        for index, edge in enumerate(edges, 1):
            write(f"ω_{{{band}{index if len(edges) > 1 else ''}}} = {spelled(edge, 7, True)}")
    page.text("Параметри нерівномірності:")
    for band in "ps":
        write(f"ε_{{{band}}} = {spelled(steps['e' + band], 5, True)}")
    page.text("Оцінка порядку прототипу:")
    write(f"N ≥ {spelled(steps['estimate'], 5, True)}")
    page.text("Полюси нормованого прототипу:")
    for index, pole in enumerate(steps["poles"], 1):
        sign = "-" if pole.imag < 0 else "+"
        page.text(f"p_{{{index}}} = {pole.real:.5f} {sign} j{abs(pole.imag):.5f}")


def analog_function(page, numbers, manner):
    def written(values):
        def power(index):
            exponent = len(values) - 1 - index
            script = str(exponent) if manner == "flat" else f"^{{{exponent}}}"
            return {0: "", 1: "s"}.get(exponent, "s" + script)

        kept = [(value, power(index)) for index, value in enumerate(values) if value]
        if manner == "flat":
            return " + ".join(f"{value:.6e}{factor}" for value, factor in kept)
        texts = (f"{value:.5e}".split("e") for value, _ in kept)
        return "+".join(
            f"{digits}∙10^{{{int(exponent)}}}{factor}"
            for (digits, exponent), (_, factor) in zip(texts, kept, strict=True)
        )

    above, below = map(written, analog_polynomials(numbers.zpk, numbers.task.sample_rate))
    page.text("Передатна функція аналогового фільтра після денормування:")
    if manner == "flat":
        page.text(f"H(s) = ({above}) / ({below})")
    else:
        page.equation(omml("H(s)=") + omml_fraction([above], [below]))


def write_report(path, number, student, numbers, form, random, analog=None):
    task = numbers.task
    page = Page(styled_headings=random.random() < 0.5)
    terms = random.randrange(len(FIR_HEADINGS))
    title_page(page, number, student, random)
    statement(page, task)

    page.heading(FIR_HEADINGS[terms])
    page.text(f"Застосовано вікно {WINDOWS[task.fir.window]}, розмір фільтра N = {task.fir.size}.")
    window = signal.get_window(task.fir.window, task.fir.size, fftbins=False)
    page.text("Відліки вікна: w = [" + "; ".join(spelled(w, 4, True) for w in window) + "].")
    page.text("Після множення на вікно отримано коефіцієнти фільтра:")
    form(page, numbers.taps, None, numbers)
    response(page, numbers.taps, 1, task, 1)

    page.heading(IIR_HEADINGS[terms])
    page.text(f"Прототипом є фільтр {PROTOTYPES[task.iir.prototype]}, див. [1, с. 45].")
    if numbers.working:
        working(page, numbers, as_equations=form.__name__.startswith("equation"))
    page.text(f"Порядок цифрового фільтра дорівнює {numbers.order}.")
    if analog:
        analog_function(page, numbers, analog)
    page.text("Після білінійного перетворення отримано коефіцієнти передатної функції:")
    form(page, numbers.b, numbers.a, numbers)
    response(page, numbers.b, numbers.a, task, 2)

    page.heading("4. Перевірка на тестовому сигналі")
    samples = np.array([random.uniform(-1, 1) for _ in range(numbers.order + 1)])
    filtered = signal.lfilter(numbers.b, numbers.a, samples)
    for name, values in (("x", samples), ("y", filtered)):
        page.text(f"{name} = [{', '.join(spelled(value, 4) for value in values)}]")
    page.heading("Висновки")
    page.text("Розраховано 2 фільтри. Рекурсивний потребує в 20–30 разів менше множень.")
    page.text("1. Цифрова обробка сигналів : навч. посіб. Київ, 2023. 90 с.")
    page.document.save(path)

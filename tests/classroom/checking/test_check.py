import json
import re
from collections import Counter
from dataclasses import replace

import numpy as np
import openpyxl
import pytest
import scipy_answers
from helpers import ROOT, VARIANTS, levels_by_scipy, solved, write
from scipy import signal

from filtercalc import solve, variant
from filtercalc.classroom.checking.answers.submission import read_answers
from filtercalc.classroom.checking.check import grade
from filtercalc.reading.tables.tasks import TaskTable, load_table
from filtercalc.task.model import FirSpec, IirSpec

TABLE = load_table()
MAY_BE_HARMLESS = ("no-prewarp", "times-as-db", "edge-as-cutoff")


def spelled(value, form):
    if np.ndim(value):
        return "[" + ", ".join(spelled(each, form) for each in value) + "]"
    return str(value) if isinstance(value, int) else format(value, form)


def answers_text(number, answer, form=".17g"):
    lines = [f"variant: {number}"]
    for kind, items in answer.items():
        lines += [f"{kind}:", *(f"  {key}: {spelled(value, form)}" for key, value in items.items())]
    return "\n".join(lines)


@pytest.fixture
def graded(tmp_path):
    def check(number, answer, form=".17g", table=TABLE):
        (submission,) = read_answers(write(tmp_path / "a.yaml", answers_text(number, answer, form)))
        result = grade(submission, table)
        assert result.error is None
        return result

    return check


def documented_counts():
    text = (ROOT / "docs" / "grading.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| `([\w-]+)` \|.*\| (\d+) \| (\d+) \| (\d+) \|$", text, re.MULTILINE)
    right = re.search(r"All (\d+) right answers", text)
    return int(right[1]), {id_: tuple(map(int, counts)) for id_, *counts in rows}


def test_every_right_answer_is_accepted(graded):
    results = {
        (number, index, form): graded(number, answer, form).correct
        for number in VARIANTS
        for index, answer in enumerate(scipy_answers.right_answers(variant(number)))
        for form in (".17g", ".6g")
    }
    assert [key for key, is_correct in results.items() if not is_correct] == []
    assert len(results) == documented_counts()[0]


def is_still_right(task, answer):
    """By SciPy alone: the least order, and within the mask."""
    if set(answer) != {"iir"} or len(answer["iir"]["a"]) != len(scipy_answers.iir(task)[1]) + 1:
        return False
    b, a = (np.array(answer["iir"][key], np.longdouble) for key in "ba")

    def response(f):
        z = np.exp(2j * np.pi * f.astype(np.longdouble) / task.sample_rate)
        return np.polyval(b, z) / np.polyval(a, z)

    deviation, attenuation = levels_by_scipy(task, response)
    return deviation <= task.ap + 0.005 and attenuation >= task.as_ - 0.005


def test_every_mistake_that_changes_the_answer_is_named(graded):
    made, named, harmless, missed = Counter(), Counter(), Counter(), []
    for number in VARIANTS:
        task = variant(number)
        for id_, answer in scipy_answers.mistaken_answers(task, variant((number + 4) % 28 + 1)):
            result = graded(number, answer)
            made[id_] += 1
            if not result.correct and id_ in result.mistakes:
                named[id_] += 1
            elif result.correct and (
                id_ in result.notes or (id_ in MAY_BE_HARMLESS and is_still_right(task, answer))
            ):
                harmless[id_] += 1
            else:
                missed.append((number, id_, result.correct, result.mistakes))
    assert missed == []
    assert {id_: (made[id_], named[id_], harmless[id_]) for id_ in made} == documented_counts()[1]


@pytest.mark.parametrize("number", [2, 7, 10, 12])
def test_mistakes_are_named_in_rounded_sections_too(graded, number):
    task = variant(number)
    sos = signal.zpk2sos(*scipy_answers.iir(task))
    short = signal.zpk2sos(*scipy_answers.iir(task, order_change=-1))
    assert graded(number, {"iir": {"sos": sos * [1, 1, 1, 1, -1, -1]}}, ".6g").mistakes == [
        "feedback-sign"
    ]
    assert "order-rounded-down" in graded(number, {"iir": {"sos": short}}, ".6g").mistakes


def test_sections_with_their_gain_apart_to_four_decimals(graded):
    z, p, k = scipy_answers.iir(variant(12))
    assert graded(12, {"iir": {"sos": signal.zpk2sos(z, p, 1), "gain": k}}, ".4f").correct


def test_a_right_but_unstable_direct_form_gets_a_warning(graded):
    answer = scipy_answers.direct(scipy_answers.iir(variant(12)))
    assert graded(12, answer).warnings == []
    rounded = graded(12, answer, ".6g")
    assert rounded.correct and rounded.warnings == ["too-few-digits"]


def test_a_harmless_mistake_is_right_with_a_warning(graded):
    (_, answer), *_ = scipy_answers.mistaken_answers(variant(1), variant(2))
    result = graded(1, answer)
    assert (result.correct, result.mistakes, result.warnings) == (True, [], ["no-prewarp"])


def test_the_manuals_size_estimate_where_the_size_is_open(graded):
    free = replace(variant(2), fir=FirSpec("hann"))
    taps = scipy_answers.fir(replace(free, fir=FirSpec("hann", 975)))
    assert graded(2, {"fir": {"b": taps}}, table=TaskTable({2: free})).mistakes == [
        "manual-size-estimate"
    ]


@pytest.mark.parametrize("prototype", ["elliptic", "bessel"])
def test_other_prototypes_have_families_too(graded, prototype):
    task = replace(variant(2), stopband=(50.0,), iir=IirSpec(prototype))
    tighter = solve(replace(task, ap=0.99, as_=task.as_ + 0.1, passband=(299.0,))).iir
    looser = solve(replace(task, ap=1.1)).iir
    table = TaskTable({2: task})
    assert graded(2, {"iir": {"sos": tighter.sos}}, ".8g", table).correct
    assert not graded(2, {"iir": {"sos": looser.sos}}, ".8g", table).correct


@pytest.mark.parametrize("number", [1, 8, 12])
@pytest.mark.parametrize("key", ["b", "a"])
def test_one_wrong_coefficient_is_located(graded, number, key):
    answer = {name: getattr(solved(number).iir.filter, name).copy() for name in "ba"}
    answer[key][2] *= 1.001
    result = graded(number, {"iir": answer}, ".8g")
    (wrong,) = [item for item in result.items if not item.correct]
    assert (wrong.item, wrong.first_departure, result.mistakes) == (f"iir.{key}", 2, [])
    assert len(wrong.response) == len(variant(number).bands)


@pytest.mark.parametrize(
    "answer",
    [
        {"fir": {"b": [0] * 15}},
        {"fir": {"b": solved(12).fir.design.b * 2}},
        {"iir": {"b": [0] * 9, "a": [0] * 9}},
        {"iir": {"b": [1], "a": [1]}},
        {"iir": {"b": [1e200, 2], "a": [1e-200, 2, 3, 4]}},
        {"iir": {"sos": [[0] * 6]}},
        {"iir": {"order": 0}},
    ],
)
def test_nonsense_is_wrong_and_breaks_nothing(graded, answer):
    result = graded(12, answer)
    assert not result.correct and json.dumps(result.as_data(), allow_nan=False)


def test_a_spreadsheet_of_students_and_its_gradebook(run):
    taps = "; ".join(f"{tap:.5f}".replace(".", ",") for tap in solved(12).fir.design.b)
    rows = [
        "№;ПІБ;Варіант;СІВ b;Порядок",
        f'1;=1+1;12;"{taps}";4',
        f'2;Друга;24;"{taps}";',
        "3;Третя;29;;8",
    ]
    write("class.csv", "\n".join(rows), "cp1251")
    result = run("check", "class.csv", "--json", "-o", "book.xlsx", status=2)
    first, second, third = json.loads(result.stdout)
    assert first["correct"] and second["mistakes"] == ["other-variant"] and not third["correct"]
    assert "line 4" in result.stderr and "29" in result.stderr
    sheet = openpyxl.load_workbook("book.xlsx").active
    assert [cell.value for cell in sheet["D"][1:]] == [
        "correct but incomplete",
        "wrong",
        "unreadable",
    ]
    assert (sheet["A2"].value, sheet["A2"].data_type) == ("=1+1", "s")


def test_the_blank_answers_file_can_be_filled_in(run):
    blank = run("init", "--answers", 12).stdout
    assert "holds no answer" in run("check", write("a.yaml", blank), status=2).stderr
    text = run("check", write("a.yaml", blank.replace("order: ", "order: 3"))).stdout
    assert "is 3, expected 8" in text and "order-rounded-down" in text


def graded_text(tmp_path, text):
    (submission,) = read_answers(write(tmp_path / "a.yaml", "variant: 2\n" + text))
    return grade(submission, TABLE)


A2 = "a: [1, -3.64059763, 5.00171628, -3.07433173, 0.71397653]"


@pytest.mark.parametrize(
    "text, is_right",
    [
        (
            "fir:\n  b: [3e-20, -2.797e-3, -0.010, -.02, -.027, .97, -.027, -.02, -.01, -.0028, 0]",
            True,
        ),
        ("fir:\n  b: [0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0]", False),
        ("iir:\n  a: [1, -3.641, 5.002, -3.074, 0.71398];", True),
        (f"iir:\n  gain: 0.748128\n  b: [1, -4, 6, -4, 1]\n  {A2}", True),
        (f"iir:\n  gain: 0.760000\n  b: [1, -4, 6, -4, 1]\n  {A2}", False),
        (f"iir:\n  gain: 0.748128\n  b: [1, -4.1, 6.1, -4.1, 1]\n  {A2}", False),
        (f"iir:\n  b: 1.0e+01 * [0.074813 -0.299251 0.448877 -0.299251 0.074813]\n  {A2}", True),
    ],
)
def test_each_number_is_held_to_its_own_digits(tmp_path, text, is_right):
    assert graded_text(tmp_path, text).correct == is_right


@pytest.mark.parametrize("printed", [str, repr, lambda array: str([list(row) for row in array])])
def test_sections_as_python_prints_them(tmp_path, printed):
    sos = printed(solved(2).iir.sos).replace("\n", "\n    ")
    assert graded_text(tmp_path, f"iir:\n  sos: {sos}").correct


@pytest.mark.parametrize("form", [".3g", ".4g", ".6f"])
def test_few_digits_are_still_right(graded, form):
    answers = {n: scipy_answers.direct(scipy_answers.iir(variant(n))) for n in VARIANTS}
    results = {number: graded(number, answer, form) for number, answer in answers.items()}
    assert [n for n, result in results.items() if not result.correct] == []
    assert "too-few-digits" in results[17].warnings


def test_what_is_not_graded_is_named(run, caplog):
    for name in ("a.yaml", "b.yaml.txt", "c.png"):
        write(f"class/{name}", "variant: 2\niir: {order: 4}")
    write("class.csv", "variant;order;taps of mine\n2;4;1")
    assert "3 correct but incomplete" in run("check", "class", "class.csv").stdout
    assert "c.png" in caplog.text and "taps of mine" in caplog.text
    assert "one cell" in run("check", write("c.csv", "variant;order;b0\n2;4;1"), status=2).stderr

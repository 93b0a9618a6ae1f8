"""H(s), the working and the doubts of an answer that was read from a report."""

import json
from decimal import Decimal

import numpy as np
import pytest
import scipy_answers
from helpers import SCIPY_NAMES, SCIPY_ORDERS, VARIANTS
from scipy import signal

from filtercalc.classroom.checking.answers.reported import (
    AnalogAnswer,
    Doubt,
    ReportedSubmission,
    Step,
)
from filtercalc.classroom.checking.check import grade
from filtercalc.reading.tables.tasks import load_table

TABLE = load_table()


def numbers(values, form=".6g"):
    return tuple(Decimal(format(float(value), form)) for value in np.atleast_1d(values))


def direct(zpk):
    b, a = signal.zpk2tf(*zpk)
    return {"b": numbers(b, ".12g"), "a": numbers(a, ".12g")}


def graded(number, **found):
    result = grade(ReportedSubmission("", number, **found), TABLE)
    assert json.dumps(result.as_data(), allow_nan=False)
    return result


def analog_zpk(task, unit=1.0, warp=np.tan, order_change=0):
    rate, name = task.sample_rate, task.iir.prototype
    edges = [
        np.squeeze(2 * rate * warp(np.pi * np.array(band) / rate)) / unit
        for band in (task.passband, task.stopband)
    ]
    order, natural = SCIPY_ORDERS[name](*edges, task.ap, task.as_, analog=True)
    options = {"analog": True, "ftype": SCIPY_NAMES[name], "output": "zpk"}
    return signal.iirfilter(order + order_change, natural, task.ap, task.as_, task.type, **options)


def prototype_zpk(task):
    order = len(scipy_answers.iir(task)[1]) // (2 if task.is_band else 1)
    options = {"analog": True, "ftype": SCIPY_NAMES[task.iir.prototype], "output": "zpk"}
    return signal.iirfilter(order, 1, task.ap, task.as_, "lowpass", **options)


def written(zpk, form=".5g"):
    num, den = signal.zpk2tf(*zpk)
    return (AnalogAnswer((numbers(num.real, form),), (numbers(den.real, form),), where="page 9"),)


def poles(values):
    return Step("poles", roots=tuple(numbers([p.real, p.imag], ".4g") for p in values))


@pytest.mark.parametrize("number", VARIANTS)
def test_every_usual_form_of_the_analog_filter_is_right(number):
    task = TABLE.task(number)
    forms = [analog_zpk(task, unit) for unit in (1, 2 * task.sample_rate, 2 * np.pi)]
    for zpk in (*forms, prototype_zpk(task)):
        result = graded(number, analog=written(zpk), working=(poles(zpk[1]),))
        assert (result.status, result.items[0].where) == ("incomplete", "page 9")
        assert result.first_departure is None


@pytest.mark.parametrize("number", [2, 7, 12])
def test_a_mistaken_analog_filter_is_named_but_fails_no_right_answer(number):
    task = TABLE.task(number)
    short = written(analog_zpk(task, order_change=-1))
    alone = graded(number, analog=short)
    assert alone.status == "wrong" and "order-rounded-down" in alone.mistakes
    assert graded(number, analog=short, **direct(scipy_answers.iir(task))).status == "review"


def test_an_unknown_analog_filter_needs_review_and_a_section_is_passed_over():
    z, p, k = analog_zpk(TABLE.task(2))
    assert graded(2, analog=written((z, p, 1.1 * k))).status == "review"
    section = AnalogAnswer((numbers(1),), (numbers([1, 0.7, 1]),))
    assert [item.item for item in graded(2, order=4, analog=(section,)).items] == ["iir.order"]


def working(task, unit=1.0, warp=np.tan, power=1, slip=1.0):
    rate = task.sample_rate
    edges = 2 * rate * warp(np.pi * np.array(task.passband + task.stopband) / rate)
    epsilons = np.sqrt(10 ** (np.array([task.ap, task.as_]) / 10) - 1)
    selectivity = edges[0] / edges[1]
    measure = np.log if task.iir.prototype == "butterworth" else np.arccosh
    estimate = measure(epsilons[1] / epsilons[0]) / measure(selectivity)
    return (
        Step("edges", numbers(edges * [1, slip] / unit), where="page 3"),
        Step("epsilon", numbers(epsilons**power, ".4g"), where="page 4"),
        Step("order-estimate", numbers(estimate, ".2f"), where="page 5"),
        poles(prototype_zpk(task)[1]),
    )


@pytest.mark.parametrize("number", [1, 2, 3])
@pytest.mark.parametrize("power", [1, 2])
def test_right_working_is_followed_in_each_scaling(number, power):
    task = TABLE.task(number)
    for unit in (1, 2 * task.sample_rate, 2 * np.pi):
        steps = graded(number, order=1, working=working(task, unit, power=power)).working
        assert [step.status for step in steps] == ["correct"] * 4


def test_the_first_step_that_departs_is_named():
    task = TABLE.task(2)
    mistaken = dict(list(scipy_answers.mistaken_answers(task, task))[::-1])

    def departure(id_, steps):
        answer = {key: numbers(values, ".12g") for key, values in mistaken[id_]["iir"].items()}
        step = graded(2, working=steps, **answer).first_departure
        return step and (step.item, step.mistakes, step.where)

    plain, squared = working(task, warp=np.asarray), working(task, power=2)
    assert departure("no-prewarp", plain) == ("working.edges", ("no-prewarp",), "page 3")
    assert departure("manual-epsilon", squared) == (
        "working.epsilon",
        ("manual-epsilon",),
        "page 4",
    )
    slipped = working(task, slip=1.1)
    assert departure("order-rounded-down", slipped) == ("working.edges", (), "page 3")
    assert departure("order-rounded-down", squared) is None
    assert departure("order-rounded-down", (Step("edges", numbers([77, 5e6])),)) is None


def test_working_does_not_fail_a_right_answer():
    task = TABLE.task(2)
    result = graded(2, working=working(task, slip=1.1), **direct(scipy_answers.iir(task)))
    assert result.correct and result.working[0].status == "review"


RIGHT = numbers(scipy_answers.fir(TABLE.task(2)))
MISTAKEN = numbers(scipy_answers.fir(TABLE.task(2), window="hamming"))
STRANGE = numbers([0.31, 0.52, 0.31])
PICTURE = Doubt("fir", "a picture", "page 2")


@pytest.mark.parametrize(
    "found, status",
    [
        ({}, "review"),
        ({"order": 4}, "incomplete"),
        ({"order": 4, "doubts": (PICTURE,)}, "review"),
        ({"fir_b": RIGHT, "doubts": (PICTURE,)}, "incomplete"),
        ({"fir_b": RIGHT, "doubts": (Doubt("", "a scan"),)}, "review"),
        ({"fir_b": RIGHT, "uncertain": {"fir.b": "a lost sign"}}, "incomplete"),
        ({"fir_b": STRANGE, "uncertain": {"fir.b": "a lost sign"}}, "review"),
        ({"fir_b": STRANGE, "doubts": (PICTURE,)}, "wrong"),
        ({"fir_b": MISTAKEN}, "wrong"),
        ({"fir_b": MISTAKEN, "uncertain": {"fir.b": "a lost sign"}}, "review"),
        ({"order": 11, **direct(scipy_answers.iir(TABLE.task(2)))}, "review"),
    ],
)
def test_only_a_sure_reading_is_wrong(found, status):
    assert graded(2, **found).status == status


def test_items_say_where_they_stand():
    (item,) = graded(2, fir_b=STRANGE, where={"fir.b": "page 8"}).as_data()["items"]
    assert item["where"] == "page 8"
    assert graded(2, doubts=(PICTURE,)).items[0].where == "page 2"

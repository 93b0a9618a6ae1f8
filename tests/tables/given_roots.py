"""The table of a given filter's roots, whose cells are formulas."""

import re

import numpy as np
from calculator import vocabulary
from calculator.evaluate import Evaluator
from calculator.rounded import Rounded
from calculator.tex import expression

from tables import reference
from tables.roots import assert_same_roots


def is_its_table(sheet):
    return sheet.task.is_given and sheet.has(vocabulary.ROOT)


def value_of(text):
    """The first form of a cell, and of a pair the upper root."""
    tex = re.split(r"=|\\approx", text.strip("$"))[0].replace(r"\pm", "+").strip().lstrip("+")
    return Evaluator().side(expression(tex))


def check_roots(sheet):
    texts = sheet.texts(vocabulary.VALUE)
    values = list(map(value_of, texts))
    has_counts = sheet.has(vocabulary.MULTIPLICITY)
    counts = sheet.texts(vocabulary.MULTIPLICITY) if has_counts else [1] * len(texts)
    zeros, poles, _ = reference.digital(sheet.solution)
    for kind, expected in [(vocabulary.ZERO, zeros), (vocabulary.POLE, poles)]:
        printed = []
        for label, text, root, count in zip(sheet.texts(""), texts, values, counts, strict=True):
            mirrored = [Rounded(root.value.conjugate(), root.error)] if r"\pm" in text else []
            printed += [root, *mirrored] * int(count) if re.search(kind, label) else []
        assert_same_roots(printed, expected)
    for root, text in zip(values, sheet.texts(vocabulary.MODULUS), strict=True):
        assert value_of(text).agrees_with(Rounded(abs(root.value), root.error))
    angles = sheet.texts("Кут|Angle") if sheet.has("Кут|Angle") else []
    for root, text in zip(values, angles, strict=False):
        if root.value:
            angle = Rounded(abs(np.angle(root.value)), root.error / abs(root.value))
            assert value_of(text).agrees_with(angle)

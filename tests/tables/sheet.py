"""A printed table, and the comparison of its cells with exact values."""

import math
import re

import numpy as np
from calculator import vocabulary
from calculator.evaluate import cell, cell_value
from calculator.rounded import Rounded

from tables import reference
from tables.reference import loss

NOISE = 1e-9  # the reference's own relative error
NO_GAIN = 1e-9  # a gain below this is a zero of the response, and its decibels mean nothing


class Sheet:
    """A printed table, and which of its columns have been checked."""

    def __init__(self, table, chapter, solution, lang):
        self.table, self.chapter, self.lang = table, chapter, lang
        self.solution, self.task = solution, solution.task
        is_fir = re.search(vocabulary.FIR, table.caption + chapter.heading) or not self.task.iir
        self.key = "fir" if is_fir else "iir"
        self.per_hertz = reference.per_hertz(self.task)
        self.unchecked = set(table.header)

    @property
    def gain(self):
        return reference.magnitude(self.task, self.key)

    def has(self, pattern):
        return self.table.find(pattern) is not None

    def texts(self, pattern):
        index = self.table.find(pattern)
        assert index is not None, f"no column {pattern}"
        self.unchecked.discard(self.table.header[index])
        return [row[index] for row in self.table.rows]

    def heading(self, pattern):
        return self.table.header[self.table.find(pattern)]

    def numbers(self, pattern):
        heading = self.heading(pattern)
        return np.array([cell(heading, text)[0].value.real for text in self.texts(pattern)])

    def hertz(self, pattern):
        return self.numbers(pattern) / self.per_hertz

    def spans(self, pattern):
        """The two ends of each row's band, in hertz."""
        heading, scale = self.heading(pattern), Rounded(self.per_hertz)
        ends = [text.split("…") for text in self.texts(pattern)]
        return [[cell(heading, end)[0] / scale for end in pair] for pair in ends]

    def expect_hertz(self, pattern, values):
        self.expect(pattern, np.multiply(values, self.per_hertz))

    def assert_band(self, text, band, heading=""):
        ends = text.split("…")
        if unit := re.search(r"\s[kMкМ](Hz|Гц)$", text):  # it is that of both ends
            ends[0] += unit[0]
        for end, edge in zip(ends, (band.low, band.high), strict=True):
            if edge == math.inf:
                assert end.startswith("∞")
            else:
                assert_printed(end, edge * self.per_hertz, heading=heading)

    def expect(self, pattern, values, slack=0.0):
        """If the table has this column. None stands for a dash."""
        if self.has(pattern):
            heading = self.heading(pattern)
            slacks = np.broadcast_to(slack, len(self.table.rows))
            for text, value, each in zip(self.texts(pattern), values, slacks, strict=True):
                assert_printed(text, value, each, heading)

    def other(self, pattern):
        """Another table about the same filter."""
        table = next(table for table in self.chapter.tables if table.find(pattern) is not None)
        return Sheet(table, self.chapter, self.solution, self.lang)


def assert_printed(text, value, slack=0.0, heading=""):
    if value is None or value == math.inf:
        assert text == ("—" if value is None else "∞"), heading
        return
    expected = Rounded(complex(value), slack + NOISE * abs(value))
    assert cell(heading, text)[0].agrees_with(expected), f"{heading}: {text} is not {value}"


def assert_loss(text, gain, heading=""):
    if gain > NO_GAIN:
        assert_printed(text, loss(gain), 1e-5, heading)
    else:
        assert text == "∞" or cell_value(text).value.real > loss(NO_GAIN), heading

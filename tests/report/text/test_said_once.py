"""A long number, a paragraph or a row is printed once, and a symbol means one thing."""

import re
from collections import Counter
from itertools import pairwise

import pytest
from helpers import markdown_file, solved

from filtercalc.report.figures.catalogue import figures_of
from filtercalc.report.figures.drawing import Label
from filtercalc.report.language import language

LONG_PARAGRAPH = 200  # letters


@pytest.fixture(scope="module")
def text():
    return markdown_file(6)


def test_a_long_coefficient_stands_only_in_the_answers_that_the_task_asks_for(text):
    """They are H(z), the difference equation and one structure."""
    coefficient = f"{solved(6).iir.direct.a[4]:.12g}".replace(".", ",")
    figures = figures_of(solved(6), language("uk"))
    drawn_in = [
        form
        for form in ("direct", "canonical", "transposed")
        for item in figures[f"iir-{form}"][0].items
        if isinstance(item, Label) and coefficient in item.text
    ]
    assert (text.count(coefficient), drawn_in) == (2, ["direct"])


def test_no_long_paragraph_is_printed_twice(text):
    counts = Counter(line for line in text.splitlines() if len(line) > LONG_PARAGRAPH)
    assert [line for line, count in counts.items() if count > 1] == []


def test_word_lengths_with_equal_results_share_a_row(text):
    rows = [line.split(" | ") for line in text.splitlines() if re.match(r"\| \w+ форма", line)]
    assert rows[0][1] == "8; 12; 16; 24; 32"
    assert all((a[0], a[2:]) != (b[0], b[2:]) for a, b in pairwise(rows))


def test_the_iir_chapter_leaves_the_fir_filters_symbols_alone(text):
    fir, iir = (chapter for chapter in text.split("\n# ") if chapter.startswith(("2 ", "3 ")))
    for symbol in (r"(?<![\w\\])N(?!_a)\b", r"\bA\(f\)", r"\bw(_\{?\w\}?)?\(n"):
        assert re.search(symbol, fir) and not re.search(symbol, iir), symbol


def test_the_tasks_scope_holds_the_program_in_the_course_style_only():
    assert "```python" in markdown_file(1, scope="task")
    assert "```python" not in markdown_file(1, scope="task", style="plain")

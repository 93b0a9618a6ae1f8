"""Every table of the report, as printed, against a calculation that does not use the design."""

import pytest
from calculator import vocabulary
from calculator.pages import chapters_of
from helpers import markdown, solved
from report_cases import CASES, source_of
from tables import design, response, roots, word_length
from tables.sheet import Sheet

# A table is known by a heading that only it has.
CHECKS = {
    r"b_n": design.check_taps,
    r"A_k": design.check_frequency_samples,
    r"^\$f\$": response.check_points,
    r"Вимога|Required": response.check_verdict,
    r"\\delta": response.check_bands,
    r"k_f": response.check_transitions,
    r"c_k": roots.check_sections,
    r"p_k": roots.check_prototype,
    vocabulary.MULTIPLICITY: roots.check_roots,
    r"h\(n\)": design.check_samples,
    r"a\(\\Omega\)": design.check_order_search,
    r"^\$f_0\$": response.check_tunings,
    r"Біти|Bits": word_length.check_word_lengths,
}


def check_for(sheet):
    for pattern, check in CHECKS.items():
        if sheet.has(pattern):
            return check
    if sheet.has(vocabulary.VALUE):
        return (
            design.check_input if sheet.chapter.heading.startswith("1 ") else response.check_general
        )
    pytest.fail(f"no check claims {sheet.table.caption}")


@pytest.mark.parametrize(("name", "lang"), CASES)
def test_every_table_holds_the_right_numbers(name, lang):
    source, checked = source_of(name), []
    for chapter in chapters_of(markdown(source, lang), join_appendices=False):
        for table in chapter.tables:
            sheet = Sheet(table, chapter, solved(source), lang)
            checked.append(check_for(sheet))
            checked[-1](sheet)
            assert not sheet.unchecked, f"{table.caption} has columns that nothing checks"
    assert {design.check_input, response.check_points, response.check_general} <= set(checked)

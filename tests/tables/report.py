"""The entry point: check every table of one report."""

import pytest
from calculator import vocabulary
from calculator.pages import chapters_of

from tables import design, given_roots, response, roots, statement, verdict, word_length
from tables.sheet import Sheet

# A table is known by a heading that only it has.
CHECKS = {
    r"b_n": design.check_taps,
    r"A_k": design.check_frequency_samples,
    r"^\$C\$": design.check_windows,
    r"^\$W\$": design.check_weights,
    r"^\$E\$": response.check_errors,
    response.FREQUENCY: response.check_points,
    r"Отримано|Achieved": response.check_verdict,
    r"\\delta": response.check_bands,
    r"k_f": response.check_transitions,
    r"c_k": roots.check_sections,
    r"p_k": roots.check_prototype,
    vocabulary.ROOT: roots.check_roots,
    r"h[(\[]n": design.check_samples,
    r"^1$": design.check_given_samples,
    r"a\(\\(Omega|lambda)\)": design.check_order_search,
    rf"^\${response.LETTER}_0\$": response.check_tunings,
    r"Біти|Bits": word_length.check_word_lengths,
}


def check_for(sheet):
    if given_roots.is_its_table(sheet):
        return given_roots.check_roots
    if sheet.has("^(Смуга|Band)$") and sheet.has("Отримано|Achieved"):
        return verdict.check_bands
    for pattern, check in CHECKS.items():
        if sheet.has(pattern):
            return check
    if sheet.has(vocabulary.VALUE):
        return statement.check_input if sheet.chapter.is_task else response.check_general
    pytest.fail(f"no check claims {sheet.table.caption}")


def check_tables(text, solution, lang):
    """Returns the checks that were made."""
    checked = set()
    for chapter in chapters_of(text, join_appendices=False):
        for table in chapter.tables:
            sheet = Sheet(table, chapter, solution, lang)
            check = check_for(sheet)
            check(sheet)
            assert not sheet.unchecked, f"{table.caption} has columns that nothing checks"
            checked.add(check)
    return checked

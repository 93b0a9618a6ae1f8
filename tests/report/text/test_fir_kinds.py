"""What the FIR chapter says of each choice and type, in both styles and languages."""

import pytest
from calculator.report import check_report
from fir_cases import CASES
from helpers import markdown


@pytest.mark.parametrize("style, lang", [("plain", "en"), ("course", "uk")])
@pytest.mark.parametrize("name", CASES)
def test_the_derivation_can_be_redone_and_says_what_was_chosen(name, style, lang):
    task, phrase = CASES[name]
    text = markdown(task, lang, style=style)
    check_report(text)
    assert lang != "en" or phrase in text.replace("\u00a0", " ")

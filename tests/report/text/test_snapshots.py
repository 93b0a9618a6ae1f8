"""Three whole reports against copies that were read through.

After a deliberate change, run with UPDATE_SNAPSHOTS=1 and read the difference before committing.
"""

import os
import re

import pytest
from helpers import DATA, markdown_file, write


def steady(text):
    """Without the year, and without the last digits of long numbers, which vary by platform."""
    text = re.sub(r"(Київ|Kyiv) — \d{4}", r"\1 — YEAR", text)
    return re.sub(r"(\d[.,]\d{8})\d+", r"\1…", text)


@pytest.mark.parametrize("number, lang", [(3, "uk"), (17, "en"), (22, "uk")])
def test_the_report_is_as_reviewed(number, lang):
    path = DATA / "snapshots" / f"variant-{number:02}-{lang}.md"
    text = steady(markdown_file(number, lang))
    if os.environ.get("UPDATE_SNAPSHOTS"):
        write(path, text)
    assert text.splitlines() == path.read_text(encoding="utf-8").splitlines()

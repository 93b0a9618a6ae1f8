"""An FIR filter fails only a task that sets it levels."""

import re
from dataclasses import replace

import pytest
from helpers import markdown

from filtercalc.reading.tables.tasks import variant

FAILS = {
    "uk": "не задовольняє|закороткий для",
    "en": "does not meet|too short for|misses the requirements",
}
BORROWS = {"uk": "запозич", "en": "borrow"}


@pytest.mark.parametrize("lang", ["uk", "en"])
@pytest.mark.parametrize("style", ["course", "plain"])
def test_only_an_own_task_is_failed(lang, style):
    course = markdown(6, lang, "task", style)
    assert BORROWS[lang] in course and not re.search(FAILS[lang], course)
    own = markdown(replace(variant(6), as_=34.0), lang, "task", style)
    assert BORROWS[lang] not in own and re.search(FAILS[lang], own)


def test_the_task_the_fir_chapter_and_the_conclusions_say_so():
    text = markdown(6, "en")
    assert not re.search(FAILS["en"], text)
    chapters = {chapter.split()[0]: chapter for chapter in text.split("\n# ") if chapter.strip()}
    says_so = [name for name in ("1", "2", "3", "CONCLUSIONS") if "borrow" in chapters[name]]
    assert says_so == ["1", "2", "CONCLUSIONS"]

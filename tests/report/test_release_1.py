"""Overrides that were written for the first release go on working."""

import shutil

import pytest
from helpers import solved, write

from filtercalc import FiltercalcError, write_report
from filtercalc.first_release import RELEASE_1, with_templates
from filtercalc.report.text import render

FILES = sorted(path.relative_to(RELEASE_1).as_posix() for path in RELEASE_1.rglob("*.*"))
RELEASED_EXAMPLES = [
    "backward-difference",
    "chebyshev2-bandstop-5mhz",
    "elliptic-bandpass",
    "elliptic-bandstop",
    "elliptic-highpass",
    "elliptic-lowpass",
    "equiripple",
    "frequency-sampling",
    "impulse-invariance",
    "lanczos-bandpass",
    "lanczos-bandstop",
    "lanczos-highpass",
    "lanczos-lowpass",
    "matched-z",
    "own-analog",
    "pole-zero",
    "tabulated-sections",
    "tunable",
]
# The task that uses a file, by a word in the file's name.
USERS = {"equiripple": "equiripple", "sampling": "frequency-sampling", "tun": "tunable"}
USERS |= {"methods": "tunable", "invariance": "own-analog", "matched": "matched-z"}
USERS |= {"pole-zero": "pole-zero", "elliptic": "elliptic-lowpass", "chebyshev1": 2}
USERS |= {"cutoff": "tabulated-sections", "sections": "tabulated-sections", "butterworth": 1}


@pytest.fixture(autouse=True)
def no_pictures(monkeypatch):
    monkeypatch.setattr("filtercalc.report.build.picture_of", lambda *_: b"")


def report(name, folder, lang="uk"):
    write_report(solved(name), folder / "out", ["md"], lang, folder / "mine")
    return (folder / "out" / "report.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", [1, 7, 12, *RELEASED_EXAMPLES])
@pytest.mark.slow
def test_the_whole_set_gives_its_own_report(name, tmp_path):
    shutil.copytree(RELEASE_1, tmp_path / "mine")
    assert "# ДОДАТОК" in report(name, tmp_path)


@pytest.mark.parametrize("file", [file for file in FILES if not file.startswith("en/")])
@pytest.mark.slow
def test_each_file_alone(file, tmp_path):
    write(tmp_path / "mine" / file, (RELEASE_1 / file).read_text(encoding="utf-8"))
    name = next((user for word, user in USERS.items() if word in file), 3)
    assert "# ВИСНОВКИ" in report(name, tmp_path)


def test_retired_words_still_show_and_a_note_says_why(tmp_path, caplog):
    write(tmp_path / "mine" / "uk" / "words.yaml", "remarks:\n  blackman: Моя примітка.")
    assert "Моя примітка." in report(12, tmp_path)
    assert "'remarks.blackman' is no longer used" in caplog.text


def test_an_override_that_fits_gets_the_current_report(tmp_path, caplog):
    write(tmp_path / "mine" / "uk" / "words.yaml", "task:\n  heading: Умова")
    text = report(12, tmp_path)
    assert "УМОВА" in text and "Прообраз" in text and not caplog.text


def test_a_translation_shows_newer_words_in_english(tmp_path):
    shutil.copytree(RELEASE_1 / "en", tmp_path / "mine" / "de")
    assert "# CONCLUSIONS" in report(12, tmp_path, "de")


def test_an_override_that_includes_a_part_does_not_lose_its_text(tmp_path, caplog):
    write(tmp_path / "mine" / "report" / "report.md.j2", "{% include 'report/conclusions.md.j2' %}")
    with_templates(tmp_path / "mine", "uk", lambda templates: templates)
    assert "including report/conclusions.md.j2 is no longer used" in caplog.text


def test_attributes_that_have_moved_are_read_where_they_were(tmp_path):
    names = "iir.working.analog_digits.expanded", "iir.design.analog.mask.choice.integrals[0]"
    write(tmp_path / "mine/report/title.md.j2", "".join(f"{{{{ {n} }}}}\n" for n in names))
    iir = solved("elliptic-lowpass").iir
    digits, integral = report("elliptic-lowpass", tmp_path, "en").split()[:2]
    assert int(digits) == iir.working.analog.analog_digits.expanded
    assert float(integral.replace("\\", "")) == pytest.approx(
        iir.design.analog.mask.choice.steps["integrals"][0], 1e-5
    )


def test_a_missing_shipped_part_does_not_blame_an_option_that_was_not_given(tmp_path, monkeypatch):
    monkeypatch.setitem(render._ROOTS, "course", "report/absent.md.j2")
    with pytest.raises(FiltercalcError, match=r"installed templates.*absent") as caught:
        write_report(solved(3), tmp_path, ["md"])
    assert "--templates" not in str(caught.value)

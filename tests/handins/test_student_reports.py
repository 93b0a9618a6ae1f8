"""Reports built from SciPy's and Octave's numbers, graded by `check` as DOCX, PDF and ODT."""

import os
import shutil
from functools import cache

import pytest
from handins import student_corpus as corpus
from handins.checked import assert_wholly_right, faults, grades_by_file
from handins.student_corpus import MISTAKEN, OCTAVE, RIGHT, SCAN, UNREAD

pytestmark = pytest.mark.slow

# An ODT gives the finder the text that its DOCX does, so one of each structure is enough.
AS_ODT = ("equation", "product", "table", "octave-short", "soft", "times", "pic", "math", "scan")
STEPS = {"edges", "epsilon", "order-estimate", "poles"}


def each(cases):
    pairs = [
        pytest.param(case, suffix, id=f"{case.name}.{suffix}")
        for case in cases
        for suffix in ("docx", "pdf", "odt")
        if suffix != "odt" or case.name.startswith(AS_ODT)
    ]
    return pytest.mark.parametrize("case, suffix", pairs)


def program(name):
    path = shutil.which(name)
    if not path:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
    return path


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    """The grade of a case in a format. Each format is built and checked once, as one class."""
    root = tmp_path_factory.mktemp("reports")
    octave = shutil.which("octave-cli")
    cases = RIGHT + UNREAD + MISTAKEN + (OCTAVE if octave else [])
    paths = corpus.build(cases, root / "docx", octave)

    @cache
    def grades(suffix):
        folder = root / suffix
        sources = [*paths, corpus.build_scan(root / "docx", "docx")]
        if suffix == "odt":
            sources = [path for path in sources if path.name.startswith(AS_ODT)]
        if suffix != "docx":
            corpus.convert(program("soffice"), sources, suffix, folder, root / "profile")
        if suffix == "pdf":
            corpus.build_scan(folder, "pdf")
            corpus.dashes_to_soft_hyphens(folder / "en-dashes.pdf", folder / "remapped.pdf")
        return grades_by_file(folder)

    def grade(case, suffix, name=None):
        if case in OCTAVE:
            program("octave-cli")
        result = grades(suffix)[f"{name or case.name}.{suffix}"]
        assert result["variant"] == case.variant
        assert result["student"] == case.student or case is SCAN
        return result

    return grade


@each(RIGHT + OCTAVE)
def test_a_right_report_is_correct(graded, case, suffix):
    grade = graded(case, suffix)
    # LibreOffice draws no soft hyphen, so that PDF has lost every minus sign.
    has_lost_signs = "review" in case.statuses or (case.name, suffix) == ("soft-hyphens", "pdf")
    if has_lost_signs and grade["status"] == "review":
        assert all(item["where"] for item in grade["items"])
        return
    assert_wholly_right(grade)
    assert {step["item"] for step in grade["working"]} == {f"working.{step}" for step in STEPS}
    if case.analog:
        assert "iir.analog" in {item["item"] for item in grade["items"]}


def test_minus_signs_that_a_pdf_maps_to_soft_hyphens(graded):
    (case,) = (case for case in RIGHT if case.name == "en-dashes")
    assert_wholly_right(graded(case, "pdf", "remapped"))


@each(MISTAKEN)
def test_a_mistake_is_named(graded, case, suffix):
    grade = graded(case, suffix)
    assert grade["status"] == "wrong" and case.mistake in grade["mistakes"], faults(grade)
    assert ("other-variant" in grade["mistakes"]) == (case.mistake == "other-variant")
    assert all(item["where"] for item in grade["items"])
    assert grade["first_departure"] == (case.departs and f"working.{case.departs}"), faults(grade)


@each([*UNREAD, SCAN])
def test_what_cannot_be_read_is_left_to_a_person_with_its_place(graded, case, suffix):
    grade = graded(case, suffix)
    assert grade["status"] == "review" and grade["mistakes"] == [], faults(grade)
    places = [item.get("where") for item in grade["items"] if item["status"] == "review"]
    assert places and all(places)

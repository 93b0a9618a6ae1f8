"""Our own reports, handed in as they are, are correct."""

import io

import pytest
from handins.checked import assert_wholly_right, grades_by_file
from helpers import VARIANTS, solved
from PIL import Image

from filtercalc import write_report
from filtercalc.report import build

pytestmark = pytest.mark.slow


@pytest.fixture
def blank_figures(monkeypatch):
    """Painting takes most of a report's time, and no picture is read."""
    stream = io.BytesIO()
    Image.new("RGB", (160, 90), "white").save(stream, "png")
    monkeypatch.setattr(build, "picture_of", lambda sheet, words: stream.getvalue())


@pytest.mark.parametrize("number", VARIANTS)
def test_our_report_is_correct(blank_figures, tmp_path, number):
    # One format a variant, for time. Each half of the table has every type, window and prototype.
    suffix = "docx" if number <= len(VARIANTS) // 2 else "pdf"
    write_report(solved(number), tmp_path, (suffix,), lang="uk" if number % 5 else "en")
    (grade,) = grades_by_file(tmp_path / f"report.{suffix}").values()
    assert grade["variant"] == number
    assert_wholly_right(grade)

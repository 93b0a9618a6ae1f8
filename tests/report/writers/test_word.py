"""What a student who goes on editing the DOCX relies on."""

import io
import re
import subprocess
from copy import deepcopy
from datetime import UTC, datetime, timedelta
from functools import cache

import docx
import pdfplumber
import pytest
from docx.oxml.ns import qn
from PIL import Image

from filtercalc.report.language import Language
from filtercalc.report.text.document import parse
from filtercalc.report.writers.docx import finish, to_draft, write_docx
from filtercalc.templating.overrides import Templates

LONG_SUM = " + ".join(f"0.{'7' * digits}x" for digits in range(30, 50, 2))  # a line each
SOURCE = rf"""
{{plain-title}} A filter
{{section}} One
{{figure:a}} First
{{section}} Two
See [[a]], [[b]], [[c]], [[d]] and [[e]].
{{figure:b}} Second
$$y = \text{{tg }} 0.5 \label{{c}}$$
{{table:d}} Third
| Head |
| In [[b]] |
{{appendix}} More
{{figure:e}} Fourth
$$y = {LONG_SUM}$$
"""
SHEETS = {"a": ["p"], "b": ["p", "p"], "e": ["p"]}
CITED = {"course": ["1.1", "2.1", "2.1", "2.1", "A.1"], "plain": ["1", "2", "1", "1", "3"]}


@cache
def written(style):
    words, picture = Language("en", Templates(), style), io.BytesIO()
    Image.new("L", (100, 2)).save(picture, "png")
    blocks = parse(SOURCE, words, SHEETS)
    document = finish(to_draft(blocks, words), blocks, {"p": picture.getvalue()}, words, "Ї" * 300)
    return write_docx(document, blocks, [])


def opened(style="course"):
    return docx.Document(io.BytesIO(written(style)))


def fields(body, name):
    """The code and the run of the stored value of each such field that is shown."""
    codes = body.xpath(f".//w:r[not(w:rPr/w:vanish)]/w:instrText[starts-with(., ' {name} ')]")
    return [(code.text.split(), code.getparent().getnext().getnext()) for code in codes]


def bookmarked(body, name):
    (start,) = body.xpath(f".//w:bookmarkStart[@w:name='{name}']")
    text = ""
    for run in start.itersiblings():
        if run.tag == qn("w:bookmarkEnd"):
            return text
        text += run.text
    raise AssertionError(f"{name} has no end")


@pytest.mark.parametrize("style", CITED)
def test_numbers_and_references_are_fields_with_their_values(style):
    body = opened(style).element.body
    counters, references = fields(body, "SEQ"), fields(body, "REF")
    assert [code[1] for code, _ in counters] == ["Figure", "Figure", "Equation", "Table", "Figure"]
    assert all((code[-2:] == [r"\s", "1"]) == (style == "course") for code, _ in counters)
    second = CITED[style][1]  # cited again by its second sheet and in the table
    assert [value.text for _, value in references] == [*CITED[style], second, second]
    assert all(bookmarked(body, code[1]) == value.text for code, value in references)
    assert len({code[1] for code, _ in references}) == len(counters)


def test_the_file_has_a_title_an_author_and_dates():
    properties = opened().core_properties
    assert (properties.title, properties.author) == ("A filter", "Ї" * 255)
    for date in (properties.created, properties.modified):
        assert abs(datetime.now(UTC) - date.replace(tzinfo=UTC)) < timedelta(days=1)


def test_text_in_equations_has_the_math_font_and_keeps_its_spaces():
    body = opened().element.body
    in_math_font = "//m:r[*[2]/w:rFonts/@w:ascii='Cambria Math']/m:t/text()"
    assert "0.5" in body.xpath(in_math_font)
    assert body.xpath(in_math_font) == body.xpath("//m:r[m:rPr/m:nor]/m:t/text()")
    assert "tg " in body.xpath("//m:t[@xml:space='preserve']/text()")


@pytest.mark.slow
def test_an_office_renumbers_after_an_insertion_and_centres_a_split_formula(tmp_path, tool):
    document = opened()
    caption = next(p._p for p in document.paragraphs if p.text.endswith("Second"))
    inserted = deepcopy(caption)
    for bookmark in inserted.xpath("w:bookmarkStart | w:bookmarkEnd"):
        inserted.remove(bookmark)
    caption.addprevious(inserted)
    document.save(tmp_path / "edited.docx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [tool("soffice"), profile, "--headless", "--convert-to", "pdf", "edited.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    with pdfplumber.open(tmp_path / "edited.pdf") as pdf:
        text = " ".join(" ".join(page.extract_text() for page in pdf.pages).split())
        lines = [line for line in pdf.pages[-1].extract_text_lines() if "777" in line["text"]]
    assert "¿" not in text
    assert re.findall(r"Figure (\S+) —", text) == ["1.1", "2.1", "2.2", "A.1"]
    assert "See 1.1, 2.2, (2.1), 2.1 and A.1." in text
    centres = [(line["x0"] + line["x1"]) / 2 for line in lines]
    assert len(centres) > 6 and max(centres) - min(centres) < 6  # points

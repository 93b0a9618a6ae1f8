"""The pages of the PDF, and of the DOCX as LibreOffice sets them."""

import io
import re
import subprocess
import zipfile
from collections import Counter

import docx
import pdfplumber
import pytest
from helpers import ORDER_24, solved, write
from lxml import etree
from pytest import approx

from filtercalc import write_report
from filtercalc.errors import InputError
from filtercalc.report.language import language
from filtercalc.report.text.document import parse
from filtercalc.report.text.endings import with_endings
from filtercalc.report.text.layout import COURSE
from filtercalc.report.writers.pdf import to_typst, write_pdf
from filtercalc.task.model import FirSpec, IirSpec, Task
from filtercalc.task.units import Units
from filtercalc.templating.overrides import Templates

MM = 72 / 25.4
HARD = {
    "variant 10": (10, "uk"),
    "variant 17": (17, "en"),
    "elliptic band-stop of order 24": (ORDER_24, "uk"),
    "500 taps": (
        Task("lowpass", 8000, (1000,), (1100,), 0.1, 70, fir=FirSpec("kaiser", 500)),
        "uk",
    ),
    "repeated poles": ("own-analog", "uk"),
    "tunable": ("tunable", "en"),
}


TEXT_BOTTOM, TEXT_HEIGHT = 277 * MM, 257 * MM


def starts_with_a_figure(page):
    text_top = min(char["top"] for char in page.chars if char["bottom"] > 20 * MM)
    return any(image["top"] < text_top for image in page.images)


def nearly_empty_pages(pdf):
    """Those that go on with a chapter for under a sixth of their height."""

    def is_nearly_empty(page):
        marks = [mark for mark in page.chars + page.images if mark["bottom"] > 20 * MM]
        starts_a_chapter = "Bold" in min(marks, key=lambda mark: mark["top"]).get("fontname", "")
        filled = max(mark["bottom"] for mark in marks) - 20 * MM
        return filled < TEXT_HEIGHT / 6 and not starts_a_chapter

    return [page.page_number for page in pdf.pages if is_nearly_empty(page)]


def check_pages(path, largest_gap=1 / 3, sides=(25, 200)):
    """`largest_gap` is the share of a page's text that may stay empty before a figure.

    `sides` are the left and the right limit of its marks, in mm.
    """
    with pdfplumber.open(path) as pdf:
        texts = [page.extract_text() for page in pdf.pages]
        for page, text, following in zip(pdf.pages, texts, [*pdf.pages[1:], None], strict=True):
            where = f"{path}, page {page.page_number}"
            marks = (
                [c for c in page.chars if c["text"].strip()] + page.images + page.lines + page.rects
            )
            body = [mark for mark in marks if mark["bottom"] > 20 * MM]
            assert (page.width, page.height) == approx((210 * MM, 297 * MM), abs=1)
            assert min(mark["x0"] for mark in body) >= (sides[0] - 0.5) * MM, where
            assert max(mark["x1"] for mark in body) <= (sides[1] + 0.5) * MM, where
            assert max(mark["bottom"] for mark in body) <= 278 * MM, where
            number = "".join(c["text"] for c in page.chars if c["bottom"] <= 20 * MM).strip()
            assert number == (str(page.page_number) if page.page_number > 1 else ""), where
            assert "¿" not in text, where
            if not any("Mono" in c["fontname"] or "Courier" in c["fontname"] for c in page.chars):
                assert not re.findall(r"\\[a-z]+|\$|\[\[|\{[a-z:-]+\}|:::|#\w|\^", text), where
            assert all(image["srcsize"][0] / (image["width"] / 72) >= 200 for image in page.images)
            if following and starts_with_a_figure(following):
                gap = TEXT_BOTTOM - max(mark["bottom"] for mark in body)
                assert gap < largest_gap * TEXT_HEIGHT, where
    return "\n".join(texts)


def check_figures_follow_their_citations(text):
    captions = list(re.finditer(r"^(?:Рисунок|Figure)\s(\w)\.(\d+)\s—", text, re.MULTILINE))
    numbers = [(caption[1], int(caption[2])) for caption in captions]
    assert len(numbers) > 5
    for caption, (chapter, count), before in zip(captions, numbers, [None, *numbers], strict=False):
        assert count == 1 or before == (chapter, count - 1), caption[0]
        cited = rf"(?i:рисун\w+|figures?)\s(\w\.\d+\D{{1,5}})*{chapter}\.{count}\b"
        assert re.search(cited, text[: caption.start()]), caption[0]


def set_in_office(folder, tool):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    options = ["--headless", "--convert-to", "pdf", "--outdir", folder / "office"]
    command = [tool("soffice"), profile, *options, folder / "report.docx"]
    subprocess.run(command, check=True, capture_output=True)


@pytest.mark.parametrize("name", HARD)
@pytest.mark.slow
def test_hard_reports_keep_the_page_rules(tmp_path, tool, name):
    source, lang = HARD[name]
    write_report(solved(source), tmp_path, lang=lang)
    set_in_office(tmp_path, tool)
    # Above order 12 diagrams are tall, and only the PDF can float them past the text.
    office_gap = 1 / 2 if source is ORDER_24 else 1 / 3
    for path, gap in (("report.pdf", 1 / 3), ("office/report.pdf", office_gap)):
        text = check_pages(tmp_path / path, gap)
        check_figures_follow_their_citations(text)
        with pdfplumber.open(tmp_path / path) as pdf:
            assert nearly_empty_pages(pdf) == [], path
        assert re.search(r"^1\. (Кравченко|Kravchenko)", text, re.MULTILINE)


@pytest.fixture(scope="module")
def plain_folder(tmp_path_factory):
    folder, units = tmp_path_factory.mktemp("plain"), Units("pi", "none")
    task = Task("lowpass", 1, (0.1,), (0.15,), 1, 15, iir=IirSpec("butterworth"), units=units)
    write_report(solved(task), folder, lang="en")
    return folder


def check_plain_pages(path):
    text = check_pages(path, sides=(14.5, 195.5))  # the answer's frame stands in the margins
    assert not re.search("(?i)contents|university|manual", text)
    with pdfplumber.open(path) as pdf:
        assert 2 <= len(pdf.pages) <= 5
        first = pdf.pages[0]
        assert Counter(round(char["size"]) for char in first.chars).most_common(1)[0][0] == 11
        (answer, *_) = first.search("Answer")
        frame = [edge for edge in first.vertical_edges if edge["x0"] < 16 * MM]
        assert any(edge["top"] < answer["top"] < edge["bottom"] for edge in frame)


def test_a_plain_pdf_is_short_and_boxes_its_answer(plain_folder):
    check_plain_pages(plain_folder / "report.pdf")


@pytest.mark.slow
def test_a_plain_docx_is_short_and_boxes_its_answer(plain_folder, tool):
    set_in_office(plain_folder, tool)
    check_plain_pages(plain_folder / "office" / "report.pdf")


def test_a_plain_docx_has_small_type_and_sections_that_run_on(plain_folder):
    document = docx.Document(plain_folder / "report.docx")
    normal, body = document.styles["Normal"], document.element.body
    assert (normal.font.size.pt, normal.paragraph_format.line_spacing) == (11, 1)
    assert not document.styles["Heading 1"].paragraph_format.page_break_before
    used = set(body.xpath("//w:pStyle/@w:val | //w:rStyle/@w:val | //w:tblStyle/@w:val"))
    assert {"PlainTitle", "Answer"} <= used <= {style.style_id for style in document.styles}
    assert body.xpath("w:tbl[.//w:pStyle/@w:val='Answer']//m:oMathPara")
    assert body.xpath("w:p[w:pPr/w:pStyle/@w:val='Caption']//w:drawing")


def test_a_huge_table_is_ruled_every_ten_rows_and_keeps_each_row_whole():
    rows = [[str(n), f"−{n}.5·10⁻⁷", f"0.{n}" if n < 502 else "—"] for n in range(503)]
    table = "".join(f"| {' | '.join(row)} |\n" for row in [["n", "b", "c"], *rows])
    words = language("en")
    blocks = parse(f"See [[taps]].\n{{table:taps}} Taps\n{table}", words, {})
    with pdfplumber.open(io.BytesIO(write_pdf(to_typst(blocks), {}, words).pdf)) as pdf:
        lines = [line.split() for page in pdf.pages for line in page.extract_text().splitlines()]
        rules = sum(line["height"] == 0 for page in pdf.pages for line in page.lines)
    assert [line for line in lines if len(line) == 3 and line[0].isdigit()] == rows
    assert 50 < rules < 120


def test_overrides_of_the_page_need_not_know_the_answers_box(tmp_path):
    """As those written for the first release do not."""
    write(tmp_path / "page/page.typ", "#let report-text(_, body) = [Own #body]\n")
    words = language("en", Templates(tmp_path))
    blocks = parse("{plain-title} Title\n{answer} Answer\nrules\n{end-answer}", words, {})
    with pdfplumber.open(io.BytesIO(write_pdf(to_typst(blocks), {}, words).pdf)) as pdf:
        assert pdf.pages[0].extract_text().split() == ["Title", "Answer", "Own", "rules"]


@pytest.mark.parametrize(
    "text", ["{answer} A", "{end-answer}", "{answer} A\n{section} B\n{end-answer}"]
)
def test_a_box_that_is_not_closed_in_time_is_refused(text):
    with pytest.raises(InputError, match="close each"):
        parse(text, language("en"), {})


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    write_report(solved(12), folder)
    return folder


def test_a_full_report_has_about_40_pages_and_none_is_nearly_empty(folder):
    with pdfplumber.open(folder / "report.pdf") as pdf:
        assert len(pdf.pages) <= 42
        assert nearly_empty_pages(pdf) == []


@pytest.mark.parametrize(
    ("line", "frame", "counts"),
    [("A line.\n", "{}", range(27, 33)), ("x = 1\n", "```python\n{}```\n", range(66, 74))],
)
def test_a_chapter_that_just_overflows_takes_more_lines_to_its_last_page(line, frame, counts):
    words = language("en")
    source = "".join("{section} Title\n" + frame.format(line * count) for count in counts)
    blocks = with_endings(parse(source, words, {}), COURSE)
    with pdfplumber.open(io.BytesIO(write_pdf(to_typst(blocks), {}, words).pdf)) as pdf:
        assert len(counts) < len(pdf.pages) < 2 * len(counts)
        assert nearly_empty_pages(pdf) == []
        assert sum(page.extract_text().count(line.strip()) for page in pdf.pages) == sum(counts)


def test_word_keeps_a_chapters_last_paragraphs_together(folder):
    paragraphs = docx.Document(folder / "report.docx").paragraphs
    end = [paragraph.text for paragraph in paragraphs].index("ПЕРЕЛІК ДЖЕРЕЛ ПОСИЛАННЯ")
    before, last = (p.paragraph_format for p in paragraphs[end - 2 : end])
    assert before.keep_with_next and before.keep_together and last.keep_together
    assert not last.keep_with_next


def test_contents_give_the_pages_of_the_headings(folder):
    with pdfplumber.open(folder / "report.pdf") as pdf:
        pages = [page.extract_text() for page in pdf.pages]
    entries = [
        p.text.split("\t")
        for p in docx.Document(folder / "report.docx").paragraphs
        if p.style.name.startswith("toc")
    ]
    assert len(entries) > 20
    for heading, page in entries:
        assert heading in pages[int(page) - 1].replace("\n", " ")
        assert re.search(rf"{re.escape(heading)}[ .]+{page}\b", pages[1])


def test_docx_has_real_styles_fields_and_equations(folder):
    document = docx.Document(folder / "report.docx")
    section, normal, body = document.sections[0], document.styles["Normal"], document.element.body
    margins = section.left_margin, section.right_margin, section.top_margin, section.bottom_margin
    assert [round(margin.mm) for margin in margins] == [25, 10, 20, 20]
    assert (normal.font.name, normal.font.size.pt, normal.paragraph_format.line_spacing) == (
        "Times New Roman",
        14,
        1.5,
    )
    assert document.styles["Body Text"].paragraph_format.first_line_indent.cm == approx(
        1.25, abs=0.01
    )
    used = set(body.xpath("//w:pStyle/@w:val | //w:rStyle/@w:val | //w:tblStyle/@w:val"))
    assert (
        {"Heading1", "Heading2", "Caption", "TOC1"} <= used <= {s.style_id for s in document.styles}
    )
    assert len(body.xpath("//m:oMathPara")) > 50
    assert any(code.startswith(" TOC") for code in body.xpath("//w:instrText/text()"))


# The order of children in ECMA-376, for the elements that we write or change.
SCHEMA_ORDER = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore widowControl tabs spacing ind jc outlineLvl",
    "rPr": "lit nor scr sty rStyle rFonts b bCs i iCs noProof vanish color sz szCs vertAlign lang",
    "tblPr": "tblStyle tblW jc tblInd tblBorders tblLayout tblCellMar tblLook",
    "tbl": "tblPr tblGrid tr",
    "tr": "trPr tc",
    "tcPr": "tcW vAlign",
    "sectPr": "headerReference pgSz pgMar titlePg",
    "style": "name basedOn next qFormat pPr rPr tblPr",
    "settings": "updateFields compat mathPr",
    "dPr": "begChr sepChr endChr grow",
    "naryPr": "chr limLoc grow subHide supHide",
    "mcPr": "count mcJc",
}


@pytest.mark.parametrize("fixture", ["folder", "plain_folder"])
def test_docx_follows_the_schemas_order(request, fixture):
    folder = request.getfixturevalue(fixture)
    with zipfile.ZipFile(folder / "report.docx") as archive:
        roots = [
            etree.fromstring(archive.read(f"word/{part}.xml"))
            for part in ("document", "styles", "settings")
        ]
    for element in (element for root in roots for element in root.iter(etree.Element)):
        name, children = (
            etree.QName(element).localname,
            [etree.QName(child).localname for child in element],
        )
        if name == "tc":  # paragraphs and tables mix, but Word needs a paragraph last
            assert (children[0], children[-1]) == ("tcPr", "p")
        elif name in SCHEMA_ORDER:
            assert children == sorted(children, key=SCHEMA_ORDER[name].split().index), name
        assert "pPr" not in children[1:] or name == "style"
        assert not {"nor", "sty"} <= set(children)


def test_no_gap_opens_around_a_number_in_the_pdf(folder):
    with pdfplumber.open(folder / "report.pdf") as pdf:
        text = "\n".join(page.extract_text(x_tolerance=2) for page in pdf.pages[4:-3])
    assert not re.findall(r"\d,\d+ [.,](?:\s|$)", text)

"""Hand-ins and tables get the same text from a file: what its page shows."""

import io
import subprocess
import sys
import zipfile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from filtercalc.documents.cells import Merged
from filtercalc.documents.content import Kind
from filtercalc.documents.read import read_content
from filtercalc.errors import InputError
from filtercalc.reading.tables.grid import candidate_grids
from filtercalc.reading.tables.tasks import load_table

TRANSITIONAL = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
STRICT = "http://purl.oclc.org/ooxml/wordprocessingml/main"
ODF = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in zip("oxtsd", ["office", "text", "table", "style", "drawing"], strict=True)
)


def package(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return data.getvalue()


def link(kind, target):
    return (
        f'<Relationships><Relationship Id="1" Type="x/{kind}" Target="{target}"/></Relationships>'
    )


def docx(body, styles="", namespace=TRANSITIONAL):
    """No part has its usual name, so each must be found by its relationship."""
    names = f'xmlns="{namespace}" xmlns:m="urn:m" xmlns:new="urn:new"'
    return package(
        {
            "_rels/.rels": link("officeDocument", "/word/Document2.xml"),
            "word/_rels/document2.xml.rels": link("styles", "styles2.xml"),
            "word/document2.xml": f"<document {names}><body>{body}</body></document>",
            "word/styles2.xml": f"<styles {names}>{styles}</styles>",
        }
    )


def odf(body, styles="", kind="text"):
    body = f"<o:body><o:{kind}>{body}</o:{kind}></o:body>"
    content = f"<o:document-content {ODF}>{body}</o:document-content>"
    common = f"<o:document-styles {ODF}><o:styles>{styles}</o:styles></o:document-styles>"
    return package({"content.xml": content, "styles.xml": common})


def run(text, properties=""):
    return f"<r><rPr>{properties}</rPr><t>{text}</t></r>"


def cell(content, properties=""):
    return f"<tc><tcPr>{properties}</tcPr><p>{content}</p></tc>"


def word_table(content, styles=""):
    row = f"<tr>{cell(run('N'))}{cell(content)}</tr>"
    return docx(f'<tbl><tblPr><tblStyle val="T"/></tblPr>{row}</tbl>', styles)


def style(key, properties="", parent=""):
    return f'<style styleId="{key}"><basedOn val="{parent}"/><rPr>{properties}</rPr></style>'


def field(code, result=None):
    begin, separate, end = (
        f'<r><fldChar fldCharType="{step}"/></r>' for step in ("begin", "separate", "end")
    )
    codes = "".join(p if "<" in p else f"<r><instrText>{p}</instrText></r>" for p in code)
    return begin + codes + ("" if result is None else separate + run(result)) + end


@pytest.fixture
def rows(tmp_path):
    def read(data):
        (tmp_path / "table").write_bytes(data)
        return [cells for grid in candidate_grids(tmp_path / "table") for _, cells in grid.rows]

    return read


def assert_both_read(data, rows, expected):
    assert rows(data) == [["N", expected]]
    assert [p.cells for p in read_content("report", data).passages] == [("N", expected)]


ELEVEN, STYLED_NINE = run("11"), run("9", '<rStyle val="C"/>')
IN_STYLE = '<pPr><pStyle val="P"/></pPr>'


@pytest.mark.parametrize("hiding", ["vanish", "strike", "dstrike"])
def test_words_styles_hide_and_strike_out(hiding, rows):
    on, off = f"<{hiding}/>", f'<{hiding} val="0"/>'
    kept = run("11", off)
    defaults = f"<docDefaults><rPrDefault><rPr>{on}</rPr></rPrDefault></docDefaults>"
    usual = f'<style type="paragraph" default="1" styleId="U"><rPr>{on}</rPr></style>'
    for content, styles in [
        (run("9", on) + ELEVEN, ""),
        (STYLED_NINE + ELEVEN, style("C", parent="B") + style("B", on, parent="C")),
        (IN_STYLE + run("9") + kept, style("P", on)),
        (f"<m:oMath><m:r><m:rPr/><rPr>{on}</rPr><m:t>9</m:t></m:r></m:oMath>" + ELEVEN, ""),
    ]:
        assert_both_read(word_table(content, styles), rows, "11")
    for styles in (style("T", on), defaults, usual):
        assert rows(word_table(run("9") + kept, styles)) == [["", "11"]]
    restored = style("C", off, parent="B") + style("B", on)
    assert_both_read(word_table(STYLED_NINE, restored), rows, "9")
    # Only the double line is no toggle (ECMA-376 Part 1, 17.7.3).
    twice = word_table(IN_STYLE + STYLED_NINE + kept, style("P", on) + style("C", on))
    assert_both_read(twice, rows, "11" if hiding == "dstrike" else "911")


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (f"<del>{run('9')}</del><ins>{ELEVEN}</ins>", "11"),
        (f"<pPr><rPr><del/></rPr></pPr>{run('1')}</p><p>{run('2')}", "12"),
        (f"<sdt><sdtPr><alias>9</alias></sdtPr><sdtContent>{ELEVEN}</sdtContent></sdt>", "11"),
        (field(["IF ", field(["REF a"], "9"), " = 9 11"], "11"), "11"),
        (field(["SYM", r'BOL 45 \f "Symbol"']) + ELEVEN, "−11"),
        (f'<fldSimple instr="REF a">{ELEVEN}</fldSimple>', "11"),
        ('<m:oMath><m:r><sym font="Symbol" char="F02D"/><m:t>1</m:t></m:r></m:oMath>', "−1"),
        ("<m:oMath><m:r><noBreakHyphen/><m:t>1</m:t></m:r></m:oMath>", "-1"),
        (
            f"<m:oMath><m:d><m:dPr><m:ctrlPr><del/></m:ctrlPr></m:dPr><m:e>{ELEVEN}</m:e></m:d></m:oMath>",
            "11",
        ),
        (
            f'<AlternateContent><Choice Requires="new"><new:x>9</new:x></Choice><Fallback>{ELEVEN}'
            "</Fallback></AlternateContent>",
            "11",
        ),
    ],
)
def test_words_changes_controls_fields_and_signs(content, expected, rows):
    assert_both_read(word_table(content), rows, expected)


@pytest.mark.parametrize(
    "content",
    [
        "<new:x>9</new:x>",
        "<r><new:x>9</new:x></r>",
        f"<m:oMath><m:new>{ELEVEN}</m:new></m:oMath>",
        '<r><sym font="Wingdings" char="F02D"/></r>',
        "<r><contentPart/></r>",
        field(["E", r"Q \f(1,2)"]),
        field(["FORMDROPDOWN"]),
    ],
)
def test_what_is_not_understood_is_a_marker_or_spoils_the_value(content, tmp_path):
    assert [m.kind for m in read_content("report", word_table(content)).markers] == [Kind.OBJECT]
    with pytest.raises(InputError, match="size"):
        task_of_size(content + ELEVEN, tmp_path)


def task_of_size(size, folder):
    header = ["variant", "type", "sample_rate", "cutoff", "window", "size"]
    lines = [map(run, header), [*map(run, ["2", "lowpass", "1000", "100", "hann"]), size]]
    table = "".join(f"<tr>{''.join(map(cell, line))}</tr>" for line in lines)
    (folder / "t.docx").write_bytes(docx(f"<tbl>{table}</tbl>"))
    return load_table(folder / "t.docx").task(2)


def test_a_task_table_says_that_it_left_text_out(tmp_path, caplog):
    assert task_of_size(run("9", "<strike/>") + ELEVEN, tmp_path).fir.size == 11
    assert "table 1: hidden or struck-out text is not read" in caplog.text


@pytest.mark.parametrize("namespace", [TRANSITIONAL, STRICT])
def test_rows_and_cells_in_controls_deleted_and_merged(namespace, rows):
    def control(content):
        return f"<sdt><sdtContent>{content}</sdtContent></sdt>"

    wide = '<gridSpan val="2"/>'
    table = (
        f"""<tr>{cell(run("A"), wide + '<vMerge val="restart"/>')}{control(cell(run("1")))}</tr>"""
        f"<tr><trPr><del/></trPr>{cell(run('deleted'))}</tr>"
        + control(f"<tr>{cell(run('covered'), wide + '<vMerge/>')}{cell(run('2'))}</tr>")
    )
    data = docx(control(f"<tbl>{table}</tbl>"), namespace=namespace)
    assert rows(data) == [["A", "", "1"], ["A", "", "2"]]
    assert isinstance(rows(data)[1][0], Merged)
    assert read_content("report", data).text == "A\t\t1\n\t\t2"


ODF_STYLES = "".join(
    f'<s:style s:name="{name}" s:family="{family}" s:parent-style-name="{parent}">'
    f"<s:text-properties {settings}/></s:style>"
    for family in ("text", "paragraph", "table-cell")
    for name, parent, settings in [
        ("hidden", "", 'x:display="none"'),
        ("struck", "", 's:text-line-through-style="solid"'),
        ("child", "struck", ""),
        ("plain", "struck", 's:text-line-through-style="none"'),
    ]
)


def odf_table(content, attributes=""):
    cells = "<t:table-cell><x:p>N</x:p></t:table-cell>"
    cells += f"<t:table-cell {attributes}>{content}</t:table-cell>"
    return f"<t:table><t:table-row>{cells}</t:table-row></t:table>"


@pytest.mark.parametrize(
    "content",
    [
        '<x:p><x:span x:style-name="hidden">9</x:span>11</x:p>',
        '<x:p><x:span x:style-name="child">9</x:span>11</x:p>',
        '<x:p x:style-name="child">9<x:span x:style-name="plain">11</x:span></x:p>',
        '<x:p><x:hidden-text x:is-hidden="true">9</x:hidden-text>11</x:p>',
        '<x:p>9<x:hidden-paragraph x:is-hidden="true"/></x:p><x:p>11</x:p>',
        '<x:section x:display="none"><x:p>9</x:p></x:section><x:p>11</x:p>',
    ],
)
def test_libreoffice_hides_and_strikes_out(content, rows):
    assert_both_read(odf(f"<x:section>{odf_table(content)}</x:section>", ODF_STYLES), rows, "11")
    assert rows(odf(odf_table(content), ODF_STYLES, "spreadsheet")) == [["N", "11"]]


def test_a_struck_out_number_in_an_ods_workbook(rows):
    table = odf_table("<x:p>9</x:p>", 't:style-name="child" o:value="9"')
    assert rows(odf(table, ODF_STYLES, "spreadsheet")) == [["N"]]


@pytest.mark.parametrize(
    ("formula", "text", "markers"),
    [
        ('<menclose notation="horizontalstrike"><mn>9</mn></menclose><mn>11</mn>', "11", 0),
        ("<mstack><mn>1</mn><mn>2</mn></mstack>", "\ufffd", 1),
    ],
)
def test_mathml_that_is_struck_out_or_unknown(formula, text, markers):
    frame = f"<d:frame><d:object><math>{formula}</math></d:object></d:frame>"
    content = read_content("report", odf(f"<x:p>{frame}</x:p>"))
    assert (content.text, len(content.markers)) == (text, markers)


def test_runs_fonts_and_formulas_of_an_excel_workbook(rows):
    book, data = openpyxl.Workbook(), io.BytesIO()
    corrected = CellRichText(TextBlock(InlineFont(strike=True), "9"), "11")
    power = CellRichText("10", TextBlock(InlineFont(vertAlign="superscript"), "3"))
    book.active.append([corrected, power, 9, "nine", "=1+1", 30])
    book.active["C1"].font = book.active["D1"].font = Font(strike=True)
    book.active["F1"].number_format = '0" dB"'
    book.save(data)
    expected = [["11", "10³", "", "", "(uncalculated formula)", "30 dB"]]
    assert rows(data.getvalue()) == expected
    with zipfile.ZipFile(data) as archive:
        usual = b"schemas.openxmlformats.org/spreadsheetml/2006"
        strict = b"purl.oclc.org/ooxml/spreadsheetml"
        parts = {name: archive.read(name).replace(usual, strict) for name in archive.namelist()}
    assert rows(package(parts)) == expected


def test_a_text_table_loads_no_heavy_library():
    program = (
        "import sys; from filtercalc.reading.tables.tasks import load_table; load_table();"
        "print(*{'lxml', 'numpy', 'openpyxl'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], encoding="utf-8").strip() == ""

"""Documents are written here by hand, by pandoc or by Typst, and read back."""

import io
import re
import zipfile

import pypandoc
import pypdf
import pytest
import typst
from PIL import Image

from filtercalc.documents import limits
from filtercalc.documents.content import Kind
from filtercalc.documents.read import read_content
from filtercalc.errors import InputError

WORD = " ".join(f'xmlns:{prefix}="urn:{prefix}"' for prefix in ("w", "m", "mc", "o", "v"))
OFFICE = " ".join(
    f'xmlns:{prefix}="urn:{prefix}"' for prefix in ("office", "text", "style", "draw")
)


def package(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return data.getvalue()


def docx(body, prologue=""):
    xml = f"{prologue}<w:document {WORD}><w:body>{body}</w:body></w:document>"
    return package({"word/document.xml": xml})


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def pdf(source):
    return typst.compile(source.encode(), ignore_system_fonts=True)


def passages(data):
    return read_content("report", data).passages


def squeezed(data):
    return [passage.text.replace(" ", "") for passage in passages(data)]


def refusal(data, name="report.docx"):
    with pytest.raises(InputError) as caught:
        read_content(name, data)
    return str(caught.value)


@pytest.mark.parametrize("kind", ["docx", "odt"])
def test_equations_scripts_and_tables_keep_their_form_and_place(kind, tmp_path):
    source = (
        "# 3.5 Result\n\nb~0~ z^-12^\n\n"
        "$$H(z)=\\frac{0.5-z^{-1}}{\\sqrt{a_1^2}}$$\n\n"
        "| k | b |\n|---|---|\n| 0 | 0,25 |\n"
    )
    path = tmp_path / f"report.{kind}"
    pypandoc.convert_text(source, kind, "markdown", outputfile=path, verify_format=False)
    found = passages(path.read_bytes())
    assert [(p.where, p.text.replace("−", "-")) for p in found] == [
        ("section 3.5", "3.5 Result"),
        ("section 3.5, paragraph 1", "b_{0} z^{-12}"),
        ("section 3.5, paragraph 2", r"H(z)=\frac{0.5-z^{-1}}{\sqrt{a_{1}^{2}}}"),
        ("section 3.5, table 1, row 1", "k\tb"),
        ("section 3.5, table 1, row 2", "0\t0,25"),
    ]
    assert found[-1].cells == ("0", "0,25")


def test_word_changes_are_accepted_and_hidden_text_is_left_out():
    deleted_end = "<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>"
    formula = "<m:oMath><w:del><m:r><m:t>8</m:t></m:r></w:del><m:r><m:t>5</m:t></m:r></m:oMath>"
    body = (
        f"<w:p>{deleted_end}{run('0.')}<w:moveFrom>{run('9')}</w:moveFrom></w:p>"
        f"<w:p><w:ins>{run('2')}</w:ins>{run('7', '<w:vanish/>')}{formula}</w:p>"
    )
    assert squeezed(docx(body)) == ["0.25"]


def test_word_signs_that_are_not_text_and_split_exponents_survive():
    raised = '<w:vertAlign w:val="superscript"/>'
    body = (
        '<w:p><w:r><w:sym w:font="Symbol" w:char="F02D"/></w:r>'
        f"{run('2𝑧')}<w:r><w:rPr>{raised}</w:rPr><w:noBreakHyphen/></w:r>"
        f"{run('1', raised)}{run('0', raised)}</w:p>"
    )
    assert squeezed(docx(body)) == ["−2z^{-10}"]


def test_a_text_box_is_read_once_and_objects_are_marked():
    box = f"<w:txbxContent><w:p>{run('b = 1')}</w:p></w:txbxContent>"
    body = (
        f"<w:p><w:r><mc:AlternateContent><mc:Choice><w:drawing>{box}</w:drawing></mc:Choice>"
        f"<mc:Fallback><w:pict>{box}</w:pict></mc:Fallback></mc:AlternateContent></w:r></w:p>"
        '<w:p><w:r><w:object><o:OLEObject ProgID="Equation.DSMT4"/></w:object></w:r></w:p>'
        "<w:p><w:r><w:drawing/></w:r></w:p>"
    )
    assert [(p.kind, p.text, p.where) for p in passages(docx(body))] == [
        (Kind.TEXT, "b = 1", "paragraph 1"),
        (Kind.OBJECT, "MathType", "paragraph 2"),
        (Kind.PICTURE, "", "paragraph 3"),
    ]


def test_libreoffice_changes_comments_boxes_and_linked_objects():
    body = (
        "<text:tracked-changes><text:p>9</text:p></text:tracked-changes>"
        '<text:p>1<text:s text:c="2"/>2<office:annotation><text:p>no</text:p></office:annotation>'
        "<draw:frame><draw:text-box><text:p>boxed</text:p></draw:text-box></draw:frame>"
        '<draw:frame><draw:object href="../outside"/><draw:image/></draw:frame></text:p>'
    )
    xml = f"<office:document {OFFICE}><office:body>{body}</office:body></office:document>"
    assert [(p.kind, p.text) for p in passages(package({"content.xml": xml}))] == [
        (Kind.TEXT, "1  2"),
        (Kind.OBJECT, "embedded object"),
        (Kind.TEXT, "boxed"),
    ]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("$ b_0 + 2 dot 10^(-4) z^(-12) $", ["b_{0}+2⋅10^{−4}z^{−12}"]),
        ("$ H = (1 - z^(-1))/(2 + a_1^2) + 3 $", [r"H=\frac{1−z^{−1}}{2+a_{1}^{2}}+3"]),
        ("$ (1/2 + s)/(s^2 + 1) $", [r"\frac{\frac{1}{2}+s}{s^{2}+1}"]),
        ("$ (s/2 + 1)^2 $", [r"(\frac{s}{2}+1)^{2}"]),
        ("$ e = sqrt(10^3 - 1) = 5 $", [r"e=\sqrt{10^{3}−1}=5"]),
        ("$ y = sum_(k=0)^14 b_k $", ["y=∑_{k=0}^{14}b_{k}"]),
        ("2z#super(typographic: false)[−] \\ #super(typographic: false)[5] + 1", ["2z^{−5}", "+1"]),
        ("$ H = vec(delim: #none, 1 + 2 z, + 3 z, + 4 z) $", ["H=1+2z", "+3z", "+4z"]),
        ("$ H = vec(delim: #none, 1 + 2 z, + 3 z) $", ["H=1+2z", "+3z"]),
        ("$ vec(delim: #none, 1 + 2 z, + 3 z) / 4 $", [r"\frac{1+2z+3z}{4}"]),
        ("$ (-1)/2 + \\ (-3)/4 + $", [r"\frac{−1}{2}+", r"\frac{−3}{4}+"]),
        ("#underline[1234] \\ 5678", ["1234", "5678"]),
        ('#set page(numbering: "1")\n2 + \n#pagebreak()\n3 z', ["2+", "3z"]),
        ("z#super(typographic: false)[-2] #text(0.85em, baseline: -1pt)[7]", ["z^{−2}7"]),
    ],
)
def test_pdf_formulas_are_restored_from_positions(source, expected):
    assert squeezed(pdf(source)) == expected


@pytest.mark.parametrize("stroke", ["1pt", "none", "(y: 1pt)"])
def test_pdf_table_rules_are_not_fraction_bars(stroke):
    source = f"#table(columns: 2, inset: 8pt, stroke: {stroke}, [10], [0.25], [11], [0.75])"
    found = passages(pdf(source))
    assert [p.cells for p in found] == [("10", "0.25"), ("11", "0.75")]
    assert {(p.table, p.where) for p in found} == {(1, "page 1")}


def test_a_ruled_pdf_row_keeps_its_empty_and_wrapped_cells():
    found = passages(pdf("#table(columns: 3, [k], [b], [a], [1], [], [0.12 \\ 34])"))
    assert [p.cells for p in found] == [("k", "b", "a"), ("1", "", "0.12\n34")]


def test_pdf_pictures_are_marked_in_place_and_a_scan_as_a_whole():
    picture = '#image(bytes((0, 255, 255, 0)), format: (encoding: "luma8", width: 2, height: 2)'
    found = passages(pdf(f"above\n{picture}, width: 3cm)\nbelow"))
    assert [p.kind for p in found] == [Kind.TEXT, Kind.PICTURE, Kind.TEXT]
    scan = io.BytesIO()
    Image.new("L", (60, 85)).save(scan, "PDF")
    assert [(p.kind, p.where) for p in passages(scan.getvalue())] == [(Kind.SCAN, "page 1")]


def test_a_letter_that_a_pdf_spells_twice_as_word_does_is_read_once():
    writer, data = pypdf.PdfWriter(clone_from=io.BytesIO(pdf("$ 11 z z^2 $"))), io.BytesIO()
    (font,) = writer.pages[0]["/Resources"]["/Font"].values()
    spellings = font["/ToUnicode"].get_object()
    doubled, count = re.subn(rb"<(D835DC67)>", rb"<\1\1>", spellings.get_data())
    assert count
    spellings.set_data(doubled)
    writer.write(data)
    assert squeezed(data.getvalue()) == ["11zz^{2}"]


def blank_pdf(pages, password=None):
    writer, data = pypdf.PdfWriter(), io.BytesIO()
    for _ in range(pages):
        writer.add_blank_page(100, 100)
    if password:
        writer.encrypt(password)
    writer.write(data)
    return data.getvalue()


def test_unreadable_files_are_refused_with_the_fix():
    compound = bytes.fromhex("d0cf11e0a1b11ae1")
    assert "save it as DOCX" in refusal(compound)
    assert "save it as DOCX" in refusal(b"{\\rtf1 text}")
    assert "password" in refusal(compound + "EncryptedPackage".encode("utf-16-le"))
    assert "password" in refusal(blank_pdf(1, "secret"))
    assert "password" in refusal(package({"META-INF/manifest.xml": "<encryption-data/>"}))
    assert "empty" in refusal(b"")
    for broken in (docx("")[:-30], docx("<w:p>"), b"%PDF-1.7 cut", b"text", package({"a": "b"})):
        assert "ask for it again" in refusal(broken)


def test_an_entity_is_never_resolved(tmp_path):
    outside = tmp_path / "outside.txt"
    outside.write_text("outside", encoding="utf-8")
    prologue = f'<!DOCTYPE d [<!ENTITY e SYSTEM "{outside.as_uri()}">]>'
    assert "entities" in refusal(docx(f"<w:p>{run('&e;')}</w:p>", prologue))


def test_limits_are_named(monkeypatch):
    assert "more than 300 pages" in refusal(blank_pdf(limits.MOST_PAGES + 1))
    monkeypatch.setattr(limits, "LARGEST_UNPACKED_TEXT", limits.MEGABYTE)
    assert "unpacks to more than 1 MB" in refusal(docx(" " * limits.MEGABYTE))
    monkeypatch.setattr(limits, "LARGEST_FILE", limits.MEGABYTE)
    assert "larger than 1 MB" in refusal(bytes(limits.MEGABYTE + 1))

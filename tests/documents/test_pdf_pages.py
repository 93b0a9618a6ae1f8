"""A PDF page is read as a viewer shows it. The pages are written out operator by operator."""

import io
from dataclasses import replace

import pypdf
import pytest
import typst
from scipy import signal

from filtercalc.classroom.checking.check import grade_against
from filtercalc.classroom.handins.finding.find import find
from filtercalc.documents.read import read_content
from filtercalc.reading.tables.tasks import load_table

# The second font's # is a glyph whose name means nothing.
FONTS = (
    "/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> /G << /Type /Font "
    "/Subtype /Type1 /BaseFont /Helvetica /Encoding << /Differences [35 /nameless] >> >> >>"
)
FORMULA_AND_TABLE = """#set page(width: 12cm, height: 9cm, numbering: "1")
$ H(z) = (0.25 - sqrt(2) z^(-1)) / (1 + a_1 z^(-2)) $
#table(columns: 3, [k], [b], [a], [1], [], [-0.125])"""


def shown(text, at="50 700", state=""):
    return f"q BT /F 12 Tf {state} {at} Td ({text}) Tj ET Q "


def page(content, entries="", form="", form_entries="/BBox [0 0 600 800]"):
    objects = (
        "<< /Type /Catalog /Pages 2 0 R >>",
        "<< /Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [0 0 600 800] >>",
        f"<< /Type /Page /Parent 2 0 R /Contents 4 0 R {entries} /Resources << {FONTS} "
        "/XObject << /X 5 0 R >> /ExtGState << /Clear << /ca 0 >> >> >> >>",
        f"<< /Length {len(content)} >> stream\n{content}\nendstream",
        f"<< /Subtype /Form {form_entries} /Length {len(form)} >> stream\n{form}\nendstream",
    )
    body = "".join(f"{k} 0 obj {text} endobj\n" for k, text in enumerate(objects, 1))
    return f"%PDF-1.7\n{body}trailer << /Root 1 0 R >>".encode()


def read(data):
    """The text of each passage, or the kind of a marker."""
    return [p.text or f"<{p.kind}>" for p in read_content("report", data).passages]


@pytest.mark.parametrize("rotate", [0, 90, 180, 270])
@pytest.mark.parametrize("angle", [0, 90, 180, 270])
def test_formulas_tables_and_page_numbers_are_read_however_the_page_is_turned(angle, rotate):
    data = typst.compile(FORMULA_AND_TABLE.encode(), ignore_system_fonts=True)
    writer, turned = pypdf.PdfWriter(clone_from=io.BytesIO(data)), io.BytesIO()
    writer.pages[0].rotate(-angle).transfer_rotation_to_content()
    writer.pages[0].rotate(rotate)
    writer.write(turned)
    assert [text.replace(" ", "") for text in read(turned.getvalue())] == [
        r"H(z)=\frac{0.25−\sqrt{2}z^{−1}}{1+a_{1}z^{−2}}",
        "k\tb\ta",
        "1\t\t−0.125",
    ]


def test_a_sideways_table_is_read_after_its_upright_heading():
    table = "0 1 -1 0 300 100 cm " + shown("0.125", "0 0") + shown("-0.250", "90 0")
    heading = "The coefficients of the filter"
    assert read(page(shown(heading) + table)) == [heading, "0.125\t-0.250"]


def test_the_margin_of_a_page_number_is_that_of_the_crop_box():
    content = shown("text", "250 500") + shown("1", "300 320")
    assert read(page(content)) == ["text", "1"]
    assert read(page(content, "/CropBox [200 300 500 600]")) == ["text"]
    assert read(page(content, "/CropBox [200 200 500 520]")) == ["text", "1"]


def test_a_form_is_read_where_its_matrices_put_it():
    form = shown("1", "12 15") + "10 12 11 0.5 re f " + shown("2", "12 0")
    content = shown("above") + shown("below", "50 300") + "1 0 0 1 50 400 cm /X Do"
    entries = "/BBox [0 -10 100 100] /Matrix [2 0 0 2 0 50]"
    assert read(page(content, "", form, entries)) == ["above", r"\frac{1}{2}", "below"]


UNREAD = {
    "unpainted": page(shown("seen") + shown("0.125", "50 600", "3 Tr")),
    "only a clip": page(shown("seen") + shown("0.125", "50 600", "7 Tr")),
    "transparent": page(shown("seen") + shown("0.125", "50 600", "/Clear gs")),
    "white": page(shown("seen") + shown("0.125", "50 600", "1 g")),
    "off the page": page(shown("seen") + shown("0.125", "50 -40")),
    "cropped": page(shown("seen") + shown("0.125", "50 100"), "/CropBox [0 400 600 800]"),
    "clipped": page(shown("seen") + "0 0 30 30 re W n " + shown("0.125", "50 600")),
    "outside its form": page(
        shown("seen") + "/X Do", "", shown("0.125", "50 600"), "/BBox [0 0 30 30]"
    ),
    "unpainted in a form": page(shown("seen") + "/X Do", "", shown("0.125", "50 600", "3 Tr")),
    "sloping": page(shown("seen") + "0.87 0.5 -0.5 0.87 0 0 cm " + shown("0.125", "300 100")),
    "an axis's name": page(shown("seen") + "0 1 -1 0 300 100 cm " + shown("dB", "0 0")),
    "a typed note": page(shown("seen"), "/Annots [<< /Subtype /FreeText /Rect [9 9 90 90] >>]"),
}


@pytest.mark.parametrize("name", UNREAD)
def test_what_is_not_read_leaves_a_marker(name):
    assert read(UNREAD[name]) == ["seen", "<picture>"]


def test_white_letters_on_a_dark_cell_are_read():
    assert read(page("40 690 90 30 re f " + shown("0.125", state="1 g"))) == ["0.125"]


def test_a_line_that_runs_off_the_page_does_not_end_in_half_a_number():
    assert "tap = 0.12\ufffd" in read(page(shown("tap = 0.123456", "547 700")))


def test_a_glyph_without_a_character_is_not_taken_for_its_code():
    assert read(page(shown("tap = 0.1#5", state="/G 12 Tf"))) == ["tap = 0.1\ufffd5", "<scan>"]


@pytest.mark.parametrize(
    ("start", "status"), [("-0.051", "correct"), ("-0.031", "wrong"), ("-0.03#", "review")]
)
def test_an_answer_with_an_unreadable_digit_is_left_to_a_person(start, status):
    task = replace(load_table().task(12), iir=None)
    taps = signal.firwin(15, [75, 275], window="blackman", pass_zero=True, scale=False, fs=5000)
    lines = [shown("FIR filter", "50 760")]
    for k, tap in enumerate(taps.round(9)):
        value = f"{tap:.9f}".replace("-0.051", start)
        lines.append(shown(f"h[{k}] = {value}", f"50 {700 - 20 * k}", "/G 12 Tf"))
    content = read_content("report", page("".join(lines)))
    assert grade_against(find(content, task), task).status == status

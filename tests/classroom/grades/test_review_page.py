"""`check --review`, on generated reports whose coefficients are a picture among plots."""

import base64
import io
import os
import subprocess
import zipfile

import docx
import numpy as np
import pytest
import typst
from docx.shared import Cm
from lxml import html
from matplotlib.figure import Figure
from PIL import Image, ImageDraw, ImageFont
from scipy import signal

from filtercalc.classroom.grades.review import page as review

SPEC = """{type: lowpass, sample_rate: 8000, passband: 1000, stopband: 2000, ap: 1, as: 30,
iir: {prototype: chebyshev1}, lang: %s}"""
B, A = signal.cheby1(signal.cheb1ord(1000, 2000, 1, 30, fs=8000)[0], 1, 1000, fs=8000)
INK = (200, 0, 0)  # of the answer alone, so that a test can tell its picture
MARKUP = "<img src=x onerror=document.title='ran'><script>document.title='ran'</script>"


def listing(b=B, a=A):
    return [
        f"{name} = [{', '.join(f'{v:.7f}' for v in row)}]" for name, row in (("b", b), ("a", a))
    ]


def screenshot():
    image, file = Image.new("RGB", (900, 130), "white"), io.BytesIO()
    ImageDraw.Draw(image).text((10, 20), "\n\n".join(listing()), INK, ImageFont.load_default(26))
    image.save(file, "PNG")
    return file.getvalue()


def plot(number):
    figure, file = Figure((5, 3)), io.BytesIO()
    figure.subplots().plot(np.sinc(np.linspace(0, number + 2)))
    figure.savefig(file, format="png")
    return file.getvalue()


@pytest.fixture(scope="module")
def pictures():
    """With no captions, so that only its look tells the answer."""
    return [plot(0), plot(1), screenshot(), plot(2), plot(3), plot(4)]


def write_docx(path, parts):
    document = docx.Document()
    for part in ["IIR filter", *parts]:
        if isinstance(part, bytes):
            document.add_picture(io.BytesIO(part), Cm(14))
        else:
            document.add_paragraph(part)
    document.save(path)


def write_odt(path, pictures):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{full}:1.0"'
        for name, full in (("office", "office"), ("text", "text"), ("draw", "drawing"))
    )
    frame = '<text:p><draw:frame><draw:image href="Pictures/{}.png"/></draw:frame></text:p>'
    body = "".join(map(frame.format, range(len(pictures))))
    with zipfile.ZipFile(path, "w") as package:
        content = f"<office:body><office:text>{body}</office:text></office:body>"
        package.writestr("content.xml", f"<office:document {spaces}>{content}</office:document>")
        for number, picture in enumerate(pictures):
            package.writestr(f"Pictures/{number}.png", picture)


def write_pdf(path, pictures):
    lines = []
    for number, picture in enumerate(pictures):
        (path.parent / f"{number}.png").write_bytes(picture)
        lines.append(f'Here is one more.\n#image("{number}.png", width: 14cm)\n\nThat was it.\n')
    source = path.with_suffix(".typ")
    source.write_text("\n".join(lines), encoding="utf-8")
    typst.compile(str(source), output=str(path))


@pytest.fixture
def reviewed(run, tmp_path):
    def page_of(*paths, lang="en", status=0):
        (tmp_path / "spec.yaml").write_text(SPEC % lang, encoding="utf-8")
        options = "--spec", "spec.yaml", "--review", "review.html", "--jobs", 1
        run("check", *paths, *options, status=status)
        return html.fromstring((tmp_path / "review.html").read_text(encoding="utf-8"))

    return page_of


def decoded(img):
    return Image.open(io.BytesIO(base64.b64decode(img.get("src").partition(",")[2])))


def is_answer(img):
    return (np.abs(np.asarray(decoded(img), dtype=int) - INK).max(axis=2) < 70).sum() > 200


@pytest.mark.parametrize("write", [write_docx, write_odt, write_pdf])
def test_the_answers_picture_comes_first_and_the_plots_are_folded(
    reviewed, tmp_path, pictures, write
):
    path = tmp_path / f"report.{write.__name__.removeprefix('write_')}"
    write(path, pictures)
    page = reviewed(path)
    shown = page.xpath("//div[@class='excerpts']/figure//img")
    assert is_answer(shown[0]) and decoded(shown[0]).height < 500  # no whole page
    assert len(shown) <= 3 and len(page.xpath("//img")) == len(pictures)


def test_a_caption_decides_between_two_screenshots(reviewed, tmp_path):
    other = io.BytesIO()
    Image.open(io.BytesIO(screenshot())).convert("L").save(other, "PNG")
    parts = ["Коефіцієнти фільтра:", screenshot(), "Далі.", "Ще далі.", "Полюси:", other.getvalue()]
    write_docx(tmp_path / "report.docx", parts)
    assert list(map(is_answer, reviewed("report.docx").xpath("//img"))) == [True, False]


def test_a_picture_is_cropped_as_in_word(reviewed, tmp_path):
    document = docx.Document()
    fill = document.add_picture(io.BytesIO(screenshot()))._inline.graphic.graphicData.pic.blipFill
    fill.append(fill.makeelement("srcRect", l="25000", r="25000"))
    document.save(tmp_path / "report.docx")
    assert decoded(reviewed("report.docx").xpath("//img")[0]).size == (450, 130)


def test_those_who_need_a_person_come_first_and_the_right_are_folded(reviewed, tmp_path):
    write_docx(tmp_path / "1.docx", listing())
    write_docx(tmp_path / "2.docx", listing(b=2 * B))
    write_docx(tmp_path / "3.docx", [screenshot()])
    works = reviewed("1.docx", "2.docx", "3.docx", lang="uk").xpath("//details[@class='work']")
    seen = [(w.findtext(".//bdi"), w.findtext(".//span"), "open" in w.attrib) for w in works]
    assert seen == [
        ("3.docx", "переглянути", True),
        ("2.docx", "неправильно", True),
        ("1.docx", "правильно", False),
    ]
    assert works[0].xpath(".//polyline/@class") == ["expected"] * 2


def test_numbers_and_curves_agree_with_scipy(reviewed, tmp_path):
    write_docx(tmp_path / "report.docx", listing(b=2 * B))
    page = reviewed("report.docx")
    assert listing(b=2 * B)[0] in page.findtext(".//pre")
    rows = page.xpath("(//table)[1]/tr")
    table = [[float(cell.text.replace("−", "-")) for cell in row.findall("td")] for row in rows]
    np.testing.assert_allclose(np.transpose(table), [B, A, 2 * B, A], rtol=1e-4)

    chart = page.xpath("//section/svg")[0]
    labels = chart.xpath("text[@text-anchor='end']")
    heights = [float(label.get("y")) - 4 for label in labels]
    to_db = np.poly1d(np.polyfit(heights, [float(t.text.replace("−", "-")) for t in labels], 1))
    for name, b in (("expected", B), ("read", 2 * B)):
        points = chart.xpath(f".//polyline[@class='{name}']/@points")[0].split()[:300]
        x, y = np.array([point.split(",") for point in points], dtype=float).T
        response = signal.freqz(b, A, x / 400 * np.pi)[1]
        np.testing.assert_allclose(to_db(y), 20 * np.log10(abs(response)), atol=0.15)
    stop = chart.findall(".//rect")[-1]
    assert float(stop.get("x")) == 200
    assert to_db(float(stop.get("height"))) == pytest.approx(-30, abs=0.1)


def test_it_says_what_cannot_be_shown_and_survives_a_broken_file(reviewed, tmp_path):
    write_docx(tmp_path / "plain.docx", [screenshot()])
    with (
        zipfile.ZipFile(tmp_path / "plain.docx") as plain,
        zipfile.ZipFile(tmp_path / "drawn.docx", "w") as drawn,
    ):
        for name in plain.namelist():
            data = b"\1\0\0\0 EMF" if name.endswith(".png") else plain.read(name)
            drawn.writestr(name.replace(".png", ".emf"), data.replace(b".png", b".emf"))
    (tmp_path / "broken.pdf").write_bytes(b"%PDF-1.7")
    page = reviewed("drawn.docx", "broken.pdf", status=2)
    assert "cannot be shown here; open the report (EMF)" in page.text_content()
    assert "is damaged" in page.text_content() and not page.xpath("//img")


def test_each_filters_picture_stands_beside_its_expected_answer(run, tmp_path):
    spec = SPEC.replace("iir:", "fir: {window: hamming, size: 9}, iir:") % "en"
    (tmp_path / "spec.yaml").write_text(spec, encoding="utf-8")
    write_docx(tmp_path / "report.docx", [screenshot(), "FIR filter", plot(0)])
    run("check", "report.docx", "--spec", "spec.yaml", "--review", "r.html")
    rows = html.parse(tmp_path / "r.html").xpath("//div[@class='sides']")
    seen = {
        row.findtext(".//h3"): list(map(is_answer, row.xpath("div/figure//img"))) for row in rows
    }
    assert seen == {"FIR filter": [False], "IIR filter": [True]}

    write_odt(tmp_path / "wordless.odt", [screenshot()])
    run("check", "wordless.odt", "--spec", "spec.yaml", "--review", "w.html")
    (row,) = html.parse(tmp_path / "w.html").xpath("//div[@class='sides']")
    assert row.xpath(".//h3/text()") == ["FIR filter", "IIR filter"] and row.xpath(".//img")


def test_pictures_keep_to_their_room(reviewed, tmp_path, pictures, monkeypatch):
    monkeypatch.setattr(review, "_PICTURES_ROOM", 25_000)
    write_docx(tmp_path / "report.docx", pictures)
    page = reviewed("report.docx")
    images = page.xpath("//img")
    assert is_answer(images[0]) and sum(len(img.get("src")) for img in images) < 25_200
    assert f"to keep the page small: {len(pictures) - len(images)}." in page.text_content()


def test_each_part_has_its_own_expected_answer(run, tmp_path):
    (tmp_path / "low.yaml").write_text(SPEC % "en", encoding="utf-8")
    (tmp_path / "steep.yaml").write_text(SPEC.replace("30", "60") % "en", encoding="utf-8")
    write_docx(tmp_path / "report.docx", [*listing(), "The second filter:", screenshot()])
    run("check", "report.docx", "--spec", "low.yaml", "--spec", "steep.yaml", "--review", "r.html")
    page = html.fromstring((tmp_path / "r.html").read_text(encoding="utf-8"))
    steep, low = page.xpath("//details[@class='part']")
    order = signal.cheb1ord(1000, 2000, 1, 60, fs=8000)[0]
    assert len(steep.xpath("(.//table)[1]/tr")) == order + 1 and steep.xpath(".//img")
    assert len(low.xpath("(.//table)[1]/tr")) == len(A) and "open" not in low.attrib


@pytest.fixture
def marked_up(reviewed, tmp_path):
    """Markup in a name, a group, a report's text and a file's name."""
    name = "a&amp;b 'c'#.docx" if os.name == "nt" else '"><img src=x>#.docx'
    write_docx(tmp_path / name, [f"Coefficients {MARKUP}", screenshot()])
    typed = f'student: "{MARKUP}"\ngroup: "<i>x</i>"\niir: {{order: 9}}'
    (tmp_path / "typed.yaml").write_text(typed, encoding="utf-8")
    return reviewed(name, "typed.yaml"), name


def assert_only_text(page, name):
    assert page.findtext(".//title") == "Works to review"
    assert not page.xpath("//script | //i | //*[@onerror]")
    assert [source[:15] for source in page.xpath("//@src")] == ["data:image/webp"]
    assert f"Coefficients {MARKUP}" in page.text_content() and name in page.text_content()
    assert MARKUP in page.xpath("//h2/bdi/text()")
    assert all(link.startswith("#work") or "#" not in link for link in page.xpath("//@href"))


def test_students_text_stays_text(marked_up):
    assert_only_text(*marked_up)


@pytest.mark.slow
def test_in_chromium_text_stays_text_and_the_policy_holds(marked_up, tmp_path, tool):
    def opened(path):
        flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync"
        flags += " --disable-background-networking --disable-component-update"
        flags += " --enable-logging=stderr --dump-dom"
        flags += " --no-sandbox" * (hasattr(os, "geteuid") and os.geteuid() == 0)
        command = [tool("chromium"), *flags.split(), f"--user-data-dir={tmp_path / 'profile'}"]
        done = subprocess.run(
            [*command, path.as_uri()],
            capture_output=True,
            encoding="utf-8",
            check=True,
            timeout=120,
        )
        return html.fromstring(done.stdout), done.stderr

    path = tmp_path / "review.html"
    page, log = opened(path)
    assert_only_text(page, marked_up[1])
    assert "Content Security Policy" not in log  # its own style and pictures are let through

    # Even markup that had slipped through would not run.
    text = path.read_text(encoding="utf-8").replace("<body>", f"<body>{MARKUP}")
    path.write_text(text, encoding="utf-8")
    page, log = opened(path)
    assert page.xpath("//script") and page.findtext(".//title") == "Works to review"
    assert "Content Security Policy" in log

"""Title pages, override templates, and people's text."""

import os
import subprocess
import sys

import docx
import pdfplumber
import pytest
from helpers import ROOT, write

SPEC = ROOT / "examples" / "lanczos-lowpass.yaml"


def title_pages(folder):
    with pdfplumber.open(folder / "report.pdf") as pdf:
        from_pdf = pdf.pages[0].extract_text()
    return from_pdf, "\n".join(
        p.text for p in docx.Document(folder / "report.docx").paragraphs[:15]
    )


def test_title_lines_come_from_the_spec_then_the_file_then_the_options(run, tmp_path):
    write(
        "spec.yaml",
        SPEC.read_text(encoding="utf-8") + "title: {city: Львів, group: A, student: A, year: 1999}",
    )
    write("title.yaml", "група: 007\nstudent: B\ndepartment: Кафедра оптики", "cp1251")
    run("design", "spec.yaml", "--title", "title.yaml", "--student", "Ім'я Прізвище", "-o", "out")
    for page in title_pages(tmp_path / "out"):
        assert all(
            line in page
            for line in ("Львів — 1999", "група 007", "Ім'я Прізвище", "Кафедра оптики", "_____")
        )


def test_peoples_text_stays_text(run, tmp_path):
    lines = {
        "ministry": '#read("/secret") @ref <a> // c',
        "university": "= {{ 7*7 }} {% raw %} [[input]]",
        "faculty": "1. $x^2$ *b* _i_ `c` \\ ~ &amp;",
        "department": "![a](secret.png) | ::: {section}",
        "work": '- `]`{=typst} "q" -- ... upright("ab")',
        "topic": "$$ <w:br/> 5·10⁻³ #table( columns: 2",
        "city": "/ a: ``` '",
    }
    write("title.yaml", "\n".join(f"{key}: |\n  {text}" for key, text in lines.items()))
    run("design", SPEC, "--title", "title.yaml", "-o", "out")
    for page in title_pages(tmp_path / "out"):
        assert [
            text for text in lines.values() if text.replace(" ", "") not in page.replace(" ", "")
        ] == []
    assert "!\\[a\\](secret.png)" in (tmp_path / "out" / "report.md").read_text(encoding="utf-8")
    assert "7*7" not in (tmp_path / "out" / "programs" / "design.py").read_text(encoding="utf-8")


def test_overrides_replace_a_template_or_single_words(run, tmp_path):
    write("mine/report/title.md.j2", "{title-work} Own page for {{ task.type }}\n")
    write("mine/uk/any.yaml", "task:\n  heading: Умова")
    run("design", SPEC, "--templates", "mine", "-o", "out", "-f", "md")
    text = (tmp_path / "out" / "report.md").read_text(encoding="utf-8")
    assert text.startswith("Own page for lowpass") and "# 1 УМОВА" in text and "# ВИСНОВКИ" in text


@pytest.mark.parametrize(
    "template, cause",
    [
        ("{{ task.__class__.__mro__ }}", "SecurityError"),
        ("{{ fir.design.b.tofile('leak') }}", "SecurityError"),
        ("{% include '../spec.yaml' %}", "no template ../spec.yaml"),
        ("{% if %}", "line 1"),
        ("{{ nothing }}", "'nothing' is undefined"),
        ("See [[nothing]]", "no nothing"),
    ],
)
def test_a_faulty_or_prying_override_is_bad_input(run, tmp_path, template, cause):
    write("mine/report/title.md.j2", template)
    assert cause in run("design", SPEC, "--templates", "mine", "-f", "md", status=2).stderr
    assert [path.name for path in tmp_path.iterdir()] == ["mine"]


@pytest.mark.slow
def test_the_same_input_gives_the_same_files(tmp_path):
    for seed in "12":
        command = [
            sys.executable,
            "-m",
            "filtercalc",
            "variant",
            "12",
            "-f",
            "md",
            "-o",
            tmp_path / seed,
        ]
        subprocess.run(
            command, check=True, capture_output=True, env=os.environ | {"PYTHONHASHSEED": seed}
        )
    first, second = (
        {p.name: p.read_bytes() for p in (tmp_path / seed).rglob("*.*")} for seed in "12"
    )
    assert first == second and len(first) > 25

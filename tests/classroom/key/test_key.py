"""What the answer key holds beside the answers, and the name that it gets."""

import io
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from pypdf import PdfReader
from scipy import signal

from filtercalc.classroom.key.checkpoints import key_entry
from filtercalc.classroom.key.naming import key_name
from filtercalc.classroom.key.sheets import answer_key
from filtercalc.classroom.roster import Job
from filtercalc.classroom.spreadsheet import workbook
from filtercalc.reading.spec import parse_spec
from filtercalc.report.language import language
from filtercalc.solution.solve import solve
from filtercalc.task.model import Title

HIGHPASS = "variant: 1\ntype: highpass\nsample_rate: 5000\npassband: 300\nstopband: 150\n"
HIGHPASS += "ap: 1\nas: 20x\niir: {prototype: chebyshev1}"


def key_of(spec):
    task = replace(parse_spec(spec), title=Title(student="#Ann *One*", group="PO-31"))
    files = answer_key([key_entry(solve(task))], [Job("variant-01", task)], language("en"))
    values = {}
    book = openpyxl.load_workbook(io.BytesIO(files["answer-key.xlsx"]))
    for label, _, value, _ in book["Variant 1"].values:
        values.setdefault(label, []).append(value)
    pages = PdfReader(io.BytesIO(files["answer-key.pdf"])).pages
    return values, [page.extract_text() for page in pages]


def test_the_key_has_the_task_the_analog_filter_the_sections_and_the_students():
    values, (_, students, page) = key_of(HIGHPASS)
    stated = ("sample rate, Hz", "pass edges, Hz", "stop edges, Hz", "Ap, dB", "As, times")
    assert [values[f"Task: {name}"] for name in stated] == [[5000], [300], [150], [1], [20]]
    order, _ = signal.cheb1ord(300, 150, 1, 20 * np.log10(20), fs=5000)
    edge = 2 * 5000 * np.tan(np.pi * 300 / 5000)
    num, den = signal.cheby1(order, 1, edge, "high", analog=True)
    assert values["IIR: numerator of H(s), highest power first"] == pytest.approx(num)
    assert values["IIR: denominator of H(s), highest power first"] == pytest.approx(den)
    sos = [row for label, row in values.items() if label.startswith("IIR: section")]
    expected = signal.freqz(*signal.cheby1(order, 1, 300, "high", fs=5000))[1]
    assert signal.sosfreqz(sos)[1] == pytest.approx(expected, abs=1e-9)
    assert "#Ann *One*" in students and "#Ann *One* (PO-31)" in page
    assert all(text in page for text in ("5000", f"{den[1]:.7g}", "section 2"))


def test_a_key_taller_than_a_page_with_numbers_beyond_doubles():
    spec = "variant: 1\ntype: bandpass\nsample_rate: 1 MHz\ncutoff: [100 kHz, 300 kHz]\n"
    values, pages = key_of(spec + "iir: {prototype: butterworth, order: 28}")
    edges = 2e6 * np.tan(np.pi * np.array([0.1, 0.3]))
    last = Decimal(values["IIR: denominator of H(s), highest power first"][-1])
    assert float(last.log10()) == pytest.approx(28 * np.log10(edges.prod()))
    assert len(pages) > 3 and "section 28" in "".join(pages[3:])


@pytest.mark.parametrize(
    ("variants", "is_whole_table", "name"),
    [
        ([5], False, "answer-key-5"),
        ([12, 1, 2, 3, 3], False, "answer-key-1-3_12"),
        ([4, 5, 6], False, "answer-key"),
        ([5], True, "answer-key"),
    ],
)
def test_a_partial_key_leaves_a_fuller_one_alone(tmp_path, caplog, variants, is_whole_table, name):
    assert key_name(tmp_path, variants, is_whole_table) == "answer-key"
    (tmp_path / "answer-key.xlsx").write_bytes(workbook({"Overview": [["Variant"], [4], [5]]}))
    assert key_name(tmp_path, variants, is_whole_table) == name
    assert (f"this key is {name}." in caplog.text) == (name != "answer-key")


@pytest.mark.slow
def test_a_batch_of_one_variant_keeps_the_fuller_key(run):
    run("batch", "2-3", "--key-only", "-j", 1)
    before = {path: path.read_bytes() for path in Path("reports").glob("answer-key.*")}
    assert "answer-key-2.pdf" in run("batch", 2, "--key-only", "--force").stdout
    assert len(before) == 2 and all(path.read_bytes() == data for path, data in before.items())

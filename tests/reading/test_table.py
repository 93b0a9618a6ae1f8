"""Reading task tables."""

import contextlib
import csv
import datetime
import io
import zipfile

import openpyxl
import pytest
from helpers import DATA, write
from hypothesis import given, settings
from hypothesis import strategies as st

from filtercalc import InputError, variant
from filtercalc.reading.tables.tasks import load_table
from filtercalc.resources import COURSE_TABLE

TEXT = COURSE_TABLE.read_text(encoding="utf-8")
ROWS = list(csv.reader(TEXT.splitlines()))
MANUAL = [
    ["Таблиця 1.1"],
    [],
    [
        "№",
        "Тип",
        "fp1",
        "fp2",
        "fs1",
        "fs2",
        "fT",
        "Фільтр СІВ",
        "",
        "Фільтр НІВ",
        "",
        "",
        "Примітка",
    ],
    [
        "",
        "",
        "[Гц]",
        "[Гц]",
        "[Гц]",
        "[Гц]",
        "[kГц]",
        "Вікно",
        "Розмір",
        "Прототип",
        "ap",
        "as¹",
        "",
    ],
    [1, "ФВЧ", 300, None, 150, "–", 15, "Барлетта", 9, "Баттерфорта", 2, "30х", "перший"],
    [],
    [12, "РФ", 50, 325, 100, 225, 5, "Блекмана", 15, "Чебишева 2", 1.5, 37],
    ["¹ Ослаблення задано в дБ, позначка «х» означає крати"],
]


def as_csv(rows, separator):
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=separator).writerows(rows)
    return buffer.getvalue()


def as_workbook(path, rows):
    book = openpyxl.Workbook()
    book.active.append(["Notes come first"])
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(path)
    return path


def assert_course_rows(path, numbers):
    table = load_table(path)
    assert not table.errors and table.tasks == {number: variant(number) for number in numbers}


def test_excel_sample():
    assert_course_rows(DATA / "inputs" / "excel-table.csv", [1, 7, 12])


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_separators_encodings_and_decimal_commas(tmp_path, separator, encoding):
    rows = [["Варіанти, 1 курс"], *([cell.replace(".", ",") for cell in row] for row in ROWS)]
    assert_course_rows(write(tmp_path / "t.csv", as_csv(rows, separator), encoding), range(1, 29))


def test_the_manuals_two_row_header(tmp_path):
    assert_course_rows(write(tmp_path / "t.tsv", as_csv(MANUAL, "\t")), [1, 12])
    assert_course_rows(as_workbook(tmp_path / "t.xlsx", MANUAL), [1, 12])


@pytest.mark.parametrize(
    "old, new, words",
    [
        ("7,bandpass,200", "7,bandpass,20o", "line 8: variant 7, fp1"),
        ("butterworth,2.7", "butterworth,2,7", "line 8: variant 7: has more cells"),
        ("\n8,", "\n7,", "line 9: variant 7, .*also on line 8"),
    ],
)
def test_a_bad_row_is_named_and_spoils_no_other(tmp_path, old, new, words):
    table = load_table(write(tmp_path / "t.csv", TEXT.replace(old, new, 1)))
    assert table.task(12) == variant(12) and len(table.errors) == 1
    with pytest.raises(InputError, match=words):
        table.task(7)


def test_a_number_that_excel_made_a_date(tmp_path):
    row = [*ROWS[12][:10], datetime.datetime(2024, 5, 1), 37]
    with pytest.raises(InputError, match=r"ap: .*date"):
        variant(12, as_workbook(tmp_path / "t.xlsx", [ROWS[0], row]))


@pytest.mark.parametrize(
    "text, words",
    [
        (TEXT.replace("sample_rate", "fs"), "fs: is ambiguous"),
        (TEXT.replace("window", "windov"), "did you mean 'window'"),
        (TEXT.replace("fs2", "fs1"), "two columns"),
        (TEXT.split("\n", 1)[1], "no header"),
        (TEXT + TEXT.split("\n", 1)[1] * 36, "1000 rows"),
        ("PK\x03\x04broken", "not a readable workbook"),
    ],
    ids=lambda value: value[-20:],
)
def test_refused_tables(tmp_path, text, words):
    with pytest.raises(InputError, match=words):
        load_table(write(tmp_path / "t.csv", text))


def test_a_workbook_that_unpacks_too_large(tmp_path):
    with zipfile.ZipFile(tmp_path / "t.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", " " * (33 << 20))
    with pytest.raises(InputError, match="unpacks to more"):
        load_table(tmp_path / "t.xlsx")


@settings(max_examples=200)
@given(
    st.lists(
        st.tuples(st.integers(0, 250), st.integers(0, 9), st.text('0,.;"\n\t-xф[]', max_size=4)),
        max_size=4,
    )
)
def test_any_edit_gives_rows_or_a_message(tmp_path, edits):
    text = TEXT[:400]
    for start, length, new in edits:
        text = text[:start] + new + text[start + length :]
    with contextlib.suppress(InputError):
        table = load_table(write(tmp_path / "t.csv", text))
        assert table.tasks or table.errors


def test_a_merged_unit_a_row_counter_and_a_size_named_n(tmp_path):
    rows = [
        ["", "", "", "Частоти, кГц", "", "", "", "", "", "", ""],
        ["№", "Варіант", "Тип", "fp1", "fs1", "fT", "Вікно", "N", "Прототип НІВ", "ap", "as"],
        [5, 1, "ФВЧ", 0.3, 0.15, 15, "Бартлетта", 9, "Баттерворта", 2, 30],
    ]
    book = openpyxl.load_workbook(as_workbook(tmp_path / "t.xlsx", rows))
    book.worksheets[1]["K3"].number_format = '0"x"'
    book.save(tmp_path / "t.xlsx")
    assert_course_rows(tmp_path / "t.xlsx", [1])


def test_a_column_that_may_matter_is_not_dropped_in_silence(tmp_path, caplog):
    load_table(write(tmp_path / "t.csv", TEXT.replace("prototype", "family")))
    assert "'family'" in caplog.text

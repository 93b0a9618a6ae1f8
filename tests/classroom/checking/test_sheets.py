"""Answers and rosters in the tables that forms, Moodle and offices make."""

import zipfile
from pathlib import Path

import docx
import openpyxl
import pytest

from filtercalc.classroom.checking.answers.submission import read_answers
from filtercalc.classroom.roster import jobs_by_roster, read_roster
from filtercalc.classroom.spreadsheet import Link, csv_text, workbook
from filtercalc.errors import InputError
from filtercalc.reading.tables.tasks import load_table
from filtercalc.resources import COURSE_TABLE

INPUTS = Path(__file__).parents[2] / "data" / "inputs"


def book(folder, *sheets, merged=()):
    made = openpyxl.Workbook()
    for rows in sheets:
        sheet = made.create_sheet()
        for row in rows:
            sheet.append(row)
        for cells in merged:
            sheet.merge_cells(cells)
    made.save(folder / "t.xlsx")
    return folder / "t.xlsx"


def listed(path):
    students, errors = read_roster(path)
    assert errors == []
    return [(each.name, each.group, each.variant) for each in students]


def floats(numbers):
    return list(map(float, numbers))


def test_every_sheet_of_answers_is_read_and_named():
    one, two = read_answers(INPUTS / "answers" / "answers-two-sheets.xlsx")
    assert (one.student, two.student, float(two.b[0])) == ("Student One", "Student Two", 0.1)
    assert two.source.endswith("sheet 'ПО-32', line 2")


def test_a_sheet_that_is_not_read_is_named(tmp_path, caplog):
    good = [["variant", "iir.order"], [2, 4]]
    faulty = [["variant", "iir.order", "b"], [2, 4, 1]]
    marks = [["student", "variant"], ["A", 2]]
    read, refused = read_answers(book(tmp_path, [["remarks"]], marks, good, faulty))
    assert read.order == 4 and "'Sheet4'" in str(refused.error)
    assert "'Sheet1' is not read" in caplog.text and "'Sheet2' is not read" in caplog.text


def test_a_second_task_table_is_named(tmp_path, caplog):
    header, *rows = (line.split(",") for line in COURSE_TABLE.read_text("utf-8").splitlines())
    table = load_table(book(tmp_path, [header, rows[0]], [header, *rows[:2]]))
    assert list(table.tasks) == [1] and "'Sheet2' is not read, only sheet 'Sheet1'" in caplog.text


def test_one_number_per_cell_along_a_row():
    (answer,) = read_answers(INPUTS / "answers" / "answers-one-number-per-cell.xlsx")
    assert floats(answer.b) == [0.74812841, -2.9925137, 4.4887705, -2.9925137, 0.74812841]
    assert floats(answer.a) == [1, -3.6405976, 5.0017163, -3.0743317, 0.71397653]


@pytest.mark.parametrize("merged", [(), ("A2:A4",)])
def test_one_number_per_cell_down_a_column(tmp_path, merged):
    rows = [
        ["variant", "fir.b", "iir.sos"],
        [2, 0.25, 1, 2, 1, 1, 0.5, 0.25],
        [None, "0,5", 1, -2, 1, 1, 0.1, 0.2],
        [None, 0.25],
        [3, "1 2 1"],
    ]
    first, second = read_answers(book(tmp_path, rows, merged=merged))
    assert (floats(first.fir_b), floats(second.fir_b)) == ([0.25, 0.5, 0.25], [1, 2, 1])
    assert list(map(floats, first.sos)) == [rows[1][2:], rows[2][2:]]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([["variant", "fir.b"], [2, 0.1, None, 0.1]], "empty cell"),
        ([["variant", "fir.b", "x2", "x3"], [2, 0.1, 0.2, 0.1]], "may go on"),
        ([["variant", "fir.b"], [2, 0.1], [2, 0.2]], "only one number"),
        ([["variant", "fir.b"], [2, 0.1, 0.2, "see above"]], "not a number"),
        ([["student", "variant", "fir.b"], ["A", 2, "1 2"], [None, None, "2 1"]], "several rows"),
        ([["student", "variant", "sos"], *[["A", 2, "1 2 1 1 0 0"]] * 2], "several rows"),
    ],
)
def test_a_list_that_may_be_cut_is_unreadable(tmp_path, rows, cause):
    assert all(cause in str(answer.error) for answer in read_answers(book(tmp_path, rows)))


def test_subheadings_of_single_coefficients_are_no_student(tmp_path):
    rows = [["variant", "fir.b"], [None, "b0", "b1"], [2, 0.5, 0.25]]
    (answer,) = read_answers(book(tmp_path, rows))
    assert floats(answer.fir_b) == [0.5, 0.25]


def test_a_roster_whose_only_known_column_is_the_name(tmp_path):
    (tmp_path / "r.csv").write_text("Name,Email\nDean Smith,a@example.com", encoding="utf-8")
    assert listed(tmp_path / "r.csv") == [("Dean Smith", None, None)]


def test_the_export_of_a_form(tmp_path):
    cells = {
        "Позначка часу": "2026/01/01",
        "Ваше прізвище": "Перша",
        "Ваше ім'я": "Анна",
        "1. Ваш варіант (від 1 до 28)": 2,
        "Введіть коефіцієнти чисельника (iir.b) через пробіл": "1 2 1",
        "Введіть коефіцієнти чисельника (iir.b) через пробіл [Score]": "1 / 1",
        "Який порядок НІВ ви отримали?": 4,
        "Give a passband gain": 7,
    }
    (answer,) = read_answers(book(tmp_path, [list(cells), list(cells.values())]))
    assert (answer.student, answer.variant, answer.order) == ("Перша Анна", 2, 4)
    assert (answer.b, answer.a, answer.gain, answer.error) == ((1, 2, 1), (), (), None)


def test_answers_to_one_spec_need_no_variant(tmp_path):
    path = book(tmp_path, [["student", "iir.order"], ["A", 4]])
    assert read_answers(path)[0].error and not read_answers(path, needs_variant=False)[0].error


@pytest.mark.parametrize(
    ("name", "students"),
    [
        ("moodle.csv", [("Student One", "PO-31", 2)]),
        ("dean-header.xlsx", [("Студент Перший", "ПО-31", 2)]),
        ("two-sheets.xlsx", [("Студент Перший", "ПО-31", 2), ("Студент Другий", "ПО-32", 3)]),
    ],
)
def test_sample_rosters(name, students):
    jobs, errors = jobs_by_roster(INPUTS / "rosters" / f"roster-{name}", load_table())
    found = [(job.task.title.student, job.task.title.group, job.task.variant) for job in jobs]
    assert (found, errors) == (students, [])


def test_headings_and_signatures_of_an_office(tmp_path, caplog):
    rows = [
        ["Список студентів"],
        ["Група", "ПО-31", "Курс", 3],
        ["№ з/п", "Прізвище", "Ім'я", "По батькові", "Варіант РГР", "Підпис викладача"],
        [1, "Декан", "Анна", "Іванівна", 2],
        [2],
        ["Група ПО-32"],
        [1, "Друга", "Анна", None, 3],
        [None, "Всього:", None, None, 2],
        [None, "Декан факультету", None, "________", "А. Третя"],
        ["Староста групи ПО-32"],
        [None, "«___» ________ 2026 р."],
    ]
    assert listed(book(tmp_path, rows)) == [
        ("Декан Анна Іванівна", "ПО-31", 2),
        ("Друга Анна", "ПО-32", 3),
    ]
    assert caplog.text.count("is not read as a student") == 4


def test_a_roster_of_names_alone_identifies_but_makes_no_reports(tmp_path):
    path = book(tmp_path, [["ПІБ"], ["Студент Перший"], ["Студент Другий"]])
    assert listed(path) == [("Студент Перший", None, None), ("Студент Другий", None, None)]
    with pytest.raises(InputError, match="variant: the table has no such column"):
        jobs_by_roster(path, load_table())


MERGED = [
    ["Група", "ПІБ", "Варіант"],
    ["ПО-31", "Перша", 2],
    [None, "Друга", 3],
    [None, "Третя", 4],
]
MERGED_STUDENTS = [("Перша", "ПО-31", 2), ("Друга", "ПО-31", 3), ("Третя", None, 4)]


def test_merged_cells_in_a_workbook(tmp_path):
    assert listed(book(tmp_path, MERGED, merged=["A2:A3"])) == MERGED_STUDENTS


def test_a_table_in_a_word_document(tmp_path):
    document = docx.Document()
    document.add_paragraph("Список групи ПО-39")
    table = document.add_table(len(MERGED), 3)
    for row, values in zip(table.rows, MERGED, strict=True):
        for cell, value in zip(row.cells, values, strict=True):
            cell.text = str(value or "")
    table.cell(1, 0).merge(table.cell(2, 0))
    document.save(tmp_path / "r.docx")
    assert listed(tmp_path / "r.docx") == [*MERGED_STUDENTS[:2], ("Третя", "ПО-39", 4)]


ODS_CONTENT = """<o:document-content xmlns:o="{0}office:1.0" xmlns="{0}table:1.0"
    xmlns:t="{0}table:1.0" xmlns:x="{0}text:1.0"><o:body><o:spreadsheet><table t:name="A">
  <table-header-rows><table-row>
    <table-cell><x:p>group</x:p></table-cell><table-cell><x:p>variant</x:p></table-cell>
    <table-cell><x:p>fir.b</x:p></table-cell><table-cell t:number-columns-repeated="16381"/>
  </table-row></table-header-rows>
  <table-row>
    <table-cell t:number-rows-spanned="2"><x:p>ПО-<x:span>31</x:span></x:p></table-cell>
    <table-cell o:value="2"/><table-cell o:value="0.123456789"><x:p>0,12</x:p></table-cell>
    <table-cell o:value="0.5" t:number-columns-repeated="2"/><table-cell o:value="0.123456789"/>
  </table-row>
  <table-row>
    <covered-table-cell/><table-cell o:value="3"/><table-cell><x:p>1<x:s/>2</x:p></table-cell>
  </table-row>
  <table-row t:number-rows-repeated="1048573"><table-cell/></table-row>
</table></o:spreadsheet></o:body></o:document-content>"""


def test_an_ods_workbook(tmp_path):
    """Merged and repeated cells, and a number that is shown rounded."""
    with zipfile.ZipFile(tmp_path / "t.ods", "w") as archive:
        content = ODS_CONTENT.format("urn:oasis:names:tc:opendocument:xmlns:")
        archive.writestr("content.xml", content)
    first, second = read_answers(tmp_path / "t.ods")
    assert second.fir_b == (1, 2)
    assert (first.group, second.group, second.variant) == ("ПО-31", "ПО-31", 3)
    assert floats(first.fir_b) == [0.123456789, 0.5, 0.5, 0.123456789]


def test_other_formats_are_named(tmp_path):
    docx.Document().save(tmp_path / "r.docx")
    (tmp_path / "r.pdf").write_bytes(b"%PDF-1.7")
    with zipfile.ZipFile(tmp_path / "r.zip", "w") as archive:
        archive.writestr("r.csv", "name")
    for suffix, cause in {"docx": "without a table", "pdf": "a PDF", "zip": "a ZIP"}.items():
        with pytest.raises(InputError, match=f"{cause}.*save the table as"):
            read_roster(tmp_path / f"r.{suffix}")


def test_a_link_stays_text(tmp_path):
    rows = [["file"], [Link("=a b.docx", "a%20b.docx")]]
    (tmp_path / "t.xlsx").write_bytes(workbook({"A": rows}))
    cell = openpyxl.load_workbook(tmp_path / "t.xlsx").active["A2"]
    assert (cell.value, cell.data_type, cell.hyperlink.target) == ("=a b.docx", "s", "a%20b.docx")
    assert csv_text(rows) == "file\n'=a b.docx\n"

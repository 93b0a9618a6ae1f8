"""A class as Moodle exports it, with files that cannot be read among the reports."""

import zipfile

import openpyxl
import pytest
from handins import student_corpus as corpus
from handins.checked import assert_wholly_right, check, grades_by_file
from handins.student_page import OLE_SIGNATURE
from helpers import write

pytestmark = pytest.mark.slow

CASES = {case.name: case for case in corpus.RIGHT + corpus.MISTAKEN + corpus.UNREAD}
# Each student's folder, and the case or the file in it.
CLASS = {
    "Тестовий Автор": "table-columns",
    "Пробний Курсант": "times-as-db",
    "Зразковий Дослідник": "picture",
    "Обірваний Файл": "broken",
    "Старий Формат": "old",
}


@pytest.fixture(scope="module")
def export(tmp_path_factory):
    root = tmp_path_factory.mktemp("moodle")
    paths = corpus.build([CASES[name] for name in CLASS.values() if name in CASES], root)
    files = {path.stem: (path.name, path.read_bytes()) for path in paths}
    files["broken"] = "broken.docx", paths[0].read_bytes()[:9000]
    files["old"] = "old.doc", OLE_SIGNATURE + bytes(2040)
    with zipfile.ZipFile(root / "ЦОС-РГР-48213.zip", "w") as archive:
        for participant, (student, key) in enumerate(CLASS.items(), 771204):
            name, data = files[key]
            archive.writestr(f"{student}_{participant}_assignsubmission_file_/{name}", data)
    return root / "ЦОС-РГР-48213.zip"


def test_unreadable_files_are_named_with_the_fix_and_stop_nothing(export):
    grades = grades_by_file(export)
    assert {name: grade["status"] for name, grade in grades.items()} == {
        "table-columns.docx": "correct",
        "times-as-db.docx": "wrong",
        "picture.docx": "review",
        "broken.docx": "unreadable",
        "old.doc": "unreadable",
    }
    assert_wholly_right(grades["table-columns.docx"])
    assert "times-as-db" in grades["times-as-db.docx"]["mistakes"]
    assert "docx" in grades["old.doc"]["error"].lower()
    assert grades["broken.docx"]["student"] == "Обірваний Файл"


def test_the_gradebook_has_a_row_for_every_student_of_the_roster(export, tmp_path):
    roster = write(tmp_path / "roster.csv", "\n".join(["ПІБ", *CLASS, "Відсутній Студент"]))
    check(
        export, "--roster", roster, "-o", tmp_path / "book.xlsx", "--feedback", tmp_path / "notes"
    )
    head, *rows = openpyxl.load_workbook(tmp_path / "book.xlsx").worksheets[0].values
    statuses = [(row[0].split()[0], row[head.index("status")]) for row in rows if row[0]]
    assert sorted(statuses) == [
        ("Відсутній", "missing"),
        ("Зразковий", "review"),
        ("Обірваний", "unreadable"),
        ("Пробний", "wrong"),
        ("Старий", "unreadable"),
        ("Тестовий", "correct"),
    ]
    notes = [path.read_text(encoding="utf-8") for path in (tmp_path / "notes").iterdir()]
    assert sum("Пробний" in note for note in notes) == 1

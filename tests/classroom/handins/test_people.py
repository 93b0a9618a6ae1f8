"""A real class: who is who in Moodle's exports, and the notes that go back."""

import io
import struct
import zipfile
import zlib
from dataclasses import replace
from pathlib import Path

import pytest
from click.testing import CliRunner

from filtercalc.classroom.checking.answers.submission import Submission
from filtercalc.classroom.checking.check import Grade
from filtercalc.classroom.checking.items import Item
from filtercalc.classroom.grades.feedback import note
from filtercalc.classroom.grades.notes import write_notes
from filtercalc.classroom.handins.collect import collect
from filtercalc.classroom.handins.file_names import read_file_names
from filtercalc.classroom.handins.identity import identify, language_of
from filtercalc.classroom.handins.pipeline import Graded
from filtercalc.classroom.handins.students import absence, by_student
from filtercalc.classroom.handins.title_page import read_title_page
from filtercalc.classroom.roster import Student
from filtercalc.cli import cli
from filtercalc.reading.spec import load_spec

FULL = "Тестенко Юрій Ігорович"
SIGNED = f"Варіант 2|Виконав: {FULL}"
ROSTER = [Student(FULL, None, 2, "list.csv", 2)]
RIGHT = Item("iir.b", True, [1.0])


def sent(label, name="a.docx"):
    return f"{label}_assignsubmission_file/{name}"


def graded(path, page="", roster=None, item=RIGHT):
    *folders, name = path.split("/")
    identity = identify(read_title_page(page.split("|")), read_file_names(name, folders), roster)
    grade = Grade(Submission(path, student=identity.student), (item,))
    doubts = (identity.name_doubt,) if identity.name_doubt else ()
    return Graded(grade, identity, Path(path), doubts, "en")


def packed(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in members:
            archive.writestr(name, content)
    return data.getvalue()


@pytest.mark.parametrize(
    ("page", "student"),
    [
        ("Name :|Roll Number :|Alpha Example|1001", "Alpha Example"),
        ("Name :|Hall Ticket :|Alpha Example", "Alpha Example"),
        ("Name\tRoll Number|Alpha Example\t1001", "Alpha Example"),
        ("Name: Alpha Example Roll No: 1001", "Alpha Example"),
        ("Name: Alpha Example Section: B", "Alpha Example"),
        ("Student Details|Name: Alpha Example", "Alpha Example"),
        ("Student Profile|Full name: Alpha Example", "Alpha Example"),
        ("Name: ____|Course Title: Applied Mathematics", None),
        ("Виконав: ____|Фільтр Чебишева", None),
        ("Виконав:|студент денної форми навчання: Тестенко Ю. І.", "Тестенко Ю. І."),
    ],
)
def test_a_label_or_a_topic_is_no_name(page, student):
    assert read_title_page(page.split("|")).student == student


@pytest.mark.parametrize("topic", ["Фільтр Чебишева", "Семестрова робота", "Chebyshev filter"])
def test_a_topic_in_a_file_name_is_nobody(topic):
    assert graded(f"{topic}.docx").identity.student is None


def test_a_weak_name_does_not_dispute_a_strong_one():
    for file in (
        graded("Смугова.docx", SIGNED, ROSTER),
        graded(sent("Юрій Тестенко_1"), "Submitted by|Hall Ticket", ROSTER),
    ):
        assert (file.identity.student, file.doubts) == (FULL, ())


def test_strong_names_that_differ_are_a_doubt():
    assert "Пробна" in graded("Пробна А. Б..docx", SIGNED).doubts[0]


@pytest.mark.parametrize(
    ("page", "name", "rows"),
    [
        ("Submitted by|Hall Ticket", "a", 2),
        ("", "Смугова", 2),
        ("Name: Alpha Example", "a", 1),
        ("Submitted by|Alpha Example", "Alpha Example", 1),
        (SIGNED, "a", 1),
    ],
)
def test_only_a_strong_name_joins_files(page, name, rows):
    assert len(by_student([graded(f"{n}/{name}.docx", page) for n in (1, 2)])) == rows


@pytest.mark.parametrize(
    ("label", "is_team"),
    [
        ("Учасник_100", False),
        ("Participant_100", False),
        ("Team 1-Юрій Тестенко_100", False),
        ("Тестенко Юрій ПО-31_100", False),
        ("Бригада 3_17", True),
        ("Team Alpha_17", True),
        ("Default group", True),
    ],
)
def test_anonymous_and_team_folders(label, is_team):
    file = graded(sent(label), SIGNED, ROSTER)
    assert (file.identity.student, file.doubts) == (FULL, ())
    assert ("team" in absence(by_student([file]))) == is_team


@pytest.mark.parametrize("archive", ["ЦОС-РГР свій варіант-57", "ЦОС-РГР-В-412 (1)"])
def test_the_module_id_is_no_variant(archive):
    assert graded(f"{archive}/{sent('Юрій Тестенко_1')}", SIGNED).identity.variant == 2


@pytest.mark.parametrize(
    ("archives", "statuses"),
    [(("c-a-5", "c-a-5"), ["review", "review"]), (("c-a-5", "c-b-6"), ["correct"])],
)
def test_two_ids_are_two_people_within_one_assignment(archives, statuses):
    files = [
        graded(f"{archive}/{sent(f'Юрій Тестенко_{number}')}", roster=ROSTER)
        for number, archive in enumerate(archives)
    ]
    assert [result.status for result in by_student(files)] == statuses


def test_a_lone_lock_file_and_an_empty_archive_are_not_lost(tmp_path):
    lock, empty = sent("A One_1", "~$a.docx"), sent("B Two_2", "a.zip")
    members = [(lock, b"x"), (empty, packed([]))]
    members += [(sent("C Three_3", name), b"x") for name in ("a.docx", "~$a.docx")]
    path = tmp_path / "all.zip"
    path.write_bytes(packed(members))
    found = collect([path])
    assert [other.source for other in found.ignored] == [f"{path}/{lock}", f"{path}/{empty}"]
    assert [handin.name for handin in found.handins] == ["a.docx"]


@pytest.mark.parametrize(("summed", "name"), [(b"plain.pdf", "Юрій.pdf"), (b"old", "plain.pdf")])
def test_the_unicode_path_counts_while_its_checksum_holds(tmp_path, summed, name):
    field = struct.pack("<BL", 1, zlib.crc32(summed)) + "Юрій.pdf".encode()
    entry = zipfile.ZipInfo("plain.pdf")
    entry.extra = struct.pack("<HH2xHH", 0xCAFE, 2, 0x7075, len(field)) + field
    (tmp_path / "all.zip").write_bytes(packed([(entry, b"report")]))
    (handin,) = collect([tmp_path / "all.zip"]).handins
    assert (handin.name, handin.data()) == (name, b"report")


def participant_in_moodle(member):
    """Moodle's importer splits each part of the path at "_" into name, id, plugin type and name."""
    fields = (part.split("_", 4) for part in member.split("/"))
    return next((f[1] for f in fields if f[2:4] == ["assignsubmission", "file"]), None)


def test_notes_go_back_into_moodle(tmp_path, caplog):
    labels = ["Юрій Тестенко_1", "Юрій Тестенко_2", "Participant_3", "Team 1_4"]
    paths = [sent(label, f"report{n}.docx") for n, label in enumerate(labels, 1)] + ["late.docx"]
    assert write_notes(tmp_path / "notes.zip", by_student(list(map(graded, paths))), False) == 5
    with zipfile.ZipFile(tmp_path / "notes.zip") as archive:
        members = archive.namelist()
        assert list(map(participant_in_moodle, members)) == ["1", "2", "3", None, None]
        for member, path in zip(members, paths, strict=True):
            assert Path(path).name in archive.read(member).decode("utf-8-sig")
    told = caplog.text
    assert [member for member in members if member in told] == members[3:]


def test_whoever_sent_only_a_lock_file_is_asked_for_the_report(tmp_path):
    (tmp_path / "all.zip").write_bytes(
        packed([(sent("A One_1", "~$a.docx"), b"x"), (sent("B Two_2"), b"x")])
    )
    notes = tmp_path / "notes.zip"
    CliRunner().invoke(cli, ["check", str(tmp_path / "all.zip"), "--feedback", str(notes)])
    with zipfile.ZipFile(notes) as archive:
        text = archive.read("A One_1_assignsubmission_file_/feedback.txt").decode("utf-8-sig")
    assert "не знайдено звіту" in text


def test_a_note_of_an_earlier_run_is_mentioned(tmp_path, caplog):
    files = [graded(f"{name}.pdf", f"Name: {name} Example") for name in ("Alpha", "Beta")]
    write_notes(tmp_path, by_student(files), False)
    write_notes(tmp_path, by_student(files[:1]), False)
    told = caplog.text
    assert "Beta-Example.txt" in told and "Alpha" not in told


def test_numbers_that_were_read_get_no_advice_on_typing():
    read, unread = (
        note(*by_student([graded("a.pdf", item=item.for_review("unsure"))]))
        for item in (RIGHT, Item("iir", False, None))
    )
    assert "picture" not in read + unread
    assert "typed list" in unread and "typed list" not in read


@pytest.mark.parametrize(
    ("text", "heading"),
    [
        ("Scanned with CamScanner 1", "Result"),
        ("Розрахунок цифрового фільтра методом вікон", "Результат"),
    ],
)
def test_a_note_is_in_the_language_of_the_report_or_else_of_the_task(tmp_path, text, heading):
    spec = "{type: lowpass, sample_rate: 800, cutoff: 100, fir: {size: 5, window: hann}, lang: en}"
    (tmp_path / "spec.yaml").write_text(spec, encoding="utf-8")
    task = load_spec(tmp_path / "spec.yaml")
    file = replace(graded("a.pdf"), language=language_of(text), task=task)
    assert note(*by_student([file])).startswith(heading)

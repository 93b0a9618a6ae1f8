import io
import json
import zipfile

import pytest

from filtercalc.classroom.handins.collect import collect
from filtercalc.documents import limits
from filtercalc.errors import InputError


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def collected(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return collect([folder])


def error_of(handin):
    with pytest.raises(InputError) as caught:
        handin.data()
    return str(caught.value)


def test_a_folder_is_sorted_into_reports_answers_and_the_rest(tmp_path):
    names = ["a/b/R.DOCX", "a/~$R.DOCX", "a/plot.png", "a/log.txt", "x.yaml", "y.txt", "Thumbs.db"]
    found = collected(tmp_path, dict.fromkeys(names, b"."))
    assert [(h.folders[1:], h.name) for h in found.handins] == [(("a", "b"), "R.DOCX")]
    assert found.answers == [tmp_path / "x.yaml", tmp_path / "y.txt"]
    assert [i.source for i in found.ignored] == [str(tmp_path / n) for n in (names[3], names[2])]


def test_a_moodle_export_is_read_without_unpacking(tmp_path):
    export = zipped(
        {
            "Коваль_1_assignsubmission_file_/work.zip": zipped({"in/r.pdf": "inner"}),
            "__MACOSX/Коваль/._r.pdf": "",
            "../../up.odt": "up",
        }
    )
    found = collected(tmp_path, {"class.zip": export})
    assert [(h.folders[1:], h.name, h.data()) for h in found.handins] == [
        (("class",), "up.odt", b"up"),
        (("class", "Коваль_1_assignsubmission_file_", "work", "in"), "r.pdf", b"inner"),
    ]
    assert not found.ignored
    assert [path.name for path in tmp_path.iterdir()] == ["class.zip"]


@pytest.mark.parametrize(
    ("name", "encoding"), [("Шевченко", "cp866"), ("Müller", "cp437"), ("Їжак", "utf-8")]
)
def test_names_without_the_unicode_flag(name, encoding, tmp_path):
    raw = name.encode(encoding)
    stand_in = "Q" * len(raw)
    archive = zipped({f"{stand_in}.pdf": "text"}).replace(stand_in.encode(), raw)
    (handin,) = collected(tmp_path, {"class.zip": archive}).handins
    assert (handin.name, handin.data()) == (f"{name}.pdf", b"text")


@pytest.mark.parametrize("is_zipped", [False, True])
def test_of_our_own_folder_only_the_report_counts(is_zipped, tmp_path):
    written = ["report.pdf", "report.md", "figures/a.png", "programs/f.py", "answer-key.pdf"]
    files = dict.fromkeys([*written, "mine.png"], b".")
    files[".filtercalc.json"] = json.dumps({"files": dict.fromkeys(written, "")}).encode()
    found = collected(tmp_path, {"a.zip": zipped(files)} if is_zipped else files)
    assert [handin.name for handin in found.handins] == ["report.pdf"]
    assert [ignored.source[-8:] for ignored in found.ignored] == ["mine.png"]


def test_a_bad_archive_is_named_and_stops_nothing(tmp_path):
    deep = zipped({"b.zip": zipped({"c.zip": zipped({"r.pdf": "."})})})
    files = {"a.zip": deep, "b.zip": b"PK cut", "c.rar": b".", "d.zip": zipped({}), "e.pdf": b"."}
    *bad, good = collected(tmp_path, files).handins
    causes = ["inside two other archives", "damaged", "only ZIP", "holds no DOCX"]
    for handin, cause in zip(bad, causes, strict=True):
        assert cause in error_of(handin)
    assert good.data() == b"."


@pytest.mark.parametrize(
    ("limit", "cause"),
    [
        ("MOST_MEMBERS", "holds more than"),
        ("LARGEST_UNPACKED_ARCHIVE", "unpacks to more than"),
        ("LARGEST_FILE", "larger than"),
    ],
)
def test_limits_of_an_archive(limit, cause, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, limit, 1)
    found = collected(tmp_path, {"a.zip": zipped({"a.pdf": "12", "b.pdf": "34"})})
    assert cause in error_of(found.handins[0])


def test_an_empty_folder_and_a_missing_file_are_errors(tmp_path):
    empty, missing = collect([tmp_path, tmp_path / "gone.pdf"]).handins
    assert "holds no hand-in" in error_of(empty)
    assert "no such file" in error_of(missing)


def test_strays_among_typed_answers_are_named_and_passed_over(run, tmp_path, caplog):
    old_word = bytes.fromhex("d0cf11e0a1b11ae1") + bytes(600)
    strays = {"other/settings.yaml": b"colour: red\n", "task.doc": old_word, "old.rar": b"Rar!"}
    collected(tmp_path / "answers", strays | {"answer.yaml": b"variant: 2\niir: {order: 4}\n"})
    assert len(json.loads(run("check", "answers", "--json").stdout)) == 1
    assert all(name.split("/")[-1] in caplog.text for name in strays)

    meant = {"late/2.yaml": b"variant: 2\niir: {b: [1, 2\n", "variant-3.doc": old_word}
    collected(tmp_path / "answers", meant)
    assert len(json.loads(run("check", "answers", "--json", status=2).stdout)) == 3

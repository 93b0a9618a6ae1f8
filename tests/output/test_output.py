"""Nobody's work is lost."""

import errno
from pathlib import Path

import pytest

from filtercalc import FiltercalcError
from filtercalc.output import write_files

OLD = {
    "report.docx": b"old",
    "report.pdf": b"old",
    "figures/a.png": b"old",
    "figures/b.png": b"old",
}
NEW = {"report.docx": b"new", "report.pdf": b"new", "figures/a.png": b"new"}


def contents(folder):
    return {
        p.relative_to(folder).as_posix(): p.is_file() and p.read_bytes() for p in folder.rglob("*")
    }


@pytest.fixture
def folder(tmp_path):
    write_files(tmp_path / "звіт 1", OLD, force=False)
    return tmp_path / "звіт 1"


def test_our_own_files_are_replaced_and_outdated_ones_removed(folder):
    (folder / "figures" / "mine.png").write_bytes(b"mine")
    write_files(folder, NEW, force=False, prune=["figures"])
    found = contents(folder)
    assert (
        found.items() >= (NEW | {"figures/mine.png": b"mine"}).items()
        and "figures/b.png" not in found
    )


@pytest.mark.parametrize(
    "name, cause", [("report.docx", "was edited"), ("notes.txt", "not written by")]
)
def test_a_persons_file_needs_force(folder, name, cause):
    (folder / name).write_bytes(b"mine")
    before = contents(folder)
    with pytest.raises(FiltercalcError, match=f"{name}: .*{cause}.*--force"):
        write_files(folder, NEW | {name: b"new"}, force=False)
    assert contents(folder) == before
    write_files(folder, NEW | {name: b"new"}, force=True)
    assert (folder / name).read_bytes() == b"new"


def test_an_edit_outlives_runs_that_leave_the_file_alone(folder):
    (folder / "report.docx").write_bytes(b"mine")
    write_files(folder, {"report.pdf": b"new"}, force=False)
    with pytest.raises(FiltercalcError, match="was edited"):
        write_files(folder, NEW, force=False)


def test_a_read_only_file_stays(folder):
    (folder / "report.pdf").chmod(0o444)
    with pytest.raises(FiltercalcError, match="read-only"):
        write_files(folder, NEW, force=True)
    assert (folder / "report.docx").read_bytes() == b"old"


@pytest.mark.parametrize("method, calls", [("write_bytes", 3), ("replace", 9)])
@pytest.mark.parametrize(
    "failure",
    [PermissionError(errno.EACCES, "locked"), OSError(errno.ENOSPC, "full"), KeyboardInterrupt()],
)
def test_a_failure_at_any_step_leaves_the_old_set(folder, monkeypatch, method, calls, failure):
    before, real = contents(folder), getattr(Path, method)
    for failing_call in range(calls):
        counter = iter(range(99))

        def flaky(*arguments, counter=counter, failing_call=failing_call):
            if next(counter) == failing_call:
                raise failure
            return real(*arguments)

        monkeypatch.setattr(Path, method, flaky)
        with pytest.raises(FiltercalcError if isinstance(failure, OSError) else KeyboardInterrupt):
            write_files(folder, NEW, force=False, prune=["figures"])
        assert contents(folder) == before

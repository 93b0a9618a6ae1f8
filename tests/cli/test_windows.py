"""Windows, simulated: its line ends, locks, limit on paths and PowerShell's quoting."""

import ast
import errno
import io
import os
import subprocess
import sys
from pathlib import Path

import click
import pytest
from helpers import ROOT

from filtercalc import FiltercalcError, InputError
from filtercalc.classroom.handins.archives import explained
from filtercalc.cli import cli, main, options
from filtercalc.output import check_replaceable, faults, staging, write_files
from filtercalc.reading.text import read_bytes
from filtercalc.report.text.document import Block
from filtercalc.report.writers.pdf import to_typst
from filtercalc.templating.overrides import read_template


@pytest.fixture
def pauses(monkeypatch):
    """Be on Windows, and list the waits instead of waiting."""
    waited = []
    monkeypatch.setattr(faults, "IS_WINDOWS", True)
    monkeypatch.setattr(faults, "sleep", waited.append)
    return waited


def refuse(monkeypatch, method, code, is_refused):
    real = getattr(Path, method)

    def guarded(self, *arguments, **keywords):
        for path in (self, *arguments):
            if isinstance(path, Path) and is_refused(path):
                raise OSError(code, os.strerror(code), str(path))
        return real(self, *arguments, **keywords)

    monkeypatch.setattr(Path, method, guarded)


def test_a_listing_keeps_its_lines_where_pandoc_writes_crlf(monkeypatch):
    real = subprocess.run

    def windows_pandoc(command, **keywords):
        return real([command[0], "--eol=crlf", *command[1:]], **keywords)

    monkeypatch.setattr(subprocess, "run", windows_pandoc)
    source = to_typst([Block("listing", "a = 1\nb = 2", "python")])
    assert "a = 1\nb = 2" in source and "\r" not in source


def test_no_text_is_written_with_the_platforms_line_ends():
    for path in (ROOT / "filtercalc").rglob("*.py"):
        text = path.read_text(encoding="utf-8")
        if "write_text(" not in text and "open(" not in text:
            continue
        for call in (node for node in ast.walk(ast.parse(text)) if isinstance(node, ast.Call)):
            name = ast.unparse(call.func).rpartition(".")[2]
            modes = {value.value for value in call.args if isinstance(value, ast.Constant)}
            if name == "write_text" or (name == "open" and modes & {"w", "wt", "w+", "a", "x"}):
                keywords = {keyword.arg for keyword in call.keywords}  # None stands for **
                assert keywords & {"newline", None}, f"{path}:{call.lineno}"


def test_a_template_with_crlf_reads_the_same(tmp_path):
    (tmp_path / "title.md.j2").write_bytes(b"one\r\n\r\ntwo\r\n")
    assert read_template(tmp_path / "title.md.j2") == "one\n\ntwo\n"


def test_redirected_output_has_no_crlf(monkeypatch):
    stdout = io.TextIOWrapper(io.BytesIO(), encoding="cp1251", newline="\r\n")
    monkeypatch.setattr(sys, "stdout", stdout)
    monkeypatch.setattr(sys, "stderr", io.StringIO())
    monkeypatch.setattr(sys, "argv", ["filtercalc", "--version"])
    monkeypatch.setattr("gc.set_threshold", lambda count: None)
    monkeypatch.setattr(os, "environ", dict(os.environ))
    with pytest.raises(SystemExit):
        main()
    printed = stdout.buffer.getvalue()
    assert printed.endswith(b"\n") and b"\r" not in printed


def test_a_passing_lock_is_waited_for(tmp_path, monkeypatch, pauses):
    refuse(monkeypatch, "replace", errno.EACCES, lambda path: len(pauses) < 3)
    write_files(tmp_path, {"report.md": b"new"}, force=False)
    assert (tmp_path / "report.md").read_bytes() == b"new" and len(pauses) == 3


def test_a_file_that_excel_holds_says_so(tmp_path, monkeypatch, pauses):
    book, message = tmp_path / "b.xlsx", r"b\.xlsx: is open in another program.*Excel"
    write_files(tmp_path, {"a.md": b"old", book.name: b"old"}, force=False)
    refuse(monkeypatch, "replace", errno.EACCES, book.__eq__)
    with pytest.raises(FiltercalcError, match=message):
        write_files(tmp_path, {"a.md": b"new", book.name: b"new"}, force=False)
    assert (tmp_path / "a.md").read_bytes() == b"old" and sum(pauses) < 2
    refuse(monkeypatch, "open", errno.EACCES, book.__eq__)
    with pytest.raises(FiltercalcError, match=message):
        check_replaceable(book, force=True)
    with pytest.raises(InputError, match=message):
        read_bytes(book, 100)


@pytest.fixture
def deep(tmp_path, monkeypatch, pauses):
    """A folder of 230 characters, under Windows' limits."""
    refuse(monkeypatch, "mkdir", errno.ENOENT, lambda path: len(str(path)) > 247)
    for method in ("open", "replace"):
        refuse(monkeypatch, method, errno.ENOENT, lambda path: len(str(path)) > 259)
    return tmp_path / ("a" * (230 - len(str(tmp_path)) - 12)) / "variant-12"


def test_the_longest_path_that_windows_allows_is_written(deep, tmp_path):
    name = "figures/" + "b" * 20
    assert len(str(deep / name)) == 259
    for content in (b"old", b"new"):
        write_files(deep, {name: content}, force=False)
    with staging(deep, force=False) as stage:
        (stage / ("c" * 28)).write_bytes(b"signal")
    assert (deep / name).read_bytes() == b"new" and (deep / ("c" * 28)).exists()
    assert not list(tmp_path.rglob(".filtercalc-*"))


def test_a_longer_path_says_so(deep):
    with pytest.raises(FiltercalcError, match=r"bbb: the path is too long \(260 characters"):
        write_files(deep, {"b" * 29: b"new"}, force=False)
    with pytest.raises(InputError, match="too long"):
        read_bytes(deep / ("b" * 29), 100)


def test_a_hand_in_on_a_longer_path_says_so(deep):
    with pytest.raises(InputError, match="too long"), explained():
        (deep / ("b" * 29)).read_bytes()


def test_a_name_too_long_for_any_system_says_so(tmp_path):
    with pytest.raises(FiltercalcError, match="too long"):
        write_files(tmp_path / ("a" * 300), {"report.md": b"new"}, force=False)


def test_powershells_trailing_quote_is_dropped(run):
    Path("Мої звіти").mkdir()
    assert "Мої звіти: holds no" in run("check", 'Мої звіти"', status=2).stderr
    joined = run("check", 'Мої звіти" -o book.xlsx', status=2).stderr
    assert "after 'Мої звіти'" in joined and "remove that backslash" in joined
    assert options.PATH.convert('Група "А"', click.Option(["-o"]), None) == Path('Група "А"')


def test_every_path_parameter_drops_the_quote():
    parameters = [each for command in cli.commands.values() for each in command.params]
    paths = [each for each in parameters if isinstance(each.type, click.Path)]
    assert {each.type.convert('a b"', each, None) for each in paths} == {Path("a b")}

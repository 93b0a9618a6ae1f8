"""The cache of compiled templates saves work, and is never needed."""

import jinja2
import pytest

from filtercalc.template_cache import FOLDER_VARIABLE, cached_code


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv(FOLDER_VARIABLE, str(tmp_path / "cache"))
    return tmp_path / "cache"


def value(identity, expression):
    return eval(
        cached_code(jinja2.Environment(), identity, lambda: compile(expression, "", "eval"))
    )


def test_code_is_compiled_once_for_each_identity(folder):
    assert [value("a", "1"), value("a", "2"), value("b", "3")] == [1, 1, 3]


@pytest.mark.parametrize("kept", [0, 20, -5])
def test_a_damaged_file_is_replaced(folder, kept):
    value("a", "1")
    (path,) = folder.iterdir()
    path.write_bytes(path.read_bytes()[:kept])
    assert [value("a", "2"), value("a", "3")] == [2, 2]


def test_a_folder_that_cannot_be_made_is_done_without(folder):
    folder.write_bytes(b"")
    assert [value("a", "1"), value("a", "2")] == [1, 2]

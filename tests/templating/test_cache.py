"""The cache of compiled templates saves work, and is never needed."""

import pytest

from filtercalc.templating.cache import FOLDER_VARIABLE, cached_code


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv(FOLDER_VARIABLE, str(tmp_path / "cache"))
    return tmp_path / "cache"


def value(identity, expression):
    return eval(cached_code(identity, lambda: compile(expression, "", "eval")))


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


def test_no_changed_byte_is_ever_run(folder):
    value("a", "1")
    (path,) = folder.iterdir()
    whole = path.read_bytes()
    for place, byte in enumerate(whole):
        path.write_bytes(whole[:place] + bytes([byte ^ 1]) + whole[place + 1 :])
        assert value("a", "2") == 2


def test_another_identitys_file_is_not_run(folder):
    value("a", "1"), value("b", "2")
    first, second = folder.iterdir()
    contents = first.read_bytes(), second.read_bytes()
    second.write_bytes(contents[0]), first.write_bytes(contents[1])
    assert [value("a", "3"), value("b", "4")] == [3, 4]

import pytest

from filtercalc.reading.text import decode

ROSTER = "ПІБ;варіант\nПерший Студент;1\nДругий Студент;2\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig"])
def test_a_stray_byte_spoils_only_its_place_and_is_named(encoding, caplog):
    data = ROSTER.encode(encoding).replace(b";2", b"\xa0;2")
    assert decode(data, "roster.csv") == ROSTER.replace(";2", "\xa0;2")
    assert "roster.csv, line 3:" in caplog.text


def test_lines_appended_in_another_encoding_are_read(caplog):
    added = "Лідія Вікторівна, третя і четверта студентки;3\n" * 9
    assert decode(ROSTER.encode() + added.encode("cp1251"), "roster.csv") == ROSTER + added
    assert "line 4" in caplog.text


@pytest.mark.parametrize("text", [ROSTER, "ЛІДІЯ;1", "СІВ: {}\nНІВ: {}", "Рівне", "ЦІЛІСІНЬКИЙ"])
def test_windows_1251_that_is_partly_valid_utf8_stays_what_it_is(text, caplog):
    assert decode(text.encode("cp1251"), "") == text
    assert not caplog.text

"""Whose report it is, and of which variant."""

import pytest

from filtercalc.classroom.handins.file_names import read_file_names
from filtercalc.classroom.handins.identity import identify, language_of
from filtercalc.classroom.handins.names import is_same_person
from filtercalc.classroom.handins.title_page import TitlePage, read_title_page
from filtercalc.classroom.roster import Student

FULL = "Тестенко Юрій Ігорович"


def roster(*rows):
    return [Student(name, None, variant, "list.csv", 2) for name, variant in rows]


def identified(path, title=None, students=None):
    *folders, name = path.split("/")
    return identify(title or TitlePage(), read_file_names(name, folders), students)


@pytest.mark.parametrize(
    "name",
    [
        "Юрій ТЕСТЕНКО",
        "Тестенко Ю.І.",
        "Ю. Тестенко",
        "Yurii Testenko",
        "Testenko Juriy",
        "Y. Testenko",
    ],
)
def test_spellings_of_one_person(name):
    assert is_same_person(name, FULL) and is_same_person(FULL, name)


@pytest.mark.parametrize(
    "name",
    [
        "Тестенко І. Ю.",
        "Тестенко І.",
        "Тестенко Юлія",
        "Тестенко Ю. О.",
        "Ю. І.",
        "Testen Yurii",
        "",
    ],
)
def test_other_people(name):
    assert not is_same_person(name, FULL)


@pytest.mark.parametrize(
    ("page", "student"),
    [
        (f"Варіант 12|Виконав(ла):|{FULL}|група ПО-31|Перевірив(ла):|Зразкова О. П.", FULL),
        ("Варіант 12|Виконав(ла):|______|група ____|Перевірив(ла):|Зразкова О. П.", None),
        ("Варіант 12|Виконав(ла):|______|група ____|Київ — 2026|Цифрові Фільтри", None),
        ("Варіант №12|Виконав: студент III курсу ПБФ|гр. ПО-31 Тестенко Ю.І.", "Тестенко Ю.І."),
        (
            "12 варіант|Керівник: доц. Зразкова О. П.|Студент Юрій ТЕСТЕНКО (підпис)",
            "Юрій ТЕСТЕНКО",
        ),
        ("Вариант № 12|Выполнила:|студентка группы ПО-31|Пробная А. Б.", "Пробная А. Б."),
        ("Variant No. 12|Prepared by: Yurii Testenko\tChecked by: Olha Zrazkova", "Yurii Testenko"),
        ("Варіант\t12|Перевірила:\tВиконав:|Зразкова О. П.\tТестенко Ю. І.", "Тестенко Ю. І."),
        ("Варіант 12|Виконав: Перевірила:|Зразкова О. П.", None),
        ("Варіант 12|Виконав: Тестенко|ЗМІСТ|Варіант 2 структури", "Тестенко"),
        ("Варіант 12|Виконав: Прізвище Ім'я|доц. Зразкова О. П.", None),
    ],
)
def test_title_pages(page, student):
    title = read_title_page(page.split("|"))
    assert (title.variants, title.student) == ((12,), student)


@pytest.mark.parametrize(
    ("path", "student", "variant"),
    [
        ("all/Юрій Тестенко_123_assignsubmission_file/ргр_вар7.docx", "Юрій Тестенко", 7),
        ("Yurii Testenko_123_assignsubmission_file_report v2.pdf", "Yurii Testenko", None),
        ("variant-07-Тестенко-Юрій/report.pdf", "Тестенко Юрій", 7),
        ("РГР_Тестенко_ПВ-31_В12.docx", "Тестенко", 12),
        ("Записка вар 7.docx", None, 7),
        ("ПО-31 7 варіант/Digital Filters.docx", None, 7),
    ],
)
def test_file_names(path, student, variant):
    identity = identified(path)
    assert (identity.student, identity.variant) == (student, variant)
    assert bool(identity.variant_doubt) == (variant is None)


def test_the_roster_gives_the_variant_and_the_full_name():
    identity = identified("testenko.pdf", students=roster((FULL, 3), ("Пробна Анна", 4)))
    assert (identity.student, identity.variant, identity.name_doubt) == (FULL, 3, None)


def test_an_ambiguous_name_is_not_guessed():
    identity = identified("Тестенко Ю.pdf", students=roster((FULL, 3), ("Тестенко Юлія", 4)))
    assert identity.variant is None and "Юлія" in identity.name_doubt


@pytest.mark.parametrize(("path", "students"), [("вар3.pdf", None), ("a.pdf", roster((FULL, 3)))])
def test_variants_that_disagree_are_not_chosen_between(path, students):
    identity = identified(path, TitlePage((12,), FULL), students)
    assert identity.variant is None
    assert "12 by the title page but 3" in identity.variant_doubt


def test_names_that_disagree():
    title = TitlePage((12,), FULL)
    assert "Пробна" in identified("Анна Пробна_1_assignsubmission_file/a.pdf", title).name_doubt
    assert identified("Зразкова/a.pdf", title).name_doubt is None


def test_language():
    assert language_of("Розрахунок цифрового фільтра методом вікон: b = fir1(n, w)") == "uk"
    assert (
        language_of("The design of a filter, група ПО-31, by the window method" + " x" * 40) == "en"
    )

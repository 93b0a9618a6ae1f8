"""What a title page says of the variant, the student and the group."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

from filtercalc.classroom.handins.names import looks_like_a_name, words_of

CELL_BREAK = "\t"
_MOST_LINES = 45  # where nothing marks the page's end
_LINES_AFTER_LABEL = 5  # the year, the faculty, the group and a blank may precede the name
_LONGEST_LINE = 300  # a longer one is running text

_END = re.compile(r"^\W*(зміст|содержание|оглавление|(table of )?contents)\W*$", re.I)
_FOOT = re.compile(r"^(м\. ?)?[^\W\d]+[\s,—–-]*20\d\d\W*(р|рік|г|год)?\W*$")
_VARIANT_WORD = r"(?:вар[іиi]ант[ауе]?|variant|вар\.)"
_VARIANT_AFTER = re.compile(
    rf"\b{_VARIANT_WORD}(?:\s+(?:завдання|задания|роботи|номер|number))?"
    r"(?:[\s:№#_.—–-]|no|n[º°])*(\d{1,4})(?![.,]?\d)",
    re.I,
)
_VARIANT_BEFORE = re.compile(r"^\W*(\d{1,4})(?:-?[а-я]{1,2})?\s+(?:вар[іиi]ант|variant)\W*$", re.I)
_VARIANT_ALONE = re.compile(rf"^{_VARIANT_WORD}[\s:№#]*$", re.I)
_STUDENT = re.compile(
    r"\b(?:викона(?:в|ла|вець|виця)|підготува(?:в|ла)|розроби(?:в|ла)|выполнила?|исполнитель"
    r"|подготовила?|студент(?:ка|а|ки)?|здобувач(?:ка)?|автор|піб|фио|student(?:'s)?(?: name)?"
    r"|(?:prepared|done|made|submitted|performed|completed|written) by|author"
    r"|full name|^\s*names?)\b",
    re.I,
)
_TEACHER = re.compile(
    r"\b(?:перевіри(?:в|ла)|прийня(?:в|ла)|керівни(?:к|ця)|викладач\w*|проверила?|приняла?"
    r"|руководитель|преподаватель|доцент|доц|професс?ор|проф|асс?истент|викл|[кд]\. ?т\. ?н"
    r"|(?:checked|reviewed|accepted|supervised|approved) by|submitted to|supervisor|teacher"
    r"|instructor|lecturer|professor|prof|assoc|dr)\b",
    re.I,
)
_GROUP = re.compile(r"\b[^\W\d_]{1,5}\s?[-–]\s?[^\W\d_]?\d{1,3}[^\W_]{0,3}\b")
_GROUP_WORD = re.compile(r"\b(?:груп+[аиы]|гр|group)\b", re.I)
_INSTITUTION = re.compile(
    r"факульт|кафедр|ун[іи]верситет|[іи]нститут|спец[іи]альн|faculty|department|university", re.I
)
_FORM_WORDS = re.compile(
    r"\([^)]*\)|\b(?:курс[уа]?|year|[IІV]{2,3}|прізвище|ім['’]я|ініціали|підпис|дата|оцінка|подпись"
    r"|фамилия|оценка|signature|date|grade|name|surname|id|київ|киев|kyiv|вар[іи]ант|variant)\b"
    r"|\b(?:(?:roll|reg\w*|enrol\w*|matric\w*|serial|index)\W{0,2})?(?:number|no|номер)\b",
    re.I,
)
_TOPIC = re.compile(
    r"\b(?:ф[іи]льтр\w*|сигнал\w*|метод|р[ао]бота|filters?|signals?|design|report|assignment"
    r"|engineering|details|information)\b",
    re.I,
)
# Another field of the form, with its value: its label is whatever stands before a colon, or
# one word of that after the student's own field.
_FIELD = re.compile(r"(?:(?:^|(?<=[;,]))[^;,:]*|\b[^\W\d_]*)[^\W\d_]\.? ?:(?P<value>[^;]*)")
_INTRODUCES = re.compile(r"(?:\bby|:)\s*$", re.I)
_CAPITAL = "[A-ZА-ЯІЇЄҐЁ]"
_NAME_WORD = rf"{_CAPITAL}(?:\.|(?:['’ʼ`-]?[^\W\d_])+|\b)"
_NAME = re.compile(rf"(?<!\w){_NAME_WORD}(?:(?: |(?<=\.)){_NAME_WORD}){{1,4}}")
_SURNAME_ALONE = re.compile(rf"^[\s:]*({_CAPITAL}[a-zа-яіїєґё'’-]{{2,}})\s*$")
_LEADING_ABBREVIATION = re.compile(rf"^{_CAPITAL}{{2,4}} (?=\S+ \S)")


@dataclass(frozen=True)
class TitlePage:
    variants: tuple[int, ...] = ()
    student: str | None = None
    group: str | None = None
    is_name_sure: bool = True  # false where it may be a heading or the label of another field


def read_title_page(lines: Iterable[str]) -> TitlePage:
    """`lines` are the document's from its start; a table's row has CELL_BREAK between cells."""
    page = _first_page(lines)
    name = _student(page)
    return TitlePage(_variants(page), name, _group(page), bool(name and _is_sure(name, page)))


def _first_page(lines: Iterable[str]) -> list[str]:
    page = []
    for line in islice(filter(str.strip, lines), _MOST_LINES):
        if _END.match(line):
            break
        plain = unicodedata.normalize("NFC", line[:_LONGEST_LINE])
        page.append(re.sub(r"(?:[^\S\t]|_)+", " ", plain).strip(" "))
    return page


def _variants(page: Sequence[str]) -> tuple[int, ...]:
    numbers: list[str] = []
    for line, following in zip(page, [*page[1:], ""], strict=False):
        if numbers and _FOOT.match(line):
            break
        numbers += _VARIANT_AFTER.findall(line) + _VARIANT_BEFORE.findall(line)
        if _VARIANT_ALONE.match(line) and re.fullmatch(r"\d{1,3}", following):
            numbers.append(following)
    return tuple(dict.fromkeys(map(int, numbers)))


def _group(page: Sequence[str]) -> str | None:
    for line in page:
        if (word := _GROUP_WORD.search(line)) and (code := _GROUP.search(line, word.end())):
            return code[0].replace(" ", "")
    return None


def _student(page: Sequence[str]) -> str | None:
    for index, line in enumerate(page):
        label = _STUDENT.search(line)
        if label and (name := _name_after(label, page[index + 1 :][:_LINES_AFTER_LABEL])):
            return name
    return None


def _is_sure(name: str, page: Sequence[str]) -> bool:
    """Whether it has several words, and either a name's form or its own label right before it."""
    before = (line.partition(name)[0] for line in page if name in line)
    is_introduced = any(_STUDENT.search(text) and _INTRODUCES.search(text) for text in before)
    return len(words_of(name)) > 1 and (looks_like_a_name(name) or is_introduced)


def _name_after(label: re.Match[str], below: Sequence[str]) -> str | None:
    line = label.string
    rest = line[label.end() :]
    if _TEACHER.search(line):
        # The two signatures stand side by side, so only the label's own column is the student's.
        column, width = line.count(CELL_BREAK, 0, label.start()), line.count(CELL_BREAK) + 1
        rows = [row.split(CELL_BREAK) for row in below]
        below = [cells[column] for cells in rows if width > 1 and len(cells) == width]
    alone = _SURNAME_ALONE.match(_without_form_words(rest))
    # Without a colon, as in "Student Profile", the word may only finish a heading.
    is_heading = label[0].isascii() and ":" not in rest and not _INTRODUCES.search(label[0])
    if alone and (looks_like_a_name(alone[1]) or not is_heading):
        return alone[1]
    for text in (rest, *below):
        if _FOOT.match(text):
            break
        own, *teachers = _TEACHER.split(text, maxsplit=1)
        if name := _name_in(own):
            return name
        if teachers and text is not rest:
            break
    return None


def _without_form_words(text: str) -> str:
    for pattern in (_FORM_WORDS, _STUDENT, _GROUP, _GROUP_WORD):
        text = pattern.sub(";", text)
    return text.removeprefix(";")


def _name_in(text: str) -> str | None:
    if _INSTITUTION.search(text) and not _GROUP.search(text):
        return None
    own = _FIELD.sub(_named_value, _without_form_words(text).replace(CELL_BREAK, ";"))
    names = [
        _LEADING_ABBREVIATION.sub("", name)
        for name in _NAME.findall(own)
        if re.search(r"\w{2}", name) and not (_INSTITUTION.search(name) or _TOPIC.search(name))
    ]
    likely = list(filter(looks_like_a_name, names))
    return (likely or names)[-1] if names else None


def _named_value(field: re.Match[str]) -> str:
    """What is kept of another field: nothing, unless it has a name's form."""
    parts = _NAME.findall(field[0].partition(":")[0]) + _NAME.findall(field["value"])
    return ";".join(["", *filter(looks_like_a_name, parts), ""])

"""What the names of a file and of its folders say of the variant and the student."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

from filtercalc.classroom.handins.names import words_of

_MOODLE = re.compile(r"(?P<name>.+?)_(?P<id>\d+)_assignsubmission_(?:file|onlinetext)_?")
_LETTER = r"[^\W\d_]"
# A Latin "v2" is as often a version, so it is not read.
_VARIANT_WORD = r"(?:вар[іиi]ант|вар|variant|var)"
_VARIANT_AFTER = re.compile(
    rf"(?<!{_LETTER})(?:{_VARIANT_WORD}[\s_.№#-]*|в-?)(\d{{1,3}})(?!\d)", re.I
)
_VARIANT_BEFORE = re.compile(rf"(?<![^\W_]|-)(\d{{1,3}})[\s_]?{_VARIANT_WORD}(?!{_LETTER})", re.I)
_GROUP = re.compile(rf"(?<!{_LETTER}){_LETTER}{{1,3}}-?\d+{_LETTER}{{0,2}}(?!{_LETTER})")
_NO_NAME = re.compile(
    r"ргр|рр|дкр|цос\w{0,2}|rgr|dsp|[fi]ir|сів|нів|вар|var|docx?|pdf|lab|new|copy|final|work"
    r"|(?:вар[іи]ант|variant|звіт|zvit|отч[её]т|report|р[ао]бот|robot|розрахун|графічн|курсов"
    r"|ф[іи]льтр|filt|цифров|digital|копі|копия|груп|group|студент|student|лаб|виправлен|нова"
    r"|submission|assignment|документ|document|завдання|task|design|scan|скан"
    r"|частин|записк|пояснювальн|пояснительн)\w*|друк|готова|чистова",
    re.I,
)
_SURNAME = re.compile(
    r"\w{2}(?:нко|[ую]к|[сцз]ь?к(?:ий|а|ая)|[оеє]ва?|[іиї]на?|ич|nko|[cihy]uk|[sz]k(?:y[ij]?|a)"
    r"|[oe]va?|[iy]ch)$",
    re.I,
)


@dataclass(frozen=True)
class FileNames:
    variants: tuple[int, ...] = ()
    account: str | None = None  # Moodle's number of the participant
    student: str | None = None  # as Moodle gives it
    phrases: tuple[str, ...] = ()  # what may be a name: the file's first, then its folders'


def read_file_names(name: str, folders: Sequence[str]) -> FileNames:
    """What a file's name and its folders, the outermost first, say of whose it is."""
    parts = [PurePosixPath(name).stem, *reversed(folders)]
    parts = [unicodedata.normalize("NFC", part) for part in parts]
    moodle = next(filter(None, map(_MOODLE.match, parts)), None)
    parts = [_MOODLE.sub("", part) for part in parts]
    numbers = [
        int(number)
        for part in parts
        for number in _VARIANT_AFTER.findall(part) or _VARIANT_BEFORE.findall(part)
    ]
    return FileNames(
        tuple(dict.fromkeys(numbers)),
        moodle["id"] if moodle else None,
        moodle["name"].replace("_", " ") if moodle else None,
        tuple(map(_phrase, parts)),
    )


def looks_like_a_name(phrase: str) -> bool:
    """Whether initials or a surname's ending show the phrase to be a name and not a topic."""
    words = phrase.split()
    whole = [word for word in words if len(word) > 1]
    if not (whole and len(words) <= 3 and all(word[0].isupper() for word in words)):
        return False
    return len(words) - len(whole) == 2 or any(map(_SURNAME.search, whole))


def _phrase(part: str) -> str:
    words = words_of(_GROUP.sub(" ", _VARIANT_AFTER.sub(" ", part)))
    kept = [word for word in words if not _NO_NAME.fullmatch(word)]
    # Two capitals after a surname are its initials.
    return re.sub(r"(?<=\w{3} )([A-ZА-ЯІЇЄҐ])([A-ZА-ЯІЇЄҐ])$", r"\1 \2", " ".join(kept))

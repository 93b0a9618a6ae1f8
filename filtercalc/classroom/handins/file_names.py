"""What the names of a file and of its folders say of the variant and the student."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

from filtercalc.classroom.handins import moodle
from filtercalc.classroom.handins.names import words_of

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
    r"|ф[іи]льтр|filt|цифров|digital|копі|копия|груп|group|студент|student|лабор|виправлен"
    r"|submission|assignment|документ|document|завдання|task|design|scan|скан"
    r"|частин|записк|пояснювальн|пояснительн)\w*|друк|лаб[аи]?|нова|готова|чистова",
    re.I,
)
# Those whom filters and windows are named after, and the adjective of «Семестрова робота».
_TOPIC = re.compile(
    r"(?:чеб[иы]ш[еоё]в|t?s?cheb[iy]s?[hc]+e[vf]|бат+ерворт|butterworth|золотар|zolotar|кауер|cauer"
    r"|бес+ел|bessel|кайзер|kaiser|[хг][еэа]м+[іи]нг|hamming|бл[еэ]кман|blackman|котельников)[^\W_]*"
    r"|^[^\W\d_]+(?:а|ая) (?=р[ао]бота|записка|частина)",
    re.I,
)


@dataclass(frozen=True)
class FileNames:
    variants: tuple[int, ...] = ()
    account: moodle.Account | None = None
    phrases: tuple[str, ...] = ()  # what may be a name: the file's first, then its folders'


def read_file_names(name: str, folders: Sequence[str]) -> FileNames:
    """What a file's name and its folders, the outermost first, say of whose it is."""
    parts = [PurePosixPath(name).stem, *reversed(folders)]
    parts = [unicodedata.normalize("NFC", part) for part in parts]
    account, own = None, len(parts)
    for depth, part in enumerate(parts):
        if sent := moodle.FOLDER.match(part):
            parts[depth], own = part[sent.end() :], depth + 1
            archive = moodle.ARCHIVE.fullmatch(parts[own]) if own < len(parts) else None
            if archive:
                parts[own] = archive["title"]  # lest the module's id pass for a variant
            module = archive["module"] if archive else None
            account = moodle.Account(sent["label"].replace("_", " "), sent["id"] or "", module)
    numbers = [
        int(number)
        for part in parts
        for number in _VARIANT_AFTER.findall(part) or _VARIANT_BEFORE.findall(part)
    ]
    # What lies around Moodle's folders is the whole class's, so it names no student.
    return FileNames(tuple(dict.fromkeys(numbers)), account, tuple(map(_phrase, parts[:own])))


def _phrase(part: str) -> str:
    words = words_of(_GROUP.sub(" ", _VARIANT_AFTER.sub(" ", _TOPIC.sub(" ", part))))
    kept = [word for word in words if not _NO_NAME.fullmatch(word)]
    # Two capitals after a surname are its initials.
    return re.sub(r"(?<=\w{3} )([A-ZА-ЯІЇЄҐ])([A-ZА-ЯІЇЄҐ])$", r"\1 \2", " ".join(kept))

"""Whether two spellings name one person: in any order, with initials, in either alphabet."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from itertools import permutations

_APOSTROPHES = str.maketrans(dict.fromkeys("’ʼ`´‘", "'"))
_WORD = re.compile(r"[^\W\d_]+(?:'[^\W\d_]+)*")
_LONGEST_NAME = 5  # words, with a double surname and a double given name
_PATRONYMIC = re.compile(r"(ович|евич|йович|ліч|[іїое]вна|[oe]v[iy]ch|[ioe]vna)$")
_SURNAME = re.compile(
    r"\w{2}(?:нко|[ую]к|[сцз]ь?к(?:ий|а|ая)|[оеє]ва?|[іиї]на?|ич|nko|[cihy]uk|[sz]k(?:y[ij]?|a)"
    r"|[oe]va?|[iy]ch)$",
    re.I,
)
_ROMANISED = str.maketrans(
    dict(zip("абвгґдезиіїйклмнопрстуфхыэ", "abvhhdeziiiiklmnoprstufhie", strict=True))
    | {"є": "ie", "ё": "e", "ж": "zh", "ц": "ts", "ч": "ch", "ш": "sh", "щ": "shch"}
    | {"ю": "iu", "я": "ia", "ь": "", "ъ": ""}
)
# What the usual systems of romanisation differ in.
_SPELLINGS = (
    ("kh|gh|g", "h"),
    ("[yj]", "i"),
    ("x", "ks"),
    ("w", "v"),
    ("sch", "shch"),
    ("ie", "e"),
    (r"(.)\1+", r"\1"),
)
_ROMANISED_INITIALS = {"х": "kh", "г": "hg", "ґ": "g", "є": "yei", "ц": "tc"}
_ROMANISED_INITIALS |= dict.fromkeys("іїйюя", "iyj")


def words_of(text: str) -> list[str]:
    # An archive made on macOS spells й as и and a breve.
    return _WORD.findall(unicodedata.normalize("NFC", text).translate(_APOSTROPHES))


def is_same_person(first: str, second: str) -> bool:
    """Whether the names agree. The shorter may omit words, but one whole word is in both."""
    (few, patronymic), (many, other_patronymic) = sorted(
        (_parts(first), _parts(second)), key=lambda parts: len(parts[0])
    )
    if not few or len(many) > _LONGEST_NAME:
        return False
    if patronymic and other_patronymic and not _is_same_word(patronymic, other_patronymic):
        return False
    for chosen in permutations(many, len(few)):
        pairs = list(zip(few, chosen, strict=True))
        has_whole_word = any(len(one) > 1 and len(other) > 1 for one, other in pairs)
        if has_whole_word and all(_is_same_word(*pair) for pair in pairs):
            return True
    return False


def looks_like_a_name(phrase: str) -> bool:
    """Whether initials or a surname's ending suggest a name. A topic may have that ending too."""
    words = words_of(phrase)
    whole = [word for word in words if len(word) > 1]
    if not (whole and len(words) <= 3 and all(word[0].isupper() for word in words)):
        return False
    return len(words) - len(whole) == 2 or any(map(_SURNAME.search, whole))


def has_patronymic(phrase: str) -> bool:
    """Whether it is a name in three parts, in full or with two initials, as no topic is."""
    return looks_like_a_name(phrase) and _parts(phrase)[1] is not None


def fullest(names: Iterable[str]) -> str | None:
    return max(names, key=lambda name: sum(len(word) > 1 for word in words_of(name)), default=None)


@cache
def _parts(name: str) -> tuple[tuple[str, ...], str | None]:
    """A name's words, and apart its patronymic, lest that pass for the given name."""
    words = [word.casefold().replace("'", "") for word in words_of(name)]
    if len(words) < 3:
        return tuple(words), None
    initials = [index for index, word in enumerate(words) if len(word) == 1]
    patronymics = [index for index in range(1, len(words)) if _PATRONYMIC.search(words[index])]
    places = initials[1:] or patronymics
    patronymic = words.pop(places[0]) if places else None
    return tuple(words), patronymic


def _is_same_word(first: str, second: str) -> bool:
    if first.isascii() == second.isascii():
        short, long = sorted((first, second), key=len)
        return short == long or (len(short) == 1 and long.startswith(short))
    latin, cyrillic = (first, second) if first.isascii() else (second, first)
    if len(latin) == 1 or len(cyrillic) == 1:
        return latin[0] in _ROMANISED_INITIALS.get(cyrillic[0], cyrillic.translate(_ROMANISED)[:1])
    return _skeleton(latin) == _skeleton(cyrillic.translate(_ROMANISED))


def _skeleton(word: str) -> str:
    for spelling, common in _SPELLINGS:
        word = re.sub(spelling, common, word)
    return word

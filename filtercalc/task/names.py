"""Names in every usual spelling."""

import re
import unicodedata
from functools import cached_property

from filtercalc.errors import quoted

# Letters that look alike in either case, or that Ukrainian and Russian spellings swap.
_LOOK_ALIKES = str.maketrans("авсеєэёһнкмортхуіїиыйφ", "abceeeehhkmoptxyiiiiiф")
_LONGEST_NAME = 60  # characters; comparing more would only be slow
# From each of these lengths a word may have one more slip and still be the same word.
_LENGTHS_FOR_A_SLIP = (4, 9)


def skeleton(text: str) -> str:
    """What is left of a name without case, punctuation and look-alikes."""
    folded = unicodedata.normalize("NFKC", text).casefold().translate(_LOOK_ALIKES)
    return re.sub(r"[\W_ьʼ]", "", folded)


def _digits(key: str) -> str:
    return re.sub(r"\D", "", key)


def _slips(typed: str, meant: str) -> int:
    """How many letters were dropped, added, changed or swapped with a neighbour."""
    rows = [list(range(len(meant) + 1))]
    for i, letter in enumerate(typed, 1):
        row = [i]
        for j, other in enumerate(meant, 1):
            changed = rows[-1][j - 1] + (0 if letter == other else 1)
            ways = [changed, rows[-1][j] + 1, row[-1] + 1]
            if i > 1 and j > 1 and (typed[i - 2], letter) == (other, meant[j - 2]):
                ways.append(rows[-2][j - 2] + 1)
            row.append(min(ways))
        rows.append(row)
    return rows[-1][-1]


class Vocabulary:
    """Canonical names, each with its other spellings separated by commas."""

    def __init__(
        self,
        spellings: dict[str, str],
        filler: str = "",
        ambiguous: dict[str, str] | None = None,
    ) -> None:
        self.spellings = spellings
        self._filler = filler
        self._ambiguous = ambiguous or {}

    def _key(self, text: str) -> str:
        if not self._filler:
            return skeleton(text)
        # Surnames come with and without doubled letters and the genitive ending.
        bare = skeleton(re.sub(self._filler, "", text.casefold()))
        return re.sub(r"([^\di])\1+", r"\1", bare).rstrip("aя")

    @cached_property
    def _index(self) -> dict[str, str]:
        return {
            self._key(spelling): name
            for name, others in self.spellings.items()
            for spelling in filter(None, [name, *others.split(",")])
        }

    def find(self, text: str) -> str | None:
        return text if text in self.spellings else self._index.get(self._key(text))

    def closest(self, text: str) -> str | None:
        """The one name that the text misspells. Another word, however alike, gets none."""
        typed = self._key(text[:_LONGEST_NAME])
        slips = {
            key: _slips(typed, key)
            for key in self._index
            if key[:1] == typed[:1] and _digits(key) == _digits(typed)
        }
        allowed = sum(len(typed) >= length for length in _LENGTHS_FOR_A_SLIP)
        fewest = min([allowed, *slips.values()])
        meant = {self._index[key] for key, count in slips.items() if count == fewest}
        return meant.pop() if len(meant) == 1 else None

    def ambiguity(self, text: str) -> str | None:
        for spellings, explanation in self._ambiguous.items():
            if self._key(text) in map(self._key, spellings.split(",")):
                return explanation
        return None

    def advice(self, text: str) -> str:
        if closest := self.closest(text):
            return f"did you mean '{closest}'?"
        return f"use one of {', '.join(self.spellings)}"

    def read(self, text: str) -> str:
        if name := self.find(text):
            return name
        if explanation := self.ambiguity(text):
            raise ValueError(f"{quoted(text)} is ambiguous: {explanation}")
        raise ValueError(f"{quoted(text)} is unknown; {self.advice(text)}")


FORMATS = ("docx", "pdf", "md")
STYLES = ("course", "plain")
SCOPES = ("full", "task")

STYLE_NAMES = Vocabulary({"course": "курс,курсовий", "plain": "простий,звичайний"})
SCOPE_NAMES = Vocabulary({"full": "повний", "task": "завдання,задача"})
LANGUAGE_NAMES = Vocabulary({"uk": "ua,ukrainian,укр,українська", "en": "english,англійська"})
PARITIES = Vocabulary(
    {"odd": "непарний,непарна,непарне", "even": "парний,парна,парне", "any": "будь-який,будь-яка"}
)
RIPPLES = Vocabulary({"peak-to-peak": "p-p,pk-pk,розмах,повний розмах,размах"})
ESTIMATE = Vocabulary({"estimate": "formula,by formula,оцінка,формула,за формулою"})
MATCHES = Vocabulary({"passband": "pass,сп,пп", "stopband": "stop,сз,пз"})
SWITCHES = Vocabulary({"true": "yes,on,1,так,да", "false": "no,off,0,ні,нет"})

"""Names in every usual spelling."""

import re
import unicodedata
from functools import cached_property

from filtercalc.errors import quoted

# Letters that look alike in either case, or that Ukrainian and Russian spellings swap.
_LOOK_ALIKES = str.maketrans("авсеєэёһнкмортхуіїиыйφ", "abceeeehhkmoptxyiiiiiф")


def skeleton(text: str) -> str:
    """What is left of a name without case, punctuation and look-alikes."""
    folded = unicodedata.normalize("NFKC", text).casefold().translate(_LOOK_ALIKES)
    return re.sub(r"[\W_ьʼ]", "", folded)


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

    def closest(self, text: str, likeness: float = 0.6) -> str | None:
        from difflib import get_close_matches

        close = get_close_matches(self._key(text[:60]), self._index, 1, likeness)
        return self._index[close[0]] if close else None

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

MATCHES = Vocabulary({"passband": "pass,сп,пп", "stopband": "stop,сз,пз"})
SWITCHES = Vocabulary({"true": "yes,on,1,так,да", "false": "no,off,0,ні,нет"})

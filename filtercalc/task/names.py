"""Names of types, windows, prototypes and keys, in every usual spelling."""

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
SCOPES = ("full", "task")

_FILTER = r"filter|фільтр|фильтр"

TYPES = Vocabulary(
    {
        "lowpass": "low,lp,lpf,фнч,нч,нижніх частот,низьких частот,нижних частот,низких частот,"
        "низькочастотний,низкочастотный",
        "highpass": "high,hp,hpf,фвч,вч,верхніх частот,високих частот,высокочастотный",
        "bandpass": "bp,bpf,band,pass,resonator,сф,пф,смуговий,смугопропускний,"
        "смугово-пропускний,полосовой,полосно-пропускающий",
        "bandstop": "bs,bsf,stop,bands,notch,band-reject,band-rejection,band-elimination,рф,зф,3ф,"
        "режекторний,загороджувальний,заграждающий,полосно-заграждающий",
    },
    _FILTER,
)
WINDOWS = Vocabulary(
    {
        "rectangular": "rect,rectangle,rectwin,boxcar,box,ones,dirichlet,прямокутне,прямокутний,"
        "прямоугольное,діріхле",
        "bartlett": "barlett,bart,triangular,triangle,бартлетта,барлетта,трикутне,треугольное",
        "hann": "hanning,von hann,ханна,ганна,хеннінга,ханнінга,геннінга",
        "hamming": "hamm,хеммінга,геммінга,хаммінга,гаммінга",
        "blackman": "black,блекмана,блекмена,блакмана",
        "lanczos": "sinc,ланцоша,ланцоса,ланкоса,ланчоса,ланцош",
        "kaiser": "кайзера",
    },
    r"window|вікно|окно",
    {
        "blackman-harris,блекмана-херріса,блекмана-харріса": "the course manual means 'blackman' "
        "by it, while elsewhere it is another window, which is not offered; write 'blackman'",
    },
)


def _chebyshev(*numbers: str) -> str:
    surnames = ("chebyshev", "chebychev", "tchebyshev", "cheby", "cheb", "чебишова", "чебишева")
    stems = (*surnames, "чебишов", "чебишев")
    return ",".join(f"{surname} {number}" for surname in stems for number in numbers)


PROTOTYPES = Vocabulary(
    {
        "butterworth": "butter,buttap,баттерворта,баттерфорта,баттерворса",
        "chebyshev1": _chebyshev("1", "i", "першого", "первого"),
        "chebyshev2": _chebyshev("2", "ii", "ll", "11", "другого", "второго")
        + ",inverse chebyshev,інверсний чебишова,інверсний чебишева",
        "elliptic": "ellip,elliptical,cauer,еліптичний,эллиптический,кауера,золотарьова,золотарева,"
        "золотарьова-кауера,золотарева-кауэра",
        "bessel": "thomson,bessel-thomson,бесселя,томсона",
    },
    _FILTER + r"|type|kind|тип[уа]?|род[уа]?|(?<=[\diі])-?(?:го|й)",
    {_chebyshev(""): "there are two kinds; write 'chebyshev1' or 'chebyshev2'"},
)
_METHOD = r"method|transform|метод|перетворення|преобразование"
FIR_METHODS = Vocabulary(
    {
        "window": "windowed,firwin,вікно,вікон,зважування,окно,окон,взвешивания",
        "equiripple": "remez,parks-mcclellan,firpm,ремеза,рівнохвильовий",
        "frequency-sampling": "частотної вибірки,частотна вибірка,частотной выборки",
    },
    _METHOD,
)
IIR_METHODS = Vocabulary(
    {
        "bilinear": "tustin,білінійне,білінійний,билинейное",
        "impulse-invariance": "impulse-invariant,impinvar,impulse,інваріантне",
        "matched-z": "matched,узгоджене z,согласованное z",
        "backward-difference": "backward,backward-diff,зворотна різниця,обратная разность",
        "pole-zero": "pole-zero placement,розміщення нулів і полюсів",
        "tunable": "перестроюваний,перестраиваемый",
    },
    _METHOD,
)
MATCHES = Vocabulary({"passband": "pass,сп,пп", "stopband": "stop,сз,пз"})
SWITCHES = Vocabulary({"true": "yes,on,1,так,да", "false": "no,off,0,ні,нет"})

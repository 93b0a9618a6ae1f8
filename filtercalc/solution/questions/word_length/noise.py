"""The noise at the output from rounding the input and the products: white, q²/12 a source."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

from filtercalc.solution.questions.core import NotApplicable, Question, Subject, register
from filtercalc.solution.questions.word_length.norms import Energy, energy_of
from filtercalc.solution.questions.word_length.sections import Ratio, cascade_form, direct_form
from filtercalc.solution.questions.word_length.words import Word, needs_word


class Adder(NamedTuple):
    """Where the errors of a section's products enter, and their way from there to the output."""

    sources: int
    path: Energy


@dataclass(frozen=True)
class Noise:
    word: Word
    gain: Energy
    direct: Adder  # of direct form I
    sections: tuple[Ratio, ...]
    cascade: tuple[Adder, ...]  # none where it would be the direct form
    reversed_cascade: tuple[Adder, ...]

    @property
    def source_variance(self) -> float:
        return float(self.word.step**2 / 12)

    @property
    def input_variance(self) -> float:
        return self.source_variance * float(self.gain.value)

    @property
    def direct_variance(self) -> float:
        return self.variance([self.direct])

    def variance(self, adders: Sequence[Adder]) -> float:
        gain = sum((adder.sources * adder.path.value for adder in adders), Fraction(0))
        return self.source_variance * float(gain)


def _adders(sections: Sequence[Ratio]) -> tuple[Adder, ...]:
    """Of sections in direct form I: an error passes its own poles, then all later sections."""
    return tuple(
        Adder(each.rounded_products, energy_of(reduce(Ratio.times, sections[k:], each.feedback)))
        for k, each in enumerate(sections, 1)
    )


def noise_of(subject: Subject) -> Noise:
    direct = direct_form(subject)
    if not (subject.is_stable and direct.is_stable):
        raise NotApplicable("noise.unstable")
    sections = cascade_form(subject)
    sections = sections if len(sections) > 1 else ()
    word, (adder,) = Word.of(subject.task), _adders([direct])
    cascades = _adders(sections), _adders(sections[::-1])
    return Noise(word, energy_of(direct), adder, sections, *cascades)


def _data(noise: Noise) -> dict[str, float]:
    data = {
        "input_gain": float(noise.gain.value),
        "input_variance": noise.input_variance,
        "direct_variance": noise.direct_variance,
    }
    return data | ({"cascade_variance": noise.variance(noise.cascade)} if noise.cascade else {})


register(
    Question(
        name="noise",
        spellings="round-off noise,roundoff,шум",
        rank=310,
        summary="output noise from rounding the input and the products",
        work=noise_of,
        needs=("transfer-function",),
        data=_data,
        lines=lambda noise: [f"{k.replace('_', ' ')} {v:.6g}" for k, v in _data(noise).items()],
        keys=("fixed_point",),
        rules=needs_word,
    )
)

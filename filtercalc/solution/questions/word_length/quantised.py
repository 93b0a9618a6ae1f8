"""Rounded coefficients, and where they put the poles of the direct form and of the cascade."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

from filtercalc.numerics.filters import Roots, upper_half
from filtercalc.solution.questions.core import NotApplicable, Question, Subject, register
from filtercalc.solution.questions.word_length.sections import Ratio, cascade_form, direct_form
from filtercalc.solution.questions.word_length.words import Word, needs_word

MOST_TAPS = 256


class Coefficient(NamedTuple):
    letter: str
    delay: int
    section: int  # from 1
    value: Fraction
    rounded: Fraction


@dataclass(frozen=True)
class RoundedForm:
    word: Word
    exact: tuple[Ratio, ...]

    @cached_property
    def sections(self) -> tuple[Ratio, ...]:
        return tuple(
            Ratio(*(tuple(map(self.word.rounded, row)) for row in (each.b, each.a)))
            for each in self.exact
        )

    @property
    def coefficients(self) -> list[Coefficient]:
        """Without 0 and 1, which need no multiplier."""
        return [
            Coefficient(letter, delay, number, value, self.word.rounded(value))
            for number, section in enumerate(self.exact, 1)
            for letter, row in (("b", section.b), ("a", section.a))
            for delay, value in enumerate(row)
            if value not in (0, 1)
        ]

    @cached_property
    def poles(self) -> Roots:
        """Where a last coefficient is rounded to 0, a pole moves to the origin."""
        found = [pole for section in self.sections for pole in section.poles]
        order = sum(len(section.a) - 1 for section in self.exact)
        return (*found, *[0j] * (order - len(found)))

    @property
    def listed_poles(self) -> Roots:
        return upper_half(self.poles)

    @property
    def is_stable(self) -> bool:
        return all(section.is_stable for section in self.sections)

    @property
    def is_silent(self) -> bool:
        return not all(any(section.b) for section in self.sections)


@dataclass(frozen=True)
class Quantised:
    word: Word
    poles: Roots  # before rounding
    direct: RoundedForm
    cascade: RoundedForm

    @property
    def forms(self) -> dict[str, RoundedForm]:
        """A cascade of one section is the direct form."""
        if len(self.cascade.exact) < 2:
            return {"direct": self.direct}
        return {"direct": self.direct, "cascade": self.cascade}

    @property
    def listed_poles(self) -> Roots:
        return upper_half(self.poles)

    def shift(self, form: RoundedForm) -> float:
        """The largest distance from a pole, exact or moved, to the nearest of the other kind."""
        pairs = (self.poles, form.poles), (form.poles, self.poles)
        return max(min(abs(p - q) for q in others) for poles, others in pairs for p in poles)

    @property
    def error_bound(self) -> Fraction:
        """Without feedback, the response changes by no more than the taps do together."""
        errors = (abs(each.rounded - each.value) for each in self.direct.coefficients)
        return sum(errors, Fraction(0))


def quantise(subject: Subject) -> Quantised:
    if len(subject.b) > MOST_TAPS:
        raise NotApplicable("too_long", order=len(subject.b) - 1, limit=MOST_TAPS - 1)
    word, direct, sections = Word.of(subject.task), direct_form(subject), cascade_form(subject)
    poles = () if subject.is_fir else (*subject.part.filter.poles, *subject.part.cancelled)
    forms = RoundedForm(word, (direct,)), RoundedForm(word, sections)
    return Quantised(word, tuple(filter(None, poles)), *forms)


def _data(result: Quantised) -> dict[str, Any]:
    def poles(form: RoundedForm) -> dict[str, Any]:
        return {"poles": [[pole.real, pole.imag] for pole in form.poles], "stable": form.is_stable}

    (rounded,) = result.direct.sections
    rows = {"b": list(map(float, rounded.b)), "a": list(map(float, rounded.a))}
    return {"direct": rows | poles(result.direct), "cascade": poles(result.cascade)}


def _lines(result: Quantised) -> Iterator[str]:
    if not result.poles:
        yield f"the response changes by at most {float(result.error_bound):.6g}"
        return
    for name, form in result.forms.items():
        poles = ", ".join(f"{pole if pole.imag else pole.real:.6g}" for pole in form.poles)
        yield f"{name} form: poles {poles}{'' if form.is_stable else '; not stable'}"


register(
    Question(
        name="quantised",
        spellings="quantized,quantisation,quantization,квантування",
        rank=300,
        summary="rounded coefficients and the moved poles",
        work=quantise,
        data=_data,
        lines=_lines,
        keys=("fixed_point",),
        rules=needs_word,
    )
)

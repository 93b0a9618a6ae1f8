"""A bit-true run of direct form I with every product rounded, and the dead band."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from filtercalc.analysis.forms import cascade
from filtercalc.errors import Problem
from filtercalc.reading.expressions.sequences import InitialValues, parse_initial, parse_sequence
from filtercalc.solution.questions.core import NotApplicable, Question, Subject, register
from filtercalc.solution.questions.word_length.norms import absolute_sum, all_pole
from filtercalc.solution.questions.word_length.sections import Ratio, direct_form
from filtercalc.solution.questions.word_length.words import Word, exactly, needs_word
from filtercalc.task.model import Task

SAMPLES = 20
MOST_STEPS = 2000  # in which a repeated state is sought
_LEAST_ROWS = 6
_LARGEST_INPUT = 10**15


class Step(NamedTuple):
    x: Fraction
    products: tuple[Fraction, ...]  # of the feedback, before rounding; one for each aₖ ≠ 0
    y: Fraction


class Cycle(NamedTuple):
    start: int
    values: tuple[Fraction, ...]  # one period

    @property
    def amplitude(self) -> Fraction:
        return max(map(abs, self.values))

    @property
    def kind(self) -> str:
        if len(self.values) > 1:
            return "oscillates"
        return "constant" if self.amplitude else "dies"


class DeadBand(NamedTuple):
    kind: str  # first_order, second_order, shrinking or bound
    value: Fraction | float
    products: int = 0  # of a bound: those that are rounded in the feedback
    gain: float = 0.0  # and Σ|g[n]| of 1/A(z)


@dataclass(frozen=True)
class LimitCycle:
    word: Word
    ratio: Ratio
    initial: InitialValues
    is_input_chosen: bool  # as the task gives neither an input nor initial values
    input_ends: bool
    steps: tuple[Step, ...]
    cycle: Cycle | None
    dead_band: DeadBand

    @property
    def outcome(self) -> str:
        if self.cycle:
            return self.cycle.kind
        return "unsettled" if self.input_ends else "driven"

    @property
    def shown_steps(self) -> tuple[Step, ...]:
        """Up to the first repeated sample."""
        rows = self.cycle.start + len(self.cycle.values) + 1 if self.cycle else SAMPLES
        return self.steps[: min(max(rows, _LEAST_ROWS), SAMPLES)]

    @property
    def exceeds_one(self) -> bool:
        return any(abs(step.y) >= 1 for step in self.steps)


def _input(text: str) -> Ratio:
    sequence = parse_sequence(text, is_input=True)
    return Ratio.of(sequence.b, sequence.a)


def _run(
    word: Word, ratio: Ratio, inputs: Sequence[Fraction], initial: InitialValues, ends: bool
) -> tuple[list[Step], Cycle | None]:
    """At least SAMPLES steps, and on until the state repeats if the input `ends`."""

    def past(given: Sequence[Any], length: int) -> tuple[Fraction, ...]:
        return (*map(exactly, given), *[Fraction(0)] * length)[:length]

    xs, ys = past(initial.x, len(ratio.b)), past(initial.y, len(ratio.a) - 1)
    steps: list[Step] = []
    seen: dict[tuple[Fraction, ...], int] = {}
    cycle = None
    for n in range(MOST_STEPS if ends else SAMPLES):
        xs = (inputs[n] if n < len(inputs) else Fraction(0), *xs[:-1])
        if ends and not cycle and n >= len(inputs) and not any(xs):
            start = seen.setdefault(ys, n)
            cycle = _cycle([step.y for step in steps], n - start) if start < n else None
        if cycle and n >= SAMPLES:
            break
        fed_back = tuple(-a * y for a, y in zip(ratio.a[1:], ys, strict=True) if a)
        fed_in = (b * x for b, x in zip(ratio.b, xs, strict=True) if x)
        output = sum(map(word.steps, (*fed_in, *fed_back))) * word.step
        steps.append(Step(xs[0], fed_back, output))
        ys = (output, *ys[:-1])
    return steps, cycle


def _cycle(outputs: Sequence[Fraction], period: int) -> Cycle:
    """From the first sample on which the last period of the outputs repeats."""
    start = len(outputs) - period
    while start and outputs[start - 1] == outputs[start - 1 + period]:
        start -= 1
    return Cycle(start, tuple(outputs[start : start + period]))


def _dead_band(word: Word, ratio: Ratio) -> DeadBand:
    order, last = len(ratio.a) - 1, abs(ratio.a[-1])
    # Jackson's rule: rounding makes the last coefficient act as ±1.
    by_last = word.step / (2 * (1 - last))
    if word.is_nearest and order == 1:
        return DeadBand("first_order", by_last)
    if word.is_nearest and order == 2 and ratio.poles[0].imag:
        return DeadBand("second_order", by_last)
    if word.rounding == "toward-zero" and sum(map(abs, ratio.a[1:])) < 1:
        return DeadBand("shrinking", Fraction(0))
    poles, products = all_pole(ratio), ratio.feedback.rounded_products
    gain = absolute_sum(ratio.feedback, poles, cascade(poles)).value
    error = word.step / 2 if word.is_nearest else word.step
    return DeadBand("bound", products * float(error) * gain, products, gain)


def limit_cycle_of(subject: Subject) -> LimitCycle:
    if subject.is_fir:
        raise NotApplicable("limit-cycle.no_feedback")
    task, ratio = subject.task, direct_form(subject)
    if not (subject.is_stable and ratio.is_stable):
        raise NotApplicable("limit-cycle.unstable")
    word, is_chosen = Word.of(task), not (task.input or task.initial)
    initial = parse_initial(task.initial) if task.initial else InitialValues()
    unstated = Ratio((1 - word.step if is_chosen else Fraction(0),))
    signal = _input(task.input) if task.input else unstated
    ends = len(signal.a) == 1
    inputs = signal.b if ends else [exactly(x) for x in signal.impulse_response(SAMPLES)]
    steps, cycle = _run(word, ratio, inputs, initial, ends)
    band = _dead_band(word, ratio)
    return LimitCycle(word, ratio, initial, is_chosen, ends, tuple(steps), cycle, band)


def _rules(task: Task) -> Iterator[Problem]:
    yield from needs_word(task)
    readers: dict[str, Callable[[str], list[Any]]] = {
        "input": lambda text: _input(text).impulse_response(SAMPLES),
        "initial": lambda text: [*parse_initial(text).y, *parse_initial(text).x],
    }
    for key, read in readers.items():
        try:
            values = read(text) if (text := getattr(task, key)) else []
        except ValueError as error:
            yield Problem(key, str(error))
            continue
        if any(abs(value) > _LARGEST_INPUT for value in values):
            yield Problem(key, f"a sample is beyond {_LARGEST_INPUT:.0e}; scale it to the word")


def _data(run: LimitCycle) -> dict[str, Any]:
    return {
        "samples": [float(step.y) for step in run.steps[:SAMPLES]],
        "dead_band": float(run.dead_band.value),
        "cycle": [float(value) for value in run.cycle.values] if run.cycle else None,
    }


def _lines(run: LimitCycle) -> Iterator[str]:
    if run.cycle and run.cycle.amplitude:
        size = f"amplitude {float(run.cycle.amplitude):.6g} and period {len(run.cycle.values)}"
        yield f"{size}, from n = {run.cycle.start}"
    elif run.cycle:
        yield f"none; the output is 0 from n = {run.cycle.start}"
    yield f"dead band {float(run.dead_band.value):.6g}"


register(
    Question(
        name="limit-cycle",
        spellings="limit cycles,dead band,граничний цикл",
        rank=330,
        summary="a run with rounded products, and the dead band",
        work=limit_cycle_of,
        needs=("transfer-function",),
        data=_data,
        lines=_lines,
        keys=("input", "initial", "fixed_point"),
        rules=_rules,
    )
)

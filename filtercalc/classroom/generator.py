"""New task tables in the style of the course's own."""

import random
from collections import defaultdict
from collections.abc import Iterator

from filtercalc.classroom.key.checkpoints import is_same_answer
from filtercalc.classroom.spreadsheet import Cell, Rows
from filtercalc.errors import InputError
from filtercalc.reading.quantities import read_level
from filtercalc.reading.starter import level_text
from filtercalc.solution.solve import Solution, solve
from filtercalc.task.model import FirSpec, IirSpec, Task

COLUMNS = (
    "variant",
    "type",
    "fp1",
    "fp2",
    "fs1",
    "fs2",
    "sample_rate",
    "window",
    "size",
    "prototype",
    "ap",
    "as",
)
_TYPES = ("highpass", "bandpass", "bandstop")
_WINDOWS = ("bartlett", "hann", "hamming", "blackman")
_PROTOTYPES = ("butterworth", "chebyshev1", "chebyshev2")
_RATES = (5000, 6000, 8000, 10000, 12000, 15000, 16000, 20000)
_ORDERS = range(4, 7)
_MOST_SUFFICIENT_TAPS = 2001
# An estimate this near a whole number would let a rounding slip change the order.
_ORDER_MARGIN = 0.05


def _draw(number: int, rng: random.Random) -> Task:
    """Types, windows and prototypes take turns, so that each gets its share."""
    index, rate = number - 1, rng.choice(_RATES)
    kind, step = _TYPES[index % 3], 25 if rate < 10000 else 50

    def near(frequency: float) -> float:
        return float(max(1, round(frequency / step)) * step)

    first = near(rate * rng.uniform(0.008, 0.035))
    second = near(first * rng.uniform(1.7, 2.3))
    third = near(second * rng.uniform(1.8, 2.6))
    fourth = near(third * rng.uniform(1.35, 1.8))
    passband, stopband = {
        "highpass": ((second,), (first,)),
        "bandpass": ((second, third), (first, fourth)),
        "bandstop": ((first, fourth), (second, third)),
    }[kind]
    level = read_level(
        f"{rng.randint(28, 60)}x" if kind == "highpass" else str(rng.randint(28, 40))
    )
    return Task(
        kind,
        float(rate),
        passband,
        stopband,
        ap=rng.randint(10, 27) / 10,
        as_=level.decibels,
        as_times=level.times,
        fir=FirSpec(_WINDOWS[index % 4], rng.choice(range(7, 16, 2))),
        iir=IirSpec(_PROTOTYPES[index // 3 % 3]),
        variant=number,
    )


def _solutions(number: int, rng: random.Random) -> Iterator[Solution]:
    while True:
        try:
            yield solve(_draw(number, rng))
        except InputError:
            continue


def _is_fair(solution: Solution) -> bool:
    fir, iir = solution.fir, solution.iir
    assert fir and iir and iir.design.analog and iir.design.analog.mask
    choice = iir.design.analog.mask.choice
    return (
        choice.order in _ORDERS
        and _ORDER_MARGIN < choice.order - (choice.estimate or 0) < 1 - _ORDER_MARGIN
        and iir.digits.direct is not None
        and fir.sizing is not None
        and 0 < (fir.sizing.size or 0) <= _MOST_SUFFICIENT_TAPS
    )


def generate_tasks(count: int, seed: int) -> Iterator[Task]:
    rng = random.Random(seed)
    taken: defaultdict[object, list[tuple[float, ...]]] = defaultdict(list)
    for number in range(1, count + 1):
        for solution in _solutions(number, rng):
            task, fir, iir = solution.task, solution.fir, solution.iir
            assert fir and iir
            answers = {(task.type, task.fir): fir.direct.b, (task.type, task.iir): iir.direct.a}
            is_taken = any(
                is_same_answer(row, old) for key, row in answers.items() for old in taken[key]
            )
            if not is_taken and _is_fair(solution):
                for key, row in answers.items():
                    taken[key].append(row)
                yield task
                break


def table_rows(tasks: list[Task]) -> Rows:
    rows: list[list[Cell]] = [list(COLUMNS)]
    for task in tasks:
        assert task.fir and task.iir and task.as_
        edges = [
            edge and round(edge)
            for band in (task.passband, task.stopband)
            for edge in (*band, None)[:2]
        ]
        level = level_text(task.as_, task.as_times) if task.as_times else round(task.as_)
        filters = [task.fir.window, task.fir.size, task.iir.prototype]
        rows.append(
            [task.variant, task.type, *edges, round(task.sample_rate), *filters, task.ap, level]
        )
    return rows

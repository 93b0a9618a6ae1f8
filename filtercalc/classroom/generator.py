"""New task tables in the style of the course's own."""

import random
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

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


@dataclass(frozen=True)
class _Style:
    """How the course's table sets a task of one type."""

    # Which of four rising frequencies are the edges.
    pass_edges: tuple[int, ...]
    stop_edges: tuple[int, ...]
    attenuations: tuple[int, int]  # the least and the largest
    unit: str


# The course's own choice of types, windows and prototypes.
_STYLES = {
    "highpass": _Style((1,), (0,), (28, 60), "x"),
    "bandpass": _Style((1, 2), (0, 3), (28, 40), "dB"),
    "bandstop": _Style((0, 3), (1, 2), (28, 40), "dB"),
}
_TYPES = tuple(_STYLES)
_WINDOWS = ("bartlett", "hann", "hamming", "blackman")
_PROTOTYPES = ("butterworth", "chebyshev1", "chebyshev2")
_RATES = (5000, 6000, 8000, 10000, 12000, 15000, 16000, 20000)
# Of the first edge to the sample rate, then of each edge to the one before.
_EDGE_RATIOS = ((0.008, 0.035), (1.7, 2.3), (1.8, 2.6), (1.35, 1.8))
_ORDERS = range(4, 7)
_MOST_SUFFICIENT_TAPS = 2001
# An estimate this near a whole number would let a rounding slip change the order.
_ORDER_MARGIN = 0.05


def _rising_edges(rate: int, rng: random.Random) -> list[float]:
    """Four round frequencies, each a random multiple of the one before."""
    step = 25 if rate < 10000 else 50
    edges = []
    previous = float(rate)
    for least, most in _EDGE_RATIOS:
        previous = float(max(1, round(previous * rng.uniform(least, most) / step)) * step)
        edges.append(previous)
    return edges


def _draw(number: int, rng: random.Random) -> Task:
    """Types, windows and prototypes take turns, so that each gets its share."""
    index, rate = number - 1, rng.choice(_RATES)
    kind = _TYPES[index % len(_TYPES)]
    style, edges = _STYLES[kind], _rising_edges(rate, rng)
    level = read_level(f"{rng.randint(*style.attenuations)}{style.unit}")
    return Task(
        kind,
        float(rate),
        tuple(edges[k] for k in style.pass_edges),
        tuple(edges[k] for k in style.stop_edges),
        ap=rng.randint(10, 27) / 10,
        as_=level.decibels,
        as_times=level.times,
        fir=FirSpec(_WINDOWS[index % len(_WINDOWS)], rng.choice(range(7, 16, 2))),
        iir=IirSpec(_PROTOTYPES[index // len(_TYPES) % len(_PROTOTYPES)]),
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


def _edge_cells(edges: tuple[float, ...]) -> list[Cell]:
    """A band has two columns, even where it has one edge."""
    cells: list[Cell] = [round(edge) for edge in edges]
    return cells if len(cells) == 2 else [*cells, None]


def table_rows(tasks: list[Task]) -> Rows:
    rows: list[list[Cell]] = [list(COLUMNS)]
    for task in tasks:
        assert task.fir and task.iir and task.as_
        edges = _edge_cells(task.passband) + _edge_cells(task.stopband)
        level = level_text(task.as_, task.as_times) if task.as_times else round(task.as_)
        filters = [task.fir.window, task.fir.size, task.iir.prototype]
        rows.append(
            [task.variant, task.type, *edges, round(task.sample_rate), *filters, task.ap, level]
        )
    return rows

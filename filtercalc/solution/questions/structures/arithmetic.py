"""Arithmetic on rows of coefficients. The algebra is imported late, as it loads SymPy."""

from typing import Any

from filtercalc.analysis.forms import Section
from filtercalc.solution.questions.core import NotApplicable, Subject
from filtercalc.solution.questions.structures.model import WRITTEN_ORDER, Coefficient, Row, degree

_NOISE = 1e-13  # a float this near to 0 or ±1 is that number, and needs no multiplier


def cleaned(row: Row, scale: float = 0.0) -> Row:
    """With whole ±1 for floats that stand for them, and 0 for what is noise beside `scale`."""
    from filtercalc.algebra import exact, is_exact

    def clean(value: Coefficient) -> Coefficient:
        size = abs(float(value))
        if is_exact(value):
            return value
        if size <= _NOISE * scale:
            return exact(0)
        return exact(round(float(value))) if abs(size - 1) <= _NOISE else value

    return tuple(clean(exact(value)) for value in row)


def transfer_function(subject: Subject, limit: int | None = None) -> Section[Any]:
    """Exact, unless it is too long to be written out."""
    b, a = (row[: degree(row) + 1] for row in (subject.b, subject.a))
    order = max(len(b), len(a)) - 1
    if limit is not None and order > limit:
        raise NotApplicable("too_long", order=order, limit=limit)
    if order > WRITTEN_ORDER:
        return Section(b, a)
    return Section(cleaned(subject.system.b), cleaned(subject.system.a))


def from_roots(subject: Subject) -> Section[Any]:
    """A designed H(z) multiplied out again: doubles hold a narrow filter's coefficients badly."""
    system = subject.system
    b, a = (
        product(*(root.factor for root in roots for _ in range(root.multiplicity)))
        for roots in (system.zeros, system.poles)
    )
    return Section(product((*[0] * system.delay, system.gain), b), a)


def product(*rows: Row) -> Row:
    from filtercalc.algebra import multiply

    return cleaned(multiply(*rows))


def difference(row: Row, weight: Coefficient, other: Row) -> Row:
    """row − weight·other, for rows of one length."""
    from filtercalc.algebra import tidy

    found = tuple(tidy(x - weight * y) for x, y in zip(row, other, strict=True))
    return tuple(cleaned((value,), abs(float(x)))[0] for value, x in zip(found, row, strict=True))


def divided(row: Row, divisor: Coefficient) -> Row:
    from filtercalc.algebra import divide

    return cleaned(tuple(divide(value, divisor) for value in row))


def plain(subject: Subject, value: Coefficient) -> str:
    """For the terminal."""
    from filtercalc.algebra import Printer, as_ascii

    return as_ascii(Printer.plain(subject.system).number(value))


def plain_ratio(subject: Subject, section: Section[Any]) -> str:
    from filtercalc.algebra import Printer, as_ascii

    return as_ascii(Printer.plain(subject.system).ratio(section.b, section.a))

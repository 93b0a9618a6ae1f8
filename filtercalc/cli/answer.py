"""H(z), H(s) or the taps as terminal text, where they are short enough to read there."""

from collections.abc import Iterable, Sequence
from typing import SupportsFloat

from filtercalc.solution.solve import AnalogSolution, FirSolution, IirSolution

_MOST_TAPS = 33
_HIGHEST_ORDER = 8
_LEAST_DIGITS = 7
_MOST_DIGITS = 10  # a direct form that needs more is no answer to copy


def answer_lines(part: FirSolution | IirSolution | AnalogSolution) -> list[str]:
    if isinstance(part, FirSolution):
        if part.design.size > _MOST_TAPS:
            return []
        digits = max(part.digits, _LEAST_DIGITS)
        return [f"h = [{', '.join(f'{tap + 0.0:.{digits}g}' for tap in part.design.b)}]"]
    if part.order > _HIGHEST_ORDER:
        return []
    if isinstance(part, AnalogSolution):
        return [f"H(s) = {_ratio(_in_s(part.filter.num), _in_s(part.filter.den))}"]
    needed = part.digits.direct if part.is_stable else _LEAST_DIGITS
    if not needed or needed > _MOST_DIGITS:
        return []
    top, bottom = (
        _in_z(side, max(needed, _LEAST_DIGITS)) for side in (part.filter.b, part.filter.a)
    )
    return [f"H(z) = {_ratio(top, bottom)}"]


def _ratio(top: str, bottom: str) -> str:
    if bottom == "1":
        return top
    return " / ".join(f"({side})" if " " in side else side for side in (top, bottom))


def _in_z(coefficients: Iterable[float], digits: int) -> str:
    return _sum(((value, f"z^-{k}" if k else "") for k, value in enumerate(coefficients)), digits)


def _in_s(coefficients: Sequence[SupportsFloat]) -> str:
    powers = [{0: "", 1: "s"}.get(k, f"s^{k}") for k in reversed(range(len(coefficients)))]
    return _sum(zip(map(float, coefficients), powers, strict=True), _LEAST_DIGITS)


def _sum(terms: Iterable[tuple[float, str]], digits: int) -> str:
    text = ""
    for value, power in terms:
        if value:
            size = f"{abs(value):.{digits}g}"
            term = power if size == "1" and power else f"{size} {power}".strip()
            signs = (" + ", " - ") if text else ("", "-")
            text += (signs[1] if value < 0 else signs[0]) + term
    return text or "0"

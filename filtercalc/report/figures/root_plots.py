"""Poles and zeros in the s- and z-planes."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from filtercalc.numerics.filters import Analog, Digital, upper_half
from filtercalc.report.figures.charts import Axis, Chart, Curve, Panel
from filtercalc.report.language import Language
from filtercalc.solution.solve import IirSolution

_UNIT_CIRCLE = np.exp(2j * np.pi * np.linspace(0, 1, 1441))


def _points(roots: Sequence[complex], name: str, style: str) -> tuple[Curve, ...]:
    values = np.array(roots, dtype=complex)
    return (Curve(values.real, values.imag, name, style),) if len(roots) else ()


def _plane(
    symbol: str,
    shown: Sequence[complex],
    curves: tuple[Curve, ...],
    repeated: Sequence[complex] = (),
) -> Panel:
    """A square with equal scales around the roots in `shown`."""
    values = np.array(shown, dtype=complex)
    half = 0.6 * max(np.ptp(values.real), np.ptp(values.imag))
    half = half or 0.1 * abs(values[0]) or 1.0
    x, y = (
        Axis(f"{name} ${symbol}$", middle - half, middle + half)
        for name, part in (("Re", values.real), ("Im", values.imag))
        for middle in [(part.min() + part.max()) / 2]
    )
    notes = tuple(
        (root.real, root.imag, str(count))
        for root, count in Counter(repeated).items()
        if count > 1
        and x.low < root.real < x.high - half / 8
        and y.low < root.imag < y.high - half / 8
    )
    return Panel(x, y, curves, notes=notes, is_square=True)


def _roots(filter: Analog | Digital, words: Language) -> tuple[Curve, ...]:
    poles = _points(filter.poles, words("plots.poles"), "cross")
    return _points(filter.zeros, words("plots.zeros"), "ring") + poles


def _circle(words: Language) -> Curve:
    return Curve(_UNIT_CIRCLE.real, _UNIT_CIRCLE.imag, words("plots.unit_circle"), "thin")


def s_plane_chart(analog: Analog, symbol: str, words: Language) -> Chart:
    roots = analog.poles + analog.zeros
    extent = 3 * max(map(abs, roots))
    curves = (Curve([0, 0], [-extent, extent], style="thin"), *_roots(analog, words))
    return Chart((_plane(symbol, [*roots, 0], curves, roots),))


def _near_poles(poles: Sequence[complex]) -> list[complex]:
    """The upper poles with the nearest points of the unit circle."""
    upper = list(upper_half(poles))
    return upper + [pole / abs(pole) if pole else 1 for pole in upper]


def z_plane_chart(digital: Digital, words: Language) -> Chart:
    roots, curves = digital.poles + digital.zeros, (_circle(words), *_roots(digital, words))
    whole = [1, -1, 1j, -1j, *(root for root in roots if abs(root) <= 3)]
    return Chart(
        (_plane("z", whole, curves, roots), _plane("z", _near_poles(digital.poles), curves, roots))
    )


def pole_shift_chart(iir: IirSolution, words: Language) -> Chart:
    """The direct form's and the cascade's poles at the word length nearest to 16 bits."""
    panels = []
    for form, style in (("direct", "square"), ("cascade", "diamond")):
        trial = min(iir.word_length.forms[form].trials, key=lambda trial: abs(trial.bits - 16))
        name = f"{words('forms.' + form)}, {words.count(trial.bits, 'bit')}"
        exact = _points(iir.filter.poles, words("plots.exact_poles"), "cross")
        curves = (_circle(words), *exact, *_points(trial.poles, name, style))
        panels.append(_plane("z", _near_poles([*iir.filter.poles, *trial.poles]), curves))
    return Chart(tuple(panels))

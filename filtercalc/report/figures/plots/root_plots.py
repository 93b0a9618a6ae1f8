"""Poles and zeros in the s- and z-planes."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from filtercalc.numerics.filters import Analog, Digital, paired, upper_half
from filtercalc.numerics.roots import with_multiplicity
from filtercalc.report.figures.charts import Axis, Chart, Curve, Panel
from filtercalc.report.language import Language
from filtercalc.solution.solve import FirSolution, IirSolution

_UNIT_CIRCLE = np.exp(2j * np.pi * np.linspace(0, 1, 1441))
_REACH, _REACH_FOR_GIVEN = 3, 6  # a zero further out would shrink the circle too much
_NEAR_THE_CIRCLE = 0.9
_TAP_NOISE = 1e-14  # of the largest tap; a window's end is no nearer to zero
_MOST_TAPS_WITH_MULTIPLICITY = 65  # telling repeated zeros apart is slow beyond this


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
    extent = 3 * max(map(abs, roots)) or 3
    curves = (Curve([0, 0], [-extent, extent], style="thin"), *_roots(analog, words))
    return Chart((_plane(symbol, [*roots, 0], curves, roots),))


def _near_poles(poles: Sequence[complex]) -> list[complex]:
    """The upper poles with the nearest points of the unit circle."""
    upper = list(upper_half(poles))
    return upper + [pole / abs(pole) if pole else 1 for pole in upper]


def z_plane_chart(digital: Digital, words: Language, is_given: bool = False) -> Chart:
    """The whole plane, and the poles enlarged if there is something to see."""
    roots, curves = digital.poles + digital.zeros, (_circle(words), *_roots(digital, words))
    # The roots of a given filter are the answer, so fewer of them may be left out.
    reach = _REACH_FOR_GIVEN if is_given else _REACH
    shown = [1, -1, 1j, -1j, *digital.poles, *(z for z in digital.zeros if abs(z) <= reach)]
    panels = [_plane("z", shown, curves, roots)]
    is_course_design = words.style == "course" and not is_given
    is_crowded = digital.order > 2 and _NEAR_THE_CIRCLE < digital.radius < 1
    if is_crowded or (is_course_design and digital.radius):
        panels.append(_plane("z", _near_poles(digital.poles), curves, roots))
    far = sum(not _is_in_view(panels[0], zero) for zero in digital.zeros)
    remark = f"{words('plots.far_zeros')} {far}" if far else ""
    return Chart(tuple(panels), remark=remark)


def taps_plane_chart(fir: FirSolution, words: Language) -> Chart:
    """The zeros of the taps; their poles all lie at the origin."""
    taps = fir.design.b
    used = np.flatnonzero(np.abs(taps) > _TAP_NOISE * np.abs(taps).max())
    inner = taps[used[0] : used[-1] + 1]
    is_short = len(inner) <= _MOST_TAPS_WITH_MULTIPLICITY
    zeros = with_multiplicity(inner.tolist()) if is_short else paired(np.roots(inner))
    roots = Digital(zeros, (0j,) * int(used[-1]), float(inner[0]))
    return z_plane_chart(roots, words, fir.task.is_given)


def _is_in_view(panel: Panel, root: complex) -> bool:
    return panel.x.low < root.real < panel.x.high and panel.y.low < root.imag < panel.y.high


def moved_poles_chart(
    poles: Sequence[complex], moved: dict[str, Sequence[complex]], words: Language
) -> Chart:
    """The exact poles with those of each rounded form, by its name."""
    curves = (_circle(words), *_points(poles, words("plots.exact_poles"), "cross"))
    for (form, roots), style in zip(moved.items(), ("square", "diamond"), strict=False):
        curves += _points(roots, words(f"forms.{form}"), style)
    every = [*poles, *(root for roots in moved.values() for root in roots)]
    return Chart((_plane("z", [1, -1, 1j, -1j, *every], curves),))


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

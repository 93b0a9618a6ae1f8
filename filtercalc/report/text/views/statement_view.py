"""The task as its sheet states it, and the conversions that the solution starts from."""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

from filtercalc.report.numbers import Numbers
from filtercalc.solution import stated
from filtercalc.task.model import Task
from filtercalc.task.tolerances import PEAK_TO_PEAK, passband_bounds

if TYPE_CHECKING:
    from filtercalc.report.text.views.typed_view import TypedView

_SUBSCRIPTS = {"passband": "p", "stopband": "s", "cutoff": "c"}


@dataclass(frozen=True)
class Frequency:
    key: str  # of the spec
    subscript: str
    hertz: float


@dataclass(frozen=True)
class DerivedEdge:
    """An edge that lies a transition width, or half of one, from a given frequency."""

    edge: Frequency
    origin: Frequency
    is_half_way: bool

    @property
    def sign(self) -> str:
        return "+" if self.edge.hertz > self.origin.hertz else "-"


@dataclass(frozen=True)
class StatedBand:
    low: float
    high: float
    gain: float


@dataclass(frozen=True)
class StatementView:
    task: Task

    @property
    def type(self) -> str:
        """The name of the filter type, or "unstated"."""
        return self.task.type or "unstated"

    @property
    def has_goals(self) -> bool:
        """Whether the course's list of goals applies."""
        task = self.task
        return bool(task.kind.layout) and not (task.is_given or task.is_analog)

    @property
    def is_classic(self) -> bool:
        return stated.is_classic(self.task)

    @property
    def has_roots_or_sequence(self) -> bool:
        """Whether a digital filter is stated by its zeros and poles or by h[n]."""
        iir = self.task.iir
        given = iir and (iir.given or iir.lowpass)
        return bool(given and (given.stated or given.form == "impulse_response"))

    def typed(self, numbers: Numbers) -> "TypedView":
        """The stated digital filter. It loads SymPy, which a course variant does without."""
        from filtercalc.report.text.views.typed_view import TypedView

        iir = self.task.iir
        given = iir and (iir.given or iir.lowpass)
        assert given
        return TypedView(given, numbers)

    @property
    def fir_borrows_levels(self) -> bool:
        return stated.fir_borrows_levels(self.task)

    @property
    def rate(self) -> str:
        """How the sampling was stated: "hertz", "angular", "period" or "none"."""
        return {"hz": "hertz", "rad/s": "angular"}.get(self.task.units.rate, self.task.units.rate)

    @property
    def angular_rate(self) -> float:
        return math.tau * self.task.sample_rate

    @property
    def scale(self) -> str:
        """How the frequencies were stated."""
        names = {"hz": "hertz", "rad/s": "angular", "cycles/sample": "cycles"}
        if self.task.units.frequency == "nyquist":
            return "nyquist"
        return names.get(stated.printed_unit(self.task.units, self.task.is_analog), "omega")

    def _named(self, key: str) -> list[Frequency]:
        task = self.task
        edges = task.cutoffs if key == task.width_from == "cutoff" else getattr(task, key)
        if key == "cutoff" and task.cutoff_from:
            key = task.cutoff_from
        suffixes = [str(k + 1) for k in range(len(edges))] if len(edges) > 1 else [""]
        pairs = zip(suffixes, edges, strict=False)
        return [Frequency(key, _SUBSCRIPTS[key] + suffix, edge) for suffix, edge in pairs]

    @property
    def given_edges(self) -> list[Frequency]:
        keys = [self.task.width_from] if self.task.width_from else list(_SUBSCRIPTS)
        return [edge for key in keys for edge in self._named(key)]

    @property
    def derived_edges(self) -> list[DerivedEdge]:
        source = self.task.width_from
        if not source:
            return []
        return [
            DerivedEdge(edge, origin, source == "cutoff")
            for key in ("passband", "stopband")
            if key != source
            for edge, origin in zip(self._named(key), self._named(source), strict=False)
        ]

    @property
    def frequencies(self) -> list[Frequency]:
        """All that are to be converted to ω."""
        named = [edge for key in _SUBSCRIPTS for edge in self._named(key)]
        return named + ([Frequency("centre", "0", self.task.centre)] if self.task.centre else [])

    @property
    def bands(self) -> list[StatedBand]:
        pairs = zip(self.task.band_edges, self.task.ideal_gains, strict=False)
        return [StatedBand(low, high, gain) for (low, high), gain in pairs]

    @property
    def is_peak_to_peak(self) -> bool:
        return self.task.ripple == PEAK_TO_PEAK and self.decibels["p"] is not None

    @property
    def decibels(self) -> dict[str, float | None]:
        """The levels that the sheet itself gave as attenuations."""
        task = self.task
        return {
            "p": None if task.passband_gain or task.delta_p else task.ap,
            "s": None if task.stopband_gain or task.delta_s else task.as_,
        }

    @property
    def has_linear_levels(self) -> bool:
        return stated.has_linear_levels(self.task)

    @property
    def has_levels_per_band(self) -> bool:
        return len(set(self.task.delta_p)) > 1 or len(set(self.task.delta_s)) > 1

    @property
    def half_swing(self) -> float:
        """How far a peak-to-peak ripple lets an FIR filter's gain depart from 1."""
        ceiling = passband_bounds(self.task, 0, 1.0, is_fir=True).upper
        assert ceiling is not None
        return ceiling - 1

    @property
    def size_rule(self) -> str | None:
        """How the FIR size is to be found, such as "by_formula"; None if it need not be."""
        fir = self.task.fir
        if not fir or fir.b or (fir.samples and not fir.size):
            return None
        if fir.is_estimated:
            return "by_formula"
        return {"even": "least_even", "any": "least"}.get(fir.parity or "odd", "least_odd")

    @property
    def is_window_open(self) -> bool:
        fir = self.task.fir
        return bool(fir and "window" in fir.kind.keys and not fir.window)

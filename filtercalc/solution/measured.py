"""What the FIR and the IIR solution share: a response, measured for a task."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from filtercalc.analysis import simulation
from filtercalc.analysis.response import Response
from filtercalc.analysis.specification import Specification, specify
from filtercalc.analysis.verdict import Verdict, judge
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.filters import Digital, Taps
from filtercalc.numerics.mask import Mask
from filtercalc.solution import tabulation, tones, worked_bands
from filtercalc.task import kinds
from filtercalc.task.model import Task

_EVEN_DELAY_SPREAD = 0.1  # a delay that varies by a smaller share leaves a signal's shape


@dataclass(frozen=True)
class NamedSpecification(Specification):
    @property
    def shape(self) -> str:
        """The name of the filter type with the measured layout, or "flat", or "multiband"."""
        if not self.layout:
            return "flat"
        kind = kinds.type_with(self.layout)
        return kind.name if kind else "multiband"


@dataclass(frozen=True)
class MeasuredFilter:
    """A digital filter with its task. Costly measurements are made when first asked for."""

    task: Task
    bits: tuple[int, ...]
    response: Response

    @property
    def mask(self) -> Mask | None:
        return self.task.fir_mask if isinstance(self.response.filter, Taps) else self.task.mask

    @property
    def is_stable(self) -> bool:
        """A filter without feedback always is."""
        return True

    @cached_property
    def verdict(self) -> Verdict | None:
        if not (self.mask and self.is_stable):
            return None
        return judge(self.response, self.task.sample_rate, self.mask)

    @property
    def has_tones(self) -> bool:
        """Whether there is a band to pass one tone and a band to stop another."""
        return self.is_stable and tones.has_both_bands(self.task, self.specification)

    @cached_property
    def specification(self) -> NamedSpecification:
        is_recursive = isinstance(self.response.filter, Digital)
        levels = (self.task.ap, self.task.as_) if is_recursive else ()
        measured = specify(self.response, self.task.sample_rate, *levels)
        return NamedSpecification(**vars(measured))

    @property
    def half_power(self) -> tuple[float, ...]:
        """In Hz: where the gain crosses 0.707 of its peak."""
        return self.specification.half_power

    @property
    def shape(self) -> str:
        return self.specification.shape

    @property
    def order(self) -> int:
        return len(self.response.filter.b) - 1

    @property
    def landmarks(self) -> tuple[float, ...]:
        half_power = self.specification.half_power if self.is_stable else ()
        return tabulation.landmarks(self.task, half_power)

    @property
    def band_centre(self) -> float | None:
        return tabulation.band_centre(self.task)

    @property
    def cutoff_losses(self) -> list[float]:
        """The attenuation in dB at each cutoff that the task gives."""
        return [point.attenuation for point in self.points if point.frequency in self.task.cutoff]

    @property
    def worked_bands(self) -> worked_bands.BandRows | None:
        return worked_bands.band_rows(self.specification)

    @property
    def delay_bands(self) -> tuple[tuple[float, float], ...]:
        """In Hz: the task's passbands, else the measured ones, else the whole base band."""
        bands = self.task.bands or [(b.kind, b.low, b.high) for b in self.specification.bands]
        spans = tuple((low, high) for kind, low, high in bands if kind == "pass")
        return spans or ((0.0, self.task.nyquist),)

    @cached_property
    def delay_range(self) -> tuple[float, float]:
        """The least and the largest group delay in `delay_bands`, in samples."""
        period = self.task.period
        ranges = [
            self.response.delay_range(low * period, high * period) for low, high in self.delay_bands
        ]
        return min(least for least, _ in ranges), max(largest for _, largest in ranges)

    @property
    def has_uneven_delay(self) -> bool:
        least, largest = self.delay_range
        return largest - least > _EVEN_DELAY_SPREAD * largest

    @property
    def unwindowed(self) -> Taps | None:
        """The taps before their window, if there is one."""
        return None

    @property
    def points(self) -> list[tabulation.Point]:
        filter, peak = self.response.filter, self.response.peak
        return tabulation.tabulate(self.task, self.landmarks, filter, peak, self.unwindowed)

    def _demonstration(self, run: Callable[[Floats], Floats]) -> simulation.Demonstration:
        frequencies = tones.tone_frequencies(self.task, self.specification)
        return simulation.demonstrate(self.response.filter, run, frequencies, self.task.sample_rate)

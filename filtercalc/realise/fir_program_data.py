"""What the FIR lines of a program need to know of the task."""

from dataclasses import dataclass

from filtercalc.design.fir import deviations, sizes
from filtercalc.design.fir.core import estimate_size
from filtercalc.task.kinds import Window
from filtercalc.task.model import Task
from filtercalc.task.tolerances import PEAK_TO_PEAK


@dataclass(frozen=True)
class FirProgramData:
    task: Task

    @property
    def window(self) -> Window | None:
        return self.task.window

    @property
    def least_size(self) -> int:
        return min(sizes.least_sizes(self.task))

    @property
    def size_step(self) -> int:
        return sizes.size_step(self.task)

    @property
    def has_odd_sizes_only(self) -> bool:
        return sizes.parity_of(self.task) == "odd"

    @property
    def has_even_sizes(self) -> bool:
        """Whether the program designs a filter of even size, as given or in its search."""
        size = self.task.fir and self.task.fir.size
        return not self.has_odd_sizes_only or bool(size and size % 2 == 0)

    @property
    def search_comment(self) -> str:
        return "program.sufficient" if self.has_odd_sizes_only else "program.sufficient_allowed"

    @property
    def first_guess(self) -> int:
        """An odd size near the sufficient one, for a search to start from."""
        return sizes.rounded_up(estimate_size(self.task) or 0, sizes.LEAST_ODD_SIZE)

    @property
    def has_levels(self) -> bool:
        return deviations.has_levels(self.task)

    @property
    def has_stop_level(self) -> bool:
        return deviations.required_attenuation(self.task) is not None

    @property
    def is_peak_to_peak(self) -> bool:
        return self.task.ripple == PEAK_TO_PEAK and not self.task.delta_p

    @property
    def ripple_gain(self) -> float | None:
        """The gain that a passband level in dB is taken of, unless it is 1."""
        least = min(filter(None, self.task.ideal_gains))
        return None if self.task.delta_p or least == 1 else least

    @property
    def gain_step(self) -> float | None:
        """The largest step of the ideal gain between neighbouring bands, unless it is 1."""
        step = deviations.largest_step(self.task)
        return None if step == 1 else step

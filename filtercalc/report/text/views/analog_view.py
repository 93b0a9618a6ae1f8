"""The way to H(s) as a report tells it: its symbols, its rows and which sentence applies."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

from filtercalc.design.analog import AnalogDesign, MaskSteps
from filtercalc.design.bands import Symmetry, Transform
from filtercalc.design.iir.core import IirDesign
from filtercalc.design.order import OrderChoice
from filtercalc.numerics.filters import upper_half
from filtercalc.solution.iir.analog_rows import AnalogWorking
from filtercalc.task.kinds import Family
from filtercalc.task.level_rules import shaping_levels
from filtercalc.task.model import Edges, IirSpec, Task
from filtercalc.task.tolerances import PEAK_TO_PEAK

# A long search is shown by its first orders, every tenth, those around the best, and the last.
_FIRST_ORDERS = 6
_ORDER_STRIDE = 10
_LETTERS = {"pass": "p", "stop": "s"}
_REFERENCES = {"passband": "pass_edge", "stopband": "stop_edge", None: "cutoff"}


@dataclass(frozen=True)
class Conversion:
    """A frequency of the task, in Hz, and the analog filter's, in rad/s."""

    subscript: str
    frequency: float
    omega: float


@dataclass(frozen=True)
class MovedEdge:
    """The outer edge that geometric symmetry moves. Edges are numbered 1 and 2."""

    name: str  # such as "upper_stop"
    number: int
    omega: float
    kept_number: int
    kept_omega: float


@dataclass(frozen=True)
class Reference:
    """Where the prototype's unit frequency is placed."""

    name: str  # such as "pass_edges" or "cutoff"
    letter: str
    edges: Edges
    scale: float


@dataclass(frozen=True)
class Stretch:
    """The ratio of the two selectivities by which the frequency scale is multiplied."""

    grows: bool
    top: float
    bottom: float


def stability(design: AnalogDesign | IirDesign) -> str:
    """A marginal filter has poles on the boundary and none beyond it, and is not stable either."""
    if design.is_stable:
        return "stable"
    return "growing" if design.has_growing_poles else "marginal"


def conversions(letter: str, frequencies: Edges, omegas: Edges) -> list[Conversion]:
    suffixes = ["1", "2"] if len(omegas) == 2 else [""]
    rows = zip(suffixes, frequencies, omegas, strict=True)
    return [Conversion(letter + suffix, frequency, omega) for suffix, frequency, omega in rows]


def search_rows(choice: OrderChoice) -> Sequence[tuple[int, float]]:
    """The orders worth showing, each with its attenuation at the stopband edge."""
    best, last = choice.best_tried[0], len(choice.tried)
    notable = {*range(1, _FIRST_ORDERS + 1), best - 1, best, best + 1, last}
    return [
        (order, level)
        for order, level in enumerate(choice.tried, 1)
        if order in notable or order % _ORDER_STRIDE == 0
    ]


class MaskView:
    def __init__(self, task: Task, steps: MaskSteps) -> None:
        self._task = task
        self._steps = steps
        self.symmetry: Symmetry | None = steps.edges.symmetry
        self.selectivity = steps.edges.selectivity
        self.choice = steps.choice
        self._outer_band = "stop" if task.kind.inner_band == "pass" else "pass"
        # The letters of the edges nearer to the band's centre, or to zero, and of the others.
        self.inner, self.outer = _LETTERS[task.kind.inner_band], _LETTERS[self._outer_band]

    @property
    def conversions(self) -> list[Conversion]:
        passband = conversions("p", self._task.passband, self._steps.passband)
        return passband + conversions("s", self._task.stopband, self._steps.stopband)

    @property
    def rising_edges(self) -> list[float]:
        return sorted(self._steps.edges.passband + self._steps.edges.stopband)

    @property
    def moved_edge(self) -> MovedEdge | None:
        if self.symmetry is None or self.symmetry.moved is None:
            return None
        lower, upper = self.symmetry.corrected
        if self.symmetry.moved == 0:
            return MovedEdge(f"lower_{self._outer_band}", 1, lower, 2, upper)
        return MovedEdge(f"upper_{self._outer_band}", 2, upper, 1, lower)

    @property
    def search_rows(self) -> Sequence[tuple[int, float]]:
        return search_rows(self.choice)

    @property
    def order_source(self) -> str:
        if self._task.iir and self._task.iir.order:
            return "given"
        return "found" if self.choice.tried else "rounded"


class AnalogView:
    def __init__(self, task: Task, spec: IirSpec, working: AnalogWorking) -> None:
        self.task = task
        self.design = design = working.design
        self.working = working
        self.filter = design.filter
        self.prototype = design.prototype
        self.family: Family | None = spec.family
        self.prewarps = spec.kind.prewarps
        self.mask = MaskView(task, design.mask) if design.mask else None
        self.epsilon_p = design.epsilons[0] if design.epsilons else None
        self.epsilon_s = design.epsilons[1] if design.epsilons else None

    @property
    def order(self) -> int:
        return len(self.filter.poles)

    @property
    def stability(self) -> str:
        return stability(self.design)

    @property
    def is_ripple_peak_to_peak(self) -> bool:
        return self.task.ripple == PEAK_TO_PEAK

    @property
    def transform(self) -> Transform:
        assert self.design.transform
        return self.design.transform

    @property
    def cutoff_conversions(self) -> list[Conversion]:
        return conversions(self._cutoff_letter, self.task.cutoffs, self.design.cutoffs)

    @property
    def _cutoff_letter(self) -> str:
        return (self.task.cutoff_from or "cutoff")[0]

    @property
    def has_edge_level(self) -> bool:
        """Whether the prototype's unit frequency has a level of the task, and not half power."""
        return bool(self.mask or self.task.cutoff_from)

    @property
    def quality(self) -> float:
        assert self.task.centre and self.task.width
        return self.task.centre / self.task.width

    @property
    def shaping_levels(self) -> list[tuple[str, float | None, float | None]]:
        """The letter, the attenuation and ε of each level that shapes a filter of given order."""
        levels = {
            "ap": ("p", self.task.ap, self.epsilon_p),
            "as": ("s", self.task.as_, self.epsilon_s),
        }
        return [levels[name] for name in shaping_levels(self.task)]

    @property
    def prototype_rows(self) -> list[tuple[complex | None, complex | None]]:
        """A pole and a zero for each row, with conjugates together."""
        assert self.prototype
        lowpass = self.prototype.filter
        return list(zip_longest(upper_half(lowpass.poles), upper_half(lowpass.zeros)))

    @property
    def starts_at_ripple_minimum(self) -> bool:
        """Whether the prototype's gain at zero frequency is 1/√(1 + εp²)."""
        assert self.prototype
        is_even = self.prototype.order % 2 == 0
        return is_even and self.family is not None and self.family.ripples_in_passband

    @property
    def reference(self) -> Reference | None:
        """None where the task gives the centre and the width themselves."""
        mask, plural = self.design.mask, "s" if self.transform.is_band else ""
        if mask and self.family and self.family.normalised_to == "stopband":
            return Reference(f"stop_edge{plural}", "s", mask.edges.stopband, mask.natural.scale)
        if mask:
            return Reference(f"pass_edge{plural}", "p", mask.edges.passband, mask.natural.scale)
        if self.design.cutoffs:
            name, letter = _REFERENCES[self.task.cutoff_from] + plural, self._cutoff_letter
            return Reference(name, letter, self.design.cutoffs, self.transform.scale)
        return None

    @property
    def stretch(self) -> Stretch | None:
        mask = self.design.mask
        if not (mask and mask.own_selectivity):
            return None
        if (mask.match == "stopband") != self.transform.inverts:
            return Stretch(True, mask.edges.selectivity, mask.own_selectivity)
        return Stretch(False, mask.own_selectivity, mask.edges.selectivity)

    @property
    def new_zeros(self) -> str:
        """What the transform makes of the prototype's zeros at infinity."""
        assert self.prototype
        if not self.prototype.filter.excess:
            return "plain"
        if self.transform.inverts:
            return "zeros_at_centre" if self.transform.is_band else "zeros_at_origin"
        return "zeros_at_both_ends" if self.transform.is_band else "plain"

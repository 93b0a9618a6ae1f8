"""What the rest of the code may know of a filter type, a window, a prototype or a method.

Each is one record in one registry below, made in `design` beside its mathematics. Other code asks
the record and never tests its name.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar, NamedTuple

from filtercalc.errors import Problem
from filtercalc.numerics.arrays import Floats
from filtercalc.numerics.prototype import Prototype
from filtercalc.task.registry import Record, Registry

if TYPE_CHECKING:  # a task looks its records up, so the model imports this module
    from filtercalc.task.model import FirSpec, IirSpec, Task


@dataclass(frozen=True, kw_only=True)
class FilterType(Record):
    # "pass" and "stop", from 0 to half the sample rate. A type without a layout takes no
    # `passband`, `stopband` or cutoffs, and has rules of its own.
    layout: tuple[str, ...] = ()
    rules: Callable[[Task], Iterable[Problem]] = lambda task: ()
    # Of a type whose ideal is H = jA and has no bands: A at ω from 0 to π rad/sample, and the
    # impulse response at distances m > 0 from its centre.
    ideal_amplitude: Callable[[Floats], Floats] | None = None
    ideal_taps: Callable[[Floats], Floats] | None = None

    @property
    def is_antisymmetric(self) -> bool:
        return self.ideal_amplitude is not None

    @property
    def is_band(self) -> bool:
        return len(self.layout) == 3

    @property
    def edge_count(self) -> int:
        """How many numbers each of `passband`, `stopband` and `cutoff` takes."""
        return len(self.layout) - 1

    @property
    def order_factor(self) -> int:
        """The order of the filter over that of its prototype."""
        return 2 if self.is_band else 1

    @property
    def passes_zero(self) -> bool:
        return self.layout[:1] == ("pass",)

    @property
    def passes_nyquist(self) -> bool:
        """Whether it passes half the sample rate, as a high-pass and a band-stop do."""
        return self.layout[-1:] == ("pass",)

    @property
    def inner_band(self) -> str:
        """The kind of band around a band filter's centre, or else around zero."""
        return self.layout[-2]


class WindowLevels(NamedTuple):
    """What a window gives a low-pass filter of any size, in dB."""

    attenuation: float
    ripple: float


@dataclass(frozen=True, kw_only=True)
class Window(Record):
    """`shape(x, beta)` is an even function of x, which runs from −1 to 1 across the window.

    So does the `x` of the window's Octave line. For the tap m samples from the centre of N taps,
    x = 2m/(N − 1).
    """

    shape: Callable[[Floats, float], Floats]
    size_factor: float | None = None  # C in N ≈ C/Δf, with Δf a fraction of the sample rate
    tabulated: WindowLevels | None = None  # its row in the table that a window is chosen from
    # Of a window with a parameter: β from an attenuation in dB, and the size from that and Δf.
    beta_for: Callable[[float], float] | None = None
    size_for: Callable[[float, float], float | None] | None = None

    @property
    def is_adjustable(self) -> bool:
        return self.beta_for is not None


@dataclass(frozen=True, kw_only=True)
class Family(Record):
    """A family of prototypes. Its functions take an order or a selectivity, then εp and εs.

    The selectivity is the stopband's edge over the passband's, on the prototype's axis.
    """

    build: Callable[[int, float, float], Prototype]
    selectivity_at: Callable[[int, float, float], float]  # what an order attains
    # The order for a selectivity, before rounding. Without a formula orders are tried in turn.
    estimate: Callable[[float, float, float], float] | None = None
    estimate_steps: Callable[[float, float, float], Mapping[str, object]] | None = None
    normalised_to: str = "passband"
    ripples_in_passband: bool = False
    ripples_in_stopband: bool = False

    @property
    def levels_needed(self) -> list[str]:
        """The levels, "ap" and "as", that it needs even beside a cutoff and an order."""
        rippled = {"ap": self.ripples_in_passband, "as": self.ripples_in_stopband}
        return [level for level, is_rippled in rippled.items() if is_rippled]

    @property
    def cutoff_meaning(self) -> str:
        if self.normalised_to == "stopband":
            return "stop"
        return "ripple" if self.ripples_in_passband else "half_power"


class FirSteps:
    """An FIR method's intermediate values. Its own subclass overrides those that it has."""

    @property
    def unwindowed(self) -> Floats | None:
        """The taps before a window was applied."""
        return None

    @property
    def applied_window(self) -> Floats | None:
        return None

    @property
    def band_weights(self) -> tuple[float, ...] | None:
        """Of the error that the method levels, from 0 Hz up."""
        return None


@dataclass(frozen=True, kw_only=True)
class FirMethod(Record):
    """Its functions take the task and the task's `fir` block."""

    design: Callable[[Task, FirSpec, int], tuple[Floats, FirSteps]]  # the taps at a size
    keys: tuple[str, ...] = ()  # of the `fir` block, beside `size` and `scale`
    rules: Callable[[Task, FirSpec], Iterable[Problem]] = lambda task, fir: ()
    # The size by formula, before rounding, for a task with a mask.
    estimate: Callable[[Task, FirSpec], float | None] | None = None
    references: tuple[str, ...] = ()  # its sources beside the manual, as word keys under `front.`
    search_limit: int
    # The levels that a task with edges must give: "ap", "as", or "either".
    levels_needed: Callable[[Task, FirSpec], Iterable[str]] = lambda task, fir: ("ap", "as")
    # Whether the `fir` block fixes the filter, so that it needs no type, edges or size.
    is_self_contained: Callable[[FirSpec], bool] = lambda fir: False
    # The window that it applies, whether the task names it or leaves it to the table.
    window_of: Callable[[Task, FirSpec], Window | None] = lambda task, fir: None
    # How far a generated program searches where no size is sufficient, so that it ends in seconds.
    fruitless_limit: int = 2001
    # Whether the error falls as the size grows, so that the size can be bisected for.
    is_optimal: bool = False
    # A quicker way to the taps from the centre on, for trying every size up to a limit.
    right_halves: Callable[[Task, FirSpec, int], Callable[[int], Floats]] | None = None


@dataclass(frozen=True, kw_only=True)
class IirMethod(Record):
    """By itself it stops at H(s). `design.iir.core.DigitalMethod` adds the way to H(z)."""

    is_analog: ClassVar[bool] = True
    keys: tuple[str, ...] = ("prototype", "order", "match", "analog", "sections")
    rules: Callable[[Task, IirSpec], Iterable[Problem]] = lambda task, iir: ()
    references: tuple[str, ...] = ()  # its sources beside the manual, as word keys under `front.`
    prewarps: bool = False
    # Whether it designs from the cutoffs alone, so that edges are only measured against.
    needs_cutoff: bool = False


@dataclass(frozen=True, kw_only=True)
class QuestionKind(Record):
    """What a task knows of a question. `solution.questions.core.Question` adds the answering."""

    summary: str  # in English, for the command's help
    keys: tuple[str, ...] = ()  # of the task, which it reads: at, input, initial, fixed_point
    implied_by: tuple[str, ...] = ()  # the keys that ask it by themselves
    rules: Callable[[Task], Iterable[Problem]] = lambda task: ()


_FILTER = r"filter|фільтр|фильтр"
_METHOD = r"method|transform|метод|перетворення|преобразование"


def chebyshev_spellings(*numbers: str) -> str:
    surnames = ("chebyshev", "chebychev", "tchebyshev", "cheby", "cheb", "чебишова", "чебишева")
    stems = (*surnames, "чебишов", "чебишев")
    return ",".join(f"{surname} {number}" for surname in stems for number in numbers)


TYPES: Registry[FilterType] = Registry("filtercalc.design.types", _FILTER)
WINDOWS: Registry[Window] = Registry(
    "filtercalc.design.windows",
    r"window|вікно|окно",
    {
        "blackman-harris,блекмана-херріса,блекмана-харріса": "the course manual means 'blackman' "
        "by it, while elsewhere it is another window, which is not offered; write 'blackman'",
    },
)
PROTOTYPES: Registry[Family] = Registry(
    "filtercalc.design.prototypes",
    _FILTER + r"|type|kind|тип[уа]?|род[уа]?|(?<=[\diі])-?(?:го|й)",
    {chebyshev_spellings(""): "there are two kinds; write 'chebyshev1' or 'chebyshev2'"},
)
FIR_METHODS: Registry[FirMethod] = Registry("filtercalc.design.fir", _METHOD)
IIR_METHODS: Registry[IirMethod] = Registry("filtercalc.design.iir", _METHOD)
QUESTIONS: Registry[QuestionKind] = Registry("filtercalc.solution.questions")
UNSTATED_TYPE = FilterType(name="")
DEFAULT_FIR_METHOD = "window"
DEFAULT_IIR_METHOD = "bilinear"


def type_with(layout: tuple[str, ...]) -> FilterType | None:
    return next((kind for kind in TYPES.values() if kind.layout == layout), None)

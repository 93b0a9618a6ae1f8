"""Every figure of a solution, under the name by which the templates cite it."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache, partial
from typing import TypeVar

from filtercalc.report.figures import structures
from filtercalc.report.figures.charts import Chart, side_by_side
from filtercalc.report.figures.diagrams import coefficient_size, draw_structure
from filtercalc.report.figures.drawing import Drawing
from filtercalc.report.figures.plots import root_plots, time_plots
from filtercalc.report.figures.plots.amplitude_plots import AmplitudePlots
from filtercalc.report.figures.plots.analog_plots import AnalogPlots
from filtercalc.report.figures.plots.response_plots import FirPlots, IirPlots, MarginalPlots
from filtercalc.report.gathering import gathered
from filtercalc.report.language import Language
from filtercalc.report.notation import cites_coefficients
from filtercalc.solution.questions.core import Subject
from filtercalc.solution.solve import AnalogSolution, FirSolution, IirSolution, Solution

Sheet = Chart | Drawing
Figures = Mapping[str, list[Sheet]]
Builders = dict[str, Callable[[], Chart | list[Drawing]]]
_SMALLEST_TYPE = 7.0  # in points; sections stand side by side while their labels can be this large
_WRAPPED_PHASE_TAPS = 61  # with more, a wrapped phase would be a solid band
_STRUCTURES = ("direct", "canonical", "transposed", "cascade", "parallel")
_AXIS_NOISE = 1e-9  # of a pole's size: with a smaller real part it lies on the jΩ axis
T = TypeVar("T")


class _OnDemand(Mapping[str, T]):
    """Makes each value when it is first asked for."""

    def __init__(self, makers: Mapping[str, Callable[[], T]]) -> None:
        self._makers = {name: cache(make) for name, make in makers.items()}

    def __getitem__(self, name: str) -> T:
        return self._makers[name]()

    def __contains__(self, name: object) -> bool:
        return name in self._makers

    def __iter__(self) -> Iterator[str]:
        return iter(self._makers)

    def __len__(self) -> int:
        return len(self._makers)


def figures_of(solution: Solution, words: Language) -> Figures:
    """The figures that this solution can show, by name. Each is built when first looked up."""
    parts = {
        "fir": _fir(solution.fir, words) if solution.fir else {},
        "iir": _iir(solution.iir, words) if solution.iir else {},
        "analog": _analog(solution.analog, words) if solution.analog else {},
    }
    for subject in solution.reported_subjects:
        parts[subject.key] |= _of_questions(subject, words)

    def sheets(build: Callable[[], Chart | list[Drawing]]) -> list[Sheet]:
        built = build()
        if isinstance(built, Chart):
            return [replace(built, is_plain=words.style == "plain")]
        return [*built]

    return _OnDemand(
        {
            f"{part}-{name}": partial(sheets, build)
            for part, builders in parts.items()
            for name, build in builders.items()
        }
    )


def _of_questions(subject: Subject, words: Language) -> Builders:
    makers = gathered("filtercalc.report.figures.questions", "FIGURES")
    return {
        f"{answer.question.name}-{name}": build
        for answer in subject.answers
        if not answer.obstacle and answer.question.name in makers
        for name, build in makers[answer.question.name](answer.result, subject, words).items()
    }


def charts_among(names: Iterable[str], figures: Figures) -> dict[str, Chart]:
    """By file name. No diagram is built, as measuring its labels loads matplotlib."""
    diagrams = {"fir-transversal", *(f"iir-{name}" for name in _STRUCTURES)}
    built = {name: figures[name][0] for name in names if name in figures and name not in diagrams}
    return {f"{name}.png": sheet for name, sheet in built.items() if isinstance(sheet, Chart)}


def file_names(figures: Figures) -> Mapping[str, list[str]]:
    """Each figure's picture files, one for each of its sheets."""

    def files(name: str) -> list[str]:
        return [f"{name}{f'-{k + 1}' if k else ''}.png" for k in range(len(figures[name]))]

    return _OnDemand({name: partial(files, name) for name in figures})


def iir_structures(iir: IirSolution, words: Language) -> dict[str, tuple[structures.Graph, int]]:
    """Each structure's graph with the digits that its coefficients need."""

    def in_columns(
        build: Callable[[int], structures.Graph], form: str
    ) -> tuple[structures.Graph, int]:
        paired, digits = build(2), iir.digits.printed(form)
        is_legible = coefficient_size(paired, words, digits) >= _SMALLEST_TYPE
        return paired if is_legible and len(iir.cascade) > 1 else build(1), digits

    direct, digits = iir.printed_direct, iir.digits.printed("direct")
    inner, shows_values = words.notation.inner, not cites_coefficients(iir.task, direct.order)
    return {
        "direct": (structures.direct_form_1(direct), digits),
        "canonical": (structures.canonical(direct, inner, shows_values), digits),
        "transposed": (structures.transposed(direct, shows_values), digits),
        "cascade": in_columns(partial(structures.cascade, iir.cascade, inner=inner), "cascade"),
        "parallel": in_columns(partial(structures.parallel, iir.expansion.branches), "parallel"),
    }


def _fir(fir: FirSolution, words: Language) -> Builders:
    plots, task = FirPlots(fir, words), fir.task
    builders: Builders = {
        "transversal": lambda: draw_structure(
            structures.transversal(fir.direct), words, fir.digits
        ),
        "response": plots.magnitude_and_decibels,
        "magnitude": plots.magnitude,
        "attenuation": plots.decibels,
        "normalised": plots.normalised,
        "delay": plots.delay,
        "phase-delay": plots.phase_and_delay,
        "impulse": lambda: time_plots.taps_chart(fir.design.b, task.period, words),
        "tones": lambda: time_plots.tones_chart(fir.demonstration, task.period, words),
        "word-length": partial(plots.word_length, "direct"),
    }
    if fir.design.size > 1:
        builders["z-plane"] = lambda: root_plots.taps_plane_chart(fir, words)
    if fir.design.size > _WRAPPED_PHASE_TAPS and fir.filter.linear_phase:
        builders["linear-phase"] = plots.linear_phase
    else:
        builders["phase"] = plots.phase
    if fir.sizing and fir.sizing.sufficient and fir.sizing.size != fir.design.size:
        builders["sufficient"] = partial(plots.sufficient, fir.sizing.sufficient.response)
    elif fir.verdict and fir.verdict.meets_passband:
        builders["passband"] = plots.passband
    if ideal := task.kind.ideal_amplitude:
        signed = AmplitudePlots(fir, ideal, words)
        builders["amplitude"], builders["error"] = signed.amplitude, signed.error
        builders["amplitude-error"] = lambda: side_by_side(signed.amplitude(), signed.error())
    return builders


def _iir(iir: IirSolution, words: Language) -> Builders:
    graphs = cache(partial(iir_structures, iir, words))

    def diagram(name: str) -> list[Drawing]:
        graph, digits = graphs()[name]
        return draw_structure(graph, words, digits)

    builders: Builders = {name: partial(diagram, name) for name in _STRUCTURES}
    builders["z-plane"] = partial(root_plots.z_plane_chart, iir.filter, words, iir.task.is_given)
    for name in ("impulse", "step"):
        builders[name] = partial(time_plots.transient_chart, iir, name, words)
    if analog := iir.design.analog:
        plotted, symbol = (
            (analog.prototype.filter, "s_0") if analog.prototype else (analog.filter, "s")
        )
        builders["s-plane"] = partial(root_plots.s_plane_chart, plotted, symbol, words)
    if iir.is_stable:
        return builders | _stable_iir(iir, words)
    if iir.filter.is_marginal:
        return builders | _frequency_response(MarginalPlots(iir, words))
    return builders


def _frequency_response(plots: IirPlots) -> Builders:
    return {
        "response": plots.magnitude_and_decibels,
        "magnitude": plots.magnitude,
        "attenuation": plots.decibels,
        "phase": plots.phase,
    }


def _stable_iir(iir: IirSolution, words: Language) -> Builders:
    plots, task = IirPlots(iir, words), iir.task
    builders: Builders = {
        **_frequency_response(plots),
        "passband": plots.passband,
        "delay": plots.delay,
        "phase-delay": plots.phase_and_delay,
        "tones": lambda: time_plots.tones_chart(iir.demonstration, task.period, words),
        "word-length": partial(plots.word_length, "cascade"),
        "pole-shift": partial(root_plots.pole_shift_chart, iir, words),
    }
    if iir.tunings:
        builders["tunings"] = plots.tunings
    elif iir.design.analog and task.iir and not task.iir.kind.prewarps:
        builders["against-analog"] = partial(plots.against_analog, iir.design.analog.filter)
    return builders


def _analog(analog: AnalogSolution, words: Language) -> Builders:
    builders: Builders = {"poles": partial(root_plots.s_plane_chart, analog.filter, "s", words)}
    if any(pole.real > _AXIS_NOISE * abs(pole) for pole in analog.filter.poles):
        return builders
    plots = AnalogPlots(analog, words)
    return builders | {
        "response": lambda: side_by_side(plots.magnitude(), plots.decibels()),
        "magnitude": plots.magnitude,
        "attenuation": plots.decibels,
        "phase": plots.phase,
    }

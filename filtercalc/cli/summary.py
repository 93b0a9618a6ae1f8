"""A solution or a comparison in a few terminal lines."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from filtercalc.analysis.contrast import USUAL_PLACES, contrast
from filtercalc.cli.answer import answer_lines
from filtercalc.cli.terminal import print_table
from filtercalc.design.analog import AnalogDesign
from filtercalc.solution import stated
from filtercalc.solution.comparison import Alternative
from filtercalc.solution.notes.errata import errata_of
from filtercalc.solution.requirements import Check, checks_of, is_binding
from filtercalc.solution.solve import AnalogSolution, FirSolution, IirSolution, Solution
from filtercalc.task.model import Task

Part = FirSolution | IirSolution | AnalogSolution
_LEVELS = ["passband, dB", "stopband, dB", "meets spec"]


def _frequencies(task: Task, frequencies: Sequence[float], separator: str = ", ") -> str:
    """In the sheet's unit, and in ASCII, which every console can show."""
    unit = stated.printed_unit(task.units, task.is_analog)
    numbers = [f"{frequency * stated.per_hertz(task):.6g}" for frequency in frequencies]
    if unit == "pi":
        return separator.join({"0": "0", "1": "pi"}.get(text, f"{text}pi") for text in numbers)
    return f"{separator.join(numbers)} {'Hz' if unit == 'hz' else unit}"


def _measured_levels(part: Part) -> list[tuple[float | None, float | None]]:
    """In dB, for the passbands and the stopbands: what is reached, and what is asked."""
    verdict, task = part.verdict, part.task
    passband = verdict.passband.decibels if verdict and verdict.passbands else None
    stopband = verdict.stopband.decibels if verdict and verdict.stopbands else None
    limits = task.levels if stated.has_two_levels(task) else (None, None)
    return list(zip((passband, stopband), limits, strict=True))


def _places(parts: Sequence[Part]) -> list[int]:
    """The decimals at which the passband and the stopband column show every verdict."""
    places = [USUAL_PLACES, USUAL_PLACES]
    for part in parts:
        for column, (level, limit) in enumerate(_measured_levels(part)):
            if level is not None and limit is not None:
                places[column] = contrast(level, limit, places[column]).places
    return places


def _levels(part: Part, places: list[int]) -> list[str]:
    cells = []
    for (level, limit), decimals in zip(_measured_levels(part), places, strict=True):
        if level is not None and limit is not None:
            level = contrast(level, limit, decimals).achieved
        cells.append("" if level is None else f"{level:.{decimals}f}")
    if not (part.verdict and is_binding(part.verdict)):
        return [*cells, ""]
    return [*cells, "yes" if part.verdict.meets_spec else "no"]


def _check_cells(task: Task, check: Check) -> list[str]:
    band = check.band
    where = _frequencies(task, (band.low, band.high), "..") if band else "transition"
    quantity = check.quantity.replace("_", " ") + (", dB" if check.in_decibels else "")
    if check.limit is None:
        return [where, quantity, "", f"{check.achieved:.{check.digits}g}", ""]
    required = f"{'>=' if check.is_floor else '<='} {check.limit:.{check.digits}g}"
    achieved = f"{check.achieved:.{check.digits}g}"
    return [where, quantity, required, achieved, "yes" if check.is_met else "no"]


def _table(task: Task, parts: list[tuple[str, Part]]) -> list[list[object]]:
    rows: list[list[object]]
    if not any(part.verdict for _, part in parts):
        return [["filter", "order"], *([name, part.order] for name, part in parts)]
    if stated.has_two_levels(task):
        places = _places([part for _, part in parts])
        limits = f"<= {task.ap:.{places[0]}f}", f">= {task.as_:.{places[1]}f}"
        rows = [["filter", "order", *_LEVELS], ["required", "", *limits, ""]]
        return rows + [[name, part.order, *_levels(part, places)] for name, part in parts]
    rows = [["filter", "order", "band", "quantity", "required", "achieved", "met"]]
    for name, part in parts:
        checks = checks_of(task, part.verdict) if part.verdict else []
        cells = [_check_cells(task, check) for check in checks] or [[""] * len(rows[0][2:])]
        rows += [[name, part.order, *row] for row in cells]
    return rows


def _errata_line(count: int, has_notes: bool) -> str:
    errata, them = ("1 erratum", "it") if count == 1 else (f"{count} errata", "them")
    where = "the notes explain" if has_notes else "--notes explains"
    return f"The course manual has {errata} for this task; {where} {them}"


def _on_response(part: Part) -> Iterator[str]:
    task, verdict = part.task, part.verdict
    if not part.is_stable:
        yield "not stable"
    elif not verdict and stated.is_selective(task):
        crossings = (part if isinstance(part, AnalogSolution) else part.specification).half_power
        if crossings:
            yield f"half power at {_frequencies(task, crossings)}"
        else:
            yield "never falls to half power"
    elif verdict and verdict.overshoot and not verdict.meets_transition:
        peak = verdict.overshoot
        where = _frequencies(task, [peak.frequency])
        yield f"a transition band peaks at +{peak.decibels:.1f} dB ({where})"


def _on_fir(fir: FirSolution) -> Iterator[str]:
    if fir.window and fir.task.fir and not fir.task.fir.window:
        yield f"the {fir.window} window was chosen"
    if fir.verdict and not fir.verdict.meets_spec and fir.sizing:
        size, limit = fir.sizing.size, fir.sizing.limit
        yield f"{size} taps meet the spec" if size else f"no size up to {limit} was found to do"
    if fir.has_converged is False:
        yield "the Remez exchange did not converge"


def _on_iir(iir: IirSolution) -> Iterator[str]:
    if iir.is_stable and not iir.task.is_given:
        if digits := iir.digits.direct:
            yield f"the direct form needs {digits} significant digits"
        else:
            yield "the direct form is unusable in double precision; use the cascade"
    yield from (f"warning: {warning}" for warning in iir.design.warnings)
    yield from _on_prototype(iir.design.analog)


def _on_prototype(analog: AnalogDesign | None) -> Iterator[str]:
    if analog and analog.mask and analog.mask.choice.least is None:
        order, level = analog.mask.choice.best_tried
        yield f"no order of this prototype is enough; the best is {level:.2f} dB at order {order}"


def _remarks(part: Part) -> Iterator[str]:
    yield from _on_response(part)
    if isinstance(part, FirSolution):
        yield from _on_fir(part)
    elif isinstance(part, IirSolution):
        yield from _on_iir(part)
    else:
        yield from _on_prototype(part.design)
    yield from answer_lines(part)


def print_summary(
    solution: Solution, folder: Path, written: list[Path], has_notes: bool, style: str = "course"
) -> None:
    named = ("FIR", solution.fir), ("IIR", solution.iir), ("Analog", solution.analog)
    parts: list[tuple[str, Part]] = [(name, part) for name, part in named if part]
    print_table(_table(solution.task, parts))
    for name, part in parts:
        for remark in _remarks(part):
            click.echo(f"{name}: {remark}")
    if style == "course" and (errata := errata_of(solution)):
        click.echo(_errata_line(len(errata), has_notes))
    for entry in dict.fromkeys(path.relative_to(folder).parts[0] for path in written):
        click.echo(f"Wrote {folder / entry}")


def comparison_rows(alternatives: list[Alternative]) -> list[list[object]]:
    rows: list[list[object]] = [
        ["filter", "order", "multiplications", *_LEVELS, "delay, samples", "sufficient size"]
    ]
    places = _places([alternative.part for alternative in alternatives if alternative.part])
    for alternative in alternatives:
        if part := alternative.part:
            name, size = (
                f"{alternative.kind.upper()} {alternative.name}",
                alternative.sufficient_size,
            )
            rows.append(
                [
                    name,
                    part.order,
                    part.multiplications,
                    *_levels(part, places),
                    f"{part.delay_range[1]:.1f}",
                    size,
                ]
            )
    return rows

"""A solution or a comparison in a few terminal lines."""

from collections.abc import Sequence
from pathlib import Path

import click

from filtercalc.analysis.contrast import USUAL_PLACES, contrast
from filtercalc.cli.answer import answer_lines
from filtercalc.cli.questions import question_lines
from filtercalc.cli.remarks import conventions, frequencies, remarks, surprises
from filtercalc.cli.terminal import print_table
from filtercalc.solution import stated
from filtercalc.solution.comparison import Alternative
from filtercalc.solution.departure import Part
from filtercalc.solution.notes.errata import errata_of
from filtercalc.solution.requirements import Check, checks_of, is_binding, reached_levels
from filtercalc.solution.solve import AnalogSolution, FirSolution, Solution
from filtercalc.task.model import Task

_LEVELS = ["passband, dB", "stopband, dB", "meets spec"]
_OTHER_STYLE = "The report is coursework with a title page; --style plain gives a short solution"


def _measured_levels(part: Part) -> list[tuple[float | None, float | None]]:
    """In dB, for the passbands and the stopbands: what is reached, and what is asked."""
    limits = part.task.levels if stated.has_two_levels(part.task) else (None, None)
    return list(zip(reached_levels(part.verdict), limits, strict=True))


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
    if isinstance(part, FirSolution) and stated.fir_borrows_levels(part.task):
        return [*cells, "not asked"]
    return [*cells, "yes" if part.verdict.meets_spec else "no"]


def _check_cells(task: Task, check: Check) -> list[str]:
    band, achieved = check.band, f"{check.achieved:.{check.digits}g}"
    where = frequencies(task, (band.low, band.high), "..") if band else "transition"
    quantity = check.quantity.replace("_", " ") + (", dB" if check.in_decibels else "")
    if check.limit is None:
        return [where, quantity, "", achieved, ""]
    required = f"{'>=' if check.is_floor else '<='} {check.limit:.{check.digits}g}"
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


def _name(part: Part) -> str:
    if isinstance(part, AnalogSolution):
        return "Analog"
    return "FIR" if isinstance(part, FirSolution) or part.is_given_fir else "IIR"


def _is_course_task(task: Task) -> bool:
    """Whether it is a table's row, so that the course's conventions and title page apply."""
    return task.variant is not None or stated.fir_borrows_levels(task)


def _print_answers(solution: Solution) -> None:
    for subject in solution.subjects:
        prefix = f"{_name(subject.part)}: " if len(solution.subjects) > 1 else ""
        of_design = [] if solution.task.is_given else surprises(subject.part)
        for line in (*of_design, *question_lines(subject)):
            click.echo(prefix + line)


def _print_designs(solution: Solution, has_notes: bool, style: str, is_style_chosen: bool) -> None:
    task, is_course_task = solution.task, _is_course_task(solution.task)
    parts = [(_name(part), part) for part in (solution.fir, solution.iir, solution.analog) if part]
    print_table(_table(task, parts))
    for name, part in parts:
        taken = [] if is_course_task else conventions(part)
        for line in (*remarks(part), *taken, *answer_lines(part)):
            click.echo(f"{name}: {line}")
    if style == "course":
        if (is_course_task or has_notes) and (errata := errata_of(solution)):
            click.echo(_errata_line(len(errata), has_notes))
        if not (is_course_task or is_style_chosen):
            click.echo(_OTHER_STYLE)


def print_summary(
    solution: Solution,
    folder: Path,
    written: list[Path],
    has_notes: bool,
    style: str,
    is_style_chosen: bool,
) -> None:
    if solution.subjects:
        _print_answers(solution)
    else:
        _print_designs(solution, has_notes, style, is_style_chosen)
    for entry in dict.fromkeys(path.relative_to(folder).parts[0] for path in written):
        click.echo(f"Wrote {folder / entry}")


def comparison_rows(alternatives: list[Alternative]) -> list[list[object]]:
    rows: list[list[object]] = [
        ["filter", "order", "multiplications", *_LEVELS, "delay, samples", "sufficient size"]
    ]
    places = _places([alternative.part for alternative in alternatives if alternative.part])
    for each in alternatives:
        if part := each.part:
            name, delay = f"{each.kind.upper()} {each.name}", f"{part.delay_range[1]:.1f}"
            cost = part.order, part.multiplications
            rows.append([name, *cost, *_levels(part, places), delay, each.sufficient_size])
    return rows

"""A solution or a comparison in a few terminal lines."""

from collections.abc import Sequence
from pathlib import Path

import click

from filtercalc.analysis.contrast import USUAL_PLACES, contrast
from filtercalc.cli.terminal import print_table
from filtercalc.solution.comparison import Alternative
from filtercalc.solution.notes.errata import errata_of
from filtercalc.solution.solve import FirSolution, IirSolution, Solution

_LEVELS = ["passband, dB", "stopband, dB", "meets spec"]


def _places(parts: Sequence[FirSolution | IirSolution]) -> tuple[int, int]:
    """The decimals at which the passband and the stopband column show every verdict."""
    passband = stopband = USUAL_PLACES
    for part in parts:
        if verdict := part.verdict:
            ap, as_ = part.task.levels
            passband = contrast(verdict.passband.decibels, ap, passband).places
            stopband = contrast(verdict.stopband.decibels, as_, stopband).places
    return passband, stopband


def _levels(part: FirSolution | IirSolution, places: tuple[int, int]) -> list[str]:
    if not (verdict := part.verdict):
        return ["", "", ""]
    measured = verdict.passband.decibels, verdict.stopband.decibels
    cells = [
        f"{contrast(level, limit, decimals).achieved:.{decimals}f}"
        for level, limit, decimals in zip(measured, part.task.levels, places, strict=True)
    ]
    return [*cells, "yes" if verdict.meets_spec else "no"]


def _errata_line(count: int, has_notes: bool) -> str:
    errata, them = ("1 erratum", "it") if count == 1 else (f"{count} errata", "them")
    where = "the notes explain" if has_notes else "--notes explains"
    return f"The course manual has {errata} for this task; {where} {them}"


def _remarks(name: str, part: FirSolution | IirSolution) -> list[str]:
    verdict, notes = part.verdict, []
    if not verdict:
        crossings = ", ".join(f"{f:.6g}" for f in part.specification.half_power)
        notes.append(f"half power at {crossings} Hz" if crossings else "never falls to half power")
    elif verdict.overshoot and not verdict.meets_transition:
        peak = verdict.overshoot
        notes.append(
            f"a transition band peaks at +{peak.decibels:.1f} dB ({peak.frequency:.6g} Hz)"
        )
    if isinstance(part, FirSolution):
        if part.sizing and verdict and not verdict.meets_spec:
            size, limit = part.sizing.size, part.sizing.limit
            notes.append(
                f"{size} taps meet the spec" if size else f"no size up to {limit} was found to do"
            )
        if part.has_converged is False:
            notes.append("the Remez exchange did not converge")
    else:
        digits, analog = part.digits.direct, part.design.analog
        if digits:
            notes.append(f"the direct form needs {digits} significant digits")
        else:
            notes.append("the direct form is unusable in double precision; use the cascade")
        notes += [f"warning: {warning}" for warning in part.design.warnings]
        if analog and analog.mask and analog.mask.choice.least is None:
            order, level = analog.mask.choice.best_tried
            notes.append(
                f"no order of this prototype is enough; the best is {level:.2f} dB at order {order}"
            )
    return [f"{name}: {note}" for note in notes]


def print_summary(solution: Solution, folder: Path, written: list[Path], has_notes: bool) -> None:
    task = solution.task
    parts = [(name, part) for name, part in (("FIR", solution.fir), ("IIR", solution.iir)) if part]
    rows: list[list[object]] = [["filter", "order", *_LEVELS]]
    places = _places([part for _, part in parts])
    if task.has_mask:
        limits = f"<= {task.ap:.{places[0]}f}", f">= {task.as_:.{places[1]}f}"
        rows.append(["required", "", *limits, ""])
    rows += [[name, part.order, *_levels(part, places)] for name, part in parts]
    print_table(rows if task.has_mask else [row[:2] for row in rows])
    for name, part in parts:
        for note in _remarks(name, part):
            click.echo(note)
    if errata := errata_of(solution):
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

"""A solution or a comparison in a few terminal lines."""

from pathlib import Path

import click

from filtercalc.analysis.comparison import Alternative
from filtercalc.analysis.solution import FirSolution, IirSolution, Solution
from filtercalc.cli.terminal import print_table
from filtercalc.design.placement import RELIABLE_RADIUS, PlacementSteps

_LEVELS = ["passband, dB", "stopband, dB", "meets spec"]


def _levels(part: FirSolution | IirSolution) -> list[str]:
    if not (verdict := part.verdict):
        return ["", "", ""]
    levels = (f"{level.decibels:.3f}" for level in (verdict.passband, verdict.stopband))
    return [*levels, "yes" if verdict.meets_spec else "no"]


def _notes(name: str, part: FirSolution | IirSolution) -> list[str]:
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
        notes += ["the Remez exchange did not converge"] * (part.has_converged is False)
    else:
        digits, steps, analog = part.digits.direct, part.design.steps, part.design.analog
        unusable = "is unusable in double precision; use the cascade"
        notes.append(
            f"the direct form {f'needs {digits} significant digits' if digits else unusable}"
        )
        if isinstance(steps, PlacementSteps) and steps.is_rough:
            notes.append(
                f"warning: r = {steps.radius:.3g} is below {RELIABLE_RADIUS}, so the width is rough"
            )
        if analog and analog.mask and analog.mask.choice.least is None:
            order, level = analog.mask.choice.best_tried
            notes.append(
                f"no order of this prototype is enough; the best is {level:.2f} dB at order {order}"
            )
    return [f"{name}: {note}" for note in notes]


def print_summary(solution: Solution, folder: Path, written: list[Path]) -> None:
    task = solution.task
    parts = [(name, part) for name, part in (("FIR", solution.fir), ("IIR", solution.iir)) if part]
    rows: list[list[object]] = [["filter", "order", *_LEVELS]]
    if task.has_mask:
        rows.append(["required", "", f"<= {task.ap:.3f}", f">= {task.as_:.3f}", ""])
    rows += [[name, part.order, *_levels(part)] for name, part in parts]
    print_table(rows if task.has_mask else [row[:2] for row in rows])
    for name, part in parts:
        for note in _notes(name, part):
            click.echo(note)
    for entry in dict.fromkeys(path.relative_to(folder).parts[0] for path in written):
        click.echo(f"Wrote {folder / entry}")


def comparison_rows(alternatives: list[Alternative]) -> list[list[object]]:
    rows: list[list[object]] = [
        ["filter", "order", "multiplications", *_LEVELS, "delay, samples", "sufficient size"]
    ]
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
                    *_levels(part),
                    f"{part.delay_range[1]:.1f}",
                    size,
                ]
            )
    return rows

"""Filtering one signal file into another."""

from collections.abc import Callable, Sequence
from pathlib import Path

from filtercalc.errors import refusal
from filtercalc.numerics.filters import Digital
from filtercalc.output import check_replaceable, staging
from filtercalc.realise.signals.columns import filter_csv
from filtercalc.realise.signals.filtering import Filtering
from filtercalc.realise.signals.formats import sound_ending
from filtercalc.realise.signals.wav import filter_wav
from filtercalc.solution.solve import IirSolution, Solution


def choose_filter(solution: Solution, kind: str | None, mode: str) -> Filtering:
    if solution.task.is_analog:
        cause = "the analog method stops at H(s), which cannot filter samples"
        raise refusal("iir.method", f"{cause}; use 'bilinear' and give 'sample_rate'")
    part = getattr(solution, kind) if kind else solution.iir or solution.fir
    if part is None:
        raise refusal("--filter", f"the task has no '{kind}:' block; add one or choose the other")
    if isinstance(part, IirSolution) and not part.is_stable:
        _check_unstable(part.filter, mode)
    return Filtering(part, mode)


def _check_unstable(digital: Digital, mode: str) -> None:
    """Only an integrator or its like can be run, and only forwards from rest."""
    if not digital.is_marginal:
        cause = f"the filter is unstable (a pole of radius {digital.radius:.12g})"
        raise refusal("iir", f"{cause}, so its output would overflow; check the signs of 'a'")
    if mode != "causal":
        cause = f"{mode} needs a filter that settles, and this one has a pole on the unit circle"
        raise refusal("--mode", f"{cause}; use causal")


def apply_filter(
    filtering: Filtering,
    source: Path,
    target: Path,
    columns: Sequence[str],
    force: bool,
    advance: Callable[[float], None],
) -> list[str]:
    sound = sound_ending(source)
    if target.exists() and target.samefile(source):
        raise refusal("OUT", "is the input file, which is never overwritten; choose another name")
    endings = (sound,) if sound else (".csv", ".tsv", ".txt", ".dat")
    if target.suffix.lower() not in (*endings, source.suffix.lower()):
        raise refusal("OUT", f"keeps the input's format; end its name in {endings[0]}")
    if sound and columns:
        raise refusal("--column", "is for CSV files; every channel of a sound file is filtered")
    check_replaceable(target, force)
    with staging(target.parent, force, names=[target.name]) as stage:
        if sound:
            remarks = filter_wav(filtering, source, stage / target.name, advance)
        else:
            remarks = filter_csv(filtering, source, stage / target.name, advance, columns)
    return [*filtering.remarks, *remarks]

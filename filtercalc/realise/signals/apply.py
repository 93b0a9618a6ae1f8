"""Filtering one signal file into another."""

from collections.abc import Callable, Sequence
from pathlib import Path

from filtercalc.errors import refusal
from filtercalc.output import check_replaceable, staging
from filtercalc.reading.text import unreadable
from filtercalc.realise.signals.columns import filter_csv
from filtercalc.realise.signals.filtering import Filtering
from filtercalc.realise.signals.wav import filter_wav
from filtercalc.solution.solve import Solution


def choose_filter(solution: Solution, kind: str | None, mode: str) -> Filtering:
    part = getattr(solution, kind) if kind else solution.iir or solution.fir
    if part is None:
        raise refusal("--filter", f"the task has no '{kind}:' block; add one or choose the other")
    return Filtering(part, mode)


def apply_filter(
    filtering: Filtering,
    source: Path,
    target: Path,
    columns: Sequence[str],
    force: bool,
    advance: Callable[[float], None],
) -> list[str]:
    try:
        with source.open("rb") as file:
            is_wav = file.read(4) in (b"RIFF", b"RIFX", b"RF64") or source.suffix.lower() == ".wav"
    except OSError as error:
        raise unreadable(source, error) from None
    if target.exists() and target.samefile(source):
        raise refusal("OUT", "is the input file, which is never overwritten; choose another name")
    endings = (".wav",) if is_wav else (".csv", ".tsv", ".txt", ".dat")
    if target.suffix.lower() not in (*endings, source.suffix.lower()):
        raise refusal("OUT", f"keeps the input's format; end its name in {endings[0]}")
    if is_wav and columns:
        raise refusal("--column", "is for CSV files; every channel of a WAV file is filtered")
    check_replaceable(target, force)
    with staging(target.parent, force) as stage:
        if is_wav:
            return filter_wav(filtering, source, stage / target.name, advance)
        return filter_csv(filtering, source, stage / target.name, advance, columns)

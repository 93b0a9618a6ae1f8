"""The command that filters a signal: apply."""

from pathlib import Path

import click

from filtercalc.cli import options
from filtercalc.cli.terminal import progress


@click.command()
@click.argument("spec_or_n")
@click.argument("source", metavar="IN", type=options.PATH)
@click.argument("target", metavar="OUT", type=options.PATH)
@click.option(
    "--filter",
    "kind",
    type=click.Choice(["fir", "iir"], case_sensitive=False),
    help="Default iir, if the task has one.",
)
@click.option(
    "--mode",
    type=click.Choice(["causal", "zero-phase", "two-pass"], case_sensitive=False),
    default="causal",
    help="Default causal, which streams.",
)
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="NAME",
    help="A CSV column to filter, by name or number; default all but time and counters.",
)
@options.table
@options.force
def apply(
    spec_or_n: str,
    source: Path,
    target: Path,
    kind: str | None,
    mode: str,
    columns: tuple[str, ...],
    table: Path | None,
    force: bool,
) -> None:
    """Filter a WAV, FLAC or CSV signal with the task's filter.

    \b
    Example:
      filtercalc apply 12 in.wav out.wav --mode zero-phase
    """
    from filtercalc.realise.signals.apply import apply_filter, choose_filter
    from filtercalc.solution.solve import solve

    filtering = choose_filter(solve(options.named_task(spec_or_n, table)[0]), kind, mode)
    with progress("Filtering") as advance:
        remarks = apply_filter(filtering, source, target, columns, force, advance)
    click.echo("\n".join(remarks), err=True)
    click.echo(f"Wrote {target}")


COMMANDS = [apply]

"""What the commands print: results to stdout, messages and progress to stderr."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

import click

from filtercalc.errors import FiltercalcError


def complain(error: FiltercalcError) -> None:
    first, *others = str(error).split("\n")
    click.echo("\n       ".join([f"Error: {first}", *others]), err=True)


def exit_on(errors: Sequence[FiltercalcError]) -> None:
    """Report failures that did not stop the command, and end with the worst one's status."""
    for error in errors:
        complain(error)
    if errors:
        click.get_current_context().exit(max(error.exit_status for error in errors))


def print_table(rows: Sequence[Sequence[object]]) -> None:
    # Not rich's table: importing it would double the time of `list`.
    texts = [["-" if cell in (None, "") else str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    for row in texts:
        click.echo("  ".join(map(str.ljust, row, widths)).rstrip())


def print_json(data: object) -> None:
    import json

    click.echo(json.dumps(data, indent=2, allow_nan=False))


@contextmanager
def progress(description: str) -> Iterator[Callable[[float], None]]:
    """A bar that takes the share of the work done. Only a terminal shows it."""
    if not sys.stderr.isatty():
        yield lambda share: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(description, total=1.0)
        yield lambda share: bar.update(task, completed=share)

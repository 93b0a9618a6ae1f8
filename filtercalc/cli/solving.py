"""Commands that solve one task: variant, design and compare."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from filtercalc.cli import options
from filtercalc.cli.terminal import print_json, print_table
from filtercalc.errors import refusal

if TYPE_CHECKING:
    from filtercalc.task.model import Task


def solve_and_write(task: Task, name: str, given: dict[str, Any]) -> None:
    from dataclasses import replace

    from filtercalc.report.figures.second_core import second_core

    # Before the slow imports. A process that makes many reports does better to paint them itself.
    if not (given["as_json"] or given["templates"] or "filtercalc.folder" in sys.modules):
        click.get_current_context().with_resource(second_core())

    from filtercalc.cli.summary import print_summary
    from filtercalc.solution.solve import solve

    options.check_notes(given)
    task = replace(task, title=task.title.overridden_by(options.given_title(given)))
    solution = solve(task, given["bits"])
    if given["as_json"]:
        print_json(solution.results())
        return
    from filtercalc.folder import write_folder
    from filtercalc.report.presentation import Presentation

    folder = given["output"] or options.REPORTS / name
    settings = options.report_settings(given)
    written = write_folder(solution, folder, settings)
    style = Presentation.of(task, settings.style).style
    is_style_chosen = bool(settings.style or task.style or task.title.given())
    print_summary(solution, folder, written, settings.notes, style, is_style_chosen)


@click.command()
@click.argument("number", metavar="N")
@options.output("DIR", "The report's folder; default reports/variant-N.")
@options.table
@options.report_options
def variant(number: str, table: Path | None, **given: Any) -> None:
    """Solve row N of the task table and write its report.

    \b
    Example:
      filtercalc variant 12 --group PO-31 -f docx,pdf
    """
    task = options.numbered_task(number, table)
    solve_and_write(task, task.folder_name, given)


@click.command(cls=options.AskingCommand)
@click.argument("spec", type=options.PATH)
@options.asking_options
@options.output("DIR", "The report's folder; default reports/<spec name>.")
@options.report_options
def design(spec: Path, **given: Any) -> None:
    """Solve a YAML spec and write its report.

    \b
    Example:
      filtercalc design spec.yaml --lang en
    """
    from filtercalc.reading.spec import load_spec_with

    solve_and_write(load_spec_with(spec, options.asked(given)), options.spec_name(spec), given)


@click.command()
@click.argument("spec_or_n")
@options.output("PATH", "The plot's PNG file or folder; default reports/<name>-compare.png.")
@options.table
@options.as_json
@options.lang
@options.force
def compare(
    spec_or_n: str,
    output: Path | None,
    table: Path | None,
    as_json: bool,
    lang: str | None,
    force: bool,
) -> None:
    """Design one task with every window and prototype.

    It prints a table and overlays the responses in one plot.

    \b
    Example:
      filtercalc compare 12
    """
    from filtercalc.cli.remarks import BORROWED_LEVELS
    from filtercalc.cli.summary import comparison_rows
    from filtercalc.solution import comparison, stated

    task, name = options.named_task(spec_or_n, table)
    alternatives = comparison.compare(task)
    if as_json:
        print_json([alternative.as_data() for alternative in alternatives])
        return
    from filtercalc.output import write_file
    from filtercalc.report.figures.overlay import overlay_picture
    from filtercalc.report.presentation import Presentation

    path = output or options.REPORTS
    if path.suffix.lower() in (".pdf", ".svg", ".jpg", ".jpeg", ".docx"):
        raise refusal("--output", "the plot is a PNG picture; end its name in .png")
    path = path if path.suffix.lower() == ".png" else path / f"{name}-compare.png"
    words = Presentation.of(task, lang=lang).words(task)
    write_file(path, overlay_picture(alternatives, words), force)
    print_table(comparison_rows(alternatives))
    if stated.fir_borrows_levels(task):
        click.echo(f"FIR: {BORROWED_LEVELS}")
    for alternative in alternatives:
        if alternative.reason:
            click.echo(f"{alternative.name} is left out: {alternative.reason}", err=True)
    click.echo(f"Wrote {path}")


COMMANDS = [variant, design, compare]

"""Commands for instructors: batch and table."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from filtercalc.cli import options
from filtercalc.cli.terminal import exit_on, print_json, progress
from filtercalc.errors import FiltercalcError
from filtercalc.task import limits

if TYPE_CHECKING:
    from collections.abc import Callable

    from filtercalc.classroom.batch import Outcome
    from filtercalc.classroom.roster import Job


def _jobs(
    variants: str, given: dict[str, Any]
) -> tuple[dict[str, list[Job]], list[FiltercalcError]]:
    """The jobs of each part of the table, and the errors of bad rows."""
    from dataclasses import replace

    from filtercalc.classroom.roster import jobs_by_roster, jobs_by_variant
    from filtercalc.reading.tables.tasks import load_table

    whole, title = load_table(given["table"]), options.given_title(given)
    table = whole.select(variants) if variants else whole
    if given["roster"]:
        jobs, errors = jobs_by_roster(given["roster"], whole)
    else:
        jobs, errors = jobs_by_variant(table), []
    parts: dict[str, list[Job]] = {}
    for job in jobs:
        signed = title.overridden_by(job.task.title)
        for part, task in table.parts_of(job.task.variant).items():
            parts.setdefault(part, []).append(replace(job, task=replace(task, title=signed)))
    return parts or {"": []}, [*table.errors, *errors]


def _run(
    work: Callable[[Job], Outcome[Any]], jobs: list[Job], workers: int | None
) -> list[Outcome[Any]]:
    from contextlib import closing

    from filtercalc.classroom.batch import run_jobs

    outcomes = {}
    with progress("Solving") as advance, closing(run_jobs(work, jobs, workers)) as running:
        for outcome in running:
            outcomes[outcome.job.folder] = outcome
            advance(len(outcomes) / len(jobs))
    return [outcomes[job.folder] for job in jobs]


def _write(
    jobs: list[Job], parent: Path, workers: int | None, given: dict[str, Any], is_whole_table: bool
) -> list[FiltercalcError]:
    """Write the reports and their key, and return what failed."""
    from functools import partial

    from filtercalc.classroom import work
    from filtercalc.classroom.key.naming import key_name
    from filtercalc.classroom.key.sheets import answer_key
    from filtercalc.output import write_files
    from filtercalc.report.language import language
    from filtercalc.report.presentation import DEFAULT_LANGUAGE
    from filtercalc.templating.overrides import Templates

    words = language(given["lang"] or DEFAULT_LANGUAGE, Templates(given["templates"]))
    report = None if given["key_only"] else options.report_settings(given)
    outcomes = _run(partial(work.report_and_key, parent, report, given["bits"]), jobs, workers)
    errors = [outcome.error for outcome in outcomes if outcome.error]
    if report:
        click.echo(f"Wrote {len(jobs) - len(errors)} of {len(jobs)} reports in {parent}")
    if entries := [outcome.result for outcome in outcomes if outcome.result]:
        name = key_name(parent, {entry.task.variant or 0 for entry in entries}, is_whole_table)
        try:
            files = answer_key(entries, jobs, words, name)
            for path in write_files(parent, files, given["force"]):
                click.echo(f"Wrote {path}")
        except FiltercalcError as error:
            return [error, *errors]
    return errors


@click.command()
@click.argument("variants", nargs=-1)
@options.output("DIR", "The parent of the reports' folders; default reports.")
@options.table
@options.roster
@click.option("--key-only", is_flag=True, help="Write the answer key without the reports.")
@options.workers
@options.report_options
def batch(variants: tuple[str, ...], workers: int | None, **given: Any) -> None:
    """Write the reports of many variants and the answer key.

    Without VARIANTS, it takes the whole table.

    \b
    Example:
      filtercalc batch 1-3,12 --key-only
    """
    from functools import partial

    from filtercalc.classroom import work
    from filtercalc.reading.tables.tasks import part_folder

    options.check_notes(given)
    parts, errors = _jobs(" ".join(variants), given)
    results = []
    for part, jobs in parts.items():
        if given["as_json"]:
            outcomes = _run(partial(work.results, given["bits"]), jobs, workers)
            named = {"part": part} if part else {}
            results += [outcome.result | named for outcome in outcomes if outcome.result]
            errors += [outcome.error for outcome in outcomes if outcome.error]
        else:
            parent = (given["output"] or options.REPORTS) / part_folder(part)
            errors += _write(jobs, parent, workers, given, not (variants or given["roster"]))
    if given["as_json"]:
        print_json(results)
    exit_on(errors)


@click.command("table")
@click.option(
    "--count",
    type=click.IntRange(1, limits.ROWS),
    default=28,
    metavar="N",
    help="Rows; default 28.",
)
@click.option(
    "--seed",
    type=int,
    default=1,
    metavar="S",
    help="The same seed gives the same table; default 1.",
)
@options.output("FILE", "An .xlsx file (for Excel) or a .csv one; default: print CSV.")
@options.force
def new_table(count: int, seed: int, output: Path | None, force: bool) -> None:
    """Make a new task table in which no two rows share an answer.

    Ukrainian Excel opens a CSV file as one column, so write .xlsx for it.

    \b
    Example:
      filtercalc table --count 30 --seed 1 -o new.xlsx
    """
    from filtercalc.classroom.generator import generate_tasks, table_rows
    from filtercalc.classroom.spreadsheet import csv_text, table_file
    from filtercalc.output import write_file

    tasks = []
    with progress("Drawing tasks") as advance:
        for task in generate_tasks(count, seed):
            tasks.append(task)
            advance(len(tasks) / count)
    if output:
        write_file(output, table_file(output, "Tasks", table_rows(tasks)), force)
        click.echo(f"Wrote {output}")
    else:
        click.echo(csv_text(table_rows(tasks)), nl=False)


COMMANDS = [batch, new_table]

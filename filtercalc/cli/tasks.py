"""Commands that show tasks: list and init."""

from pathlib import Path

import click

from filtercalc.cli import options
from filtercalc.cli.terminal import exit_on, print_json, print_table

_SAMPLE_VARIANT = "12"


@click.command("list")
@options.table
@options.as_json
def list_tasks(table: Path | None, as_json: bool) -> None:
    """Show the task table.

    \b
    Example:
      filtercalc list
    """
    from filtercalc.reading.starter import edges_text, level_text
    from filtercalc.reading.tables.tasks import load_table

    loaded = load_table(table)
    if as_json:
        print_json([task.as_spec() for task in loaded.tasks.values()])
    else:
        head = [
            "N",
            "type",
            "pass, Hz",
            "stop, Hz",
            "fT, Hz",
            "window",
            "size",
            "prototype",
            "ap",
            "as",
        ]
        rows = [
            [
                *(number, task.type, edges_text(task.passband), edges_text(task.stopband)),
                f"{task.sample_rate:.10g}",
                *(task.fir and task.fir.window, task.fir and task.fir.size),
                task.iir and task.iir.prototype,
                level_text(task.ap, task.ap_times, " dB"),
                level_text(task.as_, task.as_times, " dB"),
            ]
            for number, task in loaded.tasks.items()
        ]
        print_table([head, *rows])
    exit_on(loaded.errors)


@click.command()
@click.argument("number", metavar="[N]", default=_SAMPLE_VARIANT)
@click.option("--answers", is_flag=True, help="Print a blank answers file for 'check' instead.")
@options.table
def init(number: str, answers: bool, table: Path | None) -> None:
    """Print a commented spec to start from, filled in with variant N.

    \b
    Examples:
      filtercalc init 7 > spec.yaml
      filtercalc init --answers 7 > answers.yaml
    """
    from filtercalc.reading.starter import blank_answers, starter_spec

    task = options.numbered_task(number, table)
    click.echo(blank_answers(task) if answers else starter_spec(task), nl=False)


COMMANDS = [list_tasks, init]

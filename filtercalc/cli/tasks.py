"""Commands that show tasks: list and init."""

from pathlib import Path

import click

from filtercalc.cli import options
from filtercalc.cli.terminal import exit_on, print_json, print_table
from filtercalc.errors import refusal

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
    from filtercalc.reading.overview import overview
    from filtercalc.reading.tables.tasks import load_table

    loaded = load_table(table)
    rows = [(name, task) for n in loaded.rows for name, task in loaded.parts_of(n).items()]
    if as_json:
        print_json([task.as_spec() | ({"part": name} if name else {}) for name, task in rows])
    else:
        print_table(overview(rows))
    exit_on(loaded.errors)


@click.command()
@click.argument("number", metavar="[N]", required=False)
@click.option("--answers", is_flag=True, help="Print a blank answers file for 'check' instead.")
@click.option(
    "--example",
    is_flag=False,
    flag_value="",
    metavar="[NAME]",
    help="Print that example instead; without a name, list them.",
)
@options.table
def init(number: str | None, answers: bool, example: str | None, table: Path | None) -> None:
    """Print a commented spec to start from, filled in with variant N.

    \b
    Examples:
      filtercalc init 7 > spec.yaml
      filtercalc init --answers 7 > answers.yaml
      filtercalc init --example radians > spec.yaml
    """
    from filtercalc.reading import examples
    from filtercalc.reading.starter import blank_answers, starter_spec

    if example is None:
        task = options.numbered_task(_SAMPLE_VARIANT if number is None else number, table)
        click.echo(blank_answers(task) if answers else starter_spec(task), nl=False)
    elif number or answers or table:
        raise refusal("--example", "takes no variant, --answers or --table; remove them")
    elif example:
        click.echo(examples.example(example), nl=False)
    else:
        print_table(list(examples.summaries().items()))


COMMANDS = [list_tasks, init]

"""The command that analyses a given filter: analyse."""

import copy
import re
from typing import Any

import click

from filtercalc.cli import options, solving
from filtercalc.errors import refusal


def _block(text: str) -> dict[str, dict[str, str]]:
    """The filter under the keys that a spec would give it."""
    from filtercalc.reading.given import filter_block

    if re.search(r"\.ya?ml$", text, re.IGNORECASE):
        raise refusal("FILTER", "is a file's name; for a spec run 'filtercalc design'")
    try:
        return filter_block(text)
    except ValueError as error:
        raise refusal("FILTER", str(error)) from None


# A filter may begin with a minus sign, which is then no option.
@click.command(cls=options.AskingCommand, context_settings={"ignore_unknown_options": True})
@click.argument("words", metavar="FILTER", nargs=-1, required=True)
@click.option("--sample-rate", metavar="RATE", help="Such as 8kHz; default none, so radians.")
@options.asking_options
@options.output("DIR", "The report's folder; default reports/analysis.")
@options.report_options
def analyse(words: tuple[str, ...], sample_rate: str | None, **given: Any) -> None:
    """Analyse a given filter and write its report.

    FILTER, in quotes, is a difference equation, an H(z) such as "z/(z - 0.5)", an h[n] such as
    "0.5^n u[n]", or taps such as "1/4, 1/2, 1/4". The command may also be spelt analyze.

    \b
    Examples:
      filtercalc analyse "y[n] = x[n] + 0.5y[n-1]" --lang en
      filtercalc analyse "1/(1 - 1/2 z^-1)" --find roots,step-response
    """
    from filtercalc.reading.spec import spec_from_options

    for word in words:
        if word.startswith("--"):
            raise click.NoSuchOption(word, ctx=click.get_current_context())
    if len(words) > 1:
        raise refusal("FILTER", f"came as {len(words)} arguments; put it in double quotes")
    stated = {"sample_rate": sample_rate, **_block(words[0])}
    task = spec_from_options(stated | options.asked(given))
    solving.solve_and_write(task, "analysis", given)


analyze = copy.copy(analyse)
analyze.name, analyze.hidden = "analyze", True

COMMANDS = [analyse, analyze]

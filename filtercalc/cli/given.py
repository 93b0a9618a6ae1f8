"""The command that analyses a given filter: analyse."""

from __future__ import annotations

import copy
from typing import TYPE_CHECKING, Any

import click

from filtercalc.cli import options, solving
from filtercalc.errors import refusal

if TYPE_CHECKING:
    from filtercalc.task.model import Task


def _task(text: str, sample_rate: str | None) -> Task:
    from filtercalc.reading.expressions.given import read_given
    from filtercalc.reading.quantities import read_frequency
    from filtercalc.task.model import FirSpec, Task
    from filtercalc.task.units import Units

    try:
        spec = read_given(text)
    except ValueError as error:
        raise refusal("FILTER", str(error)) from None
    try:
        rate = 1.0 if sample_rate is None else read_frequency(sample_rate)
    except ValueError as error:
        raise refusal("--sample-rate", str(error)) from None
    units = Units("pi", "none") if sample_rate is None else Units()
    if isinstance(spec, FirSpec):
        return Task("", rate, fir=spec, units=units)
    return Task("", rate, iir=spec, units=units)


# A filter may begin with a minus sign, which is then no option.
@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("words", metavar="FILTER", nargs=-1, required=True)
@click.option("--sample-rate", metavar="RATE", help="Such as 8kHz; default none, so radians.")
@options.output("DIR", "The report's folder; default reports/analysis.")
@options.report_options
def analyse(words: tuple[str, ...], sample_rate: str | None, **given: Any) -> None:
    """Analyse a given filter and write its report.

    FILTER, in quotes, is a difference equation, an H(z) such as "z/(z - 0.5)", or taps such as
    "1/4, 1/2, 1/4". The command may also be spelt analyze.

    \b
    Example:
      filtercalc analyse "y[n] = x[n] + 0.5y[n-1]" --lang en
    """
    for word in words:
        if word.startswith("--"):
            raise click.NoSuchOption(word, ctx=click.get_current_context())
    if len(words) > 1:
        raise refusal("FILTER", f"came as {len(words)} arguments; put it in double quotes")
    solving._solve_and_write(_task(words[0], sample_rate), "analysis", given)


analyze = copy.copy(analyse)
analyze.name, analyze.hidden = "analyze", True

COMMANDS = [analyse, analyze]

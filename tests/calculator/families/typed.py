"""A filter that is stated by h[n], and a digital low-pass that is transformed."""

from calculator.relations import END, probes, transfer
from calculator.rounded import ONE, ZERO, Rounded
from calculator.symbols import Reading

_POINTS, _SAMPLES = (4, -3 + 3j), 40  # far enough out for the series to have converged


def claims(facts, statement, audit):
    """The Problem's h[n] has no equation beside it to run, and waits for the chapter's H(z)."""
    is_response = statement.subject.text == "h" and statement.variable == "n"
    return is_response and not facts.symbols.task and not facts.symbols.sequences["b_"]


def check(facts, audit):
    if task := facts.symbols.task:
        _check_series(facts, task, audit)
        _check_all_pass(facts, task, audit)


def _check_series(facts, task, audit):
    """A stated h[n] must be the series of H(z)."""
    printed = [each for each in task.functions("h", "n") if each in task.statements]
    for stated in printed if facts.symbols.functions("H", "z") else []:
        places = [task.at(stated.place, n=Rounded(n)) for n in range(_SAMPLES)]
        samples = [place.value(stated.equal_sides[-1]) for place in places]
        for z in _POINTS:
            series = sum((each * Rounded(z**-n) for n, each in enumerate(samples)), ZERO)
            audit.compare(stated.text, Reading(series), transfer(facts, "z", Rounded(z)), stated)


def _check_all_pass(facts, task, audit):
    """H_L with P(z) in place of its delay must be H(z)."""
    for all_pass in facts.symbols.functions("P", "z"):
        for stated in task.functions("H_L", "z") + facts.symbols.functions("H_L", "z"):
            for bound in probes(facts):
                place = facts.symbols.at(all_pass.place, z=bound["z"])
                delay = place.value(all_pass.equal_sides[0])
                lowpass = task.at(END, z=ONE / delay).read(stated.equal_sides[0])
                audit.compare(stated.text, lowpass, transfer(facts, "z", bound["z"]), stated)

"""A filter that is stated by h[n], and a digital low-pass that is transformed."""

from calculator.relations import END, probes, transfer
from calculator.rounded import ONE, ZERO, Rounded
from calculator.symbols import Reading

_POINTS, _SAMPLES = (4, -3 + 3j), 40  # far enough out for the series to have converged


def claims(facts, statement, audit):
    """With no difference equation to run, h[n] must be the series of H(z)."""
    is_response = statement.subject.text == "h" and statement.variable == "n"
    if not is_response or facts.symbols.sequences["b_"] or not facts.symbols.functions("H", "z"):
        return False
    for z in _POINTS:
        places = (facts.symbols.at(statement.place, n=Rounded(n)) for n in range(_SAMPLES))
        samples = (place.value(statement.equal_sides[-1]) for place in places)
        series = sum((each * Rounded(z**-n) for n, each in enumerate(samples)), ZERO)
        audit.compare(statement.text, Reading(series), transfer(facts, "z", Rounded(z)), statement)
    return True


def check(facts, audit):
    """H_L with P(z) in place of its delay must be H(z)."""
    task = facts.symbols.task
    for all_pass in facts.symbols.functions("P", "z") if task else []:
        for stated in task.functions("H_L", "z") + facts.symbols.functions("H_L", "z"):
            for bound in probes(facts):
                place = facts.symbols.at(all_pass.place, z=bound["z"])
                delay = place.value(all_pass.equal_sides[0])
                lowpass = task.at(END, z=ONE / delay).read(stated.equal_sides[0])
                audit.compare(stated.text, lowpass, transfer(facts, "z", bound["z"]), stated)

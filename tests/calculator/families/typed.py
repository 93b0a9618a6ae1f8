"""A digital low-pass that is transformed."""

from calculator.relations import END, ONE, probes, transfer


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

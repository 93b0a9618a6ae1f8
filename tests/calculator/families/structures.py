"""The equations of a structure, which may use a signal before they define it."""

import re

from calculator.checks import probes
from calculator.relations import transfer
from calculator.rounded import ONE, ZERO, Rounded
from calculator.statements import SIGNALS
from calculator.symbols import Place, Reading
from calculator.tex import expression

_SIGNAL = re.compile(r"[xyw]|[vwrfg]_\d+")


def _is_equation(statement):
    is_signal = statement.variable == "n" and _SIGNAL.fullmatch(statement.subject.text)
    return statement.is_displayed and is_signal and statement.subject.text != "x"


def _run_around(facts, statement):
    """The equations that are printed one straight after another with this one."""
    by_block = {int(each.place): each for each in facts.statements if _is_equation(each)}
    first = last = int(statement.place)
    while first - 1 in by_block:
        first -= 1
    while last + 1 in by_block:
        last += 1
    return [by_block[block] for block in range(first, last + 1)]


def _are_in_order(equations):
    """Then `relations.check_equations` can follow them."""
    known = {"x"}
    for equation in equations:
        known.add(equation.subject.text)
        used = set(filter(_SIGNAL.fullmatch, equation.names))
        if not used <= known or not SIGNALS.fullmatch(equation.subject.text):
            return False
    return True


class _Fed(Place):
    """Reads an equation as if one signal were z^n and all the others zero."""

    def __init__(self, facts, equation, signal, z):
        super().__init__(facts.symbols, equation.place, {"n": ZERO})
        self.signal, self.z = signal, z

    def named(self, node):
        if node.kind != "call" or not _SIGNAL.fullmatch(node.text):
            return super().named(node)
        return self.z ** Rounded(self.whole(node.parts[0])) if node.text == self.signal else ZERO


def _output(facts, equations, z):
    """y for the input z^n, by eliminating the inner signals one by one."""
    weights = {
        each.subject.text: {
            name: _Fed(facts, each, name, z).value(each.equal_sides[-1])
            for name in filter(_SIGNAL.fullmatch, each.names)
        }
        for each in equations
    }
    for name in sorted(weights, key=lambda name: (name == "y", *_stage_first(name))):
        row = weights.pop(name)
        loop = ONE - row.pop(name, ZERO)
        row = {source: weight / loop for source, weight in row.items()}
        for other in weights.values():
            if name in other:
                share = other.pop(name)
                for source, weight in row.items():
                    other[source] = other.get(source, ZERO) + share * weight
    assert set(row) == {"x"}, f"no equation gives {set(row) - {'x'}}"
    return row["x"]


def _stage_first(name):
    return int(name.partition("_")[2] or 0), name


def check(facts, audit):
    """The recursion ends in a polynomial that no later step uses."""
    for last in facts.symbols.functions("A_1", "z"):
        for bound in probes(facts):
            place = facts.symbols.at(last.place, z=bound["z"])
            expected = place.read(expression("1 + K_{1}z^{-1}"))
            audit.compare(last.text, place.read(last.equal_sides[-1]), expected, last)


def claims(facts, statement, audit):
    if not _is_equation(statement):
        return False
    equations = _run_around(facts, statement)
    if _are_in_order(equations) or "y" not in {each.subject.text for each in equations}:
        return False
    audit.solved_together.add(statement)
    for bound in probes(facts) if statement is equations[0] else []:
        found = Reading(_output(facts, equations, bound["z"]), frozenset(equations))
        audit.compare(
            f"the equations from {statement.text}", found, transfer(facts, "z", bound["z"])
        )
    return True

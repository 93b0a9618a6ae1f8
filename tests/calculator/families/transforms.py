"""The Y(z) line of a difference equation."""

from calculator.checks import probes
from calculator.rounded import ONE
from calculator.symbols import Place, Reading
from calculator.tex import expression

_RATIO = expression(r"\frac{Y(z)}{X(z)}")


class _Transforms(Place):
    """Takes X(z) to be 1, so that Y(z) is H(z)."""

    def named(self, node):
        if node.text == "X":
            return ONE
        return super().named(expression("H(z)") if node.text == "Y" else node)


def claims(facts, statement, audit):
    sides = statement.chain.sides
    is_line = {"X", "Y"} <= statement.names <= {"X", "Y", "H", "z"} and len(sides) <= 3
    if not (is_line and statement.is_displayed) or (len(sides) == 3 and sides[1] != _RATIO):
        return False
    if sides[0].text == "H" and len(sides) == 2:
        return False
    if statement in facts.symbols.definitions["Y()"] and "H" in statement.names:
        return False
    for bound in probes(facts):
        place = _Transforms(facts.symbols, statement.place, {"z": bound["z"]})
        left, right = (place.value(side) for side in (sides[0], sides[-1]))
        audit.compare(
            statement.text, Reading(left, frozenset(place.sources)), Reading(right), statement
        )
        if len(sides) == 3:
            for form in facts.symbols.at(statement.place, z=bound["z"]).readings(sides[0]):
                audit.compare(statement.text, form, Reading(right), statement)
    return True

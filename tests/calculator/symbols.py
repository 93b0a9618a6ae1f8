"""What each symbol of a chapter means at each place, and which statements that rests on."""

import re
from collections import defaultdict
from typing import NamedTuple

from calculator.evaluate import SIGN, Evaluator, Unknown, is_special
from calculator.rounded import ZERO, Rounded
from calculator.statements import VARIABLES
from calculator.tex import ON_CIRCLE, Node

# Symbols that a report gives a new value: corrected edges, and the size that would suffice.
REASSIGNED = re.compile(r"[oO]mega_[ps][12]|N|N_a")
# The numerator and denominator of a fraction too long for a line, printed straight after it.
PARTS = ("A", "B")
_AMPLE_PRECISION = 1e-6


class Reading(NamedTuple):
    value: Rounded
    sources: frozenset = frozenset()


class Symbols:
    """A chapter's definitions. Those of the task chapter hold where it has none of its own."""

    def __init__(self, statements, task=None):
        self.statements, self.task = statements, task
        self.definitions = defaultdict(list)
        self.known = {}  # name -> Reading, from a table or from outside the report
        # The task's data that this chapter leaves as they are.
        self.given = {}
        self.sequences = defaultdict(dict)  # name -> index -> Reading
        self.polynomials = set()  # the sequences that are zero beyond their ends
        self.active, self.cache = set(), {}
        for statement in statements:
            self.define(statement)
        if task:
            self.given = {n: value for n, value in task.known.items() if n not in self.definitions}

    def define(self, statement):
        subject = statement.subject
        if not statement.equal_sides or statement.is_recurrence or statement.example:
            return
        if statement.equal_sides[-1].kind == "vector":
            return
        if subject.kind == "symbol" and subject.text not in VARIABLES - {"m"}:
            self.definitions[subject.text].append(statement)
        elif subject.kind == "call" and not is_special(subject):
            self.definitions[subject.text + "()"].append(statement)

    def functions(self, name, variable):
        return [each for each in self.definitions[name + "()"] if each.variable == variable]

    def is_part(self, name, variable):
        letter, mark, _ = name.partition(ON_CIRCLE)
        return letter in PARTS and all(self.functions(part + mark, variable) for part in PARTS)

    def at(self, place, **bound):
        return Place(self, place, bound)

    def reading_of(self, statement, bound):
        """The most precise of the sides that define the statement's subject."""
        if statement.has_number:
            bound = {name: value for name, value in bound.items() if name == SIGN}
        key = (statement, *bound.items())
        if key not in self.cache:
            if statement in self.active:
                return None
            self.active.add(statement)
            sides = statement.equal_sides
            place = self.at(statement.place, **bound)
            if is_given(statement):
                found = [Reading(place.value(sides[0]))]
            else:
                found = [place.attempt(side) for side in sides]
            self.active.remove(statement)
            if not any(found):
                return None
            value, sources = best(filter(None, found))
            self.cache[key] = Reading(value, sources | {statement})
        return self.cache[key]


def is_given(statement):
    """N = 9 and f_1 = 500 Hz are exact, but a gain that is printed as 1 has been rounded."""
    is_lone_number = len(statement.equal_sides) == 1 and statement.has_number
    return (
        is_lone_number and statement.subject.kind == "symbol" and statement.subject.text[0] != "K"
    )


def best(readings):
    return min(readings, key=lambda reading: reading.value.error)


class Place(Evaluator):
    """Evaluates as a reader would at one place of a chapter."""

    def __init__(self, symbols, place, bound, sources=None):
        super().__init__(bound)
        self.symbols, self.place = symbols, place
        self.sources = set() if sources is None else sources

    def binding(self, **values):
        return Place(self.symbols, self.place, self.bound | values, self.sources)

    def read(self, node):
        fresh = Place(self.symbols, self.place, self.bound)
        return Reading(fresh.side(node), frozenset(fresh.sources))

    def attempt(self, node):
        try:
            return self.read(node)
        except Unknown:
            return None

    def named(self, node):
        readings = self._precise_enough(node) or self._numbered(node) or self.forward_readings(node)
        if not readings:
            raise Unknown(f"{node.text} is not defined")
        value, sources = readings[0] if len(readings) == 1 else best(readings)
        self.sources |= sources
        return value

    def _numbered(self, node):
        """G_i at i = 2 is the symbol G_2."""
        family = re.fullmatch(r"(\w+_c?)(\*?)", node.text)
        if node.kind != "call" or not family:
            return []
        member = Node("symbol", text=f"{family[1]}{self.whole(node.parts[0])}{family[2]}")
        return self.readings(member) or self.forward_readings(member)

    def _precise_enough(self, node):
        """H(z) has many forms, and it would be slow to evaluate them all at every use."""
        if node.kind != "call":
            return self.readings(node)
        found = []
        for reading in self._of_call(node):
            found.append(reading)
            if reading.value.error < _AMPLE_PRECISION * abs(reading.value.value):
                break
        return found

    def indices_of(self, term):
        """A product over s_pk - s_p1 leaves out the root s_p1 itself."""
        for name in sorted(term.names):
            if members := self.symbols.sequences.get(name):
                own = [other for other in term.names if re.fullmatch(rf"{name}\d+", other)]
                roots = [self.value(Node("symbol", text=other)) for other in own]
                return [
                    index
                    for index, member in sorted(members.items())
                    if not any(member.value.agrees_with(root) for root in roots)
                ]
        return super().indices_of(term)

    def readings(self, node):
        """Every value that the report has given to a symbol or a call."""
        if node.kind == "call":
            return list(self._of_call(node))
        symbols, name = self.symbols, node.text
        if name in symbols.given:
            return [symbols.given[name]]
        earlier = [each for each in symbols.definitions[name] if each.place < self.place]
        found = [symbols.reading_of(each, self.bound) for each in earlier[-1:]]
        if not any(found) and symbols.task:
            found = symbols.task.at(float("inf")).readings(node)
        if not (earlier and REASSIGNED.fullmatch(name)):
            found.append(symbols.known.get(name))
        # p_1 is p_k at k = 1, but a frequency f_1 that is given has nothing to do with f_k.
        member = re.fullmatch(r"(\w+_)(\d+)", name)
        if member and not (member[1] in ("f_", "omega_") and symbols.definitions[name]):
            found += self._of_call(Node("call", (Node("number", text=member[2]),), member[1]))
        return list(filter(None, found))

    def forward_readings(self, node):
        """A symbol may be explained after the formula that uses it."""
        later = [each for each in self.symbols.definitions[node.text] if each.place > self.place]
        return list(filter(None, (self.symbols.reading_of(s, self.bound) for s in later[:1])))

    def _of_call(self, call):
        symbols, argument = self.symbols, self.value(call.parts[0])
        index = round(argument.value.real)
        is_whole = abs(argument.value - index) < 1e-9
        argument = Rounded(index) if is_whole and argument.error < 1e-9 else argument
        if is_whole and index in symbols.sequences.get(call.text, ()):
            yield symbols.sequences[call.text][index]
        elif call.text in symbols.polynomials:
            yield Reading(ZERO)
        forms = self._general_forms(call)
        found = (symbols.reading_of(each, {each.variable: argument}) for each in forms)
        yield from filter(None, found)
        # A single value, such as H(0), belongs to the function that is printed nearest to it.
        for each in symbols.functions(call.text, None) if is_whole else []:
            is_same_point = each.subject.parts[0] == Node("number", text=str(index))
            if is_same_point and symbols.at(each.place)._general_forms(each.subject) == forms:
                yield from filter(None, [symbols.reading_of(each, {})])

    def _general_forms(self, call):
        """H(s), H(z) and H(f) are different functions, told apart by the argument."""
        forms = [each for each in self.symbols.definitions[call.text + "()"] if each.variable]
        if not forms:
            return []
        variables, names = {each.variable for each in forms}, call.parts[0].names
        if call.parts[0].text == "exp":
            variable = "z"
        elif len(variables) > 1 and names & variables:
            variable = min(names & variables)
        elif len(variables) > 1 and any(name.startswith("f") for name in names):
            variable = "f"
        else:
            variable = min(forms, key=lambda each: abs(each.place - self.place)).variable
        forms = [each for each in forms if each.variable == variable]
        if self.symbols.is_part(call.text, variable):
            return [each for each in forms if each.place > self.place][:1] or forms[-1:]
        return forms

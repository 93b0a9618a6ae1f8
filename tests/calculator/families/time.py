"""Responses in time, against the difference equation run on the printed input."""

import re
from functools import lru_cache

import numpy as np

from calculator.evaluate import Evaluator, cell_value
from calculator.rounded import ONE, ZERO, Rounded
from calculator.statements import MATH
from calculator.symbols import Place, Reading
from calculator.tex import expression

DEFINITIONS = {("x", "u"): "the given input", ("x", "delta"): "the given input"}
STEPS = {"u", "delta"}
COUNT = 12
LATE = 80  # every input has begun by then
FAR_Z = 12  # beyond the poles of every tested input
SUMMED = 16  # samples of a transform there
MOST_COEFFICIENTS = 32
NOISE = 1e-11
RATIO = expression(r"\frac{Y(z)}{X(z)}")
OWN_TABLE = re.compile(r"(?:First samples of|Перші відліки) \$(\w)")
CONVOLUTION = re.compile(r"(?:Convolution|Обчислення згортки)$")


def _name(statement):
    return re.sub(r"[^a-z]", "", statement.subject.text) if statement.variable == "n" else ""


def _statements(facts):
    return [*facts.statements, *(facts.symbols.task.statements if facts.symbols.task else ())]


def _closed_form(facts, name):
    found = (each for each in _statements(facts) if _name(each) == name)
    return next((each for each in found if each.equal_sides[-1].names & STEPS), None)


class _Sequences(Place):
    """Reads h from the coefficients, and any other sequence from its closed form."""

    def __init__(self, facts, **bound):
        super().__init__(facts.symbols, 0, bound)
        self.facts = facts

    def binding(self, **values):
        return _Sequences(self.facts, **self.bound | values)

    def named(self, node):
        if node.kind != "call":
            return super().named(node)
        n = self.whole(node.parts[0])
        if node.text == "h":
            return _coefficients(self.facts, "b_").get(n, ZERO)
        return _sample(self.facts, re.sub(r"[^a-z]", "", node.text), n)


def _sample(facts, name, n):
    form = _closed_form(facts, name)
    return _Sequences(facts, n=Rounded(n)).value(form.equal_sides[-1]) if form and n >= 0 else ZERO


def _coefficients(facts, name):
    """From the difference equation, or else from H(z) as a ratio of polynomials."""
    if listed := facts.symbols.sequences.get(name):
        return {k: each.value for k, each in listed.items()}
    return _from_transfer_function(facts)[name]


@lru_cache(maxsize=1)
def _from_transfer_function(facts):
    form = facts.symbols.functions("H", "z")[0]
    side = form.equal_sides[0]
    parts = side.parts if side.kind == "ratio" else (side, expression("1"))
    points = np.exp(2j * np.pi * np.arange(MOST_COEFFICIENTS) / MOST_COEFFICIENTS)
    found = {}
    for name, part in zip(("b_", "a_"), parts, strict=True):
        values = [facts.symbols.at(form.place, z=Rounded(z)).value(part) for z in points.tolist()]
        error = max(value.error for value in values) + NOISE
        weights = enumerate(np.fft.ifft([value.value for value in values]).real.tolist())
        found[name] = {k: Rounded(weight, error) for k, weight in weights if abs(weight) > NOISE}
    return found


def _is_initial(statement):
    subject = statement.subject
    is_signal = subject.kind == "call" and subject.text in ("x", "y")
    return is_signal and subject.parts[0].kind == "minus" and statement.has_number


def _run(facts, name, count):
    b, a = _coefficients(facts, "b_"), _coefficients(facts, "a_")
    signals = {"x": {}, "y": {}}
    for each in filter(_is_initial, _statements(facts)) if name in ("y", "yzi") else ():
        n = Evaluator().whole(each.subject.parts[0])
        signals[each.subject.text][n] = Evaluator().value(each.equal_sides[-1])
    x, y = signals.values()
    for n in range(count):
        fixed = {"h": ZERO if n else ONE, "g": ONE, "yzi": ZERO}
        x[n] = fixed[name] if name in fixed else _sample(facts, "x", n)
        fed_in = sum((b[k] * x.get(n - k, ZERO) for k in b), ZERO)
        y[n] = fed_in - sum((a[k] * y.get(n - k, ZERO) for k in a if k), ZERO)
    return y


def _check_response(facts, statement, audit):
    y = _run(facts, _name(statement), COUNT)
    sources = frozenset(filter(None, [_closed_form(facts, "v")]))
    if not facts.symbols.sequences.get("b_"):
        sources |= {facts.symbols.functions("H", "z")[0]}
    for side in statement.equal_sides:
        for n in range(COUNT):
            printed = _Sequences(facts, n=Rounded(n)).value(side)
            audit.compare(statement.text, Reading(y[n]), Reading(printed, sources), statement)


def _check_steady_state(facts, statement, audit):
    for n in range(LATE, LATE + 3):
        sides = (
            sum(
                (c * _sample(facts, name, n - k) for k, c in _coefficients(facts, of).items()), ZERO
            )
            for name, of in (("yss", "a_"), ("x", "b_"))
        )
        audit.compare(statement.text, *map(Reading, sides), statement)


class _Transforms(Place):
    """A signal's transform is the sum over its samples, at a z that is far out."""

    def __init__(self, facts, statement, z):
        super().__init__(facts.symbols, statement.place, {"z": z})
        self.facts = facts

    def of(self, name):
        if name in ("x", "v"):
            samples = [_sample(self.facts, name, n) for n in range(SUMMED)]
        else:
            samples = [value for n, value in _run(self.facts, name, SUMMED).items() if n >= 0]
        terms = (value / self.bound["z"] ** Rounded(n) for n, value in enumerate(samples))
        return sum(terms, Rounded(0, NOISE))

    def named(self, node):
        return self.of(node.text.lower()) if node.text in ("X", "Y") else super().named(node)


def _transformed_name(facts, statement):
    """The sequence whose transform a statement gives, if the report has its closed form."""
    found = re.match(r"([GVXY](?:_\{z[is]\})?)\(z\) =", statement.text)
    name = re.sub("[^a-z]", "", found[1].lower()) if found else ""
    following = facts.statements[facts.statements.index(statement) :][:3]
    leads_to_transfer_function = any(RATIO in each.chain.sides for each in following)
    return name if name and _closed_form(facts, name) and not leads_to_transfer_function else None


def _check_transform(facts, statement, audit, name):
    for z in (Rounded(FAR_Z), Rounded(FAR_Z * 1j)):
        place = _Transforms(facts, statement, z)
        wanted = Reading(place.of(name))
        for side in statement.equal_sides:
            printed = Reading(place.value(side), frozenset(place.sources))
            audit.compare(statement.text, printed, wanted, statement)
    if statement in facts.symbols.definitions["G()"]:  # it is no section of a cascade
        facts.symbols.definitions["G()"].remove(statement)


def _check_copied(facts, statement, audit):
    """v(n) is borne out by the y(n) that is made of it, so every printing must be the same."""
    first = _closed_form(facts, "v")
    if statement is not first and statement.equal_sides == first.equal_sides:
        audit.confirmed.add(statement)


def claims(facts, statement, audit):
    if _is_initial(statement):
        return True
    name, names = _name(statement), set().union(*(side.names for side in statement.equal_sides))
    is_made_of_responses = ("v" in names and _closed_form(facts, "v")) or {"x", "h"} <= names
    if not statement.is_displayed or not facts.symbols.task:
        return False
    responses = ("g", "y", "yzi", "yzs", *(() if facts.symbols.sequences.get("b_") else "h"))
    if name in responses and (names & STEPS or is_made_of_responses):
        _check_response(facts, statement, audit)
    elif name == "yss":
        _check_steady_state(facts, statement, audit)
    elif name == "v" and names & STEPS:
        _check_copied(facts, statement, audit)
    elif transformed := _transformed_name(facts, statement):
        _check_transform(facts, statement, audit, transformed)
    else:
        return False
    audit.solved_together.add(statement)  # a closed form is no difference equation
    return True


def check(facts, audit):
    for table in facts.tables.values():
        own = OWN_TABLE.search(table.caption)
        if not own and not CONVOLUTION.search(table.caption):
            continue
        places = [int(text) for text in table.header[1:]]
        y = _run(facts, own[1] if own else "y", places[-1] + 1)
        for label, *cells in table.rows:
            for n, text in zip(places, cells, strict=True):
                if own:
                    math = MATH.fullmatch(text)
                    printed = Evaluator().side(expression(math[1])) if math else cell_value(text)
                    wanted = y[n]
                else:
                    printed = Evaluator().value(expression(text.strip("$") or "0"))
                    row = expression(MATH.search(label)[1])
                    wanted = _Sequences(facts, n=Rounded(n)).value(row)
                audit.compare(f"{table.caption}, {label}", Reading(printed), Reading(wanted))

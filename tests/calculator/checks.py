"""The checks that need no knowledge of filters: chains of equalities, and columns of tables."""

import cmath
import operator
import re
from itertools import combinations, pairwise

import numpy as np

from calculator.evaluate import SIGN, Unknown, cell, is_special
from calculator.rounded import Rounded
from calculator.statements import VARIABLES, heading_sides
from calculator.symbols import REASSIGNED, Reading
from calculator.tex import expression
from calculator.tokens import DECIBELS, PLAIN_VALUE

_ORDERINGS = {r"\ge": operator.ge, ">": operator.ge, r"\le": operator.le, "<": operator.le}
# Columns that say which row it is; the others are calculated from them.
_ROW_KEYS = ("n", "k", "f", "omega", "nu")
_NUMBER = r"−?\d+(?:[.,]\d+)?(?:·10[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)?"
_LISTED_TAPS = re.compile(
    rf"\$b_\{{(?P<last>\d+)\}}\$[^\d$−]+(?P<values>{_NUMBER}(?:[;,] {_NUMBER})+)"
)


def probes(facts):
    """Values for the variables of a general formula: two anywhere, and one in a passband."""
    scale = (facts.analog and abs(facts.analog.poles[0].value)) or 1
    angle = _passband_angle(facts)
    points = [cmath.rect(1.3, 0.7), cmath.rect(0.6, 2.1), cmath.rect(1, angle + 0.001)]
    rate = facts.symbols.at(0).attempt(expression("f_T"))
    for index, z in enumerate(points):
        s_0 = cmath.rect(0.5 + 0.4 * index, 0.6 + 0.4 * index)
        values = {"z": z, "s": scale * s_0, "s_0": s_0, "n": index, "k": index + 1, "x": 0.3}
        values["omega"] = cmath.phase(z)
        values["f"] = cmath.phase(z) / cmath.tau * (rate.value.value.real if rate else 1)
        yield {name: Rounded(value) for name, value in values.items()}


def _passband_angle(facts):
    """Where the gain is large, so that a sum of rounded terms does not cancel."""
    if facts.digital:
        return abs(cmath.phase(max((pole.value for pole in facts.digital.poles), key=abs)))
    taps = [tap.value.value.real for _, tap in sorted(facts.symbols.sequences["b_"].items())]
    gains = np.abs(np.fft.rfft(taps or [1], 2 * len(taps) + 64))
    # Half of the peak is still large, and its level in decibels is not lost in rounding.
    return cmath.pi * int(np.abs(gains - gains.max() / 2).argmin()) / (len(gains) - 1)


def check_chain(facts, statement, audit):
    """Every side against every other, and the subject against its other definitions."""
    is_general = statement.names & VARIABLES and not statement.example
    for bound in probes(facts) if is_general else [with_omega(facts, statement.example)]:
        if is_special(statement.subject) and "k" in bound:  # k is a modulus here
            bound["k"] /= Rounded(4)
        place = facts.symbols.at(statement.place, **bound)
        try:
            values = [_readings(place, statement, side) for side in statement.chain.sides]
        except Unknown as error:
            if statement.is_displayed:
                audit.problems.append(f"cannot evaluate {statement.text}: {error}")
            return
        _compare_sides(statement, values, audit)


def _readings(place, statement, side):
    """The ways to read one side, each as the list of its values: two for a ± b."""
    if side is not statement.subject:
        signs = (1, -1) if side.has("either") else (1,)
        return [[place.binding(**{SIGN: Rounded(sign)}).read(side) for sign in signs]]
    if side.kind not in ("symbol", "call") or (side.kind == "call" and is_special(side)):
        return [[place.read(side)]]
    if side.text in statement.example:
        return [[place.read(side)]]
    is_new = REASSIGNED.fullmatch(side.text) or place.symbols.is_part(side.text, statement.variable)
    # A definition in running text may take a letter over for the table that follows.
    is_local = not statement.is_displayed and not statement.has_number and side.kind == "symbol"
    if is_new or is_local or side.text in VARIABLES:
        return []
    return [[each] for each in place.readings(side) if statement not in each.sources]


def _compare_sides(statement, values, audit):
    runs = [list(values[0])]
    for relation, (left, right) in zip(statement.chain.relations, pairwise(values), strict=True):
        if relation == "=":
            runs[-1] += right
            continue
        runs.append(list(right))
        if relation in _ORDERINGS and left:
            first, second = left[0][0].value, right[0][0].value
            if not _ORDERINGS[relation](first.value.real, second.value.real):
                audit.problems.append(f"{first} {relation} {second} is false in {statement.text}")
    for run in runs:
        for pair in combinations(run, 2):
            fewer, more = sorted(pair, key=len)
            for reading in fewer:
                audit.compare_with_nearest(statement.text, reading, more, statement)
    if _is_unit_gain(statement.chain.sides[-1]) and len(runs[-1]) > 1:
        audit.confirmed.add(statement)


def _is_unit_gain(side):
    """No tolerance is small beside 0 dB, yet its three decimals fix the gain to four."""
    return side.kind == "unit" and side.text in DECIBELS and side.parts[0].text == "0"


def check_vector(facts, statement, audit):
    """h = (a; b; c) lists the taps, and (a; …; b; …; c) those at the ends and in the middle."""
    taps, groups = facts.symbols.sequences["b_"], [[]]
    for item in statement.chain.sides[-1].parts:
        if item.kind == "gap":
            groups.append([])
        else:
            groups[-1].append(item)
    if len(groups) == 1 and len(groups[0]) != len(taps):
        audit.problems.append(f"the vector is not as long as the filter in {statement.text}")
        return
    place = facts.symbols.at(statement.place)
    for number, group in enumerate(groups):
        start = (len(taps) - len(group)) * number // max(len(groups) - 1, 1)
        for index, item in enumerate(group, start):
            audit.compare(statement.text, taps[index], place.read(item), statement)


def check_listed_taps(facts, paragraph, audit):
    """The answer's N = 21, and its "b_0 to b_10 are …"."""
    taps = facts.symbols.sequences["b_"]
    size = re.search(r"\$N\$ = (\d+)", paragraph.text)
    if size and int(size[1]) != len(taps):
        audit.problems.append(f"the filter has {len(taps)} taps, against {paragraph.text}")
    if listed := _LISTED_TAPS.search(paragraph.text):
        texts = re.split("[;,] ", listed["values"])
        if len(texts) != int(listed["last"]) + 1:
            audit.problems.append(f"{len(texts)} taps are listed in {paragraph.text}")
        for index, text in enumerate(texts):
            audit.compare(f"the answer's b_{index}", taps[index], Reading(cell("", text)[0]))


def check_columns(facts, position, table, audit):
    """Each cell against what the report's formulas give for its column's heading."""
    columns = [heading_sides(heading) for heading in table.header]
    keys = {
        index: sides[0].text
        for index, sides in enumerate(columns)
        if sides and sides[0].kind == "symbol" and sides[0].text in _ROW_KEYS
    }
    for row in table.rows if keys else []:
        if not all(PLAIN_VALUE.fullmatch(row[index]) for index in keys):
            continue
        bound = {name: _key(table.header[i], row[i]) for i, name in keys.items()}
        place = facts.symbols.at(position, **with_omega(facts, bound))
        for index, sides in enumerate(columns):
            if index in keys or not PLAIN_VALUE.fullmatch(row[index]):
                continue
            what = f"{table.caption}, column {table.header[index]}, row {row[0]}"
            printed = [Reading(value) for value in cell(table.header[index], row[index])]
            for reading in [each for side in sides for each in _calculated(place, side, table)]:
                audit.compare_with_nearest(what, reading, printed)


def with_omega(facts, bound):
    """A frequency in the task's unit also fixes ω."""
    for name, tex in [("f", r"2\pi f/f_T"), ("nu", r"\nu T")]:
        if name in bound and "omega" not in bound:
            omega = facts.symbols.at(0, **bound).attempt(expression(tex))
            return bound | {"omega": omega.value} if omega else bound
    return bound


def _key(heading, text):
    value = cell(heading, text)[0]
    return Rounded(value.value) if text.isdigit() else value


def _calculated(place, side, table):
    try:
        is_named = side.kind == "call" and not is_special(side)
        readings = place.readings(side) if is_named else [place.read(side)]
    except Unknown:
        return []
    return [each for each in readings if each.sources != {table}]

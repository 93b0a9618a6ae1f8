"""The phase, the group delay and the minimum-phase factors, each against the report's H(z)."""

import cmath

from calculator.rounded import Rounded
from calculator.symbols import Reading
from calculator.tex import expression

END = float("inf")
ANGLES = (0.37, 1.21, 2.63)
STEP = 1e-6  # of the difference that stands for the phase's derivative
FAINT = 1e-3  # a gain that the rounding of the printed coefficients may hide
MINIMUM, ALLPASS = r"H_{\text{min}}(z) =", r"H_{\text{ap}}(z) ="


def _transfer(facts, omega):
    return facts.symbols.at(END, z=Rounded(cmath.rect(1, omega))).read(expression("H(z)"))


def _right_side(facts, statement, omega):
    bound = {"omega": Rounded(omega), "z": Rounded(cmath.rect(1, omega))}
    return facts.symbols.at(statement.place, **bound).read(statement.chain.sides[-1])


def _check_phase(facts, statement, audit):
    """A straight line may leave out the π of a negative amplitude, as the text then says."""
    for omega in ANGLES:
        response, phase = _transfer(facts, omega), _right_side(facts, statement, omega)
        direction = response.value / abs(response.value)
        signs = (1,) if statement.chain.sides[-1].has("function") else (1, -1)
        turn = Rounded(cmath.rect(1, phase.value.value.real), phase.value.error + STEP**2)
        found = Reading(turn, phase.sources)
        candidates = [Reading(direction * Rounded(sign), response.sources) for sign in signs]
        audit.compare_with_nearest(statement.text, found, candidates, statement)


def _check_delay(facts, statement, audit):
    for omega in ANGLES:
        before, after = (_transfer(facts, omega + step).value for step in (-STEP, STEP))
        delay = cmath.phase(before.value / after.value) / (2 * STEP)
        error = STEP + (1 + abs(delay)) * before.error / abs(before.value)
        expected = Reading(Rounded(delay, error))
        audit.compare(statement.text, _right_side(facts, statement, omega), expected, statement)


def _check_factor(facts, statement, audit):
    """The minimum-phase factor has the gain of H(z), and each all-pass one completes it."""
    minimum = next(each for each in facts.statements if each.text.startswith(MINIMUM))
    for omega in ANGLES:
        found, expected = _right_side(facts, statement, omega).value, _transfer(facts, omega)
        if statement.text.startswith(ALLPASS):
            product = found * _right_side(facts, minimum, omega).value
            audit.compare(statement.text, Reading(product), expected, statement)
        else:
            gain = Reading(abs(expected.value), expected.sources)
            audit.compare(statement.text, Reading(abs(found)), gain, statement)


CHECKS = {
    r"\varphi(\omega) =": _check_phase,
    r"\tau(\omega) =": _check_delay,
    MINIMUM: _check_factor,
    ALLPASS: _check_factor,
}


def check(facts, audit):
    """Deep in a stopband H(z) can only bear out that a value is that small."""
    for statement in facts.statements:
        is_open = statement.is_displayed and statement not in audit.confirmed
        if is_open and statement.text.startswith("H(e^{j") and not statement.variable:
            omega = facts.symbols.at(statement.place).value(statement.subject.parts[0]).value.real
            printed = _right_side(facts, statement, omega).value
            if max(abs(printed.value), abs(_transfer(facts, omega).value.value)) < FAINT:
                audit.confirmed.add(statement)


def claims(facts, statement, audit):
    for start, compare in CHECKS.items():
        if statement.is_displayed and statement.text.startswith(start):
            compare(facts, statement, audit)
            return True
    return False

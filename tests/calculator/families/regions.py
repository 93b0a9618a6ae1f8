"""The impulse response that is printed for each region of convergence."""

import cmath
import math
import re
from itertools import pairwise

import numpy as np

from calculator.evaluate import Evaluator
from calculator.relations import transfer
from calculator.rounded import Rounded
from calculator.symbols import Reading
from calculator.tex import expression

_MODULUS = expression(r"\left|z\right|")
_ALIASING = 1e-9  # of the sum that stands for the contour integral
_FLOOR = 1e-12  # of a sample, where H(z) is tiny all along the circle


def claims(facts, statement, audit):
    for response, region in pairwise(facts.statements):
        if statement in (response, region) and _is_with_region(response, region):
            if statement is region:
                _check_region(facts, response, region, audit)
            return True
    sides = statement.chain.sides
    if sides[0] == _MODULUS and len(sides) == 3 and not statement.is_displayed:
        # In |z| > 9/10 = 0.9 only the two forms of the radius can be compared.
        place = facts.symbols.at(statement.place)
        audit.compare(statement.text, place.read(sides[1]), place.read(sides[2]), statement)
        return True
    return False


def _is_with_region(response, region):
    return re.fullmatch(r"h_\d+", response.subject.text) and _MODULUS in region.chain.sides


def _ring(chain):
    """The two radii of a region."""
    radii = [Evaluator().value(side).value.real for side in chain.sides if side != _MODULUS]
    if chain.relations in ((">",), (r"\ge",)):
        return radii[0], math.inf
    return (0, *radii)[-2:]


def _check_region(facts, response, statement, audit):
    """The closed form must be the contour integral of H(z)·zⁿ⁻¹ along a circle in its region."""
    inner, outer = _ring(statement.chain)
    radius = (2 * inner or 1) if outer == math.inf else math.sqrt(inner * outer) or outer / 2
    count = 16 + math.ceil(math.log(_ALIASING) / math.log(max(inner / radius, radius / outer, 0.5)))
    points = [cmath.rect(radius, cmath.tau * k / count) for k in range(count)]
    values = [transfer(facts, "z", Rounded(point)).value for point in points]
    error = max(value.error + 1e3 * _ALIASING * abs(value.value) for value in values)
    samples = np.fft.ifft([value.value for value in values])
    for n in range(-6, 7):
        printed = facts.symbols.at(response.place, n=Rounded(n)).read(response.equal_sides[0])
        expected = Rounded(samples[n].real * radius**n, error * radius**n + _FLOOR)
        audit.compare(statement.text, printed, Reading(expected), statement, response)

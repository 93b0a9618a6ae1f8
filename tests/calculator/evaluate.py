"""The value of an expression tree, with its error."""

import cmath
import math

import mpmath
from scipy import special

from calculator import rounded
from calculator.pages import Unreadable
from calculator.rounded import DOUBLE, ZERO, Rounded, apply
from calculator.tex import expression
from calculator.tokens import DECIBELS, UNITS, plain_to_tex

SIGN = "±"  # bound to −1 to take the lower sign
DECIBEL_PLACES = 3  # a level has this many decimals, or else five digits or more
CONSTANTS = {
    "j": Rounded(1j),
    "pi": Rounded(math.pi, DOUBLE * math.pi),
    "e": Rounded(math.e, DOUBLE),
}


def _square_root(value):
    """Noise in the imaginary part of a negative number must not choose the branch."""
    return cmath.sqrt(value.real if abs(value.imag) <= 1e-12 * abs(value.real) else value)


FUNCTIONS = {
    "sin": cmath.sin,
    "cos": cmath.cos,
    "tan": cmath.tan,
    "arctan": cmath.atan,
    "sinh": cmath.sinh,
    "cosh": cmath.cosh,
    "arsinh": cmath.asinh,
    "arcosh": cmath.acosh,
    "exp": cmath.exp,
    "ln": cmath.log,
    "lg": cmath.log10,
    "sqrt": _square_root,
    "factorial": lambda x: math.factorial(round(x.real)),
    "ceil": lambda x: math.ceil(x.real),
    "floor": lambda x: math.floor(x.real),
    "max": lambda *values: max(x.real for x in values),
    "min": lambda *values: min(x.real for x in values),
    "sinc": lambda x: special.sinc(x.real),
    "cd": lambda u, k: complex(mpmath.ellipfun("cd", u, k=k.real)),
}
EXACT_FUNCTIONS = {
    "abs": abs,
    "arg": lambda x: Rounded(cmath.phase(x.value + 0j), (x / abs(x)).error),
    "conjugate": lambda x: Rounded(x.value.conjugate(), x.error),
    "Re": lambda x: Rounded(x.value.real, x.error),
    "Im": lambda x: Rounded(x.value.imag, x.error),
}
# Written with a letter, as if the report had defined them.
SPECIAL_FUNCTIONS = {
    "K": lambda k: special.ellipk(k.real**2),
    "K'": lambda k: special.ellipkm1(k.real**2),
    "F": lambda angle, k: special.ellipkinc(angle.real, min(k.real**2, 1)),
    "I_0": lambda x: special.iv(0, x),
    "delta": lambda n: 1 if abs(n) < 0.5 else 0,
    "u": lambda n: 1 if n.real > -0.5 else 0,
}


class Unknown(Unreadable):
    """A symbol that has no value here."""


class Evaluator:
    """Arithmetic. A subclass says what symbols mean."""

    def __init__(self, bound=None):
        self.bound = bound or {}

    def named(self, node):
        raise Unknown(f"{node.text} is not defined")

    def indices_of(self, term):
        raise Unknown("the range of a sum or product is not given")

    def binding(self, **values):
        return type(self)(self.bound | values)

    def side(self, node):
        """A whole side of an equation, where a lone number is a rounded result."""
        if node.kind == "number":
            return rounded.result(node.text)
        if node.kind == "minus":
            return -self.side(node.parts[0])
        if node.kind != "unit":
            return self.value(node)
        value = self.side(node.parts[0])
        if node.text in DECIBELS and node.parts[0].kind == "number":
            text = node.parts[0].text
            places = max(len(text.partition(".")[2]), DECIBEL_PLACES)
            by_digits = rounded.half_unit(text, rounded.OPERAND_DIGITS) if value.value else 0
            return Rounded(value.value, max(0.5 * 10.0**-places, by_digits))
        return value * Rounded(UNITS[node.text])

    def value(self, node):
        kind, parts, text = node.kind, node.parts, node.text
        match kind:
            case "number":
                return rounded.operand(text)
            case "product":
                return self.value(parts[0]) * self.value(parts[1])
            case "symbol":
                return self.bound.get(text) or CONSTANTS.get(text) or self.named(node)
            case "minus":
                return -self.value(parts[0])
            case "sum":
                return sum(map(self.value, parts), ZERO)
            case "ratio":
                return self.value(parts[0]) / self.value(parts[1])
            case "power":
                return self.value(parts[0]) ** self.value(parts[1])
            case "either":
                return self.value(parts[0]) * self.bound.get(SIGN, rounded.ONE)
            case "unit":
                return self.value(parts[0]) * Rounded(UNITS[text])
            case "call" if is_special(node):
                return apply(SPECIAL_FUNCTIONS[text], *map(self.value, parts))
            case "call":
                return self.named(node)
            case "function" if text in EXACT_FUNCTIONS:
                return EXACT_FUNCTIONS[text](self.value(parts[0]))
            case "function" if text in FUNCTIONS:
                arguments = [self.value(part) for part in parts]
                if text in ("lg", "ln") and arguments[0].agrees_with(ZERO):
                    return rounded.UNBOUNDED
                return apply(FUNCTIONS[text], *arguments)
            case "series":
                return self.series(text, *parts)
        raise Unknown(f"cannot evaluate the {kind} {text}")

    def whole(self, node):
        return round(self.value(node).value.real)

    def series(self, operator, term, index, *limits):
        if len(limits) == 2:
            indices = range(self.whole(limits[0]), self.whole(limits[1]) + 1)
        else:
            indices = self.indices_of(term)
        terms = [self.binding(**{index.text: Rounded(i)}).value(term) for i in indices]
        return sum(terms, ZERO) if operator == r"\sum" else rounded.product(terms)


def is_special(call):
    """K of a modulus is the elliptic integral; K of anything else is the gain."""
    if call.text == "K":
        return any(name.startswith("k") for name in call.parts[0].names)
    return call.text in SPECIAL_FUNCTIONS


def cell_value(text):
    """A number printed outside a formula; of a ± b, the upper one."""
    return Evaluator().side(expression(plain_to_tex(text)))


def cell_values(text):
    """Both numbers of a ± b, or the only one. A fraction or a surd stands in a formula."""
    node = expression(text.strip("$") if text.startswith("$") else plain_to_tex(text))
    signs = (1, -1) if node.has("either") else (1,)
    return [Evaluator({SIGN: Rounded(sign)}).side(node) for sign in signs]


def cell(heading, text):
    """A cell's values, in the unit that its heading ends with."""
    unit = heading.rpartition(", ")[2]
    values = cell_values(text)
    if unit in DECIBELS:  # printed to a fixed number of places
        places = rounded.half_unit(text.lstrip("−").replace(",", "."))
        return [Rounded(values[0].value, places)]
    return [value * Rounded(UNITS.get(unit, 1)) for value in values]

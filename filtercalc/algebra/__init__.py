"""Exact algebra for the questions about a filter. It loads SymPy, so import it only for them."""

from filtercalc.algebra.expansion import MOST_POLES, Expansion, Term, can_expand, partial_fractions
from filtercalc.algebra.inversion import ClosedForm, Mode, Region, inverse, regions
from filtercalc.algebra.numbers import (
    Number,
    angle,
    divide,
    exact,
    inexact,
    is_exact,
    modulus,
    tidy,
)
from filtercalc.algebra.polynomials import (
    Poly,
    add,
    long_division,
    multiply,
    scaled,
    subtract,
    trimmed,
    value_at,
)
from filtercalc.algebra.printer import Printer
from filtercalc.algebra.roots import Root, roots_of
from filtercalc.algebra.system import MOST_ROOTS, System
from filtercalc.algebra.terminal import as_ascii

__all__ = [
    "MOST_POLES",
    "MOST_ROOTS",
    "ClosedForm",
    "Expansion",
    "Mode",
    "Number",
    "Poly",
    "Printer",
    "Region",
    "Root",
    "System",
    "Term",
    "add",
    "angle",
    "as_ascii",
    "can_expand",
    "divide",
    "exact",
    "inexact",
    "inverse",
    "is_exact",
    "long_division",
    "modulus",
    "multiply",
    "partial_fractions",
    "regions",
    "roots_of",
    "scaled",
    "subtract",
    "tidy",
    "trimmed",
    "value_at",
]

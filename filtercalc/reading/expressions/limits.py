"""Bounds far beyond any exercise, which keep the work on any text short."""

MAX_LENGTH = 2000
MAX_NESTING = 20
MAX_DEGREE = 64
MAX_DECIMAL_EXPONENT = 300  # what a float holds
MAX_BITS = 8192  # of an exact fraction's two parts


class ArithmeticRefusal(ValueError):
    """The cause and the fix; the parser adds the place."""

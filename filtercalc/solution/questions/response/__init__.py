"""The questions about the frequency response."""

from filtercalc.solution.questions.response import curves, minimum_phase, value

__all__ = ["curves", "minimum_phase", "value"]

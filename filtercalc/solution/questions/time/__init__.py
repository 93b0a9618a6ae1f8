"""The questions about a filter's output in time."""

from filtercalc.solution.questions.time import output, responses

__all__ = ["output", "responses"]

"""What fixed-point words do to a filter: its coefficients, noise, scaling and limit cycles."""

from filtercalc.solution.questions.word_length import limit_cycle, noise, quantised, scaling

__all__ = ["limit_cycle", "noise", "quantised", "scaling"]

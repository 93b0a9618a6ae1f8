"""Quick proofs that no filter within an answer's slack will do. Each spares a fit."""

import numpy as np

from filtercalc.classroom.checking.answers.interpretations import Interpretation
from filtercalc.classroom.checking.policy import MASK_TOLERANCE_DB
from filtercalc.numerics import levels
from filtercalc.task.model import Task

_PROBES_PER_BAND = 17


def is_surely_unstable(answer: Interpretation) -> bool:
    """Whether it breaks one of Jury's conditions: A(1) > 0, A(−1) > 0 and |a[n]| < 1."""
    if not answer.a:
        return False
    a, slack = answer.a.values, answer.a.slack
    even, odd = a[::2].sum(), a[1::2].sum()
    return bool(min(even + odd, even - odd) < -slack.sum() or abs(a[-1]) - slack[-1] > 1)


def surely_misses_mask(
    answer: Interpretation, task: Task, tolerance_db: float = MASK_TOLERANCE_DB
) -> bool:
    """Whether, somewhere in a band, even the most favourable |B|/|A| is outside the mask."""
    if not (answer.b and answer.a):
        return False
    ap, as_ = task.levels
    for kind, low, high in task.bands:
        frequencies = np.linspace(low, high, _PROBES_PER_BAND) / task.sample_rate
        least_b, most_b = answer.b.magnitude_bounds(frequencies)
        least_a, most_a = answer.a.magnitude_bounds(frequencies)
        if kind == "pass":
            misses = most_b < levels.gain(ap + tolerance_db) * least_a
        else:
            misses = least_b > levels.gain(as_ - tolerance_db) * most_a
        if misses.any():
            return True
    return False

"""IIR coefficients that fit a right design, but whose digits are too few to exclude a wrong one."""

import math
from decimal import Decimal
from functools import lru_cache

import numpy as np

from filtercalc.classroom.checking.answers.interpretations import Interpretation, interpret_direct
from filtercalc.classroom.checking.judging.diagnosis import is_right
from filtercalc.classroom.checking.judging.routes import accepted_designs
from filtercalc.classroom.checking.mistakes.catalogue import distinct
from filtercalc.classroom.checking.mistakes.iir_mistakes import mistaken_designs
from filtercalc.classroom.checking.policy import GAIN_DOUBT, HARMLESS_MISTAKES, WORKING_ROUNDING
from filtercalc.numerics import levels
from filtercalc.numerics.filters import Digital
from filtercalc.task.model import Task


def ambiguity(answer: list[Interpretation], task: Task) -> str | None:
    """Why a person has to look at an answer that fits a right design; None if nobody need."""
    is_ours = any(meant.matches(design) for meant in answer for design in accepted_designs(task))
    # Without a numerator, a mistake in the gain alone is no rival.
    has_numerator = any(meant.b for meant in answer)
    own_poles = [design.poles for design in accepted_designs(task)]
    rivals = distinct(
        id_
        for id_, design in mistaken_designs(task)
        if not (is_ours and id_ in HARMLESS_MISTAKES)
        and (has_numerator or design.poles not in own_poles)
        and any(meant.matches(design) for meant in answer)
        and not _is_right_design(design, task)
    )
    if rivals:
        return f"too few digits to tell the right answer from the mistake {', '.join(rivals)}"
    if is_ours:
        return None
    ratios = gain_ratios(answer, task)
    if ratios and not any(_is_usual_gain(ratio, task) for ratio in ratios):
        excess = min(ratios, key=lambda ratio: abs(ratio - 1)) - 1
        cause = f"the gain is {excess:+.0%} off our design's"
        return f"{cause}, and there are too few digits to tell that from another right design"
    return None


def gain_ratios(answer: list[Interpretation], task: Task) -> list[float]:
    """The answer's gain over that of each usual design which it otherwise equals."""
    ratios = []
    for design in accepted_designs(task):
        for meant in answer:
            if not meant.b or len(meant.b) != len(design.b) or not meant.b.largest:
                continue
            poles_only = Interpretation(None, meant.a, meant.factors)
            if (not meant.a or poles_only.matches(design)) and meant.b.may_be_multiple_of(design.b):
                index = np.abs(design.b).argmax()
                ratios.append(float(meant.b.values[index] / design.b[index]))
    return ratios


def _is_usual_gain(ratio: float, task: Task) -> bool:
    if math.isclose(ratio, 1, rel_tol=GAIN_DOUBT):
        return True
    family = task.iir and task.iir.family
    if not (family and family.ripples_in_passband and task.ap):
        return False
    return math.isclose(ratio * levels.gain(task.ap), 1, rel_tol=WORKING_ROUNDING)  # H(0) = 1


@lru_cache(maxsize=1024)
def _is_right_design(design: Digital, task: Task) -> bool:
    b, a = (tuple(map(Decimal, part.tolist())) for part in (design.b, design.a))
    return is_right(interpret_direct(b, a), task)

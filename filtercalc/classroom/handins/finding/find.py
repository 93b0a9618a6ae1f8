"""From the content of a report to an answer that the checker can judge."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

from filtercalc.classroom.checking.answers.reported import AnalogAnswer, Doubt, ReportedSubmission
from filtercalc.classroom.checking.check import grade_against
from filtercalc.classroom.handins.finding.cascades import cascade_candidates, with_gains
from filtercalc.classroom.handins.finding.choosing import Choice, choose
from filtercalc.classroom.handins.finding.design_steps import find_working
from filtercalc.classroom.handins.finding.direct import direct_candidates, pair_up
from filtercalc.classroom.handins.finding.document import Document
from filtercalc.classroom.handins.finding.doubts import missing_coefficients
from filtercalc.classroom.handins.finding.gathering import gather
from filtercalc.classroom.handins.finding.numerals import ONE
from filtercalc.classroom.handins.finding.order import stated_order
from filtercalc.classroom.handins.finding.readings import Candidate, Ratio
from filtercalc.classroom.handins.finding.taps import tap_candidates
from filtercalc.design.iir.core import design_iir
from filtercalc.documents.content import Content
from filtercalc.errors import InputError
from filtercalc.task.model import Task

IsRight = Callable[[Candidate], bool]


def find(content: Content, task: Task, source: str = "") -> ReportedSubmission:
    """The task tells which filters to look for, and which of several guesses is meant."""
    document = Document(content)
    formulas, vectors, matrices = gather(document)
    paired, single = pair_up(vectors, document)
    ratios = formulas + paired
    answer = ReportedSubmission(source)
    size = task.fir.size if task.fir else None

    @cache
    def is_right(candidate: Candidate) -> bool:
        alone = _with(ReportedSubmission(source), replace(candidate, guess=""), document)
        return grade_against(alone, task).correct

    if task.fir:
        choice = choose(tap_candidates(single, ratios, document, size), document, is_right)
        answer = _with_filter(answer, "fir", [choice], document)
    if task.iir:
        direct = []
        for candidate in direct_candidates(ratios, single):
            is_unscaled = candidate.b[:1] == (ONE,)
            direct += with_gains(candidate, document) if is_unscaled else [candidate]
        cascades = cascade_candidates(ratios, matrices, document)
        choices = _iir_forms(direct, cascades, document, is_right)
        answer = _with_filter(answer, "iir", choices, document)
        best = next((choice.best for choice in choices if choice.best), None)
        answer = _with_order(answer, best, task, document)
        answer = _with_analog(answer, ratios, document)
        answer = replace(answer, working=find_working(document))
    return answer


def _iir_forms(
    direct: list[Candidate], cascades: list[Candidate], document: Document, is_right: IsRight
) -> list[Choice]:
    """Both forms where both are sure; a guess is not set beside a sure form."""
    first = choose(direct, document, is_right)
    if first.best and not first.best.guess:
        cascades = [c for c in cascades if c.order == first.best.order and not c.guess]
    second = choose(cascades, document, is_right)
    if not (first.best and second.best):
        return [first, second]
    if not (first.best.guess or second.best.guess):
        if is_right(first.best) and not is_right(second.best):
            return [Choice(first.best, second.best)]
        if is_right(second.best) and not is_right(first.best):
            return [Choice(second.best, first.best)]
        # A gain beside sections would be taken for theirs.
        return [first] if first.best.gain else [first, second]
    if not first.best.guess or is_right(first.best):
        return [first]
    return [second] if not second.best.guess or is_right(second.best) else [first]


def _with_filter(
    answer: ReportedSubmission, kind: str, choices: list[Choice], document: Document
) -> ReportedSubmission:
    doubts = [] if any(choice.best for choice in choices) else missing_coefficients(kind, document)
    for choice in choices:
        if choice.best:
            answer = _with(answer, choice.best, document)
        if choice.best and choice.best.a and not choice.best.b:
            reason = "the IIR denominator was read, but not the numerator that goes with it"
            doubts.append(Doubt("", reason, document.where(choice.best.start)))
        if choice.best and choice.rival:
            right = document.where(choice.best.start)
            reason = f"the {kind.upper()} coefficients here differ from the right ones at {right}"
            doubts.append(Doubt("", reason, document.where(choice.rival.start)))
    return replace(answer, doubts=(*answer.doubts, *doubts))


def _with(answer: ReportedSubmission, found: Candidate, document: Document) -> ReportedSubmission:
    places = {
        item: document.where(start)
        for item, values, start in (
            ("fir.b", found.taps, found.start),
            ("iir.b", found.b, found.start),
            ("iir.a", found.a, found.a_start or found.start),
            ("iir.sos", found.sos, found.start),
        )
        if values
    }
    guesses = dict.fromkeys(places, found.guess) if found.guess else {}
    return replace(
        answer,
        fir_b=found.taps or answer.fir_b,
        b=found.b or answer.b,
        a=found.a or answer.a,
        sos=found.sos or answer.sos,
        gain=found.gain or answer.gain,
        where={**answer.where, **places},
        uncertain={**answer.uncertain, **guesses},
    )


def _with_order(
    answer: ReportedSubmission, coefficients: Candidate | None, task: Task, document: Document
) -> ReportedSubmission:
    order = stated_order(document, coefficients.order if coefficients else None, task)
    is_unconfirmed = not order or order.guess
    if coefficients and coefficients.sos and is_unconfirmed and _is_short(coefficients, task):
        guesses = {"iir.sos": "a section may not have been read", **answer.uncertain}
        answer = replace(answer, uncertain=guesses)
    if not order:
        return answer
    guess = order.guess or answer.uncertain.get("iir.a") or answer.uncertain.get("iir.sos")
    return replace(
        answer,
        order=order.value,
        where={**answer.where, "iir.order": document.where(order.start)},
        uncertain={**answer.uncertain, "iir.order": guess} if guess else answer.uncertain,
    )


def _is_short(cascade: Candidate, task: Task) -> bool:
    try:
        return not task.is_analog and cascade.order < design_iir(task).filter.order
    except InputError:  # the checker says why this task cannot be graded
        return False


def _with_analog(
    answer: ReportedSubmission, ratios: list[Ratio], document: Document
) -> ReportedSubmission:
    """Every H(s), since the checker knows its scalings; the prototype only for want of others."""
    found = [r for r in ratios if r.variable != "z" and (r.num or r.gain) and r.order > 1]
    found = [ratio for ratio in found if ratio.variable == "s"] or found
    found = [ratio for ratio in found if not _is_substitution(ratio)]
    analog = tuple(AnalogAnswer(r.num, r.den, r.gain, document.where(r.start)) for r in found)
    answer = replace(answer, analog=analog)
    if guess := next((ratio.guess for ratio in found if ratio.guess), ""):
        answer = replace(answer, uncertain={**answer.uncertain, "iir.analog": guess})
    return answer


def _is_substitution(ratio: Ratio) -> bool:
    """s₀ = Ws/(s² + ω₀²) has poles on the axis, which no filter has."""
    return any(not all(factor) for factor in ratio.den)

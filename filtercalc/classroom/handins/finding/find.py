"""From the content of a report to an answer that the checker can judge."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial

from filtercalc.classroom.checking.answers.reported import AnalogAnswer, Doubt, ReportedSubmission
from filtercalc.classroom.checking.check import grade_against
from filtercalc.classroom.checking.judging.analog_check import check_analog
from filtercalc.classroom.handins.finding.belonging import Belonging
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
from filtercalc.classroom.handins.finding.stream.confirm import confirmed
from filtercalc.classroom.handins.finding.taps import tap_candidates
from filtercalc.design.iir.core import design_iir
from filtercalc.documents.content import Content
from filtercalc.errors import InputError
from filtercalc.task.model import Task

_MOST_ANALOG = 40  # each costs a check

IsRight = Callable[[Candidate], bool]


def find(content: Content, task: Task, source: str = "") -> ReportedSubmission:
    """The task tells which filters to look for, and which of several guesses is meant."""
    document = Document(content)
    formulas, vectors, matrices = gather(document)
    paired, single = pair_up(vectors, document)
    ratios = formulas + paired
    belonging = Belonging(document, task)
    answer = ReportedSubmission(source)
    if document.unread_from:
        reason = "the report is too long, and was not read from here on"
        answer = replace(answer, doubts=(Doubt("", reason, document.unread_from),))
    size = task.fir.size if task.fir else None

    @cache
    def is_right(candidate: Candidate) -> bool:
        alone = _with(ReportedSubmission(source), replace(candidate, guess=""), document)
        return grade_against(alone, task).correct

    if task.fir:
        taps = tap_candidates(single, ratios, document, size)
        choice = choose(
            taps, belonging, is_right, partial(confirmed, "fir", document, task, is_right)
        )
        answer = _with_filter(answer, "fir", [choice], belonging)
    if task.iir:
        direct = []
        for candidate in direct_candidates(ratios, single):
            is_unscaled = candidate.b[:1] == (ONE,)
            direct += with_gains(candidate, document) if is_unscaled else [candidate]
        cascades = cascade_candidates(ratios, matrices, document)
        choices = _iir_forms(direct, cascades, belonging, is_right)
        answer = _with_filter(answer, "iir", choices, belonging)
        best = next((choice.best for choice in choices if choice.best), None)
        answer = _with_order(answer, best, belonging)
        own = [r for r in ratios if not belonging.places.is_elsewhere(r.start, "iir")]
        answer = _with_analog(answer, own, belonging, is_design_right=bool(best and is_right(best)))
        answer = _with_steps_doubted(answer, best, task)
        answer = replace(answer, working=find_working(document))
    return answer


def _iir_forms(
    direct: list[Candidate], cascades: list[Candidate], belonging: Belonging, is_right: IsRight
) -> list[Choice]:
    """Both forms where both are sure; a guess is not set beside a sure form."""

    def confirm() -> list[Candidate]:
        sections = choose(cascades, belonging, is_right).best
        if sections and is_right(sections):
            return []
        return confirmed("iir", belonging.document, belonging.task, is_right)

    first = choose(direct, belonging, is_right, confirm)
    if first.best and not first.best.guess:
        cascades = [c for c in cascades if c.order == first.best.order and not c.guess]
    second = choose(cascades, belonging, is_right)
    if not (first.best and second.best):
        return [first, second]
    if is_right(first.best) != is_right(second.best):
        right, other = (first, second.best) if is_right(first.best) else (second, first.best)
        return [right if other.guess else _against(right, other, belonging)]
    if first.best.guess or second.best.guess:
        return [first] if second.best.guess or is_right(first.best) else [second]
    # A gain beside sections would be taken for theirs.
    return [first] if first.best.gain else [first, second]


def _against(right: Choice, other_form: Candidate, belonging: Belonging) -> Choice:
    is_rival = right.best and belonging.contradicts(other_form, right.best)
    return replace(right, rival=other_form) if is_rival else right


def _with_filter(
    answer: ReportedSubmission, kind: str, choices: list[Choice], belonging: Belonging
) -> ReportedSubmission:
    document, doubts = belonging.document, []
    if not any(choice.best for choice in choices):
        reason = f"these numbers could not be read as the {kind.upper()} coefficients"
        strays = [Doubt(kind, reason, document.where(c.stray.start)) for c in choices if c.stray]
        doubts = missing_coefficients(kind, document, belonging.places, strays[:1])
    for choice in choices:
        if choice.best:
            answer = _with_weight(_with(answer, choice.best, document), choice.best, belonging)
        if choice.best and choice.best.a and not choice.best.b:
            reason = "the IIR denominator was read, but not the numerator that goes with it"
            doubts.append(Doubt("", reason, document.where(choice.best.start)))
        if choice.best and choice.rival:
            right = document.where(choice.best.start)
            reason = f"the {kind.upper()} coefficients here differ from the right ones at {right}"
            doubts.append(Doubt("", reason, document.where(choice.rival.start)))
    return replace(answer, doubts=(*answer.doubts, *doubts))


def _with_weight(
    answer: ReportedSubmission, found: Candidate, belonging: Belonging
) -> ReportedSubmission:
    """With what stands in the way of calling these coefficients wrong."""
    items = ["fir.b"] if found.taps else ["iir.sos"] if found.sos else ["iir.b", "iir.a"]
    if doubt := belonging.superseded(found):
        answer = replace(answer, superseded={**answer.superseded, **dict.fromkeys(items, doubt)})
    if doubt := belonging.unproven(found):
        answer = replace(answer, unproven={**answer.unproven, **dict.fromkeys(items, doubt)})
    return answer


def _with_steps_doubted(
    answer: ReportedSubmission, coefficients: Candidate | None, task: Task
) -> ReportedSubmission:
    """An order or an H(s) is this filter's no more surely than the coefficients are."""
    is_unread = not (coefficients or task.is_analog) and any(d.item == "iir" for d in answer.doubts)
    if not (is_unread or any(item.startswith("iir") for item in answer.superseded)):
        return answer
    steps, guess = ("iir.order", "iir.analog"), "it may belong to a trial or to another filter"
    return replace(answer, uncertain=dict.fromkeys(steps, guess) | dict(answer.uncertain))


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
    answer: ReportedSubmission, coefficients: Candidate | None, belonging: Belonging
) -> ReportedSubmission:
    document, task = belonging.document, belonging.task
    order = stated_order(
        document, coefficients.order if coefficients else None, task, belonging.places
    )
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
    answer: ReportedSubmission, ratios: list[Ratio], belonging: Belonging, is_design_right: bool
) -> ReportedSubmission:
    """Every H(s), since the checker knows its scalings; the prototype only for want of others."""
    found = [r for r in ratios if r.variable != "z" and (r.num or r.gain) and r.order > 1]
    found = [ratio for ratio in found if ratio.variable == "s"] or found
    found = [ratio for ratio in found if not _is_substitution(ratio)]
    document = belonging.document

    def as_answers(ratios: list[Ratio]) -> tuple[AnalogAnswer, ...]:
        return tuple(AnalogAnswer(r.num, r.den, r.gain, document.where(r.start)) for r in ratios)

    found = found[:_MOST_ANALOG]
    verdict = is_design_right and check_analog(as_answers(found), belonging.task, True)
    if verdict and not verdict.correct:  # a doubtful H(s) casts no doubt on a right H(z)
        found = [ratio for ratio in found if not ratio.guess and ratio.name != "list"]
    answer = replace(answer, analog=as_answers(found))
    if guess := next((ratio.guess for ratio in found if ratio.guess), ""):
        answer = replace(answer, uncertain={**answer.uncertain, "iir.analog": guess})
    return answer


def _is_substitution(ratio: Ratio) -> bool:
    """s₀ = Ws/(s² + ω₀²) has poles on the axis, which no filter has."""
    return any(not all(factor) for factor in ratio.den)

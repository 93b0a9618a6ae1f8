"""Grades in words, for the instructor."""

from collections.abc import Sequence

from filtercalc.classroom.checking.check import Grade
from filtercalc.classroom.checking.items import Item
from filtercalc.classroom.checking.mistakes.catalogue import EXPLANATIONS
from filtercalc.classroom.checking.policy import HARMLESS_MISTAKES
from filtercalc.classroom.handins.pipeline import Graded
from filtercalc.classroom.handins.students import Result, absence, totals
from filtercalc.classroom.roster import Student


def verdict_word(status: str) -> str:
    return "correct but incomplete" if status == "incomplete" else status


def not_found(grade: Grade) -> list[str]:
    """The filters without coefficients, other than those that an item already speaks of."""
    return [kind for kind in grade.unanswered if all(item.item != kind for item in grade.items)]


def remarks(item: Item) -> list[str]:
    lines = [f"likely mistake {_explanation(id_, item)}" for id_ in item.mistakes]
    lines += [f"warning {_explanation(id_, item)}" for id_ in item.warnings]
    lines += [f"note {id_}: {EXPLANATIONS[id_]}" for id_ in item.notes]
    if item.response:
        lines.append("no known mistake gives this answer; its response against the mask:")
    for band in item.response:
        sign = "<=" if band.band == "passband" else ">="
        levels = f"{band.measured_db:.3f} dB, required {sign} {band.required_db:.5g} dB"
        verdict = "met" if band.meets else "missed"
        lines.append(f"  {band.band} {band.span}: {levels}, {verdict}")
    return lines


def describe_class(results: Sequence[Result], missing: Sequence[Student] | None) -> list[str]:
    lines = [line for result in results for line in _describe_student(result)]
    lines += [f"{student.name}: {absence(results)}" for student in missing or ()]
    counts = totals(results, missing)
    summary = [f"{counts['correct']} of {len(results)} correct"]
    apart = (("incomplete", verdict_word("incomplete")), ("review", "left to review"))
    summary += [f"{counts[status]} {words}" for status, words in apart if counts[status]]
    lines.append("; ".join(summary))
    lines.append("By status: " + ", ".join(f"{count} {status}" for status, count in counts.items()))
    return lines


def _describe_student(result: Result) -> list[str]:
    lines = [line for file in result.files for line in _describe_file(file)]
    if any(file.status != result.status for file in result.files):
        count = len(result.files)
        subject = f"these {count} files together" if count > 1 else "this student"
        lines.append(f"  {subject}: {verdict_word(result.status)}")
        lines += [f"    part {part.part}: {verdict_word(part.status)}" for part in result.parts]
        told = {doubt for file in result.files for doubt in file.doubts}
        lines += [f"    {doubt}" for doubt in result.doubts if doubt not in told]
    return lines


def _describe_file(file: Graded) -> list[str]:
    answer = file.grade.submission
    who = [answer.source, answer.student, f"variant {answer.variant}" if answer.variant else ""]
    lines = [f"{', '.join(filter(None, who))}: {verdict_word(file.status)}"]
    lines += [f"  REVIEW: {doubt}" for doubt in file.doubts]
    if not (file.parts and file.grade.items):
        return lines + _describe_items(file)
    for part in file.parts:
        lines.append(f"  part {part.part}: {verdict_word(part.status)}")
        lines += [f"  {line}" for line in _describe_items(part)]
    return lines


def _describe_items(file: Graded) -> list[str]:
    grade, lines = file.grade, []
    for item in grade.items:
        verdict = "ok" if item.correct else f"{item.status.upper()}: {item.message}"
        lines.append(f"  {item.item:<10} {verdict}{_place(item)}")
        lines += [f"    {remark}" for remark in remarks(item)]
    absence = "found" if file.is_report else "given"
    lines += [f"  {kind:<10} no coefficients {absence}" for kind in not_found(grade)]
    if step := grade.first_departure:
        lines.append(f"  first step that departs: {step.item}: {step.message}{_place(step)}")
    return lines


def _place(item: Item) -> str:
    return f" ({item.where})" if item.where else ""


def _explanation(id_: str, item: Item) -> str:
    text = EXPLANATIONS[id_]
    if id_ == "other-variant":
        text += f" ({', '.join(map(str, item.other_variants))})"
    if item.correct and id_ in HARMLESS_MISTAKES:
        text += ", yet the design meets the mask"
    return f"{id_}: {text}"

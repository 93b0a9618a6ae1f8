"""Grades in words: for the terminal, and as the rows of a gradebook."""

from filtercalc.classroom.checking.check import Grade
from filtercalc.classroom.checking.items import Item
from filtercalc.classroom.checking.mistakes import EXPLANATIONS
from filtercalc.classroom.checking.policy import HARMLESS_MISTAKES
from filtercalc.classroom.spreadsheet import Cell, Rows

_ITEMS = ("fir.b", "iir.order", "iir.b", "iir.a", "iir.sos")


def verdict_word(grade: Grade) -> str:
    if grade.correct:
        return "correct but incomplete" if grade.unanswered else "correct"
    return "unreadable" if grade.error else "wrong"


def _explanation(id_: str, item: Item) -> str:
    text = EXPLANATIONS[id_]
    if id_ == "other-variant":
        text += f" ({', '.join(map(str, item.other_variants))})"
    if item.correct and id_ in HARMLESS_MISTAKES:
        text += ", yet the design meets the mask"
    return f"{id_}: {text}"


def _remarks(item: Item) -> list[str]:
    remarks = [f"likely mistake {_explanation(id_, item)}" for id_ in item.mistakes]
    remarks += [f"warning {_explanation(id_, item)}" for id_ in item.warnings]
    if item.response:
        remarks.append("no known mistake gives this answer; its response against the mask:")
    for band in item.response:
        sign = "<=" if band.band == "passband" else ">="
        levels = f"{band.measured_db:.3f} dB, required {sign} {band.required_db:.5g} dB"
        verdict = "met" if band.meets else "missed"
        remarks.append(f"  {band.band} {band.span}: {levels}, {verdict}")
    return remarks


def describe(grade: Grade) -> list[str]:
    answer = grade.submission
    who = [answer.source, answer.student, f"variant {answer.variant}" if answer.variant else ""]
    lines = [f"{', '.join(filter(None, who))}: {verdict_word(grade)}"]
    for item in grade.items:
        lines.append(f"  {item.item:<10} {'ok' if item.correct else 'WRONG: ' + item.message}")
        lines += [f"    {remark}" for remark in _remarks(item)]
    lines += [f"  {kind:<10} no coefficients given" for kind in grade.unanswered]
    return lines


def gradebook_rows(grades: list[Grade]) -> Rows:
    head = ["student", "group", "variant", "verdict", "right items", "items given", *_ITEMS]
    rows: list[list[Cell]] = [[*head, "mistakes", "warnings", "details", "source"]]
    for grade in grades:
        answer = grade.submission
        marks = {item.item: "ok" if item.correct else "wrong" for item in grade.items}
        details = [f"{item.item}: {item.message}" for item in grade.items if not item.correct]
        details += [remark.strip() for item in grade.items for remark in _remarks(item)]
        rows.append(
            [
                *(answer.student, answer.group, answer.variant, verdict_word(grade)),
                *(sum(item.correct for item in grade.items), len(grade.items)),
                *map(marks.get, _ITEMS),
                *(", ".join(grade.mistakes), ", ".join(grade.warnings)),
                *(str(grade.error) if grade.error else " | ".join(details), answer.source),
            ]
        )
    return rows

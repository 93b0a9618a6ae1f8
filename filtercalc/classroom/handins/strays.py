"""What lies in a folder of typed answers and is plainly none: the task sheet, settings."""

from collections.abc import Sequence
from pathlib import Path

from filtercalc.classroom.checking.answers.submission import has_answer_keys
from filtercalc.classroom.handins.pipeline import Graded
from filtercalc.errors import notice


def without_strays(graded: Sequence[Graded], paths: Sequence[Path]) -> list[Graded]:
    """The graded files less the strays, with a notice of each. `paths` were named outright."""
    folders = {file.path.parent for file in graded if not file.is_report} & set(paths)
    kept = []
    for file in graded:
        is_asked_for = file.path in paths or (not file.is_report and file.path.parent in folders)
        if not is_asked_for and folders & set(file.path.parents) and _is_no_answer(file):
            notice(f"{file.source}: names no student or variant and shows no answer; passed over")
        else:
            kept.append(file)
    return kept


def _is_no_answer(file: Graded) -> bool:
    answer, identity = file.grade.submission, file.identity
    if identity.student or identity.sender or identity.variant:
        return False
    if file.is_report:
        return not (answer.fir_b or answer.has_iir_answer)
    return bool(answer.error) and not has_answer_keys(file.path)

"""A short note for each student, in the language of the report, or else of the task."""

import re
from collections.abc import Sequence
from pathlib import PurePath

from filtercalc.classroom.checking.check import Grade
from filtercalc.classroom.checking.items import Item
from filtercalc.classroom.grades.verdicts import not_found
from filtercalc.classroom.handins.students import Result
from filtercalc.report.language import Language, language

_USUAL_LANGUAGE = "uk"
_LONGEST_NAME = 60  # characters, which leaves room for the folder in a Windows path
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)[\d¹²³]", re.I)
_PLACE_WORD = re.compile(r'"[^"]*"|[a-z]+')  # a section's quoted title stays as it is
# Whether a likeness to another variant means anything is for the instructor to say.
UNSPOKEN_MISTAKES = ("other-variant",)


def feedback_files(results: Sequence[Result]) -> dict[str, bytes]:
    """The notes by file name, with a byte order mark so that Notepad reads them as UTF-8."""
    files: dict[str, bytes] = {}
    for result in results:
        stem = _file_stem(result)
        name, copy = f"{stem}.txt", 1
        while name.casefold() in map(str.casefold, files):
            copy += 1
            name = f"{stem}-{copy}.txt"
        files[name] = note(result).encode("utf-8-sig", "replace")
    return files


def note(result: Result) -> str:
    words, answer = language(_language_code(result)), result.grade.submission
    variant = words("feedback.variant", number=answer.variant) if answer.variant else None
    names = ", ".join(file.name for file in result.files)
    lines = [
        words("feedback.heading"),
        *filter(None, [", ".join(filter(None, (answer.student, answer.group, variant)))]),
        f"{words('feedback.files')} {names}",
        "",
        words(f"feedback.status.{result.status}"),
    ]
    # Where it is unsure whose work this is, or which file counts, no verdict is passed on.
    if result.doubts:
        has_no_report = all(file.is_report and not file.handin for file in result.files)
        advice = "feedback.no_report" if has_no_report else "feedback.identity"
        return "\n".join([*lines, words(advice), ""])
    for part in result.parts or (result,):
        if part.part:
            lines += ["", words("feedback.part", name=part.part)]
            lines.append(words(f"feedback.status.{part.status}"))
        lines += _grade_lines(words, part.grade)
    return "\n".join([*lines, ""])


def _grade_lines(words: Language, grade: Grade) -> list[str]:
    lines = [line for item in grade.items for line in _item_lines(words, item)]
    for kind in not_found(grade):
        lines.append(f"- {_item_name(words, kind)}: {words('feedback.not_found')}")
    if step := grade.first_departure:
        lines.append(words("feedback.first_departure", step=_named(words, step)))
    return lines


def _language_code(result: Result) -> str:
    shown = [file.language for file in result.files]
    graded = (part for file in result.files for part in (file, *file.parts))
    assigned = [part.task.lang for part in graded if part.task]
    return next(filter(None, shown + assigned), _USUAL_LANGUAGE)


def _file_stem(result: Result) -> str:
    """A file name from the student's name, of which only letters and digits are kept."""
    source = PurePath(result.files[0].source)
    account = result.files[0].identity.account
    sender = f"{account.label} {account.number}" if account else None
    name = result.grade.submission.student or sender or f"{source.parent.name} {source.stem}"
    stem = "-".join(re.findall(r"\w+", name))[:_LONGEST_NAME].strip("-")
    return f"note-{stem}".rstrip("-") if not stem or _WINDOWS_DEVICE.fullmatch(stem) else stem


def _item_lines(words: Language, item: Item) -> list[str]:
    lines = [f"- {_named(words, item)}: {words(f'feedback.verdicts.{item.status}')}"]
    if item.status == "review" and item.expected is None and item.item != "report":
        lines.append(f"  {words('feedback.not_read')}")
    if item.status == "wrong" and item.first_departure is not None:
        lines.append(f"  {words('feedback.first_index', index=item.first_departure)}")
    for kind, ids in (("mistake", item.mistakes), ("warning", item.warnings + item.notes)):
        causes = [words(f"feedback.mistakes.{id_}") for id_ in ids if id_ not in UNSPOKEN_MISTAKES]
        lines += [f"  {words(f'feedback.{kind}', cause=cause)}" for cause in causes]
    return lines


def _item_name(words: Language, item: str) -> str:
    return words(f"feedback.items.{item.replace('.', '_')}")


def _named(words: Language, item: Item) -> str:
    name = _item_name(words, item.item)
    place = re.sub(r"and \d+ more$", "more", item.where)

    def translated(word: re.Match[str]) -> str:
        key = f"feedback.places.{word[0]}"
        return words(key) if key in words else word[0]

    return f"{name} ({_PLACE_WORD.sub(translated, place)})" if place else name

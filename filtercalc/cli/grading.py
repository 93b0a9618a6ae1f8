"""The command that grades hand-ins: check."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from filtercalc.cli import options
from filtercalc.cli.terminal import exit_on, print_json, progress
from filtercalc.errors import FiltercalcError, InputError, notice, refusal

if TYPE_CHECKING:
    from filtercalc.classroom.handins.pipeline import Course, Graded
    from filtercalc.classroom.handins.students import Result


def _course(
    table: Path | None, roster: Path | None, specs: Sequence[Path]
) -> tuple[Course, list[InputError]]:
    """What to grade against, and the errors of the roster's bad rows."""
    from filtercalc.classroom.handins.pipeline import Course
    from filtercalc.classroom.roster import read_roster
    from filtercalc.reading.spec import load_spec
    from filtercalc.reading.tables.tasks import load_table

    if table and specs:
        raise refusal("--table", "is not used with --spec; remove one of the two")
    tasks = {name: load_spec(path) for name, path in _by_part(specs).items()}
    students, errors = read_roster(roster) if roster else (None, [])
    enrolled = None if students is None else tuple(students)
    first = next(iter(tasks.values()), None)
    return Course(load_table(table), enrolled, first, tasks if len(tasks) > 1 else {}), errors


def _by_part(specs: Sequence[Path]) -> dict[str, Path]:
    """Each spec is a part, named as its file is; by number, if two files have one name."""
    paths = list({path.resolve(): path for path in specs}.values())
    named = {path.stem: path for path in paths}
    return named if len(named) == len(paths) else {str(n): p for n, p in enumerate(paths, 1)}


def _check_outputs(
    output: Path | None,
    feedback: Path | None,
    review: Path | None,
    inputs: Iterable[Path | None],
    force: bool,
) -> None:
    """Refuse outputs that could not be written, before the long work of grading."""
    from filtercalc.classroom.grades.notes import check_notes_path
    from filtercalc.classroom.spreadsheet import table_file
    from filtercalc.output import check_replaceable

    existing = [path for path in inputs if path and path.exists()]
    for flag, path in (("--output", output), ("--feedback", feedback), ("--review", review)):
        if path and path.exists() and any(map(path.samefile, existing)):
            raise refusal(flag, "is one of the input files; choose another name")
    if feedback:
        check_notes_path(feedback, force)
    if review:
        if review.suffix.lower() not in (".html", ".htm"):
            raise refusal("--review", "is a web page; end its name with .html")
        check_replaceable(review, force)
    if output:
        table_file(output, "Gradebook", [["student"]])  # refuses an unknown ending
        check_replaceable(output, force)


def _file_data(file: Graded, result: Result) -> dict[str, Any]:
    """The file's grade, with the statuses of all its student's files together."""
    data: dict[str, Any] = file.as_data() | {"student_status": result.status}
    statuses = {part.part: part.status for part in result.parts}
    for part in data["parts"]:
        part["student_status"] = statuses[part["part"]]
    return data


@click.command()
@click.argument("answers", metavar="PATH...", nargs=-1, required=True, type=options.PATH)
@options.output("FILE", "Also write a gradebook: .xlsx (for Excel) or .csv.")
@click.option(
    "--feedback",
    type=options.PATH,
    metavar="DIR|ZIP",
    help="Also write a note for each student; a .zip goes back into Moodle.",
)
@click.option(
    "--review", type=options.PATH, metavar="FILE", help="Also write a page to review by eye: .html."
)
@options.roster
@click.option(
    "--spec",
    "specs",
    type=options.PATH,
    multiple=True,
    metavar="FILE",
    help="Grade all against this spec; repeat it for several filters.",
)
@options.table
@click.option(
    "--json",
    "as_json",
    is_flag=True,
    help="Print the grades as JSON; -o, --feedback and --review still write.",
)
@options.workers
@options.force
def check(
    answers: tuple[Path, ...],
    output: Path | None,
    feedback: Path | None,
    review: Path | None,
    roster: Path | None,
    specs: tuple[Path, ...],
    table: Path | None,
    as_json: bool,
    workers: int | None,
    force: bool,
) -> None:
    """Grade students' reports or typed answers.

    A PATH is a report (DOCX, ODT or PDF), a folder or a ZIP of reports, an answer file, or a
    spreadsheet with a row per student.

    \b
    Example:
      filtercalc check submissions/ -o gradebook.xlsx
    """
    from filtercalc.classroom.grades.gradebook import gradebook_file
    from filtercalc.classroom.grades.notes import write_notes
    from filtercalc.classroom.grades.verdicts import describe_class
    from filtercalc.classroom.handins.pipeline import grade_paths
    from filtercalc.classroom.handins.strays import without_strays
    from filtercalc.classroom.handins.students import absence, absent, by_student
    from filtercalc.output import write_file

    if output and not output.suffix:
        output /= "gradebook.xlsx"
    _check_outputs(output, feedback, review, (*answers, table, roster, *specs), force)
    course, roster_errors = _course(table, roster, specs)
    own_files = [path for path in (output, feedback, review, roster, *specs, table) if path]
    with progress("Checking") as advance:
        files = grade_paths(answers, course, workers, advance, own_files)
    files = without_strays(files, answers)
    if not files:
        raise refusal("PATH", "holds nothing to grade; give DOCX, ODT, PDF, ZIP or answer files")
    results = by_student(files)
    missing = None if course.roster is None else absent(course.roster, files)
    if as_json:
        owners = {id(file): result for result in results for file in result.files}
        print_json([_file_data(file, owners[id(file)]) for file in files])
        for student in missing or ():
            notice(f"{student.name}: {absence(results)}")
    else:
        click.echo("\n".join(describe_class(results, missing)))
    errors: list[FiltercalcError] = [*roster_errors]
    errors += [file.grade.error for file in files if file.grade.error]
    try:
        if output:
            write_file(output, gradebook_file(output, results, missing), force)
            click.echo(f"Wrote {output}", err=as_json)
        if feedback:
            count = write_notes(feedback, results, force)
            click.echo(f"Wrote {count} notes in {feedback}", err=as_json)
        if review:
            from filtercalc.classroom.grades.review.page import review_page

            with progress("Preparing the review") as advance:
                page = review_page(review, results, missing, workers, advance)
            write_file(review, page, force)
            click.echo(f"Wrote {review}", err=as_json)
    except FiltercalcError as error:
        exit_on([*errors, error])
    exit_on(errors)


COMMANDS = [check]

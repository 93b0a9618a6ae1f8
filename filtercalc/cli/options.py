"""Options and arguments that several commands share."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from filtercalc.errors import quoted, refusal
from filtercalc.task import limits
from filtercalc.task.names import FORMATS, SCOPES, STYLES

if TYPE_CHECKING:
    from filtercalc.folder import ReportSettings
    from filtercalc.task.model import Task, Title

REPORTS = Path("reports")


def _as_typed(path: str, field: str) -> str:
    r"""PowerShell 5.1 passes '.\My reports\' as `.\My reports"`, joined to all that follows it."""
    from filtercalc.output.faults import exists

    if path.count('"') % 2 == 0 or exists(path):
        return path
    if path.endswith('"'):
        return path.removesuffix('"')
    if '" ' in path:
        folder = path.partition('"')[0]
        cause = f"the backslash after '{folder}' hid the closing quote and the arguments after it"
        raise refusal(field, f"{cause}; remove that backslash")
    return path


class _TypedPath(click.Path):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if isinstance(value, str) and param:
            is_option = isinstance(param, click.Option)
            value = _as_typed(value, param.opts[-1] if is_option else param.human_readable_name)
        return super().convert(value, param, ctx)


PATH = _TypedPath(path_type=Path, readable=False)


def _formats(_: click.Context, __: click.Parameter, given: tuple[str, ...]) -> tuple[str, ...]:
    names = [name.strip(".") for name in re.findall(r"[^,;\s]+", ",".join(given).lower())]
    names = ["md" if name == "markdown" else name for name in names]
    if given and not (names and set(names) <= set(FORMATS)):
        raise refusal("--format", f"{quoted(','.join(given))} is unknown; use {','.join(FORMATS)}")
    return tuple(names) or FORMATS


def _bits(_: click.Context, __: click.Parameter, given: tuple[str, ...]) -> tuple[int, ...]:
    words = re.findall(r"[^,;\s]+", ",".join(given))
    low, high = limits.WORD_LENGTHS
    if not all(re.fullmatch("[0-9]{1,3}", word) and low <= int(word) <= high for word in words):
        raise refusal("--bits", f"{quoted(','.join(given))} is out of range; give {low} to {high}")
    return tuple(map(int, words)) or limits.USUAL_WORD_LENGTHS


def _one_of(names: tuple[str, ...]) -> Callable[..., str | None]:
    def read(_: click.Context, option: click.Parameter, given: str | None) -> str | None:
        if given is not None and given.lower() not in names:
            message = f"{quoted(given)} is unknown; use {' or '.join(names)}"
            raise refusal(f"--{option.name}", message)
        return given and given.lower()

    return read


def _lowered(_: click.Context, __: click.Parameter, given: str | None) -> str | None:
    if given == "":
        raise refusal("--lang", "is empty; use en or uk")
    return given and given.lower()


table = click.option("--table", type=PATH, metavar="FILE", help="Another task table, CSV or XLSX.")
roster = click.option(
    "--roster", type=PATH, metavar="FILE", help="A table of name, group, variant."
)
workers = click.option(
    "-j", "--jobs", "workers", type=click.IntRange(1, 60), metavar="N", help="Worker processes."
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print the results; write no files.")
force = click.option(
    "--force", is_flag=True, help="Replace files that were edited or are not ours."
)
lang = click.option(
    "--lang", metavar="uk|en", callback=_lowered, help="Report language; default uk."
)


def output(metavar: str, help: str) -> Callable[..., Any]:
    return click.option("-o", "--output", type=PATH, metavar=metavar, help=help)


def report_options(command: Callable[..., Any]) -> Callable[..., Any]:
    decorators = [
        click.option(
            "-f",
            "--format",
            "formats",
            multiple=True,
            metavar="docx,pdf,md",
            callback=_formats,
            help="Default all three.",
        ),
        as_json,
        lang,
        click.option(
            "--style",
            metavar="course|plain",
            callback=_one_of(STYLES),
            help="Default course; plain with no sample rate in hertz, or for a given filter.",
        ),
        click.option(
            "--scope",
            metavar="full|task",
            callback=_one_of(SCOPES),
            help="With task, only what the task asks for; default full, but task if plain.",
        ),
        click.option(
            "--notes", is_flag=True, help="Also write study notes: errata and defence questions."
        ),
        click.option("--student", metavar="NAME", help="For the title page."),
        click.option("--group", metavar="NAME", help="For the title page."),
        click.option("--teacher", metavar="NAME", help="For the title page."),
        click.option("--title", type=PATH, metavar="FILE", help="YAML with any title-page lines."),
        click.option("--templates", type=PATH, metavar="DIR", help="Templates that override ours."),
        click.option(
            "--bits",
            multiple=True,
            metavar="N",
            callback=_bits,
            help="Word lengths to study; default 8,12,16,24,32.",
        ),
        force,
    ]
    for decorator in reversed(decorators):
        command = decorator(command)
    return command


class AskingCommand(click.Command):
    """Its help ends with the questions. They are loaded only then, as they need NumPy."""

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        from filtercalc.task.kinds import QUESTIONS

        with formatter.section("Questions for --find"):
            formatter.write_dl([(name, kind.summary) for name, kind in QUESTIONS.items()])


def asking_options(command: Callable[..., Any]) -> Callable[..., Any]:
    decorators = [
        click.option("--find", multiple=True, metavar="A,B", help="Answer only these questions."),
        click.option(
            "--at", multiple=True, metavar="FREQUENCIES", help='Such as "50 Hz, pi/3"; asks value.'
        ),
        click.option("--input", metavar="SEQUENCE", help='Such as "0.5^n u[n]"; asks output.'),
        click.option("--initial", metavar="VALUES", help='Such as "y[-1] = 2"; asks output.'),
        click.option(
            "--fraction-bits",
            metavar="N",
            help="After the binary point, for fixed-point questions.",
        ),
        click.option(
            "--rounding", metavar="HOW", help="With it: nearest (default), toward-zero or down."
        ),
    ]
    for decorator in reversed(decorators):
        command = decorator(command)
    return command


def asked(options: dict[str, Any]) -> dict[str, Any]:
    """The asking options that were given, under the keys of a spec."""
    texts = {key: "; ".join(options[key]) if options[key] else None for key in ("find", "at")}
    texts |= {key: options[key] for key in ("input", "initial", "fraction_bits", "rounding")}
    given: dict[str, Any] = {key: text for key, text in texts.items() if text is not None}
    for key, text in given.items():
        if not text.strip():
            raise refusal(f"--{key.replace('_', '-')}", "is empty; give a value, or remove it")
    word = {key: given.pop(key) for key in ("fraction_bits", "rounding") if key in given}
    return given | ({"fixed_point": word} if word else {})


def report_settings(options: dict[str, Any]) -> ReportSettings:
    """Each setting comes from the option of its name."""
    from dataclasses import fields

    from filtercalc.folder import ReportSettings

    return ReportSettings(**{field.name: options[field.name] for field in fields(ReportSettings)})


def check_notes(options: dict[str, Any]) -> None:
    for key, flag in (("as_json", "--json"), ("key_only", "--key-only")):
        if options["notes"] and options.get(key):
            cause = f"the notes go beside a report, and {flag} writes none"
            raise refusal("--notes", f"{cause}; remove one of the two")


def given_title(options: dict[str, Any]) -> Title:
    """The title file's lines, overridden by the options."""
    from filtercalc.reading.title import load_title, title_from_options
    from filtercalc.task.model import Title

    from_file = load_title(options["title"]) if options["title"] else Title()
    names = {key: options[key] for key in ("student", "group", "teacher")}
    return from_file.overridden_by(title_from_options(names))


def numbered_task(number: str, table: Path | None) -> Task:
    from filtercalc.reading.spec import read_variant_number
    from filtercalc.reading.tables.tasks import variant

    try:
        parsed = read_variant_number(number)
    except ValueError as error:
        raise refusal("variant", str(error)) from None
    return variant(parsed, table)


def named_task(spec_or_number: str, table: Path | None) -> tuple[Task, str]:
    """The task, and the name for what is made from it."""
    from filtercalc.reading.spec import load_spec

    spec_or_number = _as_typed(spec_or_number, "SPEC_OR_N")
    if spec_or_number.isdecimal():
        task = numbered_task(spec_or_number, table)
        return task, task.folder_name
    if table:
        raise refusal(
            "--table", "is not used with a spec file; remove it, or give a variant number"
        )
    return load_spec(spec_or_number), spec_name(Path(spec_or_number))


def spec_name(path: Path) -> str:
    return path.stem.strip(". ") or "report"

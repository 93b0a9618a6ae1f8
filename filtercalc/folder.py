"""A report folder: the report, its figures, the notes, the programs and the results."""

from collections.abc import Collection
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from filtercalc.errors import notice, refusal
from filtercalc.first_release import add_retired_helpers, fits_release_1, with_templates
from filtercalc.output import write_files
from filtercalc.realise.programs import PYTHON_PROGRAM, programs_of
from filtercalc.report.build import build_notes, build_report
from filtercalc.report.presentation import Presentation
from filtercalc.solution.results import to_json
from filtercalc.solution.solve import Solution
from filtercalc.task.names import FORMATS, SCOPES, STYLES
from filtercalc.templating.overrides import Templates, note_superseded_words

_DOCUMENTS = ("report", "notes")


@dataclass(frozen=True, kw_only=True)
class ReportSettings:
    """What to write of a solution, and how. None leaves a choice to the task."""

    formats: tuple[str, ...] = FORMATS
    lang: str | None = None
    templates: Path | None = None
    force: bool = False
    scope: str | None = None
    notes: bool = False
    style: str | None = None

    def __post_init__(self) -> None:
        if not self.formats or not set(self.formats) <= set(FORMATS):
            raise refusal("formats", f"choose from {', '.join(FORMATS)}")
        if self.scope not in (None, *SCOPES):
            raise refusal("scope", f"choose from {', '.join(SCOPES)}")
        if self.style not in (None, *STYLES):
            raise refusal("style", f"choose from {', '.join(STYLES)}")


def write_report(
    solution: Solution,
    folder: str | PathLike[str],
    formats: Collection[str] = FORMATS,
    lang: str | None = None,
    templates: str | PathLike[str] | None = None,
    force: bool = False,
    scope: str | None = None,
    notes: bool = False,
    style: str | None = None,
) -> list[Path]:
    """Write the whole folder or nothing, and return the paths.

    A file that was edited since it was written, or that is not ours, is replaced only with `force`.
    """
    settings = ReportSettings(
        formats=tuple(formats.split(",") if isinstance(formats, str) else formats or ()),
        lang=lang,
        templates=Path(templates) if templates else None,
        force=force,
        scope=scope,
        notes=notes,
        style=style,
    )
    return write_folder(solution, Path(folder), settings)


def write_folder(solution: Solution, folder: Path, settings: ReportSettings) -> list[Path]:
    task = solution.task
    shown = Presentation.of(task, settings.style, settings.scope, settings.lang)

    def render(sources: Templates) -> dict[str, bytes]:
        words = shown.words(task, sources)
        if sources.earlier:
            add_retired_helpers(words)
        if solution.iir and solution.iir.is_given_fir:
            words.call_iir_fir()
        programs = programs_of(solution, sources, words)
        listing = programs[PYTHON_PROGRAM]
        files = build_report(solution, words, settings.formats, listing, shown.scope)
        if settings.notes:
            files |= build_notes(solution, words, settings.formats)
        return files | {f"programs/{name}": text.encode("utf-8") for name, text in programs.items()}

    if settings.templates and task.is_given:
        note_superseded_words(settings.templates, shown.lang)
    files = with_templates(
        settings.templates, shown.lang, render, fits_release_1(task, shown.style)
    )
    files["results.json"] = to_json(solution.results()).encode("utf-8")
    documents = (f"{document}.{suffix}" for document in _DOCUMENTS for suffix in FORMATS)
    left = [name for name in documents if name not in files and (folder / name).exists()]
    # A Markdown report that stays from an earlier run still needs its figures.
    pruned = ["programs"] if "report.md" in left else ["programs", "figures"]
    written = write_files(folder, files, settings.force, pruned)
    if left:
        notice(f"{', '.join(left)} in {folder} stayed from an earlier run")
    return written

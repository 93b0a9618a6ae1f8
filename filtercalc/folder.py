"""A report folder: the report, its figures, the programs and the results."""

from collections.abc import Collection
from os import PathLike
from pathlib import Path

from filtercalc.analysis.results import to_json
from filtercalc.analysis.solution import Solution
from filtercalc.errors import notice, refusal
from filtercalc.output import write_files
from filtercalc.overrides import Templates, with_templates
from filtercalc.realise.programs import PYTHON_PROGRAM, programs_of
from filtercalc.report.build import build_report
from filtercalc.report.language import language
from filtercalc.report.text import equip
from filtercalc.task.names import FORMATS, SCOPES


def write_report(
    solution: Solution,
    folder: str | PathLike[str],
    formats: Collection[str] = FORMATS,
    lang: str = "uk",
    templates: str | PathLike[str] | None = None,
    force: bool = False,
    scope: str = "full",
) -> list[Path]:
    """Write the whole folder or nothing, and return the paths.

    A file that was edited since it was written, or that is not ours, is replaced only with `force`.
    """
    formats = formats.split(",") if isinstance(formats, str) else formats
    if not formats or not set(formats) <= set(FORMATS):
        raise refusal("formats", f"choose from {', '.join(FORMATS)}")
    if scope not in SCOPES:
        raise refusal("scope", f"choose from {', '.join(SCOPES)}")
    folder, overrides = Path(folder), Path(templates) if templates else None

    def render(sources: Templates) -> dict[str, bytes]:
        programs = programs_of(solution, sources)
        words = equip(language(lang, sources))
        files = build_report(solution, words, formats, programs[PYTHON_PROGRAM], scope)
        return files | {f"programs/{name}": text.encode("utf-8") for name, text in programs.items()}

    files = with_templates(overrides, lang, render)
    files["results.json"] = to_json(solution.results()).encode("utf-8")
    # A Markdown report that stays from an earlier run still needs its figures.
    keeps_figures = "md" not in formats and (folder / "report.md").exists()
    written = write_files(folder, files, force, ["programs"] + ["figures"] * (not keeps_figures))
    if left := [
        f"report.{name}"
        for name in FORMATS
        if name not in formats and (folder / f"report.{name}").exists()
    ]:
        notice(f"{', '.join(left)} in {folder} stayed from an earlier run")
    return written

"""One HTML file that needs no network and runs no script."""

import base64
import hashlib
import os
import re
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from urllib.parse import quote

import jinja2

from filtercalc.classroom.grades.review.chart import WIDTH
from filtercalc.classroom.grades.review.comparison import Comparison, comparisons
from filtercalc.classroom.grades.review.excerpts import Excerpt, Excerpts, excerpts_of
from filtercalc.classroom.grades.review.spots import Sought
from filtercalc.classroom.handins.pipeline import Graded
from filtercalc.classroom.handins.students import Result
from filtercalc.classroom.roster import Student
from filtercalc.classroom.workers import TimeLimit, run_all
from filtercalc.documents.limits import MEGABYTE
from filtercalc.errors import InputError
from filtercalc.report.language import Language, language
from filtercalc.report.notation import Notation
from filtercalc.report.presentation import DEFAULT_LANGUAGE
from filtercalc.resources import TEMPLATES

_URGENT_FIRST = ("review", "unreadable", "wrong", "incomplete", "correct")
_PICTURES_ROOM = 60 * MEGABYTE  # on the whole page
_MOST_ROOM_FOR_ONE = 3 * MEGABYTE
_SECONDS_FOR_ONE = 30
_FEW_FILES = 3  # starting the workers costs about as much as preparing these
_PLACE_WORD = re.compile(r'"[^"]*"|and \d+ more$|[a-z]+')  # a quoted title stays as it is


@dataclass(frozen=True)
class Sheet:
    """What is shown of one file."""

    comparisons: Sequence[Comparison] = ()
    excerpts: Excerpts | None = None
    has_failed: bool = False
    settled: Sequence[Comparison] = ()  # of filters that need no look

    @property
    def rows(self) -> list[tuple[Sequence[Excerpt], Sequence[Comparison]]]:
        """Each filter beside its excerpts; all beside all, where it is not known whose one is."""
        shown = self.excerpts.shown if self.excerpts else ()
        if not shown or not {e.topic for e in shown} <= {each.kind for each in self.comparisons}:
            return [(shown, self.comparisons)]
        return [([e for e in shown if e.topic == each.kind], [each]) for each in self.comparisons]


Job = tuple[Graded, bool]  # a file against one part, and whether it needs excerpts
_FAILED = Sheet(has_failed=True)


def review_page(
    path: Path,
    results: Sequence[Result],
    missing: Sequence[Student] | None,
    workers: int | None = None,
    advance: Callable[[float], None] = lambda share: None,
) -> bytes:
    """The bytes of the page that will be written at `path`."""
    results = sorted(results, key=_urgency)
    parts = [part for result in results for part in _parts(result)]
    jobs = [(file, part.status != "correct") for part in parts for file in part.files]
    room = min(_PICTURES_ROOM // max(sum(is_open for _, is_open in jobs), 1), _MOST_ROOM_FOR_ONE)
    if workers is None and len(jobs) <= _FEW_FILES:
        workers = 1
    sheets: dict[int, Sheet] = {}
    limit = TimeLimit[Job, Sheet](_SECONDS_FOR_ONE, lambda job: _FAILED)
    with closing(run_all(partial(_sheet, room), jobs, workers, limit)) as running:
        for count, (index, sheet) in enumerate(running, 1):
            sheets[id(jobs[index][0])] = sheet or _FAILED
            advance(count / len(jobs))
    words = _language([file for file, _ in jobs])
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES / "review", encoding="utf-8"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    style = (TEMPLATES / "review" / "page.css").read_text(encoding="utf-8")
    page = environment.get_template("page.html.j2").render(
        words=words,
        number=words.numbers.significant,
        place=partial(_place, words),
        link=partial(_link, path.parent),
        sheet_of=lambda file: sheets[id(file)],
        results=results,
        parts_of=_parts,
        counts=Counter(result.status for result in results),
        missing=missing or (),
        style=style,
        style_hash=base64.b64encode(hashlib.sha256(style.encode("utf-8")).digest()).decode("ascii"),
        chart_width=WIDTH,
        unit_word=lambda task: f"units.{Notation.of(task, 'plain').unit_word}",
    )
    return page.encode("utf-8", "replace")


def _parts(result: Result) -> list[Result]:
    return sorted(result.parts or (result,), key=_urgency)


def _urgency(result: Result) -> int:
    """A student with one wrong part may have another that awaits a person."""
    return min(_URGENT_FIRST.index(each.status) for each in (result, *result.parts))


def _sheet(room: int, job: Job) -> Sheet:
    file, needs_excerpts = job
    compared: list[Comparison] = []
    try:
        if file.task:
            compared += comparisons(file.task, file.grade.submission)
        sought = _sought(file, compared)
        if not (needs_excerpts and file.handin):
            return Sheet(compared)
        return Sheet(
            [each for each in compared if each.kind in sought.filters],
            excerpts_of(file.handin, sought, room, with_title=bool(file.doubts)),
            settled=[each for each in compared if each.kind not in sought.filters],
        )
    except Exception as error:  # one file must not cost the class its page
        if os.environ.get("FILTERCALC_DEBUG") and not isinstance(error, InputError):
            raise
        return Sheet(compared, has_failed=True)


def _sought(file: Graded, compared: Sequence[Comparison]) -> Sought:
    faulty = [item for item in file.grade.items if not item.correct]
    kinds = {name.partition(".")[0] for name in (*file.grade.unanswered, *(i.item for i in faulty))}
    unsettled = [each for each in compared if each.kind in kinds] or compared
    # A filter that was not read cites every page that has a picture, which tells nothing.
    cited = [i for i in faulty or file.grade.items if "." in i.item or "page" not in i.where]
    return Sought(
        tuple(each.kind for each in unsettled) or ("fir", "iir"),
        tuple(each.coefficients for each in unsettled),
        "; ".join(item.where for item in cited),
    )


def _language(files: Sequence[Graded]) -> Language:
    codes = Counter(file.task.lang or DEFAULT_LANGUAGE for file in files if file.task)
    code = max(codes, key=codes.__getitem__, default=DEFAULT_LANGUAGE)
    # A task may name a language that only a folder of overrides has.
    return language(code if (TEMPLATES / code / "review.yaml").is_file() else "en")


def _place(words: Language, where: str) -> str:
    def translated(word: re.Match[str]) -> str:
        key = f"feedback.places.{'more' if word[0].startswith('and ') else word[0]}"
        return words(key) if key in words else word[0]

    return _PLACE_WORD.sub(translated, where)


def _link(folder: Path, path: Path) -> str:
    """Relative, so that it survives moving the page together with the hand-ins."""
    try:
        relative = Path(os.path.relpath(path.resolve(), folder.resolve()))
    except ValueError:  # on another drive
        return path.resolve().as_uri()
    return "./" + quote(os.fsencode(relative.as_posix()))

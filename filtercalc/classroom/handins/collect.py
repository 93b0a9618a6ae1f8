"""Finding the hand-ins among files, folders and ZIP archives. Nothing is unpacked to disk."""

import io
import json
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath

from filtercalc.classroom.handins.archives import entries_of, explained, member_data, member_name
from filtercalc.classroom.handins.file_names import read_file_names
from filtercalc.classroom.handins.moodle import Account
from filtercalc.documents import limits
from filtercalc.documents.content import Content
from filtercalc.errors import InputError, refusal
from filtercalc.output import MANIFEST

# The last two are refused when they are read, with the fix.
_REPORTS = (".docx", ".docm", ".odt", ".pdf", ".doc", ".rtf")
_ANSWER_FILES = (".yaml", ".yml", ".txt")
_TABLES = (".csv", ".tsv", ".xlsx", ".xls", ".xlsm", ".ods")
_UNREAD_FORMATS = {
    **dict.fromkeys(
        (".rar", ".7z", ".tar", ".gz", ".tgz"), "only ZIP archives are read; unpack it"
    ),
    ".pages": "is an Apple Pages file; ask for it as DOCX or PDF",
}
_SYSTEM_FILES = ("__macosx", "thumbs.db", "desktop.ini")
_LOCK_FILE = re.compile(r"(?:^|_assignsubmission_file_)(?:~\$|\.~lock\.)")  # Word's, LibreOffice's
_DEEPEST_ARCHIVE = 2  # Moodle's export, and a student's own archive in it
_LARGEST_MANIFEST = limits.MEGABYTE


@dataclass(frozen=True)
class HandIn:
    """Where a report is, so that a worker process can read it."""

    source: str  # as the user is told of it
    name: str
    folders: tuple[str, ...]  # outermost first; an archive counts as a folder
    path: Path  # the file on disk, which may be an archive
    members: tuple[str, ...] = ()  # the way to it inside archives
    error: InputError | None = None

    def data(self) -> bytes:
        if self.error:
            raise self.error
        with explained():
            if not self.members:
                limits.check_size(self.path.stat().st_size)
                return self.path.read_bytes()
            data = member_data(self.path, self.members[0])
            for member in self.members[1:]:
                data = member_data(io.BytesIO(data), member)
            return data

    def read(self) -> Content:
        from filtercalc.documents.read import read_content

        return read_content(self.name, self.data())


@dataclass(frozen=True)
class Ignored:
    source: str
    folders: tuple[str, ...]
    reason: str


@dataclass
class Collection:
    handins: list[HandIn] = field(default_factory=list)
    answers: list[Path] = field(default_factory=list)  # answer files and spreadsheets
    ignored: list[Ignored] = field(default_factory=list)
    _seen_folders: set[Path] = field(default_factory=set)  # a link may lead back up the tree

    def add_file(self, path: Path) -> None:
        if _suffix(path.name) in (*_REPORTS, *_UNREAD_FORMATS, ".zip"):
            self._add(HandIn(str(path), _composed(path.name), (path.resolve().parent.name,), path))
        else:
            self.answers.append(path)

    def add_folder(self, folder: Path) -> None:
        if folder.resolve() in self._seen_folders:
            return
        before = self._count()
        self._add_all(list(self._files_under(folder, (_composed(folder.resolve().name),))))
        if self._count() == before:
            error = refusal("", "holds no hand-in; expected DOCX, ODT, PDF, ZIP or YAML files")
            self.handins.append(HandIn(str(folder), folder.name, (), folder, error=error))

    def _count(self) -> int:
        return len(self.handins) + len(self.answers)

    def _files_under(self, folder: Path, folders: tuple[str, ...]) -> Iterator[HandIn]:
        if folder.resolve() in self._seen_folders:
            return
        self._seen_folders.add(folder.resolve())
        try:
            with explained():
                paths = sorted(folder.iterdir())
        except InputError as error:
            self.handins.append(HandIn(str(folder), folder.name, folders, folder, error=error))
            return
        for path in paths:
            if _is_litter(path.name):
                continue
            if path.is_dir():
                yield from self._files_under(path, (*folders, _composed(path.name)))
            else:
                yield HandIn(str(path), _composed(path.name), folders, path)

    def _add_all(self, files: Sequence[HandIn]) -> None:
        by_products = {path for file in files if file.name == MANIFEST for path in _written(file)}
        senders = {_sender(file) for file in files if not _LOCK_FILE.search(file.name)}
        for file in files:
            if _LOCK_FILE.search(file.name):
                if _sender(file) not in (None, *senders):
                    self._ignore(file, "is an editor's lock file, not the report; ask for that")
            elif file.name != MANIFEST and (*file.folders, file.name) not in by_products:
                self._add(file)

    def _ignore(self, file: HandIn, reason: str) -> None:
        self.ignored.append(Ignored(file.source, file.folders, reason))

    def _add(self, file: HandIn) -> None:
        suffix = _suffix(file.name)
        if suffix in _REPORTS:
            self.handins.append(file)
        elif suffix == ".zip":
            self._add_archive(file)
        elif suffix in _UNREAD_FORMATS:
            self.handins.append(replace(file, error=refusal("", _UNREAD_FORMATS[suffix])))
        elif suffix in _ANSWER_FILES and not file.members and not _is_attachment(file):
            self.answers.append(file.path)
        else:
            self._ignore(file, _why_ignored(file))

    def _add_archive(self, archive: HandIn) -> None:
        before, ignored_before = self._count(), len(self.ignored)
        try:
            self._add_all(_members(archive))
            if self._count() > before:
                return
            if archive.members or _sender(archive):
                if len(self.ignored) == ignored_before:
                    self._ignore(archive, "is an empty archive; ask for the report")
            else:
                raise refusal("", "holds no DOCX, ODT or PDF file; unpack it to grade answer files")
        except InputError as error:
            self.handins.append(replace(archive, error=error))


def collect(paths: Sequence[Path]) -> Collection:
    """Sort all files under the paths. One that is named outright is never ignored."""
    found = Collection()
    for path in paths:
        if path.is_dir():
            found.add_folder(path)
        else:
            found.add_file(path)
    return found


def _sender(file: HandIn) -> Account | None:
    return read_file_names(file.name, file.folders).account


def _is_attachment(file: HandIn) -> bool:
    """Whether it is a text file in a student's own folder: a listing or a note, no answer."""
    return _suffix(file.name) == ".txt" and len(file.folders) > 1


def _why_ignored(file: HandIn) -> str:
    if _suffix(file.name) not in (*_TABLES, *_ANSWER_FILES):
        return "not a DOCX, ODT or PDF report"
    if file.members:
        return "answer files are not read inside a ZIP; unpack it"
    return "if it holds answers, name it on the command line"


def _written(manifest: HandIn) -> list[tuple[str, ...]]:
    """What filtercalc wrote beside a manifest, other than the report itself."""
    try:
        data = manifest.data()
        names = list(json.loads(data[:_LARGEST_MANIFEST])["files"])
        paths = [PurePosixPath(name) for name in names]
    except (ValueError, KeyError, TypeError, RecursionError):
        return []
    return [
        (*manifest.folders, *path.parts)
        for path in paths
        if path.suffix not in _REPORTS or path.stem == "answer-key" or "figures" in path.parts
    ]


def _members(archive: HandIn) -> list[HandIn]:
    if len(archive.members) >= _DEEPEST_ARCHIVE:
        raise refusal("", "lies inside two other archives; unpack it")
    file = io.BytesIO(archive.data()) if archive.members else archive.path
    members = []
    for entry in entries_of(file):
        name = _composed(member_name(entry))
        parts = [part for part in re.split(r"[/\\]", name) if part not in ("", ".", "..")]
        if not parts or name.endswith(("/", "\\")) or any(map(_is_litter, parts)):
            continue
        members.append(
            HandIn(
                "/".join([archive.source, *parts]),
                parts[-1],
                (*archive.folders, PurePosixPath(archive.name).stem, *parts[:-1]),
                archive.path,
                (*archive.members, entry.filename),
            )
        )
    return sorted(members, key=lambda member: member.source)


def _is_litter(name: str) -> bool:
    """Hidden files and what file managers leave behind. A lock file may be all that was sent."""
    is_hidden = name.startswith(".") and name != MANIFEST and not _LOCK_FILE.search(name)
    return is_hidden or name.lower() in _SYSTEM_FILES


def _suffix(name: str) -> str:
    return PurePosixPath(name).suffix.lower()


def _composed(name: str) -> str:
    """The name with "й" and "ї" as one character each, where macOS writes two."""
    return unicodedata.normalize("NFC", name)

"""Writing files so that nobody's work is lost.

A set of files is staged beside its destination and then swapped in; any failure puts the old set
back. A manifest of checksums tells what we wrote from what a person wrote or edited.
"""

import hashlib
import json
import os
import secrets
import shutil
import stat
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from filtercalc.errors import FiltercalcError
from filtercalc.output import faults
from filtercalc.output.faults import exists, full_length, full_path, patiently

MANIFEST = ".filtercalc.json"
_STAGING_LENGTH = len("/.filtercalc-01234567/old/9999-")  # the most that staging adds to a path
_USUAL_LONGEST_NAME = 100  # assumed of a file whose name is not told beforehand


def write_files(
    folder: Path, files: Mapping[str, bytes], force: bool, prune: Iterable[str] = ()
) -> list[Path]:
    """Write all the files or none. Our outdated, unedited files in `prune` are removed."""
    with staging(folder, force, prune, names=files) as stage:
        for name, content in files.items():
            (stage / name).parent.mkdir(parents=True, exist_ok=True)
            (stage / name).write_bytes(content)
    return [folder / name for name in files]


def write_file(path: Path, content: bytes, force: bool) -> None:
    write_files(path.parent, {path.name: content}, force)


@contextmanager
def staging(
    folder: Path, force: bool, prune: Iterable[str] = (), names: Iterable[str] = ()
) -> Iterator[Path]:
    """An empty folder; what is written into it lands in `folder` all together or not at all.

    `names` are the files to come, where they are known.
    """
    created = [path for path in (folder, *folder.parents) if not exists(path)]
    # Not mkdtemp: on Windows its private permissions would follow the files out.
    work = _staging_parent(folder, names) / f".filtercalc-{secrets.token_hex(4)}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        (work / "new").mkdir(parents=True)
        yield work / "new"
        _commit(folder, work, force, prune)
    except OSError as error:
        raise _failure(_final_name(error, work, folder), error) from None
    finally:
        has_files_not_put_back = exists(work / "old") and any((work / "old").iterdir())
        if not has_files_not_put_back:
            shutil.rmtree(work, ignore_errors=True)
        for path in created:
            with suppress(OSError):
                path.rmdir()


def check_replaceable(path: Path, force: bool) -> None:
    """Fail before long work whose result could not be kept."""
    try:
        _check(path.parent, {path.name: ""}, _manifest(path.parent), force)
        if faults.IS_WINDOWS and path.is_file():
            patiently(path.open, "r+b").close()  # refused while Excel holds the file
    except OSError as error:
        raise _failure(path, error) from None


def _staging_parent(folder: Path, names: Iterable[str]) -> Path:
    """`folder`, or one above it where staging would else make a path too long for Windows."""
    longest_name = max(map(len, names), default=_USUAL_LONGEST_NAME)
    longest_name = max(longest_name, len(MANIFEST))
    room = max(faults.LONGEST_FOLDER - longest_name - 1, full_length(folder)) - _STAGING_LENGTH
    if full_length(folder) <= room:
        return folder
    for parent in full_path(folder).parents:
        if full_length(parent) <= room:
            return parent if _can_move_between(parent, folder) else folder
    return folder


def _can_move_between(parent: Path, folder: Path) -> bool:
    """Whether a rename can move files between the two: one disk, and `parent` writable."""
    upper, lower = (
        next(filter(exists, (path, *path.parents)), path) for path in (parent, folder.absolute())
    )
    return os.access(upper, os.W_OK) and upper.stat().st_dev == lower.stat().st_dev


def _failure(path: Path, error: OSError) -> FiltercalcError:
    fix = "close the file if it is open, free some disk space, or choose another output with -o"
    message = faults.explanation(path, error) or f"{error.strerror or error}; {fix}"
    return FiltercalcError(f"{path}: {message}")


def _final_name(error: OSError, work: Path, folder: Path) -> Path:
    names = [
        Path(name) for name in (error.filename, error.filename2) if isinstance(name, str | Path)
    ]
    finals = [name for name in names if not name.is_relative_to(work)]
    stage = work / "new"
    finals += [folder / name.relative_to(stage) for name in names if name.is_relative_to(stage)]
    return finals[0] if finals else folder


def _checksum(path: Path) -> str:
    with patiently(lambda: path.open("rb")) as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _manifest(folder: Path) -> dict[str, str]:
    try:
        return dict(json.loads((folder / MANIFEST).read_text(encoding="utf-8"))["files"])
    except (OSError, ValueError, KeyError, TypeError):
        return {}


def _check(folder: Path, new: Mapping[str, str], known: Mapping[str, str], force: bool) -> None:
    obstacles = []
    for name, checksum in new.items():
        path = folder / name
        if path.is_dir():
            obstacles.append(f"{path}: a folder is in the way; move it")
        elif not path.exists():
            continue
        elif not path.stat().st_mode & stat.S_IWUSR:
            obstacles.append(
                f"{path}: is read-only; make it writable or choose another output with -o"
            )
        elif not force and _checksum(path) not in (checksum, known.get(name)):
            cause = "was edited after it was written" if name in known else "was not written by us"
            obstacles.append(f"{path}: {cause}; move it, use -o, or replace it with --force")
    if obstacles:
        raise FiltercalcError("\n".join([*obstacles[:5], "Nothing was changed."]))


def _files_under(root: Path, subfolder: str = "") -> list[str]:
    paths = sorted(path for path in (root / subfolder).rglob("*") if path.is_file())
    return [path.relative_to(root).as_posix() for path in paths]


def _commit(folder: Path, work: Path, force: bool, prune: Iterable[str]) -> None:
    known = _manifest(folder)
    new = {name: _checksum(work / "new" / name) for name in _files_under(work / "new")}
    _check(folder, new, known, force)
    outdated = [
        name
        for subfolder in prune
        for name in _files_under(folder, subfolder)
        if name not in new and name in known and known[name] == _checksum(folder / name)
    ]
    kept = {name: checksum for name, checksum in known.items() if name not in outdated}
    manifest = json.dumps({"schema": 1, "files": kept | new}, indent=1, sort_keys=True)
    (work / "new" / MANIFEST).write_text(manifest, encoding="utf-8", newline="\n")
    (work / "old").mkdir()
    moves = []
    for index, name in enumerate([*outdated, *new, MANIFEST]):
        if (folder / name).exists():
            moves.append((folder / name, work / "old" / f"{index}-{Path(name).name}"))
        if name not in outdated:
            moves.append((work / "new" / name, folder / name))
    _move_all_or_none(moves)
    shutil.rmtree(work, ignore_errors=True)


def _move_all_or_none(moves: list[tuple[Path, Path]]) -> None:
    started = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            started.append((source, target))
            patiently(source.replace, target)
    except BaseException:
        for source, target in reversed(started):
            if exists(target) and not exists(source):
                patiently(target.replace, source)
        raise

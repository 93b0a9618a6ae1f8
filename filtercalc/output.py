"""Writing files so that nobody's work is lost.

A set of files is staged beside its destination and then swapped in; any failure puts the old set
back. A manifest of checksums tells what we wrote from what a person wrote or edited.
"""

import hashlib
import json
import secrets
import shutil
import stat
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from filtercalc.errors import FiltercalcError

MANIFEST = ".filtercalc.json"


def write_files(
    folder: Path, files: Mapping[str, bytes], force: bool, prune: Iterable[str] = ()
) -> list[Path]:
    """`prune` names subfolders in which our own untouched files are removed once outdated."""
    with staging(folder, force, prune) as stage:
        for name, content in files.items():
            (stage / name).parent.mkdir(parents=True, exist_ok=True)
            (stage / name).write_bytes(content)
    return [folder / name for name in files]


def write_file(path: Path, content: bytes, force: bool) -> None:
    write_files(path.parent, {path.name: content}, force)


@contextmanager
def staging(folder: Path, force: bool, prune: Iterable[str] = ()) -> Iterator[Path]:
    """An empty folder; what is written into it lands in `folder` all together or not at all."""
    created = [path for path in (folder, *folder.parents) if not path.exists()]
    # Not mkdtemp: on Windows its private permissions would follow the files out.
    work = folder / f".filtercalc-{secrets.token_hex(4)}"
    try:
        (work / "new").mkdir(parents=True)
        yield work / "new"
        _commit(folder, work, force, prune)
    except OSError as error:
        fix = "close the file if it is open, free some disk space, or choose another output with -o"
        place = _final_name(error, work, folder)
        raise FiltercalcError(f"{place}: {error.strerror or error}; {fix}") from None
    finally:
        if not any((work / "old").glob("*")):  # else it holds files that could not be put back
            shutil.rmtree(work, ignore_errors=True)
        for path in created:
            with suppress(OSError):
                path.rmdir()


def check_replaceable(path: Path, force: bool) -> None:
    """Fail before long work whose result could not be kept."""
    _check(path.parent, {path.name: ""}, _manifest(path.parent), force)


def _final_name(error: OSError, work: Path, folder: Path) -> Path:
    names = [
        Path(name) for name in (error.filename, error.filename2) if isinstance(name, str | Path)
    ]
    return next((name for name in names if not name.is_relative_to(work)), folder)


def _checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _manifest(folder: Path) -> dict[str, str]:
    try:
        return dict(json.loads((folder / MANIFEST).read_text(encoding="utf-8"))["files"])
    except (OSError, ValueError, KeyError, TypeError):
        return {}


def _check(folder: Path, new: Mapping[str, str], known: Mapping[str, str], force: bool) -> None:
    faults = []
    for name, checksum in new.items():
        path = folder / name
        if path.is_dir():
            faults.append(f"{path}: a folder is in the way; move it")
        elif not path.exists():
            continue
        elif not path.stat().st_mode & stat.S_IWUSR:
            faults.append(
                f"{path}: is read-only; make it writable or choose another output with -o"
            )
        elif not force and _checksum(path) not in (checksum, known.get(name)):
            cause = "was edited after it was written" if name in known else "was not written by us"
            faults.append(f"{path}: {cause}; move it, use -o, or replace it with --force")
    if faults:
        raise FiltercalcError("\n".join([*faults[:5], "Nothing was changed."]))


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
    (work / "new" / MANIFEST).write_text(manifest, encoding="utf-8")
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
            source.replace(target)
    except BaseException:
        for source, target in reversed(started):
            if target.exists() and not source.exists():
                target.replace(source)
        raise

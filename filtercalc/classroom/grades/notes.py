"""Delivering the students' notes: into a folder, or as a ZIP that Moodle imports."""

import io
import zipfile
from collections.abc import Sequence
from pathlib import Path

from filtercalc.classroom.grades.feedback import feedback_files
from filtercalc.classroom.handins.students import Result
from filtercalc.errors import notice, refusal
from filtercalc.output import check_replaceable, write_file, write_files

# Always the same, since Moodle replaces an earlier feedback file only by one of its name.
_NAME_IN_MOODLE = "feedback.txt"
_BY_HAND = "send-by-hand"


def check_notes_path(path: Path, force: bool) -> None:
    """Refuse a place where the notes could not be written, before the long work of grading."""
    if _is_archive(path):
        check_replaceable(path, force)
    elif path.is_file():
        raise refusal("--feedback", f"{path} is a file; name a folder, or a .zip for Moodle")


def write_notes(path: Path, results: Sequence[Result], force: bool) -> int:
    """Write a note for each result, and return how many there are."""
    notes = feedback_files(results)
    if _is_archive(path):
        _write_archive(path, results, notes, force)
        return len(notes)
    written = write_files(path, notes, force)
    # They are not deleted, since they may be another group's.
    for other in sorted(set(path.glob("*.txt")) - set(written)):
        if not any(other.samefile(note) for note in written):
            notice(f"{other}: is not from this run, so it may be outdated; delete it if it is")
    return len(notes)


def _is_archive(path: Path) -> bool:
    return path.suffix.lower() == ".zip" and not path.is_dir()


def _write_archive(
    path: Path, results: Sequence[Result], notes: dict[str, bytes], force: bool
) -> None:
    members: dict[str, bytes] = {}
    by_hand: list[str] = []
    for result, (name, note) in zip(results, notes.items(), strict=True):
        accounts = (file.identity.account for file in result.files)
        # Some versions take a team's number for a participant's, and give the note to a stranger.
        folders = {account.folder for account in accounts if account and not account.is_team}
        places = [f"{folder}/{_NAME_IN_MOODLE}" for folder in sorted(folders)]
        if not places or any(place in members for place in places):
            # Without "_" Moodle cannot find a participant's number in the name.
            places = [f"{_BY_HAND}/{len(by_hand) + 1}-{name.replace('_', '-')}"]
            by_hand += places
        members |= dict.fromkeys(places, note)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for member, note in members.items():
            archive.writestr(zipfile.ZipInfo(member), note, zipfile.ZIP_DEFLATED)
    write_file(path, packed.getvalue(), force)
    for member in by_hand:
        notice(f"{path}/{member}: has no participant's id, so Moodle skips it; send it yourself")

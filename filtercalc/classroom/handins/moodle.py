"""The names that Moodle gives to the folders and the archive of an assignment's submissions."""

import re
from dataclasses import dataclass

from filtercalc.classroom.handins.names import words_of

# In the flat layout the same text starts each file's name. The default team has no number.
FOLDER = re.compile(r"(?P<label>.+?)(?:_(?P<id>\d+))?_assignsubmission_(?:file|onlinetext)_?")
# Course, assignment, perhaps a group, and the module's id; a browser adds " (1)" to a second copy.
ARCHIVE = re.compile(r"(?P<title>.+-.+)-(?P<module>\d+)(?: ?\(\d+\))?")
_PARTICIPANT = re.compile(r"participant|учасник|участник", re.I)
_TEAM = re.compile(r"\b(?:team|group|pair|команда|бригада|(?:під|под)?групп?а)(?![^\W\d])", re.I)
_CODE = re.compile(r"\S*\d\S*")  # a group's code or a login, which some sites add to the name


@dataclass(frozen=True)
class Account:
    """Who sent a file: a participant, by name or anonymous, or a team."""

    label: str
    number: str  # of the participant in this one assignment, or of the team
    module: str | None = None  # the assignment's id, where the archive's name gives it

    @property
    def student(self) -> str | None:
        """The label if it is a person's name, which in Moodle has at least two words."""
        # Before version 4.1 a team's folder was "Team-Member".
        label = self.label.partition("-")[2] if _TEAM.search(self.label) else self.label
        name = " ".join(_CODE.sub(" ", label).split())
        return name if len(words_of(name)) > 1 and not _TEAM.search(name) else None

    @property
    def unclear_label(self) -> str | None:
        """One word, which may be a surname, a team, or "participant" in some other language."""
        is_clear = self.student or _TEAM.search(self.label) or _PARTICIPANT.search(self.label)
        return None if is_clear else self.label

    @property
    def is_team(self) -> bool:
        """Also true of a label that is not understood, so its number is not taken for a person."""
        return not (self.number and (self.student or _PARTICIPANT.search(self.label)))

    @property
    def folder(self) -> str:
        """The folder from which Moodle imports feedback; versions before 4.1 need the last "_"."""
        label = " ".join(re.findall(r"[^\W_]+", self.label))
        return f"{label}_{self.number}_assignsubmission_file_"

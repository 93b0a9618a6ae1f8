"""Whose hand-in this is, and of which variant. Sources that disagree are never chosen between."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from filtercalc.classroom.handins.file_names import FileNames, looks_like_a_name
from filtercalc.classroom.handins.names import fullest, is_same_person
from filtercalc.classroom.handins.title_page import TitlePage
from filtercalc.classroom.roster import Student

_LEAST_CYRILLIC_SHARE = 0.1  # of the letters; formulas and listings are Latin in any report


@dataclass(frozen=True)
class Identity:
    student: str | None = None
    group: str | None = None
    variant: int | None = None
    account: str | None = None  # Moodle's number of the participant
    enrolled: Student | None = None  # the roster's row
    name_doubt: str | None = None
    variant_doubt: str | None = None
    is_disputed: bool = False  # sources disagree, rather than say nothing

    @property
    def sender(self) -> Student | str | None:
        """What tells this student from every other, namesakes too."""
        return self.enrolled or self.account


@dataclass(frozen=True)
class _Claim:
    source: str
    name: str


def identify(
    title: TitlePage,
    files: FileNames,
    roster: Sequence[Student] | None = None,
    title_source: str = "the title page",
) -> Identity:
    claims = _name_claims(title, title_source, files, roster or ())
    student, doubt = fullest(claim.name for claim in claims), _disagreement(claims)
    names_differ = doubt is not None
    if names_differ:
        student = claims[0].name
    enrolled = None
    if roster is not None:
        # Moodle knows who sent the file, whatever the file says.
        trusted = claims[:1] if names_differ and files.student else claims
        matches = _matches(trusted, title.group, roster)
        if len(matches) == 1:
            enrolled = matches[0]
        else:
            doubt = doubt or _roster_doubt(student, matches)
    variants = [(title_source, number) for number in title.variants]
    variants += [("the file's or folder's name", number) for number in files.variants]
    if enrolled and enrolled.variant:
        variants.append(("the roster", enrolled.variant))
    variant, variant_doubt = _variant(variants)
    return Identity(
        student=enrolled.name if enrolled else student,
        group=(enrolled.group if enrolled else None) or title.group,
        variant=variant,
        account=files.account,
        enrolled=enrolled,
        name_doubt=doubt,
        variant_doubt=variant_doubt,
        is_disputed=names_differ or (bool(variants) and variant is None),
    )


def language_of(text: str) -> str:
    """Ukrainian, unless the text is plainly in the Latin alphabet."""
    cyrillic, latin = (len(re.findall(letters, text)) for letters in ("[а-яіїєґ]", "[a-z]"))
    return "en" if cyrillic < _LEAST_CYRILLIC_SHARE * (cyrillic + latin) else "uk"


def _name_claims(
    title: TitlePage, title_source: str, files: FileNames, roster: Sequence[Student]
) -> list[_Claim]:
    claims = [_Claim("Moodle", files.student)] if files.student else []
    if title.student:
        claims.append(_Claim(title_source, title.student))
    for depth, phrase in enumerate(files.phrases):
        is_enrolled = any(is_same_person(phrase, student.name) for student in roster)
        # A folder may bear the teacher's name, so it counts only where nothing else gives one.
        is_heard = depth == 0 or not claims
        if is_enrolled or (is_heard and looks_like_a_name(phrase)):
            claims.append(_Claim("the folder's name" if depth else "the file's name", phrase))
    return claims


def _disagreement(claims: Sequence[_Claim]) -> str | None:
    if all(is_same_person(claims[0].name, claim.name) for claim in claims[1:]):
        return None
    return "the student is " + " but ".join(f"{c.name} by {c.source}" for c in claims)


def _matches(
    claims: Sequence[_Claim], group: str | None, roster: Sequence[Student]
) -> list[Student]:
    matches = [
        student
        for student in roster
        if claims and all(is_same_person(claim.name, student.name) for claim in claims)
    ]
    of_the_group = [student for student in matches if group and student.group == group]
    return of_the_group or matches


def _roster_doubt(student: str | None, matches: Sequence[Student]) -> str:
    if not student:
        return "no student is named; put the name on the title page or in the file's name"
    if not matches:
        return f"{student} is not on the roster; check the spelling in both"
    names = " or ".join(match.name for match in matches)
    return f"{student} may be {names} of the roster; put the full name in the file's name"


def _variant(claims: Sequence[tuple[str, int]]) -> tuple[int | None, str | None]:
    if not claims:
        fix = "put it in the file's name, as in 'variant-12', or give --roster or --spec"
        return None, f"no variant is named; {fix}"
    if len({number for _, number in claims}) > 1:
        return None, "the variant is " + " but ".join(f"{n} by {source}" for source, n in claims)
    return claims[0][1], None

"""Whose hand-in this is, and of which variant.

A name is strong if it can hardly be anything else, and weak if it may be a label or a topic.
Strong sources that disagree are never chosen between. A weak one counts only where it agrees.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from filtercalc.classroom.handins.file_names import FileNames
from filtercalc.classroom.handins.moodle import Account
from filtercalc.classroom.handins.names import (
    fullest,
    has_patronymic,
    is_same_person,
    looks_like_a_name,
    words_of,
)
from filtercalc.classroom.handins.title_page import TitlePage
from filtercalc.classroom.roster import Student

_LEAST_CYRILLIC_SHARE = 0.1  # of the letters; formulas and listings are Latin in any report
_FEWEST_WORDS = 5  # that show a language; a scan may still carry a stamp or a page number


@dataclass(frozen=True)
class Identity:
    student: str | None = None
    group: str | None = None
    variant: int | None = None
    account: Account | None = None
    enrolled: Student | None = None  # the roster's row
    name_doubt: str | None = None
    variant_doubt: str | None = None
    is_disputed: bool = False  # sources disagree, rather than say nothing
    is_name_sure: bool = False  # enough to take two files for one student's

    @property
    def sender(self) -> Account | Student | None:
        """What tells this student from every other, namesakes too."""
        return self.account or self.enrolled


@dataclass(frozen=True)
class _Claim:
    source: str
    name: str
    is_strong: bool


def identify(
    title: TitlePage,
    files: FileNames,
    roster: Sequence[Student] | None = None,
    title_source: str = "the title page",
) -> Identity:
    claims = _credible(_name_claims(title, title_source, files, roster or ()))
    student, doubt = fullest(claim.name for claim in claims), _disagreement(claims)
    names_differ = doubt is not None
    if names_differ:
        student = claims[0].name
    enrolled = None
    if roster is not None:
        # Moodle knows who sent the file, whatever the file says.
        trusted = claims[:1] if names_differ and files.account and files.account.student else claims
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
        is_name_sure=any(claim.is_strong for claim in claims),
    )


def language_of(text: str) -> str | None:
    """Ukrainian, unless the text is plainly in the Latin alphabet; None if it has too few words."""
    words = re.finditer(r"[^\W\d_]{4,}", text)
    if len(list(islice(words, _FEWEST_WORDS))) < _FEWEST_WORDS:
        return None
    cyrillic, latin = (len(re.findall(letters, text)) for letters in ("[а-яіїєґ]", "[a-z]"))
    return "en" if cyrillic < _LEAST_CYRILLIC_SHARE * (cyrillic + latin) else "uk"


def _name_claims(
    title: TitlePage, title_source: str, files: FileNames, roster: Sequence[Student]
) -> list[_Claim]:
    def is_enrolled(name: str) -> bool:
        return any(is_same_person(name, student.name) for student in roster)

    sender = files.account.student if files.account else None
    claims = [_Claim("Moodle", sender, is_strong=True)] if sender else []
    if name := title.student:
        is_repeated = any(
            len(words_of(phrase)) > 1 and is_same_person(name, phrase) for phrase in files.phrases
        )
        is_strong = title.is_name_sure or is_repeated or is_enrolled(name)
        claims.append(_Claim(title_source, name, is_strong))
    for depth, phrase in enumerate(files.phrases):
        source = "the folder's name" if depth else "the file's name"
        if is_enrolled(phrase) or (depth == 0 and has_patronymic(phrase)):
            claims.append(_Claim(source, phrase, is_strong=True))
        # A folder may bear the teacher's name, so it counts only where nothing else gives one.
        elif (depth == 0 or not claims) and looks_like_a_name(phrase):
            claims.append(_Claim(source, phrase, is_strong=False))
    if files.account and (label := files.account.unclear_label):
        claims.append(_Claim("Moodle", label, is_strong=False))
    return claims


def _credible(claims: Sequence[_Claim]) -> list[_Claim]:
    """The strong claims, or else the first, and then the weak ones that agree with them."""
    leading = [claim for claim in claims if claim.is_strong] or list(claims[:1])
    return leading + [
        claim
        for claim in claims
        if claim not in leading and all(is_same_person(claim.name, one.name) for one in leading)
    ]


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

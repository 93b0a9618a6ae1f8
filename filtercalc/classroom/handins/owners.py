"""Which files are one student's. Where that is unsure they stay apart."""

from collections.abc import Hashable, Sequence
from pathlib import PurePath

from filtercalc.classroom.handins.identity import Identity
from filtercalc.classroom.handins.names import fullest, is_same_person
from filtercalc.classroom.handins.pipeline import Graded


def owner(file: Graded, reports: Sequence[Graded]) -> Hashable:
    """What is equal for all the reports of one student, and for no other's."""
    if not _is_known(file.identity):
        # Such as the scan of a report that lies beside it.
        copies = (r for r in reports if _is_known(r.identity) and _is_copy(file, r))
        file = next(copies, file)
    identity = file.identity
    if identity.enrolled and not shares_roster_row(file, reports):
        return identity.enrolled
    if identity.account:
        return identity.account.label, identity.account.number
    if not identity.is_name_sure:
        return _stem(file)
    namesakes = [r.identity for r in reports if _may_be_one_student(identity, r.identity)]
    names = {each.student for each in namesakes if each.student}
    groups = {each.group for each in namesakes if each.group}
    if len(groups) > 1 or not all(is_same_person(a, b) for a in names for b in names):
        return identity.student, identity.group
    return fullest(sorted(names)), next(iter(groups), None)


def shares_roster_row(file: Graded, reports: Sequence[Graded]) -> bool:
    """Whether two participants of one Moodle assignment fit this file's row of the roster."""
    row = file.identity.enrolled
    accounts = (r.identity.account for r in reports if row and r.identity.enrolled == row)
    # One person has another number in each assignment.
    numbers = {(account.module, account.number) for account in accounts if account}
    return len(numbers) > len({module for module, _ in numbers})


def _is_known(identity: Identity) -> bool:
    return bool(identity.sender or identity.is_name_sure)


def _stem(file: Graded) -> PurePath:
    path = PurePath(file.source)
    return path.parent / path.stem


def _is_copy(file: Graded, report: Graded) -> bool:
    is_named_alike = not file.identity.student or _agree(file.identity, report.identity)
    return is_named_alike and _stem(file) == _stem(report)


def _may_be_one_student(identity: Identity, other: Identity) -> bool:
    return other.is_name_sure and _agree(identity, other)


def _agree(first: Identity, second: Identity) -> bool:
    one, other = first.student, second.student
    return bool(one and other and (one == other or is_same_person(one, other)))

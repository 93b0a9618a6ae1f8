"""The entry point: check one report, and count what was checked."""

import re
from typing import NamedTuple

from calculator import checks, families, relations
from calculator.audit import Audit
from calculator.facts import Facts
from calculator.pages import Unreadable, chapters_of

# Formulas that only introduce something: the subject, and a name that the formula holds.
DEFINITIONS = {
    ("x", "f_1"): "the test signal",
    ("x", "omega_1"): "the test signal",
    ("E", "W"): "the error that the Remez exchange minimises",
}
# General formulas with a check of their own, known in the same way.
RELATIONS = {
    ("s_0", "s"): relations.check_substitution,
    ("s", "z"): relations.check_substitution,
    ("s", "r"): relations.check_band_roots,
    ("z_", "s_"): relations.check_mapped_roots,
    ("N", "Deltaf*"): relations.check_size_estimate,
    ("N", "Deltaomega"): relations.check_size_estimate,
    ("Omega", "omega"): relations.check_analog_edges,
    (r"Theta_\w+", "s"): relations.check_bessel,
}
for rules in families.offered("DEFINITIONS"):
    DEFINITIONS |= rules
for rules in families.offered("RELATIONS"):
    RELATIONS |= rules
CLAIMS, FAMILY_CHECKS = families.offered("claims"), families.offered("check")
STEPS = {"u", "delta"}  # an impulse response in closed form is made of these


class Counts(NamedTuple):
    displayed: int  # statements in display formulas that a comparison bore out
    inline: int  # and those in running text
    definitions: int
    comparisons: int


class WrongReport(AssertionError):
    pass


def check_report(text):
    """Raises WrongReport with every formula that is wrong, unreadable or left unchecked."""
    audit, task, statements = Audit(), None, []
    for chapter in chapters_of(text):
        try:
            facts = Facts(chapter, task, audit.problems)
            task = facts if chapter.is_task else task
            statements += facts.statements
            _check_chapter(facts, audit)
            for paragraph in chapter.answer if facts.has_taps else []:
                checks.check_listed_taps(facts, paragraph, audit)
        except Unreadable as error:
            audit.problems.append(f"cannot follow {chapter.heading}: {error}")
    displayed = [each for each in statements if each.is_displayed]
    definitions = [each for each in displayed if _lookup(DEFINITIONS, each)]
    for statement in displayed:
        if statement not in audit.confirmed and statement not in definitions:
            audit.problems.append(f"nothing checks {statement.text}")
    if audit.problems:
        raise WrongReport("\n".join(dict.fromkeys(audit.problems)))
    return Counts(
        displayed=len(displayed) - len(definitions),
        inline=sum(not each.is_displayed for each in statements if each in audit.confirmed),
        definitions=len(definitions),
        comparisons=audit.comparisons,
    )


def _lookup(rules, statement):
    for (subject, name), rule in rules.items():
        if re.fullmatch(subject, statement.subject.text) and name in statement.names:
            return rule
    return None


def _check_chapter(facts, audit):
    if facts.has_taps:
        facts.complete_taps()
    relations.read_coefficients(facts)
    relations.check_roots(facts, audit)
    relations.check_own_prototype(facts, audit)
    for statement in facts.statements:
        if any(claims(facts, statement, audit) for claims in CLAIMS):
            continue
        if statement.is_recurrence or _lookup(DEFINITIONS, statement):
            continue
        if statement.chain.sides[-1].kind == "vector":
            checks.check_vector(facts, statement, audit)
            continue
        if statement.subject.text == "h" and statement.variable and statement.names & STEPS:
            relations.check_impulse_response(facts, statement, audit)
        relation = statement.is_displayed and _lookup(RELATIONS, statement)
        if relation:
            relation(facts, statement, audit)
        if not relation or len(statement.chain.sides) > 2:
            checks.check_chain(facts, statement, audit)
    for position, table in facts.tables.items():
        checks.check_columns(facts, position, table, audit)
    if facts.analog and not facts.symbols.functions("H", "z"):
        relations.check_angular_edges(facts, audit)
    relations.check_sections(facts, audit)
    relations.check_equations(facts, audit)
    for check in FAMILY_CHECKS:
        check(facts, audit)

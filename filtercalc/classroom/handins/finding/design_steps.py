"""The steps that lead to the IIR filter: prewarped edges, ε, the order estimate and poles."""

import re
from collections.abc import Iterator
from decimal import Decimal

from filtercalc.classroom.checking.answers.reported import Step, StepKind
from filtercalc.classroom.handins.finding import numerals
from filtercalc.classroom.handins.finding.document import Document

_INDEX = r"(?:_?\{[^{}]{1,6}\}|_?[a-zа-я\d]{1,4}){1,2}"
_HEADS: dict[StepKind, re.Pattern[str]] = {
    "edges": re.compile(r"(?<![\w{])[ωΩwW]_?\{?a?[psпзcс](?:[\w{},]{0,8}) ?="),
    "epsilon": re.compile(rf"(?<![\w{{])(?:ε|eps(?:ilon)?)(?:{_INDEX})? ?="),
    "order-estimate": re.compile(r"(?<![\w{])[Nn](?:_\{\w{1,6}\})? ?(?:≥|>=|=|>)"),
}
# The result of a chain of equalities is the first number that stands alone.
_RESULT = re.compile(
    rf"[=≥>]\s?(?P<value>{numerals.UNSIGNED})"
    r"(?=[,;.]?(?:\n(?![=*+/-])|\t|$)|[,;.] "
    r"| ?(?:(?:\\frac\{)?(?:рад|rad)|[сs]\^|1/[сs])| [^\W\d]{1,20}[ ,]| ?[→⇒])"
)
_TANGENT = re.compile(r"tg|tan")
_CHAIN_END = re.compile(r"(?<!=)\n(?!=)|[,;] ")
_CHAIN_REACH = 400
_COMPLEX = re.compile(
    rf"(?<![\d.,])(?P<real>{numerals.SIGNED}) ?(?P<sign>[-+±]) ?"
    rf"(?:[ji] ?\*? ?(?P<after>{numerals.UNSIGNED})|(?P<before>{numerals.UNSIGNED}) ?\*?[ji]\b)"
)
_REAL_POLE = re.compile(rf"^(?:p|sα|s_\{{p)[_{{\d}}]{{0,5}} ?= ?(- ?{numerals.UNSIGNED})[,;.]?$")
_POLES = re.compile(
    r"полюс|\bpoles?\b|(?<![\w{])(?:p|sα|[sz]_?\{?p)[_{\d,k}]{0,7} ?=", re.IGNORECASE
)
_ZEROS = re.compile(r"\bнул[ьіи]|\bzeros?\b|(?<![\w{])[qz][_{\d,k}]{0,7} ?=", re.IGNORECASE)
_ARITHMETIC = re.compile(r"\\frac|\\sqrt|[*^]\(|\)\^")


def find_working(document: Document) -> tuple[Step, ...]:
    edges = list(_values("edges", document))
    # Beside edges that show their tangent, the others are digital, normalised or shifted.
    warped = [(step, chain) for step, chain in edges if _TANGENT.search(chain)]
    edges = warped or [(step, chain) for step, chain in edges if _is_bare_edge(chain)]
    values = [*edges, *_values("epsilon", document), *_values("order-estimate", document)]
    return (*(step for step, _ in values), *_poles(document))


def _is_bare_edge(chain: str) -> bool:
    """A Latin w is a program's variable, and a formula without a tangent is another step."""
    return chain[0] in "ωΩ" and chain.count("=") == 1


def _values(kind: StepKind, document: Document) -> Iterator[tuple[Step, str]]:
    """Each with its chain of equalities. A name counts once: later it is a measured value."""
    seen: set[str] = set()
    for head in _HEADS[kind].finditer(document.text):
        name = re.sub(r"[\s_{}=≥>]", "", head[0])
        if name in seen or document.topic(head.start()) != "iir":
            continue
        chain = document.text[head.start() : head.end() + _CHAIN_REACH]
        end = _CHAIN_END.search(chain)
        result = _RESULT.search(chain)
        if not result or (end and result.start() > end.start()):
            continue
        value = numerals.number(result["value"])
        is_bare_after_named = name == "ε" and seen
        is_result = not numerals.is_whole(value) or (kind == "edges" and value > 1)
        chain = chain[: result.end()]
        if is_result and not is_bare_after_named:
            if kind != "edges" or _TANGENT.search(chain) or _is_bare_edge(chain):
                seen.add(name)
            yield Step(kind, (value,), where=document.where(head.start())), chain


def _poles(document: Document) -> Iterator[Step]:
    """Complex numbers on a line that names poles, or in the rows under such a line."""
    is_under_poles = False
    for line in document.lines_on("iir"):
        names_poles, names_zeros = _POLES.search(line.text), _ZEROS.search(line.text)
        results = line.text.rpartition("=")[2] if _ARITHMETIC.search(line.text) else line.text
        roots = tuple(map(_root, _COMPLEX.finditer(results)))
        if not roots and (real := _REAL_POLE.search(line.text)):
            roots = ((numerals.number(real[1]), numerals.ZERO),)
        is_row = not names_zeros and "=" not in line.text and bool(roots)
        is_of_poles = bool(names_poles and not names_zeros) or (is_under_poles and is_row)
        if roots and is_of_poles and not _ARITHMETIC.search(results):
            yield Step("poles", roots=roots, where=document.where(line.start))
        is_under_poles = is_of_poles


def _root(match: re.Match[str]) -> tuple[Decimal, Decimal]:
    imaginary = numerals.number(match["after"] or match["before"])
    return numerals.number(match["real"]), -imaginary if match["sign"] == "-" else imaginary

"""LibreOffice's formulas, which are stored as MathML, in linear form (MathML 3, chapter 3)."""

import re

from filtercalc.documents.linear import (
    SUBSCRIPT,
    SUPERSCRIPT,
    UNKNOWN,
    fraction,
    root,
    script,
)
from filtercalc.documents.package import Element, attribute, name_of

_GROUPS = ("math", "semantics", "mrow", "mstyle", "mpadded", "menclose", "mtd")
_INVISIBLE = ("annotation", "annotation-xml", "mphantom", "none", "maligngroup", "malignmark")


def formula_text(node: Element) -> str:
    name = name_of(node)
    if name in _INVISIBLE or "strike" in attribute(node, "notation"):
        return ""
    if name in ("mi", "mn", "mo", "mtext", "ms"):
        return (node.text or "") + "".join(formula_text(n) + (n.tail or "") for n in node)
    parts = [formula_text(inner) for inner in node]
    match name, parts:
        case "mfrac", [above, below]:
            has_bar = not re.fullmatch(r"[0.]+\D*", attribute(node, "linethickness"))
            return fraction(above, below) if has_bar else f"{above}\n{below}"
        case "msub" | "munder", [base, index]:
            return base + script(SUBSCRIPT, index)
        case "mover", [base, _] if attribute(node, "accent") == "true":
            return base
        case "msup" | "mover", [base, exponent]:
            return base + script(SUPERSCRIPT, exponent)
        case "msubsup" | "munderover" | "mmultiscripts", [base, index, exponent]:
            return base + script(SUBSCRIPT, index) + script(SUPERSCRIPT, exponent)
        case "msqrt", _:
            return root("".join(parts))
        case "mroot", [radicand, degree]:
            return root(radicand, degree)
        case "mfenced", _:
            inside = attribute(node, "separators", ",")[:1].join(parts)
            return attribute(node, "open", "(") + inside + attribute(node, "close", ")")
        case "mtable", _:
            return "\n".join(parts)
        case "mtr", _:
            return "\t".join(parts)
        case "mspace", _:
            return " "
    return "".join(parts) if name in _GROUPS else UNKNOWN

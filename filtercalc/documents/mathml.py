"""LibreOffice's formulas, which are stored as MathML, in linear form."""

from filtercalc.documents.linear import (
    SUBSCRIPT,
    SUPERSCRIPT,
    fraction,
    root,
    script,
)
from filtercalc.documents.package import Element, attribute, name_of


def formula_text(node: Element) -> str:
    name = name_of(node)
    if name in ("annotation", "annotation-xml", "mphantom"):
        return ""
    if name in ("mi", "mn", "mo", "mtext", "ms"):
        return node.text or ""
    parts = [formula_text(inner) for inner in node]
    match name, parts:
        case "mfrac", [above, below]:
            has_bar = attribute(node, "linethickness") != "0"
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
    return "".join(parts)

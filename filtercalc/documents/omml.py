"""Word's equations in linear form."""

from filtercalc.documents.linear import (
    SUBSCRIPT,
    SUPERSCRIPT,
    fraction,
    root,
    script,
)
from filtercalc.documents.package import (
    Element,
    attribute,
    child,
    children,
    name_of,
)

REMOVED = ("del", "moveFrom")  # tracked changes are read as accepted
SWITCHED_OFF = ("0", "off", "false")


def equation_text(node: Element | None) -> str:
    if node is None:
        return ""
    name = name_of(node)
    if name == "t":
        return node.text or ""
    if name in REMOVED or name.endswith("Pr"):
        return ""
    match name:
        case "f":
            return _fraction(node)
        case "sSub" | "sSup" | "sSubSup":
            return _part(node, "e") + _scripts(node)
        case "sPre":
            return _scripts(node) + _part(node, "e")
        case "limLow":
            return _part(node, "e") + script(SUBSCRIPT, _part(node, "lim"))
        case "limUpp":
            return _part(node, "e") + script(SUPERSCRIPT, _part(node, "lim"))
        case "rad":
            return root(_part(node, "e"), _part(node, "deg"))
        case "nary":
            return f"{_setting(node, 'chr', '∫')}{_scripts(node)} {_part(node, 'e')}"
        case "func":
            return f"{_part(node, 'fName')} {_part(node, 'e')}"
        case "d":
            inside = _parts(node, "e", _setting(node, "sepChr", "|"))
            return _setting(node, "begChr", "(") + inside + _setting(node, "endChr", ")")
        case "m":
            return _parts(node, "mr", "\n")
        case "mr":
            return _parts(node, "e", "\t")
        case "eqArr":
            return _parts(node, "e", "\n").replace("&", "")  # its mark of alignment
        case "oMathPara":
            return "\n".join(filter(None, map(equation_text, node)))
        case "phant" if _setting(node, "show", "on") in SWITCHED_OFF:
            return ""
        case "br":
            return "\n"
    return "".join(map(equation_text, node))


def _fraction(node: Element) -> str:
    above, below = _part(node, "num"), _part(node, "den")
    if _setting(node, "type", "bar") == "noBar":
        return f"{above}\n{below}"
    return fraction(above, below) if above or below else ""


def _scripts(node: Element) -> str:
    return script(SUBSCRIPT, _part(node, "sub")) + script(SUPERSCRIPT, _part(node, "sup"))


def _part(node: Element, name: str) -> str:
    return equation_text(child(node, name))


def _parts(node: Element, name: str, separator: str) -> str:
    return separator.join(map(equation_text, children(node, name)))


def _setting(node: Element, name: str, default: str) -> str:
    return attribute(child(node, name_of(node) + "Pr", name), default=default)

"""Word's equations in linear form (ECMA-376 Part 1, 22.1)."""

from collections.abc import Callable

from filtercalc.documents.linear import SUBSCRIPT, SUPERSCRIPT, UNKNOWN, fraction, root, script
from filtercalc.documents.package import (
    Element,
    attribute,
    child,
    children,
    has_text,
    is_on,
    name_of,
)

_ARGUMENTS = ("e", "num", "den", "sub", "sup", "deg", "lim", "fName")
# Accents, bars and frames change no number.
_GROUPS = ("oMath", "box", "borderBox", "phant", "acc", "bar", "groupChr", "fldSimple", *_ARGUMENTS)
_STRIKES = ("strikeH", "strikeV", "strikeBLTR", "strikeTLBR")


def equation_text(node: Element, run_text: Callable[[Element], str]) -> str:
    """`run_text` reads a run, which holds the same things here as in a paragraph."""
    name = name_of(node)
    if name == "r":
        return run_text(node)

    def setting(key: str) -> Element | None:
        return child(node, name + "Pr", key)

    def part(key: str = "*", separator: str = "") -> str:
        if key in ("sub", "sup", "deg") and is_on(setting(key + "Hide")):
            return ""
        return separator.join(equation_text(inner, run_text) for inner in children(node, key))

    def scripts() -> str:
        return script(SUBSCRIPT, part("sub")) + script(SUPERSCRIPT, part("sup"))

    match name:
        case "f":
            above, below = part("num"), part("den")
            if attribute(setting("type")) == "noBar":
                return f"{above}\n{below}"
            return fraction(above, below) if above or below else ""
        case "sSub" | "sSup" | "sSubSup":
            return part("e") + scripts()
        case "sPre":
            return scripts() + part("e")
        case "limLow" | "limUpp":
            return part("e") + script(SUBSCRIPT if name == "limLow" else SUPERSCRIPT, part("lim"))
        case "rad":
            return root(part("e"), part("deg"))
        case "nary":
            return f"{attribute(setting('chr'), default='∫')}{scripts()} {part('e')}"
        case "func":
            return f"{part('fName')} {part('e')}"
        case "d":
            opening = attribute(setting("begChr"), default="(")
            closing = attribute(setting("endChr"), default=")")
            return opening + part("e", attribute(setting("sepChr"), default="|")) + closing
        case "m":
            return part("mr", "\n")
        case "mr":
            return part("e", "\t")
        case "eqArr":
            return part("e", "\n").replace("&", "")  # its mark of alignment
        case "oMathPara":
            return "\n".join(filter(None, (equation_text(inner, run_text) for inner in node)))
        case "phant" if setting("show") is not None and not is_on(setting("show")):
            return ""
        case "borderBox" if any(is_on(setting(strike)) for strike in _STRIKES):
            return ""
        case "br":
            return "\n"
    if name in _GROUPS:
        return part()
    return UNKNOWN if has_text(node) else ""

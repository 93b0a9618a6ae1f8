"""The printer's TeX as text for a terminal."""

import re

_GROUP = r"\{([^{}]*)\}"
_SPELLINGS = {
    r"\left\lvert ": "|",
    r"\right\rvert": "|",
    r"\left": "",
    r"\right": "",
    r" \cdot ": "*",
    r"\approx": "~",
    r"\ge": ">=",
    r"\pm": "+/-",
    r"\omega": "w",
    r"\infty": "inf",
    r"\cos": " cos",
    r"\sin": " sin",
}


def _operand(text: str, simple: str) -> str:
    return text if re.fullmatch(simple, text) else f"({text})"


def _fraction(found: re.Match[str]) -> str:
    top = _operand(found[2], r"(?:[\w.\\^]|sqrt\(\d+\)|\^-|(?<=pi) )+")
    text = top + "/" + _operand(found[3], r"[\w.]+")
    # Bare, 1/2 before or after a letter could be read in two ways.
    return f"{found[1]}({text}){found[4]}" if found[1] or found[4] else text


def as_ascii(tex: str) -> str:
    for command, spelling in _SPELLINGS.items():
        tex = tex.replace(command, spelling)
    tex = re.sub(r"(\b[hxyu]|(?<=\d)[hxyu]|\\delta)\(([-+\dn]+)\)", r"\1[\2]", tex)
    before = None
    while tex != before:
        before = tex
        tex = re.sub(r"\\sqrt" + _GROUP, r"sqrt(\1)", tex)
        tex = re.sub(r"\\text" + _GROUP + "|_" + _GROUP, lambda m: m[1] or m[2] or "", tex)
        tex = re.sub(r"\^" + _GROUP, lambda m: "^" + _operand(m[1], r"-?\d+|n"), tex)
        tex = re.sub(rf"(j?)\\frac{_GROUP}{_GROUP}( ?[a-z(]|\\(?!frac)|)", _fraction, tex)
    return re.sub(r"(?<=[ (])\s+|(?<=^-) ", "", tex.replace("\\", "")).strip()

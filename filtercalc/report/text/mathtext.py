"""From the templates' TeX to the TeX that Word, LibreOffice, Typst and GitHub all read."""

import re
from collections.abc import Callable

from filtercalc.report.numbers import FROM_SUPERSCRIPT, NBSP, POWER

_INLINE = re.compile(r"\\.|\$((?:\\.|[^$\\])+)\$", re.DOTALL)
_FORMULA = re.compile(r"\\.|\$\$.*?\$\$|\$(?:\\.|[^$\\])+\$|^```.*?^```", re.DOTALL | re.MULTILINE)
# A sequence's name, with any subscript but the analog `a`, before an index such as n - 1.
_SEQUENCE = re.compile(
    r"(?<![A-Za-z_\\])((?:[hxywvug]|\\delta|\\xi)(?:_[b-z\d]|_\{(?:[^{}]|\{[^{}]*\})*\})?)"
    r"\(([-−+ \dnmkNM]+)\)"
)


def with_square_brackets(text: str) -> str:
    """Markdown whose formulas write x[n] for x(n)."""

    def changed(found: re.Match[str]) -> str:
        return _SEQUENCE.sub(r"\1[\2]", found[0]) if found[0].startswith("$") else found[0]

    return _FORMULA.sub(changed, text)


def portable(tex: str, decimal_sign: str) -> str:
    tex = re.sub(POWER, lambda m: rf"\cdot10^{{{m[1].translate(FROM_SUPERSCRIPT)}}}", tex)
    tex = re.sub(r"[ \n]+", " ", tex).strip(" ").replace("−", "-").replace("±", r"\pm ")
    tex = tex.replace(" + -", " - ").replace(" - -", " + ").replace("∞", r"\infty ")
    tex = tex.replace("π", r"\pi ")
    # Outside \text a gap opens after a decimal comma.
    tex = re.sub(r"(\d+)[.,](\d+)", lambda m: rf"\text{{{m[1]}{decimal_sign}{m[2]}}}", tex)
    tex = re.sub(NBSP + r"([^\s\\,;.})]+)", r"\\text{ \1}", tex)
    return _with_fenced_bases(tex.replace("^*", r"^{\text{*}}"))


def _with_fenced_bases(tex: str) -> str:
    """LibreOffice reads the power of a bracket only if the pair is \\left( and \\right)."""
    pieces, opened = re.split(r"((?<!\\left)\(|(?<!\\right)\)\^?)", tex), []
    for index, piece in enumerate(pieces):
        if piece == "(":
            opened.append(index)
        elif piece in (")", ")^") and opened:
            start = opened.pop()
            if piece == ")^":
                pieces[start], pieces[index] = r"\left(", r"\right)^"
    return "".join(pieces)


def in_each_formula(text: str, change: Callable[[str], str]) -> str:
    """Change what stands between dollar signs, in Markdown or Typst; escaped ones do not count."""
    return _INLINE.sub(lambda m: f"${change(m[1])}$" if m[1] else m[0], text)


def with_portable_math(text: str, decimal_sign: str) -> str:
    """Markdown with its inline formulas made portable and kept on one line with their values."""
    text = in_each_formula(text, lambda tex: portable(tex, decimal_sign))
    return re.sub(r"(?<!\\)\$ ([=≈≥<>]) ", rf"${NBSP}\1{NBSP}", text)

"""TeX, and the plain numbers of text and tables, as tokens."""

import math
import re
from typing import NamedTuple

from calculator.pages import Unreadable

# Everything is reckoned in hertz, seconds, radians and decibels.
UNITS = {
    spelling: factor
    for spellings, factor in {
        "Hz Гц s с rad рад rad/s рад/с rad²/s² рад²/с² dB дБ 1/s 1/с s⁻¹ с⁻¹": 1.0,
        "rad/sample рад/відлік rad²/sample² рад²/відлік²": 1.0,
        "cycles/sample циклів/відлік": 1.0,
        "kHz кГц": 1e3,
        "MHz МГц": 1e6,
        "ms мс": 1e-3,
        "µs мкс": 1e-6,
        "%": 0.01,
        "°": math.pi / 180,
    }.items()
    for spelling in spellings.split()
}
UNITS |= dict.fromkeys(["×π rad/sample", "×π рад/відлік"], math.pi)
DECIBELS = ("dB", "дБ")
SYNONYMS = {
    "tg": "tan",
    "arctg": "arctan",
    "sh": "sinh",
    "ch": "cosh",
    "arsh": "arsinh",
    "arch": "arcosh",
    r"\times": r"\cdot",
    r"\geq": r"\ge",
    r"\leq": r"\le",
    r"\qquad": r"\quad",
    r"\\": r"\quad",
    r"\lvert": r"\left|",
    r"\rvert": r"\right|",
    r"\dfrac": r"\frac",
    r"\lbrace": r"\{",
    r"\rbrace": r"\}",
}
_OPERATOR_NAMES = "sin|cos|tan|exp|ln|lg|max|min|arg"
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_TOKEN = re.compile(
    rf"""(?:\\text\{{(?P<decimal>\d+[.,]\d+)\}}|(?P<whole>\d+))
         (?:\\cdot10\^\{{(?P<power>-?\d+)\}})?
      | (?P<log>\\text\{{\ ?log\}}_\{{10\}})
      | \\(?:text|operatorname|mathrm)\{{(?P<text>[^}}]*)\}}
      | \\(?P<name>{_OPERATOR_NAMES})(?![a-zA-Z])
      | (?P<space>\s+|\\[,;!\ ]|\\(?:left|right)(?![a-z|]))
      | \\(?:left|right)\| | \\[a-zA-Z]+ | \\. | .""",
    re.VERBOSE,
)
_PLAIN_NUMBER = r"\d+(?:[.,]\d+)?(?:·10[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)?"
_PLAIN_UNIT = "|".join(map(re.escape, sorted(UNITS, key=len, reverse=True)))
# A value in running text or in a cell: −0,5 ± j1,2·10⁻⁵ рад/с.
PLAIN_VALUE = re.compile(
    rf"(?P<value>[−±]?(?:j?{_PLAIN_NUMBER}π?|[jπ]\b)(?:/\d+)?(?: [−+±] j(?:{_PLAIN_NUMBER})?)?)"
    rf"(?: ?(?P<unit>{_PLAIN_UNIT})(?!\w))?"
)


class Token(NamedTuple):
    kind: str  # number, unit, word or sign
    text: str


def tokens_of(tex):
    tokens = []
    # An unbraced script is one character: in s_02 the 2 is a factor.
    for match in _TOKEN.finditer(re.sub(r"([_^])(\d)", r"\1{\2}", tex)):
        if digits := match["decimal"] or match["whole"]:
            power = f"e{match['power']}" if match["power"] else ""
            tokens.append(Token("number", digits.replace(",", ".") + power))
        elif match["log"]:
            tokens.append(Token("word", "lg"))
        elif word := (match["text"] or match["name"] or "").strip():
            tokens.append(Token("unit" if word in UNITS else "word", SYNONYMS.get(word, word)))
        elif not match["space"] and match["text"] is None:
            tokens.append(Token("sign", SYNONYMS.get(match[0], match[0])))
    return tokens


def plain_to_tex(text):
    match = PLAIN_VALUE.fullmatch(text)
    if not match:
        raise Unreadable(f"{text!r} is not a number")
    tex = re.sub(r"\d+[.,]\d+", r"\\text{\g<0>}", match["value"])
    tex = re.sub(r"·10([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)", lambda m: rf"\cdot10^{{{m[1]}}}", tex)
    tex = tex.translate(_SUPERSCRIPTS).replace("−", "-").replace("±", r"\pm ").replace("π", r"\pi ")
    return tex + (rf"\text{{ {match['unit']}}}" if match["unit"] else "")

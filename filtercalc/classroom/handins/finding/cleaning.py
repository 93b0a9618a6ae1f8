"""One spelling for each sign, whatever the editor, the font and the export made of it."""

import re
import unicodedata

from filtercalc.documents.signs import plain_signs, with_carets, without_soft_hyphens

FRACTION_BAR = "÷"  # stands for a row of dashes between a numerator and its denominator

_PROSE_SIGNS = str.maketrans(
    dict.fromkeys("$&", "")  # TeX's marks of a formula and of its alignment
    | dict.fromkeys("\r\v\f\u2028", "\n")
    | dict.fromkeys("≈≅", "=")
    | {"⋯": "...", "ϵ": "ε"}
)
_LATIN_TWINS = str.maketrans("аАВНхуер", "aABHxyep")
_TEX_WORDS = {
    "cdot": "*", "times": "*", "approx": "=", "ge": "≥", "geq": "≥", "pm": "±", "delta": "δ",
    "omega": "ω", "Omega": "Ω", "varepsilon": "ε", "epsilon": "ε", "dfrac": r"\frac",
    "dots": "...", "cdots": "...", "ldots": "...", "left": "", "right": "", "quad": " ",
    "qquad": " ",
}  # fmt: skip

_SUBSCRIPT = re.compile("[₀-₉ₚₛₖₙ]+")
_TEX_WRAPPER = re.compile(r"\\(?:text|mathrm)\{([^{}]{0,80})\}")
_TEX_MATRIX = re.compile(r"\\(begin|end)\{(\w{1,12})\}")
_TEX_WORD = re.compile(r"\\([A-Za-z]+)")
_TEX_SPACE = re.compile(r"\\[ ,;!]")
_SPLIT_SCRIPT = re.compile(r"(\^\{[-+\d]{1,3})\}\^\{")
_TWIN_SYMBOL = re.compile(r"(?<![^\W\d])[аАВНхуер](?=[(\[_\d]| ?=|[-+]\d|\t|$)")
_NUMPY_WRAPPER = re.compile(r"np\.float\d\d|(?:np\.)?array(?=\()")
_BAR = re.compile(r"[-_]{4,}")
# As in "the result is :-" and "the coefficients are -": punctuation, and no minus of what follows.
_CLOSING_DASH = re.compile(
    r"(?:(?<=:)|(?<=[^\W\d_]{3})) ?-+[ \t]*$|(?<=[^\W\d_]{3} :)-(?= )|(?<=[^\W\d_]{3}:)-(?= )",
    re.MULTILINE,
)
_SPACES = re.compile(" {2,}")
_EQUATION_NUMBER = re.compile(r"(?:^|(?<=[\s#,.]))#?\((?:(?:\d{1,2}|[^\W\d])\.)?\d{1,2}\)$")
_BROKEN_NUMBER = re.compile(r"(?<![\d.,])(\d{1,9}\.)\n(?=\d{4,40}(?![.,]?\d))")
_BROKEN_EXPONENT = re.compile(r"(?:(?<=\d[eE])|(?<=\^)|(?<=\^[{(]))-\n(\d{1,3}[})]?)")
_STRANDED_MINUS = re.compile(
    r"(?<=[\d.][ \t])-\n(?=\d{1,40}[.,]\d)|(?:(?<=[,;=] )|(?<=[,;=\[]))-\n(?=\d)"
)


def mend_line_breaks(text: str) -> str:
    """A line may break inside a number, or after its sign. The length stays, and so do places."""
    text = _BROKEN_NUMBER.sub(r" \1", text)
    text = _BROKEN_EXPONENT.sub(r"-\1 ", text)
    return _STRANDED_MINUS.sub("\n-", text)


def clean(text: str) -> str:
    """Tabs stay, as they part cells. Empty lines and the numbers of equations go."""
    text = unicodedata.normalize("NFKC", _SUBSCRIPT.sub(r"_{\g<0>}", with_carets(text)))
    text = plain_signs(without_soft_hyphens(text)).translate(_PROSE_SIGNS)
    text = _SPLIT_SCRIPT.sub(r"\1", _without_tex(text))
    text = _NUMPY_WRAPPER.sub("", text).replace("10**", "10^")
    text = _SPACES.sub(" ", _BAR.sub(FRACTION_BAR, text))
    text = _CLOSING_DASH.sub("", text)
    text = _TWIN_SYMBOL.sub(lambda twin: twin[0].translate(_LATIN_TWINS), text)
    lines = (_EQUATION_NUMBER.sub("", line.rstrip()).rstrip() for line in text.split("\n"))
    return "\n".join(line.lstrip(" ") for line in lines if line)


def _without_tex(text: str) -> str:
    """Of TeX that was pasted as text, only fractions and scripts stay."""
    if "\\" not in text:
        return text
    text = _TEX_WRAPPER.sub(r"\1", text.replace("\\\\", "\n"))
    text = _TEX_MATRIX.sub(_matrix_bracket, _TEX_SPACE.sub(" ", text))
    return _TEX_WORD.sub(lambda word: _TEX_WORDS.get(word[1], word[0]), text)


def _matrix_bracket(match: re.Match[str]) -> str:
    if not match[2].endswith("matrix"):
        return ""
    return "[" if match[1] == "begin" else "]"

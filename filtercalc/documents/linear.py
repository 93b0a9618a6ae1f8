"""The linear notation of `Content`, and the characters that stand in for ordinary ones."""

import unicodedata
from collections.abc import Iterable
from itertools import groupby

SUPERSCRIPT, SUBSCRIPT, BASELINE = "^", "_", ""
UNKNOWN = "\ufffd"

# Documents address the Symbol font's characters from here on, in the private use area.
SYMBOL_FONT_START = 0xF000
_SYMBOL_FONT = (
    {code: chr(code) for code in b" !#%&()+,./0123456789:;<=>?[]_{|}"}
    | dict(zip(b"abcdefghijklmnopqrstuvwxyz", "αβχδεφγηιϕκλμνοπθρστυϖωξψζ", strict=True))
    | dict(zip(b"ABCDEFGHIJKLMNOPQRSTUVWXYZ", "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ", strict=True))
    | dict(zip(b"*-\xa2\xa3\xa5\xae\xb0\xb1\xb3\xb4", "*−′≤∞→°±≥×", strict=True))
    | dict(zip(b"\xb7\xb9\xbb\xbc\xd5\xd6\xd7\xe5\xf2", "•≠≈…∏√⋅∑∫", strict=True))
)
_MATHEMATICAL_LETTERS = [*range(0x1D400, 0x1D800), *map(ord, "ℎⅅⅆⅇⅈⅉ")]
_LIGATURES = range(0xFB00, 0xFB07)
# Spaces of no width, marks of direction, unwritten operators and the byte order mark.
_INVISIBLE = (*range(0x200B, 0x2010), *range(0x202A, 0x202F), *range(0x2060, 0x2065), 0xFEFF)
_VARIATION_SELECTORS = range(0xFE00, 0xFE10)
_PLAIN = (
    {SYMBOL_FONT_START + code: character for code, character in _SYMBOL_FONT.items()}
    | {c: unicodedata.normalize("NFKC", chr(c)) for c in (*_MATHEMATICAL_LETTERS, *_LIGATURES)}
    | dict.fromkeys((*_INVISIBLE, *_VARIATION_SELECTORS), "")
)


def plain(text: str) -> str:
    """The characters that a reader sees: no stand-ins, and nothing invisible."""
    return text.translate(_PLAIN)


def script(level: str, text: str) -> str:
    """Spaces stay outside the braces, and a script of nothing else is no script."""
    core = text.strip()
    if level == BASELINE or not core:
        return text
    return f"{level}{{{core}}}{text[len(text.rstrip()) :]}"


def fraction(numerator: str, denominator: str) -> str:
    return f"\\frac{{{numerator.strip()}}}{{{denominator.strip()}}}"


def root(radicand: str, degree: str = "") -> str:
    index = f"[{degree.strip()}]" if degree.strip() else ""
    return f"\\sqrt{index}{{{radicand.strip()}}}"


def joined(pieces: Iterable[tuple[str, str]]) -> str:
    """Pieces are (level, text). An editor splits one exponent into runs as it pleases."""
    groups = groupby((piece for piece in pieces if piece[1]), key=lambda piece: piece[0])
    return "".join(script(level, "".join(text for _, text in group)) for level, group in groups)

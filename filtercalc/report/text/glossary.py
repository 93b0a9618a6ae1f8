"""Whether a text uses an abbreviation or a symbol, so that only those in use are listed."""

import re

_FORMULA = re.compile(r"(?<!\\)\$+([^$]+)\$+")


def has_word(text: str, word: str) -> bool:
    return bool(re.search(rf"\b{re.escape(word)}\b", text))


def has_symbol(text: str, symbol: str) -> bool:
    """An index may follow the symbol: f_{p1} is a use of f_p."""
    formulas = _bare(" ".join(_FORMULA.findall(text)))
    return bool(re.search(rf"(?<![A-Za-z_]){re.escape(_bare(symbol))}(?![A-Za-z])", formulas))


def _bare(tex: str) -> str:
    """Subscripts written in one way, however they were braced."""
    return re.sub(r"_\{\s*(?:\\text\{)?", "_", tex).replace("}", " ").strip()

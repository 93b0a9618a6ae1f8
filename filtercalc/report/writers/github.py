"""TeX that outlasts Markdown: GitHub reads a formula as text first, and only then as TeX."""

import re

# Markdown takes the backslash from before a punctuation mark, and pairs stars as emphasis.
_SPELLINGS = {
    r"\text{*}": r"\ast",
    "*": r"\ast",
    "\\\\": r"\cr",
    r"\{": r"\lbrace",
    r"\}": r"\rbrace",
    r"\,": r"\thinspace",
}
_RESPELLED = re.compile(rf"(?:{'|'.join(map(re.escape, _SPELLINGS))})(?=([a-zA-Z]?))")
# What would open emphasis, an HTML tag or a link's address, unless a space followed it.
_OPENER = re.compile(r"(?<![^\W_]|\\)_(?=\S)|<(?=[a-zA-Z/])|\](?=\()")


def proof_against_markdown(tex: str) -> str:
    def respelled(found: re.Match[str]) -> str:
        command = _SPELLINGS[found[0]]
        return f"{command} " if found[1] else command

    return _OPENER.sub(r"\g<0> ", _RESPELLED.sub(respelled, tex))

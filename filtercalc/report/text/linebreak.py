"""Breaking formulas at operators, since neither Word nor Typst wraps them by itself.

Widths are in em and follow Cambria Math, the widest of the fonts in use.
"""

import re

LINE = 34.0  # the text is 35.4 em wide
NUMBERED_LINE = 29.5

_TOKEN = re.compile(r"\\text\{[^}]*\}|\\(?:begin|end)\{\w+\}|\\[a-zA-Z]+|\\.|.", re.DOTALL)
_REPEATED_SIGN = 1.5
_SEPARATOR = r" \quad "
# From the best place to break to the worst.
_LEVELS = ((_SEPARATOR,), (" = ", r" \approx ", r" \ge "), (" + ", " - "), (r" \cdot ",))
_OPERATORS = {"+", "-", "=", r"\approx", r"\ge", r"\le", "<", ">", r"\pm", r"\times", r"\ne"}
_WIDTHS = {
    r"\quad": 1.0,
    r"\cdot": 0.75,
    r"\sum": 1.5,
    r"\prod": 1.5,
    r"\sqrt": 0.9,
    r"\ldots": 1.3,
}
_WIDTHS |= dict.fromkeys((r"\left", r"\right", " ", r"\begin{gathered}", r"\end{gathered}"), 0.0)
_WIDTHS |= dict.fromkeys((r"\sin", r"\cos", r"\max", r"\min"), 1.8) | dict.fromkeys("()|,;.", 0.42)
_GLYPH = 0.6  # of any token that is not listed
_OPERATOR, _SCRIPT_OPERATOR = 1.25, 0.75  # in a script, an operator has no space around it
_TEXT_LETTER = 0.54
_TEXT_SPACE_SAVING = 0.29  # a space is this much narrower than a letter
_FRACTION_MARGINS = 0.3
_SCRIPT_SCALE = 0.72


def width(tex: str) -> float:
    """By recursive descent: a group is as wide as its widest line, a fraction as its wider half."""
    tokens = _TOKEN.findall(tex)[::-1]

    def group(scale: float) -> float:
        lines = [0.0]
        while tokens and tokens[-1] != "}":
            if tokens[-1] == "\\\\":
                tokens.pop()
                lines.append(0.0)
            else:
                lines[-1] += atom(scale)
        del tokens[-1:]
        return max(lines)

    def atom(scale: float) -> float:
        token = tokens.pop() if tokens else ""
        if token == "{":
            return group(scale)
        if token == r"\frac":
            return max(atom(scale), atom(scale)) + _FRACTION_MARGINS * scale
        if token in ("^", "_"):
            return atom(_SCRIPT_SCALE * scale)
        if token.startswith(r"\text{"):
            text = token.removeprefix(r"\text{").removesuffix("}")
            return scale * (_TEXT_LETTER * len(text) - _TEXT_SPACE_SAVING * text.count(" "))
        if token in _OPERATORS:
            return _OPERATOR if scale == 1 else _SCRIPT_OPERATOR * scale
        return scale * _WIDTHS.get(token, _GLYPH)

    return group(1.0)


def broken(tex: str, limit: float) -> list[str]:
    """The formula as lines of at most `limit`, each break's operator standing on both sides."""
    if width(tex) <= limit:
        return [tex]
    room = limit - 2 * _REPEATED_SIGN
    lines, used = [""], 0.0
    for operator, piece in _pieces("", tex, room, 0):
        size = width(operator + piece)
        is_new_statement = operator == _SEPARATOR
        if lines[-1] and is_new_statement:
            lines.append(piece)
            used = width(piece)
        elif lines[-1] and used + size > limit - _REPEATED_SIGN:
            sign = operator.strip().replace(r"\cdot", r"\times")
            # Without the empty text LibreOffice cannot read a line that ends or starts in a sign.
            lines[-1] += rf" {sign} \text{{ }}"
            lines.append(rf"\text{{ }} {sign} {piece}")
            used = width(lines[-1])
        else:
            lines[-1] += operator + piece
            used += size
    return lines


def gathered(lines: list[str]) -> str:
    if len(lines) == 1:
        return lines[0]
    return r"\begin{gathered} " + r" \\ ".join(lines) + r" \end{gathered}"


def _pieces(lead: str, tex: str, room: float, level: int) -> list[tuple[str, str]]:
    """Pieces that fit, each with the operator before it, cut at the best level that will do."""
    if width(tex) <= room:
        return [(lead, tex)]
    if level == len(_LEVELS):
        return [(lead, _with_broken_groups(tex, room - 1))]
    parts = _split(lead, tex, _LEVELS[level])
    if len(parts) > 1 and parts[1][0] == " = ":  # so that the name is not left alone on its line
        room -= min(width(parts[0][1]), 4)
    return [piece for operator, part in parts for piece in _pieces(operator, part, room, level + 1)]


def _split(lead: str, tex: str, operators: tuple[str, ...]) -> list[tuple[str, str]]:
    """At those of the operators that stand outside all brackets."""
    parts, depth, start = [], 0, 0
    pattern = "|".join([r"\\left\||\\right\||[{}()]", *map(re.escape, operators)])
    for match in re.finditer(pattern, tex):
        if match[0] in ("{", "(", r"\left|"):
            depth += 1
        elif match[0] not in operators:
            depth -= 1
        elif depth == 0:
            parts.append((lead, tex[start : match.start()]))
            lead, start = match[0], match.end()
    return [*parts, (lead, tex[start:])]


def _with_broken_groups(tex: str, room: float) -> str:
    """A fraction that is too wide by itself is broken above and below its bar."""
    result, depth, start = "", 0, 0
    for match in re.finditer("[{}]", tex):
        depth += 1 if match[0] == "{" else -1
        if match[0] == "{" and depth == 1:
            result, start = result + tex[start : match.end()], match.end()
        elif depth == 0:
            result += gathered(broken(tex[start : match.start()], room))
            start = match.start()
    return result + tex[start:]

"""Mending text that is not YAML as typed: tabs, `key:value`, and lists pasted from programs.

Nothing here sees a file that already reads as it should. Lines keep their numbers.
"""

import re
from collections.abc import Iterator

from filtercalc.reading import keys

KEY = r"(?P<indent> *)(?P<key>[^\W\d][\w ]{0,40}):"
_KEY_LINE = re.compile(KEY + r"(?P<value>.*)", re.DOTALL)
_QUOTED = re.compile(KEY + r"""\s*(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'(?!'))""", re.DOTALL)
# A value or a list's item that starts as a list of numbers, which plain text cannot.
_PASTED_LIST = re.compile(r"\A\s+\[[-+\d\s.,;eE\[\]]*|^ *- +\[[-+\d .,;eE\[\]]*", re.MULTILINE)


def repaired(text: str) -> str:
    return "".join(map(_repaired_entry, _entries(_indented_by_spaces(text))))


def _indented_by_spaces(text: str) -> str:
    """Where tabs and spaces are mixed, a tab stands for one level of the spaces."""
    level = re.search(r"^ {1,8}(?=\w)", text, re.MULTILINE)
    width = len(level[0]) if level else 2
    return re.sub(r"(?m)^[ \t]+", lambda indent: indent[0].expandtabs(width), text)


def _entries(text: str) -> Iterator[str]:
    """Each key with all the lines of its value, so that none of those is taken for a key."""
    start = position = 0
    value_indent = None  # of the key whose value deeper lines continue
    while position < len(text):
        line = text[position : _line_end(text, position)]
        indent = len(line) - len(line.lstrip(" "))
        is_continued = value_indent is not None and indent > value_indent
        if not is_continued and (head := re.match(r" *[^\s#:][^:#]*:[ \t]*", line)):
            yield text[start:position]
            start = position
            has_value = re.match(r"[^\s#&]|&\S+ +[^\s#]", line[head.end() :])
            value_indent = indent if has_value else None
            if quoted := _QUOTED.match(text, position):
                position = quoted.end()
        position = _line_end(text, position)
    yield text[start:]


def _line_end(text: str, position: int) -> int:
    return text.find("\n", position) + 1 or len(text)


def _repaired_entry(entry: str) -> str:
    parts = _KEY_LINE.fullmatch(entry)
    if not parts:
        return entry
    value = parts["value"]
    if re.match(r"[^\s/\\]", value):
        value = " " + value
    if value.lstrip().startswith(("'", '"', "|", ">")):
        value = re.sub(r"\A[ \t]+", " ", value)
    else:
        value = _repaired_value(parts["key"], value.replace("\t", " "))
    return f"{parts['indent']}{parts['key']}:{value}"


def _repaired_value(key: str, value: str) -> str:
    if keys.TITLE_BLOCK.find(key) not in (None, "variant"):
        # Free text may go on after "Lab #3"; a no-break space keeps that from being a comment.
        value = re.sub(r"\A( +[^\W\d][^#\n]{0,200}) (?=#\d)", "\\1\u00a0", value)
    if value.lstrip().startswith(("[", "-", "#")):
        value = _PASTED_LIST.sub(_as_yaml_list, value)
    # A unit after the closing bracket is not YAML.
    return re.sub(r"\A +(\[[\d ,.;]+\] *[^\W\d]+)", r" '\1'", value)


def _as_yaml_list(match: re.Match[str]) -> str:
    """NumPy prints rows without commas between them, and MATLAB ends a list in a semicolon."""
    text = re.sub(r"(?m)\];(?= *$)", "]", match[0])
    return re.sub(r"(?<=[\d. ]\])(?=\s{0,80}\[[-\d ])", ",", text)

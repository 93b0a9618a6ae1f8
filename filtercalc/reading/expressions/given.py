"""A filter that is given as one line of text: an equation, an H(z) or a list of taps."""

import re

from filtercalc.reading.expressions import is_equation, parse_constant, parse_digital
from filtercalc.reading.expressions.tokens import plain
from filtercalc.task.model import FirSpec, GivenSpec, IirSpec

_METHOD = "given"
_LIST = re.compile(r"(?:[bh](?:[(\[]n[)\]])? *= *)?(?:[\[{](.*)[\]}]|(.*))", re.IGNORECASE)


def read_given(text: str) -> FirSpec | IirSpec:
    source = plain(text).strip()
    if is_equation(source) or "z" in source.lower():
        form = "equation" if is_equation(source) else "h"
        return IirSpec(method=_METHOD, given=GivenSpec(form, (parse_digital(text),), text.strip()))
    if re.search(r"\.ya?ml$", source):
        raise ValueError("this is a file; run 'filtercalc design' on a spec")
    if re.search(r"(?<![a-z])[sp](?![a-z])", source, re.IGNORECASE):
        raise ValueError("H(s) is analog; put it under 'iir.analog' in a spec and run 'design'")
    return FirSpec(method=_METHOD, b=_taps(source))


def _taps(source: str) -> tuple[float, ...]:
    match = _LIST.fullmatch(source)
    assert match
    listed = (match[1] or match[2] or "").strip()
    if ";" in listed:
        items = listed.split(";")
    elif ", " in listed:
        items = listed.split(", ")
    elif " " in listed:
        items = listed.split()
    elif listed.count(",") == 1 and "." not in listed:
        raise ValueError(f"{listed} has two readings; put a space after the comma, or use a point")
    else:
        items = listed.split(",")
    taps = []
    for number, item in enumerate(items, 1):
        try:
            taps.append(parse_constant(item))
        except ValueError as error:
            raise ValueError(f"tap {number}, {error}") from None
    return tuple(taps)

"""The `fir` and `iir` blocks of a task."""

import re
from itertools import dropwhile

from filtercalc.errors import quoted
from filtercalc.reading import expressions, given, keys
from filtercalc.reading.fields import Block, Node, text_of
from filtercalc.reading.quantities import read_integer, read_number, read_numbers, read_short_list
from filtercalc.task import kinds, limits, names
from filtercalc.task.model import AnalogSpec, Coefficients, FirSpec, GivenSpec, IirSpec

GIVEN_METHOD = "given"
_TRANSFORMING_METHOD = "all-pass"
_SECTION_LENGTH = 6  # b0 b1 b2 a0 a1 a2
# A sum, a power or a division by anything but a word: no name of a prototype holds one.
_FORMULA = re.compile(r"[+^⁻]|\*\*|/(?! *[^\W\d]{3})")


def read_fir(block: Block) -> FirSpec:
    is_estimated = block.has("size") and names.ESTIMATE.find(block.nodes["size"].text or "")
    size = None if is_estimated else block.read("size", _size)
    order = block.read("order", read_integer)
    if block.has("order") and block.has("size"):
        if size is None or order != size - 1:
            block.findings.add("fir.order", "conflicts with 'size', which is order + 1; keep one")
    elif order is not None:
        size = order + 1
        block.findings.lines["fir.size"] = block.findings.lines.get("fir.order")
    usual_method = GIVEN_METHOD if block.has("b") else kinds.DEFAULT_FIR_METHOD
    return FirSpec(
        window=block.read("window", kinds.WINDOWS.vocabulary.read),
        size=size,
        scale=block.read("scale", names.SWITCHES.read) == "true",
        method=block.read("method", kinds.FIR_METHODS.vocabulary.read) or usual_method,
        beta=block.read("beta", read_number),
        is_estimated=bool(is_estimated),
        parity=block.read("parity", names.PARITIES.read),
        weights=block.read("weights", read_short_list),
        samples=block.read("samples", read_short_list),
        b=block.read("b", given.read_taps),
    )


def _size(text: str) -> int:
    if text[:1].isalpha():
        raise ValueError(f"{quoted(text)} is not a number; write it like 15, or 'estimate'")
    return read_integer(text)


def read_iir(block: Block, kind: kinds.FilterType | None) -> IirSpec:
    forms = [key for key in ("b", "sos", "h", "equation", "impulse_response") if block.has(key)]
    forms += [key for key in given.ROOT_KEYS if block.has(key)][:1]
    method = block.read("method", kinds.IIR_METHODS.vocabulary.read) or _usual_method(block, forms)
    stated = _given(block, forms)
    is_transformed = "lowpass" in kinds.IIR_METHODS[method].keys
    times_period = block.read("times_period", names.SWITCHES.read)
    is_own = _is_function(block.nodes.get("prototype"))
    if is_own and block.has("analog"):
        block.findings.add("iir.analog", "conflicts with your own 'prototype'; keep one of them")
    analog = _analog(block, "prototype" if is_own else "analog")
    if is_own and "iir.prototype" in block.findings.unread:
        block.findings.unread.add("iir")
    return IirSpec(
        prototype=None if is_own else block.read("prototype", _prototype),
        order=_prototype_order(block, kind or kinds.UNSTATED_TYPE),
        match=block.read("match", names.MATCHES.read),
        method=method,
        analog=analog,
        sections=block.read_node("sections", _sections),
        radius=block.read("radius", read_number),
        times_period=None if times_period is None else times_period == "true",
        given=None if is_transformed else stated,
        lowpass=stated if is_transformed else None,
        is_own_prototype=is_own,
        states_filter_order=block.has("filter_order"),
    )


def _usual_method(block: Block, forms: list[str]) -> str:
    if not (forms or block.has("a")):
        return kinds.DEFAULT_IIR_METHOD
    return _TRANSFORMING_METHOD if block.has("from_cutoff") else GIVEN_METHOD


def _prototype_order(block: Block, kind: kinds.FilterType) -> int | None:
    order = block.read("order", read_integer)
    halved = block.read("filter_order", lambda text: _from_filter_order(read_integer(text), kind))
    if order and halved and order != halved:
        whole = order * kind.order_factor
        cause = (
            f"conflicts with 'order', which is the prototype's and gives the filter order {whole}"
        )
        block.findings.add("iir.filter_order", f"{cause}; keep one")
    return halved if order is None else order


def _from_filter_order(whole: int, kind: kinds.FilterType) -> int:
    least, most = kind.order_factor, kind.order_factor * limits.PROTOTYPE_ORDER
    if not least <= whole <= most:
        raise ValueError(f"{whole} is out of range; give {least} to {most}")
    if whole % kind.order_factor:
        cause = f"{whole} is odd, and a {kind.name} filter has twice the order of its prototype"
        fix = f"write {whole - 1} or {whole + 1}, or 'order: {whole}' if it is the prototype's"
        raise ValueError(f"{cause}; {fix}")
    return whole // kind.order_factor


def _is_function(node: Node | None) -> bool:
    """Whether a prototype is given as H(s), and not by name."""
    if node is None or node.is_blank:
        return False
    text = node.text or ""
    is_formula = _FORMULA.search(text) and not kinds.PROTOTYPES.vocabulary.find(text)
    return bool(node.pairs or is_formula)


def _prototype(text: str) -> str:
    # Names are matched without punctuation, so two ones would join into the numeral II.
    if re.search(r"1[\W_]+1", text):
        raise ValueError(f"{quoted(text)} holds two numbers; write 'chebyshev1' or 'chebyshev2'")
    return kinds.PROTOTYPES.vocabulary.read(text)


def _analog(iir: Block, key: str) -> AnalogSpec | None:
    if iir.has(key) and iir.nodes[key].text and iir.nodes[key].items is None:
        return iir.read(key, _analog_expression)
    block = iir.child(key, keys.ANALOG_BLOCK)
    if block is None:
        return None
    num, den = block.read("num", _numerator), block.read("den", _polynomial)
    if any(field.startswith(block.prefix) for field in block.findings.unread):
        block.findings.unread.add(f"iir.{key}")
    return AnalogSpec(num or (), den or ())


def _analog_expression(text: str) -> AnalogSpec:
    return AnalogSpec(*expressions.parse_analog(text))


def _without_leading_zeros(values: Coefficients) -> Coefficients:
    return tuple(dropwhile(lambda value: not value, values))


def _polynomial(text: str) -> Coefficients:
    return _without_leading_zeros(read_numbers(text))


def _numerator(text: str) -> Coefficients:
    return _without_leading_zeros(read_short_list(text))


def _sections(node: Node) -> tuple[Coefficients, ...]:
    if node.items is None and (rows := _bracketed_rows(node)):
        return tuple(map(read_numbers, rows))
    if node.items is None or (
        node.text and node.items[0].line == node.line and ";" not in node.text
    ):
        raise ValueError("must be a list of pairs, such as [[1.3617, 0.618]]")
    texts = [text_of(item) for item in node.items]
    if doubtful := [text for text in texts if re.fullmatch(r"\[\d,\d{3,}\]", text)]:
        raise ValueError(f"{doubtful[0]} has two readings; write both a and b, like [1.4142, 1]")
    return tuple(map(read_numbers, texts))


def _bracketed_rows(node: Node) -> list[str]:
    """A list of lists in a table's cell, which no YAML parser has taken apart."""
    row = r"\[[^\[\]]*\]"
    text = node.text or ""
    return [] if re.sub(row, "", text).strip("[],; ") else re.findall(row, text)


def _given(block: Block, forms: list[str]) -> GivenSpec | None:
    spec = None
    if block.has("a") and "b" not in forms:
        block.findings.add("iir.b", "is missing; 'a' is only the denominator, so add 'b'")
    elif len(forms) > 1:
        block.findings.add(f"iir.{forms[1]}", f"conflicts with '{forms[0]}'; keep one of them")
    elif forms and forms[0] in given.ROOT_KEYS:
        spec = given.from_roots(block, forms[0])
    elif block.has("gain"):
        fix = "add them, or multiply the numerator by it"
        block.findings.add("iir.gain", f"goes with 'zeros' and 'poles'; {fix}")
    elif not forms:
        return None
    elif forms == ["b"]:
        b, a = block.read("b", read_short_list), block.read("a", read_short_list)
        spec = GivenSpec("b", ((b, a or (1.0,)),)) if b else None
    elif forms == ["sos"]:
        spec = block.read_node("sos", _digital_sections)
    else:
        spec = block.read(forms[0], lambda text: given.from_expression(forms[0], text))
    if spec is None:
        block.findings.unread.add("iir")
    return spec


def _digital_sections(node: Node) -> GivenSpec:
    texts = [text_of(row) for row in node.items or ()] if node.text is None else None
    rows = list(map(read_numbers, texts or _bracketed_rows(node) or [text_of(node)]))
    if len(rows) == 1:  # one section, or a MATLAB matrix
        (row,) = rows
        rows = [row[i : i + _SECTION_LENGTH] for i in range(0, len(row), _SECTION_LENGTH)]
    if not rows or any(len(row) != _SECTION_LENGTH for row in rows):
        raise ValueError("each section needs six numbers, like [[b0, b1, b2, 1, a1, a2]]")
    return GivenSpec("sos", tuple((row[:3], row[3:]) for row in rows))

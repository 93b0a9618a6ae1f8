"""A given digital filter, in each of the forms that a problem states it in."""

import re
from fractions import Fraction

from filtercalc.errors import quoted
from filtercalc.reading import expressions
from filtercalc.reading.expressions.inexact import Number
from filtercalc.reading.expressions.limits import MAX_DEGREE
from filtercalc.reading.expressions.sequences import parse_sequence
from filtercalc.reading.fields import Block
from filtercalc.reading.quantities import formula_items, read_short_list
from filtercalc.task.model import GivenSpec

ROOT_KEYS = ("zeros", "poles")
_SAME_ROOT = 1e-12  # of its size
_LISTED_NAME = re.compile(r"^\s*[bh] ?(?:[(\[] ?n ?[)\]])?\s*=", re.IGNORECASE)  # h[n] = 1, 2, 1
_INDEX = re.compile(r"(?<![a-mo-z])n(?![a-mo-z])|[ⁿδ]|pin", re.IGNORECASE)


def read_taps(text: str) -> tuple[float, ...]:
    """A list, with or without its name."""
    body = _LISTED_NAME.sub("", text).strip()
    if _INDEX.search(body):
        raise ValueError("takes a list; a formula in n goes under 'iir.impulse_response'")
    return read_short_list(body)


def filter_block(text: str) -> dict[str, dict[str, str]]:
    """A filter that was typed with no key, under the keys that a spec would give it."""
    body = _LISTED_NAME.sub("", text)
    if expressions.is_equation(text):
        return {"iir": {"equation": text}}
    if re.search("zero|pole|нул|полюс", text, re.IGNORECASE):
        raise ValueError("roots go in a spec, under 'iir.zeros' and 'iir.poles'; or type H(z)")
    if "z" in text.lower():
        return {"iir": {"h": text}}
    if _INDEX.search(body):
        return {"iir": {"impulse_response": text}}
    if re.search(r"(?<![a-z])[sp](?![a-z])", text, re.IGNORECASE):
        raise ValueError("H(s) is analog; put it under 'iir.analog' in a spec for 'design'")
    read_short_list(body)  # so that a fault is not blamed on a key that nobody typed
    return {"fir": {"b": body}}


def from_expression(form: str, text: str) -> GivenSpec:
    """`form` is "h", "equation" or "impulse_response"."""
    if form == "impulse_response":
        sequence = parse_sequence(text)
        if not any(sequence.b):
            raise ValueError("h[n] is zero throughout, so nothing passes; check its terms")
        quotient = tuple(map(float, sequence.b)), tuple(map(float, sequence.a))
    elif form == "h":
        quotient = expressions.parse_transfer(text)
    else:
        quotient = expressions.parse_equation(text)
    return GivenSpec(form, (quotient,), text)


def from_roots(block: Block, form: str) -> GivenSpec | None:
    """None where a key is faulty, which is then on record."""
    zeros, poles = (block.read(key, read_roots) or [] for key in ROOT_KEYS)
    gain = block.read("gain", _gain) or Fraction(1)
    keys = [key for key in (*ROOT_KEYS, "gain") if block.has(key)]
    if block.findings.unread & {block.prefix + key for key in keys}:
        return None
    stated = tuple((key, block.nodes[key].text or "") for key in keys)
    quotient = block.read(form, lambda _: expressions.from_roots(zeros, poles, gain))
    return GivenSpec(form, (quotient,), stated=stated) if quotient else None


def root_texts(text: str) -> list[str]:
    """Each root of a list as it was typed; ± stands for two."""
    items = formula_items(text.replace("+/-", "±").replace("+-", "±"))
    return [
        re.sub(r"(^|[(∠] *)\+ *", r"\1", item.replace("±", sign))
        for item in items
        for sign in ("+-" if "±" in item else "+")
    ]


def read_roots(text: str) -> list[Number]:
    texts = root_texts(text)
    if len(texts) > MAX_DEGREE:
        raise ValueError(f"has {len(texts)} roots; give at most {MAX_DEGREE}")
    roots = list(map(_root, texts))
    values = list(map(complex, roots))

    def count(root: complex) -> int:
        return sum(abs(other - root) <= _SAME_ROOT * abs(root) for other in values)

    for typed, root in zip(texts, values, strict=True):
        if count(root) > count(root.conjugate()):
            cause = f"{quoted(typed)} has no conjugate, so the coefficients would not be real"
            raise ValueError(f"{cause}; add it, or write the pair with ±, like 0.4 ± 0.5j")
    return roots


def _root(text: str) -> Number:
    try:
        return expressions.parse_constant(text)
    except ValueError as error:
        forms = "a root is written like -0.5, 0.4+0.5j or 0.9e^(jπ/4)"
        raise ValueError(f"in {quoted(text)}, {error}; {forms}") from None


def _gain(text: str) -> Fraction:
    if not (gain := expressions.parse_real(text)):
        raise ValueError("is 0, so nothing passes; leave it out for a gain of 1")
    return gain

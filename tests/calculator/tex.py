"""A recursive-descent parser for the TeX of the reports."""

import re
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

from calculator.pages import Unreadable
from calculator.tokens import Token, tokens_of

RELATIONS = ("=", r"\approx", r"\ge", r"\le", "<", ">", r"\ne")
_SEPARATORS = (",", ";", ".", r"\quad")
_BRACKETS = {"(": ")", "[": "]", r"\{": r"\}"}
_FENCES = {
    r"\left|": (r"\right|", "abs"),
    r"\lceil": (r"\rceil", "ceil"),
    r"\lfloor": (r"\rfloor", "floor"),
}
_GREEK = (
    "alpha|beta|gamma|delta|varepsilon|zeta|eta|theta|vartheta|lambda|mu|nu|xi|pi|rho|sigma|tau"
    "|varphi|phi|psi|omega|Delta|Theta|Lambda|Phi|Omega"
)
_LETTER = re.compile(rf"[a-zA-Z]|\\(?:{_GREEK})")
_OPENERS = ("{", r"\frac", r"\sqrt", r"\sum", r"\prod", r"\mathbf", *_BRACKETS, *_FENCES)
# A subscript that counts, as in p_k, s_{qk} and b_{N-1-n}, unlike those of f_T and a_p.
_INDEX = re.compile(r"(?P<label>[pqc]?)(?P<index>[kni])|[\dNM+-]*[kni][\dkni+-]*")
_CONJUGATE_RESIDUE = re.compile(r"[A-ER]_\d+\*")  # elsewhere a star marks a normalised frequency
_NOT_INDEXED = ("omega_n", "Omega_n")
# Oppenheim and Schafer's names for what the course's notation also has.
_COURSE_NAMES = {"F_s": "f_T", "h_d": "h_0", "H_max": "K_max", "H_min": "K_min"}
ON_CIRCLE = "~"  # H(e^{jω}) is read as a function of ω, named H~
_END = Token("sign", "the end")


@dataclass(frozen=True)
class Node:
    """An operation and its operands. `text` is a number's digits, or a name."""

    kind: str
    parts: tuple = ()
    text: str = ""

    def walk(self):
        yield self
        for part in self.parts:
            yield from part.walk()

    @cached_property
    def names(self):
        """Those of its symbols and functions, without the index of a sum."""
        names = set().union(*(part.names for part in self.parts))
        if self.kind == "series":
            return names - self.parts[1].names
        return names | {self.text} if self.kind in ("symbol", "call") else names

    @property
    def is_numeric(self):
        return self.names <= {"j", "pi", "e"}

    def has(self, kind):
        return kind in self._kinds

    @cached_property
    def _kinds(self):
        return {node.kind for node in self.walk()}


class Chain(NamedTuple):
    """a = b ≥ c: one more side than relations."""

    sides: tuple
    relations: tuple


@cache
def chains_of(tex):
    return _Parser(tex).chains()


def expression(tex):
    return chains_of(tex)[0].sides[0]


class _Parser:
    def __init__(self, tex):
        self.tokens = [_END, *reversed(tokens_of(tex))]

    @property
    def next(self):
        return self.tokens[-1]

    def accept(self, *signs):
        if self.next.kind == "sign" and self.next.text in signs:
            return self.tokens.pop().text
        return None

    def expect(self, sign):
        if not self.accept(sign):
            raise Unreadable(f"expected {sign}, found {self.next.text}")

    def chains(self):
        chains = []
        while self.next is not _END:
            sides, relations = [self.sum()], []
            while relation := self.accept(*RELATIONS):
                relations.append(relation)
                sides.append(self.sum())
            chains.append(Chain(tuple(sides), tuple(relations)))
            if self.next is not _END and self.next.text not in _SEPARATORS:
                raise Unreadable(f"unexpected {self.next.text}")
            while self.accept(*_SEPARATORS):
                pass
        return tuple(chains)

    def sum(self):
        terms = [self.signed(self.term)]
        while self.next.text in ("+", "-", r"\pm", r"\mp"):
            terms.append(self.signed(self.term))
        return terms[0] if len(terms) == 1 else Node("sum", tuple(terms))

    def signed(self, read):
        match self.accept("+", "-", r"\pm", r"\mp"):
            case "-":
                return Node("minus", (read(),))
            case r"\pm":
                return Node("either", (read(),))
            case r"\mp":
                return Node("minus", (Node("either", (read(),)),))
        return read()

    def term(self):
        node = self.power()
        while True:
            if self.next.kind == "unit":
                node = Node("unit", (node,), self.tokens.pop().text)
            elif self.accept("/"):
                node = Node("ratio", (node, self.power()))
            elif self.accept(r"\cdot"):
                node = Node("product", (node, self.signed(self.power)))
            elif self.starts_factor():
                node = Node("product", (node, self.power()))
            else:
                return node

    def starts_factor(self):
        kind, text = self.next
        return kind in ("number", "word") or text in _OPENERS or bool(_LETTER.fullmatch(text))

    def power(self):
        node = self.atom()
        if self.accept("^"):
            node = Node("power", (node, self.group()))
        return Node("function", (node,), "factorial") if self.accept("!") else node

    def group(self):
        if not self.accept("{"):
            return Node("symbol", text=self.letter())
        node = self.sum()
        self.expect("}")
        return node

    def listed(self):
        closing = _BRACKETS[self.tokens.pop().text]
        items = [self.sum()]
        while self.accept(";", ","):
            self.accept(r"\quad")
            items.append(self.sum())
        self.expect(closing)
        return tuple(items)

    def atom(self):
        kind, text = self.next
        if kind == "number":
            return Node("number", text=self.tokens.pop().text)
        if self.accept(r"\ldots"):
            return Node("gap")
        if kind == "word":
            return self.function()
        if text in _BRACKETS:
            items = self.listed()
            return items[0] if len(items) == 1 else Node("vector", items)
        if text == "{" or self.accept(r"\mathbf"):
            return self.group()
        if self.accept(r"\frac"):
            return Node("ratio", (self.group(), self.group()))
        if self.accept(r"\sqrt"):
            return Node("function", (self.group(),), "sqrt")
        if fence := self.accept(*_FENCES):
            closing, name = _FENCES[fence]
            node = Node("function", (self.sum(),), name)
            self.expect(closing)
            return node
        if operator := self.accept(r"\sum", r"\prod"):
            return self.series(operator)
        return self.symbol()

    def function(self):
        """Without brackets the argument runs to the next function or operator: cos 2θ sin θ."""
        name = self.tokens.pop().text
        exponent = self.group() if self.accept("^") else None
        if self.next.text in _BRACKETS:
            arguments = self.listed()
        else:
            argument = self.power()
            while self.starts_factor() and self.next.kind != "word":
                argument = Node("product", (argument, self.power()))
            arguments = (argument,)
        node = Node("function", arguments, name)
        return Node("power", (node, exponent)) if exponent else node

    def series(self, operator):
        """Parts: the term, the index, and the limits where they are printed."""
        index, limits = Node("symbol", text="k"), ()
        if self.accept("_"):
            is_braced = self.accept("{")
            index = Node("symbol", text=self.letter())
            limits = (self.sum(),) if is_braced and self.accept("=") else ()
            if is_braced:
                self.expect("}")
        if self.accept("^"):
            limits += (self.group(),)
        return Node("series", (self.term(), index, *limits), operator)

    def letter(self):
        if not _LETTER.fullmatch(self.next.text):
            raise Unreadable(f"unexpected {self.next.text}")
        return self.tokens.pop().text.lstrip("\\")

    def subscript(self):
        if not self.accept("{"):
            return self.tokens.pop().text.lstrip("\\")
        text = ""
        while not self.accept("}"):
            if self.next is _END:
                raise Unreadable("a subscript is not closed")
            text += self.tokens.pop().text.lstrip("\\")
        return text

    def symbol(self):
        """p_k is read as the call p_(k)."""
        name = self.letter()
        if name == "Delta":
            name += self.letter()
        name += self.accept("'") or ""
        subscript = self.subscript() if self.accept("_") else ""
        counted = _INDEX.fullmatch(subscript)
        if counted and f"{name}_{subscript}" not in _NOT_INDEXED:
            index = expression(counted["index"] or subscript)
            return Node("call", (index,), f"{name}_{counted['label'] or ''}{self.star()}")
        name += f"_{subscript}" if subscript else ""
        name = _COURSE_NAMES.get(name, name) + (self.accept("'") or "") + self.star()
        if _CONJUGATE_RESIDUE.fullmatch(name):
            return Node("function", (Node("symbol", text=name[:-1]),), "conjugate")
        if name == "K" and self.accept("^"):
            exponent = self.group()
            return Node("power", (Node("call", self.listed(), name), exponent))
        if self.next.text not in ("(", "["):
            return Node("symbol", text=name)
        # A structure's numbered parts and signals, such as A_2(z) and f_1[n].
        is_numbered = re.fullmatch(r"[ABEFPQSfgr]_\d+", name) and self.tokens[-2].text in ("z", "n")
        if not (is_numbered or is_function_name(name)):
            return Node("symbol", text=name)
        return _call(name, self.listed())

    def star(self):
        if [token.text for token in self.tokens[-4:]] != ["}", "*", "{", "^"]:
            return ""
        del self.tokens[-4:]
        return "*"


def _call(name, arguments):
    point = arguments[0]
    if point.kind != "power" or point.parts[0] != expression("e"):
        return Node("call", arguments, name)
    angle = Node("ratio", (point.parts[1], expression("j")))
    if point.parts[1] == expression(r"j\omega"):
        angle = expression(r"\omega")
    return Node("call", (angle,), name + ON_CIRCLE)


def is_function_name(name):
    """The letters that name functions. After any other letter a bracket is a factor."""
    pattern = r"[ABDFKPQWXYabgu]|K'|delta|xi_\d+|I_0|Theta_\w+|[GHUhwxyv](_\w+)?"
    return bool(re.fullmatch(pattern, name)) and name != "H_0"

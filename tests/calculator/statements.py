"""The statements of a chapter: its formulas, `symbol = value` in its text, and labelled rows."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby

from calculator import vocabulary
from calculator.evaluate import Evaluator, cell
from calculator.pages import Formula, Paragraph, Unreadable
from calculator.rounded import Rounded
from calculator.tex import Chain, chains_of
from calculator.tokens import PLAIN_VALUE, plain_to_tex

VARIABLES = {"z", "s", "s_0", "f", "omega", "n", "m", "k", "i", "x"}
_CHOSEN = ("n", "m", "k", "f", "omega")  # the variables that an example fixes
SIGNALS = re.compile(r"(?:[xyvw]|xi)_\d+|[xy]")
MATH = re.compile(r"(?<!\\)\$([^$]+)\$")
_INLINE = re.compile(
    rf"{MATH.pattern}(?: = \((?P<vector>[^)]*)\)"
    rf"|(?: =|[^$.]* {vocabulary.GIVEN_AS}) (?P<plain>{PLAIN_VALUE.pattern}))?"
)
# Statements of one block are told apart by a fraction of its position.
_STEP = 1e-3


@dataclass(frozen=True, eq=False)
class Statement:
    chain: Chain
    place: float  # the position in the chapter
    text: str
    is_displayed: bool = False
    # In a worked example, the values that its symbols have there. An example defines nothing.
    example: dict = field(default_factory=dict)

    @property
    def subject(self):
        return self.chain.sides[0]

    @cached_property
    def equal_sides(self):
        """The sides after the subject that are said to equal it."""
        relations = (*self.chain.relations, "")
        count = next(i for i, relation in enumerate(relations) if relation != "=")
        return self.chain.sides[1 : count + 1]

    @cached_property
    def has_number(self):
        return any(side.is_numeric for side in self.equal_sides)

    @cached_property
    def names(self):
        names = set().union(*(side.names for side in self.chain.sides))
        return names | {"f"} if "f*" in names else names

    @cached_property
    def variable(self):
        """The z of H(z) = …, the k of p_k = …; None for any other statement."""
        if self.subject.kind == "call" and self.subject.parts[0].kind == "symbol":
            name = self.subject.parts[0].text
            return name if name in VARIABLES or name == "nu" else None
        return None

    @property
    def is_recurrence(self):
        return self.variable == "n" and bool(SIGNALS.fullmatch(self.subject.text))


def statement_of(tex, place):
    return Statement(chains_of(tex)[0], place, tex)


def statements_of(chapter, problems, is_task):
    """After "at n = 6", the numeric statements about n in that subsection are its example."""
    statements, chosen = [], {}
    for position, block in enumerate(chapter.blocks):
        if isinstance(block, Paragraph) and block.text.startswith("#"):
            chosen = {}
        place = position
        for tex in _formulas(block, is_task):
            try:
                chains = chains_of(tex)
            except Unreadable as error:
                problems.append(f"cannot read {tex}: {error}")
                continue
            for chain in chains:
                place += _STEP
                statement = Statement(chain, place, tex, isinstance(block, Formula))
                subject = statement.subject.text
                if statement.has_number and subject in _CHOSEN and not statement.is_displayed:
                    chosen[subject] = Evaluator().value(statement.equal_sides[-1])
                if statement.has_number and statement.names & chosen.keys():
                    statement.example.update(chosen)
                statements.append(statement)
    _add_row_examples(chapter, statements)
    return statements


def _formulas(block, is_task):
    if isinstance(block, Formula):
        return [block.tex]
    if isinstance(block, Paragraph):
        return [tex for tex in map(_with_value, _INLINE.finditer(block.text)) if "=" in tex]
    column = block.find(vocabulary.VALUE)
    if column is None or is_task:
        return []
    rows = [(MATH.search(row[0]), row[column]) for row in block.rows]
    return [
        f"{label[1]} = {plain_to_tex(value)}"
        for label, value in rows
        if label and PLAIN_VALUE.fullmatch(value)
    ]


def _with_value(match):
    if match["vector"]:
        items = re.split("[;,] ", match["vector"])
        items = [r"\ldots" if item == "…" else plain_to_tex(item) for item in items]
        return f"{match[1]} = ({'; '.join(items)})"
    return f"{match[1]} = {plain_to_tex(match['plain'])}" if match["plain"] else match[1]


def heading_sides(heading):
    """The expressions that a column's heading names: two in $b_n = h(n)$, none in plain words."""
    math = MATH.findall(heading)
    return chains_of(math[0])[0].sides if len(math) == 1 else ()


def _row_values(table, row):
    return {
        sides[0].text: cell(heading, text)[0]
        for heading, text in zip(table.header, row, strict=True)
        if (sides := heading_sides(heading)) and PLAIN_VALUE.fullmatch(text)
    }


def _worked_row(chapter, position, table):
    """The row whose frequency the text names before the last formula above the table."""
    last = max(i for i, b in enumerate(chapter.blocks[:position]) if isinstance(b, Formula))
    named = PLAIN_VALUE.search(chapter.blocks[last - 1].text)[0]
    frequency = cell("", named)[0]
    for row in table.rows:
        if cell(table.header[0], row[0])[0].agrees_with(frequency):
            return _row_values(table, row)
    raise Unreadable(f"{table.caption} has no row at {named}")


def _add_row_examples(chapter, statements):
    """The formulas before the tables of measured bands and transitions work out a first row."""
    start, bands = 0, {}
    for position, table in chapter.placed_tables.items():
        values = {}
        if table.find(r"^\$\\delta\$") is not None:
            bands = {}
            # A band's first row is its edge, and its last one is its worst point.
            for (name, _), rows in groupby(table.rows, key=lambda row: row[:2]):
                points = [_row_values(table, row) for row in rows]
                is_pass = re.search(vocabulary.PASSBAND, name)
                bands.setdefault("p" if is_pass else "s", points)
            if "p" in bands:
                values = bands["p"][-1]
                values["K_min"] = Rounded(10) ** (-values["a"] / Rounded(20))
        elif table.find(r"^\$E\$") is not None:
            values = _worked_row(chapter, position, table)
        elif table.find(r"^\$k_f\$") is not None:
            values = _row_values(table, table.rows[0])
            values |= {f"varepsilon_{k}": rows[0].get("varepsilon") for k, rows in bands.items()}
        for statement in statements:
            if values and statement.is_displayed and start < statement.place < position:
                statement.example.update(values)
        start = position

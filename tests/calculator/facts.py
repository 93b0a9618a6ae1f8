"""A chapter's statements, and the values that its tables and customary notation supply."""

import re
from typing import NamedTuple

from calculator import vocabulary
from calculator.evaluate import Evaluator, cell, cell_value, cell_values
from calculator.rounded import ONE, ZERO, Rounded
from calculator.statements import MATH, Statement, heading_sides, statement_of, statements_of
from calculator.symbols import Reading, Symbols
from calculator.tex import Chain, expression
from calculator.tokens import PLAIN_VALUE, plain_to_tex

# What a textbook's reader takes for granted. The report's own formulas must agree with it.
CUSTOMARY = (
    r"f^{\text{*}} = f/f_T",
    r"H(f) = H(\exp(j2\pi f/f_T))",
    r"H(e^{j\omega}) = H(\exp(j\omega))",
    r"h(n) = h_0(n - (N - 1)/2) w(n)",
    r"b(n) = b_n",
    r"H_1(z) = c_1 U_1(z)",
)
# Where a(ω) is defined, the rows of a table may still be in the task's unit.
IN_TASK_UNITS = (
    r"a(\omega) = -20 \lg\left|H(e^{j\omega})\right|",
    r"a(f) = -20 \lg\left|H(e^{j2\pi f/f_T})\right|",
    r"a(\nu) = -20 \lg\left|H(e^{j\nu T})\right|",
)


class Roots(NamedTuple):
    zeros: list
    poles: list


class Facts:
    """`prototype`, `analog` and `digital` are the tabulated roots, or None."""

    def __init__(self, chapter, task, problems):
        self.tables = chapter.placed_tables
        self.statements = statements_of(chapter, problems, is_task=not task)
        self.symbols = Symbols(self.statements, task and task.symbols)
        self.prototype = self.analog = self.digital = None
        self.has_taps = False
        for tex in CUSTOMARY:
            self.symbols.define(statement_of(tex, -1))
        for tex in IN_TASK_UNITS if self.symbols.functions("a", "omega") else ():
            self.symbols.define(statement_of(tex, -1))
        for table in self.tables.values():
            self._read_window(table)
            self._read_roots(table)
            self._read_sequences(table)
        self._read_fractions()
        self._read_parts()
        if task:
            self._read_task(task)
        else:
            self.sizes = []
            for table in self.tables.values():
                self._read_input(table)
            if not self.symbols.at(float("inf")).attempt(expression("f_T")):
                self.symbols.known["f_T"] = Reading(ONE)

    def set_sequence(self, name, values, source):
        sources = frozenset([source])
        readings = (Reading(value, sources) for value in values)
        self.symbols.sequences[name] = dict(enumerate(readings, 1))

    def _read_input(self, table):
        """The given data are exact. N is the FIR size in one row and the IIR order in another."""
        for label, text, *_ in table.rows:
            math, value = MATH.search(label), _strictest(text)
            if math and math[1] == "N":
                self.sizes.append(value)
            elif math and value:
                self.symbols.known[expression(math[1]).text] = value
            elif re.search(vocabulary.WINDOW, label):
                for pattern, factor in vocabulary.SIZE_FACTORS.items():
                    if re.search(pattern, text):
                        self.symbols.known["C"] = Reading(Rounded(factor))

    def _read_window(self, table):
        """C is that of the first window that suffices."""
        if (column := table.find(r"^\$C\$$")) is not None:
            for row in [row for row in table.rows if row[-1] in vocabulary.YES][:1]:
                self.symbols.known["C"] = Reading(Rounded(cell_value(row[column]).value))

    def _read_task(self, task):
        if task.sizes:
            self.symbols.known["N"] = task.sizes[0 if self.has_taps else -1]

    def _read_roots(self, table):
        if (poles := table.find(r"p_k\$$")) is not None and table.find(r"^\$k\$") == 0:
            zeros = table.find(r"q_k\$$")
            self.prototype = Roots(_column(table, zeros), _column(table, poles))
            for name, roots in zip(("q_", "p_"), self.prototype, strict=True):
                # The rows number the upper roots; root N + 1 - k is the conjugate of root k.
                self.set_sequence(name, [root for root in roots if root.value.imag >= 0], table)
                lower = [root for root in roots if root.value.imag < 0]
                for row, root in enumerate(lower):
                    reading = Reading(root, frozenset([table]))
                    self.symbols.sequences[name][len(self.prototype.poles) - row] = reading
        elif table.find(vocabulary.ROOT) is not None:
            roots = Roots(*(_roots(table, kind) for kind in (vocabulary.ZERO, vocabulary.POLE)))
            if table.find(vocabulary.MODULUS) is not None:
                self.digital = roots
                self.set_sequence("z_q", roots.zeros, table)
                self.set_sequence("z_p", roots.poles, table)
                return
            self.analog = roots
            for name, values in [("s_q", roots.zeros), ("s_p", roots.poles), ("s_", roots.poles)]:
                self.set_sequence(name, values, table)

    def _read_sequences(self, table):
        """Columns such as w(n) and b_{n+1} of a table whose rows are numbered."""
        if table.header[0] not in ("$n$", "$k$") or table.find(r"p_k\$$"):
            return
        index = table.header[0].strip("$")
        for column, heading in enumerate(table.header):
            for side in heading_sides(heading):
                if side.kind != "call" or side.parts[0].names != {index}:
                    continue
                for row in table.rows:
                    if not PLAIN_VALUE.fullmatch(row[column]):
                        continue
                    first, _, last = row[0].partition("…")
                    for number in range(int(first), int(last or first) + 1):
                        at = Evaluator({index: Rounded(number)}).whole(side.parts[0])
                        reading = Reading(cell(heading, row[column])[0], frozenset([table]))
                        self.symbols.sequences[side.text][at] = reading
        self.has_taps |= table.find(r"b_n") is not None

    def complete_taps(self):
        """The table of a long symmetric response lists its first half."""
        place = next(place for place, table in self.tables.items() if table.find("b_n"))
        size = self.symbols.at(place).whole(expression("N"))
        taps = self.symbols.sequences["b_"]
        antisymmetry = expression("-b_{N-1-n}")
        is_odd = any(antisymmetry in each.equal_sides for each in self.statements)
        for index in range(len(taps), size):
            value, sources = taps[size - 1 - index]
            taps[index] = Reading(-value if is_odd else value, sources)

    def set_polynomial(self, name, coefficients, source):
        self.symbols.polynomials.add(name)
        sources = frozenset([source])
        self.symbols.sequences[name] = {k: Reading(c, sources) for k, c in coefficients.items()}

    def _read_parts(self):
        """P(z) and Q(z) are the two parts of G(z), and β_i and α_i their coefficients."""
        if not any({"P", "Q"} <= statement.names for statement in self.statements):
            return
        whole = self.symbols.functions("G", "z")[0]
        for name, letter, part in zip(
            "PQ", ("beta_", "alpha_"), whole.equal_sides[0].parts, strict=True
        ):
            chain = Chain((expression(f"{name}(z)"), part), ("=",))
            self.symbols.define(Statement(chain, whole.place, whole.text))
            coefficients = {}
            for term in terms_of(part):
                powers = [node.parts[1] for node in term.walk() if node.kind == "power"]
                delay = -Evaluator().whole(powers[0]) if powers else 0
                coefficients[delay] = Evaluator({"z": ONE}).value(term)
            self.set_polynomial(letter, coefficients, whole)

    def _read_fractions(self):
        """r_k, s_k, m_k and D are the numbers of H(s) written as a sum of r/(s - p)^m."""
        if not any({"r_", "s_"} <= statement.names for statement in self.statements):
            return
        forms = [each for each in self.symbols.functions("H", "s") if each.is_displayed]
        form = [each for each in forms if each.equal_sides[-1].names <= {"s", "j"}][-1]
        side, at_zero = form.equal_sides[-1], Evaluator({"s": ZERO})
        fractions = []
        for term in terms_of(side):
            if term.is_numeric:
                self.symbols.known["D"] = Reading(at_zero.value(term))
                continue
            sign, term = (-1, term.parts[0]) if term.kind == "minus" else (1, term)
            top, bottom = term.parts
            base, power = bottom.parts if bottom.kind == "power" else (bottom, expression("1"))
            residue = at_zero.value(top) * Rounded(sign)
            fractions.append((residue, -at_zero.value(base), at_zero.value(power)))
        for name, values in zip(("r_", "s_", "m_"), zip(*fractions, strict=True), strict=True):
            self.set_sequence(name, values, form)


def _strictest(text):
    """A given number; of the tolerances of several bands, the least."""
    texts = text.split("; ")
    if not all(map(PLAIN_VALUE.fullmatch, texts)):
        return None
    values = [Evaluator().value(expression(plain_to_tex(text))) for text in texts]
    return Reading(min(values, key=lambda each: each.value.real))


def terms_of(node):
    return node.parts if node.kind == "sum" else (node,)


def _column(table, index):
    texts = [] if index is None else [row[index] for row in table.rows]
    return [value for text in texts if text != "—" for value in cell_values(text)]


def _roots(table, kind):
    value, count = table.find(vocabulary.VALUE), table.find(vocabulary.MULTIPLICITY)
    rows = [row for row in table.rows if re.search(kind, row[0])]
    repeats = [(row[value], 1 if count is None else int(row[count])) for row in rows]
    return [root for text, times in repeats for root in cell_values(text) * times]

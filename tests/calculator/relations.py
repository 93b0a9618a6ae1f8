"""What ties one formula to another: substitutions, roots, sections and difference equations."""

import re

from calculator.checks import probes
from calculator.evaluate import SIGN, Unknown
from calculator.facts import terms_of
from calculator.rounded import ONE, ZERO, Rounded, product
from calculator.statements import SIGNALS
from calculator.symbols import Place, Reading
from calculator.tex import Node, expression

END = float("inf")
ANALOG_EDGE = re.compile(r"Omega_([psc][12]?|0)")
EXTRA_SAMPLES = 3  # of an impulse response, beyond those that determine it
# Kaiser's estimates for his window and for an equiripple filter, by a symbol that each one holds.
PUBLISHED_SIZES = {
    "A": r"(A - \text{7.95})/(\text{14.36} \Delta f^{\text{*}}) + 1",
    "delta_p": r"(-10 \lg(\delta_p \delta_s) - 13)/(\text{14.6} \Delta f^{\text{*}}) + 1",
}


def transfer(facts, variable, value, name="H"):
    return facts.symbols.at(END, **{variable: value}).read(expression(f"{name}({variable})"))


def is_tunable(facts):
    """Then the analog filter maps to G(z), and H(z) is built of shifted copies of it."""
    forms = facts.symbols.functions("H", "z")
    return any({"G", "theta"} <= each.names for each in forms)


def check_roots(facts, audit):
    """A function over the product of its tabulated roots' factors is its constant factor."""
    planes = {"s_0": facts.prototype, "s": facts.analog, "z": facts.digital}
    for variable, roots in planes.items():
        if not roots:
            continue
        constants = []
        for bound in probes(facts):
            point = bound[variable]
            value, sources = transfer(facts, variable, point)
            zeros, poles = (product(point - root for root in kind) for kind in roots)
            constants.append(Reading(value * poles / zeros, sources))
        for other in constants[1:]:
            audit.compare(f"H({variable}) against its table of roots", constants[0], other)
        value, sources = constants[0]
        if variable == "s_0":
            facts.symbols.known["H_0"] = Reading(ONE / value, sources)
        else:
            facts.symbols.known[f"C_{variable}"] = constants[0]


def check_own_prototype(facts, audit):
    """The H(s_0) that the task states must be the one that the chapter works with."""
    task = facts.symbols.task
    for stated in task.functions("H", "s_0") if task and facts.prototype else []:
        for bound in probes(facts):
            given = task.at(END, s_0=bound["s_0"]).read(stated.equal_sides[0])
            audit.compare(stated.text, given, transfer(facts, "s_0", bound["s_0"]), stated)


def check_substitution(facts, statement, audit):
    """s_0 = f(s) must turn H(s_0) into H(s), and s = f(z) must turn H(s) into H(z)."""
    old = statement.subject.text
    new = {"s_0": "s", "s": "z"}[old]
    name = "G" if new == "z" and is_tunable(facts) else "H"
    for bound in probes(facts):
        place = facts.symbols.at(statement.place, **{new: bound[new]})
        before = transfer(facts, old, place.value(statement.equal_sides[0]))
        audit.compare(statement.text, before, transfer(facts, new, bound[new], name), statement)


def check_band_roots(facts, statement, audit):
    """s = f(r) must take every root of the prototype to a root of H(s)."""
    for sources, targets in zip(facts.prototype, facts.analog, strict=True):
        for root in sources:
            for sign in (ONE, -ONE):
                place = facts.symbols.at(statement.place, r=root, **{SIGN: sign})
                image = place.read(statement.equal_sides[0])
                audit.compare_with_nearest(statement.text, image, map(Reading, targets), statement)


def check_mapped_roots(facts, statement, audit):
    """z_k = f(s_k) must take every root of H(s) to a root of H(z)."""
    formula = _replaced(statement.equal_sides[0], expression("s_k"), expression("s"))
    if is_tunable(facts):  # the roots of G(z) are not tabulated, but the first is worked out next
        example = next(s for s in facts.statements if s.is_displayed and s.place > statement.place)
        place = facts.symbols.at(statement.place, s=facts.analog.poles[0])
        printed = place.read(example.chain.sides[-1])
        audit.compare(statement.text, place.read(formula), printed, statement)
        return
    for sources, targets in zip(facts.analog, facts.digital, strict=True):
        for root in sources:
            image = facts.symbols.at(statement.place, s=root).read(formula)
            audit.compare_with_nearest(statement.text, image, map(Reading, targets), statement)


def _replaced(node, old, new):
    if node == old:
        return new
    return Node(node.kind, tuple(_replaced(part, old, new) for part in node.parts), node.text)


def check_sections(facts, audit):
    """Numbered sections multiply to the filter, and so does an unscaled one with its constant."""
    printed = {(each.subject.text, each.variable) for each in facts.statements}
    for letter, variable in [("H", "z"), ("G", "z"), ("G", "s_0")]:
        factors = []
        while (f"{letter}_{len(factors) + 1}", variable) in printed:
            factors.append(f"{letter}_{{{len(factors) + 1}}}({variable})")
        if letter == "G" and facts.symbols.functions("G", variable) and not is_tunable(facts):
            factors = ["C_z", "G(z)"]
        if letter == "H" and any("H_1" in each.names for each in facts.symbols.functions("H", "z")):
            continue  # the report states the product itself, perhaps with a gain before it
        tex = " ".join(factors)
        for bound in probes(facts) if factors else []:
            whole = facts.symbols.at(END, **bound).read(expression(tex))
            audit.compare(f"the product {tex}", whole, transfer(facts, variable, bound[variable]))


def check_bessel(facts, statement, audit):
    """The polynomial's roots, divided by one number, are the prototype's poles."""
    poles = facts.prototype.poles

    def polynomial(s):
        return facts.symbols.at(statement.place, s=s).value(statement.equal_sides[0])

    scale = (polynomial(ZERO) / abs(product(poles))) ** Rounded(1 / len(poles))
    for bound in probes(facts):
        s = bound["s_0"]
        expected = product(s - scale * pole for pole in poles)
        audit.compare(statement.text, Reading(polynomial(s)), Reading(expected), statement)


def check_size_estimate(facts, statement, audit):
    """A formula and its substitution could share a wrong constant, so the books have a say."""
    place = facts.symbols.at(statement.place)
    for name in statement.names & PUBLISHED_SIZES.keys():
        tex = PUBLISHED_SIZES[name]
        if "Deltaomega" in statement.names:
            tex = tex.replace(r"\Delta f^{\text{*}}", r"\frac{\Delta\omega}{2\pi}")
        published = place.read(expression(tex))
        audit.compare(statement.text, place.read(statement.chain.sides[-1]), published, statement)


def check_analog_edges(facts, statement, audit):
    """Ω = f(ω) must take each digital edge to the analog edge of the same name."""
    for name, definitions in list(facts.symbols.definitions.items()):
        if definitions and (edge := ANALOG_EDGE.fullmatch(name)):
            digital = facts.symbols.task.at(END).attempt(Node("symbol", text=f"omega_{edge[1]}"))
            if not digital:  # then this one is derived from the others
                continue
            omega = digital.value
            image = facts.symbols.at(statement.place, omega=omega).read(statement.equal_sides[0])
            audit.compare(
                statement.text, image, facts.symbols.reading_of(definitions[0], {}), statement
            )


def check_angular_edges(facts, audit):
    """An analog filter's edges in hertz become Ω = 2πf."""
    for name, definitions in list(facts.symbols.definitions.items()):
        if definitions and (edge := ANALOG_EDGE.fullmatch(name)):
            given = facts.symbols.task.at(END).attempt(expression(rf"2\pi f_{{{edge[1]}}}"))
            if given:
                audit.compare(name, given, facts.symbols.reading_of(definitions[0], {}))


def check_impulse_response(facts, statement, audit):
    """A closed form must give the samples that the difference equation gives."""
    b, a = (facts.symbols.sequences[name] for name in ("b_", "a_"))
    if facts.has_taps:  # then it is compared with them as any chain is
        return
    sources, samples = frozenset().union(*(each.sources for each in b.values())), []
    for n in range(max(b) + max(a) + EXTRA_SAMPLES):
        fed_back = sum((a[k].value * samples[n - k] for k in a if 0 < k <= n), ZERO)
        samples.append((b[n].value if n in b else ZERO) - fed_back)
        printed = facts.symbols.at(statement.place, n=Rounded(n)).read(statement.equal_sides[-1])
        audit.compare(statement.text, printed, Reading(samples[n], sources), statement)


class _Signals(Place):
    """Evaluates a difference equation at n = 0, with `sample(name, n)` for its signals."""

    def __init__(self, facts, statement, sample):
        super().__init__(facts.symbols, statement.place, {"n": ZERO})
        self.arguments = (facts, statement, sample)

    def binding(self, **values):
        other = _Signals(*self.arguments)
        other.bound = self.bound | values
        return other

    def named(self, node: Node):
        if node.kind == "call" and SIGNALS.fullmatch(node.text):
            return self.arguments[-1](node.text, self.whole(node.parts[0]))
        return super().named(node)


def _right_side(facts, statement, sample):
    return _Signals(facts, statement, sample).value(statement.equal_sides[-1])


def _equations(facts):
    return [
        statement
        for statement in facts.statements
        if statement.is_recurrence and statement.is_displayed and statement.subject.text != "x"
    ]


def read_coefficients(facts):
    """b_k and a_k of a recursive filter are the multipliers of its difference equation."""
    equations = [each for each in _equations(facts) if each.names <= {"x", "y", "n"}]
    if facts.has_taps or not equations:
        return
    equation = equations[0]
    delays = {"x": {}, "y": {0: -ONE}}
    for term in terms_of(equation.equal_sides[-1]):
        call = next(node for node in term.walk() if node.kind == "call")
        place = _Signals(facts, equation, lambda name, n: ONE)
        delays[call.text][-place.whole(call.parts[0])] = place.value(term)
    facts.set_polynomial("b_", delays["x"], equation)
    facts.set_polynomial("a_", {k: -value for k, value in delays["y"].items()}, equation)


def check_equations(facts, audit):
    """Fed with z^n, the difference equations must give H(z) z^n at the output."""
    for bound in probes(facts):
        z = bound["z"]
        amplitudes = {"x": Reading(ONE), "x_1": Reading(ONE)}
        for equation in _equations(facts):
            if equation in audit.solved_together:
                continue
            name = equation.subject.text
            amplitudes[name] = _amplitude(facts, equation, amplitudes, z)
            expected = None
            if name == "y":
                expected = transfer(facts, "z", z)
            elif section := re.fullmatch(r"y_(\d+)", name):
                count = int(section[1])
                amplitudes[f"x_{count + 1}"] = amplitudes[name]
                tex = "".join(f"G_{{{k + 1}}}(z)" for k in range(count))
                expected = facts.symbols.at(END, z=z).read(expression(tex))
            if expected:
                audit.compare(equation.text, amplitudes[name], expected)


def _amplitude(facts, equation, amplitudes, z):
    output, sources = equation.subject.text, {equation}

    def fed(name, n):
        if name == output:
            return ZERO
        if name not in amplitudes:
            raise Unknown(f"{name}(n) is not defined before {equation.text}")
        sources.update(amplitudes[name].sources)
        return amplitudes[name].value * z ** Rounded(n)

    def fed_back(name, n):
        return z ** Rounded(n) if name == output else ZERO

    value = _right_side(facts, equation, fed) / (ONE - _right_side(facts, equation, fed_back))
    return Reading(value, frozenset(sources))

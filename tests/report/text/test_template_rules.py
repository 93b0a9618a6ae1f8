"""Templates and words only format, and the manual lists what they may use."""

import re

import jinja2
import pytest
from helpers import ROOT, solved
from jinja2 import nodes

from filtercalc.first_release import RELEASE_1
from filtercalc.report.language import Language
from filtercalc.report.text.render import render_text, with_template_helpers
from filtercalc.resources import TEMPLATES
from filtercalc.task import kinds
from filtercalc.templating.overrides import Templates

JINJA = jinja2.Environment()
CURRENT = sorted(
    path.relative_to(TEMPLATES).as_posix()
    for path in TEMPLATES.rglob("*.j2")
    if RELEASE_1 not in path.parents
)
REGISTRIES = kinds.TYPES, kinds.WINDOWS, kinds.PROTOTYPES, kinds.FIR_METHODS, kinds.IIR_METHODS
NAMES = {name for registry in REGISTRIES for name in registry}
LOGIC = nodes.If, nodes.CondExpr, nodes.Assign, nodes.Compare, nodes.Test, nodes.BinExpr


def tree_of(name):
    return JINJA.parse((TEMPLATES / name).read_text(encoding="utf-8"))


def has_logic(text):
    tree = JINJA.parse(text)
    return bool(tree.find(LOGIC)) or any(loop.test for loop in tree.find_all(nodes.For))


def compared_names(tree):
    tests = tree.find_all((nodes.Compare, nodes.Dict))
    values = {constant.value for test in tests for constant in test.find_all(nodes.Const)}
    return values & NAMES


def test_the_checks_see_what_they_look_for():
    assert has_logic("{{ 'a' if x else 'b' }}") and has_logic("{{ size - 1 }}")
    assert not has_logic("{{ sizes|map('n')|join(', ') }}")
    assert compared_names(JINJA.parse("{% if w in ['hann', 'x'] %}{% endif %}")) == {"hann"}


@pytest.mark.parametrize("lang", ["uk", "en"])
def test_words_hold_no_logic(lang):
    words = Templates().words(lang)
    assert [key for key, text in words.items() if has_logic(text)] == ["language.plural"]


def test_no_template_compares_with_a_registered_name():
    assert {name: found for name in CURRENT if (found := compared_names(tree_of(name)))} == {}


def test_only_the_title_page_is_included():
    includes = [
        (name, getattr(node.template, "value", None))
        for name in CURRENT
        for node in tree_of(name).find_all(nodes.Include)
    ]
    roots = "report/asked.md.j2", "report/report.md.j2"
    assert includes == [(root, "report/title.md.j2") for root in roots]


def test_every_type_window_and_fir_method_has_its_template_and_words():
    language = with_template_helpers(Language("uk", Templates()))
    for registry, folder, macro, words in [
        (kinds.TYPES, "types", "sines", "fir.ideal"),
        (kinds.WINDOWS, "windows", "formula", "windows_in_text"),
        (kinds.FIR_METHODS, "fir", "derivation", "methods"),
    ]:
        for name in registry:
            if (folder, name) == ("fir", "given"):  # it is analysed, and has no derivation
                continue
            template = language.sandbox.get_template(f"report/{folder}/{name}.md.j2")
            assert {macro, "ideal_response"} & set(vars(template.module))
            assert language(f"{words}.{name}")


def test_the_manual_lists_every_variable_global_and_filter(monkeypatch):
    manual = (ROOT / "docs" / "templates.md").read_text(encoding="utf-8")

    def listed(heading):
        section = manual.split(f"## {heading}\n")[1].split("\n## ")[0]
        first_cells = " ".join(re.findall(r"^\|([^|]*)", section, re.MULTILINE))
        return set(re.findall(r"`(\w+)", first_cells))

    words = with_template_helpers(Language("en", Templates()))
    monkeypatch.setattr(words.sandbox, "render", lambda _, **variables: set(variables))
    assert listed("Variables") == render_text(solved(1), words, [], "")
    assert listed("Globals") == words.sandbox.globals.keys() - JINJA.globals.keys()
    filters = words.sandbox.filters
    own = {name for name in filters if filters[name] is not JINJA.filters.get(name)}
    assert listed("Filters") == own

"""report.md as GitHub's own Markdown parser hands it to MathJax."""

import html
import re

import cmarkgfm
import pytest
from helpers import markdown_file

from filtercalc.report.language import language
from filtercalc.report.text.document import parse
from filtercalc.report.writers.markdown import write_markdown

FORMULA = re.compile(r"\$\$.*?\$\$|\$[^$]+\$", re.DOTALL)


def check_formulas_survive(text):
    text = text.split("```python")[0]
    page = cmarkgfm.github_flavored_markdown_to_html(text)
    written = FORMULA.findall(text)
    assert [html.unescape(tex) for tex in FORMULA.findall(page)] == written
    assert "<em>" not in page
    return written


@pytest.mark.parametrize("lang, style", [("uk", "course"), ("en", "plain")])
def test_a_reports_formulas_reach_mathjax_unchanged(lang, style):
    formulas = check_formulas_survive(markdown_file(12, lang, style=style))
    broken = [tex for tex in formulas if "{gathered}" in tex]
    assert broken and all(r" \cr " in tex for tex in broken)


@pytest.mark.parametrize(
    "tex",
    [
        r"f^* + g^*",
        r"h*x*y",
        r"\left.H\right|_{z=1} + \hat{h}_{1} + b_{2}",
        r"\max\{a,b\}\,x",
        r"a<b and c>d",
        r"h[n](1 - a)",
    ],
)
def test_no_tex_is_taken_for_markup(tex):
    source = f"Both ${tex}$ and ${tex}$.\n$${tex}$$"
    text = write_markdown(parse(source, language("en"), {})).decode("utf-8")
    assert len(check_formulas_survive(text)) == 3

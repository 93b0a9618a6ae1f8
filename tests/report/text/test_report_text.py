"""The typography and the wording of the report."""

import re

import pytest
import yaml
from helpers import EXAMPLES, ORDER_24, markdown, solved

from filtercalc.report.language import language
from filtercalc.report.presentation import Presentation
from filtercalc.report.text.layout import COURSE, PLAIN
from filtercalc.report.text.linebreak import width
from filtercalc.resources import TEMPLATES
from filtercalc.task.model import IirSpec, Task

EVERY_KIND = [1, 7, 12, ORDER_24, *EXAMPLES]


def is_plain(name):
    return Presentation.of(solved(name).task, None, None, "en").style == "plain"


@pytest.mark.parametrize("name", EVERY_KIND)
@pytest.mark.parametrize("lang", ["uk", "en"])
def test_typography(name, lang):
    text = markdown(name, lang).split("```python")[0]
    prose = re.sub(r"\]\([^)]*\)|^!.*|DOI.*", "", text, flags=re.MULTILINE)
    assert not re.findall(
        r"\de[-+]\d|\b(?:nan|inf|None)\b|[−-]0(?![,.\d])|\+ [−-]|\[\[|\{\{| 1 \\cdot [a-z(]", prose
    )
    if lang == "en":
        assert not re.findall(r"[а-яіїє]|\d,\d", prose)
    else:
        assert not re.findall(r"\\text\{\d+\.\d|\| −?\d+\.\d", prose)
    formulas = re.findall(r"^\$\$\n(.*?)(?: \\qquad.*)?$", text, re.MULTILINE)
    layout = PLAIN if is_plain(name) else COURSE
    assert max(map(width, formulas)) <= layout.formula_width(is_numbered=False)


@pytest.mark.parametrize("name", EVERY_KIND)
def test_figures_and_tables_are_cited_before_they_are_shown(name):
    text = markdown(name, "en")
    captions = list(re.finditer(r"^(Figure|Table) ([\w.]+) — ", text, re.MULTILINE))
    assert len(captions) >= (3 if is_plain(name) else 10)
    # The data of a plain report are the problem itself, straight under its heading.
    is_data = is_plain(name) and text.startswith("Input data", captions[0].end())
    for caption in captions[1:] if is_data else captions:
        assert re.search(
            rf"{caption[1]}\u00a0{re.escape(caption[2])}\b", text[: caption.start()]
        ), caption[0]


def test_the_languages_have_the_same_keys():
    def keys(tree):
        return (
            {key: keys(branch) for key, branch in tree.items()} if isinstance(tree, dict) else None
        )

    uk, en = (
        {
            path.relative_to(TEMPLATES / code): keys(yaml.safe_load(path.read_text("utf-8")))
            for path in (TEMPLATES / code).rglob("*.yaml")
        }
        for code in ("uk", "en")
    )
    assert uk == en


def test_nouns_agree_with_their_counts():
    counted = [
        language("uk").count(n, "sample").split("\u00a0")[1] for n in (1, 3, 11, 15, 21, 112, 7.5)
    ]
    assert counted == ["відлік", "відліки", "відліків", "відліків", "відлік", "відліків", "відліку"]


@pytest.mark.parametrize(
    "name, phrases",
    [
        (
            5,
            [
                "borrowed",
                "not a band-pass filter but a weak low-pass filter",
                "855\u00a0samples",
            ],
        ),
        (12, ["stopband in the usual sense is absent"]),
        ("impulse-invariance", ["aliasing", "It does not meet"]),
        (
            Task("bandpass", 200, cutoff=(1, 2), iir=IirSpec("butterworth", 5)),
            ["unusable in double precision"],
        ),
        (
            Task("lowpass", 200, (10,), (20,), 1, 40, iir=IirSpec("bessel")),
            ["No order up to 40 reaches"],
        ),
    ],
)
def test_the_report_says_what_was_measured(name, phrases):
    assert [phrase for phrase in phrases if phrase not in markdown(name, "en")] == []

"""What the documentation shows must work."""

import json
import re
import shlex
from decimal import Decimal
from functools import reduce
from operator import getitem

import numpy as np
import pytest
from helpers import EXAMPLES, ROOT, write
from scipy.io import wavfile

from filtercalc.cli import cli

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PROBLEMS_PAGE = ROOT / "docs" / "problems.md"
PROBLEMS = PROBLEMS_PAGE.read_text(encoding="utf-8").split("\n## ")[1:]


def fenced(text, syntax):
    return re.findall(rf"^```{syntax}\n(.*?)^```", text, re.M | re.S)


def blocks(page, syntax):
    return fenced(page.read_text(encoding="utf-8"), syntax)


def as_printed(number):
    """A whole number is exact; any other holds to half a unit of its last digit."""
    if not isinstance(number, Decimal):
        return pytest.approx(number, abs=1e-12)
    return pytest.approx(float(number), abs=10.0 ** number.as_tuple().exponent / 2)


def anchor_of(heading):
    """As GitHub makes it."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


@pytest.fixture
def follow(run):
    """Run a line as a shell would, beside the files that the examples name."""
    write("spec.yaml", blocks(ROOT / "docs" / "spec.md", "yaml")[0])
    for path in ("answers.yaml", "submissions/answers.yaml"):
        write(path, blocks(ROOT / "docs" / "grading.md", "yaml")[0])
    wavfile.write("in.wav", 5000, np.zeros(100, np.int16))

    def line(text):
        command, _, target = text.partition(" > ")
        output = run(*shlex.split(command, comments=True)[1:]).stdout
        assert output
        if target:
            write(target, output)

    return line


@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda problem: problem.splitlines()[0])
def test_a_worked_problem_has_its_stated_answer(problem, run):
    for spec in fenced(problem, "yaml"):
        write("problem.yaml", spec)
    (command,) = fenced(problem, "sh")
    results = json.loads(run(*shlex.split(command)[1:], "--json").stdout)
    answers = re.findall(r"\| `([\w.-]+)` \| (.*) \|", problem)
    assert answers
    for key, text in answers:
        stated = np.array(json.loads(f"[{text}]", parse_float=Decimal), object).ravel()
        path = [int(step) if step.isdigit() else step for step in key.split(".")]
        found = np.ravel(reduce(getitem, path, results)).tolist()
        assert found == [as_printed(number) for number in stated], key


@pytest.mark.parametrize(
    "page", [page for page in PAGES if page != PROBLEMS_PAGE], ids=lambda page: page.stem
)
@pytest.mark.slow
def test_commands_and_samples(page, follow, run):
    for line in re.findall(r"^filtercalc .*", "".join(blocks(page, "sh")), re.M):
        follow(line)
    for code in blocks(page, "python"):
        exec(code, {})
    for sample in blocks(page, "yaml"):
        if sample.startswith("type:"):
            run("design", write("sample.yaml", sample), "--json")
        elif sample.startswith("variant:"):
            assert "1 of 1 correct" in run("check", write("sample.yaml", sample)).stdout
        else:
            write("mine/uk/words.yaml", sample)
            run("variant", 1, "--templates", "mine", "-f", "md")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [anchor_of(heading) for heading in headings]


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    listed = re.findall(r"^\| \[.*?\]\(docs/([\w.-]+)\) \|", readme, re.M)
    assert sorted(listed) == [page.name for page in PAGES[1:]]


@pytest.mark.parametrize("name", cli.commands)
@pytest.mark.slow
def test_help_has_an_example_that_runs(name, follow, run):
    examples = re.findall(r"^ +(filtercalc .*)", run(name, "--help").stdout, re.M)
    assert examples
    for line in examples:
        follow(line)


@pytest.mark.parametrize("name", EXAMPLES)
@pytest.mark.slow
def test_examples_give_all_three_formats(name, run, tmp_path):
    run("design", ROOT / "examples" / f"{name}.yaml")
    assert len(list((tmp_path / "reports" / name).glob("report.*"))) == 3

"""Valid YAML is read as PyYAML reads it, and a repair mends only what is broken."""

import random

import pytest
import yaml
from helpers import DATA, write

from filtercalc import load_spec
from filtercalc.classroom.checking.answers.submission import read_answers
from filtercalc.reading.document import parse_document

CLEAN = (DATA / "inputs" / "clean.yaml").read_text(encoding="utf-8")
# Each is something that a repair looks for.
PIECES = [
    "Lab",
    "#3",
    "# note",
    "a:b",
    "[1] [2]",
    "[1];",
    "[1, 2] kHz",
    "x\ty",
    "b: [1 2];",
    "- [1];",
]


def plain(node):
    if node.pairs is not None:
        return {key.text: plain(value) for key, value in node.pairs}
    return node.text if node.items is None else [plain(item) for item in node.items]


def stripped(value):
    if isinstance(value, dict):
        return {key: stripped(each) for key, each in value.items()}
    return value.strip() if isinstance(value, str) else [stripped(each) for each in value]


def random_entry(rng, key, indent):
    lines = [" ".join(rng.choices(PIECES, k=rng.randint(1, 2))) for _ in range(rng.randint(1, 3))]
    body = f"\n{indent}  ".join(lines)
    forms = [f"w {body}", f'"{body}"', f"'{body}'", f"|\n{indent}  {body}", f">-\n{indent}  {body}"]
    return f"{indent}{key}: {rng.choice([*forms, '[1, 2] #3', 'chebyshev1 #1'])}\n"


def valid_documents(keys):
    rng = random.Random(1)
    for _ in range(1500):
        text = random_entry(rng, keys[0], "") + "iir:\n" + random_entry(rng, keys[1], "  ")
        try:
            yield text, stripped(yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
        except yaml.YAMLError:
            continue


def test_valid_yaml_is_never_rewritten():
    documents = list(valid_documents(["topic", "prototype"]))
    assert len(documents) > 500
    for text, expected in documents:
        assert plain(parse_document(text, "")) == expected, text


def test_a_repair_elsewhere_leaves_valid_entries_alone():
    for text, expected in valid_documents(["type", "prototype"]):
        found = plain(parse_document(text + "fir:\n\tsize:15\n\tb: [1 2];\n", ""))
        assert found.pop("fir") == {"size": "15", "b": ["1 2"]}
        assert repr(found).replace("\\t", " ") == repr(expected).replace("\\t", " "), text


@pytest.mark.parametrize("comment", ["#1", "#2nd try", "\t#1", "\u00a0#1"])
@pytest.mark.parametrize("ap", ["ap: 1", "ap:1"])
def test_a_comment_does_not_change_the_prototype(tmp_path, comment, ap):
    text = (DATA / "inputs/specs/comment.yaml").read_text(encoding="utf-8")
    path = write(tmp_path / "a.yaml", text.replace("#1", comment).replace("ap: 1", ap))
    assert load_spec(path).iir.prototype == "chebyshev1"


@pytest.mark.parametrize(
    "old, new",
    [
        (": ", ":"),
        ("window: blackman\n  size: 15", "window:blackman\n  size:15"),
        ("prototype: ", "prototype:"),
        (" ", "\u00a0"),
        (": ", ":\t"),
        ("[50, 325]", "[50, 325] Hz"),
        ("[50, 325]", "[50, 325];"),
    ],
)
def test_what_is_not_yaml_as_meant_is_mended(tmp_path, old, new):
    assert old in CLEAN
    found = load_spec(write(tmp_path / "a.yaml", CLEAN.replace(old, new)))
    assert found == load_spec(DATA / "inputs" / "clean.yaml")


@pytest.mark.parametrize(
    "typed, topic",
    [
        ("Lab #3", "Lab #3"),
        ("Labs #3 and #4 # to do", "Labs #3 and #4"),
        ("Lab #3\n    on filters", "Lab #3 on filters"),
        ('"Lab" #3', "Lab"),
        ("Lab # 3", "Lab"),
        ("Filters:\u00a0FIR", "Filters: FIR"),
        ("|\n    Note:this\n    b: [1] [2];", "Note:this b: [1] [2];"),
    ],
)
def test_free_text_keeps_its_number(tmp_path, typed, topic):
    path = write(tmp_path / "a.yaml", f"{CLEAN}title:\n  topic: {typed}\n")
    assert load_spec(path).title.topic == topic


def test_a_number_that_is_dropped_from_free_text_gets_a_note(tmp_path, caplog):
    path = write(tmp_path / "a.yaml", f"{CLEAN}title:\n  year: 2025 #2\n")
    assert load_spec(path).title.year == "2025"
    assert "'#2' is a comment" in caplog.text and "quotes" in caplog.text


def test_a_students_name_keeps_its_number(tmp_path):
    text = "variant: 2 #3\nstudent: Student #2\niir: {order: 4}"
    (answer,) = read_answers(write(tmp_path / "a.yaml", text))
    assert (answer.variant, answer.student) == (2, "Student #2")

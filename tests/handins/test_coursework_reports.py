"""Reports with several filters each, printed by pdflatex, Chromium and LibreOffice."""

import pytest
from handins import coursework_reports as reports
from handins.checked import faults, grades_by_file
from handins.coursework_designs import windowed
from handins.typesetting import Word

pytestmark = pytest.mark.slow

ALLOWED = {
    "right": {"correct"},
    "wrong": {"wrong"},
    "typo": {"review"},
    "picture": {"review"},
    "absent": {"review"},
}
# Answers that are left to a person today. They may get their true verdict, never the opposite.
UNDECIDED = {
    ("mistaken_designs", "chebyshev1-bandpass"),
    ("too_short_and_too_loud", "kaiser-bandpass"),
    ("too_short_and_too_loud", "chebyshev1-bandstop"),
}

WORD_REPORTS = [name for name, (writer, _) in reports.REPORTS.items() if writer is Word]


@pytest.fixture(scope="module")
def built():
    """The folder and the answers of each report that has been made so far."""
    return {}


@pytest.mark.parametrize("name", reports.REPORTS)
def test_each_task_of_a_report_gets_its_verdict(name, built, tool, tmp_path):
    if name not in built:
        made = reports.build(tmp_path, WORD_REPORTS if name in WORD_REPORTS else [name], tool)
        built |= {made_name: (tmp_path, answers) for made_name, answers in made.items()}
    root, answers = built[name]
    files = [root / f"{name}.pdf"] + ([root / f"{name}.docx"] if name in WORD_REPORTS else [])
    misjudged = []
    for answer in answers:
        assert_truly_labelled(answer)
        allowed = ALLOWED[answer.truth]
        if (name, answer.name) in UNDECIDED:
            allowed = allowed | {"review"}
        grades = grades_by_file(*files, "--spec", root / name / f"{answer.name}.yaml")
        for file in files:
            grade = grades[file.name]
            if grade["status"] not in allowed:
                misjudged.append((file.name, answer.name, grade["status"], faults(grade)))
    assert not misjudged


def assert_truly_labelled(answer):
    """The mask decides, but a task that fixes the window and the size has only one answer."""
    if answer.truth == "absent":
        return
    if answer.task.size:
        is_right = answer.b == pytest.approx(windowed(answer.task))
    else:
        is_right = answer.task.is_met_by(answer.b, answer.a)
    assert is_right == (answer.truth != "wrong"), answer.name

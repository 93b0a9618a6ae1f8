import json
import os
import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import click
import docx
import pytest
from helpers import DATA, EXAMPLES, ROOT, solved, write
from PIL import Image

import filtercalc
from filtercalc.cli import cli

CLEAN = (DATA / "inputs" / "clean.yaml").read_text(encoding="utf-8")


def test_variant_writes_its_folder_and_protects_edits(run):
    summary = run("variant", 7).stdout
    folder = Path("reports/variant-07")
    names = {"report.docx", "report.pdf", "report.md", "figures", "programs", "results.json"}
    assert {path.name for path in folder.glob("[!.]*")} == names
    assert all(str(folder / name) in summary for name in names) and ">= 29.000" in summary
    assert json.loads((folder / "results.json").read_text(encoding="utf-8")) == solved(7).results()
    write(folder / "report.md", "my edit")
    assert "--force" in run("variant", 7, "-f", "md", status=1).stderr
    run("variant", 7, "-f", "md", "--force")
    assert (folder / "report.md").stat().st_size > 1000 and (folder / "report.docx").exists()


def test_notes_are_written_on_request_and_named_when_left_over(run, caplog):
    spec, folder = ROOT / "examples" / "lanczos-bandstop.yaml", Path("out")
    first = run("design", spec, "-o", folder, "-f", "md")
    assert "errat" not in first.stdout  # it is no task of the course
    assert not list(folder.glob("notes.*"))
    second = run("design", spec, "-o", folder, "-f", "md,docx", "--notes")
    assert sorted(path.name for path in folder.glob("notes.*")) == ["notes.docx", "notes.md"]
    assert "the notes explain it" in second.stdout and not caplog.text
    assert any("таблиці 3.2" in line.text for line in docx.Document("out/notes.docx").paragraphs)
    run("design", spec, "-o", folder, "-f", "md")
    assert "report.docx, notes.docx, notes.md in out stayed from an earlier run" in caplog.text


def test_the_summary_shows_a_near_miss_and_no_errata_outside_the_manual(run):
    mask = "type: lowpass\nsample_rate: 1\npassband: 0.1\nstopband: 0.15\nap: 1\nas: 15\n"
    spec = write("near.yaml", mask + "iir: {prototype: chebyshev1, method: impulse-invariance}")
    summary = run("design", spec, "-f", "md").stdout
    assert re.search(r"<= 1\.0000 .*\nIIR +4 +1\.0004 .* no\n", summary)
    assert "manual" not in summary


def test_json_has_the_public_keys_and_writes_nothing(run, tmp_path):
    results = json.loads(run("variant", 12, "--json", "--bits", 10).stdout)
    levels = {"passband_deviation_db", "stopband_attenuation_db", "meets_spec", "order", "b"}
    assert results["schema"] == 1 and not list(tmp_path.iterdir())
    assert levels | {"size", "smallest_sufficient_size"} <= results["fir"].keys()
    assert (
        levels
        | {"order_estimate", "prototype_order", "a", "sos", "zeros", "poles", "gain", "digits"}
        <= results["iir"].keys()
    )
    assert [trial["bits"] for trial in results["iir"]["word_length"]["cascade"]["trials"]] == [10]


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_task_in_the_results_is_a_spec(tmp_path, name):
    path = write(tmp_path / "task.json", json.dumps(solved(name).results()["task"]))
    assert filtercalc.load_spec(path) == replace(solved(name).task, as_times=None)


@pytest.mark.parametrize("number", [1, 12])
def test_init_prints_the_variants_spec(run, number):
    task = filtercalc.load_spec(write("spec.yaml", run("init", number).stdout, "ascii"))
    assert replace(task, variant=number) == filtercalc.variant(number)


def test_list_and_version(run):
    lines = run("list").stdout.splitlines()
    assert len(lines) == 29 and "30x" in lines[1] and "chebyshev2" in lines[12]
    assert filtercalc.__version__ in run("--version").stdout


@pytest.mark.parametrize(
    "arguments, words",
    [
        (["variant", 29], "1 to 28"),
        (["variant", "x"], "not a number"),
        (["variant", 1, "-f", "html"], "docx,pdf,md"),
        (["variant", 1, "--lang", "de"], "en or uk"),
        (["variant", 1, "--scope", "all"], "full or task"),
        (["variant", 1, "--notes", "--json"], "--json writes none"),
        (["batch", 1, "--notes", "--key-only"], "--key-only writes none"),
        (["variant", 1, "--bits", 99], "4 to 53"),
        (["variant", 1, "--templates", "absent"], "not a folder"),
        (["design", "absent.yaml"], "cannot be read"),
        (["design", "even.yaml"], "13 or 15"),
        (["batch", "5-1"], "1-5,12"),
        (["batch", "27-29"], "1 to 28"),
        (["table", "-o", "t.doc", "--count", 1], ".xlsx or .csv"),
    ],
)
def test_bad_input_is_one_line_and_writes_nothing(run, tmp_path, arguments, words):
    write("even.yaml", CLEAN.replace("size: 15", "size: 14"))
    result = run(*arguments, status=2)
    assert words in result.stderr and result.stderr.count("\n") == 1 and not result.stdout
    assert [path.name for path in tmp_path.iterdir()] == ["even.yaml"]


def test_compare_covers_every_window_and_prototype(run):
    rows = {row["name"]: row for row in json.loads(run("compare", 12, "--json").stdout)}
    assert (
        len(rows) == 12
        and rows["elliptic"]["order"] < rows["chebyshev2"]["order"] < rows["butterworth"]["order"]
    )
    assert rows["blackman"]["smallest_sufficient_size"] == 387 and not rows["bessel"]["meets_spec"]
    assert "IIR elliptic" in run("compare", 12, "-o", "all.png").stdout
    assert Image.open("all.png").width > 1000


@pytest.mark.parametrize("encoding", ["ascii", "cp1251"])
@pytest.mark.slow
def test_narrow_consoles_and_cyrillic_paths(tmp_path, encoding):
    spec = write(tmp_path / "мій фільтр ω.yaml", CLEAN.split("iir:")[0])
    command = [
        sys.executable,
        "-X",
        "warn_default_encoding",
        "-m",
        "filtercalc",
        "design",
        spec,
    ]
    done = subprocess.run(
        command, cwd=tmp_path, capture_output=True, env=os.environ | {"PYTHONIOENCODING": encoding}
    )
    assert done.returncode == 0 and not re.search(rb"filtercalc\S*py:\d+: Encoding", done.stderr)
    assert (tmp_path / "reports" / "мій фільтр ω" / "report.pdf").exists()


@pytest.mark.parametrize(
    "arguments, module", [(["list"], "numpy"), (["variant", "12", "--json"], "scipy")]
)
def test_quick_commands_leave_slow_imports_alone(arguments, module):
    command = [sys.executable, "-X", "importtime", "-m", "filtercalc", *arguments]
    imports = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stderr
    assert (
        " click\n" in imports and f" {module}\n" not in imports and " matplotlib\n" not in imports
    )


def test_help_cuts_no_summary_short():
    context = click.Context(cli, terminal_width=78)  # what click takes of 80 columns
    listed = cli.get_help(context)
    for command in cli.commands.values():
        assert command.help.splitlines()[0] in listed


def test_help_of_check_does_not_deny_its_files(run):
    assert "no files" not in " ".join(run("check", "--help").stdout.split())

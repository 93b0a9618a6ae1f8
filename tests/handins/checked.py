import json
from pathlib import PurePath

from click.testing import CliRunner

from filtercalc.cli import cli


def check(*arguments):
    command = ["check", "--jobs", "1", *map(str, arguments)]
    return CliRunner().invoke(cli, command, catch_exceptions=False)


def grades_by_file(*arguments):
    """What `check --json` says of each file, by the file's name."""
    grades = json.loads(check(*arguments, "--json").stdout)
    return {PurePath(grade["source"]).name: grade for grade in grades}


def faults(grade):
    """For a failing test's message."""
    items = (item for item in grade["items"] + grade["working"] if not item["correct"])
    return [(item["item"], item["message"], item.get("where")) for item in items] or grade["error"]


def assert_wholly_right(grade):
    """`correct` alone would pass a report of which only a part was found."""
    assert grade["status"] == "correct", faults(grade)
    found = {item["item"] for item in grade["items"]}
    assert {"fir.b", "iir.order"} <= found and ({"iir.b", "iir.a"} <= found or "iir.sos" in found)
    assert all(item["where"] for item in grade["items"])
    assert grade["mistakes"] == [] and grade["first_departure"] is None, faults(grade)

"""Write variant 12 in all three formats, and have `check` grade its DOCX and PDF as correct."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

FILTERCALC = [sys.executable, "-m", "filtercalc"]


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name, "variant-12")
        subprocess.run([*FILTERCALC, "variant", "12", "-o", str(folder)], check=True)
        if "$$" not in (folder / "report.md").read_text(encoding="utf-8"):
            sys.exit("report.md holds no formula")
        reports = [str(folder / "report.docx"), str(folder / "report.pdf")]
        command = [*FILTERCALC, "check", "--json", *reports]
        printed = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8").stdout
    if [grade["status"] for grade in json.loads(printed)] != ["correct", "correct"]:
        sys.exit(f"our own DOCX and PDF were not both graded correct:\n{printed}")
    print("Variant 12 is written in all three formats, and its DOCX and PDF are graded correct.")


if __name__ == "__main__":
    main()

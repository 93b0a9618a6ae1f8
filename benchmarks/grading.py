"""A class of 30 forty-page reports. Usage: python grading.py [FOLDER OF 'filtercalc batch']"""

import shutil
import subprocess
import sys
import tempfile
from itertools import cycle, islice
from pathlib import Path

import openpyxl
from measure import FILTERCALC, measure

CLASS_SIZE = 30
TARGET_SECONDS = 20


def hand_in(reports: Path, submissions: Path) -> None:
    """Every second student sends a PDF, in a folder as Moodle names it."""
    variants = islice(cycle(sorted(reports.glob("variant-*"))), CLASS_SIZE)
    for number, (variant, name) in enumerate(zip(variants, cycle(["report.docx", "report.pdf"]))):
        folder = submissions / f"Student_{number}_assignsubmission_file"
        folder.mkdir(parents=True)
        shutil.copy(variant / name, folder)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        reports, submissions, book = (Path(name, part) for part in ("reports", "in", "book.xlsx"))
        if sys.argv[1:]:
            reports = Path(sys.argv[1])
        else:
            subprocess.run([*FILTERCALC, "batch", "-f", "docx,pdf", "-o", reports], check=True)
        hand_in(reports, submissions)
        cost = measure([*FILTERCALC, "check", submissions, "-o", book])
        correct = dict(openpyxl.load_workbook(book)["Totals"].values)["correct"]
    verdict = " (missed)" if cost.seconds > TARGET_SECONDS else ""
    print("| Work | Seconds | Target | Correct | Largest process, MiB |\n|---|---|---|---|---|")
    cells = f"{cost.seconds:.1f}{verdict} | {TARGET_SECONDS} | {correct} | {cost.mebibytes:.0f}"
    print(f"| A class of {CLASS_SIZE} forty-page reports | {cells} |")


if __name__ == "__main__":
    main()

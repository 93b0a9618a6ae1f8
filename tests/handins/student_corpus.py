"""Reports made without filtercalc's designs or writers, and how each must be graded.

`python -m handins.student_corpus FOLDER`, run in tests/, leaves the whole set there.
"""

import json
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from random import Random

import numpy as np
import pypdf
from handins import student_forms as forms
from handins import student_numbers
from handins.student_numbers import OCTAVE_PRINTS, mistaken_numbers, right_numbers, working
from handins.student_page import Page, png
from handins.student_report import write_report
from PIL import Image

from filtercalc import variant

STUDENTS = ["Тестовий А. Б.", "Зразковий Д. Е.", "Пробний К. Л."]


@dataclass(frozen=True)
class Case:
    name: str
    variant: int
    form: object
    statuses: tuple = ("correct",)
    analog: str = None  # how H(s) is written, if it is
    mistake: str = None
    departs: str = None  # the first step of the working that is wrong

    @property
    def student(self):
        return STUDENTS[self.variant % len(STUDENTS)]


def case(form, number, *statuses, **options):
    return Case(form.__name__.replace("_", "-"), number, form, statuses or ("correct",), **options)


RIGHT = [
    case(forms.equation_fraction, 2, analog="equation"),
    case(forms.equation_of_several_lines, 12),
    case(forms.equation_in_positive_powers, 14),
    case(forms.equation_of_sections, 11),
    case(forms.named_polynomials, 3, analog="flat"),
    case(forms.slash_fraction, 1),
    case(forms.several_paragraphs, 10),
    case(forms.difference_equation, 4),
    case(forms.difference_equation_in_word, 15),
    case(forms.table_columns, 9),
    case(forms.table_rows, 13),
    case(forms.table_with_the_window, 6),
    case(forms.assignments, 16),
    case(forms.lists, 18),
    case(forms.numpy_console, 21),
    case(forms.numpy_sections, 22),
    case(forms.equation_with_the_gain_apart, 26),
    case(forms.product_of_sections, 27),
    case(forms.outputs_on_the_left, 7),
    case(forms.typed_fraction_bar, 2),
    case(forms.flattened_exponents, 19, analog="flat"),
    case(forms.en_dashes, 23),
    case(forms.soft_hyphens, 24),
    case(forms.zero_width_spaces, 25),
    case(forms.common_factor, 5),
    case(forms.flattened_common_factor, 8),
    Case("flattened-factor-of-a-tenth", 14, forms.flattened_common_factor),
    Case("flattened-factor-of-ten", 21, forms.flattened_common_factor),
    Case("assignments-wrapped", 1, forms.assignments),
    Case("unlabelled-and-wrapped", 6, forms.unlabelled_a_before_b),
    case(forms.zero_terms_left_out, 17),
    case(forms.lost_minus, 26, "correct", "review"),
    case(forms.lost_plus, 27, "correct", "review"),
    case(forms.unlabelled_a_before_b, 28),
]
OCTAVE = [
    Case(style, number, forms.octave_console)
    for style, number in zip(OCTAVE_PRINTS, (2, 7, 12, 20, 9, 15, 5), strict=True)
]
UNREAD = [
    case(forms.picture, 7, "review"),
    case(forms.iir_picture, 20, "review"),
    case(forms.mathtype, 3, "review"),
    case(forms.mathcad, 10, "review"),
    case(forms.conflicting, 14, "review"),
]
MISTAKEN = [
    Case(mistake, number, form, ("wrong",), mistake=mistake, departs=departs)
    for mistake, number, form, departs in [
        ("no-prewarp", 6, forms.lists, "edges"),
        ("times-as-db", 2, forms.equation_fraction, None),
        ("order-rounded-down", 11, forms.table_columns, None),
        ("feedback-sign", 3, forms.named_polynomials, None),
        ("reversed-coefficients", 9, forms.assignments, None),
        ("wrong-prototype", 13, forms.difference_equation, "poles"),
        ("wrong-window", 18, forms.numpy_console, None),
        ("edge-as-cutoff", 23, forms.en_dashes, None),
        ("other-variant", 24, forms.table_columns, None),
        ("manual-blackman", 8, forms.several_paragraphs, None),
        ("manual-bandstop-centre", 21, forms.slash_fraction, None),
        ("manual-epsilon", 26, forms.lists, "epsilon"),
        ("manual-butterworth-order", 1, forms.several_paragraphs, "order-estimate"),
        ("manual-bandstop-width", 11, forms.equation_of_several_lines, None),
        ("manual-highpass-edge", 14, forms.flattened_exponents, None),
        ("manual-even-gain", 20, forms.zero_terms_left_out, None),
    ]
]
SCAN = Case("scan варіант 4", 4, None, ("review",))
SLIPS = {
    "poles": {"prototype": "chebyshev1"},
    "edges": {"warp": lambda task, edges: 2 * np.pi * np.array(edges)},
    "epsilon": {"root": 1},
    "order-estimate": {"estimate_factor": 2},
}


def numbers_of(case):
    task = variant(case.variant)
    if not case.mistake:
        return right_numbers(task)
    numbers = mistaken_numbers(task, case.mistake, variant((case.variant + 4) % 28 + 1))
    assert numbers, f"{case.mistake} leaves variant {case.variant} right"
    if case.departs:
        numbers.working = working(task, **SLIPS[case.departs])
    return numbers


def build(cases, folder, octave=None):
    """A DOCX for each case. The file's name tells neither the variant nor the student."""
    folder.mkdir(parents=True, exist_ok=True)
    pasted = [case for case in cases if case in OCTAVE]
    requests = [(variant(case.variant), case.name) for case in pasted]
    sessions = student_numbers.octave_sessions(octave, requests) if pasted else []
    consoles = dict(zip(pasted, sessions, strict=True))
    for case in cases:
        numbers = numbers_of(case)
        numbers.console = consoles.get(case)
        path, random = folder / f"{case.name}.docx", Random(case.name)
        write_report(path, case.variant, case.student, numbers, case.form, random, case.analog)
    return [folder / f"{case.name}.docx" for case in cases]


def build_scan(folder, suffix):
    """Pages that are pictures, the title page too, so only the name tells the variant."""
    numbers = right_numbers(variant(SCAN.variant))
    pages = [["Variant 4"], forms.shown(numbers.taps, None), forms.shown(numbers.b, numbers.a)]
    path = folder / f"{SCAN.name}.{suffix}"
    if suffix == "pdf":
        first, *others = (Image.open(png(lines, (595, 842))) for lines in pages)
        first.save(path, save_all=True, append_images=others)
    else:
        page = Page()
        for lines in pages:
            page.picture(lines, (595, 842))
        page.document.save(path)
    return path


def convert(soffice, paths, suffix, folder, profile):
    options = [f"-env:UserInstallation={profile.as_uri()}", "--headless", "--convert-to", suffix]
    subprocess.run([soffice, *options, "--outdir", folder, *paths], check=True, capture_output=True)


def dashes_to_soft_hyphens(source, target):
    """The fault of real PDFs: a minus sign is drawn, but the font maps it to a soft hyphen."""
    writer = pypdf.PdfWriter(clone_from=source)
    for page in writer.pages:
        for font in page["/Resources"]["/Font"].values():
            table = font.get_object()["/ToUnicode"].get_object()
            table.set_data(table.get_data().replace(b"<2013>", b"<00AD>"))
    writer.write(target)
    assert forms.SOFT_HYPHEN in "".join(p.extract_text() for p in pypdf.PdfReader(target).pages)


def main(folder):
    cases = RIGHT + OCTAVE + UNREAD + MISTAKEN
    paths = build(cases, folder / "docx", shutil.which("octave-cli"))
    keys = ("variant", "student", "statuses", "mistake", "departs", "analog")
    expected = {case.name: {key: getattr(case, key) for key in keys} for case in [*cases, SCAN]}
    text = json.dumps(expected, ensure_ascii=False, indent=1)
    (folder / "expected.json").write_text(text, encoding="utf-8")
    build_scan(folder / "docx", "docx")
    for suffix in ("pdf", "odt"):
        convert(shutil.which("soffice"), paths, suffix, folder / suffix, folder / ".profile")
    build_scan(folder / "pdf", "pdf")
    dashes_to_soft_hyphens(folder / "pdf/en-dashes.pdf", folder / "pdf/en-dashes-remapped.pdf")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())

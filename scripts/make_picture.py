"""Make docs/pages.png, the README's picture, from the real report of variant 12."""

import tempfile
from pathlib import Path

import pdfplumber
from PIL import Image, ImageOps

from filtercalc import solve, variant, write_report

TARGET = Path(__file__).resolve().parent.parent / "docs" / "pages.png"
CAPTIONS = ("Рисунок 2.1 —", "3.1 Частоти аналогового фільтра\n", "Рисунок 3.3 —", "Рисунок 3.9 —")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        write_report(solve(variant(12)), folder, ["pdf"])
        with pdfplumber.open(Path(folder, "report.pdf")) as pdf:
            texts = {page: page.extract_text() for page in pdf.pages}
            chosen = [next(page for page in texts if text in texts[page]) for text in CAPTIONS]
            images = [page.to_image(120, antialias=True).original for page in chosen]
    pages = [ImageOps.expand(image.convert("L").reduce(2), 1, 160) for image in images]
    sheet = Image.new("L", (sum(page.width for page in pages), pages[0].height))
    for index, page in enumerate(pages):
        sheet.paste(page, (index * page.width, 0))
    sheet.quantize(16).save(TARGET, optimize=True)


if __name__ == "__main__":
    main()

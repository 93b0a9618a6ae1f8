"""A document's pictures and pages as pixels, to be shown to a person."""

import io
import warnings
import zipfile
from contextlib import closing

import numpy as np
import pypdfium2
from PIL import Image, ImageChops, ImageOps

from filtercalc.documents import limits
from filtercalc.documents.content import Picture

# Pillow hands EPS to Ghostscript and EMF to Windows, which a stranger's file must not reach.
_FORMATS = ("PNG", "JPEG", "GIF", "BMP", "TIFF", "WEBP")
_MOST_PIXELS = 30_000_000  # a JPEG is reduced while it is decoded, so any photograph fits
_LARGEST_PICTURE = 30 * limits.MEGABYTE
_LONGEST_SIDE = 1600  # pixels; the digits of a screenshot or of an A4 page stay legible
_MARGIN = 12  # pixels of paper left around a crop
_INK_CONTRAST = 48  # of 255, against the background
_RULE_SHARE = 0.6  # a column with more ink is a frame or a table's rule
_TALLEST_LINE = 0.07  # of the width: a line of text, or one storey of a fraction
_TALLEST_SMALL_LINE = 45  # pixels, in a narrow picture


def embedded_picture(data: bytes, picture: Picture) -> Image.Image | None:
    """On white, and cropped as in the document. None for a drawing or a damaged or huge one."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as package, package.open(picture.part) as part:
            stored = part.read(_LARGEST_PICTURE)
        with warnings.catch_warnings(action="ignore"):
            image: Image.Image = Image.open(io.BytesIO(stored), formats=_FORMATS)
            image.draft("RGB", (_LONGEST_SIDE, _LONGEST_SIDE))
            if image.width * image.height > _MOST_PIXELS:
                return None
            image = ImageOps.exif_transpose(image) or image
            left, top, right, bottom = picture.cut
            box = np.array([left, top, 1 - right, 1 - bottom]) * (image.size * 2)
            image = image.crop(tuple(box.round())).convert("RGBA")
        image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    except Exception:  # each decoder fails in its own ways
        return None
    paper = Image.new("RGB", image.size, "white")
    paper.paste(image, mask=image)
    return paper if min(paper.size) else None


def page_picture(data: bytes, number: int) -> Image.Image:
    with closing(pypdfium2.PdfDocument(data)) as document, closing(document[number - 1]) as page:
        bitmap = page.render(scale=_LONGEST_SIDE / max(page.get_size()), may_draw_forms=False)
        image: Image.Image = bitmap.to_pil().convert("RGB")
    return image


def strip_of(page: Image.Image, top: float, bottom: float) -> Image.Image:
    """The page between two shares of its height, without the bare paper around it."""
    first = min(max(round(top * page.height), 0), page.height - 1)
    last = min(max(round(bottom * page.height), first + 1), page.height)
    strip = page.crop((0, first, page.width, last))
    return ImageOps.expand(strip.crop(ImageChops.invert(strip).getbbox()), _MARGIN, "white")


def share_of_writing(image: Image.Image) -> float:
    """From 0 for a plot or a diagram to 1 for text, whose ink lies in low rows with gaps."""
    grey = np.asarray(image.convert("L"), dtype=np.int16)
    ink = np.abs(grey - int(np.median(grey[::4, ::4]))) > _INK_CONTRAST
    inked_rows = ink[:, ink.mean(axis=0) < _RULE_SHARE].any(axis=1)
    edges = np.flatnonzero(np.diff(inked_rows, prepend=False, append=False))
    heights = edges[1::2] - edges[::2]
    tallest = max(_TALLEST_LINE * image.width, _TALLEST_SMALL_LINE)
    return float(heights[heights <= tallest].sum() / max(heights.sum(), 1))

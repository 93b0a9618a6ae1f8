"""What a PDF page paints besides letters, and where its text can be seen.

Lengths are in points, in the page's own space: before `/Rotate`, and not moved to the crop box.
"""

import ctypes
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium
from pypdfium2 import PdfMatrix

from filtercalc.documents import limits

Box = tuple[float, float, float, float]  # left, bottom, right, top

THICKEST_RULE = 2.5
_SHORTEST_RULE = 3.0
_SMALLEST_PICTURE = 6.0  # smaller images are bullets and rules
_CURVE_SEGMENTS = 8  # a rectangle has five
_CURVES_IN_DRAWING = 5
_SCANNED_SHARE = 0.6  # of the page's area
_WHITE = [255, 255, 255]
_UNPAINTED = (pdfium.FPDF_TEXTRENDERMODE_INVISIBLE, pdfium.FPDF_TEXTRENDERMODE_CLIP)
_ONLY_FILLED = (pdfium.FPDF_TEXTRENDERMODE_FILL, pdfium.FPDF_TEXTRENDERMODE_FILL_CLIP)
_WRITING_ANNOTATIONS = (
    pdfium.FPDF_ANNOT_FREETEXT,
    pdfium.FPDF_ANNOT_INK,
    pdfium.FPDF_ANNOT_STAMP,
    pdfium.FPDF_ANNOT_WIDGET,
)


@dataclass
class Drawing:
    box: Box  # the part of the page that a viewer shows
    rules: list[Box] = field(default_factory=list)
    pictures: list[Box] = field(default_factory=list)  # and whatever else is seen but not read
    is_covered: bool = False  # by one picture
    # By the address of each text object: the box that it is clipped to, or None if it is hidden.
    windows: dict[int, Box | None] = field(default_factory=dict)


def read_drawing(source: pypdfium2.PdfPage) -> Drawing:
    drawing = Drawing(source.get_bbox(), pictures=list(_annotations(source.raw)))
    curves: list[Box] = []
    backdrops: list[Box] = []  # on which white letters would show
    count = pdfium.FPDFPage_CountObjects(source.raw)
    objects = (pdfium.FPDFPage_GetObject(source.raw, index) for index in range(count))
    for number, (item, matrix, window) in enumerate(_flattened(objects, PdfMatrix(), drawing.box)):
        if number > limits.MOST_PAGE_OBJECTS:
            drawing.pictures.append(drawing.box)
            break
        kind = pdfium.FPDFPageObj_GetType(item)
        if kind == pdfium.FPDF_PAGEOBJ_TEXT:
            drawing.windows[address(item)] = None if _is_hidden(item, matrix, backdrops) else window
            continue
        box = _common(_bounds(item, matrix), window)
        if _is_empty(box):
            continue
        short, long = sorted(_sides(box))
        if short <= THICKEST_RULE and long >= _SHORTEST_RULE:
            drawing.rules.append(box)
            continue
        if kind != pdfium.FPDF_PAGEOBJ_PATH or _fill(item)[:3] != _WHITE:
            backdrops.append(box)
        if kind == pdfium.FPDF_PAGEOBJ_IMAGE and short >= _SMALLEST_PICTURE:
            drawing.pictures.append(box)
            width, height = _sides(drawing.box)
            drawing.is_covered |= short * long > _SCANNED_SHARE * width * height
        elif pdfium.FPDFPath_CountSegments(item) > _CURVE_SEGMENTS:
            curves.append(box)
    if len(curves) >= _CURVES_IN_DRAWING:  # a plot, or letters drawn as outlines
        drawing.pictures.append(max(curves, key=lambda box: box[1] + box[3]))
    return drawing


def address(item: Any) -> int:
    return ctypes.addressof(item.contents) if item else 0


def _sides(box: Box) -> tuple[float, float]:
    return box[2] - box[0], box[3] - box[1]


def _is_empty(box: Box) -> bool:
    return min(_sides(box)) < 0


def _common(one: Box, other: Box) -> Box:
    left, bottom = max(one[0], other[0]), max(one[1], other[1])
    return left, bottom, min(one[2], other[2]), min(one[3], other[3])


def _bounds(item: object, matrix: PdfMatrix) -> Box:
    bounds = [ctypes.c_float() for _ in range(4)]
    pdfium.FPDFPageObj_GetBounds(item, *bounds)
    box: Box = matrix.on_rect(*(bound.value for bound in bounds))
    return box


def _fill(item: object) -> list[int]:
    """Red, green, blue and opacity, each to 255. Empty if PDFium cannot tell."""
    parts = [ctypes.c_uint() for _ in range(4)]
    return [part.value for part in parts] if pdfium.FPDFPageObj_GetFillColor(item, *parts) else []


def _is_hidden(text: object, matrix: PdfMatrix, backdrops: list[Box]) -> bool:
    """Not painted, transparent, or white on bare paper."""
    mode = pdfium.FPDFTextObj_GetTextRenderMode(text)
    if mode not in _ONLY_FILLED:
        return mode in _UNPAINTED
    fill = _fill(text)
    if fill[:3] != _WHITE:
        return fill[3:] == [0]
    box = _bounds(text, matrix)
    return all(_is_empty(_common(box, backdrop)) for backdrop in backdrops)


def _annotations(page: object) -> Iterator[Box]:
    """Typed notes, handwriting and form fields lie over the page, outside its text."""
    for index in range(min(pdfium.FPDFPage_GetAnnotCount(page), limits.MOST_PAGE_OBJECTS)):
        annotation, box = pdfium.FPDFPage_GetAnnot(page, index), pdfium.FS_RECTF()
        is_writing = pdfium.FPDFAnnot_GetSubtype(annotation) in _WRITING_ANNOTATIONS
        pdfium.FPDFAnnot_GetRect(annotation, box)
        pdfium.FPDFPage_CloseAnnot(annotation)
        if is_writing:
            yield box.left, box.bottom, box.right, box.top


def _clipped(item: object, matrix: PdfMatrix, window: Box) -> Box:
    """The window, narrowed to the box around each path that clips the object."""
    clip = pdfium.FPDFPageObj_GetClipPath(item)
    x, y = ctypes.c_float(), ctypes.c_float()
    for path in range(pdfium.FPDFClipPath_CountPaths(clip)):
        count = pdfium.FPDFClipPath_CountPathSegments(clip, path)
        if not 0 < count <= _CURVE_SEGMENTS:
            continue  # an outline is slow to follow for every object, and crops no text
        points = []
        for index in range(count):
            segment = pdfium.FPDFClipPath_GetPathSegment(clip, path, index)
            pdfium.FPDFPathSegment_GetPoint(segment, x, y)
            points.append(matrix.on_point(x.value, y.value))
        across, up = zip(*points, strict=True)
        window = _common(window, (min(across), min(up), max(across), max(up)))
    return window


def _flattened(
    objects: Iterable[object], matrix: PdfMatrix, window: Box
) -> Iterator[tuple[object, PdfMatrix, Box]]:
    """Each object, the matrix that takes it to the page, and its window. Forms are opened."""
    for item in objects:
        own_window = _clipped(item, matrix, window)
        if pdfium.FPDFPageObj_GetType(item) != pdfium.FPDF_PAGEOBJ_FORM:
            yield item, matrix, own_window
            continue
        own = pdfium.FS_MATRIX()
        pdfium.FPDFPageObj_GetMatrix(item, own)
        count = pdfium.FPDFFormObj_CountObjects(item)
        inner = (pdfium.FPDFFormObj_GetObject(item, index) for index in range(count))
        yield from _flattened(inner, PdfMatrix.from_raw(own).multiply(matrix), own_window)

"""Each curve and mask reaches the picture, at the place that its frame and its axes give it."""

import io
import re
from dataclasses import replace

import numpy as np
import pytest
from helpers import solved
from lettering import lettering_of
from PIL import Image
from pytest import approx
from scipy import ndimage
from scipy.spatial import KDTree
from test_chart_data import charts_of

from filtercalc import write_report
from filtercalc.report.build import picture_of
from filtercalc.report.figures.drawing import PIXELS_PER_MM as MM
from filtercalc.report.language import language

MARKERS = ("cross", "ring", "square", "diamond")
# Between them: every style, linear and logarithmic axes, one panel and two.
SHOWN = [
    *((3, f"fir-{title}") for title in ("magnitude", "word-length", "impulse", "tones")),
    *((17, f"iir-{title}") for title in ("attenuation", "passband", "phase", "step", "z-plane")),
    (17, "iir-pole-shift"),
]


def pixels_of(chart):
    picture = Image.open(io.BytesIO(picture_of(chart, language("en"))))
    return np.asarray(picture.convert("L"), dtype=int)


def showing(chart, kept=None):
    """The same layout and legend, with the other curves moved far below their frames."""

    def moved(curve, panel):
        y = np.full(len(curve.y), panel.y.low - 10 * (panel.y.high - panel.y.low))
        return replace(curve, y=y, style="dots" if curve.style == "stem" else curve.style)

    panels = (
        replace(panel, curves=tuple(c if c is kept else moved(c, panel) for c in panel.curves))
        for panel in chart.panels
    )
    return replace(chart, panels=tuple(panels))


def frames_of(pixels):
    """Left, bottom, right and top of each panel, from the long black upright lines."""
    upright = ndimage.binary_opening(pixels < 40, np.ones((round(30 * MM), 1)))
    sides = sorted(ndimage.find_objects(ndimage.label(upright)[0]), key=lambda side: side[1].start)
    return [
        (
            (left.start + left.stop) / 2,
            rows.stop - 1,
            (right.start + right.stop) / 2,
            rows.start + 1,
        )
        for (rows, left), (_, right) in zip(sides[::2], sides[1::2], strict=True)
    ]


def placed(panel, frame, x, y):
    def along(axis, values, start, end):
        warp = np.log if axis.is_log else np.asarray
        values = warp(np.maximum(values, axis.low / 100) if axis.is_log else values)
        return start + (end - start) * (values - warp(axis.low)) / np.ptp(
            warp([axis.low, axis.high])
        )

    return np.column_stack([along(panel.x, x, *frame[::2]), along(panel.y, y, *frame[1::2])])


def joined(starts, ends):
    """Points a pixel apart along each segment."""
    segments = [(a, b) for a, b in zip(starts, ends, strict=True) if np.isfinite(a + b).all()]
    return np.vstack([np.linspace(a, b, 2 + int(np.hypot(*(b - a)))) for a, b in segments])


def expected_ink(panel, frame, curve):
    points = placed(panel, frame, curve.x, curve.y)
    if curve.style == "stem":
        return joined(points, placed(panel, frame, curve.x, np.zeros(len(points))))
    return points if curve.style in (*MARKERS, "dots") else joined(points[:-1], points[1:])


def ink_between(pixels, blank):
    return np.argwhere(np.abs(pixels - blank) > 40)[:, ::-1] + 0.5


@pytest.mark.parametrize(("name", "title"), SHOWN)
def test_each_curve_is_drawn_at_its_place_and_nowhere_else(name, title):
    chart = charts_of(name)[title]
    blank = pixels_of(showing(chart))
    all_ink = KDTree(ink_between(pixels_of(chart), blank))
    for panel, frame in zip(chart.panels, frames_of(blank), strict=True):
        left, bottom, right, top = frame
        for curve in panel.curves:
            ink = ink_between(pixels_of(showing(chart, curve)), blank)
            ink = ink[(left - MM < ink[:, 0]) & (ink[:, 0] < right + MM)]  # a curve may be shared
            expected = expected_ink(panel, frame, curve)
            inside = ((expected > (left + 3, top + 3)) & (expected < (right - 3, bottom - 3))).all(
                1
            )
            reach = (1.8 if curve.style in MARKERS else 0.8) * MM
            assert np.all(KDTree(expected).query(ink)[0] < reach), curve.name
            assert np.all((top - MM < ink[:, 1]) & (ink[:, 1] < bottom + MM)), curve.name
            for drawn in (KDTree(ink), all_ink):
                assert np.all(drawn.query(expected[inside])[0] < reach), curve.name


@pytest.mark.parametrize(("name", "title"), [(3, "fir-attenuation"), (17, "iir-attenuation")])
def test_the_mask_is_shaded_at_its_place(name, title):
    chart = charts_of(name)[title]
    (panel,), pixels = chart.panels, pixels_of(showing(chart))
    (frame,) = frames_of(pixels)
    left, bottom, right, top = (round(side) for side in frame)
    expected = np.zeros(pixels.shape, bool)
    for zone in panel.forbidden:
        corners = placed(panel, frame, zone[::2], zone[1::2]).clip(0, 1e4).round().astype(int)
        expected[corners[1, 1] : corners[0, 1], corners[0, 0] : corners[1, 0]] = True
    shaded = ndimage.maximum_filter(pixels, 5) < 250  # the filter wipes out the grid
    inside = slice(top + 5, bottom - 5), slice(left + 5, right - 5)
    assert expected[inside].mean() > 0.2
    assert np.mean(shaded[inside] != expected[inside]) < 0.02


def test_the_base_band_ends_at_half_the_sample_rate():
    chart = charts_of(3)["fir-normalised"]
    (panel,), pixels = chart.panels, pixels_of(showing(chart))
    (frame,) = frames_of(pixels)
    left, bottom, right, top = (round(side) for side in frame)
    darkest = left + 5 + pixels[top:bottom, left + 5 : right - 5].mean(axis=0).argmin()
    assert abs(darkest - placed(panel, frame, [solved(3).task.nyquist], [1])[0, 0]) < 3


def texts_of(chart):
    """Each text with its middle and its right end, in the picture's pixels."""
    page, texts = lettering_of(chart, language("en"))
    return [
        (text, box.intervalx.mean(), page.y1 - box.intervaly.mean(), box.x1) for text, box in texts
    ]


@pytest.mark.parametrize(("name", "title"), SHOWN)
def test_the_numbers_stand_at_their_values_and_the_legend_names_every_curve(name, title):
    chart = charts_of(name)[title]
    texts = texts_of(chart)
    numbers = [
        (float(text.replace("−", "-")), x, y, end)
        for text, x, y, end in texts
        if re.fullmatch(r"−?[\d.]+", text)
    ]
    for panel, frame in zip(chart.panels, frames_of(pixels_of(showing(chart))), strict=True):
        left, bottom, right, _ = frame
        below = [n for n in numbers if n[2] > bottom + MM and left - MM / 2 < n[1] < right + MM]
        beside = [n for n in numbers if n[2] < bottom + MM and left - 3 * MM < n[3] < left]
        for found, axis in ((below, 0), (beside, 1)):
            values, *places = np.transpose(found)
            assert len(values) >= 2
            assert placed(panel, frame, values, values)[:, axis] == approx(places[axis], abs=MM / 2)
        wanted = {panel.x.title, panel.y.title, *(curve.name for curve in panel.curves)} - {""}
        printed = {text for text, *_ in texts}
        assert wanted <= printed and ("out of tolerance" in printed) == bool(panel.forbidden)


def test_a_remark_is_printed_under_the_legend():
    chart = charts_of(3)["fir-attenuation"]
    ink = ink_between(pixels_of(chart), pixels_of(replace(chart, remark=" ")))
    ((_, bottom, _, _),) = frames_of(pixels_of(showing(chart)))
    assert np.ptp(ink[:, 0]) > 80 * MM and ink[:, 1].min() > bottom


def test_a_report_stores_each_chart_under_its_own_name(tmp_path):
    write_report(solved("pole-zero"), tmp_path, lang="en", formats=["md"])
    for title, chart in charts_of("pole-zero").items():
        stored = (tmp_path / "figures" / f"{title}.png").read_bytes()
        assert stored == picture_of(chart, language("en")), title

"""Colour, axes in π, Greek labels, fonts, and the style file with its overrides."""

import io
import logging
from dataclasses import replace

import matplotlib
import numpy as np
import pytest
from lettering import lettering_of
from PIL import Image

from filtercalc import variant
from filtercalc.errors import InputError
from filtercalc.report.build import picture_of
from filtercalc.report.figures.charts import Axis, BaseBand, Chart, Curve, Panel
from filtercalc.report.figures.overlay import overlay_charts, overlay_picture
from filtercalc.report.figures.second_core import paint_elsewhere, second_core
from filtercalc.report.figures.ticks import ticks_of
from filtercalc.report.language import language
from filtercalc.solution.comparison import compare
from filtercalc.templating.overrides import Templates

X = np.linspace(0, np.pi, 50)
PANEL = Panel(
    Axis(r"Частота $\omega$", 0, np.pi, is_in_pi=True),
    Axis("$φ(ω)$, Δ", -1.1, 1.1),
    (Curve(X, np.sin(X), "one"), Curve(X, np.cos(X), "two", "dashed")),
)
CHART = Chart((PANEL,))


def image_of(chart, words=None):
    return Image.open(io.BytesIO(picture_of(chart, words or language("uk"))))


def styled(folder, text):
    (folder / "page").mkdir()
    (folder / "page" / "charts.mplstyle").write_text(text, encoding="utf-8-sig")
    return language("uk", Templates(folder))


def inks_of(image):
    """The colours, greys aside, that cover as much as a curve does."""
    counts = image.convert("RGB").getcolors(1 << 24)
    return {colour for count, colour in counts if count > 1000 and len(set(colour)) > 1}


def test_a_chart_is_grey_unless_it_asks_for_colour_that_prints_in_grey():
    assert image_of(CHART).mode == "L"
    inks = inks_of(image_of(replace(CHART, is_coloured=True)))
    assert len(inks) == 2
    assert all(np.dot(ink, (0.299, 0.587, 0.114)) < 150 for ink in inks)


@pytest.mark.parametrize(
    ("low", "high", "most", "expected"),
    [(0, 1, 6, "0 0.2π 0.4π 0.6π 0.8π π"), (-1, 1, 4, "−π −0.5π 0 0.5π π"), (0, 9, 3, "0 5π")],
)
def test_an_axis_in_pi_is_numbered_in_its_multiples(low, high, most, expected):
    axis = Axis("", low, high, is_in_pi=True)
    ticks = ticks_of(axis, most, language("en").numbers)
    assert ticks.texts == expected.split()
    assert ticks.major[-1] == pytest.approx(5 if high == 9 else 1)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("style", ["", "font.serif: No Such Font, STIXGeneral"])
def test_greek_and_ukrainian_labels_need_no_missing_glyph(style, tmp_path, caplog):
    with caplog.at_level(logging.WARNING):
        _, texts = lettering_of(CHART, styled(tmp_path, style))
    assert {"0,5π", PANEL.x.title, PANEL.y.title} <= {text for text, _ in texts}
    assert not caplog.records


def test_dollar_signs_around_no_formula_are_printed():
    _, texts = lettering_of(replace(CHART, remark=r"$5 \nothing_^ $6"), language("en"))
    assert r"\$5 \nothing_^ \$6" in {text for text, _ in texts}


def test_an_override_changes_only_its_own_lines(tmp_path):
    plain, red = image_of(CHART), image_of(CHART, styled(tmp_path, 'lines.color: "#ff0000" # red'))
    assert inks_of(red) == {(255, 0, 0)}
    assert np.array_equal(np.asarray(plain)[:, :100], np.asarray(red)[:, :100, 0])


@pytest.mark.parametrize(
    "line", ["lines.color: blurple", "font.sise: 3", "no colon", "grid.color: #ccc", "backend: agg"]
)
def test_a_bad_style_is_refused_with_its_line(line, tmp_path):
    with pytest.raises(InputError, match=r"charts\.mplstyle\D+2\b") as caught:
        image_of(CHART, styled(tmp_path, f"# mine\n{line}\n"))
    assert line.split(":")[0] in str(caught.value)


def test_the_callers_settings_are_neither_used_nor_changed():
    expected = image_of(CHART).tobytes()
    with matplotlib.rc_context({"lines.linestyle": ":", "font.weight": "bold", "font.size": 30}):
        before = dict(matplotlib.rcParams.copy())
        assert image_of(CHART).tobytes() == expected
        assert dict(matplotlib.rcParams.copy()) == before


def test_a_chart_keeps_nothing_of_the_one_before():
    expected = image_of(CHART).tobytes()
    axis = Axis("other", 1, 1e4, is_log=True)
    curve = Curve([2, 3], [4, 5], "three", "stem")
    other = Panel(
        axis,
        axis,
        (curve,),
        ((2, 2, 9, 9),),
        ((5, 5, "2"),),
        BaseBand("band", "π", "2π"),
        is_square=True,
    )
    image_of(Chart((other,), "mask", "remark"))
    assert image_of(CHART).tobytes() == expected


def test_a_comparison_is_in_colour_and_enlarges_the_passband():
    alternatives, words = compare(variant(12)), language("en")
    charts = overlay_charts(alternatives, words)
    overview, ripple = (chart.panels[0] for chart in charts[-2:])
    assert overview.x.low < 50 and 325 < overview.x.high < 1500 and overview.y.high > 37
    assert 1.5 < ripple.y.high < 3
    for (panel,) in (chart.panels for chart in charts):
        assert len({curve.style for curve in panel.curves}) == len(panel.curves)
    assert len(inks_of(Image.open(io.BytesIO(overlay_picture(alternatives, words))))) >= 4


@pytest.mark.parametrize("is_log", [False, True])
def test_a_very_long_curve_looks_as_it_would_with_every_point(is_log, monkeypatch):
    x = np.linspace(0, 10, 40001)
    y = np.sin(x)
    y[9000], y[30001] = -1, 1  # spikes one point wide
    x[20000], y[20000], y[20001:] = np.nan, np.nan, -y[20001:]
    chart = Chart((Panel(Axis("", 1, 9, is_log), PANEL.y, (Curve(x, y),)),))
    thinned = np.asarray(image_of(chart), dtype=int)
    monkeypatch.setattr("filtercalc.report.figures.curves._MOST_POINTS", len(x))
    assert np.sum(np.abs(thinned - np.asarray(image_of(chart))) > 200) < 20


def test_the_second_core_paints_the_same_picture_or_none(monkeypatch, tmp_path):
    words = language("uk")
    monkeypatch.setattr("os.cpu_count", lambda: 2)
    with second_core():
        assert paint_elsewhere({"a": CHART}, words.numbers)() == {"a": picture_of(CHART, words)}
    monkeypatch.setattr("sys.executable", str(tmp_path / "missing"))
    with second_core():
        assert paint_elsewhere({"a": CHART}, words.numbers)() == {}

"""A task's sampling and frequencies: from the units of its sheet to hertz."""

import math
import re
from collections.abc import Iterable
from typing import Any

from filtercalc.errors import notice
from filtercalc.reading.fields import Block, Node, text_of
from filtercalc.reading.frequencies import (
    UNITS,
    Frequency,
    read_edges,
    read_period,
    read_stated_frequency,
)
from filtercalc.reading.quantities import read_frequency
from filtercalc.task import kinds, transitions
from filtercalc.task.model import Edges
from filtercalc.task.units import HERTZ_NAMES, Units

Stated = dict[str, tuple[Frequency, ...]]
_SINGLE = ("centre", "bandwidth", "transition_width")
_EDGE_KEYS = ("passband", "stopband", "fp1", "fp2", "fs1", "fs2", "cutoff", "bands", "centre")
_SAME_RATE = 5e-3  # a period printed to three digits beside its rate
_SAME_END = 1e-9  # only the rounding of a conversion


def read_axis(top: Block, kind: kinds.FilterType | None, is_analog: bool) -> dict[str, Any]:
    """The Task's fields for the rate, the units and every frequency."""
    bare_unit = top.read("frequency_unit", UNITS.read)
    rate, rate_unit = _rate(top, bare_unit)
    stated = _stated(top, kind.edge_count if kind and kind.layout else None, bare_unit)
    written = [each.unit for each in _finite(stated) if each.unit]
    usual = _usual_unit(rate_unit, is_analog)
    unit = next(iter(written), bare_unit or ("hz" if _finite(stated) else usual))
    if not bare_unit:
        _check_bare_numbers(top, stated, has_scale=rate_unit != "none" or is_analog)
    used = {each.unit or bare_unit or "hz" for each in _finite(stated)}
    _check_sampling(top, used, rate_unit, is_analog)
    if top.findings.unread & {"sample_rate", "period", "frequency_unit"}:
        top.findings.unread.add("sample_rate")
        rate = None

    def in_hertz(each: Frequency) -> float:
        return Units(each.unit or bare_unit or "hz").to_hertz(each.value, rate or 1.0)

    hertz = {key: tuple(map(in_hertz, values)) for key, values in stated.items()}
    fields: dict[str, Any] = {key: next(iter(hertz[key]), None) for key in _SINGLE}
    fields |= {key: hertz[key] for key in ("passband", "stopband", "cutoff")}
    fields |= {"sample_rate": rate, "units": Units(unit, rate_unit, *_multiples(top))}
    fields["band_edges"] = _pairs(top, hertz["bands"])
    if kind and kind.layout and rate:
        for band in ("pass", "stop"):
            end = math.inf if is_analog else rate / 2
            fields[band + "band"] = _inner_edges(top, kind, band, hertz[band + "band"], end)
        fields |= _from_transition_width(top, kind, fields)
    elif top.has("transition_width") and not (kind and rate):
        top.findings.unread.add("transition_width")  # its edges are not known, yet not missing
    return fields


def _multiples(top: Block) -> tuple[int, int]:
    """The hertz in the unit of the edges, and in that of the rate. Of several, the smallest."""
    of_rate = min(_typed_multiples(top, ["sample_rate"]), default=1)
    of_edges = _typed_multiples(top, _EDGE_KEYS) or _typed_multiples(top, ["at"])
    return min(of_edges, default=of_rate), of_rate


def _typed_multiples(top: Block, keys: Iterable[str]) -> list[int]:
    found: list[int] = []
    for node in (top.nodes[key] for key in keys if top.has(key)):
        text = node.text or " ".join(item.text or "" for item in node.items or ())
        words = re.findall(r"[^\W\d]+", text) or [node.unit]  # a bare number is in hertz
        found += filter(None, map(_hertz_in, set(words)))
    return found


def _hertz_in(word: str) -> int | None:
    """None for a word that is no multiple of the hertz. GHz are printed as MHz."""
    try:
        return min(round(read_frequency(f"1 {word}")), max(HERTZ_NAMES))
    except ValueError:
        return None


def _usual_unit(rate_unit: str, is_analog: bool) -> str:
    """The unit of frequency in the report of a task that states no frequency itself."""
    if is_analog or rate_unit == "rad/s":
        return "rad/s"
    return "pi" if rate_unit == "none" else "hz"


def _finite(stated: Stated) -> list[Frequency]:
    """The stated frequencies but zero and infinity, which are the same in every unit."""
    return [each for values in stated.values() for each in values if 0 < abs(each.value) < math.inf]


def _default_unit(top: Block, key: str, bare_unit: str | None) -> str:
    """The unit of a key's bare numbers. Only rad/s is applied this early, as it changes π."""
    return top.unit(key) or ("rad/s" if bare_unit == "rad/s" else "")


def _rate(top: Block, bare_unit: str | None) -> tuple[float | None, str]:
    """The sample rate in Hz, and how it was stated: "hz", "rad/s", "period" or "none"."""
    period = top.read("period", lambda text: read_period(text, top.unit("period")))
    if not top.has("sample_rate"):
        if top.has("period"):
            return period and 1 / period, "period"
        return 1.0, "none"
    stated = top.read("sample_rate", lambda text: _read_rate(top, text, bare_unit))
    if stated is None:
        return None, "hz"
    unit = stated.unit or "hz"
    rate = Units(unit).to_hertz(stated.value, 1.0)
    if period and not math.isclose(rate * period, 1, rel_tol=_SAME_RATE):
        cause = f"{period:g} s conflicts with sample_rate ({rate:g} Hz)"
        top.findings.add("period", f"{cause}; keep one of them")
    return rate, unit


def _read_rate(top: Block, text: str, bare_unit: str | None) -> Frequency:
    rate = read_stated_frequency(text, _default_unit(top, "sample_rate", bare_unit))
    if Units(rate.unit).is_normalised:
        raise ValueError("needs an absolute unit; write it in Hz or rad/s, like '2pi rad/s'")
    if rate.unit == "rad/s" and not read_stated_frequency(text, top.unit("sample_rate")).unit:
        cause = "sample_rate is read in rad/s, as frequency_unit says"
        notice(f"{top.findings.source}: {cause}; if it is in hertz, write '{text} Hz'")
    return rate


def _stated(top: Block, count: int | None, bare_unit: str | None) -> Stated:
    def single(key: str) -> tuple[Frequency, ...]:
        unit = _default_unit(top, key, bare_unit)
        return top.read(key, lambda text: (read_stated_frequency(text, unit),)) or ()

    def several(key: str) -> tuple[Frequency, ...]:
        unit = _default_unit(top, key, bare_unit)
        return top.read_node(key, lambda node: _edges_of(node, count, unit)) or ()

    stated = {}
    for key, symbol in (("passband", "fp"), ("stopband", "fs")):
        symbols = _numbered_symbols(top, key, symbol, count)
        edges = [single(name) for name in symbols]
        if not all(edges):
            top.findings.unread.add(key)
        stated[key] = () if key in top.findings.unread else sum(edges, ()) or several(key)
    stated |= {key: several(key) for key in ("cutoff", "bands")}
    return stated | {key: single(key) for key in _SINGLE}


def _edges_of(node: Node, count: int | None, unit: str) -> tuple[Frequency, ...]:
    if node.text is None and node.items:  # a list of bands, each a list
        return tuple(edge for band in node.items for edge in read_edges(text_of(band), 2, unit))
    return read_edges(text_of(node), count, unit)


def _numbered_symbols(top: Block, key: str, symbol: str, count: int | None) -> list[str]:
    """Those of the manual's fp1, fp2, fs1 and fs2 that give a band's edges."""
    findings = top.findings
    symbols = [symbol + number for number in "12" if top.has(symbol + number)]
    if not symbols:
        return []
    findings.lines.setdefault(key, findings.lines.get(symbols[0]))
    if top.has(key):
        findings.add(key, f"is given twice, also as {symbols[0]}; keep one")
    elif count == 1 and symbol + "2" in symbols:
        findings.add(symbol + "2", f"is not used by a filter with one edge; give only {symbol}1")
    else:
        return symbols
    findings.unread.add(key)
    return []


def _check_bare_numbers(top: Block, stated: Stated, has_scale: bool) -> None:
    """Without `frequency_unit` a bare number is in hertz, where nothing suggests otherwise."""
    bare = [each.value for each in _finite(stated) if not each.unit]
    units = {each.unit for each in _finite(stated)} - {""}
    if not bare or "frequency_unit" in top.findings.unread:
        return
    if units - {"hz"}:
        cause = f"{bare[0]:g} has no unit, while other frequencies are not in hertz"
        top.findings.add("frequency_unit", f"is missing; {cause}; give each its unit, or add this")
    elif not has_scale and not units and (readings := _readings(bare)):
        cause = f"is missing; with no sample rate, {bare[0]:g} can be read in several ways"
        fix = f"add {', or '.join(readings)}; for hertz add 'sample_rate'"
        top.findings.add("frequency_unit", f"{cause}: {fix}")


def _readings(bare: list[float]) -> list[str]:
    """The normalised units in which all the numbers fit below half the sample rate."""
    meanings = {
        "nyquist": f"{bare[0]:g}pi rad/sample",
        "cycles/sample": f"{2 * bare[0]:g}pi rad/sample",
        "rad/sample": f"{bare[0]:g} rad/sample",
    }
    return [
        f"'frequency_unit: {unit}' for {meaning}"
        for unit, meaning in meanings.items()
        if Units(unit).to_hertz(max(bare), 1.0) <= 1 / 2
    ]


def _check_sampling(top: Block, units: Iterable[str], rate_unit: str, is_analog: bool) -> None:
    findings = top.findings
    is_normalised = {Units(unit).is_normalised for unit in units}
    if "frequency_unit" in findings.unread:
        return
    if is_analog and True in is_normalised:
        cause = "an analog filter has no samples to count frequencies by"
        findings.add("frequency_unit", f"{cause}; give them in Hz or rad/s, like '200pi rad/s'")
    elif not is_analog and rate_unit == "none" and False in is_normalised:
        fix = "add it, such as 'sample_rate: 10 kHz', or the period 'T'"
        findings.add("sample_rate", f"is missing; {fix}, or name another 'frequency_unit'")


def _pairs(top: Block, edges: Edges) -> tuple[tuple[float, float], ...]:
    if len(edges) % 2:
        top.findings.add("bands", "each band needs both its ends, like [0-100, 150-300, 350-500]")
        return ()
    return tuple(zip(edges[::2], edges[1::2], strict=True))


def _inner_edges(top: Block, kind: kinds.FilterType, band: str, edges: Edges, end: float) -> Edges:
    """The edges in Hz. Whole bands lose their outer ends, at 0 and at `end`."""
    if len(edges) != 2 * kind.layout.count(band):
        return edges
    starts, ends = kind.layout[0] == band, kind.layout[-1] == band
    if starts and edges[0] != 0:
        wanted = "starts at 0"
    elif ends and not math.isclose(edges[-1], end, rel_tol=_SAME_END):
        wanted = "has no upper end" if math.isinf(end) else "ends at half the sample rate"
    else:
        return edges[1 if starts else 0 : -1 if ends else None]
    count = "two edges" if kind.is_band else "one edge"
    cause = f"a {kind.name} filter takes {count}, not {len(edges)}, or a whole band that {wanted}"
    top.findings.add(band + "band", f"{cause}; check the type and the edges")
    return ()


def _from_transition_width(
    top: Block, kind: kinds.FilterType, fields: dict[str, Any]
) -> dict[str, Any]:
    width = fields["transition_width"]
    given = [key for key in ("cutoff", "passband", "stopband") if fields[key]]
    if width is None or top.findings.unread & {"cutoff", "passband", "stopband"}:
        return {}
    if len(given) != 1 or fields["centre"] is not None:
        top.findings.add(
            "transition_width", "needs exactly one of 'cutoff', 'passband', 'stopband'"
        )
    elif not 0 < width < math.inf:
        top.findings.add("transition_width", "must be above 0")
    elif len(fields[given[0]]) == kind.edge_count:
        passband, stopband = transitions.edges(kind.layout, given[0], fields[given[0]], width)
        return {"passband": passband, "stopband": stopband, "cutoff": (), "width_from": given[0]}
    return {}

"""Every region of convergence that H(z) can have, each with its impulse response."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from filtercalc.solution.questions.core import NotApplicable, Question, Subject, register

if TYPE_CHECKING:  # they load SymPy
    from filtercalc.algebra import ClosedForm, Expansion, Region, System

MOST_ORDER = 12  # each of up to 13 regions gets a formula of up to 12 terms
_FIRST_SAMPLE, _SAMPLE_COUNT = -5, 11


@dataclass(frozen=True)
class Regions:
    system: System
    expansion: Expansion
    cases: tuple[tuple[Region, ClosedForm], ...]  # from the origin out

    @property
    def has_stable(self) -> bool:
        return any(region.is_stable for region, _ in self.cases)


def regions_of(subject: Subject) -> Regions:
    from filtercalc.algebra import inverse, partial_fractions, regions
    from filtercalc.solution.exact_system import printed_by_roots

    system = printed_by_roots(subject.system, subject.part)
    if system.order > MOST_ORDER:
        raise NotApplicable("too_long", order=system.order, limit=MOST_ORDER)
    expansion = partial_fractions(system)
    cases = tuple((region, inverse(expansion, region.inner)) for region in regions(system))
    return Regions(system, expansion, cases)


def _data(result: Regions) -> list[dict[str, Any]]:
    return [
        {
            "inner": float(region.inner),
            "outer": None if region.outer is None else float(region.outer),
            "causal": region.is_causal,
            "stable": region.is_stable,
            "samples": form.samples(_FIRST_SAMPLE, _SAMPLE_COUNT),
        }
        for region, form in result.cases
    ]


def _lines(result: Regions) -> list[str]:
    from filtercalc.algebra import Printer, as_ascii

    printer = Printer.plain(result.system)
    return [
        f"{as_ascii(printer.region(region))} "
        f"({'causal' if region.is_causal else 'not causal'}, "
        f"{'stable' if region.is_stable else 'unstable'}): "
        f"h[n] = {as_ascii(printer.closed_form(form))}"
        for region, form in result.cases
    ]


register(
    Question(
        name="regions",
        spellings="roc,regions-of-convergence,області-збіжності",
        rank=190,
        summary="each region of convergence with its h[n]",
        work=regions_of,
        data=_data,
        lines=_lines,
    )
)

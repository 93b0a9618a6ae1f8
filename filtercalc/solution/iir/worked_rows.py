"""The rows of an IIR design that a report works in full, and where each table's rows come from."""

import math
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from filtercalc.analysis.forms import Expansion, Section, Stage
from filtercalc.analysis.specification import level_of
from filtercalc.design.iir.core import IirDesign
from filtercalc.numerics.filters import Digital, on_unit_circle
from filtercalc.numerics.residues import WorkedResidue, worked_residue
from filtercalc.solution.iir import tracing
from filtercalc.solution.iir.analog_rows import AnalogWorking

_NULL_GAIN = 1e-9  # below it only rounding noise is left to print


@dataclass(frozen=True)
class StageRow:
    stage: Stage
    zero_rows: list[int]
    pole_rows: list[int]


@dataclass(frozen=True)
class WorkedPoint:
    """The frequency response at one frequency, from its numerator and denominator."""

    fraction: float  # of the sample rate
    numerator: complex
    denominator: complex

    @property
    def gain(self) -> float:
        return abs(self.numerator / self.denominator)

    @property
    def attenuation(self) -> float:
        return level_of(self.gain)


@dataclass(frozen=True)
class Working:
    design: IirDesign
    stages: tuple[Stage, ...]
    expansion: Expansion
    landmarks: tuple[float, ...]  # as fractions of the sample rate
    stopband_db: float | None

    @cached_property
    def analog(self) -> AnalogWorking | None:
        analog = self.design.analog
        return AnalogWorking(analog, self.stopband_db) if analog else None

    @cached_property
    def digital_roots(self) -> tracing.RootTable:
        digital, images = self.design.filter, self.design.images
        earlier = self.analog.analog_roots if self.analog else None
        return tracing.traced(digital.zeros, digital.poles, earlier, images)

    @property
    def stage_rows(self) -> list[StageRow]:
        table = self.digital_roots
        return [
            StageRow(
                stage,
                tracing.numbers_of(stage.filter.zeros, table.zeros),
                tracing.numbers_of(stage.filter.poles, table.poles),
            )
            for stage in self.stages
        ]

    @property
    def earlier_gain(self) -> Decimal:
        """The product of the gains of all sections but the last."""
        return math.prod((Decimal(s.filter.gain) for s in self.stages[:-1]), start=Decimal(1))

    @property
    def pairs_opposite_zeros(self) -> bool:
        """Whether every section has one zero at 1 and one at −1."""
        return all(set(stage.filter.zeros) == {1, -1} for stage in self.stages)

    @property
    def has_phase_jumps(self) -> bool:
        """Whether the response changes sign at a frequency that a plot shows."""
        return any(
            row.count % 2 and row.value != 1 and math.isclose(abs(row.value), 1)
            for row in self.digital_roots.zeros
        )

    @property
    def last_coefficients(self) -> tuple[float, float] | None:
        """Of the numerator and the denominator, where their ratio is the polynomial part."""
        digital = self.design.filter
        return (digital.b[-1], digital.a[-1]) if digital.b[-1] and digital.a[-1] else None

    @cached_property
    def residue(self) -> WorkedResidue | None:
        """Of the first pole of H(z) that is not at the origin."""
        fractions = self.expansion.fractions
        return residue_in_z(self.design.filter, fractions[0].pole) if fractions else None

    @property
    def is_residue_repeated(self) -> bool:
        return self.residue is not None and self.residue.power > 1

    @property
    def has_other_poles(self) -> bool:
        """Beside the one whose residue is worked."""
        return self.residue is not None and self.residue.power < self.design.filter.order

    @property
    def residue_row(self) -> int:
        assert self.residue
        pole = complex(self.residue.pole.real, abs(self.residue.pole.imag))
        return tracing.numbers_of((pole,), self.digital_roots.poles)[0]

    @property
    def joined_pair(self) -> Section | None:
        """The worked fraction added to its conjugate, if it has one and is not repeated."""
        if not (self.residue and self.residue.pole.imag and self.residue.power == 1):
            return None
        return Expansion((), self.expansion.fractions[:1]).branches[0]

    @cached_property
    def point(self) -> WorkedPoint:
        """At the most attenuated of the task's frequencies, where the gain is neither 0 nor 1."""
        digital = self.design.filter
        usable = [f for f in self.landmarks if digital.magnitude(f) > _NULL_GAIN]
        usable = [f for f in usable if level_of(float(digital.magnitude(f)))]
        fraction = min(usable, key=lambda f: round(float(digital.magnitude(f)), 9), default=None)
        fraction = fraction or self.landmarks[0] / 2
        inverse_z = complex(on_unit_circle(fraction)).conjugate()
        denominator = math.prod(1 - pole * inverse_z for pole in digital.poles)
        return WorkedPoint(fraction, complex(digital.at(fraction)) * denominator, denominator)


def residue_in_z(digital: Digital, pole: complex) -> WorkedResidue:
    zeros, poles, delay = digital.zeros, digital.poles, pole**-digital.delay
    return worked_residue(pole, zeros, poles, digital.gain, lambda root: 1 - root / pole, delay)

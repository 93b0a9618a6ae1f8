"""An analog low-pass with its edge at 1 rad/s, from which a filter is made."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from filtercalc.numerics import exact
from filtercalc.numerics.filters import Analog


@dataclass(frozen=True)
class Prototype:
    filter: Analog
    steps: Mapping[str, Any]  # the family's own intermediate values

    @property
    def order(self) -> int:
        return len(self.filter.poles)

    @property
    def h0(self) -> Decimal:
        """The constant that divides the ratio of monic polynomials."""
        return 1 / self.filter.gain

    @property
    def root_products(self) -> tuple[Decimal, Decimal]:
        """∏(−zero) and ∏(−pole)."""
        return exact.product_at(0, self.filter.zeros), exact.product_at(0, self.filter.poles)

    @property
    def static_gain(self) -> float:
        return float(abs(self.filter.at(0)))

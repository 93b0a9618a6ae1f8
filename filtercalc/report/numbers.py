"""Numbers as they are printed: the language's decimal sign, a true minus, ·10⁻⁵."""

import math
from dataclasses import dataclass
from decimal import Decimal

NBSP = "\u00a0"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
TO_SUPERSCRIPT = str.maketrans("0123456789-", SUPERSCRIPTS)
FROM_SUPERSCRIPT = str.maketrans(SUPERSCRIPTS, "0123456789−")
ABSENT = "—"
POWER = f"·10([{SUPERSCRIPTS}]+)"

Real = float | Decimal


def time_unit(seconds: float) -> tuple[str, float]:
    """A fitting unit, and how many of it make a second."""
    if seconds >= 1:
        return "s", 1.0
    return ("us", 1e6) if 0 < seconds < 1e-5 else ("ms", 1e3)


@dataclass(frozen=True)
class Numbers:
    decimal_sign: str

    def significant(self, value: Real | None, digits: int = 6) -> str:
        if value is None:
            return ABSENT
        if not value:
            return "0"
        if not isinstance(value, Decimal) and math.isinf(value):
            return "∞"
        number = Decimal(f"{value:.{digits - 1}e}").normalize()
        power = number.adjusted()
        if -4 <= power < max(digits, 7):
            return self._localised(f"{number:f}")
        mantissa = self._localised(f"{number.scaleb(-power):f}")
        return f"{mantissa}·10{str(power).translate(TO_SUPERSCRIPT)}"

    def fixed(self, value: float | None, places: int = 3) -> str:
        if value is None or math.isinf(value):
            return self.significant(value)
        return self._localised(f"{round(value, places) + 0.0:.{places}f}")

    def complex(self, value: complex, digits: int = 6, both_signs: bool = False) -> str:
        real = self.significant(value.real, digits)
        if not value.imag:
            return real
        sign = "+" if value.imag > 0 else "−"
        if both_signs:
            sign = "±"
        imaginary = "j" + self.significant(abs(value.imag), digits)
        imaginary = "j" if imaginary == "j1" else imaginary
        return f"{real} {sign} {imaginary}" if value.real else sign.strip("+") + imaginary

    def _localised(self, text: str) -> str:
        return text.replace(".", self.decimal_sign).replace("-", "−")

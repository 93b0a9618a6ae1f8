"""Bounds on input. They lie well above real use and keep time and memory predictable."""

from filtercalc.numerics import words

SPEC_BYTES = 1 << 20
TABLE_BYTES = 8 << 20
NESTING = 8
ALIASES = 20
VALUES = 25_000
ROWS = 1_000
COLUMNS = 200
TEXT_LENGTH = 200

TAPS = 20_001
PROTOTYPE_ORDER = 40
GIVEN_ORDER = 80  # that of the largest designed band filter
COEFFICIENTS = (1e-100, 1e100)  # their squares stay within a double
DECIBELS = 300
LEAST_DECIBELS = 1e-4
SAMPLE_RATES = (1e-6, 1e12)
# Of the sample rate. Closer frequencies put poles nearer the unit circle than doubles resolve.
FREQUENCY_GAP = 1e-7
WORD_LENGTHS = words.WORD_LENGTHS
USUAL_WORD_LENGTHS = (8, 12, 16, 24, 32)

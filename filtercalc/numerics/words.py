"""Fixed-point words."""

WORD_LENGTHS = (4, 53)  # the shortest and the longest that are studied, in bits

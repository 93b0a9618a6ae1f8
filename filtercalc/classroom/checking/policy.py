"""What the checker lets pass, and why. docs/grading.md states the same for instructors."""

# A long number may have been cut instead of rounded, which costs a whole unit of its last digit.
LONG_NUMBER_SLACK = 1.0
# A short number is held to rounding, with a little to spare for one that was rounded twice.
SHORT_NUMBER_SLACK = 0.55
SHORT_NUMBER_DIGITS = 3

# Different programs agree to about these shares of a value and of a list's largest value,
# however many digits they print.
PROGRAMS_DIFFER_BY = 1e-8
PROGRAMS_DIFFER_BY_OF_LARGEST = 1e-10

# The most slack a number gets, as a share of its list's largest; more would pin nothing down.
SLACK_CEILING = 0.02
# A narrow band's gain is so small that fixed decimals leave it one digit; that is allowed.
NUMERATOR_SLACK_CEILING = 0.55
# With more slack than this share, the answer is warned of having too few digits.
COARSE_SLACK = 2 * SLACK_CEILING

# Another design may miss the mask by this, since students round ε and the edges on the way.
MASK_TOLERANCE_DB = 0.005
# A design this near the mask at an edge was made for that mask, and does not just happen to fit.
EXACT_EDGE_DB = 0.02
# Measured levels are shown to three decimals, and a miss has to be visible in them.
MEASURED_TOLERANCE_DB = 0.001

# A gain further than this share from that of our design with the same poles is not taken on trust.
GAIN_DOUBT = 0.02
# An answer that is right for a level this much off was designed, and not copied.
LEVEL_SLIPS_DB = (-1.0, -0.5, 0.5, 1.0)
# Equiripple taps from different frequency grids agree to this share of the largest.
GRIDS_DIFFER_BY = 0.002

# H(s) and the working are computed from rounded values, which costs this share of a value.
WORKING_ROUNDING = 0.002
# Coefficients computed by hand from such values may be off by this share of the largest.
HAND_ROUNDING = 0.01
# A prototype's roots copied to three decimals, or from a table, are off by up to this.
ROOT_ROUNDING = 6e-4
# As written, a filter from such roots may miss the mask by this.
ROUNDED_MASK_DB = 0.05
# Other rounding on the way moves a coefficient of H(z) by up to this share of itself.
ROUNDED_COEFFICIENTS = 0.001
# A number within this share of a value that the working lacks was meant to be that value.
NEAR_MISS = 0.25

# Least squares does not find the best worst case, so fitted taps may be this many slacks off.
FITTED_TAPS_SLACKS = 1.5
# A list is taken for a damaged right one with so many numbers too many, or with so few left.
MOST_STRAY_NUMBERS = 3
LEAST_KEPT_NUMBERS = 2

# These mistakes can leave a design that meets the mask. It is right, but worth a warning.
HARMLESS_MISTAKES = ("no-prewarp", "times-as-db")
# These are made in writing down a design that is right.
WRITING_SLIPS = ("feedback-sign", "reversed-coefficients", "numerator-sign", "wrong-gain")

# The conclusion of the test on a signal. The first tone is to be passed, the second stopped.
tones:
  outcome:
    separated: >-
      So the filter separates the tones: the second has only {{ percent|n(3) }}% of the amplitude of the first.
    weakened: >-
      So the filter weakens the second tone without removing it: it has {{ percent|n(3) }}% of the amplitude of the first.
    mixed: >-
      So the filter does not separate the tones: the second has {{ percent|n(3) }}% of the amplitude of the first.
    reversed: >-
      So the filter does not separate the tones: the second, which it should suppress, passes even better than the first.
    blocked: So the filter blocks the first tone, which it should pass.
  weakened_too: The first tone loses more than half its power on the way.
  only_these: That holds for these two frequencies only, as the filter does not keep to the levels at every frequency.

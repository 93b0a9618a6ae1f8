# For an FIR filter of the course's table, which gives `ap` and `as` to the IIR filter alone.
# Most of these words stand in for those under the same key without `borrowed`.
borrowed:
  statement: The levels $a_p$ and $a_s$ are given for the IIR filter alone; the FIR filter borrows them only for comparison.
  mask: The mask is drawn from the borrowed levels.
  verdict:
    lead:
      binding: Table [[{{ key }}-verdict]] compares the worst value in each band with the borrowed level.
    caption_of:
      binding: The FIR filter against the borrowed levels
    outcome:
      met: The filter also reaches the levels borrowed from the IIR filter for comparison.
      missed: This filter does not reach the levels borrowed from the IIR filter only for comparison.
  specification:
    measured: >-
      Every value below is measured on the calculated frequency response. Table [[{{ key }}-verdict]] sets the worst
      values in the given bands against the levels borrowed from the IIR filter for comparison.
    verdict_caption: The FIR filter against the borrowed levels
    required: Level
    met: Reached
    verdict:
      met: The filter reaches these levels, although the task does not ask it to.
      missed: At the given size the filter does not reach these levels, nor does the task ask it to.
  fir:
    sizing:
      first_met: >-
        {{ search }} shows that the borrowed levels are first met at $N$ = {{ size }}, with a passband {{ level }} of up to
        {{ best.passband.decibels|against(task.ap) }} and a stopband attenuation of at least
        {{ best.stopband.decibels|against(task.as_) }}
      never: No odd size up to {{ sizing.limit }} was found to reach the borrowed levels.
  conclusions:
    levels:
      met: It also reaches the IIR filter’s levels, borrowed only for comparison.
      missed: It does not reach the IIR filter’s levels, borrowed only for comparison.
      allowed: &beside
        equal: exactly the borrowed {{ value|against(limit) }}
        apart: >-
          {{ value|against(limit) }} against {{ limit|limit_for(value) }}
      required: *beside
      overshoot: A transition band has a peak with a gain of {{ value|against(limit) }}.
    smearing:
      transition: >-
        The given size limits the selectivity of the FIR filter: the main lobe of its window ({{ blur.lobe|hz(4) }}) is
        wider than the given transition band ({{ blur.transition|hz }}).
      gap: >-
        The given size limits the selectivity of the FIR filter: the main lobe of its window ({{ blur.lobe|hz(4) }}) is
        wider than the gap between the cutoffs ({{ blur.inner_band|hz }}).
    size: The smallest odd size at which such an FIR filter reaches the borrowed levels is {{ fir.sizing.size|count('sample') }}.
    no_size: No odd size up to {{ fir.sizing.limit }} was found at which such an FIR filter reaches the borrowed levels.

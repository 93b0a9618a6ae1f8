# A band's edge beside an order, the user's own prototype, and levels that change nothing.
lone_band:
  passband: >-
    The order is given, so the passband alone places the filter: the attenuation at its edge is $a_p$. From the task’s levels,
  stopband: >-
    The order is given, so the stopband alone places the filter: the attenuation at its edge is $a_s$. From the task’s level,
own_prototype:
  given: The normalised low-pass prototype, with its edge at 1 rad/s, is given by the transfer function
  roots: The prototype’s poles are the roots of the denominator of the given $H(s_0)$, and any zeros those of its numerator.
idle_levels:
  one: The level ${{ symbols[0] }}$ does not affect the filter, because the edge at which it should hold is not given.
  many: >-
    The levels ${{ symbols[0] }}$ and ${{ symbols[1] }}$ do not affect the filter, because the edges at which they should hold
    are not given.
specification:
  target:
    at_edge: >-
      {{ crossings }}. At the given edge of {{ task.cutoff[0]|hz }} the attenuation is {{ losses[0]|db }}.
    at_edges: >-
      {{ crossings }}. At the given edges of {{ task.cutoff|map('hz')|join(' and ') }} the attenuation is
      {{ losses|map('db')|join(' and ') }}.

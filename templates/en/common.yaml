common:
  quantity: Quantity
  value: Value
  "yes": "yes"
  "no": "no"
  where: where
  structure_heading: Structure
  response_heading: Frequency response
  magnitude_caption: Magnitude response of the {{ t('short.' ~ key) }} filter
  attenuation:
    figure: Figure [[{{ key }}-attenuation]] shows the attenuation in decibels.
    inside_mask: The areas shaded grey lie outside the tolerance mask, and the curve stays clear of them.
    outside_mask: The areas shaded grey lie outside the tolerance mask, and the curve enters them.
  attenuation_caption:
    plain: Attenuation of the {{ t('short.' ~ key) }} filter
    masked: Attenuation of the {{ t('short.' ~ key) }} filter and the tolerance mask
  passband: Figure [[{{ key }}-passband]] shows the passband on a larger scale.
  passband_caption: Passband attenuation of the {{ t('short.' ~ key) }} filter
  gain:
    figure: Figure [[{{ key }}-attenuation]] shows the gain in decibels.
  gain_caption:
    plain: Gain of the {{ t('short.' ~ key) }} filter
    masked: Gain of the {{ t('short.' ~ key) }} filter and the tolerance mask
  passband_gain_caption: Passband gain of the {{ t('short.' ~ key) }} filter
  phase_caption: Phase response of the {{ t('short.' ~ key) }} filter
  points_caption: Frequency response of the {{ t('short.' ~ key) }} filter
  centre_row:
    given: The row at {{ centre|hz }} is the given centre frequency.
    geometric: The row at {{ centre|hz }} is the geometric centre of the given band.
    geometric_of:
      pass: The row at {{ centre|hz }} is the geometric centre of the given passband.
      stop: The row at {{ centre|hz }} is the geometric centre of the given stopband.
  deviations: "The given attenuations allow these deviations of the gain:"
  level:
    gain: gain
    attenuation: attenuation
specification:
  heading: Specification
  measured: >-
    Every value below is measured on the calculated frequency response. Table [[{{ key }}-verdict]] sets the worst
    values in the given bands against the requirements.
  amplifies: The limit $a_p$ bounds both the attenuation and the gain in a passband; here the gain is the larger.
  verdict_caption: The {{ t('short.' ~ key) }} filter against the task
  required: Required
  achieved: Achieved
  met: Met
  passband: Largest passband {{ level }}
  stopband: Least stopband attenuation
  overshoot: Gain of the transition peak
  verdict:
    met: The filter meets the requirements.
    missed: The filter does not meet the requirements.
    passband: The passband {{ level }} is largest at {{ frequency|hz(5) }}.
    stopband: The stopband attenuation is lowest at {{ frequency|hz(5) }}.
    overshoot: A transition band has a peak at {{ frequency|hz(5) }}.
  half_power: The task sets no tolerance mask, so the filter is judged at half power.
  crossings:
    none: The magnitude never falls to 0.707 of its peak
    one: The magnitude crosses 0.707 of its peak at {{ frequencies[0]|hz(5) }}
    many: The magnitude crosses 0.707 of its peak at {{ frequencies|map('hz', 5)|join(' and ') }}
  target:
    nothing: >-
      {{ crossings }}.
    band: >-
      {{ crossings }}. The task asks for a band {{ task.width|hz(6) }} wide around {{ task.centre|hz }}.
    as_asked: >-
      {{ crossings }}, as the task asks.
    cutoff: >-
      {{ crossings }}. At the given cutoff of {{ task.cutoff[0]|hz }} the attenuation is {{ losses[0]|db }}.
    cutoffs: >-
      {{ crossings }}. At the given cutoffs of {{ task.cutoff|map('hz')|join(' and ') }} the attenuation is
      {{ losses|map('db')|join(' and ') }}.
  shape:
    flat: The gain hardly depends on frequency, so the filter selects nothing.
    as_asked: By the shape of its response it is a {{ found }}.
    other: >-
      In fact it is not a {{ asked }} but a {{ found }}: {{ gains }}.
    weak: weak {{ name }}
    peak_at_zero: its gain is {{ spec.static_gain|n(5) }} at zero frequency, where it peaks
    peak_elsewhere: its gain is {{ spec.static_gain|n(5) }} at zero frequency and peaks at {{ spec.peak|n(5) }}
  smearing:
    cause: A window smears each step of the ideal response over the main lobe of its spectrum.
    lobe: >-
      At $N$ = {{ size }} this lobe, measured between the first minima on either side of zero frequency, is
      {{ lobe|hz(4) }} wide
    transition:
      one: >-
        {{ lobe }}, whereas the transition band may take only {{ width|hz }}
      many: >-
        {{ lobe }}, whereas the narrowest transition band may take only {{ width|hz }}
    overlap: The lobe is wider than the gap between the cutoffs ({{ width|hz }}), so the two steps overlap.
  basis:
    task: >-
      The band edges are taken where the attenuation reaches {{ task.ap|limit_for(task.ap) }} and {{ task.as_|limit_for(task.as_) }}.
    peak: The band edges are taken where the magnitude is $1/\sqrt{2}$ ≈ 0.707 and 0.1 of its peak.
    swing: >-
      A stopband in the usual sense is absent: the magnitude only ranges from {{ spec.trough|n(5) }} to
      {{ spec.peak|n(5) }} and never falls to 0.1 of its peak. The edges are therefore nominal, taken at 90 % and
      10 % of this swing, that is at {{ spec.pass_level|n(4) }} and {{ spec.stop_level|n(4) }}.
  own_bands: What follows describes these measured bands, not the given ones.
  definitions: >-
    The deviation $\delta$ and the attenuation $a$ are taken at the edge of each band and, in a rippled band, also at its worst ripple.
    In a stopband $\delta$ is the gain at the point, and in a passband it is ${{ sym.peak }}$ less that gain.
    The attenuation is counted from unit gain, and the parameter $\varepsilon$ expresses it on a linear scale.
  defined_for_fir: The parameters of the bands are defined as for the FIR filter.
  worked_point:
    edge: At the edge of the passband {{ band|span }}, where the gain is ${{ sym.least }}$,
    ripple: At the deepest ripple of the passband {{ band|span }}, where the gain is ${{ sym.least }}$,
  point:
    heading: Point
    edge: edge
    ripple: worst ripple
    edge_and_ripple: edge and ripples
    smooth: edge; no ripple
    monotonic: edge; monotonic band
  worked_band: For the passband {{ band|span }},
  listed: Table [[{{ key }}-general]] gathers the general parameters.
  general_caption: General parameters of the {{ t('short.' ~ key) }} filter
  size: Size; order
  size_of:
    fir: Size (samples in the impulse response)
    iir: Size (one more than the order)
  order:
    plain: Order
    by_size: Order by the size
    by_degree: Order by the degree of the transfer function
  period: Sampling period
  interval: Processing interval
  static_gain: Static gain
  static_attenuation: Static attenuation
  peak: Peak gain
  width: Width of the {{ t('long.' ~ band.kind) }}
  centre: Geometric centre of the {{ t('long.' ~ band.kind) }}
  bands: Table [[{{ key }}-bands]] describes the measured bands.
  no_epsilon: Where the attenuation is not positive, $\varepsilon$ is undefined.
  bands_caption:
    measured: Bands of the {{ t('short.' ~ key) }} filter
    nominal: Nominal bands of the {{ t('short.' ~ key) }} filter
  band: Band
  edges: Edges
  character: Response
  rippled: rippled
  smooth: no ripple
  monotonic: monotonic
  stray:
    pass: >-
      In the passband {{ band|span }} a dip with an attenuation of {{ band.attenuation|db }} crosses the level that
      defines the band’s edge.
    stop: >-
      In the stopband {{ band|span }} a side lobe with an attenuation of {{ band.attenuation|db }} crosses the level
      that defines the band’s edge.
    is_ripple: It is not another band, and the table lists it as the worst ripple.
  open_start: >-
    Below {{ spec.bands[0].low|hz(6) }} the response leaves the level of the {{ t('long.' ~ spec.bands[0].kind) }}
    without reaching that of another band, so this stretch belongs to none.
  open_end: >-
    Above {{ spec.bands[-1].high|hz(6) }} the response leaves the level of the {{ t('long.' ~ spec.bands[-1].kind) }}
    without reaching that of another band, so this stretch belongs to none.
  worked_transition: >-
    The edges of the neighbouring bands and the $\varepsilon$ at these edges (Table [[{{ key }}-bands]]) give the width of the
    {{ which }}, its middle ${{ sym.f }}_c$, the ratio of its edges $k_f$ and that of its levels $k_\varepsilon$:
  worked_transition_again: For the {{ which }}, Table [[{{ key }}-bands]] gives
  which_transition:
    one: transition band
    many: first transition band
  transitions:
    one: Table [[{{ key }}-transitions]] gathers these values.
    many: Table [[{{ key }}-transitions]] gathers these values for each transition band.
  transitions_caption:
    one: Transition band of the {{ t('short.' ~ key) }} filter
    many: Transition bands of the {{ t('short.' ~ key) }} filter
tones:
  heading: Test on a signal
  input: >-
    The input is the sum of two sine waves of unit amplitude: $f_1$ = {{ passed.frequency|hz }}, which the
    filter should pass, and $f_2$ = {{ stopped.frequency|hz }}, which it should suppress:
  figure:
    settled: Figure [[{{ key }}-tones]] shows the input and the output once the transient is over.
    unsettled: Figure [[{{ key }}-tones]] shows the input and the output.
  caption: The signal before and after the {{ t('short.' ~ key) }} filter
  amplitudes: >-
    The frequency response predicts output amplitudes of $K(f_1)$ = {{ passed.predicted|n(4) }} and
    $K(f_2)$ = {{ stopped.predicted|n(4) }}. Measured on the output samples, they are
    {{ passed.measured|n(4) }} and {{ stopped.measured|n(4) }}.
  unresolved: Amplitudes below {{ limits.resolution }} are written as zero.
  unsettled: >-
    The frequency response predicts output amplitudes of $K(f_1)$ = {{ passed.predicted|n(4) }} and
    $K(f_2)$ = {{ stopped.predicted|n(4) }}. The transient outlasts the simulated interval, so they were not measured.

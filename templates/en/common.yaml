common:
  quantity: Quantity
  value: Value
  "yes": "yes"
  "no": "no"
  where: where
  structure_heading: Structure
  response_heading: Frequency response
  magnitude_caption: Magnitude response of the {{ t('short.' ~ key) }} filter
  attenuation: >-
    Figure [[{{ key }}-attenuation]] shows the attenuation in decibels.
    {% if task.has_mask %}The areas shaded grey lie outside the tolerance mask, and
    {{ 'the curve stays clear of them' if part.verdict.meets_bands else 'the curve enters them' }}.{% endif %}
  attenuation_caption: Attenuation of the {{ t('short.' ~ key) }} filter{{ ' and the tolerance mask' if task.has_mask else '' }}
  passband: Figure [[{{ key }}-passband]] shows the passband on a larger scale.
  passband_caption: Passband attenuation of the {{ t('short.' ~ key) }} filter
  phase_caption: Phase response of the {{ t('short.' ~ key) }} filter
  points_caption: Frequency response of the {{ t('short.' ~ key) }} filter
  centre_row: >-
    The row at {{ part.band_centre|hz }} is the {{ '' if task.centre else 'geometric ' }}centre of the task’s middle band.
  deviations: "The given attenuations allow these deviations of the gain:"
  passband_level: >-
    {{ 'gain' if verdict.passband_amplifies else 'attenuation' }}
specification:
  heading: Specification
  against_task: >-
    Every value below is measured on the calculated frequency response. Table [[{{ key }}-verdict]]
    sets the worst values in the given bands against the requirements.
    {% if verdict.passband_amplifies %}The limit $a_p$ bounds both the attenuation and the gain in a passband; here the gain is the larger.{% endif %}
  verdict_caption: The {{ t('short.' ~ key) }} filter against the task
  required: Required
  achieved: Achieved
  met: Met
  passband: Largest passband {{ t('common.passband_level') }}
  stopband: Least stopband attenuation
  overshoot: Gain of the transition peak
  verdict: >-
    The filter {{ 'meets' if verdict.meets_spec else 'does not meet' }} the requirements.
    {% if not verdict.meets_passband %}The passband {{ t('common.passband_level') }} is largest at {{ verdict.passband.frequency|hz(5) }}.{% endif %}
    {% if not verdict.meets_stopband %}The stopband attenuation is lowest at {{ verdict.stopband.frequency|hz(5) }}.{% endif %}
    {% if verdict.overshoot %}A transition band has a peak at {{ verdict.overshoot.frequency|hz(5) }}.{% endif %}
  no_mask: >-
    The task sets no tolerance mask, so the filter is judged at half power.
    {% if spec.half_power %}The magnitude crosses 0.707 of its peak at {{ spec.half_power|map('hz', 5)|join(' and ') }}{% else %}
    The magnitude never falls to 0.707 of its peak{% endif %}{% if task.centre %}. The task asks for a band
    {{ task.width|hz(6) }} wide around {{ task.centre|hz }}{% elif task.cutoff and print_alike(spec.half_power, task.cutoff) %}, as the task asks{% elif task.cutoff %}.
    At the given {{ 'cutoffs' if task.is_band else 'cutoff' }} of {{ task.cutoff|map('hz')|join(' and ') }}
    the attenuation is {{ part.cutoff_losses|map('db')|join(' and ') }}{% endif %}.
  shape: >-
    {% if spec.shape == 'flat' %}The gain hardly depends on frequency, so the filter selects nothing.
    {% elif spec.shape == task.type %}By the shape of its response it is a {{ 'weak ' if spec.basis == 'swing' else '' }}{{ t('long.' ~ spec.shape) }}.
    {% else %}In fact it is not a {{ t('long.' ~ task.type) }} but a
    {{ 'weak ' if spec.basis == 'swing' or spec.peak < 0.707 else '' }}{{ t('long.' ~ spec.shape) }}:
    its gain is {{ spec.static_gain|n(5) }} at zero frequency{{ ', where it peaks' if spec.static_gain|n(5) == spec.peak|n(5) else ' and peaks at ' ~ spec.peak|n(5) }}.{% endif %}
  smearing: >-
    A window smears each step of the ideal response over the main lobe of its spectrum.
    At $N$ = {{ fir.design.size }} this lobe, measured between the first minima on either side of zero frequency, is {{ fir.smearing.lobe|hz(4) }} wide{% if fir.smearing.transition %},
    whereas the {{ 'narrowest ' if task.is_band else '' }}transition band may take only {{ fir.smearing.transition|hz }}{% endif %}.
    {% if fir.smearing.inner_band %}The lobe is wider than the gap between the cutoffs ({{ fir.smearing.inner_band|hz }}), so the two steps overlap.{% endif %}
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
    The deviation $\delta$ and the attenuation $a$ of a rippled band are those of its worst ripple; for a band without ripple they are taken at its edge.
    In a stopband $\delta$ is the gain at that point. In a passband that gain is called $K_{\text{min}}$ and is subtracted from the peak, $K_{\text{max}}$.
    The attenuation is counted from unit gain, and the parameter $\varepsilon$ expresses it on a linear scale.
  worked_band: For the passband {{ ([(row.band.low, row.band.high)]|spans)[0] }},
  listed: Table [[{{ key }}-general]] gathers the general parameters.
  general_caption: General parameters of the {{ t('short.' ~ key) }} filter
  size: Size; order
  period: Sampling period
  interval: Processing interval
  static_gain: Static gain
  static_attenuation: Static attenuation
  peak: Peak gain
  width: Width of the {{ t('long.' ~ band.kind) }}
  centre: Geometric centre of the {{ t('long.' ~ band.kind) }}
  bands: Table [[{{ key }}-bands]] describes the measured bands.
  no_epsilon: Where the attenuation is not positive, $\varepsilon$ is undefined.
  bands_caption: "{{ 'Nominal bands' if spec.basis == 'swing' else 'Bands' }} of the {{ t('short.' ~ key) }} filter"
  band: Band
  edges: Edges
  character: Response
  rippled: rippled
  monotonic: "{{ 'no ripple' if band.low and band.high < task.nyquist else 'monotonic' }}"
  stray: >-
    In the {{ t('long.' ~ band.kind) }} {{ ([(band.low, band.high)]|spans)[0] }} a {{ 'dip' if band.kind == 'pass' else 'side lobe' }} with an attenuation of {{ band.attenuation|db }}
    crosses the level that defines the band’s edge. It is not another band, and the table lists it as the worst ripple.
  open_start: >-
    Below {{ spec.bands[0].low|hz(6) }} the response leaves the level of the {{ t('long.' ~ spec.bands[0].kind) }}
    without reaching that of another band, so this stretch belongs to none.
  open_end: >-
    Above {{ spec.bands[-1].high|hz(6) }} the response leaves the level of the {{ t('long.' ~ spec.bands[-1].kind) }}
    without reaching that of another band, so this stretch belongs to none.
  worked_transition: >-
    The edges and the $\varepsilon$ of the neighbouring bands in Table [[{{ key }}-bands]] give the width of the {{ 'first ' if spec.transitions|length > 1 else '' }}transition band,
    its middle $f_c$, the ratio of its edges $k_f$ and that of its levels $k_\varepsilon$:
  transitions: >-
    Table [[{{ key }}-transitions]] gathers these values{{ ' for each transition band' if spec.transitions|length > 1 else '' }}.
  transitions_caption: Transition {{ 'bands' if spec.transitions|length > 1 else 'band' }} of the {{ t('short.' ~ key) }} filter
tones:
  heading: Test on a signal
  input: >-
    The input is the sum of two sine waves of unit amplitude: $f_1$ = {{ passed.frequency|hz }}, which the
    filter should pass, and $f_2$ = {{ stopped.frequency|hz }}, which it should suppress:
  figure: >-
    Figure [[{{ key }}-tones]] shows the input and the output{{ '' if passed.measured is none else ' once the transient is over' }}.
  caption: The signal before and after the {{ t('short.' ~ key) }} filter
  amplitudes: >-
    The frequency response predicts output amplitudes of $K(f_1)$ = {{ passed.predicted|n(4) }} and
    $K(f_2)$ = {{ stopped.predicted|n(4) }}. Measured on the output samples, they are
    {{ passed.measured|n(4) }} and {{ stopped.measured|n(4) }}.
  unresolved: Amplitudes below {{ limits.resolution }} are written as zero.
  unsettled: >-
    The frequency response predicts output amplitudes of $K(f_1)$ = {{ passed.predicted|n(4) }} and
    $K(f_2)$ = {{ stopped.predicted|n(4) }}. The transient outlasts the simulated interval, so they were not measured.

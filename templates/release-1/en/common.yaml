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
    {% if task.has_mask %}The task forbids the values shaded grey, and
    {{ 'the curve stays clear of them' if part.verdict.meets_bands else 'the curve runs through them' }}.{% endif %}
  attenuation_caption: Attenuation of the {{ t('short.' ~ key) }} filter{{ ' and the tolerance mask' if task.has_mask else '' }}
  passband: Figure [[{{ key }}-passband]] shows the passband on a larger scale.
  passband_caption: Passband attenuation of the {{ t('short.' ~ key) }} filter
  phase_caption: Phase response of the {{ t('short.' ~ key) }} filter
  points_caption: Frequency response of the {{ t('short.' ~ key) }} filter
  deviations: "The given attenuations allow these deviations of the gain:"
specification:
  heading: Specification
  against_task: >-
    Every value below is measured on the calculated frequency response. Table [[{{ key }}-verdict]]
    sets the worst values in the given bands against the requirements.
  verdict_caption: The {{ t('short.' ~ key) }} filter against the task
  required: Required
  achieved: Achieved
  met: Met
  passband: Largest passband deviation
  stopband: Least stopband attenuation
  overshoot: Gain of the transition peak
  verdict: >-
    The filter {{ 'meets' if verdict.meets_spec else 'does not meet' }} the requirements.
    {% if not verdict.meets_passband %}The passband deviates most at {{ verdict.passband.frequency|hz(5) }}.{% endif %}
    {% if not verdict.meets_stopband %}The stopband attenuation is lowest at {{ verdict.stopband.frequency|hz(5) }}.{% endif %}
    {% if verdict.overshoot %}A transition band has a peak at {{ verdict.overshoot.frequency|hz(5) }}.{% endif %}
  no_mask: >-
    The task sets no tolerance mask, so the filter is judged at half power.
    {% if spec.half_power %}The magnitude crosses 0.707 of its peak at {{ spec.half_power|map('hz', 5)|join(' and ') }}{% else %}
    The magnitude never falls to 0.707 of its peak{% endif %}{% if task.centre %}, while the task asks for a band
    {{ task.width|hz(6) }} wide around {{ task.centre|hz }}{% elif task.cutoff %}, while the task puts the cutoff at
    {{ task.cutoff|map('hz')|join(' and ') }}{% endif %}.
  shape: >-
    {% if spec.shape == 'flat' %}The gain hardly depends on frequency, so the filter selects nothing.
    {% elif spec.shape == task.type %}By the shape of its response it is a {{ 'weak ' if spec.basis == 'swing' else '' }}{{ t('long.' ~ spec.shape) }}.
    {% else %}In fact it is not a {{ t('long.' ~ task.type) }} but a
    {{ 'weak ' if spec.basis == 'swing' or spec.peak < 0.707 else '' }}{{ t('long.' ~ spec.shape) }}:
    its gain is {{ spec.static_gain|n(5) }} at zero frequency{{ ', where it peaks' if spec.static_gain|n(5) == spec.peak|n(5) else ' and peaks at ' ~ spec.peak|n(5) }}.{% endif %}
  basis:
    task: The band edges are taken where the attenuation reaches {{ task.ap|db }} and {{ task.as_|db }}.
    peak: The band edges are taken where the magnitude is 0.707 and 0.1 of its peak.
    swing: >-
      A stopband in the usual sense is absent: the magnitude only ranges from {{ spec.trough|n(5) }} to
      {{ spec.peak|n(5) }} and never falls to 0.1 of its peak. The edges are therefore nominal, taken at 90 % and
      10 % of this swing, that is at {{ spec.pass_level|n(4) }} and {{ spec.stop_level|n(4) }}.
  definitions: >-
    In a passband the deviation is $\delta = K_{\text{max}} - K_{\text{min}}$; in a stopband $\delta$ is the largest $K(f)$.
    The attenuation $a$, counted from unit gain, is the largest in a passband and the least in a stopband, and $\varepsilon^2 = 10^{a/10} - 1$.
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
  bands_caption: "{{ 'Nominal bands' if spec.basis == 'swing' else 'Bands' }} of the {{ t('short.' ~ key) }} filter"
  band: Band
  edges: Edges
  character: Response
  rippled: rippled
  monotonic: "{{ 'no ripple' if band.low and band.high < task.nyquist else 'monotonic' }}"
  transitions: >-
    For each transition band, Table [[{{ key }}-transitions]] gives the width $\Delta f$, the cutoff
    $f_c = (f_p + f_s)/2$ and the ratios $k_f = f_p/f_s$ and $k_\varepsilon = \varepsilon_p/\varepsilon_s$.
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
  unsettled: >-
    The frequency response predicts output amplitudes of $K(f_1)$ = {{ passed.predicted|n(4) }} and
    $K(f_2)$ = {{ stopped.predicted|n(4) }}. The transient outlasts the simulated interval, so they were not measured.

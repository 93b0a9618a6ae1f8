conclusions:
  heading: Conclusions
  fir:
    plain: An FIR filter of {{ size|count('sample') }} was designed {{ method }}.
    windowed: An FIR filter of {{ size|count('sample') }} was designed {{ method }} with a {{ window }}.
  iir:
    plain: An IIR filter of order {{ order }} was designed {{ method }}.
    from_prototype: An IIR filter of order {{ order }} was designed {{ method }} from the {{ prototype }} prototype.
  analog:
    plain: An analog filter of order {{ order }} was designed.
    from_prototype: An analog filter of order {{ order }} was designed from the {{ prototype }} prototype.
  size_of_any_parity: The smallest allowed size at which such an FIR filter meets the requirements is {{ fir.sizing.size|count('sample') }}.
  no_size_of_any_parity: No allowed size up to {{ fir.sizing.limit }} was found at which such an FIR filter meets the requirements.
  levels:
    met: It meets the requirements.
    missed: It does not meet the requirements.
    reached: The largest passband {{ level }} is {{ passband }}, and the least stopband attenuation is {{ stopband }}.
    allowed:
      equal: exactly the allowed {{ value|against(limit) }}
      apart: >-
        {{ value|against(limit) }} where {{ limit|limit_for(value) }} is allowed
    required:
      equal: exactly the required {{ value|against(limit) }}
      apart: >-
        {{ value|against(limit) }} where {{ limit|limit_for(value) }} is required
    overshoot: A transition band has an excessive peak, with a gain of {{ value|against(limit) }}.
  transitions:
    basis:
      task: Between the given attenuations,
      peak: Between 0.707 and 0.1 of the peak,
      swing: Between the nominal levels of 90 % and 10 % of the swing,
    widths:
      one: the transition band is {{ widths[0]|hz(5) }} wide
      many: the transition bands are {{ widths|map('hz', 5)|join(' and ') }} wide
    given_widths: the task allows {{ widths|map('hz')|join(' and ') }}
    cutoffs:
      one: and the cutoff is {{ cutoffs[0]|hz(5) }}
      many: and the cutoffs are {{ cutoffs|map('hz', 5)|join(' and ') }}
    given_cutoffs:
      one: the given transition is centred on {{ cutoffs[0]|hz }}
      many: the given transitions are centred on {{ cutoffs|map('hz')|join(' and ') }}
  smearing:
    transition: >-
      The FIR filter is too short for this task: the main lobe of its window ({{ blur.lobe|hz(4) }}) is wider than the
      given transition band ({{ blur.transition|hz }}).
    gap: >-
      The FIR filter is too short for this task: the main lobe of its window ({{ blur.lobe|hz(4) }}) is wider than the
      gap between the cutoffs ({{ blur.inner_band|hz }}).
  size: The smallest odd size at which such an FIR filter meets the requirements is {{ fir.sizing.size|count('sample') }}.
  no_size: No odd size up to {{ fir.sizing.limit }} was found at which such an FIR filter meets the requirements.
  precision:
    stable: The IIR filter is stable.
    direct: Its direct form should keep {{ digits|count('digit') }}
    unusable: Its direct form is unusable even in double precision
    cascade_fewer: and the cascade needs {{ digits }}
    cascade_alone: and the cascade needs {{ digits }} significant digits
  bits: >-
    In fixed point the cascade keeps its response at every word length from
    {{ iir.word_length.forms.cascade.least_bits|count('bit') }} on (Appendix [[word-length]]).
  cost: >-
    The FIR filter takes {{ fir.multiplications|count('multiplication') }} per sample and has {{ fir.design.largest_delay|count('delay') }};
    the IIR cascade takes {{ iir.multiplications }} and has {{ iir.filter.order }}.
  sufficient_cost:
    fir: >-
      An FIR filter of sufficient size would take {{ multiplications|count('multiplication') }} (zero coefficients
      aside)
    iir_is_cheaper: so the IIR filter is the cheaper one for this task
  phase:
    fir: >-
      The FIR filter has a linear phase: it delays every component of a signal by {{ delay|seconds }}.
    iir: >-
      The IIR filter’s group delay {{ where }} ranges from {{ delays[0]|seconds(digits) }} to
      {{ delays[1]|seconds(digits) }}
    measured:
      one: in the band {{ spans[0] }}
      many: in the bands {{ spans|join(' and ') }}
    given:
      one: in the given passband {{ spans[0] }}
      many: in the given passbands {{ spans|join(' and ') }}
    distorts: so it distorts the shape of a wideband signal
appendices:
  word_length_heading: Effect of the coefficients’ word length
  rounding: >-
    The coefficients are rounded to binary fixed-point numbers whose word length includes the sign. The coefficients of one
    polynomial share a binary point, placed to fit the largest of them. The rounding of arithmetic results is not modelled.
  tolerance: >-
    Rounding counts as keeping the response if the filter is stable, its largest passband attenuation or gain exceeds the given
    one by no more than {{ limits.passband|db }}, and its stopband attenuation falls short by no more than {{ limits.stopband|db }}.
  bounds_tolerance: >-
    Rounding counts as keeping the response if the filter is stable and breaks the given limits by no more than
    {{ limits.passband|db }} in a passband and {{ limits.stopband|db }} in a stopband.
  gain_response:
    fir: Figure [[fir-word-length]] shows the response at the shortest of these word lengths.
    iir: Figure [[iir-word-length]] shows the cascade’s response at the shortest of these word lengths that leave it stable.
  gain_response_caption: Response of the {{ t('short.' ~ key) }} filter with rounded coefficients
  gain_tolerance: >-
    Rounding counts as keeping the response if the filter is stable and the largest change of its magnitude, $\Delta K$, is at most {{ limits.gain }} of the peak.
  limits:
    already_missed: >-
      The {{ t('short.' ~ key) }} filter leaves the tolerance mask even with exact coefficients, so we only check that
      rounding makes it no worse: the level that it reaches stands in for one that it misses.
    levels: >-
      For the {{ t('short.' ~ key) }} filter these margins allow a passband attenuation of at most
      {{ levels[0]|db(places) }} and ask for a stopband attenuation of at least {{ levels[1]|db(places) }}.
    gain: For the {{ t('short.' ~ key) }} filter $\Delta K$ must be at most {{ limit|n(digits) }}.
  study:
    results: >-
      Table [[{{ key }}-bits]] gives the results. The response is kept at every word length from
      {{ forms|join(', ') }}.
    least: >-
      {{ bits|count('bit') }} in {{ form }}
    never: over 53 bits in {{ form }}
  lucky: >-
    At {{ study.lucky_bits|map('count', 'bit')|join(' and ') }} the {{ t('forms.' ~ form) }} keeps the response only by a lucky rounding:
    with a longer word, {{ study.last_failure|count('bit') }}, it does not.
  no_amplifying: The passband tolerance caps the gain at 1, so a gain above {{ limits.passband|db }} also loses the response, even where $a_p$ is small.
  passband_null: The sign ∞ means that rounding has moved a zero of the response into a passband.
  study_caption: The {{ t('short.' ~ key) }} filter with rounded coefficients
  form: Form
  bits: Bits
  stable: Stable
  within: Response kept
  response:
    fir: Figure [[fir-word-length]] shows the attenuation at the shortest of these word lengths.
    iir: >-
      Figure [[iir-word-length]] shows the cascade’s attenuation at the shortest of these word lengths that leave it
      stable.
  response_caption: Attenuation of the {{ t('short.' ~ key) }} filter with rounded coefficients
  pole_shift: "Figure [[iir-pole-shift]] shows how the poles move: in the direct form on the left, in the cascade on the right."
  pole_shift_caption: Poles after the coefficients are rounded
  program_heading: Program listing
  program:
    plain: >-
      This Python program redoes the design from the input data, prints the coefficients and the specification, and
      plots the frequency response.
    with_size: >-
      This Python program redoes the design from the input data, prints the coefficients, the specification and the
      sufficient size of the FIR filter, and plots the frequency response.
    general: This Python program redoes the calculation from the input data and prints its results.
    libraries: It uses NumPy, SciPy and Matplotlib.

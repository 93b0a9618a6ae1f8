conclusions:
  heading: Conclusions
  fir: >-
    An FIR filter of {{ fir.design.size|count('sample') }} was designed {{ t('methods.' ~ task.fir.method) }}{% if task.fir.window %}
    with a {{ t('windows.' ~ task.fir.window) }} window{% endif %}.
  iir: >-
    An IIR filter of order {{ iir.filter.order }} was designed {{ t('methods.' ~ task.iir.method) }}{% if task.iir.prototype %}
    from the {{ t('prototypes.' ~ task.iir.prototype) }} prototype{% endif %}.
  levels: >-
    It {{ 'meets' if verdict.meets_spec else 'does not meet' }} the requirements. The passband deviation
    is {{ verdict.passband.decibels|db }} where {{ task.ap|db }} is allowed, and the stopband attenuation is
    {{ verdict.stopband.decibels|db }} where {{ task.as_|db }} is required.
    {% if not verdict.meets_transition %}A transition band has an excessive peak, with a gain of {{ verdict.overshoot.decibels|db }}.{% endif %}
  size: The smallest odd size at which such an FIR filter meets the requirements is {{ fir.sizing.size|count('sample') }}.
  no_size: No odd size up to {{ fir.sizing.limit }} was found at which such an FIR filter meets the requirements.
  precision: >-
    The IIR filter is stable. {% if iir.digits.direct %}Its direct form needs at least {{ iir.digits.direct|count('digit') }}{% else %}Its
    direct form is unusable even in double precision{% endif %}{% if iir.digits.cascade and iir.digits.cascade < (iir.digits.direct or 99) %}, and the cascade needs {{ iir.digits.cascade }}{{ '' if iir.digits.direct else ' significant digits' }}{% endif %}.
    {% set least = iir.word_length.forms.cascade.least_bits %}
    {% if least %}In fixed point the cascade’s coefficients need at least {{ least|count('bit') }} (Appendix [[word-length]]).{% endif %}
  cost: >-
    The FIR filter takes {{ fir.multiplications|count('multiplication') }} per sample and has {{ fir.design.largest_delay|count('delay') }};
    the IIR cascade takes {{ iir.multiplications }} and has {{ iir.filter.order }}.
  sufficient_cost: >-
    An FIR filter of sufficient size would take {{ fir.sufficient_multiplications|count('multiplication') }} (zero coefficients aside){% if iir.verdict.meets_spec and iir.multiplications < fir.sufficient_multiplications %},
    so the IIR filter is the cheaper one for this task{% endif %}.
  phase: >-
    The FIR filter has a linear phase: it delays every component of a signal by {{ (fir.delay * task.period)|seconds }}. The IIR filter’s group
    delay in the passband ranges from {{ (iir.delay_range[0] * task.period)|seconds(3) }} to
    {{ (iir.delay_range[1] * task.period)|seconds(3) }}{{ ', so it distorts the shape of a wideband signal' if iir.delay_range[1] - iir.delay_range[0] > 0.1 * iir.delay_range[1] else '' }}.
appendices:
  forms_heading: Forms of the transfer function
  forms: >-
    The IIR filter’s transfer function can be written in five equivalent forms.
    {% set lost = [digits.direct, digits.roots, digits.cascade, digits.fractions, digits.parallel]|select('none')|list %}
    Each keeps enough digits for its magnitude to err by no more than {{ limits.magnitude }}{{ ', except the marked ones, for which double precision is not enough' if lost else '' }}.
  ratio: "Ratio of polynomials{{ '' if digits.direct else ' (not precise enough)' }}:"
  first_factors: "Product of first-order factors{{ '' if digits.roots else ' (not precise enough)' }}:"
  second_factors: "Product of second-order factors{{ '' if digits.cascade else ' (not precise enough)' }}:"
  first_fractions: "Sum of first-order fractions{{ '' if digits.fractions else ' (not precise enough)' }}:"
  second_fractions: "Sum of second-order fractions{{ '' if digits.parallel else ' (not precise enough)' }}:"
  word_length_heading: Effect of the coefficients’ word length
  rounding: >-
    The coefficients are rounded to binary fixed-point numbers whose word length includes the sign. The coefficients of one
    polynomial share a binary point, placed to fit the largest of them. The rounding of arithmetic results is not modelled.
  tolerance: >-
    A filter counts as within tolerance if it is stable, its passband deviation exceeds the required one by no more than
    {{ limits.passband|db }}, and its stopband attenuation falls short by no more than {{ limits.stopband|db }}. Where the exact
    filter already misses a requirement, the level that it does reach is used instead.
  gain_tolerance: >-
    A filter counts as within tolerance if it is stable and the largest change of its magnitude, $\Delta K$, is at most {{ limits.gain }} of the peak.
  study: >-
    Table [[{{ key }}-bits]] gives the results for the {{ t('short.' ~ key) }} filter. It stays within tolerance from
    {% for form, study in forms.items() %}{{ study.least_bits|count('bit') if study.least_bits else 'over 53 bits' }} in {{ t('forms.' ~ form) }}{{ '.' if loop.last else ', ' }}{% endfor %}
  study_caption: The {{ t('short.' ~ key) }} filter with rounded coefficients
  form: Form
  bits: Bits
  stable: Stable
  within: In tolerance
  response: >-
    Figure [[{{ key }}-word-length]] shows the {{ 'cascade’s ' if key == 'iir' else '' }}attenuation at the shortest of these word lengths{{ ' that leave it stable' if key == 'iir' else '' }}.
  response_caption: Attenuation of the {{ t('short.' ~ key) }} filter with rounded coefficients
  pole_shift: "Figure [[iir-pole-shift]] shows how the poles move: in the direct form on the left, in the cascade on the right."
  pole_shift_caption: Poles after the coefficients are rounded
  program_heading: Program listing
  program: >-
    This Python program redoes the design from the input data, prints the coefficients and plots the frequency response.
    It uses NumPy, SciPy and Matplotlib.

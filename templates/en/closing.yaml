conclusions:
  heading: Conclusions
  fir: >-
    An FIR filter of {{ fir.design.size|count('sample') }} was designed {{ t('methods.' ~ task.fir.method) }}{% if task.fir.window %}
    with a {{ t('windows.' ~ task.fir.window) }} window{% endif %}.
  iir: >-
    An IIR filter of order {{ iir.filter.order }} was designed {{ t('methods.' ~ task.iir.method) }}{% if task.iir.prototype %}
    from the {{ t('prototypes.' ~ task.iir.prototype) }} prototype{% endif %}.
  levels: >-
    {% set passband, stopband = verdict.passband.decibels, verdict.stopband.decibels %}
    It {{ 'meets' if verdict.meets_spec else 'does not meet' }} the requirements.
    The largest passband {{ t('common.passband_level') }} is
    {% if contrast(passband, task.ap).is_equal %}exactly the allowed {{ passband|against(task.ap) }},
    {% else %}{{ passband|against(task.ap) }} where {{ task.ap|limit_for(passband) }} is allowed,{% endif %}
    and the least stopband attenuation is
    {% if contrast(stopband, task.as_).is_equal %}exactly the required {{ stopband|against(task.as_) }}.
    {% else %}{{ stopband|against(task.as_) }} where {{ task.as_|limit_for(stopband) }} is required.{% endif %}
    {% if not verdict.meets_transition %}A transition band has an excessive peak, with a gain of {{ verdict.overshoot.decibels|against(allowed_overshoot(task)) }}.{% endif %}
  transitions: >-
    {% set cutoffs, widths = spec.transitions|map(attribute='cutoff')|list, spec.transitions|map(attribute='width')|list %}
    {% set is_plural, is_comparable = widths|length > 1, task.has_mask and spec.shape == task.type %}
    {{ {'task': 'Between the given attenuations', 'peak': 'Between 0.707 and 0.1 of the peak', 'swing': 'Between the nominal levels of 90 % and 10 % of the swing'}[spec.basis] }},
    the transition {{ 'bands are' if is_plural else 'band is' }} {{ widths|map('hz', 5)|join(' and ') }} wide{% if is_comparable and not print_alike(widths, part.given_widths) %}
    (the task allows {{ part.given_widths|map('hz')|join(' and ') }}){% endif %}{% if task.has_mask %}, and the {{ 'cutoffs are' if is_plural else 'cutoff is' }}
    {{ cutoffs|map('hz', 5)|join(' and ') }}{% if is_comparable and not print_alike(cutoffs, task.cutoffs) %} (the given {{ 'transitions are' if is_plural else 'transition is' }} centred on {{ task.cutoffs|map('hz')|join(' and ') }}){% endif %}{% endif %}.
  smearing: >-
    The FIR filter is too short for this task: the main lobe of its window ({{ fir.smearing.lobe|hz(4) }}) is wider than the
    {% if fir.smearing.transition %}given transition band ({{ fir.smearing.transition|hz }}).
    {% else %}gap between the cutoffs ({{ fir.smearing.inner_band|hz }}).{% endif %}
  size: The smallest odd size at which such an FIR filter meets the requirements is {{ fir.sizing.size|count('sample') }}.
  no_size: No odd size up to {{ fir.sizing.limit }} was found at which such an FIR filter meets the requirements.
  precision: >-
    The IIR filter is stable. {% if iir.digits.direct %}Its direct form should keep {{ iir.digits.direct|count('digit') }}{% else %}Its
    direct form is unusable even in double precision{% endif %}{% if iir.digits.cascade and iir.digits.cascade < (iir.digits.direct or 99) %}, and the cascade needs {{ iir.digits.cascade }}{{ '' if iir.digits.direct else ' significant digits' }}{% endif %}.
  bits: >-
    In fixed point the cascade keeps its response at every word length from
    {{ iir.word_length.forms.cascade.least_bits|count('bit') }} on (Appendix [[word-length]]).
  cost: >-
    The FIR filter takes {{ fir.multiplications|count('multiplication') }} per sample and has {{ fir.design.largest_delay|count('delay') }};
    the IIR cascade takes {{ iir.multiplications }} and has {{ iir.filter.order }}.
  sufficient_cost: >-
    An FIR filter of sufficient size would take {{ fir.sufficient_multiplications|count('multiplication') }} (zero coefficients aside){% if iir.verdict.meets_spec and iir.multiplications < fir.sufficient_multiplications %},
    so the IIR filter is the cheaper one for this task{% endif %}.
  phase: >-
    {% set digits = digits_apart(iir.delay_range[0] * task.period, iir.delay_range[1] * task.period, 3) %}
    The FIR filter has a linear phase: it delays every component of a signal by {{ (fir.delay * task.period)|seconds }}. The IIR filter’s group
    delay in the {{ 'given pass' if task.has_mask else '' }}{{ 'bands' if iir.delay_bands|length > 1 else 'band' }} {{ iir.delay_bands|spans|join(' and ') }}
    ranges from {{ (iir.delay_range[0] * task.period)|seconds(digits) }} to
    {{ (iir.delay_range[1] * task.period)|seconds(digits) }}{{ ', so it distorts the shape of a wideband signal' if iir.has_uneven_delay else '' }}.
appendices:
  word_length_heading: Effect of the coefficients’ word length
  rounding: >-
    The coefficients are rounded to binary fixed-point numbers whose word length includes the sign. The coefficients of one
    polynomial share a binary point, placed to fit the largest of them. The rounding of arithmetic results is not modelled.
  tolerance: >-
    Rounding counts as keeping the response if the filter is stable, its largest passband attenuation or gain exceeds the given
    one by no more than {{ limits.passband|db }}, and its stopband attenuation falls short by no more than {{ limits.stopband|db }}.
  gain_tolerance: >-
    Rounding counts as keeping the response if the filter is stable and the largest change of its magnitude, $\Delta K$, is at most {{ limits.gain }} of the peak.
  limits: >-
    {% if part.verdict and not part.verdict.meets_bands %}The {{ t('short.' ~ key) }} filter misses the requirements even with exact coefficients, so we only check
    that rounding makes it no worse: the level that it reaches stands in for a missed requirement.{% endif %}
    For the {{ t('short.' ~ key) }} filter
    {% if rounding.level_limits %}these margins allow a passband attenuation of at most {{ rounding.level_limits[0]|db(places) }} and ask for a stopband attenuation of at least {{ rounding.level_limits[1]|db(places) }}.
    {% else %}$\Delta K$ must be at most {{ rounding.error_limit|n(rounding.error_digits) }}.{% endif %}
  study: >-
    Table [[{{ key }}-bits]] gives the results. The response is kept at every word length from
    {% for form, study in forms.items() %}{{ study.least_bits|count('bit') if study.least_bits else 'over 53 bits' }} in {{ t('forms.' ~ form) }}{{ '.' if loop.last else ', ' }}{% endfor %}
  lucky: >-
    At {{ study.lucky_bits|map('count', 'bit')|join(' and ') }} the {{ t('forms.' ~ form) }} keeps the response only by a lucky rounding:
    with a longer word, {{ study.last_failure|count('bit') }}, it does not.
  passband_null: The sign ∞ means that rounding has moved a zero of the response into a passband.
  study_caption: The {{ t('short.' ~ key) }} filter with rounded coefficients
  form: Form
  bits: Bits
  stable: Stable
  within: Response kept
  response: >-
    Figure [[{{ key }}-word-length]] shows the {{ 'cascade’s ' if key == 'iir' else '' }}attenuation at the shortest of these word lengths{{ ' that leave it stable' if key == 'iir' else '' }}.
  response_caption: Attenuation of the {{ t('short.' ~ key) }} filter with rounded coefficients
  pole_shift: "Figure [[iir-pole-shift]] shows how the poles move: in the direct form on the left, in the cascade on the right."
  pole_shift_caption: Poles after the coefficients are rounded
  program_heading: Program listing
  program: >-
    This Python program redoes the design from the input data, prints the coefficients{{ ', the specification and the sufficient size of the FIR filter,' if fir and task.has_mask else ' and the specification,' }}
    and plots the frequency response. It uses NumPy, SciPy and Matplotlib.

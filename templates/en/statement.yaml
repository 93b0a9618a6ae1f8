# The task as any sheet may state it, its conversion, and the verdict in its own terms.
plain:
  title:
    digital: Digital {{ name }}
    analog: Analog {{ name }}
    given: Analysis of a digital filter
  date: "%Y-%m-%d"
  problem: Problem
  answer: Answer
  conversion: Converting the data
task:
  wanted:
    unabbreviated: A digital {{ name }} is to be designed {{ filters|join(', and ') }}.
    analog: The transfer function $H(s)$ of an analog {{ name }} is to be found.
    given: A given digital filter is to be analysed.
  given_as:
    analog: The given analog transfer function is
  given_sections: given by its coefficients
  transition_width: Transition width
  band: Gain in the band {{ band|span }}
  delta_p: Passband tolerance
  delta_s: Stopband tolerance
  gain_p: Least passband gain
  gain_s: Largest stopband gain
  peak_to_peak: Passband ripple, peak to peak
  to_choose: to be chosen
  by_formula: by the formula
  least_even: the smallest sufficient even one
  weights: Weights of the bands
  samples: Frequency samples
  analog_prototype: Prototype
  radius: Pole radius
  times_period: Impulse response multiplied by $T$
conversion:
  no_rate: No sample rate is given, so we take $T$ = 1 and measure frequencies in radians per sample.
  period: The sampling period is $T = 1/{{ sym.rate }}$ = {{ task.period|seconds(7) }}.
  rate_from_period: "The sampling period gives the sample rate:"
  rate_from_angular: "The angular sample rate gives the rate in hertz and the sampling period:"
  width:
    cutoff: "A cutoff lies in the middle of its transition band, so the band edges are:"
    passband: "The stopband begins a transition width away from the passband:"
    stopband: "The passband begins a transition width away from the stopband:"
  to_omega:
    hertz: "In radians per sample the frequencies are:"
    cycles: "A cycle is $2\\pi$ radians, so in radians per sample the frequencies are:"
    angular: "Multiplied by the sampling period, the frequencies are in radians per sample:"
    nyquist: >-
      The frequencies are given as shares of half the sample rate, which is $\pi$ radians per sample. So they are written
      here as multiples of $\pi$.
    bands:
      hertz: "In radians per sample, $\\omega = 2\\pi f/{{ sym.rate }}$, the bands are"
      cycles: "In radians per sample, $\\omega = 2\\pi f$, the bands are"
      angular: Multiplied by the sampling period, the bands in radians per sample are
  linear:
    all: "In decibels the limits of the gain are:"
    strictest: "In decibels the strictest limits of the gain are:"
  peak_to_peak: "The ripple is the whole swing of the FIR filter’s gain, from $1 - \\delta_p$ to $1 + \\delta_p$, so:"
verdict:
  lead:
    binding: Table [[{{ key }}-verdict]] sets the worst value in each band against the task.
    measured: The task sets no levels. Table [[{{ key }}-verdict]] gives the worst value in each band.
  caption:
    binding: The filter against the task
    measured: Levels of the filter
  caption_of:
    binding: The {{ t('short.' ~ key) }} filter against the task
    measured: Levels of the {{ t('short.' ~ key) }} filter
  outcome:
    met: The filter meets the requirements.
    missed: The filter does not meet the requirements.
    unstable: The filter is not stable, so it has no steady-state response to measure.
  transition: transition
  quantity:
    attenuation: Largest attenuation
    gain: Largest amplification
    ripple: Peak-to-peak ripple
    deviation: Largest deviation
    least_gain: Least gain
    largest_gain: Largest gain
    least_attenuation: Least attenuation
    overshoot: Gain of the peak
  in_words:
    lead: "The worst values are:"
    band: in the band {{ band|span }}, the {{ quantity }} is {{ value }}
    transition: in a transition band, the {{ quantity }} is {{ value }}
    required: required {{ limit }}

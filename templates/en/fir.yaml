fir:
  heading: Design of the FIR filter
  ideal_heading: The ideal filter
  cutoffs:
    one: >-
      The cutoff of the ideal filter lies in the middle of its transition band, and is normalised to the sample rate:
    many: >-
      Each cutoff of the ideal filter lies in the middle of its transition band, and is normalised to the sample rate:
  given_cutoffs:
    one: >-
      The cutoff is normalised to the sample rate:
    many: >-
      The cutoffs are normalised to the sample rate:
  ideal:
    lowpass: "The impulse response of an ideal low-pass filter is the Fourier series of its rectangular frequency response:"
    highpass: The ideal high-pass response is the unit impulse minus that of a low-pass filter with the same cutoff. Away from the centre,
    bandpass: "The impulse response of an ideal band-pass filter is the difference of two low-pass responses:"
    bandstop: The ideal band-stop response is the unit impulse minus that of a band-pass filter. Away from the centre,
  offset: where $m = n - (N - 1)/2 = n - {{ fir.delay }}$ is the distance of sample $n$ from the centre.
  worked_ideal: For example, at $n$ = {{ tap.n }}, where $m$ = {{ tap.m }},
  centre_tap: "At the centre the denominator of formula [[ideal]] is zero, so this sample is found separately:"
  window_heading: Window and impulse response
  taps_heading: Impulse response
  truncation: >-
    The infinite response is truncated by a {{ window }} of $N$ = {{ size|count('sample') }}. For $n$ from 0 to
    {{ order }},
  kaiser_legend:
    computed: where $I_0$ is the modified Bessel function of order zero and $\beta$ is the shape parameter.
    given: >-
      where $I_0$ is the modified Bessel function of order zero and $\beta$ is the shape parameter, given as
      {{ beta|n }}.
  kaiser_ripple: >-
    A window leaves the same ripple in every band, so the allowed passband deviation is expressed as an attenuation too:
  kaiser_level:
    larger: The window is designed for the larger of $A_p$ and $a_s$, that is for $A$ = {{ level|level }}.
    given: The window is designed for the given level $a_s$, that is for $A$ = {{ level|level }}.
  kaiser_beta:
    high: For $A$ above 50 dB, Kaiser’s formula gives
    middle: For $A$ from 21 to 50 dB, Kaiser’s formula gives
    low: For $A$ up to 21 dB, Kaiser’s formula gives
  product: >-
    Each sample of the filter is the product of the values given by formulas [[ideal]] and [[window]]. For example, at $n$ = {{ tap.n }},
  scale: >-
    At {{ design.scale_frequency|hz }} this filter has a gain of {{ design.unscaled_gain|n(8) }}.
    Dividing every sample by it makes that gain 1:
  for_example: for example,
  taps:
    half: The response is symmetric, $b_n = b_{N-1-n}$, so Table [[fir-coefficients]] lists its first half.
    all: Table [[fir-coefficients]] lists all the samples.
    unscaled: The gain is not normalised.
  taps_caption: Impulse response of the FIR filter
  vector:
    whole: As a vector, the impulse response is ${{ name }}$ = ({{ runs[0]|map('n', digits)|join(', ') }}).
    abridged: >-
      As a vector, of which only the ends and the middle are shown, the impulse response is ${{ name }}$ =
      ({{ runs[0]|map('n', digits)|join(', ') }}, …, {{ runs[1][0]|n(digits) }}, …,
      {{ runs[2]|map('n', digits)|join(', ') }}).
  impulses: >-
    The same response is a sum of delayed unit impulses:
  unit_impulse: where $\delta(n)$ is the unit impulse, 1 at $n$ = 0 and zero elsewhere.
  impulse: Figure [[fir-impulse]] shows the impulse response in normalised and in absolute time.
  impulse_caption: Impulse response of the FIR filter
  transfer_heading: Difference equation and transfer function
  equation: >-
    The output is the input convolved with the coefficients of Table [[fir-coefficients]], so the difference equation is
  substituted: or, with the values put in,
  transfer: A delay of one sample is a factor $z^{-1}$, so the transfer function is
  order:
    value: The order of the filter is $N - 1$ = {{ order }}.
    by_size: Counted from the size, the order of the filter is $N - 1$ = {{ order }}.
    zero_ends: >-
      The end coefficients are zero, however, so the degree of $H(z)$, which is the order of the difference equation, is
      {{ delay }}: the largest delay in use is {{ delay|count('sample') }}.
    stable: With no feedback, the filter is stable.
  structure:
    transversal: >-
      The filter is built as a transversal structure (Figure [[fir-transversal]]): the signal runs along a delay line
      whose taps are multiplied by the coefficients and added. It has {{ delays|count('delay') }} and takes
      {{ multiplications|count('multiplication') }} per sample.
    abridged: The middle taps are built alike; a dotted line stands for them.
  structure_caption: Transversal structure of the FIR filter
  response: "Putting $z = e^{j2\\pi f^*}$ into formula [[fir-h]] gives the frequency response, its magnitude and the attenuation:"
  response_in_numbers: With the coefficients of Table [[fir-coefficients]],
  amplitude: >-
    Terms with equal coefficients pair up into cosines, so $H(f) = A(f)e^{-j{{ fir_tex.angle(fir.delay) }} f^*}$
    with the real factor
  magnitude:
    plain: Figure [[fir-magnitude]] compares the magnitude with the ideal one.
    windowed: >-
      Figure [[fir-magnitude]] compares the magnitude with the ideal one and with that of an unwindowed filter of the
      same size.
  normalised: >-
    Dividing the magnitude by its peak $K_{\text{max}}$ = {{ fir.specification.peak|n(5) }} gives the normalised
    response (Figure [[fir-normalised]]).
  normalised_caption: Normalised magnitude response of the FIR filter
  delay: "As the impulse response is symmetric, the phase is linear and the group delay is the same at every frequency:"
  phase:
    wrapped: In Figure [[fir-phase]] the phase is wrapped to the range from −180° to 180°, hence the jumps of 360°.
    sign_changes: The jumps of 180° mark the changes of sign of $A(f)$.
    bent: The logarithmic frequency axis bends the straight line.
  linear_phase: >-
    Figure [[fir-linear-phase]] shows the linear part of the phase, without the 180° jumps at the zeros of the response;
    the logarithmic frequency axis bends the straight line.
  worked_point: >-
    By formula [[fir-amplitude]], the response at $f$ = {{ row.point.frequency|hz }} is found as follows:
  one_term: The term with $k$ = {{ k }} is
  all_terms: All the terms add up to $A(f)$ = {{ amplitude.value }}, so
  points:
    others: >-
      The other rows of Table [[fir-points]], at the edges of the bands and inside each of them, are found in the same
      way.
    unwindowed: The unwindowed response takes $h_0(m)$ in place of $b_n$.
  unwindowed: Unwindowed
  sampling:
    heading: Samples of the frequency response
    grid: "The desired magnitude is set at evenly spaced frequencies, as many as the filter’s size $N$ = {{ size }}:"
    samples:
      stepped: The samples $A_k$ are 1 in a passband and 0 in a stopband.
      sloped: The samples $A_k$ are 1 in a passband and 0 in a stopband, and change linearly across a transition band.
    slope: For example, at $k$ = {{ slope.k }},
    listed: Table [[fir-samples]] lists the samples of the base band.
    caption: Samples of the desired frequency response
    inverse: Adding a linear phase and taking the inverse discrete Fourier transform gives
    worked: Let $S$ be the sum over $k$. For example, at $n$ = {{ tap.n }}, where $m$ = {{ tap.m }},
    one_term: For example, at $n$ = {{ tap.n }}, where $m$ = {{ tap.m }}, the term with $k$ = {{ term.index }} is
    all_terms: All the terms over $k$ add up to $S$ = {{ total.value|n(tap.sum_digits) }}, so
    between: The response of this filter passes exactly through the samples; the method does not bound it between them.
  equiripple:
    heading: The approximation problem
    weight: The error has the weight 1 in a passband, and in a stopband the weight
    criterion:
      chosen: We seek the symmetric response of the chosen size $N$ = {{ size }} that minimises the error
      given: We seek the symmetric response of the given size $N$ = {{ size }} that minimises the error
    legend: >-
      where $W(f)$ is the weight, $A(f)$ the response without its linear phase, and $D(f)$ the desired response, 1 or 0.
      The maximum is taken over passbands and stopbands only, so nothing bounds the response in a transition band.
    exchange: >-
      The problem is solved by the Remez exchange. The measured weighted error is {{ passband_error|n(4) }}
      in the passband and {{ stopband_error|n(4) }} in the stopband.
    levelled: The two are close, as they must be for an optimal filter.
    unlevelled: For an optimal filter they are equal, so the exchange has not converged and this filter is not optimal.
  sizing:
    heading: The size that suffices
    choice: Choice of the size
    not_given: The size is not given, so we first find the smallest odd one that meets the requirements.
    estimate:
      one: >-
        The given transition band is {{ width|hz }} wide, that is $\Delta f^*$ = {{ transition }}. The size is then
        about
      many: >-
        The narrowest given transition band is {{ width|hz }} wide, that is $\Delta f^*$ = {{ transition }}. The size is
        then about
    legend: where $C$ is the tabulated constant of the chosen window.
    ignores_levels: This estimate takes no account of the given attenuations.
    bisection: A search among the odd sizes
    scan: Trying every odd size
    first_met: >-
      {{ search }} shows that the requirements are first met at $N$ = {{ size }}, with a passband {{ level }} of up to
      {{ best.passband.decibels|against(task.ap) }} and a stopband attenuation of at least
      {{ best.stopband.decibels|against(task.as_) }}
    with_figure: >-
      {{ statement }} (Figure [[fir-sufficient]])
    smaller:
      stopband: >-
        At $N$ = {{ size }} the stopband attenuation is only {{ miss.achieved|against(miss.limit) }} where
        {{ miss.limit|limit_for(miss.achieved) }} is required.
      passband: >-
        At $N$ = {{ size }} the passband {{ level }} reaches {{ miss.achieved|against(miss.limit) }} where
        {{ miss.limit|limit_for(miss.achieved) }} is allowed.
      overshoot: >-
        At $N$ = {{ size }} a transition peak reaches {{ miss.achieved|against(miss.limit) }} where
        {{ miss.limit|limit_for(miss.achieved) }} is allowed.
    taken: We therefore take $N$ = {{ size }}.
    caption: Attenuation of the FIR filter of sufficient size
    peaks: >-
      The passband and stopband requirements are met at $N$ = {{ sizing.nearest }}, but a peak in a transition band exceeds {{ limit|db }}.
      No size was found at which it does not.
    never: No odd size up to {{ sizing.limit }} was found to meet the requirements.

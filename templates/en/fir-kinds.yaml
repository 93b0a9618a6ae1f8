fir:
  ideal:
    multiband: >-
      The ideal response is a staircase, that is a sum of low-pass responses, one for each step of the gain. Away from
      the centre,
    differentiator: >-
      An ideal differentiator has the frequency response $j\omega$, where $\omega$ is in radians per sample and runs
      from $-\pi$ to $\pi$. Its inverse Fourier transform is
    hilbert: >-
      An ideal Hilbert transformer has the frequency response $-j$ at positive frequencies and $j$ at negative ones. Its
      inverse Fourier transform is
  multiband:
    worked: Let $S$ be the sum over $i$. For example, at $n$ = {{ tap.n }}, where $m$ = {{ tap.m }},
    legend: >-
      where $m = n - (N - 1)/2 = n - {{ fir.delay }}$ is the distance of sample $n$ from the centre, and the gains of
      the bands are {{ gains|join(', ') }}.
  antisymmetric:
    centre: The response is odd in $m$, so its centre sample is zero.
    half: The response is antisymmetric, $b_n = -b_{N-1-n}$, so Table [[fir-coefficients]] lists its first half.
    amplitude: >-
      Terms with opposite coefficients pair up into sines, so $H(f) = jA(f)e^{-j{{ fir_tex.phase(fir.delay) }}}$ with
      the real factor
    delay: >-
      As the impulse response is antisymmetric, the phase is linear, with a constant shift of 90°, and the group delay
      is the same at every frequency:
    per_second: Such a filter gives the derivative per sample; for the derivative per second, divide its output by $T$.
    peak: The peak of the magnitude is ${{ sym.peak }}$ = {{ peak|n(5) }}.
    heading: Error against the ideal response
    zeros:
      III: >-
        Antisymmetric taps of odd size make a linear-phase filter of type III. Whatever their values, it has zeros at
        $z = 1$ and $z = -1$, that is at zero frequency and at half the sample rate.
      IV: >-
        Antisymmetric taps of even size make a linear-phase filter of type IV. Whatever their values, it has a zero at
        $z = 1$, that is at zero frequency.
    differentiator:
      III: The ideal response has the first zero too, but it is greatest at the second, so the error is large there.
      IV: The ideal response has this zero too, so it causes no error.
    hilbert:
      III: The ideal magnitude is 1 throughout, so the error is large near both ends of the band.
      IV: The ideal magnitude is 1 throughout, so the error is large at the lowest frequencies.
    figure: >-
      Without its linear phase the response is $jA$, where the amplitude $A$ is real and may be negative. Figure
      [[fir-amplitude-error]] shows it beside the ideal one, and the error of the magnitude.
    figure_caption: The amplitude and the error of the magnitude
    worked: Let $D$ be the ideal magnitude. At {{ point.frequency|hz }}, for example, the error of the magnitude is
    table: Table [[fir-errors]] gives it at other frequencies.
    table_caption: Error of the magnitude
    close: The magnitude stays within {{ percent }} % of the ideal one from {{ band[0]|hz(3) }} to {{ band[1]|hz(3) }}.
    never_close: In no band does the magnitude stay within {{ percent }} % of the ideal one.
  deviations:
    allowed: The magnitude may depart from its ideal value by
    tightest: The bands have tolerances of their own; $\delta_p$ and $\delta_s$ stand for the tightest ones.
    least_gain: A level in decibels binds most tightly the passband of least gain, $G$ = {{ gain|n(9) }}.
  kaiser_level:
    ripple: The window is designed for this level, that is for $A$ = {{ level|level }}.
    stepped: >-
      The tightest tolerance amounts to {{ level|level }}. The ripple is in proportion to the largest step of the gain,
      {{ step|n(9) }}, so the window is designed for
  choice:
    heading: Choice of the window
    intro: >-
      The window is not given. It sets the ripple and the attenuation almost regardless of the size, so we choose it
      first, from Table [[fir-windows]].
    step: >-
      The table is for a unit step of the gain. Here the largest step is {{ step|n(9) }}, so the allowed deviations are
      divided by it.
    rise: The magnitude may exceed the gain of a passband by {{ rise }}, which is a ripple of
    asked:
      both: >-
        We need an attenuation of at least {{ choice.attenuation|level(digits=5) }} and a ripple of at most
        {{ choice.ripple|level(digits=5) }}.
      stopband: We need an attenuation of at least {{ choice.attenuation|level(digits=5) }}.
      passband: We need a ripple of at most {{ choice.ripple|level(digits=5) }}.
    caption: Properties of the windows
    columns:
      window: Window
      attenuation: Attenuation
      ripple: Ripple
      suffices: Suffices
    suffices: "yes"
    falls_short: "no"
    constant: The size for a given transition band grows in proportion to the constant $C$.
    first: We therefore take the first that suffices, the {{ window }}.
    none: None of these suffices, so we take the {{ window }}, whose shape is fitted to the level.
  around_centre: The band is $\Delta\omega$ = {{ width }} wide, so the ideal filter has the cutoffs
  impulse_in_samples: Figure [[fir-impulse]] shows the impulse response.
  straight_phase: Figure [[fir-linear-phase]] shows the linear part of the phase, without the jumps at the zeros of the response.
  magnitude:
    alone: Figure [[fir-magnitude]] shows the magnitude.
  points:
    alike: The other rows of Table [[fir-points]] are found in the same way.
  sampling:
    samples:
      given: The samples $A_k$ are given by the task.
  equiripple:
    weights:
      given: The task gives the weight of the error in each band (Table [[fir-weights]]).
      equal: Neither weights nor levels are given, so the error has the same weight in every band (Table [[fir-weights]]).
      per_band: >-
        The weight of the error in a band is the deviation $\delta$ allowed in the first passband, divided by that
        allowed in the band itself (Table [[fir-weights]]).
    weights_caption: Bands, their gains and weights
    band: Band
    table_legend: >-
      where $W$ is the weight, $A$ the response without its linear phase, and $D$ the desired gain. The maximum is taken
      over the listed bands only, so nothing bounds the response between them.
    band_errors: >-
      The problem is solved by the Remez exchange. Band by band, the largest measured weighted errors are
      {{ errors|map('n', 4)|join(', ') }}.
    bands_levelled: The error reaches the same height in different bands, as it must for an optimal filter.
    unit_step: >-
      where $\delta_1$ = {{ passing }} and $\delta_2$ = {{ stopping }} are the allowed deviations divided by the largest
      step of the gain, {{ step|n(9) }}.
  sizing:
    not_given_even: The size is not given, so we first find the smallest even one that meets the requirements.
    not_given_any: The size is not given, so we first find the smallest one, odd or even, that meets the requirements.
    by_formula: The task asks for the size to be estimated by formula.
    rounded: Rounding up to an odd number, we take $N$ = {{ size }}.
    rounded_even: Rounding up to an even number, we take $N$ = {{ size }}.
    rounded_any: Rounding up, we take $N$ = {{ size }}.
    bisection_even: A search among the even sizes
    bisection_any: A search among the odd and the even sizes
    scan_even: Trying every even size
    scan_any: Trying every size
    first_size: "{{ search }} shows that the requirements are first met at $N$ = {{ size }}"
    smaller:
      above: >-
        At $N$ = {{ size }} the magnitude rises to {{ miss.achieved|n(miss.digits) }} at {{ miss.frequency|hz(4) }}, where
        at most {{ miss.limit|n(miss.digits) }} is allowed.
      below: >-
        At $N$ = {{ size }} the magnitude falls to {{ miss.achieved|n(miss.digits) }} at {{ miss.frequency|hz(4) }}, where
        at least {{ miss.limit|n(miss.digits) }} is required.
    gain_caption: Gain of the FIR filter of sufficient size
    never_even: No even size up to {{ sizing.limit }} was found to meet the requirements.
    never_any: No size up to {{ sizing.limit }} was found to meet the requirements.
  answer:
    designed: The FIR filter of size $N$ = {{ size }} (order {{ order }}), designed {{ method }}, is
    windowed: The FIR filter of size $N$ = {{ size }} (order {{ order }}) with a {{ window }} is
    shaped: The FIR filter of size $N$ = {{ size }} (order {{ order }}) with a {{ window }} of $\beta$ = {{ beta }} is
    listed: where the coefficients $b_0$ to $b_{ {{- last -}} }$ are {{ taps|map('n', digits)|join(', ') }},
    in_table: where the coefficients $b_0$ to $b_{ {{- last -}} }$ are in Table [[fir-coefficients]],
    zero_ends: The order is counted from the size; the end coefficients are zero, so the degree of $H(z)$ is {{ degree }}.
    mirror:
      symmetric: and the rest follow from $b_n = b_{ {{- order }}-n}$.
      antisymmetric: and the rest follow from $b_n = -b_{ {{- order }}-n}$.
  brief:
    equation: These samples are the coefficients of the difference equation
    delay: With no feedback, the filter is stable. Its phase is linear, with a group delay of {{ delay|count('sample') }}.
    response: Figure [[fir-response]] shows the frequency response of these coefficients.
    response_caption: Magnitude response of the FIR filter, on a linear scale and in decibels
program:
  even_sizes: a smaller even size may still do
  sufficient_allowed: The smallest size of the allowed parity that meets the task

given:
  heading: Analysis of the filter
  forms_heading: Forms of the filter
  roots_heading: Zeros, poles and stability
  impulse_heading: Impulse response
  response_heading: Frequency response
  verdict_heading: Check against the requirements
  structures_heading: Structure
  problem:
    equation: The filter is causal. Its difference equation, solved for the output, is
    h: The filter is causal. Its transfer function, in powers of $z^{-1}$, is
    b: The filter is causal. Its coefficients give the transfer function
    taps: The filter is non-recursive. Its taps give the transfer function
    sos: 'The filter is causal, and is a cascade of sections:'
  brief:
    finite: The filter has a finite impulse response and is stable.
    stable: The filter has an infinite impulse response and is stable.
    marginal: The filter is not stable, but lies on the boundary of stability, with a pole on the unit circle.
    repeated_on_circle: The filter is unstable, with a repeated pole on the unit circle.
    unstable: The filter is unstable, with a pole outside the unit circle.
    linear_phase: Its phase is linear, of type {{ type }}.
    hidden: A pole on or outside the unit circle is cancelled by a zero, so the recursion as given is sensitive to
      rounding.
  forms:
    from_equation: In the z-transform a delay by $k$ samples becomes the factor $z^{-k}$. The ratio of the transforms
      of the output and the input is the transfer function
    normalised: As one ratio of polynomials whose denominator starts with 1, the transfer function is
    stated: We start from the transfer function
    equation: Each factor $z^{-k}$ is a delay by $k$ samples, which gives the difference equation
    factored: Factored by its roots, the transfer function is
    reduced: Factored by its roots, with the common factors cancelled, the transfer function is
    cascade: Grouping the factors into real sections of at most the second order gives the cascade form
    scaled_cascade: We group the factors into real sections of at most the second order, and share the gain so that
      it peaks at 1 after every section but the last. This gives the cascade form
  roots:
    cancelled: The numerator and the denominator both vanish at {{ roots }}. These roots cancel, and are neither zeros
      nor poles of $H(z)$.
    cancelled_one: The numerator and the denominator both vanish at {{ roots }}. This root cancels, and is neither a zero
      nor a pole of $H(z)$.
    hidden: A cancelled pole does not lie inside the unit circle, so in the recursion as given a rounding error or
      an initial state does not die away. The reduced form is free of this pole.
    table: Table {{ table }} lists the zeros and the poles of $H(z)$. Its constant factor is $C_z$ = {{ gain }}.
    caption: Zeros and poles
    angle: Angle, rad
    none: The transfer function is a constant, so it has neither zeros nor poles.
    too_many: All poles lie at the origin. The zeros are too many to list.
  stability:
    finite: There is no pole away from the origin, so the impulse response is finite and the filter is stable.
    stable: The largest modulus of a pole is {{ radius }}. All poles lie inside the unit circle, so the filter is
      stable.
    marginal: 'No pole lies outside the unit circle, and those on it are simple. The filter is on the boundary of
      stability: its impulse response neither decays nor grows, and a bounded input at the frequency of such a pole
      gives an unbounded output.'
    repeated_on_circle: A repeated pole lies on the unit circle, so the impulse response grows as a power of $n$ and
      the filter is unstable.
    unstable: The largest modulus of a pole is {{ radius }}. This pole lies outside the unit circle, so the impulse
      response grows without bound and the causal filter is unstable.
  zeros:
    inside: All zeros lie inside the unit circle, so the filter has minimum phase.
    on_circle: Each zero on the unit circle blocks the frequency that equals its angle.
    outside: A zero lies outside the unit circle (that of a pure delay lies at infinity), so the filter does not have
      minimum phase.
  impulse:
    finite: $H(z)$ is a polynomial in $z^{-1}$, and its coefficients are the samples of the impulse response. In terms
      of the unit impulse $\delta(n)$,
    imprecise: The partial fractions of this filter cancel one another beyond double precision, so no closed form
      is given. The impulse response is calculated by recursion.
    cover_up: We expand $H(z)$ in partial fractions. For the fraction with the highest power of the factor of the
      pole $z_{p1}$, we remove that factor from $H(z)$ and put the pole in place of $z$. With any products taken over
      the zeros and the other poles, conjugates included, its numerator is
    fractions: The whole expansion is
    simple: A fraction with the numerator $\rho$ and a simple pole $p$ is the transform of $\rho p^n u(n)$, where
      $u(n)$ is the unit step.
    repeated: The power $m$ of a denominator adds the factor $(n + 1) \ldots (n + m - 1)/(m - 1)!$.
    pairs: 'Two conjugate fractions add up to a cosine: its amplitude is twice the modulus of $\rho$, its phase is
      the angle of $\rho$, and its frequency is the angle of the pole.'
    whole: The polynomial part gives unit impulses $\delta(n)$ with its delays.
    hence: Hence
    check: Table [[iir-samples]] checks this against the difference equation, with a unit impulse at its input.
    caption: First samples of the impulse response
    by_equation: By the difference equation
    by_formula: By the formula
  response:
    substitution: The frequency response ${{ sym.response }}$ is the value of $H(z)$ on the unit circle.
    ends: The points 1 and −1 of the circle stand for zero frequency and half the sample rate. Adding the coefficients,
      with alternating signs for −1, gives
    peak: The largest gain is {{ peak|n }}.
    half_power: The gain is 3 dB below it at {{ frequencies }}.
    half_power_once: The gain is 3 dB below it at {{ frequencies }}.
    none: The impulse response does not decay, so the filter never settles under a sinusoid. The type of the filter,
      its bands and its group delay have no meaning, and are left out.
    no_verdict: For the same reason the filter cannot meet the requirements.
    formal: $H(z)$ can still be evaluated formally on the unit circle, except at its poles, where it is infinite.
  kind:
    lowpass: It is a low-pass filter.
    highpass: It is a high-pass filter.
    bandpass: It is a band-pass filter.
    bandstop: It is a band-stop filter.
    multiband: It is a multi-band filter.
    notch: It is a notch filter, with its null at {{ lowest|hz(4) }}.
    comb: 'It is a comb filter: the peaks and dips of its response repeat at even steps of frequency.'
    falling: Its gain falls steadily from {{ first|n(4) }} at zero frequency to {{ last|n(4) }} at half the sample rate.
      So it favours low frequencies, but has no marked stopband.
    rising: Its gain rises steadily from {{ first|n(4) }} at zero frequency to {{ last|n(4) }} at half the sample rate.
      So it favours high frequencies, but has no marked stopband.
    peak: Its gain rises from {{ first|n(4) }} at zero frequency to {{ peak|n(4) }} at {{ highest|hz(4) }}, and then falls
      to {{ last|n(4) }} at half the sample rate.
    dip: Its gain falls from {{ first|n(4) }} at zero frequency to {{ trough|n(4) }} at {{ lowest|hz(4) }}, and then rises
      to {{ last|n(4) }} at half the sample rate.
    uneven: 'Its response is of none of the usual types: the gain swings between {{ trough|n(4) }} at {{ lowest|hz(4) }}
      and {{ peak|n(4) }} at {{ highest|hz(4) }}.'
    flat: Its gain hardly depends on frequency.
    allpass: 'It is an all-pass filter: its gain is the same at every frequency.'
    gain: It only multiplies the signal by a constant.
    delay: It is a pure delay with a constant gain.
  phase:
    recursive: A causal infinite impulse response cannot be symmetric, so the phase is not linear.
    asymmetric: The impulse response is neither symmetric nor antisymmetric, so the phase is not linear.
    I: The impulse response is symmetric and of odd length, so the phase is linear, of type I.
    II: The impulse response is symmetric and of even length, so the phase is linear, of type II. This type always
      has a zero at half the sample rate.
    III: The impulse response is antisymmetric and of odd length, so the phase is linear, of type III. This type always
      has zeros at zero frequency and at half the sample rate.
    IV: The impulse response is antisymmetric and of even length, so the phase is linear, of type IV. This type always
      has a zero at zero frequency.
    delay: The group delay is {{ delay|count('sample') }} at every frequency.
  figures:
    z-plane: Figure {{ figure }} shows them in the z-plane.
    impulse: Figure {{ figure }} shows the impulse response.
    step: Its running sum is the step response (Figure {{ figure }}).
    response: Figure {{ figure }} shows the magnitude response.
    phase-delay: Figure {{ figure }} shows the phase and the group delay.
    transversal: The transversal structure (Figure {{ figure }}) adds the delayed samples of the input, each times
      its tap.
    direct: Direct form I (Figure {{ figure }}) follows the difference equation term by term.
    canonical: In the canonical form, or direct form II (Figure {{ figure }}), the recursive and the non-recursive
      part share one delay line.
    transposed: Reversing every branch of it gives the transposed form (Figure {{ figure }}).
    cascade: The cascade form (Figure {{ figure }}) joins the sections in series.
    parallel: The parallel form (Figure {{ figure }}) adds the terms of the expansion in partial fractions, with conjugate
      fractions joined.
  captions:
    z-plane: Zeros and poles in the z-plane
    impulse: Impulse response
    step: Step response
    response: Magnitude response
    phase-delay: Phase and group delay
    transversal: Transversal structure
    direct: Direct form I
    canonical: Canonical form
    transposed: Transposed form
    cascade: Cascade form
    parallel: Parallel form
departure:
  other_type: The result is a {{ found }}, not the {{ asked }} that was asked for.
  no_type: The result is not the {{ asked }} that was asked for.
  cutoff: The cutoff of the result is not near the {{ cutoffs[0]|hz }} that was asked for.
  edge: The band edge of the result is not near the {{ cutoffs[0]|hz }} that was asked for.
  cutoffs: The band edges of the result are not near the {{ cutoffs|map('hz')|join(' and ') }} that were asked for.
  band: The band of the result does not have the centre or the width that was asked for.
  prototype: The given $H(s)$ was taken as it stands, with no frequency transformation. If it is a prototype with its edge
    at 1 rad/s, give it as `iir.prototype` in place of `iir.analog`, and it is transformed to the type and the cutoff.
methods:
  given: as given
program:
  fir:
    given: The given taps
  iir:
    given: 'The given sections: b and a of each'
  given:
    about: Analysis of the given filter
    unstable: The filter is not stable, so it has no frequency response
    cancel: Roots that the numerator and the denominator share cancel
    band: The least and the largest gain in each band of the task
appendices:
  forms:
    unstable: The transfer function can be written in five equivalent forms.

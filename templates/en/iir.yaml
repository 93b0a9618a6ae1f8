iir:
  heading: Design of the IIR filter
  answer:
    direct: The IIR filter has order {{ order }} and the transfer function
    cascade: The IIR filter has order {{ order }}, and its transfer function is the product of the sections
    marginal: It has a pole on the unit circle, so it is not stable.
    growing: It has a pole outside the unit circle, so it is unstable.
  check_heading: Check
  brief_response: Figure [[iir-response]] shows its magnitude response.
  response_caption: Magnitude response of the IIR filter
  instability_heading: Stability
  instability:
    marginal: >-
      A pole lies on the unit circle (Figure [[iir-z-plane]]), so the filter is not stable: its impulse response does not
      die away, and an input at the frequency of that pole gives an unbounded output.
    growing: >-
      The largest modulus of a pole is {{ digital.radius|n(7) }}. It lies outside the unit circle (Figure [[iir-z-plane]]),
      so the filter is unstable: its impulse response grows without bound, and it has no frequency response.
    no_levels: It has no steady state to hold against the given levels.
  formal_response: >-
    Figure [[iir-response]] shows the magnitude of $H(z)$ on the unit circle; it is unbounded at the poles that lie there.
  transfer_heading: Transfer function and difference equation
  root: Root
  zero: Zero
  pole: Pole
  modulus: Modulus
  multiplicity: Multiplicity
  source: Comes from
  z_roots:
    traced: >-
      Table [[iir-roots]] lists the zeros and poles of the digital filter, with the roots of Table [[analog-roots]] that
      they come from.
    plain: Table [[iir-roots]] lists the zeros and poles of the digital filter.
  constant: The constant factor $C_z$ = {{ digital.gain|n(root_digits) }} is the numerator’s first coefficient that is not zero.
  z_roots_caption: Zeros and poles of the digital filter
  polynomials:
    from_roots: Multiplying out their factors, with the constant factor, gives the transfer function
    from_series: Putting $\theta$ into the expressions for the coefficients gives the transfer function
    from_samples: Calculating the coefficients $a_k$ and $b_n$ gives the transfer function
  equation: >-
    The difference equation follows from formula [[iir-h]]. The numerator’s coefficients $b_k$ of $z^{-k}$ multiply the input samples,
    and the denominator’s $a_k$, with their signs changed, the output samples:
  stability_heading: Stability and precision of the coefficients
  stability:
    brief: >-
      The largest modulus of a pole is {{ digital.radius|n(cascade_digits) }}. All the poles lie inside the unit circle
      (Figure [[iir-z-plane]]), so the filter is stable.
    repeated_roots: >-
      The largest modulus of a pole is {{ digital.radius|n(cascade_digits) }}. All the poles lie inside the unit circle
      (Figure [[iir-z-plane]]), so the filter is stable. The right-hand plot enlarges the area of the poles; a number
      beside a root is its multiplicity.
    simple_roots: >-
      The largest modulus of a pole is {{ digital.radius|n(cascade_digits) }}. All the poles lie inside the unit circle
      (Figure [[iir-z-plane]]), so the filter is stable. The right-hand plot enlarges the area of the poles.
  z_plane_caption: Zeros and poles in the $z$-plane
  is_stable: Every pole has a modulus below 1, so the filter is stable.
  digits:
    with_levels: >-
      Rounding the coefficients moves the poles. For the direct form to stay stable, with its magnitude changed by no more
      than {{ limits.magnitude }} and its worst band levels by no more than {{ limits.level|db }}, each coefficient needs
      at least {{ iir.digits.direct|count('digit') }}.
    magnitude_only: >-
      Rounding the coefficients moves the poles. For the direct form to stay stable, with its magnitude changed by no more
      than {{ limits.magnitude }}, each coefficient needs at least {{ iir.digits.direct|count('digit') }}.
  cascade_is_better: The cascade needs only {{ iir.digits.cascade }}, so it is the recommended form.
  unusable:
    with_digits: >-
      The direct form of this filter is unusable in double precision: rounded to it, the coefficients visibly change the
      response or make the filter unstable. Formula [[iir-h]] and all that is written with its coefficients are given for
      completeness only. The filter must be built as a cascade, whose coefficients need at least
      {{ iir.digits.cascade|count('digit') }}.
    plain: >-
      The direct form of this filter is unusable in double precision: rounded to it, the coefficients visibly change the
      response or make the filter unstable. Formula [[iir-h]] and all that is written with its coefficients are given for
      completeness only. The filter must be built as a cascade.
  structures_heading: Structures
  structures:
    direct: >-
      Direct form I (Figure [[iir-direct]]) follows the difference equation term by term, with separate delay lines for the
      input and the output. Each multiplier carries the number it multiplies by; multipliers by 1 are left out.
    direct_caption: Direct form I
    canonical: >-
      In the canonical form, or direct form II (Figure [[iir-canonical]]), the recursive part comes first, so one
      line of {{ iir.direct.order|count('delay') }} serves both parts.
    same_multipliers: Here and in the transposed form, the multipliers $b_k$ and $-a_k$ are those of figure [[iir-direct]].
    canonical_caption: Canonical form
    transposed: >-
      Reversing every branch and exchanging the branch points with the adders gives the transposed form
      (Figure [[iir-transposed]]), which has the same transfer function.
    transposed_caption: Transposed form
    sections:
      opposite_zeros: >-
        In the cascade form $H(z)$ is the product of {{ count }} sections of at most second order. Each pair of poles gets
        one zero at $z$ = 1 and one at $z$ = −1, and the sections are ordered by rising pole modulus.
      nearest_zeros: >-
        In the cascade form $H(z)$ is the product of {{ count }} sections of at most second order. The poles are paired with
        their nearest zeros, and the sections are ordered by rising pole modulus.
    pair: Conjugate roots give a quadratic with real coefficients. In the first section’s denominator those of $z^{-1}$ and $z^{-2}$ are
    unscaled: Without its constant factor the first section is
    first_gain: >-
      The constant factor $C_z$ is shared so that the gain from the input to each intermediate output does not exceed 1.
      The magnitude of $U_1$ has its peak $M_1$ at {{ frequency|hz(6) }}, so the first section’s factor is
    later_gains: For each later section $M_k$ is the peak magnitude of the earlier sections times $U_k$, and $c_k = 1/M_k$.
    last_gain: "The last section takes what is left of the factor:"
    gains: Table [[iir-sections]] gives each section’s roots from Table [[iir-roots]], and its factor.
    gains_caption: Roots and factors of the sections
    zeros: Zeros
    poles: Poles
    scaled: "The sections $H_k(z) = c_k U_k(z)$ are then:"
    one_section: "The cascade form has a single section:"
    cascade: >-
      Figure [[iir-cascade]] shows the cascade; in it $b_k$ and $a_k$ are each section’s own coefficients. It takes {{ iir.multiplications|count('multiplication') }} per sample.
    cascade_caption: Cascade form
    equations: "Each section is in canonical form. With ${{ sym.inner }}_k(n)$ for the input of its delay line and $v_k(n)$ for its output, the cascade’s difference equations are:"
    one_pair: "The section is in canonical form. With ${{ sym.inner }}_1(n)$ for the input of its delay line, its difference equations are:"
    parallel: >-
      The parallel form (Figure [[iir-parallel]]) follows the expansion of $H(z)$ in fractions, formula [[parallel]]; in the figure $b_k$ and $a_k$ are each fraction’s own coefficients.
      Appendix [[forms]] gathers all the forms of the transfer function.
    parallel_caption: Parallel form
  response: "Putting $z = e^{j2\\pi f^*}$ into formula [[iir-h]] gives the frequency response"
  gain_and_loss: Its magnitude and the attenuation are
  worked_point: The gain and the attenuation at {{ frequency|hz }} are
  magnitude: Figure [[iir-magnitude]] shows the magnitude and its square.
  magnitude_alone: Figure [[iir-magnitude]] shows the magnitude.
  magnitude_caption: Magnitude response of the IIR filter and its square
  against_analog:
    impulse-invariance: >-
      Sampling the impulse response adds to the analog frequency response its copies, shifted by multiples of $f_T$.
      In Figure [[iir-against-analog]] this aliasing is the gap between the curves in the base band.
    matched-z: >-
      The transform keeps the frequencies of the roots but not the shape of the response. Figure [[iir-against-analog]] compares the digital filter with the analog one.
    backward-difference: >-
      A backward difference is close to the derivative only at frequencies far below $f_T$. Figure [[iir-against-analog]] compares
      the digital filter with the analog one.
    plain: Figure [[iir-against-analog]] compares the digital filter with the analog one.
    cause: The analog filter meets the requirements, so it is the discretisation that breaks them.
    caption: Attenuation of the digital and the analog filter
  phase:
    with_jumps: >-
      Figure [[iir-phase]] shows the phase, wrapped to the range from −180° to 180°. At a zero of the response of odd
      multiplicity it jumps by 180°.
    plain: Figure [[iir-phase]] shows the phase, wrapped to the range from −180° to 180°.
  delay: >-
    The group delay (Figure [[iir-delay]]) is the negative derivative of the phase with respect to angular frequency. At
    frequencies {{ bands|join(' and ') }} it lies between {{ iir.delay_range[0]|n(4) }} and
    {{ iir.delay_range[1]|n(4) }} samples.
  delay_band: from {{ low|bare(6) }} to {{ high|hz(6) }}
  delay_caption: Group delay of the IIR filter
  points: Table [[iir-points]] gives the response, found likewise, at the band edges and other chosen frequencies.
  time_heading: Impulse and step responses
  first_samples: With a unit impulse at the input, the difference equation gives in turn
  impulse: >-
    The next samples are {{ iir.transients.impulse[2]|n(5) }} and {{ iir.transients.impulse[3]|n(5) }}; Figure [[iir-impulse]] shows the impulse response as it goes on.
  impulse_caption: Impulse response of the IIR filter
  step:
    unstable: The response to a unit step, $g(n)$ (Figure [[iir-step]]), is the running sum of the impulse response.
    positive: >-
      The response to a unit step, $g(n)$ (Figure [[iir-step]]), is the running sum of the impulse response. It tends to
      $K(0)$ = {{ iir.specification.static_gain|n(5) }}.
    negative: >-
      The response to a unit step, $g(n)$ (Figure [[iir-step]]), is the running sum of the impulse response. In magnitude
      it tends to $K(0)$ = {{ iir.specification.static_gain|n(5) }}.
    zero: >-
      The response to a unit step, $g(n)$ (Figure [[iir-step]]), is the running sum of the impulse response. It dies away
      to zero.
  step_caption: Step response of the IIR filter
residues:
  cover_up:
    repeated: >-
      The sums of fractions need the residues. For the numerator of the fraction of highest power with the pole
      ${{ pole }}$ of Table [[iir-roots]], that pole’s factor is removed from $H(z)$ and $z = {{ pole }}$ is put in, so
    simple: >-
      The sums of fractions need the residues. For the numerator of the fraction with the pole ${{ pole }}$ of Table
      [[iir-roots]], that pole’s factor is removed from $H(z)$ and $z = {{ pole }}$ is put in, so
  legend: where the products run over all the zeros and the other poles, conjugates included.
  lower_powers: The numerators for the lower powers of a repeated pole come from the derivatives of this expression.
  whole_part:
    worked: >-
      The polynomial part is the quotient of the numerator of $H(z)$ by its denominator, divided from the highest power of
      $z^{-1}$, that is
    plain: >-
      The polynomial part is the quotient of the numerator of $H(z)$ by its denominator, divided from the highest power of
      $z^{-1}$.
  pair: Two conjugate fractions combine into a single fraction with the real numerator $d_0 + d_1 z^{-1}$. For the same pole,

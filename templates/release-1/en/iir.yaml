iir:
  heading: Design of the IIR filter
  transfer_heading: Transfer function and difference equation
  root: Root
  zero: Zero
  pole: Pole
  modulus: Modulus
  multiplicity: Multiplicity
  z_roots: Table [[iir-roots]] lists the zeros and poles of the digital filter.
  z_roots_caption: Zeros and poles of the digital filter
  polynomials: >-
    {{ {'tunable': 'Putting $\\theta$ into the expressions for the coefficients', 'impulse-invariance': 'Calculating the coefficients $a_k$ and $b_n$'}.get(method,
    'Multiplying out their factors, with the constant factor,') }} gives the transfer function
  equation: >-
    The difference equation follows from formula [[iir-h]]; the denominator’s coefficients enter it with their signs changed:
  stability_heading: Stability and precision of the coefficients
  stability: >-
    The largest modulus of a pole is {{ digital.radius|n(cascade_digits) }}. All the poles lie inside the unit circle
    (Figure [[iir-z-plane]]), so the filter is stable. The right-hand plot enlarges the area of the poles{{ '; a number beside a root is its multiplicity' if has_repeated_roots else '' }}.
  z_plane_caption: Zeros and poles in the $z$-plane
  digits: >-
    Rounding the coefficients moves the poles. For the direct form to stay stable, with its magnitude changed by no more
    than {{ limits.magnitude }}, each coefficient needs at least {{ iir.digits.direct|count('digit') }}.
    {% if iir.digits.cascade and iir.digits.cascade < iir.digits.direct %}The cascade needs only {{ iir.digits.cascade }}, so it is the recommended form.{% endif %}
  unusable: >-
    The direct form of this filter is unusable in double precision: even with 17 significant digits it is unstable or
    changes the magnitude by more than {{ limits.magnitude }}. Formula [[iir-h]], the difference equation and the direct
    structures are given for completeness only. The filter must be built as a cascade{% if iir.digits.cascade %}, whose coefficients need at least
    {{ iir.digits.cascade|count('digit') }}{% endif %}.
  structures_heading: Structures
  structures:
    direct: >-
      Direct form I (Figure [[iir-direct]]) follows the difference equation term by term, with separate delay lines for the
      input and the output. Each multiplier carries the number it multiplies by; multipliers by 1 are left out.
    direct_caption: Direct form I
    canonical: >-
      In the canonical form, or direct form II (Figure [[iir-canonical]]), the recursive part comes first, so one
      line of {{ iir.direct.order|count('delay') }} serves both parts.
    canonical_caption: Canonical form
    transposed: >-
      Reversing every branch and exchanging the branch points with the adders gives the transposed form
      (Figure [[iir-transposed]]), which has the same transfer function.
    transposed_caption: Transposed form
    sections: >-
      In the cascade form $H(z)$ is the product of {{ count }} sections of at most second order. {{ 'Each pair of poles gets one zero at $z$ = 1 and one at $z$ = −1' if splits_zeros else 'The poles are paired with their nearest zeros' }},
      the sections are ordered by rising pole modulus, and the constant factor is shared so that the
      gain from the input to each intermediate output does not exceed 1:
    one_section: "The cascade form has a single section:"
    cascade: >-
      Figure [[iir-cascade]] shows the cascade. It takes {{ iir.multiplications|count('multiplication') }} per sample.
    cascade_caption: Cascade form
    equations: "With $v_k(n)$ for the output of section $k$, the cascade’s difference equations are:"
    parallel: >-
      The parallel form (Figure [[iir-parallel]]) follows the expansion of $H(z)$ in fractions, formula [[parallel]].
      Appendix [[forms]] gathers all the forms of the transfer function.
    parallel_caption: Parallel form
  response: "The frequency response is the transfer function [[iir-h]] on the unit circle:"
  magnitude: Figure [[iir-magnitude]] shows the magnitude and its square.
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
    cause: The analog filter meets the requirements, so it is the discretisation that breaks them.
    caption: Attenuation of the digital and the analog filter
  phase: Figure [[iir-phase]] shows the phase, wrapped to the range from −180° to 180°.
  delay: >-
    The group delay (Figure [[iir-delay]]) is the negative derivative of the phase with respect to angular frequency. In the passband it
    lies between {{ iir.delay_range[0]|n(4) }} and {{ iir.delay_range[1]|n(4) }} samples.
  delay_caption: Group delay of the IIR filter
  points: Table [[iir-points]] gives the response at round and at characteristic frequencies.
  time_heading: Impulse and step responses
  impulse: >-
    Running the difference equations on a unit impulse gives the impulse response (Figure [[iir-impulse]]).
    Its first samples are {{ iir.transients.impulse[:4].tolist()|map('n', 5)|join(', ') }}.
  impulse_caption: Impulse response of the IIR filter
  step: >-
    The response to a unit step, $g(n)$ (Figure [[iir-step]]), is the running sum of the impulse response. 
    {% if iir.specification.static_gain %}{{ 'In magnitude it' if iir.transients.step[-1] < 0 else 'It' }} tends to $K(0)$ = {{ iir.specification.static_gain|n(5) }}.{% else %}It dies away to zero.{% endif %}
  step_caption: Step response of the IIR filter

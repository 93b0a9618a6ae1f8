questions:
  response:
    outside: A pole lies outside the unit circle, so the causal filter is unstable. Its region of convergence does not
      hold the circle, and it has no frequency response.
    formal: A pole lies on the unit circle, so the filter is not stable and never settles under a sinusoid. $H(z)$ is
      evaluated on the circle only formally, away from its poles.
    transfer: The transfer function is
    substitution: We put $z = e^{j\omega}$ in $H(z)$, which gives
    numerical: The filter is too long for a formula to help, so $H(z)$ is evaluated numerically at $z = e^{j\omega}$.
    numerical_parts: Its modulus and its angle are calculated numerically, as their formulas would be long.
    factored:
      cos: We take out the delay of the centre. Equal coefficients on its two sides pair up, as
        $e^{jk\omega} + e^{-jk\omega}$ is $2\cos k\omega$, so
      sin: We take out the delay of the centre. Opposite coefficients on its two sides pair up, as
        $e^{jk\omega} - e^{-jk\omega}$ is $2j\sin k\omega$, so
    real_factor: The factor beside the exponential is real, so the modulus is
    euler: By Euler's formula $e^{-jk\omega}$ is $\cos k\omega - j\sin k\omega$. Adding the squares of the real and
      imaginary parts gives the modulus
    phase_ratio: For frequencies from 0 to $\pi$ the phase, the angle of the numerator less that of the denominator, is
    phase: For frequencies from 0 to $\pi$ the phase is
    jumps: Where the real amplitude is negative, $\pi$ is added to the phase.
  frequency-response:
    heading: Frequency response
    asked: the frequency response
    figure: Figure {{ figure }} shows the magnitude and the phase.
    caption: Magnitude and phase responses
  phase:
    heading: Phase response
    asked: the phase response
    figure: Figure {{ figure }} shows the phase, brought within ±180°.
    caption: Phase response
    plotted: The phase is not linear; it is plotted below.
  group-delay:
    heading: Group delay
    asked: the group delay
    unstable: The filter is not stable, so it never settles under a sinusoid and has no group delay.
    definition: The group delay is the derivative of the phase by $\omega$, with the opposite sign.
    formula: A polynomial with the coefficients $c_k$ contributes the real part of the ratio of $\sum k c_k e^{-jk\omega}$
      to $\sum c_k e^{-jk\omega}$, and the denominator's share is subtracted. In samples,
    numerical: It is calculated numerically, as its formula would be long.
    range: The group delay lies between {{ least|n(4) }} and {{ largest|n(4) }} samples; it is {{ first|n(4) }} at zero
      frequency and {{ last|n(4) }} at half the sample rate.
    seconds: That is {{ delay|seconds }}.
    figure: Figure {{ figure }} shows the group delay.
    caption: Group delay
  linear-phase:
    heading: Linearity of the phase
    asked: whether the phase is linear
    linear: The phase is linear, of type {{ type }}, with a delay of {{ delay|count('sample') }}.
    nonlinear: The phase is not linear.
    condition: A causal filter has linear phase when its impulse response is symmetric or antisymmetric about its centre.
  value:
    heading: Response at given frequencies
    asked: the gain and the phase at the given frequencies
    given: 'Frequencies: {{ frequencies }}.'
    analog_unstable: A pole lies to the right of the imaginary axis, so the filter is unstable and has no frequency response.
    analog_formal: A pole lies on the imaginary axis, so the filter never settles under a sinusoid, and these values are
      only formal.
    method: The response at a frequency is the value of $H(z)$ at $z = e^{j\omega}$.
    analog_method: The response at a frequency is the value of $H(s)$ at $s = j\Omega$.
    steady: Once the transient has died away, a cosine comes out multiplied by the gain and shifted by the phase.
    point: At {{ frequency }}
    converted: The frequency {{ frequency }} is {{ angle }}, so
    aliased: It lies above half the sample rate, so its samples are those of a cosine of {{ alias }}.
    result: At {{ frequency }} the gain is {{ gain }} ({{ level|db }}) and the phase is {{ phase }}.
    blocked: At {{ frequency }} the gain is 0, so the phase is not defined.
    no_output: The steady output is zero.
    pole: At {{ frequency }} the filter has a pole, so the gain is infinite, and a cosine gives an output that grows
      without bound.
    output: The input ${{ input }}$ gives the steady output ${{ output }}$.
  minimum-phase:
    heading: Minimum-phase and all-pass factors
    asked: the minimum-phase and all-pass factors
    unstable: The filter is not stable, so it is not the product of a minimum-phase filter and a stable all-pass one.
    already: No zero lies outside the unit circle and there is no pure delay, so the filter is its own minimum-phase
      factor, and the all-pass factor is 1.
    zeros: "The zeros away from the origin: {{ zeros }}."
    reflect: A zero $c$ outside the unit circle is reflected to the reciprocal of its conjugate. The factor $1 - cz^{-1}$
      then gives way to $z^{-1} - c^*$, which has the same modulus on the circle.
    moved: The zero ${{ zero }}$ moves to ${{ image }}$.
    moved_pair: The zeros ${{ zero }}$ move to ${{ image }}$.
    delay: The pure delay goes to the all-pass factor.
    minimum: The minimum-phase factor is
    allpass: What remains of $H(z)$ is the all-pass factor, whose gain is 1 at every frequency,
    product: $H(z)$ is the product of the minimum-phase and all-pass factors
    on_circle: Zeros on the unit circle stay in the minimum-phase factor, which therefore has no stable inverse.

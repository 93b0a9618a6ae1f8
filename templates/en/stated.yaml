stated:
  causal: The filter is causal.
  zeros:
    one: It has the zero {{ roots }}.
    many: Its zeros are {{ roots }}.
  poles:
    one: It has the pole {{ roots }}.
    many: Its poles are {{ roots }}.
  product:
    with_gain: With the constant factor ${{ gain }}$ its transfer function is
    unit_gain: No constant factor is given, so it is taken as 1, and the transfer function is
  sequence: The filter is given by its impulse response
  quotient: Its transfer function is
  pairs: "The factors of conjugate roots multiply into one with real coefficients:"
  multiplied: Multiplying out the brackets gives
  transform: The transfer function is the z-transform of the impulse response.
  table:
    impulse: The impulse $\delta(n-k)$ transforms to $z^{-k}$.
    power: The sequence $a^n u(n)$ transforms to $1/(1 - az^{-1})$.
    wave: >-
      The sequence $r^n\cos(\theta n + \varphi)u(n)$ transforms to a fraction with the numerator
      $\cos\varphi - r\cos(\theta - \varphi)z^{-1}$ and the denominator $1 - 2r\cos(\theta)z^{-1} + r^2z^{-2}$.
    ramp: Multiplying a sequence by $n$ differentiates its transform and multiplies it by $-z$.
    delay: A delay by $k$ samples multiplies the transform by $z^{-k}$.
  by_terms: Term by term,
  common_denominator: Over a common denominator,
  hence: Hence
given:
  problem:
    zeros: The filter is causal. Its zeros and poles give the transfer function
    poles: The filter is causal. Its poles give the transfer function
    impulse_response: The z-transform of the given impulse response is the transfer function
all_pass:
  given: The design starts from a digital low-pass.
  from_cutoff: Cutoff of the given low-pass
  angles: In radians per sample, the cutoff of the given low-pass and the required ones are
  angle: In radians per sample, the cutoff of the given low-pass is
  idea: >-
    Each delay $z^{-1}$ of the low-pass is replaced by an all-pass $P(z)$. It maps the unit circle onto itself, so the
    gains and stability are kept and only the frequencies move. For this type of filter
  in_numbers: In numbers,
  substituted: Putting it in place of $z^{-1}$ in $H_L(z)$ gives
  cleared: Clearing the fractions and dividing by the denominator's constant term leaves
prewarping:
  analog: Frequency of the analog filter
  digital: Frequency that it is to take in the digital filter
  per_second: "{{ value|n(9) }}\u00a0rad/s"
  angle: In radians per sample, the digital frequency is
  factor: >-
    The bilinear substitution takes the analog frequency {{ t('prewarping.per_second', value=prewarp.analog) }} to the
    digital frequency {{ prewarp.digital|hz }} if its factor is chosen for that pair:

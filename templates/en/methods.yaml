mapping:
  bilinear: The digital filter follows from the bilinear substitution
  backward: The derivative is replaced by a backward difference, which is the substitution
  each_root: It takes each root $s_k$ of Table [[analog-roots]] to the point
  example:
    complex: For the pole $s_{p1}$ with a positive imaginary part, for example,
    real: For the pole $s_{p1}$, for example,
  infinite_zeros: >-
    The function $H(s)$ also has {{ analog.filter.excess|count('zero') }} at infinity; such a zero goes to $z$ = {{ place }}.
  gain:
    final: The constant factor of the digital filter is
    intermediate: The constant factor of this intermediate filter is
  gain_legend:
    with_zeros: >-
      where $C_s$ is the constant factor of $H(s)$, and the products run over all its finite zeros $s_{qk}$ and poles
      $s_{pk}$.
    poles_only: where $C_s$ is the constant factor of $H(s)$, and the products run over all its poles $s_{pk}$.
  tabulated: >-
    The same substitutions, made in each tabulated section by itself, give its transfer function and difference
    equation; the output $y_k$ of one section is the input $x_{k+1}$ of the next:
  matched: The matched z-transform takes each root $s_k$ of Table [[analog-roots]] to the point
  matched_gain: >-
    The constant factor gives the digital filter the same gain as the analog one at {{ steps.frequency|hz(6) }}.
    It is the analog gain there divided by the digital gain without the factor:
  matched_place:
    zero: The function $H(s)$ passes zero frequency, so the gains are matched there.
    nyquist: The function $H(s)$ suppresses zero frequency and passes high ones, so the gains are matched at the top of the base band.
    centre: The gains are matched in the middle of the passband, at the geometric mean of the moduli of the poles.
    low: At zero frequency $H(s)$ has no gain that could be matched, so a frequency close to it is taken.
  unscaled:
    repeated: >-
      Each fraction is an exponential in time, times a power of time for a repeated pole. As the task asks, the digital
      impulse response is their sampled sum without the factor $T$, so the gain is about $1/T$ times the analog one:
    simple: >-
      Each fraction is an exponential in time. As the task asks, the digital impulse response is their sampled sum
      without the factor $T$, so the gain is about $1/T$ times the analog one:
  z_fractions: Each sampled exponential is a geometric progression, so its z-transform is one fraction, and
  for_example: For example,
  residue:
    repeated: >-
      $H(s)$ is expanded in partial fractions. For the numerator of the fraction of highest power with the pole $s_{p1}$,
      that pole’s factor is removed from $H(s)$ and $s = s_{p1}$ is put in, so
    simple: >-
      $H(s)$ is expanded in partial fractions. For the numerator of the fraction with the pole $s_{p1}$, that pole’s
      factor is removed from $H(s)$ and $s = s_{p1}$ is put in, so
  residue_legend: where $C_s$ is the constant factor of $H(s)$, and the products run over all its zeros and its other poles, conjugates included.
  real_residue_legend: where $C_s$ is the constant factor of $H(s)$, and the products run over all its zeros and its other poles.
  one_fraction: The function is already a single partial fraction,
  z_poles: Each pole $s_k$ becomes the pole $e^{s_k T}$ of the digital filter, so
  adding:
    conjugates: >-
      A fraction with the numerator $u + jv$ and the pole $c + jd$ adds up with its conjugate to
      $\frac{2u - 2(uc + vd)z^{-1}}{1 - 2cz^{-1} + (c^2 + d^2)z^{-2}}$. For the first pair this is
    real: With real coefficients throughout,
    common: Over a common denominator the fractions add up to
    expanded: Multiplying out the brackets gives the transfer function
    single: The transfer function is therefore
  lower_powers: The lower powers of a repeated pole come likewise from the derivatives of this expression, each divided by the factorial of its order.
  fractions: The whole expansion is
  one_sample:
    joined: For $n$ = 1, with conjugate terms joined into twice their real part,
    plain: For $n$ = 1,
  sampling:
    repeated: >-
      Each fraction is an exponential in time, times a power of time for a repeated pole. The digital impulse response is
      their sum, sampled and multiplied by $T$:
    simple: >-
      Each fraction is an exponential in time. The digital impulse response is their sum, sampled and multiplied by $T$:
  sampling_legend:
    simple: where $r_k$ and $s_k$ are a fraction’s numerator and pole.
    simple_with_direct: >-
      where $r_k$ and $s_k$ are a fraction’s numerator and pole, $D$ is the direct term, and $\delta(n)$ is the unit
      impulse.
    repeated: where $r_k$ and $s_k$ are a fraction’s numerator and pole, $m_k$ is the power of its denominator.
    repeated_with_direct: >-
      where $r_k$ and $s_k$ are a fraction’s numerator and pole, $m_k$ is the power of its denominator, $D$ is the direct
      term, and $\delta(n)$ is the unit impulse.
  samples: Table [[iir-samples]] lists the first samples.
  samples_caption: Samples of the impulse response
  numerator: >-
    The digital poles are $e^{s_k T}$, and they give the denominator’s coefficients $a_k$. Those of the numerator,
    and from them the zeros, follow from the convolution
tunable:
  base:
    bandstop: The result is the digital high-pass filter
    bandpass: The result is the digital low-pass filter
  shift:
    bandstop: >-
      Replacing $z^{-1}$ by $e^{\pm j\theta} z^{-1}$ moves its response to $\pm f_0$ without changing its shape. The
      product of the two shifted filters has real coefficients:
    bandpass: >-
      Replacing $z^{-1}$ by $e^{\pm j\theta} z^{-1}$ moves its response to $\pm f_0$ without changing its shape. The sum
      of the two shifted filters has real coefficients:
  common: "With $P(z)$ for the numerator of $G(z)$ and $Q(z)$ for its denominator, $H(z)$ is written over a common denominator:"
  products: When the polynomials are multiplied, conjugate exponentials pair up into cosines, so
  products_legend: where $\beta_i$ and $\alpha_i$ are the coefficients of $z^{-i}$ in $P(z)$ and $Q(z)$.
  series: "The numerator’s coefficients $b_k$ and the denominator’s $a_k$ depend on the tuning only through $\\theta$:"
  tuned: From here on the filter is tuned to $f_0$ = {{ steps.centre|hz }}, so
  heading: Retuning
  figure: Figure [[iir-tunings]] shows the response at three tunings; the logarithmic axis makes the higher bands look narrower.
  caption: Magnitude response at three tunings
  widths_table: Table [[iir-widths]] gives the bandwidth at half power.
  width_range:
    steady: >-
      It hardly changes, and lies between {{ spread.least|hz(4) }} and {{ spread.largest|hz(4) }}; the task gives
      {{ steps.width|hz }}.
    varying: >-
      It lies between {{ spread.least|hz(4) }} and {{ spread.largest|hz(4) }}; the task gives {{ steps.width|hz }}.
  widths_caption: Bandwidth at different tunings
  width: Width

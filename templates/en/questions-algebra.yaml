algebra:
  reduced: Cancelling the common factors leaves
  division: The degree of the numerator in $z^{-1}$ is not below that of the denominator, so we first divide, starting from
    the highest power, and get
  form: We factor the denominator and write a fraction for each factor.
  conjugates: Conjugate poles have conjugate numerators.
  cover_up: 'To find a numerator we cover up its factor and put in the value of $z^{-1}$ that makes that factor zero:'
  cover_up_one: 'To find the numerator we cover up its factor and put in the value of $z^{-1}$ that makes that factor zero:'
  subtracted: 'Subtracting the fraction with ${{ residue }}$ lowers the power of its factor:'
  subtracted_pair: 'Subtracting the fraction with ${{ residue }}$ and its conjugate lowers the power of their factors:'
  go_on: 'We go on with what is left:'
  expansion: The expansion is
  likewise: The other numerators are found in the same way. The expansion is
  hence: Hence
  pairs:
    impulses: A term $z^{-k}$ is the transform of $\delta(n-k)$.
    simple: A fraction $1/(1 - pz^{-1})$ is the transform of $p^n u(n)$.
    repeated: The power $m$ of its denominator adds the factor $(n + 1) \ldots (n + m - 1)/(m - 1)!$, which for a square is
      $n + 1$.
    conjugate: Two conjugate terms add up to twice the real part of either.
  multiplicity: (of multiplicity {{ count }})
  first_cover_up: 'Each pole $p$ gives a fraction over $1 - pz^{-1}$. To find the first numerator we cover up that factor
    and put in $z^{-1} = 1/p$:'
  any_region:
    equation: A filter obeys the difference equation
    other: A filter has the transfer function
questions:
  transfer-function:
    heading: Transfer function
    asked: the transfer function
    transform: 'We take the z-transform of both sides. A delay by $k$ samples becomes the factor $z^{-k}$:'
    collect: Collecting the terms with $Y(z)$ on the left gives
    ratio: The transfer function is the ratio of the two transforms,
    stated: As one ratio of polynomials in $z^{-1}$, the transfer function is
    polynomial: The filter has no feedback, so its transfer function is a polynomial in $z^{-1}$,
    long: The transfer function is the sum of the terms $b_k z^{-k}$, divided for a recursive filter by the sum of the terms
      $a_k z^{-k}$, with the filter's own coefficients.
    region: The region of convergence is $\left\lvert z\right\rvert > {{ radius }}$.
    causal: 'The filter is causal, so the region of convergence lies outside its outermost pole:
      $\left\lvert z\right\rvert > {{ radius }}$.'
    finite: All poles lie at the origin, so the region of convergence is the whole plane without the origin.
    everywhere: There are no poles, so the region of convergence is the whole plane.
  equation:
    heading: Difference equation
    asked: the difference equation
    stated: Solved for the output, the equation is
    cross: The transfer function is the ratio of $Y(z)$ to $X(z)$, so
    delays: Each factor $z^{-k}$ is a delay by $k$ samples, which gives
    solved: Each factor $z^{-k}$ is a delay by $k$ samples. Solving for the output gives
    long: The output $y(n)$ is the sum of the terms $b_k x(n-k)$, less for a recursive filter the sum of the terms
      $a_k y(n-k)$ with $k \ge 1$, with the filter's own coefficients.
  roots:
    heading: Zeros and poles
    asked: the zeros and the poles
    positive: Multiplying the numerator and the denominator of $H(z)$ by ${{ power }}$ gives
    quadratic:
      zeros: The quadratic in the numerator is zero at
      poles: The quadratic in the denominator is zero at
    zeros: 'Zeros: {{ roots }}.'
    no_zeros: There are no finite zeros.
    poles: 'Poles: {{ roots }}.'
    table: Table {{ table }} lists the zeros and the poles.
  stability:
    heading: Stability
    asked: whether the filter is stable
    as_causal: Here the filter is taken to be causal.
    poles: 'Poles away from the origin: {{ roots }}.'
    finite: The filter is stable, since its impulse response is finite.
    stable: The filter is stable, since all its poles lie inside the unit circle.
    marginal: The filter is not stable. It lies on the boundary of stability, with a pole on the unit circle.
    repeated_on_circle: The filter is unstable, with a repeated pole on the unit circle.
    unstable: The causal filter is unstable, with a pole outside the unit circle.
  regions:
    heading: Regions of convergence
    asked: every possible region of convergence, with its impulse response
    rings: 'Poles away from the origin: {{ roots }}. A region of convergence holds no pole, so the circles through them part
      the plane into {{ count }} regions.'
    left: This holds where $\left\lvert z\right\rvert > \left\lvert p\right\rvert$. Inside that circle $-u(-n-1)$ takes the
      place of $u(n)$.
    rule: The filter is causal if its region reaches infinity, and stable if the region holds the unit circle.
    none_stable: A pole lies on the unit circle, so no region gives a stable filter.
    inner: In the innermost region every fraction gives a left-sided sequence.
    ring: In the next ring the poles within it give right-sided sequences, and the others left-sided ones.
    outer: In the outermost region every fraction gives a right-sided sequence.
    holds_circle: This region holds the unit circle.
    single: There is no pole away from the origin, so there is one region, and the coefficients of $H(z)$ are the samples
      of the impulse response.
    causal_stable: 'Causal and stable:'
    causal_unstable: 'Causal and unstable:'
    not_causal_stable: 'Stable, but not causal:'
    not_causal_unstable: 'Neither causal nor stable:'

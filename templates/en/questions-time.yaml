questions:
  time:
    overflow: The output grows beyond the range of numbers within its first samples, so it cannot be calculated.
    transfer: The transfer function is
    region: The sequence is causal, so ${{ name }}(z)$ converges outside its outermost pole, for ${{ region }}$.
    first_samples: "From $n = {{ first }}$, the samples of ${{ name }}(n)$ are"
    check: Table [[{{ table }}]] checks the formula against the difference equation, run sample by sample.
    by_recursion_only: A closed form would have too many terms, or terms that nearly cancel, so the difference equation
      is run sample by sample (Table [[{{ table }}]]).
    caption: First samples of ${{ name }}(n)$
    by_recursion: By the recursion
    by_formula: By the formula
  impulse-response:
    heading: Impulse response
    asked: the impulse response
    finite: 'The filter has no feedback, so its coefficients are the samples of its impulse response:'
    long: The filter has no feedback, so its coefficients are the samples of its impulse response.
    method: The impulse response is the inverse z-transform of $H(z)$.
    scaled: By impulse invariance, the samples lie on the analog impulse response $h_a(t)$ multiplied by $T$.
    unscaled: By impulse invariance, the samples lie on the analog impulse response $h_a(t)$.
    analog_impulse: The analog response also has an impulse at $t = 0$, which is not drawn and adds to the first sample.
    analog_curve: Analog, ${{ factor }}h_a(nT)$
    shown: Figure [[{{ figure }}]] shows the response.
    caption: Impulse response
    with_analog: Impulse responses of the digital and the analog filter
  step-response:
    heading: Step response
    asked: the step response
    finite: 'The filter has no feedback, so each coefficient gives one delayed unit step:'
    reaches: From sample {{ last }} on, the response stays at the sum of the coefficients, ${{ value }}$.
    method: The step response $g(n)$ is the output for the input $u(n)$, whose transform is $1/(1 - z^{-1})$. So
    settles: The filter is stable, so the response settles at its gain at zero frequency, ${{ value }}$.
    shown: Figure [[{{ figure }}]] shows the response.
    caption: Step response
  output:
    heading: Output
    asked: the output
    input: The input is
    no_input: The input is zero from sample 0 on.
    initial: "The initial values are {{ values }}; any others are zero."
    at_rest: The filter starts from rest.
    unused: "The difference equation does not reach back to {{ values }}, so that has no effect."
    nothing: There is no input, and the initial values leave nothing in the filter, so the output is zero.
    convolution: 'The output is the convolution of the input with the impulse response $h(n)$, whose samples are the
      filter''s coefficients:'
    rows: Each row of Table [[{{ table }}]] is the impulse response, delayed and multiplied by one sample of the input. The
      columns add up to the output.
    products: Convolution
    input_transform: The z-transform of the input is
    product: From rest, the transform of the output is the product
    shared_pole: The input has a pole of the filter, so that pole is repeated.
    copies: Its numerator ${{ numerator }}$ only delays and scales. So we first leave it out of the product $H(z)X(z)$, and
      invert
    delays: Each factor $z^{-k}$ of that numerator is a delay by $k$ samples, so
    equation: Its difference equation is
    one_sided: In the one-sided z-transform, $y(n-k)$ becomes $z^{-k}Y(z) + y(-1)z^{-(k-1)} + \ldots + y(-k)$, and
      likewise for the input. With the initial values, the difference equation becomes
    two_parts: 'Solving for $Y(z)$ gives one term from the initial values and one from the input:'
    free: With no input, solving for $Y(z)$ gives
    zero_input: The first term is the transform $Y_{zi}(z)$ of the zero-input response.
    zero_state: The second term is the transform of the zero-state response,
    total: 'The output is the sum of the two responses:'
    parts: Here $y_{zi}$ is the zero-input response and $y_{zs}$ the zero-state response.
    steady: The other terms die down and are the transient. What remains is the steady state,
    shown: Figure [[{{ figure }}]] shows the output.
    caption: The response to the given conditions

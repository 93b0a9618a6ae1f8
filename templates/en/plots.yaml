plots:
  frequency: Frequency $f$
  time: Time $t$
  sample: Sample number $n$
  base_band: base band
  mask: out of tolerance
  gain: Magnitude $K(f)$
  gain_and_square: $K(f)$ and $K^2(f)$
  normalised: $K(f)/K_{max}$
  attenuation: Attenuation $a(f)$, dB
  phase: Phase, degrees
  delay: Delay, samples
  impulse: Response $h(n)$
  step: Response $g(n)$
  signal: Signal
  input: input $x(n)$
  output: output $y(n)$
  ideal: ideal filter
  unwindowed: unwindowed
  designed: designed filter
  analog: analog filter
  exact: exact coefficients
  poles: poles
  exact_poles: exact poles
  zeros: zeros
  unit_circle: unit circle

plots:
  frequency: Frequency $f$
  time: Time $t$
  sample: Sample number $n$
  base_band: base band
  mask: out of tolerance
  off_axis: "Limits beyond the scale:"
  required_pass: passband $|a|$ ≤
  required_stop: stopband $a$ ≥
  gain: Magnitude $K(f)$
  gain_and_square: $K(f)$ and $K^2(f)$
  normalised: $K(f)/K_{max}$
  attenuation: Attenuation $a(f)$, dB
  phase: Phase, degrees
  delay: Delay, samples
  impulse: Response $h(n)$
  step: Response $g(n)$
  first_samples: First samples, number $n$
  input: Input $x(n)$
  output: Output $y(n)$
  ideal: ideal filter
  unwindowed: unwindowed
  designed: designed filter
  analog: analog filter
  exact: exact coefficients
  poles: poles
  exact_poles: exact poles
  zeros: zeros
  unit_circle: unit circle
  digital_frequency: Frequency $ω$
  analog_frequency: Frequency $Ω$
  required_pass_loss: passband $a$ ≤
  required_pass_gain: passband gain ≥
  required_stop_gain: stopband gain ≤
  gain_db: Gain, dB
  analog_gain: Magnitude $K(f)$
  gain_symbol: $K(f)$
  square_symbol: $K^2(f)$
  amplitude: Amplitude $A$
  error: Error $E$
  far_zeros: "Zeros beyond the scale:"
  zoom: part of the base band, enlarged

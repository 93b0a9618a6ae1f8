plots:
  gain: $|H(e^{jω})|$
  analog_gain: $|H(jΩ)|$
  gain_symbol: $|H(e^{jω})|$
  square_symbol: $|H(e^{jω})|^2$
  gain_and_square: $|H|$ and $|H|^2$
  normalised: $|H(e^{jω})|/H_{max}$
  attenuation: Attenuation $a$, dB
  impulse: Response $h[n]$
  step: Response $g[n]$
  input: Input $x[n]$
  output: Output $y[n]$

plots:
  gain: $|H(e^{jω})|$
  analog_gain: $|H(jΩ)|$
  gain_symbol: $|H(e^{jω})|$
  square_symbol: $|H(e^{jω})|^2$
  gain_and_square: $|H|$ та $|H|^2$
  normalised: $|H(e^{jω})|/H_{max}$
  attenuation: Ослаблення $a$, дБ
  impulse: Відгук $h[n]$
  step: Відгук $g[n]$
  input: Вхід $x[n]$
  output: Вихід $y[n]$

# Analysis of a difference equation: poles, stability and h[n] in closed form.
iir:
  equation: y[n] = x[n] + 2x[n-1] + 0.75y[n-1] - 0.125y[n-2]

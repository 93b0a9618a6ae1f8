# Impulse invariance of a given H(s) without the factor T, so that h[n] = h(nT).
T: 0.1
iir:
  method: impulse-invariance
  times_period: false
  analog: (s+1)/(s^2+5s+6)

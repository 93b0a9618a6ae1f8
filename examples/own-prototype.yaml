# Your own low-pass prototype, transformed to a high-pass.
type: highpass
cutoff: 0.4pi
iir:
  prototype: 1/(s^2 + sqrt(2)s + 1)

# An analog Chebyshev low-pass: the design stops at H(s), so there is no sample rate.
type: lowpass
passband: 1000 rad/s
stopband: 3000 rad/s
ap: 1
as: 30
iir:
  prototype: chebyshev1
  method: analog

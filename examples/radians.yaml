# Edges as multiples of pi, with no sample rate.
type: lowpass
passband: 0.25pi
stopband: 0.55pi
Rp: 0.5
Rs: 15
iir:
  prototype: butterworth

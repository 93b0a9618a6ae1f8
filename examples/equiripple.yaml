# The equiripple method at the smallest odd size that meets the spec.
type: lowpass
sample_rate: 8 kHz
passband: 1 kHz
stopband: 1.5 kHz
ap: 0.5 dB
as: 40 dB
fir:
  method: equiripple

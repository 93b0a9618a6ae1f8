# With no size given, the smallest odd one that meets the spec is used.
type: lowpass
sample_rate: 8 kHz
passband: 1 kHz
stopband: 1.5 kHz
ap: 0.5 dB
as: 40 dB
fir:
  method: equiripple

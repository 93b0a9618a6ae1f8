# The order of H(z) and a passband with its loss, with no stopband.
type: bandpass
sample_rate: 8 kHz
passband: [1000, 2000]
ap: 0.5 dB
iir:
  prototype: butterworth
  filter_order: 4

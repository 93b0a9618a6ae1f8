# A band-pass FIR filter whose window is chosen from the table and whose size is estimated.
type: bandpass
sample_rate: 10 kHz
passband: 2-3 kHz
transition_width: 800
ap: 0.1 dB
as: 50 dB
style: plain
fir:
  size: estimate

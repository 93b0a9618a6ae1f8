# Whole bands and a peak-to-peak ripple; the window and the size come from the table.
type: lowpass
sample_rate: 10 kHz
passband: 0-1 kHz
stopband: 2.5-5 kHz
ap: 0.2 dB
ripple: peak-to-peak
as: -42 dB
fir:
  size: estimate

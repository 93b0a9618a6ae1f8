# A low-pass by the matched z-transform; no edge is prewarped, so the verdict is measured.
type: lowpass
sample_rate: 8 kHz
passband: 1 kHz
stopband: 2.5 kHz
ap: 1 dB
as: 20 dB
iir:
  method: matched-z
  prototype: butterworth

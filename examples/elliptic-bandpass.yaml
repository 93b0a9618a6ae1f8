# An elliptic band-pass: the course manual, section 4.2.
type: bandpass
sample_rate: 10 kHz
passband: [550, 700]
stopband: [500, 750]
ap: 1 dB
as: 40 dB
iir:
  prototype: elliptic

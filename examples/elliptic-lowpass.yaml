# An elliptic low-pass: the course manual, section 4.2.
type: lowpass
sample_rate: 10 kHz
passband: 500
stopband: 550
ap: 1 dB
as: 200x
iir:
  prototype: elliptic

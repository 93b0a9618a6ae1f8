# An elliptic high-pass: the course manual, section 4.2.
type: highpass
sample_rate: 10 kHz
passband: 550
stopband: 500
ap: 1 dB
as: 200x
iir:
  prototype: elliptic

# An elliptic band-stop: the course manual, section 4.2.
type: bandstop
sample_rate: 10 kHz
passband: [500, 750]
stopband: [550, 700]
ap: 1 dB
as: 40 dB
iir:
  prototype: elliptic

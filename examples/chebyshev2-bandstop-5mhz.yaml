# A band-stop of order 14 at radio frequencies.
type: bandstop
sample_rate: 5 MHz
passband: [1 MHz, 2 MHz]
stopband: [1.2 MHz, 1.8 MHz]
ap: 2 dB
as: 60 dB
iir:
  prototype: chebyshev2

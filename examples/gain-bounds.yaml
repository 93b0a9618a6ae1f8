# Linear bounds on the gain, a sampling period, and edges in rad/s.
type: highpass
T: 0.5 ms
stopband: 400pi rad/s
passband: 1000pi rad/s
passband_gain: 0.9          # at least this in the passband
stopband_gain: 0.1          # at most this in the stopband
iir:
  prototype: chebyshev1

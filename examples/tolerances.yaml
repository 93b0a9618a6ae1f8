# Normalised frequencies, a transition width and a linear tolerance.
type: lowpass
frequency_unit: nyquist     # 1 is half the sample rate, as in MATLAB
cutoff: 2/5
transition_width: 0.2
tolerance: 0.02
fir:
  window: kaiser

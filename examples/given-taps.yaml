# Analysis of given taps: five-point parabolic smoothing.
sample_rate: 1000
fir:
  b: [-3/35, 12/35, 17/35, 12/35, -3/35]

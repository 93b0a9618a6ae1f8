# An FIR filter through given samples of its frequency response.
fir:
  method: frequency-sampling
  size: 17
  samples: [1, 1, 1, 1, 0.39, 0, 0, 0, 0]

# An integrator by the bilinear transform. Its pole lands on the unit circle, and the report says so.
sample_rate: 300
iir:
  analog: 1/s

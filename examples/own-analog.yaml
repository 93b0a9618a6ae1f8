# Your own H(s), here with a double pole: 10^6 / (s + 1000)^2. Any s-to-z method takes it.
type: lowpass
sample_rate: 4 kHz
iir:
  method: impulse-invariance
  analog:
    num: [1e6]
    den: [1, 2000, 1e6]

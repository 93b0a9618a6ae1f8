# A high-pass with the Lanczos window: the course manual, section 4.1.
type: highpass
sample_rate: 10 kHz
cutoff: 525
fir:
  window: lanczos
  size: 7

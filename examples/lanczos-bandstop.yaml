# A band-stop with the Lanczos window: the course manual, section 4.1.
type: bandstop
sample_rate: 10 kHz
cutoff: [525, 725]
fir:
  window: lanczos
  size: 7

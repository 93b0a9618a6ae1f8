# A band-pass that keeps its width when retuned; the type bandstop gives the notch.
type: bandpass
sample_rate: 1 kHz
centre: 100
bandwidth: 16
iir:
  method: tunable
  prototype: butterworth
  order: 2

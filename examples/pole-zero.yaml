# A resonator. The types bandstop, lowpass and highpass give the notch and first-order filters.
type: bandpass
sample_rate: 500
centre: 125
bandwidth: 10
iir:
  method: pole-zero

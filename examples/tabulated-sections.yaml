# A second-order Bessel section from a table, turned into a band-pass by its centre and Q.
type: bandpass
sample_rate: 8 kHz
centre: 1 kHz
q: 5
iir:
  sections: [[1.3617, 0.6180]]

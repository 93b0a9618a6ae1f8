# An equiripple filter with two passbands of different gains, odd or even in size.
type: multiband
sample_rate: 8 kHz
bands: [0-600, 1000-1600, 2000-2800, 3200-4000]
gains: [1, 0, 0.5, 0]
delta_p: 0.02
delta_s: [0.01, 0.005]
style: plain
fir:
  method: equiripple
  parity: any

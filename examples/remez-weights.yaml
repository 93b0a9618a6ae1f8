# An equiripple filter of even size, with given weights in place of levels.
type: lowpass
passband: 0.3π
stopband: 0.45π
fir:
  method: equiripple
  size: 24
  weights: [1, 10]

# A Hilbert transformer by the window method.
type: hilbert
fir:
  window: blackman
  size: 31

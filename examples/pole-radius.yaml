# A mains notch by pole-zero placement, from the radius of its poles.
type: bandstop
sample_rate: 500
centre: 50
iir:
  method: pole-zero
  radius: 0.95

# A digital low-pass, given by its roots, taken to a band-pass by an all-pass substitution.
type: bandpass
cutoff: [0.4pi, 0.6pi]
iir:
  zeros: [-1]
  poles: [0.509]
  gain: 0.245
  from_cutoff: 0.2pi

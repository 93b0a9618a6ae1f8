# Comments of the programs. A line of the listing holds 78 characters.
program:
  design: Design of the filter from the task's data
  octave: Runs in MATLAB and in GNU Octave
  fir:
    window: FIR filter by the window method
    equiripple: Equiripple FIR filter
    frequency-sampling: FIR filter by frequency sampling
  iir:
    bilinear: IIR filter by the bilinear transform
    impulse-invariance: IIR filter by impulse invariance
    matched-z: IIR filter by the matched z-transform
    backward-difference: IIR filter by the backward difference
    pole-zero: IIR filter by pole-zero placement
    all-pass: IIR filter by an all-pass substitution in a digital low-pass
    tunable: Tunable IIR filter
    analog: Analog filter
  hz: Hz
  no_rate: the task gives no sample rate, so T = 1
  unit: the task's unit of frequency
  per_second: rad/s
  span: of the plot, Hz
  mask: "A row for each band: its edges, its gain, the least and the greatest gain"
  extremes: The least and the greatest gain in each band
  margins: Passband excess, stopband margin and transition excess, in dB
  poles_on_circle: at poles on the circle
  without_period: without the factor T
  db: dB
  per_sample: rad/sample
  rows: Roots are rows; frequencies are in radians per sample
  symmetry: geometric symmetry
  bessel: The poles that lose a_pass at 1 rad/s
  match:
    passband: The passband edge is met exactly
    stopband: The stopband edge is met exactly
  matched_gain: where the gain is matched
  all_pass: the delay is replaced by num/den
  exact_pole: exact half power at the cutoff
  state_equations: Sampling through the state equations allows repeated poles
  levels: Passband deviation, stopband attenuation and peak gain, in dB
  specify: The specification, measured on the magnitude response h(f)
  swing: no stopband, so take 90 % and 10 % of the swing
  transitions: A transition lies between a passband (1) and a stopband (-1)
  spectrum: The magnitude response of the taps, with the exact band edges
  sufficient: The smallest odd size that reaches the levels
  coarse_first: A coarse grid rules out most sizes quickly
  start: The search starts below Kaiser's estimate, where the bands are missed
  no_convergence: the exchange did not converge
  plot: Magnitude response
  c:
    about: The task's filter in C99. Sample rate, Hz
    any_rate: The task's filter in C99, for any sample rate
    usage: Start from a zeroed state, then call the step function once per sample.
    sections: b0, b1, b2, a0, a1, a2 of each section; a0 is 1.
    cascade: A cascade of sections in transposed direct form II.

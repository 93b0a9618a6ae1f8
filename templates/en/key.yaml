key:
  title: Answer key
  overview: Overview
  students: Students
  student: Student
  group: Group
  folder: Folder
  variant: Variant
  type: Type
  window: Window
  prototype: Prototype
  analog: analog
  meets: Reaches the levels
  same: Same answer
  same_whole: "wholly:"
  same_fir: "FIR only:"
  same_iir: "IIR only:"
  quantity: Quantity
  index: Index
  value: Value
  imaginary: Imaginary part
  fir_cutoffs: "FIR: cutoffs, Hz"
  fir_omegas: "FIR: cutoffs, rad/sample"
  iir_num: "Numerator of H(s), highest power first"
  iir_den: "Denominator of H(s), highest power first"
  fir_size: "FIR: size"
  fir_b: "FIR: coefficients b"
  fir_sufficient: "FIR: sufficient size"
  fir_passband: "FIR: passband deviation, dB"
  fir_stopband: "FIR: stopband attenuation, dB"
  iir_pass_edges: "IIR: prewarped pass edges, rad/s"
  iir_stop_edges: "IIR: prewarped stop edges, rad/s"
  iir_corrected: "IIR: corrected edge, rad/s"
  iir_selectivity: "IIR: selectivity Ω"
  iir_epsilons: "IIR: εp; εs"
  iir_estimate: "IIR: order estimate"
  iir_prototype_order: "IIR: prototype order"
  iir_prototype_poles: "IIR: prototype poles"
  iir_prototype_zeros: "IIR: prototype zeros"
  iir_order: "IIR: order"
  iir_poles: "IIR: poles of H(z)"
  iir_b: "IIR: coefficients b"
  iir_a: "IIR: coefficients a"
  iir_digits: "IIR: significant digits needed"
  iir_passband: "IIR: passband deviation, dB"
  iir_stopband: "IIR: stopband attenuation, dB"
  task_rate: "Task: sample rate"
  task_passband: "Task: pass edges"
  task_stopband: "Task: stop edges"
  task_bands: "Task: band edges"
  task_cutoff: "Task: cutoffs"
  task_centre: "Task: centre frequency"
  task_bandwidth: "Task: bandwidth"
  task_q: "Task: quality factor"
  task_gains: "Task: gains of the bands"
  task_ap: "Task: Ap, dB"
  task_ap_times: "Task: Ap, times"
  task_as: "Task: As, dB"
  task_as_times: "Task: As, times"
  task_passband_gain: "Task: least passband gain"
  task_stopband_gain: "Task: largest stopband gain"
  task_delta_p: "Task: δp"
  task_delta_s: "Task: δs"
  task_beta: "Task: β of the window"
  task_weights: "Task: weights of the bands"
  task_samples: "Task: frequency samples"
  task_radius: "Task: pole radius"
  iir_analog_num: "IIR: numerator of H(s), highest power first"
  iir_analog_den: "IIR: denominator of H(s), highest power first"
  iir_section: "IIR: section {{ number }} (b0; b1; b2; 1; a1; a2)"

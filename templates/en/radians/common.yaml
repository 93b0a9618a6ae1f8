tones:
  input: >-
    The input is the sum of two sine waves of unit amplitude: $\omega_1$ = {{ passed.frequency|omega }}, which the
    filter should pass, and $\omega_2$ = {{ stopped.frequency|omega }}, which it should suppress:
  amplitudes: >-
    The frequency response predicts output amplitudes of {{ passed.predicted|n(4) }} and {{ stopped.predicted|n(4) }}.
    Measured on the output samples, they are {{ passed.measured|n(4) }} and {{ stopped.measured|n(4) }}.
  unsettled: >-
    The frequency response predicts output amplitudes of {{ passed.predicted|n(4) }} and {{ stopped.predicted|n(4) }}.
    The transient outlasts the simulated interval, so they were not measured.
task:
  ap: Largest passband attenuation
  as: Least stopband attenuation

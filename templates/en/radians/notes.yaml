notes:
  selectivity: '\lambda'
  half_turn: "{{ task.nyquist|hz }}"
  full_turn: "{{ task.sample_rate|hz }}"
  sample_frequencies: 2\pi k/N
  prewarping: '\Omega = (2/T)\text{ tan}(\omega/2)'
  questions:
    linear_phase:
      answer: >-
        Its coefficients are symmetric: $h[n] = h[{{ fir.order }} - n]$. So every frequency is delayed alike, by $(N - 1)/2$ = {{ fir.delay|count('sample') }}, and there is no phase distortion.

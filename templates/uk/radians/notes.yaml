notes:
  selectivity: '\lambda'
  half_turn: "{{ task.nyquist|hz }}"
  full_turn: "{{ task.sample_rate|hz }}"
  sample_frequencies: 2\pi k/N
  prewarping: '\Omega = (2/T)\text{ tg}(\omega/2)'
  questions:
    linear_phase:
      answer: >-
        Його коефіцієнти симетричні: $h[n] = h[{{ fir.order }} - n]$. Тому всі частоти затримуються однаково, на $(N - 1)/2$ = {{ fir.delay|count('sample') }}, і фазових спотворень немає.

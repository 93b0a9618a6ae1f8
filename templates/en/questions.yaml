questions:
  title: Design and analysis of a filter
  of_filter:
    fir: "{{ heading }}: the FIR filter"
    iir: "{{ heading }}: the IIR filter"
  from_taps: The transfer function is
  find: "Find:"
  analog: This question is about a digital filter, and the task stops at $H(s)$.
  unstable: The filter is not stable, so this question has no answer.
  too_long: The filter has order {{ order }}, and this question is worked only up to order {{ limit }}.

# Where the result differs from what a misprinted formula of the course manual gives.
remarks:
  bandstop_centre: >-
    Note. Table 3.2 of the manual [1] swaps the frequencies in this difference, which would give $h_0(0)$ > 1.
  blackman: >-
    Note. Table 3.1 of the manual [1] prints 0.43, but only 0.42 makes the window 1 at its centre and 0 at its ends.
  size_estimate: >-
    Note. The formula in the manual [1] has an extra factor $\pi$: its constants $C$ already refer to $f^*$.
  symmetry: >-
    Note. Table 3.3 of the manual [1] moves a stopband edge; we move a passband edge, which gives more selectivity.
  epsilon: >-
    Note. The manual [1] omits the square root in the formula for $\varepsilon_p$, which then gives $\varepsilon_p^2$.
  butterworth_order: >-
    Note. The expanded formula in the manual [1] lacks the square root under the logarithm, which doubles the estimate.
  half_power: Note. Half power is an attenuation of 3.01 dB, not the 6 dB that the manual [1] states.
  even_gain: >-
    Note. In the even-order examples of the manual [1], $H_0$ is $1 + \varepsilon_p^2$ times smaller, so those filters amplify.
  bandstop_edge: >-
    Note. Table 3.4 of the manual [1] takes $W$ from the stopband edges, which is right only for Chebyshev type II.
  highpass_edge: >-
    Note. The high-pass example of the manual [1] is scaled to the stopband edge, and so loses $a_p$ there instead of $a_s$.
  digits: >-
    Note. Six significant digits, the least that the manual [1] advises, are too few here: with them the direct form
    {% if iir.digits.usual_error is none %}is unstable{% else %}errs in magnitude by up to {{ iir.digits.usual_error|n(2) }}{% endif %}.

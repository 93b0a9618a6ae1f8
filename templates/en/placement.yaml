placement:
  bandpass: >-
    Zeros at $z = \pm 1$ suppress zero frequency and $f_T/2$. The poles $r e^{\pm j\theta}$ lie near the unit circle;
    their angle sets the centre $f_0$, and their radius the bandwidth $B$:
  bandstop: >-
    Zeros on the unit circle at $e^{\pm j\theta}$ remove the frequency $f_0$. The poles $r e^{\pm j\theta}$ lie beside them,
    and their radius sets the bandwidth $B$:
  lowpass: A zero at $z$ = −1 suppresses the frequency $f_T/2$.
  highpass: A zero at $z$ = 1 suppresses zero frequency.
  real_pole:
    negative: The cutoff is above $f_T/4$, so the pole is sought at $z = -r$, with $B = f_T - 2f_c$. Then
    positive: The cutoff is not above $f_T/4$, so the pole is sought at $z = r$, with $B = 2f_c$. Then
  rough: >-
    Note. For $r$ < {{ limits.radius }} this formula is rough, so the real band differs from the given one (section [[iir-specification]]).
  exact: >-
    For $r$ < {{ least }} this approximation puts the cutoff far from the given one, so the pole $z_p$ is found exactly
    instead, from the condition that the power gain at $f_c$ is one half:
  pole_pair: The factors of the two poles multiply out to the denominator
  zero_pair:
    on_circle: The zeros lie on the unit circle, so the numerator is $1 - 2\cos\theta \cdot z^{-1} + z^{-2}$.
    at_ends: The zeros give the numerator $(1 - z^{-1})(1 + z^{-1}) = 1 - z^{-2}$.
  plain: Before scaling, the transfer function is
  scale: >-
    At {{ steps.reference|hz }} its magnitude is {{ steps.plain_gain|n(7) }}. For unit gain there, it is multiplied by
  width_of_radius: The radius is given, and the bandwidth that it makes is estimated as
  rough_width: Note. For $r$ < {{ limits.radius }} this estimate is rough; the measured band follows below.

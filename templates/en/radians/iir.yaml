math:
  selectivity: \lambda
  nome: \sigma
analog:
  of_band:
    pass: passband
    stop: stopband
  no_prewarp: "This method does not prewarp the frequencies, so $\\Omega = \\omega/T$:"
  tunable_cutoff:
    bandstop: >-
      By Ziatdinov’s method, the tunable filter is built from a high-pass filter whose cutoff is half the bandwidth of
      {{ steps.width|hz }}:
    bandpass: >-
      By Ziatdinov’s method, the tunable filter is built from a low-pass filter whose cutoff is half the bandwidth of
      {{ steps.width|hz }}:
  epsilons: "The attenuations are expressed by the parameters $\\varepsilon$:"
  integrals: where $K(k)$ is the complete elliptic integral of the first kind, and $K'(k) = K(\sqrt{1 - k^2})$.
  cutoff_only: Only the centre is prewarped, so the digital band comes out narrower than the given one.
  width_from_q: "The quality factor, the centre over the bandwidth, is $Q$ = {{ quality|n(7) }}. It sets the analog bandwidth:"
  exact_width: "The analog bandwidth is chosen so that the transform turns it into exactly the given $\\Delta\\omega = {{ width|omega }}$:"
  stretch:
    passband: >-
      The task asks for the passband edge to be met exactly. At the chosen order the prototype has a selectivity of
      $\lambda_N$ = {{ mask.own_selectivity|n(7) }}, so the frequency scale is changed:
    stopband: >-
      The task asks for the stopband edge to be met exactly. At the chosen order the prototype has a selectivity of
      $\lambda_N$ = {{ mask.own_selectivity|n(7) }}, so the frequency scale is changed:
  gain:
    zeros_at_centre: >-
      The prototype’s zeros at infinity give zeros at $\pm j\Omega_0$. The constant factor $C_s$ of $H(s)$ is
prototype:
  given: The normalised low-pass, with its cutoff at $\Omega$ = 1, is given by the transfer function
iir:
  response: "Putting $z = e^{j\\omega}$ into formula [[iir-h]] gives the frequency response"
  gain_and_loss: The attenuation is
  against_analog:
    impulse-invariance: >-
      Sampling the impulse response adds to the analog frequency response its copies, shifted in $\omega$ by multiples of
      $2\pi$. In Figure [[iir-against-analog]] this aliasing is the gap between the curves.
    backward-difference: >-
      A backward difference is close to the derivative only where $\omega$ is far below $\pi$. Figure
      [[iir-against-analog]] compares the digital filter with the analog one.
    caption: The digital and the analog filter
  step:
    positive: >-
      The response to a unit step, $g[n]$ (Figure [[iir-step]]), is the running sum of the impulse response. It tends to
      the gain at zero frequency, {{ iir.specification.static_gain|n(5) }}.
    negative: >-
      The response to a unit step, $g[n]$ (Figure [[iir-step]]), is the running sum of the impulse response. In magnitude
      it tends to the gain at zero frequency, {{ iir.specification.static_gain|n(5) }}.
tunable:
  shift:
    bandstop: >-
      Replacing $z^{-1}$ by $e^{\pm j\theta} z^{-1}$ moves its response to $\pm\omega_0$ without changing its shape. The
      product of the two shifted filters has real coefficients:
    bandpass: >-
      Replacing $z^{-1}$ by $e^{\pm j\theta} z^{-1}$ moves its response to $\pm\omega_0$ without changing its shape. The
      sum of the two shifted filters has real coefficients:
  tuned: From here on the filter is tuned to {{ steps.centre|hz }}, so
  figure: Figure [[iir-tunings]] shows the response at three tunings.
placement:
  bandpass: >-
    Zeros at $z = \pm 1$ suppress both ends of the base band. The poles are $r e^{\pm j\theta}$; their angle sets the
    centre $\omega_0$, and their radius the bandwidth $\Delta\omega$:
  bandstop: >-
    Zeros on the unit circle at $e^{\pm j\theta}$ remove the frequency $\omega_0$. The poles $r e^{\pm j\theta}$ lie beside
    them, and their radius sets the bandwidth $\Delta\omega$:
  lowpass: A zero at $z$ = −1 suppresses the top of the base band.
  real_pole:
    negative: The cutoff is above $\pi/2$, so the pole is sought at $z = -r$, with $\Delta\omega = 2(\pi - \omega_c)$. Then
    positive: The cutoff is not above $\pi/2$, so the pole is sought at $z = r$, with $\Delta\omega = 2\omega_c$. Then
  exact: >-
    For $r$ < {{ least }} this approximation puts the cutoff far from the given one, so the pole $z_p$ is found exactly
    instead, from the condition that the power gain at $\omega_c$ is one half:

math:
  selectivity: \Omega
  nome: \nu
analog:
  chapter: Design of the analog filter
  answer: The analog filter has order {{ order }} and the transfer function
  frequencies_and_order: Analog frequencies and order
  angular:
    hz: "The given frequencies are made angular:"
    rad: "The given frequencies are already angular:"
  peak_to_peak: The gain of this filter never exceeds 1, so the peak-to-peak ripple is its largest passband attenuation $a_p$.
  given_alone: "The transfer function is given:"
  stability:
    stable: All the poles of $H(s)$ lie in the left half-plane, so the analog filter is stable.
    marginal: >-
      The function $H(s)$ has a pole on the imaginary axis, so the analog filter is not stable: its impulse response does
      not die away.
    growing: >-
      The function $H(s)$ has a pole in the right half-plane, so the analog filter is unstable: its impulse response grows
      without bound.
  no_response: It has no steady state, so no levels are measured.
  plane: Figure [[analog-poles]] shows the roots.
  response: Putting $s = j\Omega$ gives the frequency response; Figure [[analog-response]] shows its magnitude.
  response_caption: Magnitude response of the analog filter
  phase: Figure [[analog-phase]] shows the phase.
  phase_caption: Phase response of the analog filter
  of_band:
    pass: "{{ t('long.pass') }}"
    stop: "{{ t('long.stop') }}"
  frequencies_heading: Frequencies of the analog filter
  prewarp: The bilinear transform compresses the frequency axis, so the given frequencies are first prewarped by
  prewarped: "Formula [[prewarp]] gives:"
  no_prewarp: "This method does not prewarp the frequencies; they are only made angular:"
  tunable_cutoff:
    bandstop: >-
      Following [2], the tunable filter is built from a high-pass filter whose cutoff is half the bandwidth $B$ =
      {{ steps.width|hz }}:
    bandpass: >-
      Following [2], the tunable filter is built from a low-pass filter whose cutoff is half the bandwidth $B$ =
      {{ steps.width|hz }}:
  symmetry: "A filter derived from a low-pass is geometrically symmetric, so the edges of both bands must have the same product:"
  symmetric: The products are equal, so no edge needs correcting.
  asymmetric:
    lower_stop: >-
      The products differ. The {{ t('analog.of_band.pass') }} edges stay, and the lower {{ t('analog.of_band.stop') }} edge, which has slack,
      moves towards the centre. This only tightens the requirements, and the new value is used from here on:
    upper_stop: >-
      The products differ. The {{ t('analog.of_band.pass') }} edges stay, and the upper {{ t('analog.of_band.stop') }} edge, which has slack,
      moves towards the centre. This only tightens the requirements, and the new value is used from here on:
    lower_pass: >-
      The products differ. The {{ t('analog.of_band.stop') }} edges stay, and the lower {{ t('analog.of_band.pass') }} edge, which has slack,
      moves towards the centre. This only tightens the requirements, and the new value is used from here on:
    upper_pass: >-
      The products differ. The {{ t('analog.of_band.stop') }} edges stay, and the upper {{ t('analog.of_band.pass') }} edge, which has slack,
      moves towards the centre. This only tightens the requirements, and the new value is used from here on:
  selectivity: The ratio of the normalised prototype’s stopband edge to its passband edge, the selectivity, is
  order_heading: Order of the prototype
  epsilons: "The same attenuations are expressed by the parameters $\\varepsilon$:"
  order: The order ${{ sym.order }}$ of a {{ t('prototypes.' ~ name) }} prototype must satisfy
  moduli: "Two moduli decide the order ${{ sym.order }}$ of an elliptic prototype:"
  integrals: where $K(k)$ is the complete elliptic integral of the first kind (not the gain), and $K'(k) = K(\sqrt{1 - k^2})$.
  search: >-
    The {{ t('prototypes.' ~ name) }} prototype has no formula for its order ${{ sym.order }}$. Each order is scaled to lose $a_p$ at
    the passband edge, and its attenuation at the stopband edge is calculated (Table [[order-search]]).
  search_caption: Attenuation of the {{ t('prototypes.' ~ name) }} prototype at the stopband edge
  chosen:
    given: The smallest sufficient order is {{ choice.least }}; the task sets ${{ sym.order }}$ = {{ choice.order }}.
    rounded: Rounding up gives ${{ sym.order }}$ = {{ choice.order }}.
    found: The smallest sufficient order is ${{ sym.order }}$ = {{ choice.order }}.
  out_of_reach: >-
    No order up to {{ choice.tried|length }} reaches the required {{ task.as_|db }}: the best is
    {{ choice.best_tried[1]|db }}, at order {{ choice.best_tried[0] }}. We go on with ${{ sym.order }}$ = {{ choice.order }}.
  cutoff_only: Only the centre is prewarped, so the digital band comes out narrower than $B$.
  doubled: The transformation to a {{ t('long.' ~ task.type) }} doubles it, so the filter has order {{ digital.order }}.
  width_from_q: "The quality factor $Q = f_0/B$ sets the analog bandwidth:"
  exact_width: "The analog bandwidth is chosen so that it becomes exactly $B$ after the transform:"
  cutoff_meaning:
    half_power: For a {{ t('prototypes.' ~ name) }} prototype the cutoff is the half-power frequency.
    ripple: For this prototype the cutoff is the edge of the ripple band. From the given attenuation,
    stop: For this prototype the cutoff is the stopband edge. From the given attenuation,
  heading: Transfer function of the analog filter
  reference:
    pass_edge: >-
      The prototype’s unit frequency is placed at the {{ t('analog.of_band.pass') }} edge:
    pass_edges: >-
      The prototype’s unit frequency is placed at the {{ t('analog.of_band.pass') }} edges, which give the centre and the width
    stop_edge: >-
      The prototype’s unit frequency is placed at the {{ t('analog.of_band.stop') }} edge:
    stop_edges: >-
      The prototype’s unit frequency is placed at the {{ t('analog.of_band.stop') }} edges, which give the centre and the width
    cutoff: >-
      The prototype’s unit frequency is placed at the cutoff:
    cutoffs: The prototype’s unit frequency is placed at the cutoffs, which give the centre and the width
  stretch:
    passband: >-
      The task asks for the passband edge to be met exactly. At the chosen order the prototype has a selectivity of
      $\Omega_N$ = {{ mask.own_selectivity|n(7) }}, so the frequency scale is changed:
    stopband: >-
      The task asks for the stopband edge to be met exactly. At the chosen order the prototype has a selectivity of
      $\Omega_N$ = {{ mask.own_selectivity|n(7) }}, so the frequency scale is changed:
  substitute: The prototype becomes a {{ t('long.' ~ kind) }} by the substitution
  images:
    two: Each zero or pole $r$ of the prototype turns into the two roots
    one: Each zero or pole $r$ of the prototype turns into the root
  first_image: For the pole $p_1$, for example,
  complex_root: "The square root of the complex number $D$ is taken through its modulus and argument:"
  two_images: The pole $p_1$ thus gives the roots
  conjugates:
    two: The conjugate pole of the prototype gives the conjugate roots.
    one: The conjugate pole of the prototype gives the conjugate root.
  gain:
    plain: The constant factor $C_s$ of $H(s)$ is
    zeros_at_origin: The prototype’s zeros at infinity give zeros at $s$ = 0. The constant factor $C_s$ of $H(s)$ is
    zeros_at_both_ends: >-
      The prototype’s zeros at infinity give one zero at $s$ = 0 and one at infinity each. The constant factor $C_s$ of
      $H(s)$ is
    zeros_at_centre: >-
      The prototype’s zeros at infinity give zeros at $\pm j\omega_0$. The constant factor $C_s$ of $H(s)$ is
  gain_is_static: the prototype’s gain at zero frequency, {{ analog.filter.gain|n(7) }}.
  given: "The analog transfer function is given, so no frequency is prewarped:"
  given_plane: All its poles lie in the left half-plane (Figure [[iir-s-plane]]), so the filter is stable.
  given_plane_caption: Roots of the analog filter in the $s$-plane
  roots:
    traced: >-
      Table [[analog-roots]] lists the roots of $H(s)$; its last column names the prototype’s root that each comes from.
    plain: Table [[analog-roots]] lists the roots of $H(s)$.
  roots_caption: Roots of the analog transfer function
  factored: In factors with real coefficients,
  expanded: Multiplied out,
  too_sensitive: It is not multiplied out, as polynomials of this degree would need coefficients of dozens of digits.
prototype:
  heading: The normalised prototype
  butterworth: >-
    The Butterworth prototype has no finite zeros, and its poles $p_k$ lie on a circle of radius $R$. For $k$ from 1 to {{ order }},
  chebyshev1: >-
    The Chebyshev type I prototype has no finite zeros, and its poles $p_k$ lie on an ellipse. For $k$ from 1 to {{ order }},
  chebyshev2:
    odd: >-
      The Chebyshev type II prototype is normalised to the stopband edge, so it attains $a_s$ exactly. Its poles $p_k$ are
      the reciprocals of points on an ellipse, and its zeros $q_k$ lie on the imaginary axis, one of them at infinity. For
      $k$ from 1 to {{ order }},
    even: >-
      The Chebyshev type II prototype is normalised to the stopband edge, so it attains $a_s$ exactly. Its poles $p_k$ are
      the reciprocals of points on an ellipse, and its zeros $q_k$ lie on the imaginary axis. For $k$ from 1 to
      {{ order }},
  elliptic: >-
    The elliptic prototype attains both attenuations exactly, and its order decides the width of the transition.
    For ${{ sym.order }}$ = {{ order }} and $k_\varepsilon = \varepsilon_p/\varepsilon_s$, the refined modulus $k_N$ is found from
  nome: "Its solution is expressed through the nome ${{ t('math.nome') }}$ and two series, kept to every term that shows in the seventh digit:"
  given_order: The task sets the order ${{ sym.order }}$ = {{ order }}.
  first_root: For $k$ = 1, for example,
  section_pole: Its poles are the roots of the denominators. For the first section, for example,
  jacobi: The poles $p_k$ and zeros $q_k$ follow from
  jacobi_legend: >-
    where $F$ and $K$ are the incomplete and complete elliptic integrals of the first kind, cd is Jacobi’s elliptic
    function, and $k$ numbers the roots from 1 to {{ count }}.
  bessel: The Bessel prototype of unit delay has no finite zeros, and its poles are the roots of the polynomial
  bessel_order: For ${{ sym.order }}$ = {{ order }} it is
  bessel_scale:
    passband: >-
      Its roots are found numerically. This filter reaches the attenuation $a_p$ at the frequency {{ values.edge|n(7) }}.
      Dividing the roots by it gives the poles $p_k$ of the normalised prototype, for example
    half_power: >-
      Its roots are found numerically. This filter reaches half power at the frequency {{ values.edge|n(7) }}. Dividing
      the roots by it gives the poles $p_k$ of the normalised prototype, for example
  sections:
    several: >-
      The normalised low-pass is given by the tabulated coefficients of sections whose transfer functions multiply:
    one: >-
      The normalised low-pass is given by the tabulated coefficients of one section:
  given: The normalised low-pass, with its cutoff at 1 rad/s, is given by the transfer function
  roots: Table [[prototype-roots]] lists the roots, with conjugates together.
  roots_caption: Roots of the normalised prototype
  plane: All the poles lie in the left half-plane (Figure [[iir-s-plane]]), so the prototype is stable.
  plane_caption: Roots of the normalised prototype in the $s$-plane
  constant:
    lowered: >-
      At an even order the response starts from a ripple minimum, so $H(0) = 1/\sqrt{1 + \varepsilon_p^2}$ =
      {{ prototype.static_gain|n(7) }}. The normalising constant is then
    plain: At zero frequency $H(0)$ = {{ prototype.static_gain|n(7) }}. The normalising constant is then
  factored: In the normalised variable $s_0$, with the constant factor $1/H_0$, the prototype’s transfer function is
# A family's name inside a sentence, where `prototypes` has it for a table.
prototypes_in_text:
  butterworth: Butterworth
  chebyshev1: Chebyshev type I
  chebyshev2: Chebyshev type II
  elliptic: elliptic
  bessel: Bessel

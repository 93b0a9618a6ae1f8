# The study notes: the manual's misprints and differing choices, and the questions of an oral defence.
# A text of several keys is put together by filtercalc/solution/notes, which says which ones apply.
notes:
  errata_heading: "Study notes: errors in the manual"
  choices_heading: "Study notes: choices that differ from the manual"
  questions_heading: "Study notes: questions and answers"
  purpose: These notes prepare you for the oral defence. They are no part of the report; do not hand them in.
  purpose_of_variant: >-
    These notes prepare you for the oral defence of variant {{ task.variant }}. They are no part of the report; do not
    hand them in.
  errata_lead: >-
    Below are the misprints in the manual by I. V. Kravchenko and M. S. Mamuta (2023) that would change this result. Each is
    taken on its own, with the rest of the calculation done right.
  choices_lead: >-
    These are not errors: the manual allows or advises one way, and the report takes another.
  selectivity: '\Omega'
  half_turn: $f_T/2$ = {{ task.nyquist|hz }}
  full_turn: $f_T$ = {{ task.sample_rate|hz }}
  sample_frequencies: k f_T/N
  prewarping: '\omega = (2/T)\text{ tan}(\pi f T)'
  see_table: Table {{ table }} below gives both results.
  columns: {quantity: Quantity, ours: In the report, printed: By the manual}
  quantities:
    window_end: Window at its end
    window_middle: Window in its middle
    middle_tap: Middle coefficient
    middle_tap_before_scaling: Middle coefficient before scaling
    tap_sum: Sum of the coefficients
    tap_sum_before_scaling: Sum of the coefficients before scaling
    size_estimate: Estimated size $N$
    at_100_hz: Attenuation at 100 Hz, dB
    at_1000_hz: Attenuation at 1000 Hz, dB
    cutoff_attenuation: Attenuation at the cutoff, dB
    cutoff_gain: Gain at the cutoff
    selectivity: Selectivity $\Omega$
    order_estimate: Estimated order
    order: Least prototype order
    epsilon_p: Parameter $\varepsilon_p$
    implied_ap: Attenuation that it stands for, dB
    k_epsilon: Ratio $k_\varepsilon$
    first_zero: Modulus of the first zero
    h0: Normalising constant $H_0$
    peak_gain: Peak gain
    scale: Scaling frequency, rad/s
    width: Width $W$, rad/s
    at_passband_edge: Attenuation at the passband edge, dB
    at_stopband_edge: Attenuation at the stopband edge, dB
    real_pole: Real pole
  errata:
    blackman:
      title: The Blackman window's constant
      text: >-
        Table 3.1 of the manual prints $a_0$ = 0.43 for 0.42. The same table says that the magnitudes of the three constants
        add up to 1; with 0.43 they make 1.01, and the window does not fall to zero at its ends.
    highpass_tap:
      title: The FIR high-pass filter's middle coefficient
      text: >-
        In the high-pass example of section 4.1 of the manual, the vector $h(n)$ and $H(z)$ hold the low-pass filter's middle
        coefficient, $2f_c^*$ = 0.105. Table 3.2 and the same example's difference equation (0.895) have the right one, $1 - 2f_c^*$.
    bandstop_tap:
      title: The FIR band-stop filter's middle coefficient
      text: >-
        Table 3.2 of the manual swaps the cutoffs: it prints $1 - 2(f_{c1}^* - f_{c2}^*)$, which exceeds 1, for
        $1 - 2(f_{c2}^* - f_{c1}^*)$. The example in section 4.1 has the right value, 0.96, in its table of coefficients and
        its difference equation; the 0.86 in its $h(n)$ and $H(z)$ is a slip.
    size_estimate:
      title: The estimate of the FIR size
      text: >-
        In section 3.1.1 of the manual, the formula $N = C\pi/\Delta f^*$ has a factor $\pi$ too many. The right estimate,
        $C/\Delta f^*$, stands just below it, in the last column of table 3.1.
    fir_example:
      title: The attenuation in the FIR low-pass example
      text: >-
        Table 4.1 of the manual has the right magnitudes, but at most frequencies its column $a(f)$ does not follow from them:
        the attenuation is $-20 \text{ log}_{10} K(f)$.
    half_power:
      title: The half-power level
      text: >-
        The manual's definition of the cutoff in section 2.2.4, and section 3.2.1, call half power 6 dB. That is half the
        amplitude. The manual itself works out the right 3.01 dB at the start of section 2.2.4.
    symmetry:
      title: Making the band-stop symmetric
      text: >-
        Table 3.3 of the manual moves a stopband edge of a band-stop filter. That also meets the requirements if the move widens
        the stopband, but it leaves less selectivity. The report moves a passband edge, as the manual's own band-stop
        example in section 4.2 does.
    epsilon:
      title: The ripple parameter
      text: >-
        Section 3.2.2 of the manual prints $\varepsilon_p = 10^{0.1a_p} - 1$, without the square root, which the formula for
        $k_\varepsilon$ in section 2.2.4 lacks too. The examples in section 4.2 have the root, and compute both values
        as the report does.
    butterworth_order:
      title: The Butterworth order
      text: >-
        In section 3.2.2 of the manual, the formula for the order is right as long as it is written with
        $\varepsilon_s/\varepsilon_p$. Its expanded form, with $a_s$ and $a_p$, has no square root under the logarithm, which
        doubles the estimate.
    chebyshev2_zeros:
      title: The zeros of Chebyshev type II
      text: >-
        Beside the formula for the zeros, section 3.2.2 of the manual gives the angle as $(2k - 1)\pi/N$. It is
        $(2k - 1)\pi/(2N)$, as further on in the same section, in the formulas for the poles and the transfer function.
    even_gain:
      title: The gain of an even-order elliptic filter
      text: >-
        For an even order, section 3.2.2 of the manual divides $H_0$ by $\sqrt{1 + \varepsilon_p^2}$ where it should multiply,
        since $H_0$ stands in the denominator. That is why the band-pass and band-stop examples in section 4.2 amplify by 2 dB.
    lowpass_edge:
      title: Denormalising a Chebyshev type II low-pass
      text: >-
        This prototype is normalised to its stopband edge, and must be scaled to that edge. Table 3.4 of the manual says so for
        the high-pass and the band-pass, but scales every low-pass to the passband edge, where the attenuation is then already $a_s$.
    highpass_edge:
      title: Denormalising a high-pass
      text: >-
        Table 3.4 of the manual rightly scales a high-pass to its passband edge. But the example in section 4.2 puts in the
        stopband edge (3168 rad/s, that is 500 Hz for 550 Hz). Done that way, the attenuation at the stopband edge is only $a_p$.
    bandstop_edge:
      title: Denormalising a band-stop
      text: >-
        Table 3.4 of the manual and the example in section 4.2 take the width $W$ from the stopband edges. That is right only for
        Chebyshev type II; any other prototype then has only $a_p$ at the stopband edges. The example's own conclusions
        suggest taking $W$ from the passband edges.
    iir_example:
      title: The numbers of the elliptic example
      text: >-
        The low-pass and high-pass examples in section 4.2 of the manual have the prototype's zeros and complex poles right, but
        not the estimated order or the real pole. With that pole, $H_0$ and the coefficients of $H(z)$ change too.
    digits:
      title: The number of significant digits
      advice: The notes in section 4.2 of the manual advise at least 6 to 8 significant digits.
      advice_for_band: The notes in section 4.2 of the manual advise at least 6 to 10 significant digits.
      unstable: >-
        With {{ advised|count('digit') }} this filter's direct form is unstable.
      inexact: >-
        With {{ advised|count('digit') }} this filter's direct form errs in magnitude by up to
        {{ error|n(2) }}.
      unstable_at_most: With {{ most }} it is unstable.
      error_at_most: With {{ most }} the magnitude errs by up to {{ error_at_most|n(2) }}.
      own_rule: >-
        The report keeps {{ needed|count('digit') }} by a rule of its own: rounding may move the magnitude by
        {{ limits.magnitude }} at most, and the levels in the bands by {{ limits.level }} dB.
      needed: It needs at least {{ needed|count('digit') }}.
      beyond_double: Even double precision is not enough.
  questions:
    method:
      window:
        ask: How were the FIR coefficients found?
        no_cutoff: >-
          The ideal {{ t('long.' ~ task.type) }} has an endless impulse response.
        one_cutoff: >-
          The ideal {{ t('long.' ~ task.type) }} with its cutoff at {{ task.cutoffs|map('hz', 6)|join(' and ') }} has
          an endless impulse response.
        two_cutoffs: >-
          The ideal {{ t('long.' ~ task.type) }} with its cutoffs at {{ task.cutoffs|map('hz', 6)|join(' and ') }} has
          an endless impulse response.
        worked: >-
          We keep {{ fir.design.size|count('sample') }} around its centre, shift them to start at $n$ = 0, and
          multiply them by the window. For example, at $n$ = {{ worked }}: {{ fir.design.steps.ideal[worked]|n }} ·
          {{ fir.design.steps.window[worked]|n }} = {{ fir.design.unscaled[worked]|n }}.
        scaled: All are then divided by {{ fir.design.unscaled_gain|n }} to normalise the gain.
      equiripple:
        general: >-
          The Remez exchange picks the coefficients that make the largest weighted error in the bands least; at the optimum all its peaks are equal. A band with a larger weight gets a smaller error. Nothing bounds the response in a transition band, so that is checked separately.
        ask: What does an equiripple design do?
        answer: >-
          The Remez exchange picks the coefficients that make the largest weighted error in the bands least; at the optimum all
          its peaks are equal. The stopband error has the weight $\delta_p/\delta_s$ = {{ fir.design.steps.stopband_weight|n }}, the
          passband error 1. Nothing bounds the response in a transition band, so that is checked separately.
      frequency-sampling:
        ask: What does frequency sampling do?
        answer: >-
          It sets the wanted magnitude at the frequencies ${{ t('notes.sample_frequencies') }}$, here with $N$ = {{ fir.design.size }}, adds a linear phase
          and takes the inverse discrete Fourier transform. The response is exact at those frequencies and ripples between
          them, the more so the steeper the transition.
      bilinear:
        ask: Why are the frequencies prewarped for the bilinear transform?
        answer: >-
          The transform squeezes the whole analog frequency axis into the base band, up to {{ task.nyquist|hz }}. So nothing aliases,
          but the scale is not linear: without prewarping, {{ frequency|hz(6) }} would land at {{ drifted|hz(6) }}.
          The formula ${{ t('notes.prewarping') }}$ undoes that shift in advance.
      bilinear_prewarped:
        ask: What does prewarping keep?
        answer: >-
          The bilinear transform bends the frequency scale, but its factor can make one point of it exact: what the analog
          filter does at {{ t('prewarping.per_second', value=prewarp.analog) }}, the digital one does at {{ prewarp.digital|hz(6) }}.
      bilinear_given:
        ask: How does the bilinear transform change the frequency scale?
        answer: >-
          It squeezes the whole analog frequency axis into the base band, up to {{ task.nyquist|hz }}. Nothing aliases, but every
          frequency moves down: what the analog filter does at {{ frequency|hz(6) }}, the digital one does at {{ drifted|hz(6) }}.
      impulse-invariance:
        ask: What does impulse invariance keep, and what does it distort?
        answer: >-
          It keeps the shape of the impulse response, which is sampled every {{ task.period|seconds }}, so each pole $p$
          becomes $e^{pT}$. The copies of the frequency response then overlap: at {{ task.nyquist|hz }} the analog filter's gain is
          {{ analog_gain|n(4) }} and the digital filter's {{ gain|n(4) }}. So the method cannot make a high-pass or a band-stop.
      matched-z:
        ask: How does the matched z-transform work?
        answer: >-
          Each zero and pole $a$ of the analog filter becomes $e^{aT}$, and the zeros at infinity go to $z = -1$.
          Roots do not fix the gain, so it is matched separately: at {{ iir.design.steps.frequency|hz(6) }} both filters
          have the gain {{ iir.design.steps.analog_gain|n }}.
      backward-difference:
        ask: When can a backward difference stand for the derivative?
        answer: >-
          The substitution $s = (1 - z^{-1})/T$ keeps stability, but takes the imaginary axis to a circle of radius 0.5 about the
          point 0.5, not to the unit circle. The two are close only near $z = 1$, so the response is like the analog one
          only far below {{ task.sample_rate|hz }}.
      pole-zero:
        ask: How were the zeros and poles placed?
        answer: >-
          The zeros lie on the unit circle where the signal is to be removed. The pole's angle stands for
          {{ iir.design.steps.centre|hz(6) }}, and its distance from the origin, {{ iir.filter.radius|n }}, sets the width:
          the nearer it is to the circle, the narrower the range of frequencies that it acts on.
      tunable:
        ask: Why can the filter be retuned without a new design?
        resonator: >-
          A base low-pass sets the width of {{ iir.design.steps.width|hz(6) }}. Its response is shifted by
          ±{{ iir.design.steps.centre|hz(6) }} by turning its zeros and poles through
          {{ iir.design.steps.angle|unit('angle', 6) }}, and the two shifted copies are added. Another frequency needs
          only another angle.
        notch: >-
          A base high-pass sets the width of {{ iir.design.steps.width|hz(6) }}. Its response is shifted by
          ±{{ iir.design.steps.centre|hz(6) }} by turning its zeros and poles through
          {{ iir.design.steps.angle|unit('angle', 6) }}, and the two shifted copies are multiplied. Another frequency
          needs only another angle.
    window:
      ask: What does the {{ t('windows.' ~ fir.window) }} window do to the filter?
      ask_about:  # the windows whose name does not fit that sentence in some language
        rectangular: What does the rectangular window do to the filter?
      convolution: >-
        Multiplying by a window convolves the ideal frequency response with the window's spectrum: the main lobe
        smears the step between the bands, and the side lobes make ripple.
      lobes: >-
        At $N$ = {{ fir.design.size }} the main lobe is {{ main_lobe|hz(4) }} wide, and the highest side lobe is
        {{ side_lobe|level(digits=3) }} below it.
      no_side_lobes: At $N$ = {{ fir.design.size }} this window has no side lobes.
      size: A larger size narrows the transition, while the ripple depends mostly on the window's shape.
      zero_ends: The window is zero at its ends, and so are the first and last coefficients.
    degree:
      ask: Why is the FIR filter's order {{ fir.order }} when $H(z)$ has a lower degree?
      order: The order is the size less one, $N - 1$ = {{ fir.order }}, and counts zero coefficients too.
      zero_window: This window is zero at its ends, so the first and last coefficients are zero.
      zero_taps: Here the last coefficient is zero.
      degree: >-
        Zero terms are not written, so the largest delay in use, which is the degree of $H(z)$ in $z^{-1}$, is {{ degree }}.
      manual: >-
        The manual's examples count that way: for 7 coefficients with zeros at the ends they give the order as 5. Name both
        numbers, and say what each counts.
    verdict:
      ask_of_borrowed: Does the FIR filter reach the levels set for the IIR filter?
      borrowed: >-
        The task does not ask that of it: it gives $a_p$ and $a_s$ to the IIR filter alone, and the report borrows them for comparison.
      borrowed_levels: >-
        In the passband the attenuation reaches {{ verdict.passband.decibels|against(task.ap) }} in magnitude
        (against {{ task.ap|limit_for(verdict.passband.decibels) }}), and the least stopband attenuation is
        {{ verdict.stopband.decibels|against(task.as_) }} (against {{ task.as_|limit_for(verdict.stopband.decibels) }}).
      size_for_borrowed: >-
        The smallest odd size that reaches these levels is {{ fir.sizing.size }}, and the task sets {{ fir.design.size }}.
      ask: Does the {{ kind }} filter meet the requirements?
      met: Yes.
      missed: No.
      levels: >-
        In the passband the attenuation reaches {{ verdict.passband.decibels|against(task.ap) }} in magnitude
        ({{ task.ap|limit_for(verdict.passband.decibels) }} allowed), and the least stopband attenuation is
        {{ verdict.stopband.decibels|against(task.as_) }} ({{ task.as_|limit_for(verdict.stopband.decibels) }}
        required).
      overshoot: A transition band peaks at {{ verdict.overshoot.decibels|db }}, which is too high.
      smeared: >-
        The cause is the small size: the main lobe of the window's spectrum ({{ fir.smearing.lobe|hz(4) }}) is wider than the
        given transition band ({{ fir.smearing.transition|hz }}).
      sufficient_size: >-
        The smallest odd size that meets them is {{ fir.sizing.size }}, and this one is {{ fir.design.size }}.
      checks: >-
        {{ checks }}
      sufficient_size_of_any_parity: >-
        The smallest allowed size that meets them is {{ fir.sizing.size }}, and this one is {{ fir.design.size }}.
      no_sufficient_size_of_any_parity: >-
        No allowed size up to {{ fir.sizing.limit }} was found to be enough.
      no_sufficient_size: No odd size up to {{ fir.sizing.limit }} was found to be enough.
    half_power:
      ask: Where does the {{ kind }} filter pass half the power?
      level: >-
        The peak gain is {{ part.specification.peak|n(4) }}. Half the power is 0.707 of it, a fall of 3.01 dB.
      crossed: The response crosses that level at {{ part.specification.half_power|map('hz', 6)|join('; ') }}.
      never_crossed: >-
        The response never falls that far: its least value is {{ part.specification.trough|n(4) }}.
    nonlinear_phase:
      ask: Is the FIR filter's phase linear?
      answer: No. That takes coefficients that are symmetric or antisymmetric about their middle, and these are neither.
    instability:
      ask: Is the IIR filter stable?
      answer: >-
        No. Every pole of $H(z)$ would have to lie inside the unit circle, and the farthest one lies at
        {{ iir.filter.radius|n }} from the origin. So some bounded input gives an output that grows without limit.
    analog_stability:
      ask: Is the analog filter stable?
      rule: It is if every pole of $H(s)$ has a negative real part. The largest real part here is {{ rightmost|n }}.
      stable: So the filter is stable.
      unstable: So the filter is not stable.
    analog_static_gain:
      ask: What does the filter do to a constant signal?
      answer: Zero frequency is $s = 0$, where $H(s)$ has the magnitude {{ part.static_gain|n }}.
    linear_phase:
      antisymmetric: >-
        Its coefficients are antisymmetric: $h(n) = -h({{ fir.order }} - n)$. So every frequency is delayed alike, by {{ fir.delay|count('sample') }}, and its phase is also turned by 90°.
      shifted: >-
        Leading zeros aside, its coefficients mirror each other about their middle. So every frequency is delayed alike, by {{ fir.delay|count('sample') }}.
      ask: Why is the FIR filter's phase linear?
      answer: >-
        Its coefficients are symmetric: $h(n) = h({{ fir.order }} - n)$. So every frequency is delayed alike, by
        $(N - 1)/2$ = {{ fir.delay|count('sample') }}, or {{ delay|seconds }}, and there is no phase distortion.
    odd_size:
      ask: Why must this FIR filter have an odd size?
      answer: >-
        At an even size the symmetric coefficients cancel in pairs at {{ t('notes.half_turn', task=task) }}, so the response is zero
        there. A {{ t('long.' ~ task.type) }} has to pass that frequency; with $N$ = {{ fir.design.size }} its gain there is {{ gain|n(4) }}.
    any_size:
      ask: May this FIR filter have an even size?
      answer: >-
        Yes. An even size makes the response zero at {{ t('notes.half_turn', task=task) }}, but a {{ t('long.' ~ task.type) }} need not
        pass that frequency. The delay is then no whole number of samples. Here $N$ = {{ fir.design.size }}, and the gain
        at that frequency is {{ gain|n(4) }}.
    fir_stability:
      ask: Can the FIR filter be unstable?
      answer: >-
        No, for it has no feedback. Its output never exceeds the largest input magnitude times the sum of the coefficients'
        magnitudes, which is {{ bound|n(4) }}.
    prototype:
      butterworth:
        ask: What marks the Butterworth prototype?
        answer: >-
          Its response is maximally flat and falls monotonically, without ripple. It has no finite zeros, and its poles are evenly
          spaced in the left half-plane on a circle of radius {{ prototype.steps.radius|n }}. Smoothness has a price: for the same
          requirements, Chebyshev and elliptic filters usually need a lower order.
      chebyshev1:
        ask: What marks the Chebyshev type I prototype?
        answer: >-
          Its response has equal ripple in the passband and then falls monotonically; the ripple buys a steeper
          transition than Butterworth's. Its poles lie on an ellipse with the semi-axes {{ prototype.steps.sinh|n }}
          and {{ prototype.steps.cosh|n }}.
        odd_order: >-
          The order {{ prototype.order }} is odd, so at zero frequency the prototype is at a peak of its ripple,
          {{ prototype.static_gain|n }}.
        even_order: >-
          The order {{ prototype.order }} is even, so at zero frequency the prototype is in a trough of its ripple,
          {{ prototype.static_gain|n }}.
      chebyshev2:
        ask: What marks the Chebyshev type II prototype?
        answer: >-
          Its response is monotonic in the passband and has equal ripple in the stopband, at {{ task.as_|db }}. Zeros on the imaginary
          axis make that ripple; order {{ prototype.order }} has {{ prototype.filter.zeros|length }} of them. Unlike the other prototypes,
          it is normalised to its stopband edge, not its passband edge.
      elliptic:
        ask: What marks the elliptic prototype?
        answer: >-
          Its response has equal ripple in both bands, which gives the narrowest transition that its order allows. At order
          {{ prototype.order }} the prototype's band edges are in the ratio $k_f$ = {{ prototype.steps.kf|n }}. The price is a very
          uneven delay near the passband edge.
      bessel:
        of_analog: >-
          Its group delay is maximally flat, so the low-pass hardly distorts a pulse, but its response falls slowly.
        ask: What marks the Bessel prototype?
        answer: >-
          Its group delay is maximally flat, so the analog low-pass hardly distorts a pulse, but its response falls slowly.
          The digital filter keeps that property only roughly: here the passband delay runs from
          {{ iir.delay_range[0]|n(4) }} to {{ iir.delay_range[1]|n(4) }} samples.
    order:
      ask_of_analog: >-
        Where does the filter's order come from?
      ask: Where does the IIR filter's order come from?
      formula: >-
        From the selectivity ${{ t('notes.selectivity') }}$ = {{ selectivity|n }} and the levels {{ task.ap|db }} and {{ task.as_|db }}. The
        formula gives ${{ sym.order }}$ ≥ {{ choice.estimate|n }}, so the least sufficient prototype order is {{ choice.least }}.
      given: The task, however, sets the order {{ choice.order }}.
      doubled: The band transform makes two poles of each, so the filter's order is {{ iir.order }}.
      trend: A narrower transition or more stopband attenuation would raise the estimate.
      analog_only: >-
        It holds for the analog filter: this method does not keep its levels exactly, so the digital one is checked
        separately.
    searched_order:
      ask_of_analog: >-
        Where does the filter's order come from?
      ask: Where does the IIR filter's order come from?
      search: >-
        This prototype has no formula for its order, so the orders are tried in turn at the selectivity ${{ t('notes.selectivity') }}$ =
        {{ selectivity|n }}.
      found: The least sufficient one is {{ choice.least }}.
      not_found: >-
        No order is enough: the most attenuation at the stopband edge, {{ choice.best_tried[1]|db }}, comes at order
        {{ choice.best_tried[0] }}.
      used: The prototype in use has order {{ choice.order }}.
      doubled: The prototype in use has order {{ choice.order }}, which the band transform doubles.
    symmetry:
      ask: Why was one band edge moved?
      cause: >-
        The band transform gives a response that is geometrically symmetric about ${{ sym.analog }}_0$ = {{ centre|rad }}, and
        the given edges are not.
      stop_edge_moved: So a stopband edge is moved from {{ old|rad }} to {{ new|rad }}.
      pass_edge_moved: So a passband edge is moved from {{ old|rad }} to {{ new|rad }}.
      harmless: >-
        That only narrows a transition band, so a filter that meets the new requirements meets the given ones too.
    iir_stability:
      ask: How do we know that the IIR filter is stable?
      answer: >-
        Every pole of $H(z)$ must lie inside the unit circle. Here the pole nearest to the circle stays
        {{ gap|n(4) }} short of it, so the filter is stable. The smaller that gap, the longer the impulse response lasts.
    cascade:
      ask: Why is the IIR filter better built as a cascade?
      cause: >-
        In the direct form an error in any coefficient of the denominator moves all the poles; in a cascade, only
        those of its own section.
      no_saving: >-
        Here that does not show yet: both forms do with {{ iir.digits.cascade|count('digit') }}.
      both_digits: >-
        Here the direct form needs {{ iir.digits.direct|count('digit') }}, and the cascade needs
        {{ iir.digits.cascade }}.
      direct_digits: Here the direct form needs {{ iir.digits.direct|count('digit') }}.
      cascade_digits: >-
        Here even double precision is not enough for the direct form, and the cascade needs {{ iir.digits.cascade }}.
      beyond_double: Here even double precision is not enough for the direct form.
      sections: The cascade has {{ iir.cascade|length }} sections.
    one_section:
      ask: Should this IIR filter be split into sections?
      answer: >-
        No. Filters of higher order are split into sections of order 2 at most, so that rounding the coefficients moves the poles less.
        This filter has order {{ iir.order }}, and is such a section itself.
    zeros:
      ask: Which frequencies does the {{ t('short.iir') }} filter remove entirely?
      rule: Only those at which $H(z)$ has a zero on the unit circle.
      nulls: >-
        Here the circle holds {{ on_circle|count('zero') }}, and the response is zero at
        {{ nulls|map('hz', 6)|join('; ') }}.
      no_nulls: Here it has none, so the response is nowhere zero.
    group_delay:
      ask: Does the IIR filter delay all frequencies alike?
      answer: >-
        No: the impulse response of a stable, causal IIR filter cannot be symmetric, so its phase is not linear. The passband
        group delay runs from {{ iir.delay_range[0]|n(4) }} to {{ iir.delay_range[1]|n(4) }} samples.
    static_gain:
      ask: What does the {{ kind }} filter do to a constant signal?
      fir: Zero frequency is $z = 1$, so we add up the coefficients.
      iir: >-
        Zero frequency is $z = 1$, so we divide the sum of the numerator's coefficients by that of the denominator's.
      result: The result has the magnitude {{ gain|n }}.
    cost:
      ask: How much arithmetic does the {{ kind }} filter take?
      fir: >-
        The direct form does {{ part.multiplications|count('multiplication') }} per sample, not counting those by 0
        and ±1.
      iir: >-
        The cascade does {{ part.multiplications|count('multiplication') }} per sample, not counting those by 0 and
        ±1.
      per_second: At a sample rate of {{ task.sample_rate|hertz }} that is {{ rate|n }} a second.
    base_band:
      ask: What does the response do outside the base band?
      answer: >-
        It repeats every {{ t('notes.full_turn', task=task) }}, and its magnitude is symmetric about {{ task.nyquist|hz }}.
        For example, cosines of {{ frequency|hz }} and {{ mirror|hz }} have the same samples, and the gain for both is {{ gain|n(4) }}.
    comparison:
      ask: How do the two filters differ?
      fir: >-
        The FIR filter is always stable and has a linear phase; it does
        {{ fir.multiplications|count('multiplication') }} per sample.
      fir_misses: >-
        The FIR filter is always stable and has a linear phase; it does
        {{ fir.multiplications|count('multiplication') }} per sample, but misses the requirements.
      fir_too_short: >-
        The FIR filter is always stable and has a linear phase; it does
        {{ fir.multiplications|count('multiplication') }} per sample, but misses the requirements: a sufficient size
        would take {{ fir.sufficient_multiplications }}.
      fir_at_same_levels: >-
        The FIR filter is always stable and has a linear phase; it does
        {{ fir.multiplications|count('multiplication') }} per sample, and would take {{ fir.sufficient_multiplications }} to
        reach the IIR filter's levels.
      iir: The IIR cascade does {{ iir.multiplications|count('multiplication') }}.
      iir_meets: >-
        The IIR cascade does {{ iir.multiplications|count('multiplication') }} and meets the requirements.
      iir_misses: >-
        The IIR cascade does {{ iir.multiplications|count('multiplication') }} and misses the requirements.
      phase: >-
        Its phase is not linear: the passband delay runs from {{ iir.delay_range[0]|n(4) }} to
        {{ iir.delay_range[1]|n(4) }} samples, while the FIR filter's is a constant {{ fir.delay|n }}.

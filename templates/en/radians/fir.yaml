fir:
  cutoffs:
    one: "The cutoff of the ideal filter lies in the middle of its transition band:"
    many: "Each cutoff of the ideal filter lies in the middle of its transition band:"
  given_cutoffs:
    one: The ideal filter has the cutoff
    many: The ideal filter has the cutoffs
  ideal:
    lowpass: "The impulse response of an ideal low-pass filter is the inverse Fourier transform of its rectangular frequency response:"
  response: "Putting $z = e^{j\\omega}$ into formula [[fir-h]] gives the frequency response and the attenuation:"
  amplitude: >-
    Terms with equal coefficients pair up into cosines, so
    $H(e^{j\omega}) = A(\omega)e^{-j{{ fir_tex.phase(fir.delay, true) }}}$ with the real factor
  antisymmetric:
    amplitude: >-
      Terms with opposite coefficients pair up into sines, so
      $H(e^{j\omega}) = jA(\omega)e^{-j{{ fir_tex.phase(fir.delay, true) }}}$ with the real factor
  normalised: >-
    Dividing the magnitude by its peak $H_{\text{max}}$ = {{ fir.specification.peak|n(5) }} gives the normalised
    response (Figure [[fir-normalised]]).
  phase:
    sign_changes: The jumps of 180° mark the changes of sign of $A(\omega)$.
  worked_point: Let us work formula [[fir-amplitude]] at $\omega$ = {{ omega }}.
  all_terms: All the terms add up to $A(\omega)$ = {{ amplitude.value }}, so
  points:
    unwindowed: The unwindowed response takes $h_d[m]$ in place of $b_n$.
  equiripple:
    legend: >-
      where $W(\omega)$ is the weight, $A(\omega)$ the response without its linear phase, and $D(\omega)$ the desired
      response, 1 or 0. The maximum is taken over passbands and stopbands only, so nothing bounds the response in a
      transition band.
  sizing:
    estimate:
      one: The transition band is $\Delta\omega$ = {{ transition }} wide, so the size is about
      many: The narrowest transition band is $\Delta\omega$ = {{ transition }} wide, so the size is about
    legend: where $C$ = {{ factor }} is the tabulated constant of the chosen window.

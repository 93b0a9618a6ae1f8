questions:
  structure:
    cost: "{{ name }}. Multipliers: {{ multipliers }}; unit delays: {{ delays }}."
    cost_drawn: "{{ name }} (figure [[{{ label }}]]). Multipliers: {{ multipliers }}; unit delays: {{ delays }}."
    counted: "Multipliers: {{ multipliers }}; unit delays: {{ delays }}. A coefficient of 0 or ±1 needs no multiplier."
    start: The transfer function is
    name: The structure
    equations: The structure computes
    figure: Figure [[{{ label }}]] shows the structure.
    not_drawn: The diagram is drawn only up to order {{ limit }}, and this filter has order {{ order }}.
    not_written: The equations are written out only up to order {{ limit }}.
    no_feedback: The filter has no feedback, so forms I and II are the same.
  direct-1:
    heading: Direct form I
    asked: the direct form I structure
    idea: Direct form I follows the difference equation, with one delay line for the input and another for the output.
    idea_fir: The direct form is a delay line whose taps are weighted and summed; a long one is drawn without its middle.
  direct-2:
    heading: Direct form II
    asked: the direct form II structure
    idea: In direct form II, the canonical form, the feedback comes first, so both parts share one delay line.
    idea_fir: The direct form is a delay line whose taps are weighted and summed; a long one is drawn without its middle.
  transposed-1:
    heading: Transposed form I
    asked: the transposed direct form I structure
    idea: >-
      Take direct form I, reverse every branch, exchange branch points with adders, and exchange the input with the output.
      The transfer function stays the same, and the feedback now comes first.
    idea_fir: &transposed_fir >-
      Take the direct form, reverse every branch, exchange branch points with adders, and exchange the input with the output.
      The transfer function stays the same, and the delays now stand between the adders.
  transposed-2:
    heading: Transposed form II
    asked: the transposed direct form II structure
    idea: >-
      Take direct form II, reverse every branch, exchange branch points with adders, and exchange the input with the output.
      The transfer function stays the same, and the delays now stand between the adders.
    idea_fir: *transposed_fir
  folded:
    heading: Linear-phase (folded) form
    asked: the linear-phase structure with the fewest multipliers
    symmetric: The coefficients are symmetric, so the two samples that share a coefficient are added first and multiplied once.
    antisymmetric: The coefficients are antisymmetric, so the two samples that share a coefficient are subtracted first and multiplied once.
    recursive: The folded form exists only for an FIR filter with linear phase, and this filter has feedback.
    asymmetric: The folded form needs symmetric or antisymmetric coefficients, and these are neither, so no two taps can share a multiplier in it.
  polyphase:
    heading: Polyphase form
    asked: the polyphase structure
    split: Collecting the even and the odd powers of $z^{-1}$ gives two branches
    recursive: >-
      Multiply the numerator and the denominator by the denominator taken at $-z$, unless it already has only even powers.
      The denominator then depends only on $z^2$, and the even and the odd powers of the numerator give two branches
    shared: If the branches took their samples from one common delay line, {{ order }} unit delays would be enough.
    more: With {{ count }} branches, the powers are collected by their remainder on division by {{ count }}
    constant: A filter of order 0 is a single multiplier, so it cannot be split into branches.
  cascade:
    heading: Cascade form
    asked: the cascade structure
    factors: >-
      Factor the numerator and the denominator. A real root $p$ gives the factor $1 - pz^{-1}$, and a conjugate pair gives one
      real factor of the second order
    pairing: Each section takes the zeros nearest to its poles; any other pairing or order of the sections gives the same $H(z)$.
    pairing_fir: Each factor is one section, and the sections may stand in any order.
    one_section: The filter cannot be split into real sections of a lower order, so the cascade has one section.
  parallel:
    heading: Parallel form
    asked: the parallel structure
    first: >-
      Parallel form I comes from the partial fractions of $H(z)$ in $z^{-1}$. The fractions of a conjugate pair, or of a repeated
      pole, are joined into one real section
    second: >-
      Parallel form II comes from the partial fractions in $z$. It follows from form I if each section gives up the constant
      term of its numerator, so that only one branch has no delay
    name_1: Parallel form I
    name_2: Parallel form II
    no_poles: The filter has no poles outside the origin, so it has no partial fractions and no parallel form; the polyphase form splits an FIR filter into branches.
  lattice:
    heading: Lattice structure
    asked: the lattice structure and its coefficients
    start_fir: The lattice realises a polynomial that starts with 1, so the gain $G$ is taken out
    start_monic: The lattice realises the polynomial
    start_poles: The reflection coefficients come from the denominator
    recursion: >-
      The reflection coefficient $K_m$ is the last coefficient of $A_m(z)$, and $B_m(z)$ has the same coefficients in reverse order.
      Each step lowers the order by one
    ladder: >-
      The numerator is a sum of the polynomials $B_m(z)$ with the weights $C_m$. From the highest order down, $C_m$ is the last
      coefficient of what remains, $P_m(z)$, and then $C_m B_m(z)$ is subtracted
    stable: Every reflection coefficient is less than 1 in modulus, so the filter is stable.
    unstable: Not every reflection coefficient is less than 1 in modulus, so the filter is not stable.
    reflections: "Reflection coefficients:"
    weights: "Ladder coefficients:"
    gain: "Gain at the input:"
    unit_k: >-
      The lattice cannot be found: the reflection coefficient of stage {{ stage }} has modulus 1, so the next step would divide
      by $1 - K^2$, which is zero. This happens when roots lie on the unit circle or the product of their moduli is 1, as in
      every FIR filter with linear phase.
    delayed: An FIR lattice needs a first coefficient other than zero. Take out the leading delay and ask for the lattice of the rest.
    constant: A filter of order 0 is a single multiplier, so it has no lattice stages.

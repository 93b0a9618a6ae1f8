algebra:
  reduced: Cancelling the common factors leaves
  division: The degree of the numerator in $z^{-1}$ is not below that of the denominator, so we first divide, starting from
    the highest power, and get
  form: We factor the denominator and write a fraction for each factor.
  conjugates: Conjugate poles have conjugate numerators.
  cover_up: 'To find a numerator we cover up its factor and put in the value of $z^{-1}$ that makes that factor zero:'
  cover_up_one: 'To find the numerator we cover up its factor and put in the value of $z^{-1}$ that makes that factor zero:'
  subtracted: 'Subtracting the fraction with ${{ residue }}$ lowers the power of its factor and leaves ${{ rest }}$. We go on
    with this:'
  subtracted_pair: 'Subtracting the fraction with ${{ residue }}$ and its conjugate lowers the power of their factors and
    leaves ${{ rest }}$. We go on with this:'
  expansion: The expansion is
  likewise: The other numerators are found in the same way. The expansion is
  hence: Hence
  pairs:
    impulses: A term $z^{-k}$ is the transform of $\delta(n-k)$.
    simple: A fraction $1/(1 - pz^{-1})$ is the transform of $p^n u(n)$.
    repeated: The power $m$ of its denominator adds the factor $(n + 1) \ldots (n + m - 1)/(m - 1)!$, which for a square is
      $n + 1$.
    conjugate: Two conjugate terms add up to twice the real part of either.

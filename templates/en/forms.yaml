appendices:
  forms_heading: Forms of the transfer function
  forms:
    some_imprecise: >-
      The IIR filter’s transfer function can be written in five equivalent forms. Each keeps enough digits for its
      magnitude to err by no more than {{ limits.magnitude }}, except the marked ones, for which double precision is not
      enough.
    all_precise: >-
      The IIR filter’s transfer function can be written in five equivalent forms. Each keeps enough digits for its
      magnitude to err by no more than {{ limits.magnitude }}.
  form_names:
    ratio: Ratio of polynomials
    first_factors: Product of first-order factors
    second_factors: Product of second-order factors
    first_fractions: Sum of first-order fractions
    second_fractions: Sum of second-order fractions
  cited:
    ratio: with the coefficients of formula [[iir-h]]
    roots: over all the roots of table [[iir-roots]], conjugate and repeated ones included
    sections: from the sections of [[iir-structure]]
  imprecise: (not precise enough)

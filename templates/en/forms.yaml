appendices:
  forms_heading: Forms of the transfer function
  forms: >-
    The IIR filter’s transfer function can be written in five equivalent forms.
    {% set lost = [digits.direct, digits.roots, digits.cascade, digits.fractions, digits.parallel]|select('none')|list %}
    Each keeps enough digits for its magnitude to err by no more than {{ limits.magnitude }}{{ ', except the marked ones, for which double precision is not enough' if lost else '' }}.
  ratio: "Ratio of polynomials{{ '' if digits.direct else ' (not precise enough)' }}:"
  first_factors: "Product of first-order factors{{ '' if digits.roots else ' (not precise enough)' }}:"
  second_factors: "Product of second-order factors{{ '' if digits.cascade else ' (not precise enough)' }}:"
  first_fractions: "Sum of first-order fractions{{ '' if digits.fractions else ' (not precise enough)' }}:"
  second_fractions: "Sum of second-order fractions{{ '' if digits.parallel else ' (not precise enough)' }}:"

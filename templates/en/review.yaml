review:
  title: Works to review
  introduction: Those that need a person come first. The likeliest places of each answer are on the left, and the expected answer is on the right. Click a picture to enlarge it, or a name to fold the work.
  status:
    review: to review
    unreadable: unreadable
    wrong: wrong
    incomplete: correct but incomplete
    correct: correct
    missing: no file found
  part: Part
  not_found: no coefficients were found
  other_variant: this is the answer of another variant
  expected: expected
  read: as read
  response: Magnitude
  mask: forbidden by the mask
  form: H(z) = Σ bₖz⁻ᵏ / Σ aₖz⁻ᵏ, scaled to a₀ = 1.
  analog_form: The numerator b and the denominator a, from the highest power of s.
  sections: Expected sections
  cut: Only the first {{ count }} rows are shown.
  rest: Other pictures and places ({{ count }})
  unshown: A picture or an object that cannot be shown here; open the report
  unshown_count: "Pictures and objects that cannot be shown here: {{ count }}. They will show in a PDF of the report."
  left_out: "Less likely places, left out to keep the page small: {{ count }}."
  nothing: Nothing of this report can be shown; open the file.
  failed: Not everything could be prepared for this file; open it.
  no_task: The task is not known, so there is no expected answer.

feedback:
  heading: Result of the automatic check
  variant: variant {{ number }}
  part: Part {{ name }}
  files: "Checked:"
  status:
    correct: The results that were checked are correct.
    incomplete: What was found is correct, but some results were not found.
    wrong: Some results differ from those that the task leads to.
    review: The check could not be finished, so the instructor will look at the work. This does not mean that it is wrong.
    unreadable: The file could not be checked. Check the variant's number, and send the report again as DOCX or PDF without a password.
  identity: Make sure that the title page gives your full name and your variant, and that all your files are of one version.
  no_report: No report was found among your files. Send it as DOCX, ODT or PDF.
  not_found: the coefficients were not found; give them as text or as a formula.
  not_read: The check could not read these coefficients with certainty. It reads them best as a typed list or table, with six digits or more.
  first_index: The first coefficient that differs has the index {{ index }}.
  first_departure: "The first step to look at again: {{ step }}."
  mistake: "Likely cause: {{ cause }}."
  warning: "Note: {{ cause }}."
  verdicts:
    correct: correct.
    wrong: differs from the expected result.
    review: left for the instructor.
  items:
    report: The report
    fir: FIR filter
    iir: IIR filter
    fir_b: FIR coefficients
    iir_order: IIR order
    iir_b: IIR numerator
    iir_a: IIR denominator
    iir_sos: IIR sections
    iir_analog: Analog transfer function H(s)
    working_edges: the prewarped edges
    working_epsilon: the ripple factor ε
    working_order-estimate: the order estimate
    working_poles: the poles
  places:
    page: page
    section: section
    paragraph: paragraph
    table: table
    row: row
    more: and elsewhere
  mistakes:
    no-prewarp: the band edges were not prewarped
    times-as-db: an attenuation given in times was taken as decibels
    order-rounded-down: the order estimate was rounded down instead of up
    feedback-sign: the denominator has the signs of the difference equation
    numerator-sign: the numerator has the opposite sign
    wrong-gain: the numerator has a wrong common factor
    reversed-coefficients: the coefficients are in reverse order
    wrong-prototype: the prototype is not the assigned one
    wrong-window: the window is not the assigned one
    edge-as-cutoff: a band edge was used as the cutoff instead of the middle of the transition band
    manual-blackman: table 3.1 of the course manual misprints the Blackman window's 0.42 as 0.43
    manual-bandstop-centre: table 3.2 of the course manual swaps the cutoffs in the centre tap
    manual-size-estimate: the course manual's size estimate has an extra factor π
    manual-epsilon: the course manual gives ε without the square root
    manual-butterworth-order: the course manual's Butterworth order lacks the square root
    manual-bandstop-symmetry: the band-stop filter is centred on its pass edges, as in many textbooks and table 3.3 of the course manual; centred on its stop edges it would have a lower order
    manual-bandstop-width: table 3.4 of the course manual takes the width from the stop edges
    manual-highpass-edge: the course manual's high-pass example is scaled to the stop edge
    manual-even-gain: the course manual's even-order examples have an H0 that amplifies
    too-few-digits: with so few digits the filter is unstable or loses its gain; give more
    octave-fir1: these are the taps of Octave's fir1, which differ a little from the formula's
    window-without-zero-ends: the window has no zero ends, like MATLAB's hanning and triang
    other-grid: these are the equiripple taps of a program with another frequency grid

title:
  ministry: MINISTRY OF EDUCATION AND SCIENCE OF UKRAINE
  university: National Technical University of Ukraine “Igor Sikorsky Kyiv Polytechnic Institute”
  faculty: Faculty of Instrumentation Engineering
  department: Department of
  work: CALCULATION AND GRAPHIC WORK
  discipline: Digital Signal and Image Processing
  on_discipline: in the course “{{ name }}”
  topic: Design of frequency-selective digital filters
  on_topic: on the topic “{{ name }}”
  variant: Variant
  student: "Prepared by:"
  group: group
  teacher: "Checked by:"
  city: Kyiv
front:
  contents: Contents
  abbreviations: Abbreviations and symbols
  references: References
  manual: >-
    Kravchenko I. V., Mamuta M. S. Digital signal and image processing. Calculation and graphic
    work : study guide. Kyiv : Igor Sikorsky KPI, 2023. 90 p. (In Ukrainian).
  tunable_paper: >-
    Ziatdinov S. I. Synthesis of discrete band-pass and notch filters by the method of invariant
    differential equations. *Journal of Radio Electronics*. 2021. No. 12.
    DOI: 10.30898/1684-1719.2021.12.6. (In Russian).
task:
  heading: The task
  wanted:
    one: A digital {{ name }} ({{ abbreviation }}) is to be designed {{ filters[0] }}.
    many: A digital {{ name }} ({{ abbreviation }}) is to be designed {{ filters|join(', and ') }}.
    fir: with a finite impulse response (FIR) {{ method }}
    iir: with an infinite impulse response (IIR) {{ method }}
  following: >-
    Following the course manual [1], we have to:
  goals:
    response: find the frequency response
    transfer: find the transfer function $H(z)$
    analog: find $H(s)$ of the analog prototype
    impulse_and_equation: find the impulse response and difference equation
    equation_alone: find the difference equation
    structure: draw the filter’s structure
    specification: compile the specification
  see:
    one: section [[{{ labels[0] }}]]
    many: sections [[{{ labels|join(']], [[') }}]]
  data: Table [[input]] lists the input data.
  caption:
    plain: Input data
    variant: Input data of variant {{ variant }}
  type: Filter type
  rate: Sample rate
  passband: Passband edge
  stopband: Stopband edge
  cutoff: Cutoff frequency
  centre: Centre frequency
  q: Quality factor
  bandwidth: Bandwidth
  ap: Largest passband attenuation
  as: Least stopband attenuation
  window: FIR window
  size: FIR size
  prototype: IIR prototype
  order: Prototype order
  least: the smallest sufficient
  least_odd: the smallest sufficient odd one
  given: given by its coefficients (section [[iir]])
  base_band: >-
    The sampling period is $T = 1/f_T$ = {{ task.period|seconds(7) }}. The base band runs from zero to
    $f_T/2$ = {{ task.nyquist|hz }}; above it the magnitude response repeats as a mirror image.
  times: "The attenuation given as a ratio is converted to decibels:"
  rounding: >-
    No intermediate value was rounded in the calculation, so working from the printed numbers may
    change the last digits.

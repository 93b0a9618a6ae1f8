word:
  given: The words have a step $q$ of $2^{-{{ bits }} }$.
  nearest: Values are rounded to the nearest, halves away from zero.
  toward-zero: Values are truncated toward zero.
  down: Values are truncated downwards.
  energy:
    one_pole: The squares form a geometric progression, so
    two_poles: For two poles and no zeros the sum is
    taps: The sum is finite, and equals
    fractions: Each partial fraction $r/(1 - pz^{-1})$ adds $r$ times the function at $1/p$, and each term of a
      polynomial part adds its product with that sample, so
    summed: Summed numerically,
questions:
  quantised:
    heading: Quantised coefficients
    asked: the effect of quantising the coefficients
    poles: 'Poles after quantising ({{ form }}): {{ poles }}.'
    unstable: This form is no longer stable.
    silent: A numerator is rounded to zero, so nothing passes.
    bound: The response changes by at most the sum of the sizes of the coefficients’ errors, {{ bound }}.
    table: In Table {{ table }} each coefficient ({{ form }}) other than 0 and 1 is made a whole number of steps.
    complement: The words are in two’s complement.
    caption: Coefficients, {{ form }}
    columns: Coefficient | Exact | Binary | Quantised
    section: section
    nothing: No coefficient needs rounding.
    moved: With these coefficients the poles are {{ poles }}; the largest shift is {{ shift }}.
    plot: Figure {{ figure }} compares them with the exact poles, {{ poles }}.
    plot_caption: Poles before and after quantising
  noise:
    heading: Quantisation noise
    asked: the noise at the output
    unstable: The filter is not stable, so the squares of its impulse response have no finite sum, and the noise
      grows without bound.
    answer: The output noise has the variance {{ r.input_variance|n }} from the input, and {{ r.direct_variance|n
      }} from the products of direct form I.
    source: Each rounding is taken as independent white noise with the variance $q^2/12$, that is
    input: The input’s noise passes through $H(z)$, so its variance is multiplied by the sum of the squares of the
      impulse response.
    direct: A product by a whole number is exact, so the number of sources in direct form I is {{ count }}. Their
      noise passes only through the poles, $1/A(z)$, where $A(z)$ is the denominator.
    cascade: The cascade has the sections
    paths: 'The noise of each passes through its own poles and all later sections. Each term is its number of sources
      times the sum of squares for that path:'
    reversed: With the sections in reverse order the variance is {{ value }}.
  scaling:
    heading: Scaling
    asked: the scale factors against overflow
    unstable: The filter is not stable, so no scale factor keeps its output bounded.
    slow: The impulse response lasts longer than {{ limit }} samples, which is too long to sum.
    norms: The $L_1$, $L_2$ and peak norms are {{ norms.l1|n }}; {{ norms.l2|n }}; {{ norms.peak|n }}, and their
      scale factors {{ factors.l1|n }}; {{ factors.l2|n }}; {{ factors.peak|n }}.
    l1: No input within ±1 overflows the output if it is divided by the $L_1$ norm, the sum of the sizes of all
      samples of the impulse response, which is {{ value }}.
    at_point: Here that sum is the modulus of $H(z)$ at the point {{ point }}.
    l2: The $L_2$ norm is the root of the sum of their squares; it guards against an input of unit energy.
    peak: The peak gain guards against a steady sinusoid. It is {{ value }}, at {{ angle }} rad/sample, so
    inner: The delays of direct form II hold the input filtered by the poles alone, which has its own norms.
  limit-cycle:
    heading: Limit cycle
    asked: the limit cycle and the dead band
    no_feedback: Without feedback the output ends with the input, so there is no limit cycle.
    unstable: The filter is not stable, so its output does not die away even without rounding.
    run: Table {{ table }} runs the difference equation. Each product $b_k x(n-k)$ and $-a_k y(n-k)$ is rounded
      by itself, and then they are added.
    chosen: No input is given, so an impulse of height $1 - q$ is taken.
    past: The earlier outputs, from the latest back, are {{ values }}.
    large: The output reaches 1; the word is taken to have enough integer bits.
    caption: The run with rounded products
    columns: Input | Feedback products before rounding | Output
    constant: From sample {{ cycle.start }} on the output stays at {{ cycle.values[0]|float|n(17) }}, a limit cycle
      of period 1.
    oscillates: From sample {{ cycle.start }} on there is a limit cycle of period {{ cycle.values|length }} and
      amplitude {{ cycle.amplitude|float|n(17) }}.
    dies: From sample {{ cycle.start }} on the output is zero, so this run has no limit cycle.
    unsettled: The output has not begun to repeat within the run.
    driven: The input never ends, so the run shows no zero-input limit cycle.
    band: The dead band reaches {{ value }}.
    first_order: The output stops falling once the product takes off no more than half a step, which gives the dead
      band
    second_order: An oscillation lasts where rounding makes $a_2$ act as 1, which gives the estimate of the dead
      band
    shrinking: Truncation never enlarges a product, and the sizes of the feedback coefficients add up to less than
      1, so there is no dead band.
    bound: The number of rounded feedback products, times the largest error, times the $L_1$ norm of the poles alone,
      bounds the dead band by

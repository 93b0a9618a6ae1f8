// The page of the plain style. Each block of the report calls the function of its kind.
#let serif = ("Times New Roman", "Liberation Serif", "STIXGeneral")
#let gap = 5pt

#set page(
  paper: "a4",
  margin: (x: 17.5mm, y: 20mm),
  header-ascent: 4mm,
  header: context if here().page() > 1 { align(right, counter(page).display()) },
)
#set text(font: serif, size: 11pt, lang: "{{ language }}", hyphenate: false, overhang: false,
  top-edge: 0.891em, bottom-edge: -0.216em)
#set smartquote(enabled: false)
// Word's single spacing sets 11 pt Times on a 12.65 pt pitch; a line's own box is 12.2 pt high.
#set par(justify: true, leading: 0.45pt, spacing: gap)
#show math.equation: set text(font: (
  ..serif.map(name => (name: name, covers: regex("[0-9а-яіїєґА-ЯІЇЄҐ,.]"))),
  "New Computer Modern Math",
))
#show math.equation.where(block: false): box
#show math.equation.where(block: true): set par(leading: gap)
#show raw: set text(font: ("Courier New", "Liberation Mono", "DejaVu Sans Mono"), size: 8.5pt)
#show raw.where(block: true): set par(justify: false, leading: 0pt)

#let ragged(body) = { set par(justify: false); body }
#let centred(body, ..options) = block(width: 100%, ..options, ragged(align(center, body)))

#show heading: it => block(sticky: true, above: if it.level == 1 { 12pt } else { 8pt }, below: gap,
  ragged(text(size: if it.level == 1 { 13pt } else { 11pt }, weight: "bold", it.body)))
#let report-section(number, body) = heading(level: 1, body)
#let report-unnumbered = report-section
#let report-appendix(number, body) = report-section(number, number + " " + body)
#let report-subsection(number, body) = heading(level: 2, body)

#let report-contents(_, body) = {
  block(sticky: true, strong(body))
  outline(title: none, indent: 5mm)
  context [#metadata(query(heading).map(it => it.location().page())) <heading-pages>]
}

#let report-text(_, body) = par(body)
#let report-lead(_, body) = block(sticky: true, width: 100%, par(body))
#let report-item = report-text
#let report-legend = report-text

#let report-title-top(_, body) = centred(body)
#let report-title-work(_, body) = centred(strong(body))
#let report-title-subject = report-title-top
#let report-title-person = report-plain-by
#let report-title-people = report-plain-by
#let report-title-foot = report-title-top

#let report-formula(number, body) = block(width: 100%, breakable: false, above: gap + 1pt,
  below: gap + 1pt, ragged(grid(
    columns: if number == "" { (0mm, 1fr, 0mm) } else { (13mm, 1fr, 13mm) },
    align: (left, center + horizon, right + horizon),
    [], body, if number != "" [(#number)],
  )))

// A tall figure floats to the foot of this page or the next; the flush keeps figures in order.
#let report-figure(file, caption) = context {
  let picture = image(file, width: {{ figure_width }}mm)
  let whole = centred(breakable: false, below: gap + 4pt, {
    picture
    v(-3pt)
    text(size: 10pt, caption)
  })
  if measure(picture).height > {{ compact_height }}mm {
    place(bottom, float: true, clearance: gap + 4pt, whole)
  } else {
    place.flush()
    whole
  }
}

#let report-table(is-long, caption, body) = block(breakable: is-long, above: gap + 2pt, below: gap + 4pt, {
  set text(size: 10pt)
  set par(justify: false)
  block(sticky: true, below: 3pt, caption)
  set table(stroke: 0.4pt, inset: (x: 1.5mm, y: 1.8pt))
  show figure: set block(breakable: true)
  body
})


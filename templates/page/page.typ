// Page rules of ДСТУ 3008:2015. Each block of the report calls the function of its kind.
#let serif = ("Times New Roman", "Liberation Serif", "STIXGeneral")
#let indent = 1.25cm
// Word's 1.5 spacing sets 14 pt Times on a 24.15 pt pitch; a line's own box is 15.5 pt high.
#let gap = 8.65pt

#set page(
  paper: "a4",
  margin: (left: 25mm, right: 10mm, top: 20mm, bottom: 20mm),
  header-ascent: 4mm,
  header: context if here().page() > 1 { align(right, counter(page).display()) },
)
#set text(font: serif, size: 14pt, lang: "{{ language }}", hyphenate: false, overhang: false,
  top-edge: 0.891em, bottom-edge: -0.216em)
#set smartquote(enabled: false)
#set par(justify: true, leading: gap, spacing: gap, first-line-indent: (amount: indent, all: true))
#show math.equation: set text(font: (
  ..serif.map(name => (name: name, covers: regex("[0-9а-яіїєґА-ЯІЇЄҐ,.]"))),
  "New Computer Modern Math",
))
#show math.equation.where(block: false): box
// The lines of a broken formula are single-spaced, as in Word.
#show math.equation.where(block: true): set par(leading: 6pt)
#show raw: set text(font: ("Courier New", "Liberation Mono", "DejaVu Sans Mono"), size: 9pt)
#show raw.where(block: true): set par(justify: false, leading: 0pt)

#let flush(body) = { set par(first-line-indent: 0pt, justify: false); body }
#let centred(body, ..options) = block(width: 100%, ..options, flush(align(center, body)))

#show heading: it => {
  set text(size: 14pt, weight: "bold")
  if it.level == 1 {
    centred(it.body, sticky: true, below: gap + 12pt)
  } else {
    block(sticky: true, above: gap + 12pt, below: gap + 6pt, flush(h(indent) + it.body))
  }
}
#let report-section(number, body) = { pagebreak(weak: true); heading(level: 1, body) }
#let report-unnumbered = report-section
#let report-appendix(number, body) = report-section(number, number + linebreak() + body)
#let report-subsection(number, body) = heading(level: 2, body)

#let report-contents(_, body) = {
  pagebreak(weak: true)
  centred(strong(body), below: gap + 12pt)
  show linebreak: " "
  set par(justify: false)
  set outline.entry(fill: repeat(gap: 1pt)[.])
  outline(title: none, indent: 5mm)
  context [#metadata(query(heading).map(it => it.location().page())) <heading-pages>]
}

#let report-text(_, body) = par(body)
#let report-lead(_, body) = block(sticky: true, width: 100%, par(body))
#let report-item = report-text
#let report-legend(_, body) = par(first-line-indent: 0pt, body)

#let report-title-top(_, body) = centred(body)
#let report-title-work(_, body) = { v(3fr); centred(strong(body)) }
#let report-title-subject = report-title-top
#let report-title-person(_, body) = block(inset: (left: 105mm), flush(body))
#let report-title-people(_, body) = { v(2fr); report-title-person("", body) }
#let report-title-foot(_, body) = { v(3fr); centred(body) }

#let report-formula(number, body) = block(width: 100%, breakable: false, above: gap,
  below: gap, flush(grid(
    columns: if number == "" { (0mm, 1fr, 0mm) } else { (13mm, 1fr, 13mm) },
    align: (left, center + horizon, right + horizon),
    [], body, if number != "" [(#number)],
  )))

// Whether the last figure has floated to the foot of this page, below the present place.
#let is-figure-below() = {
  let earlier = query(selector(<figure-place>).before(here()))
  if earlier == () { return false }
  let (figure, now) = (earlier.last().location().position(), here().position())
  figure.page == now.page and figure.y > now.y
}

// A compact figure stays where it is cited. A taller one floats to the foot of this page or the
// next, and the text that follows fills the gap. So does one that would else overtake it.
#let report-figure(file, caption) = context {
  let picture = image(file, width: {{ figure_width }}mm)
  let whole = centred(breakable: false, below: gap + 4pt, {
    set par(leading: 0.6pt)
    picture
    v(-4pt)
    caption
    [#metadata(none) <figure-place>]
  })
  let floated = place(bottom, float: true, clearance: gap + 8pt, whole)
  if measure(picture).height > {{ compact_height }}mm {
    floated
  } else {
    place.flush()
    context if is-figure-below() { floated } else { whole }
  }
}

#let report-table(is-long, caption, body) = block(breakable: is-long, above: gap + 2pt, below: gap + 6pt, {
  block(sticky: true, below: 6pt, flush(h(indent) + caption))
  set text(size: 12pt)
  set par(leading: 1pt, justify: false, first-line-indent: 0pt)
  set table(stroke: 0.5pt, inset: (x: 1.5mm, y: 2.5pt))
  show figure: set block(breakable: true)
  body
})


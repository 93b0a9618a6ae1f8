// The heading of a solution and its boxed answer. The page rules follow, and may redefine these.
#let report-plain-title(_, body) = block(below: 0.8em, {
  set par(justify: false, first-line-indent: 0pt)
  text(size: 1.45em, weight: "bold", body)
})
#let report-plain-by(_, body) = block(par(justify: false, first-line-indent: 0pt, body))

// The frame stands in the margins, so that formulas and tables keep the width of the text.
#let report-answer(_, title, body) = block(width: 100%, stroke: 0.8pt, outset: (x: 3mm),
  inset: (y: 2.5mm), above: 1em, below: 1em, {
  block(sticky: true, strong(title))
  body
})


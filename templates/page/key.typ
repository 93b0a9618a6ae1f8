// One part of the printable answer key: rows of the overview or of the students, or some variants' checkpoints.
// All of its text comes from key.json, as plain strings.
#let key = json("key.json")
#set page(paper: "a4", margin: 15mm, numbering: "1", flipped: "overview" in key)
#set text(font: ("Times New Roman", "Liberation Serif", "STIXGeneral"), size: 10pt, lang: "{{ language }}")
#set table(stroke: 0.4pt, inset: 3.5pt)
#counter(page).update(key.page)

#if "overview" in key {
  heading(key.title)
  set text(size: 9pt)
  table(
    columns: key.overview.first().len(),
    align: center + horizon,
    table.header(..key.overview.first().map(strong)),
    ..key.overview.slice(1).flatten(),
  )
}

#for variant in key.at("variants", default: ()) {
  let body = {
    heading(level: 2, variant.heading)
    table(columns: (72mm, 1fr), ..variant.rows.flatten())
  }
  // A variant stays on one page, unless no page can hold it.
  layout(page => block(breakable: measure(body, width: page.width).height > page.height, body))
}

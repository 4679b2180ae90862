// One function for each kind of block that blocks.py and canvas.py make.
#import "style.typ": *
#import "inline.typ": rich

#let badge(tone, word, size: 11pt) = box(
  fill: if tone == "fail" { colours.fail } else { grounds.at(tone) },
  stroke: 0.6pt + colours.at(tone),
  radius: 2pt,
  inset: (x: 7pt, y: 5pt),
  text(size: size, weight: "bold", fill: if tone == "fail" { white } else { colours.at(tone) }, word),
)

#let section(it) = block(above: 16pt, below: 7pt, sticky: true)[
  #metadata("")<running>#heading(level: 1, it.title)#label(it.anchor)
]

#let subheading(it) = block(sticky: true, above: 9pt, below: 3pt, {
  if "anchor" in it [#metadata(none)#label(it.anchor)]
  text(size: 10.5pt, weight: "bold", fill: accent, it.title)
  if it.remark != "" { h(8pt) + text(size: small, fill: colours.quiet, it.remark) }
})

#let notes(it) = block(above: 8pt, below: 8pt, text(size: 9.5pt, {
  if it.title != "" { text(size: 10.5pt, weight: "bold", fill: accent, it.title) + h(6pt) }
  it.items.map(item => [#text(fill: accent)[•]~#rich(item)]).join([#h(3pt) ])
}))

// The head of a member. Its marker, like a section's, tells the running header.
#let member(it) = block(
  sticky: true,
  breakable: false,
  above: 16pt,
  below: 6pt,
  width: 100%,
  fill: colours.tint,
  stroke: (top: 1.2pt + accent),
  inset: 6pt,
  grid(
    columns: (1fr, auto, auto),
    column-gutter: 10pt,
    align: horizon,
    {
      [#metadata(it.running)<running>#heading(level: 2, it.title)#label(it.anchor)]
      block(above: 6pt, text(size: 9.5pt, rich(it.subtitle)))
    },
    text(size: 13pt, weight: "bold", it.ratio),
    badge(it.tone, it.verdict),
  ),
)

#let banner(it) = block(
  width: 100%,
  fill: grounds.at(it.tone),
  stroke: (left: 3pt + colours.at(it.tone)),
  inset: 8pt,
  below: 9pt,
  grid(
    columns: (auto, 1fr),
    column-gutter: 12pt,
    align: (top, horizon),
    badge(it.tone, it.verdict, size: 13pt), it.lines.map(line => block(spacing: 6pt, rich(line))).join(),
  ),
)

#let listing(it) = {
  let count = it.widths.len()
  let cells(row) = {
    let tone = row.tone
    let last = row.cells.len() - 1
    let shown = row.cells.map(rich)
    if tone in ("fail", "incomplete") { shown = shown.map(text.with(fill: colours.at(tone))) }
    if tone in ("fail", "strong", "heading") { shown = shown.map(strong) }
    if last + 1 < count { shown.last() = table.cell(colspan: count - last, align: left + horizon, shown.last()) }
    // As a subheader it is never left alone at the foot of a page.
    if tone == "heading" { table.header(level: 2, repeat: false, ..shown) } else { shown }
  }
  let first = if it.header.len() > 0 { 1 } else { 0 }
  let tones = ("",) * first + it.rows.map(row => row.tone)
  let title(cell) = text(size: small, weight: "bold", rich(cell))
  set text(size: 9.5pt)
  set par(leading: 4pt)
  set table.cell(breakable: false)
  let leads = "leads" in it
  block(above: 1pt, below: if leads { 1pt } else { 3pt }, breakable: it.breaks, sticky: leads, table(
    columns: it.widths.map(width => width * 1fr),
    align: it.aligns.map(side => (left: left, center: center, right: right).at(side) + horizon),
    inset: (x: 3pt, y: 3pt + it.at("loose", default: 0) * 0.5pt),
    fill: (_, y) => grounds.at(tones.at(y), default: none),
    stroke: (_, y) => (bottom: if y < first { 0.7pt + accent } else { hairline }),
    ..if first == 1 { (table.header(..it.header.map(title)),) },
    ..it.rows.map(cells).flatten(),
  ))
}

#let drawing(it) = {
  let at(point) = point.map(length => length * 1pt)
  let paint(name) = colours.at(name, default: none)
  let path(it) = if "radius" in it {
    let (x, y) = at(it.at.map(middle => middle - it.radius))
    let looks = (radius: it.radius * 1pt, fill: paint(it.fill), stroke: 0.6pt + paint(it.colour))
    place(dx: x, dy: y, circle(..looks))
  } else {
    place(curve(
      fill: paint(it.fill),
      stroke: if it.colour != "" {
        (paint: paint(it.colour), thickness: it.weight * 1pt, join: "round", dash: if it.dashed { "dashed" })
      },
      curve.move(at(it.points.first())),
      ..it.points.slice(1).map(point => curve.line(at(point))),
      if it.fill != "" { curve.close(mode: "straight") } else { curve.move((0pt, 0pt)) },
    ))
  }
  let lettering(it) = {
    let (x, y) = at(it.at)
    let body = box(fill: if it.backed { white }, outset: 1pt, text(fill: paint(it.colour), it.text))
    place(dx: x - 250pt, dy: y - 3.2pt, box(width: 500pt, align(center, body)))
  }
  set text(size: small)
  let (width, height) = at(it.size)
  block(breakable: false, width: 100%, above: 6pt, below: 2pt, {
    if it.title != "" { block(width: 100%, below: 3pt, align(center, it.title)) }
    let drawn = it.paths.map(path).join() + it.labels.map(lettering).join()
    align(center, block(width: width, height: height, spacing: 0pt, align(top + left, drawn)))
    if it.caption != "" { block(width: 100%, above: 4pt, align(center, text(fill: colours.quiet, it.caption))) }
  })
}

// The signatures stand at the foot, and the checker's remarks take whatever room is left above them.
#let signatures(it, kept) = {
  let signing = 78pt
  let place-for(signer) = {
    line(length: 100%, stroke: 0.6pt)
    block(above: 5pt, signer.name)
    block(above: 5pt, text(size: small, fill: colours.quiet, signer.role))
  }
  block(breakable: false, width: 100%, above: 3pt, below: 0pt, inset: (bottom: signing), kept)
  block(height: 1fr, width: 100%, spacing: 0pt, layout(room => {
    [#metadata((here().page(), room.height.pt()))<extent>]
    if room.height > 50pt {
      let title = text(size: small, fill: colours.quiet, it.remarks)
      place(dy: 10pt - signing, rect(width: 100%, height: room.height - 10pt, stroke: hairline, inset: 6pt, title))
    }
    let signers = grid(columns: (1fr, 1fr), column-gutter: 50pt, align: center, ..it.signers.map(place-for))
    place(dy: room.height - 28pt, block(height: 50pt, inset: (x: 20pt))[#signers#label(it.anchor)])
  }))
}

#let show-blocks(blocks) = for it in blocks {
  if it.t == "panels" {
    let panels = it.panels.map(show-blocks)
    block(above: 5pt, below: 3pt, grid(columns: it.shares.map(share => share * 1fr), column-gutter: 14pt, ..panels))
  } else if it.t == "signatures" { signatures(it, show-blocks(it.kept)) } else if it.t == "paragraph" { block(spacing: 6pt, text(size: 9.5pt, rich(it.body))) } else {
    (
      section: section,
      heading: subheading,
      notes: notes,
      member: member,
      banner: banner,
      table: listing,
      drawing: drawing,
    ).at(it.t)(it)
  }
}

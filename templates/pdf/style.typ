// The look of a PDF report. report.typ.j2 calls these functions with the content.

#let quiet-colour = rgb("5f6368")
#let rule = 0.4pt + rgb("b8bcc2")
#let colours = (pass: rgb("1b7a3d"), fail: rgb("c22626"), warning: rgb("a35c00"), proviso: rgb("1f5bbf"))
#let quiet(body, size: 8.5pt) = text(size: size, fill: quiet-colour, weight: "regular", body)
#let strut = box(width: 0pt, hide[X])
#let margin-width = 25mm
#let horizontalrule = line(length: 100%, stroke: rule)
#let divider() = horizontalrule

// Formulas arrive broken into rows; what is still too wide shrinks rather than leave the page.
#let fitted(body) = layout(space => {
  let needed = measure(body).width
  if needed <= space.width { body } else {
    scale(space.width / needed * 100%, origin: top + left, reflow: true, box(width: needed, body))
  }
})

#let title-block(logo, fields) = {
  set par(leading: 0.45em)
  let field(name, body) = [#quiet(size: 7pt, name) \ #body#strut]
  grid(
    columns: (if logo != none { (auto,) } else { () }) + (1fr, 1fr, 30mm, 24mm),
    align: top, stroke: 0.5pt, inset: (x: 5pt, y: 4pt),
    ..if logo != none { (align(horizon, image(logo, height: 8mm, width: 24mm, fit: "contain")),) },
    ..fields.map(pair => field(..pair)),
  )
}

#let sheet(title: "", language: "en", head: none, foot: none, body) = {
  set document(title: title)
  set text(font: ("Libertinus Serif", "STIX Two Math", "DejaVu Sans"), size: 10pt, lang: language)
  set smartquote(enabled: false)
  set par(leading: 0.55em, spacing: 0.8em)
  set list(indent: 2pt, spacing: 0.65em)
  set table(stroke: (_, y) => (bottom: if y == 0 { 0.6pt } else { rule }), inset: (x: 4pt, y: 3.2pt))
  show math.equation: set text(font: ("STIX Two Math", "Libertinus Serif", "DejaVu Sans"), size: 9.6pt)
  show math.equation.where(block: true): it => if it.has("label") { it } else { align(center, fitted(it)) }
  show heading: set block(above: 1.3em, below: 0.7em)
  show heading.where(level: 1): set text(size: 12.5pt)
  show heading.where(level: 2): set text(size: 10.5pt)
  show figure: set block(breakable: true)
  context {
    // The title block grows with its text, and the page makes room for it.
    let top = 16mm + measure(block(width: 175mm, head)).height
    let bottom = 15mm + measure(block(width: 175mm, foot)).height
    set page(
      paper: "a4", margin: (left: 20mm, right: 15mm, top: top, bottom: bottom),
      header: head, header-ascent: 5mm, footer: foot, footer-descent: 5mm,
    )
    body
  }
}

#let footer(imprint, signatures) = {
  set text(size: 7pt, fill: quiet-colour)
  let signature(role, name) = [#role #box(stroke: (bottom: 0.4pt), outset: (bottom: 2pt), width: 24mm, [#name#strut])]
  grid(columns: (1fr, auto, auto), column-gutter: 4mm, align: bottom, imprint, ..signatures.map(pair => signature(..pair)))
}

#let page-of(word) = context [#counter(page).display() #word #counter(page).final().first()]
#let page-at(target) = link(target, context str(locate(target).page()))

#let banner(state, body) = block(
  width: 100%, fill: colours.at(state).lighten(92%), stroke: (left: 2pt + colours.at(state)),
  inset: (x: 7pt, y: 5.5pt), above: 6pt, below: 6pt, breakable: false, body,
)

#let gauge(state, share, ratio, verdict) = box(grid(
  columns: (18mm, 11mm, 23mm), align: (horizon, right + horizon, left + horizon), inset: (x, _) => (left: if x == 2 { 6pt } else { 0pt }),
  box(width: 100%, height: 5pt, fill: rgb("dfe1e5"), align(left, box(width: share * 100%, height: 100%, fill: colours.at(state)))),
  ratio, text(fill: colours.at(state), weight: "bold", verdict),
))

#let answer(body) = box(stroke: (bottom: 0.5pt), outset: (bottom: 2.5pt), body)
#let tick = text(fill: colours.pass, font: "STIX Two Math", "  ✓")

// Rows of one formula, aligned behind its left side. Measuring is slow, so only a formula that is `wide` is fitted.
#let formula(head, rows, wide, after: none) = {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  let body = stack(spacing: 5pt, ..rows.enumerate().map(((i, row)) => {
    let lead = if i == 0 { head } else if head == none { h(1.2em) } else { hide(head) }
    box[#lead#if head != none { h(0.28em) }#row#if i == rows.len() - 1 { after }]
  }))
  if wide { fitted(body) } else { body }
}

#let with-margin(reference, body, pad: 3.2pt) = block(above: 0pt, below: 0pt, breakable: false, grid(
  columns: (1fr, margin-width),
  grid.cell(inset: (y: pad, right: 4pt), body),
  grid.cell(stroke: (left: rule), inset: (left: 4pt, y: pad), par(leading: 0.35em, quiet(size: 7pt, reference))),
))

#let worked(description, reference, formulas) = with-margin(reference, stack(
  spacing: 4.8pt,
  ..if description != [] { (quiet(description),) },
  ..formulas.map(item => pad(left: 5mm, bottom: 1pt, item)),
))

#let stated(description, reference, value) = with-margin(reference, pad: 2.8pt, grid(
  columns: (55%, 45%), column-gutter: 4pt, align: horizon, quiet(description), value,
))

#let condition(reference, reasons, conclusion) = block(sticky: true, above: 0pt, below: 0pt, with-margin(
  reference, pad: 4pt, stack(spacing: 4pt, ..reasons, ..if conclusion != none { (emph(conclusion),) }),
))

#let check(state, description, reference, meter, formulas) = banner(state, stack(
  spacing: 6pt,
  grid(columns: (1fr, auto), column-gutter: 4pt, [#strong(description) #h(4pt) #quiet(size: 7pt, reference)], meter),
  ..formulas.map(item => pad(left: 2mm, item)),
))

#let caption(name, body) = text(size: 9pt)[#strong(name) #h(3pt) #body]

#let drawing(path, width, alt, label) = block(width: 100%, breakable: false, above: 10pt, below: 10pt, align(center, {
  layout(space => image(path, width: calc.min(width, space.width), alt: alt))
  if label != none { block(above: 5pt, label) }
}))

// A table keeps its columns' natural widths if they fit, and otherwise lets the headings wrap.
#let listing(label, aligns, head, cells) = block(above: 10pt, below: 10pt, breakable: cells.len() > 18 * aligns.len(), {
  if label != none { block(sticky: true, below: 4pt, label) }
  layout(space => {
    let count = aligns.len()
    let build(size, columns) = text(size: size, {
      show math.equation: set text(size: size * 0.96)
      set par(leading: 0.4em)
      table(columns: columns, align: (x, y) => aligns.at(x) + if y == 0 { bottom } else { top }, table.header(..head), ..cells)
    })
    if measure(build(9pt, count)).width <= space.width { return build(9pt, count) }
    let needs = range(count).map(x => {
      let column = cells.chunks(count).map(row => row.at(x))
      let widest = measure(text(size: 9pt, stack(..column))).width
      calc.max(calc.min(widest, 45mm), 15mm) + 9pt
    })
    let size = 9pt * calc.min(1, space.width / needs.sum())
    build(size, needs.map(need => need / 1pt * 1fr))
  })
})

// Symbol, meaning and page in two columns; a short list is balanced by hand. Fixed widths spare Typst measuring.
#let glossary(symbol-width, entries) = {
  set text(size: 7.8pt)
  set par(leading: 0.35em)
  show math.equation: set text(size: 8pt)
  let half = calc.ceil(entries.len() / 2)
  let column(part) = table(
    columns: (symbol-width + 7pt, 1fr, 6mm), align: (left, left, right), stroke: none, inset: (x: 2.5pt, y: 2.3pt), ..part.flatten(),
  )
  if entries.len() > 50 { return columns(2, gutter: 6mm, column(entries)) }
  block(breakable: false, grid(columns: (1fr, 1fr), column-gutter: 6mm, column(entries.slice(0, half)), column(entries.slice(half))))
}

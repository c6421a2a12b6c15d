#let data = json(bytes(sys.inputs.content))
#let muted = rgb("#52606d")
#let rule = 0.4pt + rgb("#9aa5b1")
#let colour(ok) = if ok { rgb("#1b7a43") } else { rgb("#b42318") }

#set document(title: data.title)
#set page(paper: "a4", margin: (x: 14mm, y: 17mm), footer: context text(7.5pt, muted)[
  #data.title.clusters().slice(0, calc.min(110, data.title.clusters().len())).join()
  #h(1fr) Page #counter(page).display("1 of 1", both: true)
])
#set text(font: ("Libertinus Serif", "Noto Sans Devanagari", "DejaVu Sans Mono"), size: 9.5pt, ligatures: false)
#show heading: it => block(above: 1.4em, below: 0.7em, sticky: true, stroke: (bottom: rule), inset: (bottom: 3pt), width: 100%, text(11.5pt, it.body))

#text(15pt, weight: "bold", data.title)

#for each in data.blocks {
  if each.kind == "title-block" {
    table(columns: (1fr,) * 4, stroke: rule, ..each.entries.map(((name, value)) => [
      #text(7.5pt, muted, name) \ #value #hide[X]
    ]))
  } else if each.kind == "heading" {
    heading(each.text)
  } else if each.kind == "text" {
    block(sticky: true, par(each.text))
  } else if each.kind == "bullets" {
    list(..each.lines)
  } else if each.kind == "verdict" {
    block(width: 100%, inset: 8pt, fill: colour(each.ok).lighten(92%), stroke: (left: 3pt + colour(each.ok)))[
      #strong(each.headline) #for line in each.lines [\ #line]
    ]
  } else if each.kind == "table" {
    let widest = each.right.rev().position(right => not right)
    let stretch = if widest != none { each.right.len() - 1 - widest }
    set text(8.5pt)
    table(
      columns: if each.right == (false,) * 3 { (auto, 2fr, 3fr) } else { range(each.right.len()).map(place => if place == stretch and each.right.len() < 7 { 1fr } else { auto }) },
      align: each.right.map(is-right => if is-right { right } else { left }),
      inset: (x: 4pt, y: 3pt),
      stroke: (x, y) => (bottom: if y == 0 { rule } else { 0.3pt + rgb("#e1e6eb") }),
      table.header(..each.header.map(strong)),
      ..each.rows.flatten(),
    )
  } else if each.kind == "figures" {
    // A row of views may stand alone at the foot or the head of a page.
    set text(costs: (widow: 0%, orphan: 0%))
    align(center, par(each.svgs.map(svg => box(image(bytes(svg), format: "svg"))).join(sym.zws)))
  } else if each.kind == "check" {
    block(breakable: each.lines.len() > 12, above: 1.1em, {
      block(sticky: true, below: 0.5em)[#strong(each.title) #h(1fr) #text(muted, each.clause)]
      set text(8.8pt)
      grid(
        columns: (1fr, 42mm), column-gutter: 4mm, inset: (y: 2pt),
        ..each.lines.map(((equation, meaning)) => (par(hanging-indent: 1.5em, equation), text(7.8pt, muted, meaning))).flatten(),
        grid.hline(stroke: 0.3pt + rgb("#e1e6eb")),
        strong(each.outcome), text(colour(each.ok), weight: "bold", if each.ok { "PASS" } else { "FAIL" }),
      )
    })
  }
}

# The keys of a frame.
title: Frame

include:
  - 5.2.1-second-order-effects.yaml

inputs:
  frame:
    title: Frame
    keys:
      height: {title: Height of the whole structure, symbol: h, unit: m, above: 0}
      storey_height: {title: Height of the storey, symbol: h_storey, unit: m, above: 0, optional: true}
      analysis: {title: Analysis, choices: [first-order, amplified, second-order], default: first-order}
      plastic: {title: Plastic analysis, flag: true, default: false}
  columns: {title: Compression in each column, symbol: N, unit: kN, at_least: 0, per: load, list: true}
  H: {title: "Horizontal load on the storey, without the imperfection force", unit: kN, at_least: 0, per: load}
  drift: {title: First-order drift of the storey under H, symbol: delta_H, unit: mm, above: 0, per: load, scales_with: H}

not_checked:
  the members of the frame: true
  connections: true
  the limit on drift: true

uses:
  storey: {procedure: storey, as: "", title: Storey, with: {f: frame}}

limits:
  storey_within_frame:
    title: a storey cannot be higher than the structure
    when: given(frame.storey_height)
    holds: frame.storey_height <= frame.height
    rejects: frame.storey_height

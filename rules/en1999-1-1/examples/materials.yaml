# Each row of the table, at the top of its band of thickness. These test the transcription, not the source.
examples:
  - source: &table Table 3.2b, as in DSTU-N B EN 1999-1-1:2010 up to 6063; for 6082 and 7020 see docs/checking/aluminium.md
    inputs:
      {<<: &row {length: 1 m, compression: 1 kN, welds: [{type: transverse, at: 0.5 m}, {type: longitudinal}]},
       material: {grade: 5083 O, product: EP/H}, section: {shape: bar, d: 200 mm}}
    expect: {f_o: 110 MPa, f_u: 270 MPa, thick.f_o_haz: 110 MPa, thick.f_u_haz: 270 MPa, buckling_class: B}
  - source: *table
    inputs: {<<: *row, material: {grade: 5083 H12, product: DT}, section: {shape: bar, d: 10 mm}}
    expect: {f_o: 200 MPa, f_u: 280 MPa, thick.f_o_haz: 135 MPa, thick.f_u_haz: 270 MPa, buckling_class: B}
  - source: *table
    inputs: {<<: *row, material: {grade: 5083 H14, product: DT}, section: {shape: bar, d: 5 mm}}
    expect: {f_o: 235 MPa, f_u: 300 MPa, thick.f_o_haz: 135 MPa, thick.f_u_haz: 270 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 5754 O, product: EP/H}, section: {shape: bar, d: 25 mm}}
    expect: {f_o: 80 MPa, f_u: 180 MPa, thick.f_o_haz: 80 MPa, thick.f_u_haz: 180 MPa, buckling_class: B}
  - source: *table
    inputs: {<<: *row, material: {grade: 5754 H14, product: DT}, section: {shape: bar, d: 10 mm}}
    expect: {f_o: 180 MPa, f_u: 240 MPa, thick.f_o_haz: 100 MPa, thick.f_u_haz: 180 MPa, buckling_class: B}
  - source: *table
    inputs: {<<: *row, material: {grade: 6060 T5, product: EP/H}, section: {shape: bar, d: 5 mm}}
    expect: {f_o: 120 MPa, f_u: 160 MPa, thick.f_o_haz: 50 MPa, thick.f_u_haz: 80 MPa, buckling_class: B}
  - source: *table
    inputs: {<<: *row, material: {grade: 6060 T5, product: ET}, section: {shape: bar, d: 5 mm}}
    expect: {f_o: 120 MPa, f_u: 160 MPa, thick.f_o_haz: 50 MPa, thick.f_u_haz: 80 MPa, buckling_class: B}
  - source: *table
    inputs: {<<: *row, material: {grade: 6060 T5, product: EP/H}, section: {shape: bar, d: 25 mm}}
    expect: {f_o: 100 MPa, f_u: 140 MPa, thick.f_o_haz: 50 MPa, thick.f_u_haz: 80 MPa, buckling_class: B}
  - source: *table
    inputs: {<<: *row, material: {grade: 6060 T6, product: EP/H}, section: {shape: bar, d: 15 mm}}
    expect: {f_o: 140 MPa, f_u: 170 MPa, thick.f_o_haz: 60 MPa, thick.f_u_haz: 100 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6060 T6, product: DT}, section: {shape: bar, d: 20 mm}}
    expect: {f_o: 160 MPa, f_u: 215 MPa, thick.f_o_haz: 60 MPa, thick.f_u_haz: 100 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6060 T64, product: EP/H}, section: {shape: bar, d: 15 mm}}
    expect: {f_o: 120 MPa, f_u: 180 MPa, thick.f_o_haz: 60 MPa, thick.f_u_haz: 100 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6060 T66, product: EP/H}, section: {shape: bar, d: 3 mm}}
    expect: {f_o: 160 MPa, f_u: 215 MPa, thick.f_o_haz: 65 MPa, thick.f_u_haz: 110 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6060 T66, product: ET}, section: {shape: bar, d: 3 mm}}
    expect: {f_o: 160 MPa, f_u: 215 MPa, thick.f_o_haz: 65 MPa, thick.f_u_haz: 110 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6060 T66, product: EP/H}, section: {shape: bar, d: 25 mm}}
    expect: {f_o: 150 MPa, f_u: 195 MPa, thick.f_o_haz: 65 MPa, thick.f_u_haz: 110 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6061 T4, product: EP/H}, section: {shape: bar, d: 24 mm}}
    expect: {f_o: 110 MPa, f_u: 180 MPa, thick.f_o_haz: 95 MPa, thick.f_u_haz: 150 MPa, buckling_class: B}
  - source: *table
    inputs: {<<: *row, material: {grade: 6061 T6, product: EP/H}, section: {shape: bar, d: 24 mm}}
    expect: {f_o: 240 MPa, f_u: 260 MPa, thick.f_o_haz: 115 MPa, thick.f_u_haz: 175 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6061 T6, product: DT}, section: {shape: bar, d: 20 mm}}
    expect: {f_o: 240 MPa, f_u: 290 MPa, thick.f_o_haz: 115 MPa, thick.f_u_haz: 175 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6063 T5, product: EP/H}, section: {shape: bar, d: 3 mm}}
    expect: {f_o: 130 MPa, f_u: 175 MPa, thick.f_o_haz: 60 MPa, thick.f_u_haz: 100 MPa, buckling_class: B}
  - source: *table
    inputs: {<<: *row, material: {grade: 6063 T5, product: ET}, section: {shape: bar, d: 3 mm}}
    expect: {f_o: 130 MPa, f_u: 175 MPa, thick.f_o_haz: 60 MPa, thick.f_u_haz: 100 MPa, buckling_class: B}
  - source: *table
    inputs: {<<: *row, material: {grade: 6063 T5, product: EP/H}, section: {shape: bar, d: 25 mm}}
    expect: {f_o: 110 MPa, f_u: 160 MPa, thick.f_o_haz: 60 MPa, thick.f_u_haz: 100 MPa, buckling_class: B}
  - source: *table
    inputs: {<<: *row, material: {grade: 6063 T6, product: EP/H}, section: {shape: bar, d: 25 mm}}
    expect: {f_o: 160 MPa, f_u: 195 MPa, thick.f_o_haz: 65 MPa, thick.f_u_haz: 110 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6063 T6, product: DT}, section: {shape: bar, d: 20 mm}}
    expect: {f_o: 190 MPa, f_u: 220 MPa, thick.f_o_haz: 65 MPa, thick.f_u_haz: 110 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6063 T66, product: EP/H}, section: {shape: bar, d: 10 mm}}
    expect: {f_o: 200 MPa, f_u: 245 MPa, thick.f_o_haz: 75 MPa, thick.f_u_haz: 130 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6063 T66, product: ET}, section: {shape: bar, d: 10 mm}}
    expect: {f_o: 200 MPa, f_u: 245 MPa, thick.f_o_haz: 75 MPa, thick.f_u_haz: 130 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6063 T66, product: EP/H}, section: {shape: bar, d: 25 mm}}
    expect: {f_o: 180 MPa, f_u: 225 MPa, thick.f_o_haz: 75 MPa, thick.f_u_haz: 130 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6063 T66, product: DT}, section: {shape: bar, d: 20 mm}}
    expect: {f_o: 195 MPa, f_u: 230 MPa, thick.f_o_haz: 75 MPa, thick.f_u_haz: 130 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6005A T6, product: EP/O}, section: {shape: bar, d: 5 mm}}
    expect: {f_o: 225 MPa, f_u: 270 MPa, thick.f_o_haz: 115 MPa, thick.f_u_haz: 165 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6005A T6, product: EP/O}, section: {shape: bar, d: 10 mm}}
    expect: {f_o: 215 MPa, f_u: 260 MPa, thick.f_o_haz: 115 MPa, thick.f_u_haz: 165 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6005A T6, product: EP/O}, section: {shape: bar, d: 25 mm}}
    expect: {f_o: 200 MPa, f_u: 250 MPa, thick.f_o_haz: 115 MPa, thick.f_u_haz: 165 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6005A T6, product: EP/H}, section: {shape: bar, d: 5 mm}}
    expect: {f_o: 215 MPa, f_u: 255 MPa, thick.f_o_haz: 115 MPa, thick.f_u_haz: 165 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6005A T6, product: EP/H}, section: {shape: bar, d: 10 mm}}
    expect: {f_o: 200 MPa, f_u: 250 MPa, thick.f_o_haz: 115 MPa, thick.f_u_haz: 165 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6082 T4, product: EP/H}, section: {shape: bar, d: 25 mm}}
    expect: {f_o: 110 MPa, f_u: 205 MPa, thick.f_o_haz: 100 MPa, thick.f_u_haz: 160 MPa, buckling_class: B}
  - source: *table
    inputs: {<<: *row, material: {grade: 6082 T5, product: EP/O}, section: {shape: bar, d: 5 mm}}
    expect: {f_o: 230 MPa, f_u: 270 MPa, thick.f_o_haz: 125 MPa, thick.f_u_haz: 185 MPa, buckling_class: B}
  - source: *table
    inputs: {<<: *row, material: {grade: 6082 T6, product: EP/O}, section: {shape: bar, d: 5 mm}}
    expect: {f_o: 250 MPa, f_u: 290 MPa, thick.f_o_haz: 125 MPa, thick.f_u_haz: 185 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6082 T6, product: EP/O}, section: {shape: bar, d: 15 mm}}
    expect: {f_o: 260 MPa, f_u: 310 MPa, thick.f_o_haz: 125 MPa, thick.f_u_haz: 185 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6082 T6, product: ER/B}, section: {shape: bar, d: 20 mm}}
    expect: {f_o: 250 MPa, f_u: 295 MPa, thick.f_o_haz: 125 MPa, thick.f_u_haz: 185 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6082 T6, product: ER/B}, section: {shape: bar, d: 150 mm}}
    expect: {f_o: 260 MPa, f_u: 310 MPa, thick.f_o_haz: 125 MPa, thick.f_u_haz: 185 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6082 T6, product: DT}, section: {shape: bar, d: 5 mm}}
    expect: {f_o: 255 MPa, f_u: 310 MPa, thick.f_o_haz: 125 MPa, thick.f_u_haz: 185 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 6082 T6, product: DT}, section: {shape: bar, d: 20 mm}}
    expect: {f_o: 240 MPa, f_u: 310 MPa, thick.f_o_haz: 125 MPa, thick.f_u_haz: 185 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 7020 T6, product: EP/H}, section: {shape: bar, d: 15 mm}}
    expect: {f_o: 290 MPa, f_u: 350 MPa, thick.f_o_haz: 205 MPa, thick.f_u_haz: 280 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 7020 T6, product: EP/H}, section: {shape: bar, d: 39 mm}}
    expect: {f_o: 275 MPa, f_u: 350 MPa, thick.f_o_haz: 205 MPa, thick.f_u_haz: 280 MPa, buckling_class: A}
  - source: *table
    inputs: {<<: *row, material: {grade: 7020 T6, product: DT}, section: {shape: bar, d: 20 mm}}
    expect: {f_o: 280 MPa, f_u: 350 MPa, thick.f_o_haz: 205 MPa, thick.f_u_haz: 280 MPa, buckling_class: A}
  - source: The weaker band governs
    inputs:
      {material: 6082 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 4 mm, t_f: 10 mm}, length: 1 m,
       welds: [{type: transverse, at: 0.5 m}], compression: 1 kN}
    expect: {f_o: 250 MPa, f_u: 290 MPa, product: EP/O}
  - source: A thickness beyond the table
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 16 mm}, length: 1 m,
       compression: 1 kN}
    verdict: incomplete
  - source: Closed form
    inputs:
      {material: {metal: aluminium, f_o: 200 MPa, f_u: 250 MPa, f_o_haz: 100 MPa, f_u_haz: 150 MPa, buckling_class: B},
       section: {shape: RHS, h: 100 mm, b: 100 mm, t: 6 mm}, length: 1 m, welds: [{type: transverse,
       at: 0.5 m}, {type: longitudinal}], compression: 1 kN}
    expect: {omega_0: 0.66, rho_o_haz: 0.5}
    verdict: pass
  - source: Table 3.2b, note 4
    inputs:
      {material: 6082 T6, section: {shape: bar, h: 100 mm, b: 6 mm}, length: 1 m, welds: [{type: transverse, at: 0.5 m,
       process: TIG}], tension: 1 kN}
    expect: {f_u_haz: 148 MPa, b_haz: 30 mm}
    verdict: pass
  - source: Table 3.2b, note 4
    inputs:
      {material: 6082 T6, section: {shape: bar, h: 100 mm, b: 10 mm}, length: 1 m, welds: [{type: transverse,
       at: 0.5 m, process: MIG}], tension: 1 kN}
    expect: {f_u_haz: 185 MPa, b_haz: 30 mm}
    verdict: pass
  - source: Table 3.2b, note 4
    inputs:
      {material: 6082 T6, section: {shape: bar, h: 100 mm, b: 20 mm}, length: 1 m, welds: [{type: transverse,
       at: 0.5 m, process: MIG}], tension: 1 kN}
    expect: {f_u_haz: 148 MPa, b_haz: 35 mm}
    verdict: pass
  - source: Table 3.2b, note 4
    inputs:
      {material: 6082 T6, section: {shape: bar, h: 100 mm, b: 30 mm}, length: 1 m, welds: [{type: transverse,
       at: 0.5 m, process: MIG}], tension: 1 kN}
    expect: {f_u_haz: 148 MPa, b_haz: 40 mm}
    verdict: pass
  - source: Table 3.2b, note 4
    inputs:
      {material: 6082 T6, section: {shape: bar, h: 100 mm, b: 10 mm}, length: 1 m, welds: [{type: transverse,
       at: 0.5 m, process: TIG}], tension: 1 kN, overrides: {b_haz: {value: 40 mm, reason: From tests}}}
    expect: {f_u_haz: 118.4 MPa}
    verdict: pass
  - source: Table 3.2b, note 4
    inputs:
      {material: 5083 O, section: {shape: bar, h: 100 mm, b: 30 mm}, length: 1 m, welds: [{type: transverse, at: 0.5 m,
       process: MIG}], tension: 1 kN}
    expect: {f_u_haz: 270 MPa, b_haz: 40 mm}
    verdict: pass
  - source: Table 3.2b, note 4
    inputs:
      {material: 5083 H111, section: {shape: bar, h: 100 mm, b: 6 mm}, length: 1 m, welds: [{type: transverse,
       at: 0.5 m, process: MIG}], tension: 1 kN}
    expect: {f_u_haz: 270 MPa, b_haz: 20 mm}
    verdict: pass
  - source: Table 3.2b, note 4
    inputs:
      {material: 5083 H111, section: {shape: bar, h: 100 mm, b: 20 mm}, length: 1 m, welds: [{type: transverse,
       at: 0.5 m, process: MIG}], tension: 1 kN}
    expect: {f_u_haz: 243 MPa, b_haz: 35 mm}
    verdict: pass
  - source: Table 3.2b, note 4
    inputs:
      {material: 5083 H111, section: {shape: bar, h: 100 mm, b: 6 mm}, length: 1 m, welds: [{type: transverse,
       at: 0.5 m, process: TIG}], tension: 1 kN}
    expect: {f_u_haz: 270 MPa, b_haz: 30 mm}
    verdict: pass
  - source: Table 3.2b, note 4
    inputs:
      {material: 5083 H111, section: {shape: bar, h: 100 mm, b: 10 mm}, length: 1 m, welds: [{type: transverse,
       at: 0.5 m, process: TIG}], tension: 1 kN, overrides: {b_haz: {value: 40 mm, reason: From tests}}}
    expect: {f_u_haz: 243 MPa}
    verdict: pass
  - source: TIG in thick metal
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm}, welds: [{type: transverse,
       at: 0.5 m, process: TIG}], length: 1 m, tension: 1 kN}
    verdict: incomplete
  - source: A weld in an unknown alloy
    inputs:
      {material: {metal: aluminium, f_o: 200 MPa, f_u: 250 MPa, buckling_class: A}, section: {shape: RHS, h: 100 mm,
       b: 100 mm, t: 6 mm}, welds: [{type: transverse, at: 0.5 m}], length: 1 m, tension: 1 kN}
    verdict: incomplete
  - source: A section with no shape
    inputs: {material: 6060 T6, section: {A: 1000 mm2}, length: 1 m, tension: 1 kN}
    verdict: incomplete
  - source: A plated section with no welds listed
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm, welded: true}, length: 1 m,
       tension: 1 kN}
    verdict: incomplete
  - source: Too thin to weld
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 20 mm, b: 20 mm, t: 1 mm}, welds: [{type: transverse, at: 0.5 m}],
       length: 1 m, tension: 1 kN}
    verdict: incomplete
  - source: A faulty design
    inputs:
      {material: {metal: aluminium, f_o: 200 MPa}, section: {shape: RHS, h: 100 mm, b: 100 mm, t: 6 mm}, length: 1 m,
       tension: 1 kN}
    refused: give an alloy and temper
  - source: A faulty design
    inputs:
      {material: {grade: 6060 T6, f_o: 200 MPa, f_u: 150 MPa}, section: {shape: RHS, h: 100 mm, b: 100 mm, t: 6 mm},
       length: 1 m, tension: 1 kN}
    refused: f_u cannot be less
  - source: A faulty design
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 100 mm, b: 100 mm, t: 6 mm}, welds: [{type: transverse}],
       length: 1 m, tension: 1 kN}
    refused: a transverse weld takes
  - source: A faulty design
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 100 mm, b: 100 mm, t: 6 mm}, welds: [{type: transverse, at: 2 m}],
       length: 1 m, tension: 1 kN}
    refused: a weld lies beyond
  - source: A faulty design
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 100 mm, b: 100 mm, t: 6 mm}, welds: [{type: longitudinal,
       z: 80 mm}], length: 1 m, tension: 1 kN}
    refused: outside the section
  - source: A faulty design
    inputs: {material: 6060 T6, section: {shape: bar, d: 10 mm, t: 2 mm}, length: 1 m, tension: 1 kN}
    refused: a bar takes
  - source: A stated proof strength above the tabulated tensile strength
    inputs: {material: {grade: 6060 T6, f_o: 200 MPa}, section: RHS 100x100x6, length: 1 m, tension: 1 kN}
    verdict: incomplete

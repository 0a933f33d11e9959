examples:
  - title: A stage truss chord at its TIG weld
    source: &truss >-
      vom Felde + Keppler, static report for Global Truss F14, page 11; the tube's size is recovered from the printed
      resistances
    inputs: &chord
      {material: 6082 T6, section: {shape: CHS, d: 20 mm, t: 2 mm}, length: 0.2 m, tension: 13 kN,
       welds: [{type: transverse, at: 0 m, process: TIG}]}
    expect: {N_t_Rd: 13.39 kN}
    verdict: pass
  - title: The same in bending, with the thin-walled modulus that the report uses
    source: *truss
    inputs: {<<: *chord, section: {shape: CHS, d: 20 mm, t: 2 mm, W_el_y: 509 mm3, W_pl_y: 700 mm3}, tension: 0 kN, My: 0.05 kNm}
    expect: {M_y_u_Rd: 0.0603 kNm}
  - title: A splice at midspan
    source: &closed Closed form
    inputs: &strut
      {material: 6082 T6, section: {shape: RHS, h: 80 mm, b: 80 mm, t: 5 mm}, length: 2 m, compression: 100 kN,
       welds: [{type: transverse, at: 1 m}]}
    expect: {y.N_b_Rd: 145.63 kN}
  - source: *closed
    inputs: {<<: *strut, welds: [{type: transverse, at: 0.5 m}]}
    expect: {y.N_b_Rd: 160.6 kN}
  - title: Welds at pinned ends cost a slender strut nothing
    source: *closed
    inputs: {<<: *strut, welds: &ends [{type: transverse, at: 0 m}, {type: transverse, at: 2 m}]}
    expect: {y.N_b_Rd: 170.94 kN, y.omega_w: 1}
  - title: Welds at fixed ends lie at crests
    source: *closed
    inputs: {<<: *strut, welds: *ends, supports: fixed}
    expect: {y.N_b_Rd: 201.17 kN}
  - title: Three welds make a zone of 100 mm, which is longer than the box is wide
    source: *closed
    inputs: {<<: *strut, welds: [{type: transverse, at: 1.03 m}, {type: transverse, at: 0.97 m}, {type: transverse, at: 1 m}]}
    expect: {omega_0: 0.5, y.N_b_Rd: 125.53 kN}
    mentions: [make one zone]
  - title: An overridden reduction holds at the weld
    source: *closed
    inputs: {<<: *strut, overrides: {y.chi: {value: 0.4, reason: Example}}}
    expect: {y.N_b_Rd: 88.8 kN}
  - title: A strut that is held about y
    source: *closed
    inputs: {<<: *strut, about_y: restrained, My: 1 kNm}
    checks: {interaction: 0.89447}
  - title: A spliced beam
    source: Recomputed at 2000 stations
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm, I_t: 79627 mm4}, length: 3.5 m,
       welds: [{type: transverse, at: 1.75 m}], My: 12 kNm}
    checks: {LT.interaction: 0.92937}
  - title: A channel that twists, with a splice at midspan
    source: Closed form, at a slenderness of 1
    inputs:
      {<<: *strut, section: {shape: U, h: 100 mm, b: 50 mm, t_w: 8 mm, t_f: 10 mm}, length: 0.5 m, compression: 10 kN, My: 1 kNm,
       welds: [{type: transverse, at: 0.25 m}], overrides: {T.lambda_bar: {value: 1, reason: Example}}}
    expect: {chi_y_haz: 0.85186, chi_z_haz: 0.85186, T.omega_w: 0.64509}
  - title: The twisting mode of a cantilever has its crest at the weld
    source: Closed form, at a slenderness of 1
    inputs:
      {<<: *strut, section: {shape: U, h: 100 mm, b: 50 mm, t_w: 8 mm, t_f: 10 mm}, length: 0.5 m, supports: cantilever,
       welds: [{type: transverse, at: 0 m}], overrides: {T.lambda_bar: {value: 1, reason: Example}}}
    expect: {T.omega_w: 0.64509}

  - title: Slender chords buckle between their welded nodes
    source: *closed
    inputs: &mast
      material: 6082 T6
      length: 9 m
      chord: {shape: CHS, d: 60 mm, t: 5 mm}
      about_y: &face
        spacing: 800 mm
        lacing: &zigzag {pattern: V, panel: 1.5 m, planes: 2, diagonal: {shape: CHS, d: 35 mm, t: 3 mm}, joints: welded}
      about_z: *face
      compression: 250 kN
    expect: {omega_0: 0.5, y.chord.N_b_Rd: 76.1 kN}
    verdict: pass
  - title: The nodes of the closer lacing lie at the crests of the longer waves
    source: *closed
    inputs: {<<: *mast, about_z: {<<: *face, lacing: {<<: *zigzag, panel: 0.75 m}}}
    expect: {y.chord.N_b_Rd: 62.23 kN, z.chord.N_b_Rd: 96.518 kN}
  - title: Battens on the other faces may lie anywhere
    source: *closed
    inputs: {<<: *mast, about_z: {spacing: 400 mm, battens: {panel: 0.75 m, planes: 2, depth: 80 mm, thickness: 8 mm}}}
    expect: {y.chord.N_b_Rd: 62.23 kN, z.chord.N_b_Rd: 88.467 kN}
  - title: Two chords, held sideways at every second node
    source: *closed
    inputs: {<<: *mast, about_y: {buckling_length: 3 m}}
    expect: {y.chord.N_b_Rd: 20.587 kN, z.chord.N_b_Rd: 76.1 kN}
  - title: Angles as chords
    source: Closed form. The zone of a node reaches 47.5 mm to each side
    inputs: {<<: *mast, chord: {shape: L, h: 80 mm, b: 80 mm, t: 10 mm}}
    expect: {v.chord.s_w: 0.09932, T.chord.s_w: 0.09932}
  - title: Welded packs
    source: *closed
    inputs: {<<: *mast, length: 2 m, about_y: restrained, about_z: {spacing: 70 mm, packs: {panel: 0.25 m, joints: welded}}}
    expect: {omega_0: 0.5, z.solid.N_b_Rd: 82.89 kN}
  - source: A bent angle chord in tension, bolted by one leg
    inputs:
      {<<: *mast, chord: {shape: L, h: 80 mm, b: 80 mm, t: 10 mm}, about_y: restrained, compression: 0 kN, tension: 10 kN,
       My: 1 kNm, holes: {number: 1, diameter: 13 mm}}
    verdict: incomplete
    mentions: [angle_connection]
  - title: A node is as long as the widest side of its bars
    source: Closed form. The zone of a node reaches 45 mm to each side
    inputs:
      {<<: *mast, about_y: restrained,
       about_z: {<<: *face, lacing: {<<: *zigzag, panel: 0.75 m, diagonal: &flat {shape: RHS, h: 50 mm, b: 30 mm, t: 3 mm}}}}
    expect: {l_node: 45 mm, z.chord.N_b_Rd: 96.197 kN}
  - source: Half of the post's 60 mm, and 20 mm beside the weld
    inputs:
      {<<: *mast, about_y: restrained, about_z: {<<: *face, lacing: {<<: *zigzag, pattern: N, diagonal: *flat, post: CHS 60x3}}}
    expect: {l_node: 50 mm}
  - title: A splice in an angle chord may lie at a crest, whatever the nodes
    source: *closed
    inputs: {<<: *mast, chord: &angle {shape: L, h: 80 mm, b: 80 mm, t: 10 mm}, welds: [{type: transverse, at: 4 m}]}
    expect: {v.chord.s_w: 1, v.chord.N_b_Rd: 79.231 kN}
  - title: Zones that pass the middle of a panel soften its crest
    source: *closed
    inputs: {<<: *mast, chord: *angle, overrides: {l_node: {value: 900 mm, reason: Example}}}
    expect: {y.chord.s_w: 1, v.chord.s_w: 1, v.chord.N_b_Rd: 79.231 kN}
  - title: Zones that pass the middle of a diagonal soften its crest
    source: The diagonal is 1097 mm long
    inputs: {<<: *mast, overrides: {z.diagonal.b_haz: {value: 600 mm, reason: Example}}}
    expect: {z.diagonal.s_w: 1}
  - title: Welded battens lower a chord's resistance to lateral buckling
    source: Closed form, at a critical moment of 50 kNm
    inputs:
      {material: 6061 T6, length: 8 m, about_y: restrained, compression: 100 kN, My: 4 kNm,
       chord: &beam {shape: I, h: 200 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm, I_t: 17 cm4, I_w: 17000 cm6},
       about_z: {spacing: 300 mm, battens: {panel: 0.8 m, planes: 2, depth: 150 mm, thickness: 10 mm}},
       overrides: {M_cr_ch: {value: 50 kNm, reason: Example}}}
    expect: {chi_LT: 0.61961, chi_LT_w: 0.44881}

  - title: A weld near an end lies at a crest about y, where the mode is not known, but not about z
    source: Recomputed at 2000 stations
    inputs: &spliced
      {material: 6061 T6, section: *beam, length: 2 m, lateral_torsional: restrained, about_y: {buckling_length: 3 m},
       welds: [{type: transverse, at: 0.3 m}], compression: 100 kN, My: 10 kNm}
    checks: {y.interaction: 0.38948, LT.interaction: 0.50035}
  - title: An axis that is held takes no reduction at the weld
    source: *closed
    inputs: {<<: *spliced, about_y: restrained, compression: 300 kN}
    checks: {y.interaction: 0.63552}
  - source: *closed
    inputs: {<<: *spliced, about_z: restrained, compression: 300 kN}
    checks: {LT.interaction: 0.37027}
  - title: A splice in the longer of two segments
    source: *closed
    inputs: &segments
      {material: 6061 T6, section: *beam, length: 4 m, lateral_torsional: {at: [1 m]}, My: 10 kNm,
       welds: [{type: transverse, at: 2.5 m}]}
    expect: {chi_LT_haz: 0.58768, u_LT_haz: 0.25736}
    checks: {LT.interaction: 0.24046}
  - title: An overridden lateral-torsional reduction holds at the weld
    source: *closed
    inputs: {<<: *segments, overrides: {LT.chi: {value: 0.5, reason: Example}}}
    checks: {LT.interaction: 0.30939}

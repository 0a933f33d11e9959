examples:
  - source: Worked separately from the clause
    inputs:
      {material: S355, length: 12 m, chord: IPE 240, about_y: restrained, cross_check: true, compression: 800 kN,
       about_z: {spacing: 250 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm, thickness: 10 mm}},
       overrides: {z.frame.N_ch_max: {value: 600 kN, reason: Example}, z.N_ch_max: {value: 500 kN, reason: Example},
       z.frame.M_b: {value: 3 kNm, reason: Example}, z.batten.M_Ed: {value: 2 kNm, reason: Example},
       z.frame.N_cr: {value: 1500 kN, reason: Example}, z.N_cr_v: {value: 2000 kN, reason: Example},
       z.frame.N_ch_min: {value: 200 kN, reason: Example}, z.N_ch_min: {value: 250 kN, reason: Example}}}
    expect:
      {z.frame.N_ch_max_ratio: 1.2, z.frame.M_b_ratio: 1.5, z.frame.N_cr_ratio: 0.75, z.frame.N_ch_min_ratio: 0.8}
  - source: Worked separately from the clause
    inputs:
      {material: S355, length: 12 m, chord: IPE 240, about_y: restrained, cross_check: true, compression: 800 kN,
       about_z: {spacing: 250 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm, thickness: 10 mm}}}
    expect: {z.frame.A_web: 1200 mm2, z.frame.I_web: 1.44e6 mm4}
  - source: Worked separately from the clause
    inputs:
      {material: S355, length: 12 m, chord: IPE 240, about_y: restrained, cross_check: true, compression: 800 kN,
       about_z: {spacing: 800 mm, lacing: {pattern: V, panel: 1 m, planes: 2, diagonal: IPE 80}},
       overrides: {z.frame.N_d: {value: 6 kN, reason: Example}, z.diagonal.N_Ed: {value: 5 kN, reason: Example}}}
    expect: {z.frame.N_d_ratio: 1.2}
  - source: Half the tension, and its share of the straightened bow
    inputs:
      {material: S355, length: 12 m, chord: IPE 240, about_y: restrained, cross_check: true, tension: 800 kN,
       about_z: {spacing: 800 mm, lacing: {pattern: V, panel: 1 m, planes: 2, diagonal: IPE 80}}}
    expect: {z.frame.N_ch_min: -422.84 kN}
  - source: The frame has 410 panels
    inputs:
      {material: S355, length: 41 m, chord: IPE 240, about_y: restrained, cross_check: true, compression: 10 kN,
       about_z: {spacing: 800 mm, lacing: {pattern: X, panel: 0.1 m, planes: 2, diagonal: IPE 80}}}
    mentions: [no more than 400]

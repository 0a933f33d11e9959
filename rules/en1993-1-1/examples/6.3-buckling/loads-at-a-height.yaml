examples:
  - title: A pinned strut that is loaded at its middle
    source: N_cr = 1.892 π² E I / L², then 6.3.1
    inputs: &middle
      <<: &strut {material: S355, section: HEB 200, length: 8 m}
      Fx: [{force: 800 kN, at: 4 m}]
    expect: {N_Ed: 800 kN, z.k_N: 1.892, z.N_cr: 1227 kN}
    checks: {z.buckling: 0.920}
    verdict: pass
    mentions: [The brackets]
  - source: A cantilever that is loaded at the height a buckles at π² E I / (2 a)²
    inputs: {<<: *middle, supports: cantilever}
    expect: {z.N_cr: 648.8 kN}
    verdict: fail
  - title: Braced at its middle
    source: &elements Recomputed with a thousand beam elements
    inputs: {<<: *strut, about_z: {at: [4 m]}, compression: 100 kN, Fx: [{force: 800 kN, at: 2 m}]}
    expect: {z.N_cr: 5668 kN}
  - title: A stated buckling length does not say where the loads act
    source: Closed form
    inputs: {<<: *middle, about_z: {buckling_length: 8 m}}
    expect: {z.N_cr: 648.8 kN}
    mentions: [the largest compression is taken all along]
  - title: Pulled above the load, and compressed below it
    source: *elements
    inputs: {<<: *middle, tension: 300 kN}
    expect: {N_Ed: 500 kN, z.N_cr: 2010 kN}
    checks: {tension: 0.1082, compression: 0.1804}
  - title: A slight compression does not hide the tension beside it
    source: Eq. 6.36 with n = 0.7215
    inputs:
      {<<: *strut, length: 2 m, lateral_torsional: restrained, tension: 2000 kN, Fx: [{force: 2000.1 kN, at: 1 m}], My: 80 kNm}
    checks: {section_interaction: 1.113}
    verdict: fail
  - title: A hanger that is loaded at its middle has no tension to help the class above it
    source: Table 5.2. The web has c / t = 88
    inputs:
      {material: S355, section: {shape: I, h: 744 mm, b: 300 mm, t_w: 8 mm, t_f: 20 mm}, length: 4 m, My: 100 kNm,
       Fx: [{force: -1500 kN, at: 2 m}]}
    expect: {N_Ed: -1500 kN, section_class: 3}
  - title: Each cross-section takes its own forces
    source: Statics, and eq. 6.36 below the bracket
    inputs: &crane
      {material: S355, section: HEB 240, length: 10 m, about_z: restrained, lateral_torsional: restrained,
       compression: 160 kN, Fx: [{force: 880 kN, at: 7 m}], moments_y: [{moment: 176 kNm, at: 7 m}]}
    expect: {M_y_Ed: 123.2 kNm, V_z_Ed: 17.6 kN, y.N_cr: 3576 kN, C_my: 1}
    checks: {section_interaction: 0.403}
    verdict: pass
  - title: The larger moment may be above the bracket, with the smaller force
    source: Statics. 123.2 kNm over M_pl, since 160 kN costs none of it
    inputs: {<<: *crane, Fx: [{force: 880 kN, at: 3 m}], moments_y: [{moment: 176 kNm, at: 3 m}]}
    checks: {section_interaction: 0.3295}
  - title: Under a constant force, Annex A takes the factor from the deflection
    source: *elements
    inputs: &turned {<<: *crane, compression: 1040 kN, Fx: [], interaction: A}
    expect: {y.C_mi_0: 0.8058}
  - source: Table B.3 has no diagram with a step
    inputs: {<<: *turned, interaction: B}
    expect: {C_my: 1}
  - title: The moment is nearly uniform over the part that is compressed
    source: A column of elastic-plastic fibres, with a bow and residual stresses, collapses at 0.91 of these loads
    inputs:
      {material: S355, section: HEB 240, length: 14 m, about_z: restrained, lateral_torsional: restrained,
       Fx: [{force: 1000 kN, at: 2.8 m}], My: [275 kNm, -137 kNm]}
    expect: {C_my: 1}
    verdict: fail
  - source: Table B.3, for a uniform moment
    inputs: {<<: *middle, My: [50 kNm, -50 kNm]}
    expect: {C_mLT: 1}
  - title: A brace never lowers the critical force
    source: *elements
    inputs: {<<: *strut, about_z: {at: [4 m, 6 m]}, compression: 100 kN, Fx: [{force: 800 kN, at: 2 m}]}
    expect: {z.N_cr: 6464 kN}
  - title: With little above the load, a step gains no more than its ratio on the longest piece
    source: 1.01 π² E I / L², with L = 6 m
    inputs: {<<: *strut, about_z: {at: [6 m]}, compression: 500 kN, Fx: [{force: 5 kN, at: 2 m}]}
    expect: {z.N_cr: 1165 kN}
  - title: A point moment at a fixed end goes to the support
    source: Statics
    inputs: {<<: *strut, supports: fixed, compression: 100 kN, moments_y: [{moment: 900 kNm, at: 8 m}]}
    expect: {M_y_Ed: 0 kNm}
    mentions: [goes straight to the support]
  - title: A step from sagging to hogging buckles as a uniform moment does
    source: Only the square of the moment enters the equation of the twist
    inputs: {<<: *strut, My: [50 kNm, -50 kNm], moments_y: [{moment: 100 kNm, at: 3 m}]}
    expect: {LT.C_1: 1, LT.k_c: 1}
  - title: Table 6.6 has no diagram with a step
    source: Statics
    inputs: {<<: *strut, qz: 5 kN/m, moments_y: [{moment: 10 kNm, at: 3 m}]}
    expect: {LT.ends: other}
  - title: Fixing moments
    source: *elements
    inputs: &couple {<<: *strut, supports: fixed, moments_y: [{moment: 100 kNm, at: 6 m}]}
    expect: {y.M.base: -31.25 kNm, y.M.top: -18.75 kNm, M_y_Ed: 53.13 kNm}
  - source: *elements
    inputs: {<<: *couple, qz: 3 kN/m, Fz: [{force: 20 kN, at: 2 m}]}
    expect: {y.M.base: -69.75 kNm, y.M.top: -42.25 kNm}
  - source: *elements
    inputs: {<<: *couple, supports: propped}
    expect: {y.M.base: -40.62 kNm, M_y_Ed: 64.84 kNm}
  - source: Statics
    inputs: {<<: *couple, supports: cantilever, Hz: 2 kN, qz: 0.5 kN/m, Fz: [{force: 3 kN, at: 2 m}]}
    expect: {y.M.base: -138 kNm, M_y_Ed: 138 kNm, V_z_Ed: 9 kN}
  - title: A point moment at an end is an end moment
    source: Statics
    inputs: {<<: *strut, moments_z: [{moment: 20 kNm, at: 8 m}, {moment: 30 kNm, at: 0 m}]}
    expect: {M_z_Ed: 30 kNm, V_y_Ed: 6.25 kN}
  - source: &limits The limits of the rules
    inputs: {<<: *middle, overrides: {N_c_max: {value: 1 kN, reason: Example}}}
    mentions: [must not be overridden]
  - {source: *limits, inputs: {<<: *strut, Fx: [{force: 1 kN, at: 9 m}]}, refused: beyond the member's length}
  - {source: *limits, inputs: {<<: *strut, moments_y: [{moment: 1 kNm, at: 9 m}]}, refused: beyond the member's length}
  - {source: *limits, inputs: {<<: *strut, moments_z: [{moment: 1 kNm, at: 9 m}]}, refused: beyond the member's length}
  - source: *limits
    inputs:
      <<: *strut
      Fx: [&F {force: 1 kN, at: 1 m}, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F,
           *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F, *F]
    refused: at most 50

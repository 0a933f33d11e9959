# In the interactions, a softened station takes the reductions of its own slenderness. The exponents keep the member's.
title: Bending and axial compression

procedures:
  weld_in_mode:
    takes:
      chi: ~
      chi_haz: ~
      known: {unit: flag, title: "The buckling mode is one half-wave between the ends"}
    reads: [omega_0_x, wave]
    rules:
      omega:
        clause: 6.3.3.3
        title: Factor for a softened station, in {}
        symbol: omega_x
        unconfirmed: No source was found for this edition
        cases:
          - {when: known, equation: "6.65, 6.66", formula: omega_0_x / (chi_haz + (1 - chi_haz) * wave) * chi_haz / chi}
          - {equation: 6.64, formula: omega_0_x * chi_haz / chi, note: A weld may lie at a crest of the mode}

uses:
  y.weld:
    procedure: weld_in_mode
    label: buckling about y
    subscript: y_w
    with: {chi: chi_y_T, chi_haz: chi_y_haz, known: y.half_wave and symmetric}
  z.weld:
    procedure: weld_in_mode
    label: buckling about z
    subscript: z_w
    with: {chi: chi_z_T, chi_haz: chi_z_haz, known: half_wave_z_T}
  LT.weld:
    procedure: weld_in_mode
    label: lateral-torsional buckling
    subscript: LT_w
    with: {chi: chi_LT, chi_haz: chi_LT_haz, known: one_segment and z.ends == 'pinned'}

rules:
  at_soft_section:
    clause: &clause 6.3.3.3
    title: The station is softened, and its reductions are not overridden
    formula: >-
      omega_0_x < 1
      and not (given(y.chi_used) or given(z.chi_used) or given(chi_y_T) or given(chi_z_T) or given(chi_min) or given(chi_LT))
  y.chi_used_haz: &used
    clause: *clause
    title: Reduction for buckling about y at a weld
    symbol: chi_F_haz_y
    cases: [{when: y.free and reduces, formula: y.chi_haz}, {value: 1}]
  z.chi_used_haz:
    <<: *used
    title: Reduction for buckling about z at a weld
    symbol: chi_F_haz_z
    cases: [{when: z.free and reduces, formula: z.chi_haz}, {value: 1}]
  chi_y_haz:
    clause: *clause
    title: Reduction about y at a weld, or for twist if that is lower
    cases: [{when: reduces and not symmetric and can_twist, formula: "min(y.chi_used_haz, T.chi_haz)"}, {formula: y.chi_used_haz}]
  chi_z_haz:
    clause: *clause
    title: Reduction about z at a weld, or for twist if that is lower
    cases: [{when: reduces and can_twist, formula: "min(z.chi_used_haz, T.chi_haz)"}, {formula: z.chi_used_haz}]
  chi_LT_haz: {clause: *clause, title: Reduction for lateral-torsional buckling at a weld, formula: smallest(LT.chi_haz)}
  u_LT_haz: {clause: *clause, title: Utilisation of the worst segment with that reduction, formula: largest(LT.M_Ed / (LT.chi_haz * M_y_Rd))}

# Checked in every segment between lateral restraints, with that segment's M_y and the member's largest M_z.
title: Bending and axial compression

include:
  - 6.3.3-interaction.yaml
  - 6.3.3-moment-shape.yaml
  - 6.3.3-braced-pieces.yaml
  - annex-A-interaction.yaml
  - annex-B-interaction.yaml

inputs:
  interaction: {title: Annex for the interaction factors, choices: [A, B], optional: true}

procedures:
  # Used under the name of an axis, beside its buckling length, its flexural buckling and its pieces.
  beam_column_axis:
    takes: {M: group, q: kN/m, q_top: {unit: kN/m, default: q}, F: group, bends: flag, shifted: flag}
    reads: [free, gamma_M1, L_cr, lambda_bar, length, N_b_Rd, N_bc, N_cr, N_Rk, N_varies, piece, sways]
    uses:
      diagram: {procedure: moment_shape, subscript: "", with: {M: M, q: q, q_top: q_top, F: F, start: "0[mm]", end: length}}
      A:
        procedure: moment_factor_A
        as: ""
        with: {d: diagram, L: length, r: r, known: known, sways: in_sway}
        replaces:
          C_mi_table: {cases: [{when: &pieces not sways and known and piece.braced, formula: largest(piece.C_mi_share)}]}
      B:
        procedure: moment_factor_B
        as: ""
        with: {d: diagram, known: known, sways: in_sway}
        replaces:
          C_m: {cases: [{when: *pieces, formula: largest(piece.C_m_share)}]}
    rules:
      chi_used:
        clause: 6.3.3(4)
        title: Reduction factor for flexural buckling {}
        symbol: chi_F
        cases: [{when: free and N_bc > 0, formula: N_b_Rd * gamma_M1 / N_Rk}, {value: 1}]
      lambda_used:
        clause: 6.3.3(4)
        title: Slenderness for flexural buckling {}
        symbol: lambda_bar_F
        cases: [{when: free, formula: lambda_bar}, {value: 0}]
      r:
        clause: Annex A, Table A.1
        title: Share of the critical force {}
        cases: [{when: free, formula: N_bc / N_cr}, {value: 0}]
      in_sway: {clause: "Annex B, Table B.3", title: "Bends in a sway mode {}", formula: bends and free and not shifted and sways}
      known:
        clause: Annex B, Table B.3
        title: The diagram {} runs between braced points
        cases:
          - {when: not bends, value: false}
          - when: shifted
            value: false
            assumption: The shift of the centroid adds a uniform moment, so C_m is that of a uniform moment
          - when: N_varies
            value: false
            assumption: &steps The axial force steps, so the whole diagram does not act with it, and C_m is that of a uniform moment
          - when: not free
            value: false
            assumption: A restrained axis is braced all along, so C_m is that of a uniform moment
          - when: L_cr > 1.001 * length
            value: false
            assumption: The moment diagram does not span the buckling length, so C_m is that of a uniform moment
          - value: true

uses:
  y.axis:
    procedure: beam_column_axis
    as: y
    title: Factors for the interaction, about y
    label: about y
    subscript: y
    with: {M: y.M, q: qz.base, q_top: qz.top, F: Fz, bends: bends_y, shifted: "false"}
  z.axis:
    procedure: beam_column_axis
    as: z
    title: Factors for the interaction, about z
    label: about z
    subscript: z
    with: {M: z.M, q: qy.base, q_top: qy.top, F: Fy, bends: bends_z, shifted: shifted}
  y.piece:
    procedure: braced_pieces
    title: Factors for the interaction, about y
    label: about y
    subscript: y_p
    with: {about: about_y, axis: y, q: qz, F: Fz, lateral: "false", M_ref: "max(smallest(LT.M_Ed), 0.1 * M_y_Ed)"}
  z.piece:
    procedure: braced_pieces
    title: Factors for the interaction, about z
    label: about z
    subscript: z_p
    with: {about: about_z, axis: z, q: qy, F: Fy, lateral: "true", M_ref: M_z_Ed}
  LT.diagram:
    procedure: moment_shape
    title: Moment factor for the segment
    subscript: seg
    with: {M: y.M, q: qz.base, q_top: qz.top, F: Fz, start: LT.x_start, end: LT.x_end}
  LT.factor:
    procedure: moment_factor_B
    title: Moment factor for the segment
    subscript: LT
    with: {d: LT.diagram, known: segment_braced, sways: "false"}
  annex_A:
    procedure: interaction_factors_A
    title: Bending and axial compression
    subscript: A
    with:
      {s: section, plastic: plastic_interaction, N: N_bc, M_y: LT.M_Ed, M_z: M_z_bc, N_Rk: N_Rk, M_y_Rk: M_y_Rk,
       M_z_Rk: M_z_Rk, A: A_c, W_el: W_el_bc, r_y: y.r, r_z: z.r, r_T: r_T, chi_y: y.chi_used, chi_z: z.chi_used,
       chi_LT: chi_LT_bc, lambda_y: y.lambda_used, lambda_z: z.lambda_used, lambda_0: lambda_0_bc, C_1: LT.C_1,
       C_my_0: y.C_mi_0, C_my: C_my, C_mz: C_mz, C_mLT: C_mLT}
  annex_B:
    procedure: interaction_factors_B
    title: Bending and axial compression
    subscript: B
    with:
      {plastic: plastic_interaction, hollow: section.closed, twists: twists, n_y: n_y, n_z: n_z, lambda_y: y.lambda_used,
       lambda_z: z.lambda_used, lambda_twist: lambda_twist, C_my: C_my, C_mz: C_mz, C_mLT: C_mLT}
  y.sum:
    procedure: member_interaction
    as: y
    title: Bending and axial compression
    label: about y
    subscript: y
    when: beam_column
    with: {n: n_y, k_y: k_yy, k_z: k_yz, M_y: LT.M_Ed, M_z: M_z_bc, chi_LT: chi_LT_bc, M_y_Rk: M_y_Rk_bc, M_z_Rk: M_z_Rk_bc}
    replaces: {interaction: {equation: 6.61}}
  z.sum:
    procedure: member_interaction
    as: z
    title: Bending and axial compression
    label: about z
    subscript: z
    when: beam_column
    with: {n: n_z, k_y: k_zy, k_z: k_zz, M_y: LT.M_Ed, M_z: M_z_bc, chi_LT: chi_LT_bc, M_y_Rk: M_y_Rk_bc, M_z_Rk: M_z_Rk_bc}
    replaces: {interaction: {equation: 6.62}}
  # Annex A knows twist about the shear centre. About a held flange, the shares of N and M_y add in full.
  T.sum:
    procedure: member_interaction
    as: T
    title: Bending and axial compression
    label: about a held flange
    subscript: T
    when: one_flange and beam_column and bends_y and column and interaction == 'A' and twists
    with: {n: n_z, k_y: 1, k_z: k_zz, M_y: LT.M_Ed, M_z: M_z_bc, chi_LT: chi_LT_bc, M_y_Rk: M_y_Rk_bc, M_z_Rk: M_z_Rk_bc}
    replaces: {interaction: {equation: 6.62, unconfirmed: "Annex A has no rule for a restraint of one flange, so k_zy is also taken as 1"}}
  lipped:
    procedure: lipped_beam_column
    title: Bending and axial compression
    when: section.form == 'lipped-C' and (bends_z or ((bends_y or shifted) and column))
    with:
      {s: section, T: T, n: "max(N_bc / (y.chi_used * N_Rk / gamma_M1), n_z)", M_y: LT.M_Ed, chi_LT: chi_LT_bc,
       M_y_Rk: M_y_Rk, M_z: M_z_Ed, Delta_M_z: Delta_M_z}
    replaces:
      m_z: {cases: [{when: twist_held, formula: (M_z + Delta_M_z) / (W_N * f_y / gamma_M1)}]}
  lipped.scope:
    procedure: lipped_scope
    when: section.form == 'lipped-C'
    with: {bent: V_y_Ed + V_z_Ed > 0, point_loads: any(Fz.force != 0) or any(Fy.force != 0)}

# The suffix _bc marks a value as the beam-column checks take it.
rules:
  interaction:
    clause: 6.3.3(5)
    title: Annex for the interaction factors
    national: true
    value: B
    assumption: The interaction factors are those of Annex B
  beam_column:
    clause: 6.3.3(4)
    title: The member can buckle under bending with compression, or under bending about both axes
    formula: >-
      section.form not in ('L', 'lipped-C')
      and (((bends_y or bends_z or shifted) and column and (y.free or z.free or can_twist or (tips and twists)))
      or (bends_y and bends_z and tips and twists))
  column:
    code: Mechanics
    clause: Stability
    title: Compression counts for buckling
    formula: compressed or (N_Ed > 0 and ((y.free and N_Ed > 0.002 * y.N_cr) or (z.free and N_Ed > 0.002 * z.N_cr)))
  shifted: {clause: "6.3.3(4), Table 6.7", title: The centroid shifts, formula: N_Ed > 0 and Delta_M_z > 0}
  N_bc:
    clause: 6.3.3(4)
    title: Compression, with tension taken as none
    symbol: N_c_Ed
    unit: kN
    formula: max(N_Ed, 0)
  M_z_bc:
    clause: 6.3.3(4)
    title: Moment about z, with that from a shift of the centroid
    symbol: M_z_tot
    unit: kNm
    cases: [{when: shifted, formula: M_z_Ed + Delta_M_z}, {formula: M_z_Ed}]
  symmetric:
    clause: 6.3.3(1)
    title: The section is doubly symmetric
    cases:
      - {when: "section.form in ('I', 'RHS')", value: true}
      - when: section.form == 'CHS'
        value: true
        unconfirmed: The annexes name no round tube, so it takes the interaction factors of a rectangular one
      - value: false
        unconfirmed: >-
          6.3.3 is written for doubly symmetric sections. This one takes the elastic moduli and factors,
          and its torsional-flexural resistance about both axes
  plastic_interaction:
    clause: 6.3.3(4), Table 6.7
    title: Plastic properties apply
    formula: symmetric and section_class <= 2
  W_el_bc:
    clause: Annex A, Table A.1
    title: Elastic or effective modulus about y
    symbol: W_y_e
    unit: mm3
    formula: min(W_y, section.W_el_y)
  M_y_Rk_bc:
    clause: 6.3.3(4), Table 6.7
    title: Moment resistance about y in the interaction
    symbol: M_y_Rk_i
    unit: kNm
    cases: [{when: symmetric, formula: M_y_Rk}, {formula: W_el_bc * f_y}]
  M_z_Rk_bc:
    clause: 6.3.3(4), Table 6.7
    title: Moment resistance about z in the interaction
    symbol: M_z_Rk_i
    unit: kNm
    cases: [{when: symmetric, formula: M_z_Rk}, {formula: "min(W_z, section.W_el_z) * f_y"}]
  n_y:
    clause: 6.3.3(4)
    title: Share of the buckling resistance about y
    cases:
      - {when: N_bc == 0, value: 0}
      - {when: symmetric or not can_twist, formula: N_bc / (y.chi_used * N_Rk / gamma_M1)}
      - formula: N_bc / (min(y.chi_used, T.chi) * N_Rk / gamma_M1)
  n_z:
    clause: 6.3.3(4)
    title: Share of the buckling resistance about z, or in torsion if that is lower
    cases:
      - {when: N_bc == 0, value: 0}
      - {when: not can_twist, formula: N_bc / (z.chi_used * N_Rk / gamma_M1)}
      - formula: N_bc / (min(z.chi_used, T.chi) * N_Rk / gamma_M1)
  r_T:
    clause: Annex A, Table A.1
    title: Share of the critical force with twist
    cases: [{when: not can_twist or N_bc == 0, value: 0}, {formula: N_bc / T.N_cr}]
  lambda_twist:
    clause: Annex B, Table B.2
    title: Slenderness about z, or in torsion if that is higher
    symbol: lambda_bar_zT
    cases: [{when: not can_twist, formula: z.lambda_used}, {formula: "max(z.lambda_used, T.lambda_bar)"}]
  segment_buckles:
    clause: 6.3.3(1)
    title: The segment can buckle laterally
    formula: bends_y and LT.buckles and LT.M_Ed > 0
  segment_braced:
    clause: Annex B, Table B.3
    title: The segment's diagram runs between braced points
    cases:
      - {when: not segment_buckles, value: false}
      - {when: N_varies, value: false, assumption: *steps}
      - when: LT.overlong or free_top or (z.free and (z.sways or z.L_cr > 1.001 * length))
        value: false
        assumption: The ends are not braced about z, so C_mLT is that of a uniform moment
      - when: one_flange and (not z.free or z.L_cr < 0.69 * LT.L)
        value: false
        assumption: The restraints of one flange brace the segment about z, so C_mLT is that of a uniform moment
      - value: true
  chi_LT_bc:
    clause: 6.3.3(4)
    title: Reduction factor for lateral-torsional buckling in the interaction
    symbol: chi_LT_i
    cases: [{when: bends_y and LT.M_Ed > 0, formula: LT.M_b_Rd * gamma_M1 / M_y_Rk}, {value: 1}]
  lambda_0_bc:
    clause: Annex A, Table A.1
    title: Lateral-torsional slenderness under uniform moment
    symbol: lambda_bar_0
    cases:
      - {when: not (segment_buckles or (bends_y and one_flange and twists)), value: 0}
      - {when: free_top, formula: sqrt(M_y_Rk / M_cr_tip)}
      - formula: sqrt(M_y_Rk / LT.M_cr_0)
  M_cr_tip:
    code: Mechanics
    clause: Stability
    title: Critical moment of the cantilever under uniform bending
    unit: kNm
    solver: held_critical_moment
    output: M_cr
    with:
      {stiffness: stiffness, forks: forks, free_top: free_top, root_fixed: root_fixed, M_base: M_y_Rk, M_top: M_y_Rk,
       q: "0[kN/m]", z_g: "0[mm]"}
  C_my_stated:
    clause: 6.3.3(5)
    title: Equivalent uniform moment factor about y
    symbol: C_my_s
    cases: [{when: interaction == 'A', formula: annex_A.C_my_found}, {formula: y.C_m}]
  C_my:
    clause: 6.3.3(5)
    title: Equivalent uniform moment factor about y
    cases:
      - when: C_my_stated < 1 and y.V_extra > 0
        formula: C_my_stated + (1 - C_my_stated) * y.unknown
        assumption: &unstated The stated shear shows a span load that is not stated, so C_m is raised towards 1
      - formula: C_my_stated
  C_mz_stated:
    clause: 6.3.3(5)
    title: Equivalent uniform moment factor about z
    symbol: C_mz_s
    cases: [{when: interaction == 'A', formula: z.C_mi_0}, {formula: z.C_m}]
  C_mz:
    clause: 6.3.3(5)
    title: Equivalent uniform moment factor about z
    cases:
      - when: C_mz_stated < 1 and z.V_extra > 0
        formula: C_mz_stated + (1 - C_mz_stated) * z.unknown
        assumption: *unstated
      - formula: C_mz_stated
  C_mLT_stated:
    clause: 6.3.3(5)
    title: Equivalent uniform moment factor for twist
    symbol: C_mLT_s
    cases: [{when: interaction == 'A', formula: annex_A.C_mLT_found}, {formula: LT.factor.C_m}]
  C_mLT:
    clause: 6.3.3(5)
    title: Equivalent uniform moment factor for twist
    cases:
      - when: C_mLT_stated < 1 and y.V_extra > 0
        formula: C_mLT_stated + (1 - C_mLT_stated) * y.unknown
        assumption: *unstated
      - formula: C_mLT_stated
  k_yy:
    <<: &factor {clause: 6.3.3(5), title: Interaction factor}
    cases: [{when: interaction == 'A', formula: annex_A.k_yy}, {formula: annex_B.k_yy}]
  k_yz: {<<: *factor, cases: [{when: interaction == 'A', formula: annex_A.k_yz}, {formula: annex_B.k_yz}]}
  k_zy: {<<: *factor, cases: [{when: interaction == 'A', formula: annex_A.k_zy}, {formula: annex_B.k_zy}]}
  k_zz: {<<: *factor, cases: [{when: interaction == 'A', formula: annex_A.k_zz}, {formula: annex_B.k_zz}]}

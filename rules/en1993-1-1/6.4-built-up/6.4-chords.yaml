title: Chords

inputs:
  interaction: {title: Annex for the interaction factors, choices: [A, B], optional: true}
  lateral_torsional:
    title: Restraint of a chord against lateral-torsional buckling
    choices: [restrained]
    optional: true
    keys:
      length: {title: Spacing of lateral restraints, symbol: L_LT, unit: m, above: 0, optional: true}
      method: {title: Method, choices: [rolled, general], optional: true}

parameters:
  gamma_chord:
    clause: 6.1(1)
    title: Partial factor for sections under second-order forces
    symbol: gamma_M_II
    national: true
    formula: gamma_M0

procedures:
  chord_buckling:
    takes: {about: group, plane: group, I: mm4, curve: word}
    reads: [A_eff, compression, f_y, gamma_M1, N_ch_d, N_ch_x]
    uses:
      length: {procedure: chord_length, as: "", with: {about: about, plane: plane}}
      buckling:
        procedure: flexural_buckling
        as: ""
        when: free
        with: {N_Ed: N_ch_d, A: A_eff, f_y: f_y, I: I, L_cr: L_cr, curve: curve}
        replaces:
          buckling: {title: "Buckling of a chord {}", verifies: [compression]}
    rules:
      n:
        clause: 6.3.3(4)
        title: Share of the buckling resistance {}
        cases: [{when: free, formula: "max(N_ch_x, 0) / N_b_Rd"}, {formula: "max(N_ch_x, 0) / (A_eff * f_y / gamma_M1)"}]
      C_m:
        clause: Annex B, Table B.3
        title: Equivalent uniform moment factor {}
        formula: max(0.6 + 0.4 * plane.psi_ch, 0.4)
      lambda_used:
        clause: 6.3.3(4)
        title: Slenderness in the interaction
        symbol: lambda_bar_F
        cases: [{when: free, formula: lambda_bar}, {value: 0}]

  # Closely spaced chords, as one section. Wider packs or bending cannot make them stronger, so it always applies.
  solid_member:
    takes: {plane: group, curve: word}
    reads: [A_eff, chord.form, f_y, N_c_max, n_ch]
    rules:
      A: {clause: 6.4.4(1), title: Area of the chords together, unit: mm2, formula: n_ch * A_eff}
    uses:
      section: {procedure: solid_section, as: "", with: {plane: plane}}
      buckling:
        procedure: flexural_buckling
        as: ""
        with: {N_Ed: N_c_max, A: A, f_y: f_y, I: I, L_cr: plane.L_cr, curve: curve}
        replaces:
          N_cr: {cases: [{when: chord.form == 'L', clause: 6.3.1.4(2), formula: N_cr_TF}]}
          buckling: {clause: 6.4.4(1), title: "Buckling as one section {}"}

uses:
  y.solid:
    procedure: solid_member
    title: Buckling as one section about y
    label: about y
    subscript: y_s
    when: given(about_y.packs)
    with: {plane: y, curve: curve_y}
  z.solid:
    procedure: solid_member
    title: Buckling as one section about z
    label: about z
    subscript: z_s
    when: given(about_z.packs)
    with: {plane: z, curve: curve_z}
  y.chord:
    procedure: chord_buckling
    title: Buckling of a chord about y
    label: about y
    subscript: y_ch
    with: {about: about_y, plane: y, I: chord.I_y, curve: curve_y}
  z.chord:
    procedure: chord_buckling
    title: Buckling of a chord about z
    label: about z
    subscript: z_ch
    with: {about: about_z, plane: z, I: chord.I_z, curve: curve_z}
  v.chord:
    procedure: flexural_buckling
    title: Buckling of a chord about v
    subscript: v_ch
    when: skew
    with: {N_Ed: N_ch_d, A: A_eff, f_y: f_y, I: chord.I_v, L_cr: L_nodes, curve: curve_z}
    replaces: {buckling: {title: Buckling of a chord about v}}
  T.chord:
    procedure: torsional_buckling
    title: Torsional buckling of a chord
    label: of a chord
    subscript: T_ch
    when: N_ch_d > 0 and chord_twists
    with: {N_Ed: N_ch_d, A: A_eff, f_y: f_y, curve: curve_z, s: chord, skew: skew, L_1: L_1, L_2: L_nodes, L_T: L_T}
  chord.loaded:
    procedure: section_under_load
    as: chord
    title: Cross-section of a chord
    subscript: ch
    when: chord_bent or chord_shifted
    with: {s: chord, N_Ed: N_ch_class, M_y_Ed: y.M_ch, M_z_Ed: z.M_ch}
  chord.section:
    procedure: cross_section
    as: chord
    title: Cross-section of a chord
    label: in a chord
    subscript: ch
    when: (chord_bent or chord_shifted) and N_ch_x < infinity
    with:
      {s: chord, gamma_M: gamma_chord, N_Ed: N_ch_s, M_y_Ed: y.M_ch, M_z_Ed: z.M_ch, V_y_Ed: z.V_ch, V_z_Ed: y.V_ch,
       T_Ed: T_ch, M_y: y.M_ch, M_z: z.M_ch, V_y: z.V_ch, V_z: y.V_ch}
  LT.chord:
    procedure: lateral_torsional_reduction
    title: Lateral-torsional buckling of a chord
    subscript: LT_ch
    with: {M_cr: M_cr_ch, W: chord.W_y, f_y: f_y, s: chord, method: LT_method, k_c: 1, unstable: chord_tips}
  chord.factors:
    procedure: interaction_factors_B
    title: Bending and compression of a chord
    subscript: ch
    with:
      {plastic: chord_plastic, hollow: chord.closed, twists: chord_tips, n_y: y.chord.n, n_z: n_zT,
       lambda_y: y.chord.lambda_used, lambda_z: z.chord.lambda_used, lambda_twist: z.chord.lambda_used,
       C_my: y.chord.C_m, C_mz: z.chord.C_m, C_mLT: C_mLT}
  y.chord.sum:
    procedure: member_interaction
    as: y.chord
    title: Bending and compression of a chord
    label: of a chord about y
    subscript: y_ch
    when: chord_beam_column
    with:
      {n: n_yT, k_y: chord.factors.k_yy, k_z: chord.factors.k_yz, M_y: y.M_ch, M_z: M_z_tot, chi_LT: chi_LT,
       M_y_Rk: chord.M_y_Rk, M_z_Rk: chord.M_z_Rk}
    replaces: {interaction: {equation: 6.61}}
  z.chord.sum:
    procedure: member_interaction
    as: z.chord
    title: Bending and compression of a chord
    label: of a chord about z
    subscript: z_ch
    when: chord_beam_column
    with:
      {n: n_zT, k_y: chord.factors.k_zy, k_z: chord.factors.k_zz, M_y: y.M_ch, M_z: M_z_tot, chi_LT: chi_LT,
       M_y_Rk: chord.M_y_Rk, M_z_Rk: chord.M_z_Rk}
    replaces: {interaction: {equation: 6.62}}
  chord.lipped:
    procedure: lipped_beam_column
    title: Bending and compression of a chord
    label: " of a chord"
    subscript: ch
    when: chord.form == 'lipped-C' and N_ch_x < infinity and (chord_bent or chord.Delta_M_z > 0)
    with:
      {s: chord, T: T.chord, n: "max(n_yT, n_zT)", M_y: y.M_ch, chi_LT: chi_LT, M_y_Rk: chord.M_y_Rk, M_z: z.M_ch,
       Delta_M_z: chord.Delta_M_z}
  chord.lipped.scope:
    procedure: lipped_scope
    when: chord.form == 'lipped-C'
    with: {bent: chord_bent, point_loads: any(Fz.force != 0) or any(Fy.force != 0)}

rules:
  N_ch_c_Rd: {clause: 6.3.1.1, title: Resistance of a chord that cannot buckle, unit: kN, formula: A_eff * f_y / gamma_M1}
  N_ch_t_Rd: {clause: 6.2.3, title: Tension resistance of a chord, unit: kN, formula: chord.N_t_Rd}
  N_ch_class:
    clause: 5.5.2(4)
    title: Force for the chord's class
    unit: kN
    cases: [{when: N_ch_x < infinity, formula: N_ch_x}, {formula: N_Ed}]
  chord_shifted:
    clause: 6.2.2.5(4)
    title: The centroid of a plain channel shifts
    formula: chord.form == 'U' and A_eff < chord.A and chord.Delta_M_z > 0
  chord_beam_column:
    clause: 6.3.3(4)
    title: A chord is checked in bending and compression
    formula: chord.form not in ('lipped-C', 'L') and (chord_bent or chord_shifted) and N_ch_x < infinity and (N_ch_x > 0 or y.M_ch > 0)
  LT_method:
    clause: 6.3.2.3(1)
    title: Method for lateral-torsional buckling
    symbol: method
    cases:
      - {when: chord.form != 'I', value: general}
      - {when: given(lateral_torsional.method), formula: lateral_torsional.method}
      - {value: rolled, assumption: Lateral-torsional buckling of a chord follows 6.3.2.3}
  chi_LT:
    clause: 6.3.3(4)
    title: Reduction for lateral-torsional buckling
    cases: [{when: chord_tips, formula: LT.chord.chi}, {value: 1}]
  C_mLT:
    clause: Annex B, Table B.3
    title: Equivalent uniform moment factor for twist
    value: 1
  chord_plastic:
    clause: 6.3.3(4), Table 6.7
    title: Plastic factors apply
    formula: chord.section_class <= 2 and chord.form in ('I', 'RHS', 'CHS')
  M_z_tot:
    clause: 6.3.3(4)
    title: Moment about z, with that from a shift of the centroid
    unit: kNm
    formula: z.M_ch + chord.Delta_M_z
  n_yT:
    clause: 6.3.3(4)
    title: Share of the buckling resistance in eq. 6.61
    cases: [{when: N_ch_x <= 0, value: 0}, {when: chord_twists and chord.form != 'I', formula: "max(y.chord.n, N_ch_x / T.chord.N_b_Rd)"}, {formula: y.chord.n}]
  n_zT:
    clause: 6.3.3(4)
    title: Share of the buckling resistance in eq. 6.62
    cases: [{when: N_ch_x <= 0, value: 0}, {when: chord_twists, formula: "max(z.chord.n, N_ch_x / T.chord.N_b_Rd)"}, {formula: z.chord.n}]

checks:
  chord_tension:
    clause: 6.2.3
    equation: 6.5
    title: Tension in a chord
    when: N_ch_t_Ed > 0
    demand: N_ch_t_Ed
    resistance: chord.N_t_Rd
    verifies: [tension]

limits:
  chord_annex:
    clause: 6.3.3(5)
    title: A bent chord takes the factors of Annex B
    when: chord_beam_column
    holds: true
    assumption: A bent chord is checked to Annex B, whichever annex the design or the national annex chooses
  chord_annex_as_stated:
    clause: 6.3.3(5)
    title: The design should choose Annex B, since Annex A is not applied to a bent chord
    when: given(interaction) and (chord_bent or chord_shifted)
    holds: interaction == 'B'
    warns: true
  shifted_chord_leaning:
    clause: 6.2.2.5(4)
    title: The shift of a class 4 channel's centroid must act on the force from the lean of N lacing too
    when: Delta_N_lean > 0 and N_ch_Ed < infinity and chord_shifted
    holds: true
  chord_class_known:
    clause: 5.5.2
    title: A chord that is given by its properties must state its class
    when: chord.form == 'unknown'
    holds: given(chord.class)

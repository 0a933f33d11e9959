# The annex may set gamma_M2 to min(1.1, 0.9 f_u / f_y). No source was found, so the safer recommended value stands.
annex: PL
title: Polish national annex, PN-EN 1993-1-1/NA
aliases: [Poland]

en1993-1-1:
  confirms:
    gamma_M0: &factor {unconfirmed: Seen only in public code of unknown provenance}
    gamma_M1: *factor
    lateral_torsional_reduction.lambda_LT_0: &curves {source: "STAAD.Pro help, D5.D.8.4"}
    lateral_torsional_reduction.beta: *curves
    interaction: {source: &staad "STAAD.Pro help, D5.D.8.7"}

  replaces:
    lateral_torsional_buckling.k_c:
      clause: 6.3.2.3(2)
      formula: sqrt(LT.factor.C_m)
      source: STAAD.Pro help, Polish annex, clause 6.3.2.3(2)
      unconfirmed: The copy that was read drops root signs. The root is restored, which is on the safe side

  procedures:
    # Made besides equations 6.61 and 6.62, never instead of them. Axis i is the one of buckling, and j the other.
    simplified_interaction:
      takes:
        {n_i: "", k_ii: "", C_mi: "", C_mj: "", M_i: kNm, M_j: kNm, M_i_Rk: kNm, M_j_Rk: kNm, chi_LT_i: "", chi_LT_j: "",
         W_pl: mm3, W_el: mm3, stocky: flag, tube: flag}
      reads: [gamma_M1]
      rules:
        m_i:
          <<: &sum {clause: NA.20(2), source: *staad}
          title: Share of the moment resistance {}
          cases: [{when: M_i == 0, value: 0}, {formula: M_i / (M_i_Rk / gamma_M1)}]
        m_j:
          <<: *sum
          title: Share of the moment resistance about the other axis
          cases: [{when: M_j == 0, value: 0}, {formula: M_j / (M_j_Rk / gamma_M1)}]
        Delta_0:
          <<: *sum
          title: Allowance for second-order effects
          cases: [{when: stocky, formula: 0.1 + 0.2 * (W_pl / W_el - 1)}, {value: 0.1}]
      checks:
        interaction:
          <<: *sum
          title: Simplified check of bending and compression, buckling {}
          utilisation: (n_i + C_mi * m_i / chi_LT_i + C_mj * m_j / chi_LT_j) / (1 - Delta_0)
          verifies: []
        tube_interaction:
          clause: NA.20(3)
          source: *staad
          title: Simplified check of a round tube, buckling {}
          when: tube
          utilisation: n_i + sqrt((k_ii * m_i)^2 + (C_mj * m_j)^2)
          verifies: []

  kinds:
    section:
      inputs: &option
        simplified_checks: {title: Make the annex's simplified checks as well, clause: NA.20, flag: true, default: false}
      uses:
        y.simplified:
          <<: &about_y {procedure: simplified_interaction, title: Simplified check about y, label: about y, subscript: y}
          when: &member beam_column and simplified_checks
          with:
            {n_i: n_y, k_ii: annex_B.k_yy, C_mi: y.C_m, C_mj: z.C_m, M_i: LT.M_Ed, M_j: M_z_bc, M_i_Rk: M_y_Rk_bc,
             M_j_Rk: M_z_Rk_bc, chi_LT_i: chi_LT_bc, chi_LT_j: 1, W_pl: section.W_pl_y, W_el: section.W_el_y,
             stocky: plastic_interaction, tube: section.form == 'CHS' and interaction == 'B'}
        z.simplified:
          <<: &about_z {procedure: simplified_interaction, title: Simplified check about z, label: about z, subscript: z}
          when: *member
          with:
            {n_i: n_z, k_ii: annex_B.k_zz, C_mi: z.C_m, C_mj: y.C_m, M_i: M_z_bc, M_j: LT.M_Ed, M_i_Rk: M_z_Rk_bc,
             M_j_Rk: M_y_Rk_bc, chi_LT_i: 1, chi_LT_j: chi_LT_bc, W_pl: section.W_pl_z, W_el: section.W_el_z,
             stocky: plastic_interaction, tube: section.form == 'CHS' and interaction == 'B'}
    chord:
      inputs: *option
      uses:
        y.chord.simplified:
          <<: *about_y
          label: of a chord about y
          when: &chord chord_beam_column and simplified_checks
          with:
            {n_i: n_yT, k_ii: chord.factors.k_yy, C_mi: y.chord.C_m, C_mj: z.chord.C_m, M_i: y.M_ch, M_j: M_z_tot,
             M_i_Rk: chord.M_y_Rk, M_j_Rk: chord.M_z_Rk, chi_LT_i: chi_LT, chi_LT_j: 1, W_pl: chord.W_pl_y,
             W_el: chord.W_el_y, stocky: chord.section_class <= 2, tube: chord.form == 'CHS'}
        z.chord.simplified:
          <<: *about_z
          label: of a chord about z
          when: *chord
          with:
            {n_i: n_zT, k_ii: chord.factors.k_zz, C_mi: z.chord.C_m, C_mj: y.chord.C_m, M_i: M_z_tot, M_j: y.M_ch,
             M_i_Rk: chord.M_z_Rk, M_j_Rk: chord.M_y_Rk, chi_LT_i: 1, chi_LT_j: chi_LT, W_pl: chord.W_pl_z,
             W_el: chord.W_el_z, stocky: chord.section_class <= 2, tube: chord.form == 'CHS'}

  examples:
    - title: One end moment
      source: &separate Recomputed from the formulas
      inputs:
        <<: &beam {material: S235, section: {designation: IPE 300, I_t: 20.12 cm4, I_w: 125900 cm6}, length: 4 m}
        My: [50 kNm, 0 kNm]
        overrides: {LT.M_cr: {value: 250 kNm, reason: Example}}
      expect: {LT.k_c: 0.7746, LT.f: 0.88752}
      verdict: pass
    - title: The simplified checks
      source: *separate
      inputs: {<<: *beam, compression: 100 kN, My: 30 kNm, Mz: [2 kNm, 0 kNm], simplified_checks: true}
      checks: {y.simplified.interaction: 0.46144, z.simplified.interaction: 0.63518}
    - title: Class 4, bent about one axis
      source: *staad
      inputs: {material: S355, section: IPE 600, length: 4 m, compression: 2000 kN, My: 10 kNm, simplified_checks: true}
      expect: {y.simplified.Delta_0: 0.1, y.simplified.m_j: 0, z.simplified.m_i: 0}
    - title: Round tube
      source: *separate
      inputs:
        {material: S235, section: CHS 168.3x8 hot-finished, length: 4 m, compression: 200 kN, My: 15 kNm, Mz: 10 kNm,
         simplified_checks: true}
      checks: {y.simplified.tube_interaction: 0.66686, z.simplified.tube_interaction: 0.64662}
    - title: Battened chords
      source: Separate calculation. 0.1 + 0.2 x (366.6 / 324.3 - 1) and 0.1 + 0.2 x (73.92 / 47.27 - 1)
      inputs:
        {material: S235, length: 12 m, chord: IPE 240, about_y: restrained, compression: 600 kN, simplified_checks: true,
         about_z: {spacing: 250 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm, thickness: 10 mm}}}
      expect: {y.chord.simplified.Delta_0: 0.1261, z.chord.simplified.Delta_0: 0.2128}
    - source: Worked separately from the clause
      inputs:
        {material: S235, length: 6 m, chord: CHS 168.3x8 hot-finished, compression: 100 kN, My: 5 kNm,
         simplified_checks: true, about_z: {spacing: 400 mm, battens: {panel: 1 m, planes: 2, depth: 200 mm,
         thickness: 12 mm}}, overrides: {n_yT: {value: 0.3, reason: Example}, n_zT: {value: 0.3, reason: Example},
         y.chord.C_m: {value: 1, reason: Example}, z.chord.C_m: {value: 1, reason: Example},
         chord.factors.k_yy: {value: 1, reason: Example}, chord.factors.k_zz: {value: 1, reason: Example},
         y.chord.simplified.m_i: {value: 0.2, reason: Example}, y.chord.simplified.m_j: {value: 0.1, reason: Example},
         z.chord.simplified.m_i: {value: 0.2, reason: Example}, z.chord.simplified.m_j: {value: 0.1, reason: Example}}}
      checks:
        {y.chord.simplified.tube_interaction: 0.52361, y.chord.simplified.interaction: 0.72021,
         z.chord.simplified.tube_interaction: 0.52361, z.chord.simplified.interaction: 0.72021}

procedures:
  # The forces at one station. Used under the same prefix as the resistances to single actions.
  combined_actions:
    takes: {s: group, N_Ed: kN, M_y: kNm, M_z: kNm, V_y: kN, V_z: kN, V_y_Ed: kN, V_z_Ed: kN, T_Ed: kNm}
    reads:
      [b_w, bends_y, bends_z, Delta_A_f, Delta_M_z, f_y, h_w, holes, M_y_Rd, M_z_Rd, N_c_Rd, N_class, N_steps, N_t_Rd,
       n_w, section_class, T_Rd, twisted, W_y, y.A_v, y.slender, y.V_Rd, z.A_v, z.slender, z.V_Rd]
    rules:
      high_shear:
        clause: 6.2.8(2)
        title: The shear lowers the other resistances
        cases:
          - when: s.form == 'CHS'
            formula: V_y_Ed + V_z_Ed > 0 and sqrt(V_y_Ed^2 + V_z_Ed^2) > 0.5 * z.V_Rd
          - formula: (V_z_Ed > 0 and V_z_Ed > 0.5 * z.V_Rd) or (V_y_Ed > 0 and V_y_Ed > 0.5 * y.V_Rd)
      rho_z:
        clause: 6.2.8(3)
        equation: 6.29
        title: Loss of strength by shear along z
        cases:
          - {when: s.form == 'CHS', formula: "clamp(2 * sqrt(V_y^2 + V_z^2) / z.V_Rd - 1, 0, 1)^2"}
          - {when: V_z > 0, formula: "clamp(2 * V_z / z.V_Rd - 1, 0, 1)^2"}
          - formula: 0
      rho_y:
        clause: 6.2.8(3)
        equation: 6.29
        title: Loss of strength by shear along y
        cases:
          - {when: V_y > 0 and s.form != 'CHS', formula: "clamp(2 * V_y / y.V_Rd - 1, 0, 1)^2"}
          - formula: 0
      share_y:
        clause: 6.2.8(5)
        title: Share of the modulus about y that is in the webs
        cases:
          - when: s.form == 'U' or (s.form == 'RHS' and not s.welded)
            clause: 6.2.8(3)
            formula: min(z.A_v^2 / (4 * n_w * s.t_w * W_y), 1)
            note: The whole shear area is taken as web
          - {when: section_class <= 2, equation: 6.30, formula: n_w * s.t_w * h_w^2 / (4 * W_y)}
          - formula: min(n_w * s.t_w * h_w^2 / (4 * W_y), 1)
            note: The plastic modulus of the webs, which is on the safe side for an elastic section
      k_T:
        clause: 6.2.1(5)
        equation: 6.1
        title: Share of the yield strength that the torque leaves
        cases:
          - {when: twisted, formula: "sqrt(max(1 - (T_Ed / T_Rd)^2, 0))"}
          - formula: 1
      N_Rd:
        clause: 6.2.9.1
        title: Resistance to the axial force
        unit: kN
        cases: [{when: N_Ed < 0, formula: N_t_Rd}, {formula: N_c_Rd}]
      N_V_Rd:
        clause: 6.2.10(3)
        title: Axial resistance that the shear leaves
        unit: kN
        cases:
          - {when: not high_shear, formula: k_T * N_Rd}
          - {when: s.form == 'CHS', formula: (1 - rho_z) * k_T * N_Rd}
          - formula: max(1 - (rho_z * z.A_v + rho_y * y.A_v) / s.A, 0) * k_T * N_Rd
      M_pl_Rd:
        <<: &girder {code: EN 1993-1-5, clause: 7.1(1)}
        title: Plastic moment of the effective flanges and the whole web
        unit: kNm
        formula: (s.W_pl_y - Delta_A_f * (s.h - s.t_f)) * M_y_Rd / W_y
      M_f_Rd:
        <<: *girder
        title: Plastic moment of the effective flanges alone
        unit: kNm
        formula: M_pl_Rd - max(share_y * W_y, s.W_pl_y - s.b * s.t_f * (s.h - s.t_f)) * M_y_Rd / W_y
      M_y_V_Rd:
        clause: 6.2.8(3)
        title: Moment resistance about y that the shear leaves
        unit: kNm
        cases:
          - {when: not high_shear, formula: k_T * M_y_Rd}
          - <<: *girder
            when: section_class >= 3 and z.slender and not given(holes)
            equation: 7.1
            formula: min(M_pl_Rd - rho_z * (M_pl_Rd - M_f_Rd), M_y_Rd) * (1 - rho_y) * k_T
            unconfirmed: The clause was not seen
          - {when: "s.form in ('I', 'U', 'RHS')", formula: (1 - rho_z * share_y - rho_y * (1 - share_y)) * k_T * M_y_Rd}
          - formula: (1 - max(rho_y, rho_z)) * k_T * M_y_Rd
      M_z_V_Rd:
        clause: 6.2.8(3)
        title: Moment resistance about z that the shear leaves
        unit: kNm
        cases:
          - {when: not high_shear, formula: k_T * M_z_Rd}
          - {when: s.form == 'I', formula: (1 - rho_y) * (1 - rho_z * (1 - s.t_f * s.b^2 / (2 * s.W_pl_z))) * M_z_Rd}
          - formula: (1 - max(rho_y, rho_z)) * k_T * M_z_Rd
      # The class goes by the largest compression, which may be noise beside a tension elsewhere.
      pulled_or_pushed:
        code: Mechanics
        clause: Statics
        title: The axial force counts at the station
        formula: N_class != 0 or (N_steps and N_Ed < 0)
      n:
        clause: 6.2.9.1(5)
        title: Share of the axial resistance that is used
        symbol: n_pl
        cases:
          - {when: not pulled_or_pushed, formula: 0}
          - {when: N_V_Rd > 0, formula: abs(N_Ed) / N_V_Rd}
          - formula: infinity
      a_w:
        clause: 6.2.9.1(5)
        title: Share of the area outside the flanges
        cases:
          - {when: high_shear, formula: "clamp(1 - 2 * s.b * s.t_f / (s.A - rho_z * z.A_v), 0, 0.5)"}
          - formula: min((s.A - 2 * s.b * s.t_f) / s.A, 0.5)
      a_f:
        clause: 6.2.9.1(5)
        title: Share of the area outside the webs
        cases:
          - {when: high_shear, formula: "clamp(1 - 2 * s.h * s.t_w / (s.A - rho_y * y.A_v), 0, 0.5)"}
          - formula: min((s.A - 2 * s.h * s.t_w) / s.A, 0.5)
      M_N_y_Rd:
        clause: 6.2.9.1(5)
        title: Plastic moment about y that the axial force leaves
        unit: kNm
        cases:
          - {when: s.form == 'CHS', formula: M_y_V_Rd * (1 - n^1.7), unconfirmed: &tube "From the 2009 corrigendum, not seen"}
          - {equation: "6.36, 6.39", formula: "M_y_V_Rd * min((1 - n) / (1 - 0.5 * a_w), 1)"}
      M_N_z_Rd:
        clause: 6.2.9.1(5)
        title: Plastic moment about z that the axial force leaves
        unit: kNm
        cases:
          - {when: s.form == 'CHS', formula: M_z_V_Rd * (1 - n^1.7), unconfirmed: *tube}
          - {when: s.form == 'RHS', equation: 6.40, formula: "M_z_V_Rd * min((1 - n) / (1 - 0.5 * a_f), 1)"}
          - {when: n <= a_w, equation: 6.37, formula: M_z_V_Rd}
          - {equation: 6.38, formula: M_z_V_Rd * (1 - ((n - a_w) / (1 - a_w))^2)}
      plastic:
        clause: 6.2.9.1
        title: The plastic interaction applies
        formula: section_class <= 2 and s.form in ('I', 'RHS', 'CHS') and not given(holes)
      m_y:
        clause: 6.2.9
        title: Share of the moment resistance about y that is used
        cases:
          - {when: not bends_y or M_y == 0, formula: 0}
          - {when: M_y_V_Rd <= 0 or (plastic and n >= 1), formula: infinity}
          - {when: plastic, equation: 6.31, formula: M_y / M_N_y_Rd}
          - formula: M_y / M_y_V_Rd
      m_z:
        clause: 6.2.9
        title: Share of the moment resistance about z that is used
        cases:
          - {when: (not bends_z or M_z == 0) and Delta_M_z == 0, formula: 0}
          - {when: M_z_V_Rd <= 0 or (plastic and n >= 1), formula: infinity}
          - {when: plastic, equation: 6.31, formula: M_z / M_N_z_Rd}
          - formula: (M_z + Delta_M_z) / M_z_V_Rd
      alpha_M:
        clause: 6.2.9.1(6)
        title: Exponent for bending about y
        cases:
          - {when: s.form != 'RHS', formula: 2}
          - {when: n < 0.8, formula: 1.66 / (1 - 1.13 * n^2)}
          - formula: 6
      beta_M:
        clause: 6.2.9.1(6)
        title: Exponent for bending about z
        cases: [{when: s.form == 'I', formula: "max(5 * n, 1)"}, {formula: alpha_M}]
      u_normal:
        clause: 6.2.9
        title: Utilisation by the normal stresses
        symbol: eta_sigma
        cases:
          - when: s.form == 'lipped-C'
            code: EN 1993-1-3
            clause: 6.1.8 to 6.1.10
            equation: 6.25, 6.27
            formula: eta_1 + rho_y + rho_z
            note: On the safe side, the flanges' own moment resistance does not lessen the term for shear
          - when: plastic and m_y > 0 and m_z > 0 and n < 1
            clause: 6.2.9.1(6)
            equation: 6.41
            formula: max(m_y^alpha_M + m_z^beta_M, m_y, m_z, n)
          - {when: plastic, clause: 6.2.9.1(2), equation: 6.31, formula: "max(m_y, m_z, n)"}
          - {when: s.form == 'CHS', clause: 6.2.9.2, equation: 6.42, formula: n + sqrt(m_y^2 + m_z^2)}
          - {when: section_class == 4, clause: 6.2.9.3, equation: 6.44, formula: n + m_y + m_z}
          - {clause: 6.2.1(7), equation: 6.2, formula: n + m_y + m_z}
      web_squeezed:
        <<: &plate {code: EN 1993-1-5, clause: "7.1(4), (5)"}
        title: A slender web is wholly in compression
        formula: z.slender and (N_Ed >= n_w * h_w * s.t_w * f_y or (s.form == 'RHS' and bends_z))
        unconfirmed: &whole_plate Whether the axial force compresses the whole plate is judged from plastic stresses
      flange_squeezed:
        <<: *plate
        title: A slender flange is wholly in compression
        formula: y.slender and (N_Ed >= 2 * b_w * s.t_f * f_y or bends_y)
        unconfirmed: *whole_plate
      rho_plate:
        <<: *plate
        title: Loss of strength by shear in that plate
        cases:
          - {when: not flange_squeezed, formula: rho_z}
          - {when: not web_squeezed, formula: rho_y}
          - formula: max(rho_y, rho_z)
      eta_1:
        code: EN 1993-1-5
        clause: 4.6(1)
        title: Utilisation by the normal stresses, without shear
        formula: abs(N_Ed) / N_Rd + M_y / M_y_Rd + (M_z + Delta_M_z) / M_z_Rd
    checks:
      section_interaction:
        clause: 6.2.8 to 6.2.10
        title: Combined actions on the cross-section{}
        when: >-
          (bends_y and bends_z) or Delta_M_z > 0 or ((bends_y or bends_z) and pulled_or_pushed)
          or ((pulled_or_pushed or bends_y or bends_z) and (twisted or high_shear))
        utilisation: u_normal
        verifies: []
      plate_interaction:
        code: EN 1993-1-5
        clause: 7.1(4), (5)
        equation: 7.1
        title: Shear buckling of a plate that is wholly in compression{}
        when: high_shear and (web_squeezed or flange_squeezed)
        utilisation: eta_1 + rho_plate
        verifies: []

  # All of 6.2. The values ending in _Ed are the largest along the member; the others act together at one station.
  cross_section:
    takes:
      {s: group, gamma_M: ~, N_Ed: kN, M_y_Ed: kNm, M_z_Ed: kNm, V_y_Ed: kN, V_z_Ed: kN, T_Ed: kNm, M_y: kNm, M_z: kNm,
       V_y: kN, V_z: kN, N_min: {unit: kN, default: N_Ed}, N_x: {unit: kN, default: N_Ed}}
    uses:
      single:
        procedure: axial_force_and_bending
        as: ""
        title: Axial force and bending
        with: {s: s, gamma_M: gamma_M, N_Ed: N_Ed, N_min: N_min, M_y_Ed: M_y_Ed, M_z_Ed: M_z_Ed}
      shear:
        procedure: shear_and_torsion
        as: ""
        title: Shear and torsion
        with: {s: s, gamma_M: gamma_M, V_y_Ed: V_y_Ed, V_z_Ed: V_z_Ed, T_Ed: T_Ed}
      combined:
        procedure: combined_actions
        as: ""
        title: Combined actions
        with: {s: s, N_Ed: N_x, M_y: M_y, M_z: M_z, V_y: V_y, V_z: V_z, V_y_Ed: V_y_Ed, V_z_Ed: V_z_Ed, T_Ed: T_Ed}

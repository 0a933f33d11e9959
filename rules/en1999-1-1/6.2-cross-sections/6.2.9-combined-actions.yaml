procedures:
  exponents:
    reads: [alpha_y, alpha_z, s.form, symmetric]
    rules:
      eta_0:
        <<: &open {clause: 6.2.9.1, unconfirmed: No source was found for this edition}
        equation: 6.42a
        title: Exponent for the axial force
        cases: [&unsymmetric {when: not symmetric, value: 1}, {formula: "clamp(alpha_z^2 * alpha_y^2, 1, 2)"}]
      gamma_0:
        <<: *open
        equation: 6.42b
        title: Exponent for bending about y
        cases: [*unsymmetric, {formula: "clamp(alpha_z^2, 1, 1.56)"}]
      xi_0:
        <<: *open
        equation: 6.42c
        title: Exponent for bending about z
        cases: [*unsymmetric, {formula: "clamp(alpha_y^2, 1, 1.56)"}]
      psi:
        clause: 6.2.9.2
        title: Exponent for the axial force
        cases:
          - {<<: &unseen {unconfirmed: No source was found for this edition}, when: s.form == 'bar', formula: "clamp(alpha_y * alpha_z, 1, 2)"}
          - {when: s.form == 'CHS', formula: &hollow "clamp(alpha_y * alpha_z, 1, 1.3)"}
          - {<<: *unseen, formula: *hollow}

  # The forces at one station. `at_weld` says whether a transverse weld softens it.
  cross_section:
    takes: {s: group, along: flag, at_weld: flag, N_Ed: kN, M_y: kNm, M_z: kNm, V_y: kN, V_z: kN, T_Ed: kNm}
    reads:
      [bends_y, bends_z, compression, f_o, f_u_haz, Fy, Fz, gamma_M1, gamma_M2, holes, My, Mz, N_o_Rd, N_Rd, N_u_Rd, omega_0,
       omega_t, omega_V, qy, qz, rho_u_haz, sigma_0, tension, welded_across]
    uses:
      moments: {procedure: moment_resistances, as: "", with: {s: s, along: along}}
      exponents: {procedure: exponents, as: ""}
      shear: {procedure: shear_and_torsion, as: "", with: {s: s, V_y: V_y, V_z: V_z, T_Ed: T_Ed, omega: omega_V_x}}
    rules:
      omega_0_x:
        clause: 6.2.9.3
        title: Strength at the station, as a share
        cases:
          - {when: at_weld, formula: omega_0}
          - {when: not welded_across and omega_0 < 1, formula: omega_0, note: "No weld is stated, so the override acts all along"}
          - value: 1
      omega_V_x:
        clause: 6.2.6
        title: Strength in shear at the station, as a share
        cases: [{when: at_weld, formula: omega_V}, {formula: omega_0_x}]
      N_w_Rd:
        clause: 6.2.3
        equation: 6.19b
        title: Tension resistance at a transverse weld
        unit: kN
        formula: omega_t * s.A * f_o / gamma_M1
      N_t_Rd:
        clause: 6.2.3
        title: Tension resistance
        unit: kN
        cases:
          - when: given(holes) and at_weld
            formula: min(N_o_Rd, N_w_Rd, rho_u_haz * N_u_Rd)
            assumption: &together The holes are taken to lie at every station, at the welds too
          - {when: given(holes), formula: "min(N_o_Rd, N_u_Rd)"}
          - {when: at_weld, formula: "min(N_o_Rd, N_w_Rd)"}
          - {formula: N_o_Rd, assumption: The member has no holes}
      M_y_u_Rd:
        <<: &fracture {clause: 6.2.5.1, equation: 6.24, unit: kNm}
        title: Moment resistance about y at the station
        cases:
          - {when: given(holes) and at_weld, formula: "min(omega_0 * M_y_Rd, rho_u_haz * y.net.M_u_Rd)", assumption: *together}
          - {when: given(holes), formula: "min(M_y_Rd, y.net.M_u_Rd)"}
          - {when: at_weld, formula: "min(omega_0 * M_y_Rd, s.W_el_y * f_u_haz / gamma_M2)"}
          - formula: M_y_Rd
      M_z_u_Rd:
        <<: *fracture
        title: Moment resistance about z at the station
        cases:
          - {when: given(holes) and at_weld, formula: "min(omega_0 * M_z_Rd, rho_u_haz * z.net.M_u_Rd)", assumption: *together}
          - {when: given(holes), formula: "min(M_z_Rd, z.net.M_u_Rd)"}
          - {when: at_weld, formula: "min(omega_0 * M_z_Rd, s.W_el_z * f_u_haz / gamma_M2)"}
          - formula: M_z_Rd
      k_S:
        clause: 6.2.8, 6.2.10
        title: Share of the strength that shear leaves
        cases:
          - {when: V_y == 0 and V_z == 0, value: 1}
          - when: V_y > 0 and V_z > 0 and s.form in ('CHS', 'bar')
            formula: 1 - clamp(2 * sqrt(V_y^2 + V_z^2) / z.V_Rd - 1, 0, 1)^2
          - when: not bends_z and s.form in ('I', 'U', 'RHS')
            formula: (1 - z.rho_V * z.A_v / s.A) * (1 - y.rho_V)
          - formula: (1 - z.rho_V) * (1 - y.rho_V)
      k_V:
        clause: 6.2.8, 6.2.10
        title: Share of the strength that shear and torque leave
        cases:
          - {when: not twisted, formula: k_S}
          - {when: T_Ed >= T_Rd, value: 0}
          - formula: k_S * sqrt(1 - (T_Ed / T_Rd)^2)
      n:
        clause: 6.2.9
        title: Share of the axial resistance
        cases: [{when: N_Ed < 0, formula: -N_Ed / (k_V * N_t_Rd)}, {formula: N_Ed / (k_V * omega_0_x * N_Rd)}]
      m_y:
        clause: 6.2.9
        title: Share of the moment resistance about y
        cases:
          - {when: not bends_y, value: 0}
          - {when: given(holes), formula: M_y / (k_V * M_y_u_Rd)}
          - formula: M_y / (k_V * omega_0_x * M_y_Rd)
      m_z:
        clause: 6.2.9
        title: Share of the moment resistance about z
        cases:
          - {when: not bends_z, value: 0}
          - {when: given(holes), formula: M_z / (k_V * M_z_u_Rd)}
          - formula: M_z / (k_V * omega_0_x * M_z_Rd)
      u_normal:
        clause: 6.2.9.1
        title: Utilisation by the normal stresses
        symbol: eta_sigma
        cases:
          - {when: k_V == 0, value: infinity}
          - &tube {when: s.form == 'CHS', clause: 6.2.9.2, equation: 6.43, formula: n^psi + (m_y^1.7 + m_z^1.7)^0.6}
          - {<<: [*tube, *unseen], when: s.closed or s.form == 'bar'}
          - {<<: *unseen, equation: "6.40, 6.41", formula: "max(n^xi_0 + m_y, n^eta_0 + m_y^gamma_0 + m_z^xi_0)"}
    checks:
      tension: {clause: 6.2.3, equation: 6.17, title: "Tension{}", when: N_Ed < 0, demand: -N_Ed, resistance: N_t_Rd, verifies: [tension]}
      compression:
        {clause: 6.2.4, equation: 6.20, title: "Compression{}", when: N_Ed > 0, demand: N_Ed, resistance: omega_0_x * N_Rd,
         verifies: [compression]}
      y.bending:
        {clause: 6.2.5, equation: 6.23, title: "Bending about y{}", when: M_y > 0, demand: M_y, resistance: M_y_u_Rd,
         verifies: [My, qz, Fz]}
      z.bending:
        {clause: 6.2.5, equation: 6.23, title: "Bending about z{}", when: M_z > 0, demand: M_z, resistance: M_z_u_Rd,
         verifies: [Mz, qy, Fy]}
      section_interaction:
        clause: 6.2.8 to 6.2.10
        title: Combined actions on the cross-section{}
        when: >-
          (bends_y and bends_z) or ((bends_y or bends_z) and abs(N_Ed) > sigma_0 * s.A)
          or ((N_Ed != 0 or bends_y or bends_z) and k_V < 1)
        utilisation: u_normal
        verifies: []
    limits:
      angle_unbent:
        clause: 6.2.9
        title: An angle must not be bent, since y and z are not its principal axes
        when: s.form == 'L' and (M_y > 0 or M_z > 0)
        holds: not (bends_y or bends_z)
      angle_connection:
        clause: 6.2.3
        title: An angle with holes must be connected by both legs
        when: s.form == 'L' and given(holes) and N_Ed < 0
        holds: holes.both_legs
      holes_filled:
        clause: 6.2.4
        title: Holes in compression must be filled
        when: given(holes) and N_Ed > 0
        holds: true
        assumption: In compression, the holes are filled by fasteners and are neither oversize nor slotted

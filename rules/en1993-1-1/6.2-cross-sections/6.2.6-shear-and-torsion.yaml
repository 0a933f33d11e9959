title: "Cross-section: Shear and torsion"

rules:
  eta:
    code: EN 1993-1-5
    clause: 5.1(2)
    title: Factor for the shear area
    national: true
    table: {by: f_y, rows: {<= 460 MPa: 1.2, otherwise: 1.0}}

procedures:
  shear_and_torsion:
    takes: {s: group, V_y_Ed: kN, V_z_Ed: kN, T_Ed: kNm, gamma_M: ~}
    reads:
      [bends_y, c_f, c_w, class_tube, Delta_A_f, E, epsilon, eta, f_y, Fy, Fz, gamma_M1, n_w, section_class, T, Vy, Vz]
    rules:
      h_w: {clause: 6.2.6(3), title: Clear depth of the web, unit: mm, formula: s.h - 2 * s.t_f}
      b_w: {clause: 6.2.6(3), title: Clear width between the webs, unit: mm, formula: s.b - 2 * s.t_w}
      z.A_v:
        clause: 6.2.6(3)
        title: Shear area along z
        symbol: A_v_z
        unit: mm2
        cases:
          - {when: "s.form in ('I', 'RHS') and s.welded", formula: eta * n_w * h_w * s.t_w}
          - {when: s.form == 'I', formula: "max(s.A - 2 * s.b * s.t_f + (s.t_w + 2 * s.r) * s.t_f, eta * h_w * s.t_w)"}
          - {when: s.form == 'U', formula: s.A - 2 * s.b * s.t_f + (s.t_w + s.r) * s.t_f}
          - {when: s.form == 'RHS' and s.t_w == s.t_f, formula: s.A * s.h / (s.b + s.h)}
          - &tube {when: s.form == 'CHS', formula: 2 * s.A / pi}
          - {when: s.form == 'L', clause: 6.2.6(4), formula: 2 * s.h * s.t / 3, note: &leg The elastic limit of one leg}
          - &only_noise
            when: V_z_Ed <= V_0
            formula: 0.1 * s.A
            assumption: For a negligible shear, the shear area is taken as a tenth of the area
          - &no_area {unverified: The shear area of a section by properties is not known}
      y.A_v:
        clause: 6.2.6(3)
        title: Shear area along y
        symbol: A_v_y
        unit: mm2
        cases:
          - {when: s.form == 'RHS' and not s.welded and s.t_w == s.t_f, formula: s.A * s.b / (s.b + s.h)}
          - {when: "s.form in ('I', 'U', 'RHS')", formula: 2 * s.b * s.t_f}
          - *tube
          - {when: s.form == 'L', clause: 6.2.6(4), formula: 2 * s.b * s.t / 3, note: *leg}
          - {<<: *only_noise, when: V_y_Ed <= V_0}
          - *no_area
      z.slender:
        clause: 6.2.6(6)
        equation: 6.22
        title: The web can buckle in shear
        symbol: slender_z
        formula: s.form in ('I', 'U', 'RHS') and h_w / s.t_w > 72 * epsilon / eta
      y.slender:
        clause: 6.2.6(6)
        equation: 6.22
        title: The flanges can buckle in shear
        symbol: slender_y
        formula: s.form == 'RHS' and b_w / s.t_f > 72 * epsilon / eta
      tau_Rd: {clause: 6.2.6(4), title: Design shear strength, unit: MPa, formula: f_y / (sqrt(3) * gamma_M)}
      V_0:
        clause: 6.2.6
        title: Shear that counts as noise
        unit: kN
        formula: 0.002 * s.A * tau_Rd
        note: A threshold of this program, not of the standard
      chi_T:
        clause: 6.2.7(7)
        title: Reduction of the walls for shear buckling
        cases:
          - {when: z.slender and y.slender, formula: "min(z.chi_w, y.chi_w, 1)"}
          - {when: z.slender, formula: "min(z.chi_w, 1)"}
          - {when: y.slender, formula: "min(y.chi_w, 1)"}
          - when: s.form == 'CHS' and class_tube == 4 and T_Ed > 0.002 * s.W_t * tau_Rd
            unverified: A round tube of class 4 needs EN 1993-1-6
          - formula: 1
      T_Rd:
        clause: 6.2.7(1)
        title: Resistance to uniform torsion
        unit: kNm
        cases:
          - when: s.closed and chi_T < 1
            formula: chi_T * s.W_t * f_y / (sqrt(3) * max(gamma_M, gamma_M1))
            unconfirmed: The clause gives no formula for slender walls; the factor of the most slender one is used
          - when: s.form == 'unknown' and not given(s.W_t)
            formula: s.A * 3[mm] / 3 * tau_Rd
            assumption: To judge whether its torque is negligible, the section is taken as open and 3 mm thick
          - formula: s.W_t * tau_Rd
      twisted: {clause: 6.2.7(7), title: The closed section carries a torque, formula: T_Ed > 0 and s.closed}
    checks:
      torsion: {clause: 6.2.7, equation: 6.23, title: "Torsion{}", when: twisted, demand: T_Ed, resistance: T_Rd, verifies: [T]}
      resultant_shear:
        clause: 6.2.6
        title: Resultant shear in the tube{}
        when: V_y_Ed > 0 and V_z_Ed > 0 and s.form == 'CHS'
        demand: sqrt(V_y_Ed^2 + V_z_Ed^2)
        resistance: z.V_Rd
        verifies: []
    limits:
      small_torque:
        clause: 6.2.7
        title: An open section's torque must be at most 2 % of its resistance, since warping is not checked
        when: T_Ed > 0 and not s.closed
        holds: T_Ed <= 0.02 * T_Rd
        assumption: A torque of up to 2 % of the open section's resistance is neglected
        verifies: [T]
      stocky_tube:
        clause: 6.2.6(6)
        title: A round tube in shear must be of class 3 or better
        when: s.form == 'CHS' and max(V_y_Ed, V_z_Ed) > V_0
        holds: class_tube <= 3
      flange_held:
        code: EN 1993-1-5
        clause: 8(1)
        equation: 8.1
        title: The web must be stocky enough to keep the compression flange from buckling into it
        when: bends_y and section_class == 4 and s.form in ('I', 'U', 'RHS')
        holds: h_w / s.t_w <= 0.55 * E / f_y * sqrt(n_w * h_w * s.t_w / (s.b * s.t_f - Delta_A_f))
        unconfirmed: The clause was not seen
    uses:
      z:
        procedure: shear
        label: along z {}
        with: {V_Ed: V_z_Ed, depth: h_w, t: s.t_w, n: n_w, T_Ed: T_Ed, T_Rd: T_Rd, tau_Rd: tau_Rd, twisted: twisted,
               eta: eta, s: s}
        replaces: {shear: {verifies: [Vz, Fz]}}
      y:
        procedure: shear
        label: along y {}
        with: {V_Ed: V_y_Ed, depth: b_w, t: s.t_f, n: n_w, T_Ed: T_Ed, T_Rd: T_Rd, tau_Rd: tau_Rd, twisted: twisted,
               eta: eta, s: s}
        replaces: {shear: {verifies: [Vy, Fy]}}
      z.lipped: {procedure: lipped_shear, as: z, label: "along z {}", with: {s_w: c_w, h_m: s.h - s.t, t: s.t, n: 1, gamma_M: gamma_M}}
      y.lipped: {procedure: lipped_shear, as: y, label: "along y {}", with: {s_w: c_f, h_m: s.b - s.t, t: s.t, n: 2, gamma_M: gamma_M}}

  shear:
    takes: {V_Ed: kN, depth: mm, t: mm, n: ~, T_Ed: kNm, T_Rd: kNm, tau_Rd: MPa, twisted: flag, eta: ~, s: group}
    reads: [A_v, epsilon, f_y, gamma_M1, slender, V_w_Rd]
    rules:
      V_pl_Rd: {clause: 6.2.6(2), equation: 6.18, title: "Plastic shear resistance {}", unit: kN, formula: A_v * tau_Rd}
      lambda_bar_w:
        code: EN 1993-1-5
        clause: 5.3(3)
        equation: 5.5
        title: Slenderness in shear
        formula: depth / (86.4 * t * epsilon)
        assumption: The slender web has stiffeners at its supports only, and end posts that are not rigid
      chi_w:
        code: EN 1993-1-5
        clause: 5.3(1), Table 5.1
        title: Factor for shear buckling
        formula: min(0.83 / lambda_bar_w, eta)
      V_b_Rd:
        code: EN 1993-1-5
        clause: 5.2(1)
        equation: 5.2
        title: Shear buckling resistance, without the flanges' share
        unit: kN
        formula: chi_w * f_y * n * depth * t / (sqrt(3) * gamma_M1)
      V_c_Rd:
        clause: 6.2.6(1)
        title: Shear resistance {}
        unit: kN
        cases:
          - {when: s.form == 'lipped-C', code: EN 1993-1-3, clause: 6.1.5(1), formula: V_w_Rd}
          - {when: slender, formula: "min(V_pl_Rd, V_b_Rd)"}
          - formula: V_pl_Rd
      V_Rd:
        clause: 6.2.7(9)
        title: Shear resistance that a torque leaves
        unit: kN
        cases:
          - {when: twisted, equation: 6.28, formula: "max(1 - T_Ed / T_Rd, 0) * V_c_Rd"}
          - formula: V_c_Rd
    checks:
      shear: {clause: 6.2.6, equation: 6.17, title: "Shear {}", when: V_Ed > 0, demand: V_Ed, resistance: V_Rd}

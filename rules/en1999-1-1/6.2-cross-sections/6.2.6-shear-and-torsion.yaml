procedures:
  shear_and_torsion:
    takes: {s: group, V_y: kN, V_z: kN, T_Ed: kNm, omega: ~}
    reads: [class_N, f_o, Fy, Fz, gamma_M1, n_w, rho_o_haz, T, Vy, Vz, welded_along, zones]
    groups:
      y.soft: {share: zones.share_y, counts: seams_count}
      z.soft: {share: zones.share_z, counts: seams_count}
    rules:
      h_w: {clause: 6.2.6, title: Clear depth of the web, unit: mm, formula: s.h - 2 * s.t_f}
      b_w: {clause: 6.2.6, title: Clear width between the webs, unit: mm, formula: s.b - 2 * s.t_w}
      z.A_v:
        clause: 6.2.6
        title: Shear area along z
        symbol: A_v_z
        unit: mm2
        cases:
          - &tube {when: s.form == 'CHS', equation: 6.31, formula: 0.6 * s.A}
          - &bar {when: s.form == 'bar', equation: 6.31, formula: 0.8 * s.A, unconfirmed: No source was found}
          - {when: s.form == 'L', formula: 2 * s.h * s.t / 3, note: &leg The elastic limit of one leg}
          - {equation: 6.30, formula: n_w * h_w * s.t_w}
      y.A_v:
        clause: 6.2.6
        title: Shear area along y
        symbol: A_v_y
        unit: mm2
        cases:
          - *tube
          - *bar
          - {when: s.form == 'L', formula: 2 * s.b * s.t / 3, note: *leg}
          - {when: s.form == 'RHS', equation: 6.30, formula: 2 * b_w * s.t_f}
          - {formula: 0.8 * 2 * s.b * s.t_f, unconfirmed: The flanges are taken as two solid bars}
      z.ratio:
        clause: 6.2.6
        title: Slenderness of the web in shear
        symbol: beta_V_z
        cases: [{when: "s.form in ('I', 'U', 'RHS')", formula: h_w / s.t_w}, {value: 0}]
      y.ratio:
        clause: 6.2.6
        title: Slenderness of a flange in shear
        symbol: beta_V_y
        cases: [{when: s.form == 'RHS', formula: b_w / s.t_f}, {value: 0}]
      tau_Rd: {clause: 6.2.6, equation: 6.29, title: Design shear strength, unit: MPa, formula: omega * f_o / (sqrt(3) * gamma_M1)}
      seams_count:
        clause: 6.1.6
        title: Longitudinal welds soften metal that no transverse weld has softened
        formula: welded_along and omega > rho_o_haz
      T_Rd:
        clause: 6.2.7.1
        title: Resistance to uniform torsion, with the elastic modulus
        unit: kNm
        cases:
          - {when: seams_count, formula: "rho_o_haz * min(y.nu, z.nu) * s.W_t * tau_Rd"}
          - formula: min(y.nu, z.nu) * s.W_t * tau_Rd
      twisted: {clause: 6.2.7, title: The section carries a torque without warping, formula: T_Ed > 0 and (s.closed or s.form == 'bar')}
    checks:
      torsion: {clause: 6.2.7, title: "Torsion{}", when: twisted, demand: T_Ed, resistance: T_Rd, verifies: [T]}
      resultant_shear:
        clause: 6.2.6
        title: Resultant shear{}
        when: V_y > 0 and V_z > 0 and s.form in ('CHS', 'bar')
        demand: sqrt(V_y^2 + V_z^2)
        resistance: z.V_Rd
        verifies: []
    limits:
      small_torque:
        clause: 6.2.7
        title: An open section's torque must be at most 2 % of its resistance, since warping is not checked
        when: T_Ed > 0 and not twisted
        holds: T_Ed <= 0.02 * T_Rd
        assumption: A torque of up to 2 % of the open section's resistance is neglected
        verifies: [T]
      stocky_tube:
        clause: 6.2.6
        title: A round tube with more than 1 % of its resistance in shear or torsion must be of class 3 or better
        when: s.form == 'CHS' and V_y + V_z + T_Ed / s.h > 0 and V_y + V_z + T_Ed / s.h > 0.01 * z.A_v * tau_Rd
        holds: class_N <= 3
    uses:
      z.holes: {procedure: holes_in_shear, as: z, label: along z, with: {s: s, own: "'web'", t: s.t_w, t_other: s.t_f}}
      y.holes: {procedure: holes_in_shear, as: y, label: along y, with: {s: s, own: "'flange'", t: s.t_f, t_other: s.t_w}}
      z:
        procedure: shear
        label: along z {}
        with: &shear {V_Ed: V_z, T_Ed: T_Ed, T_Rd: T_Rd, tau_Rd: tau_Rd, twisted: twisted}
        replaces: {shear: {verifies: [Vz, Fz]}}
      y:
        procedure: shear
        label: along y {}
        with: {<<: *shear, V_Ed: V_y}
        replaces: {shear: {verifies: [Vy, Fy]}}

  shear:
    takes: {V_Ed: kN, T_Ed: kNm, T_Rd: kNm, tau_Rd: MPa, twisted: flag}
    reads: [A_0, A_v, Delta_A_haz, epsilon, holes, ratio, rho_o_haz, soft, zones.placed]
    rules:
      nu:
        clause: 6.2.6
        title: Reduction for shear buckling
        cases:
          - {when: ratio < 39 * epsilon, value: 1}
          - clause: 6.5.5
            formula: min(17 * epsilon * sqrt(5.34) / ratio, 430 * 5.34 * (epsilon / ratio)^2, 1)
            unconfirmed: No source was found
      Delta_A_v:
        clause: 6.2.6
        equation: 6.30
        title: Shear area that the softening costs
        unit: mm2
        unconfirmed: No source was found for softened metal in shear
        cases: [{when: zones.placed, formula: (1 - rho_o_haz) * soft.share * A_v}, {formula: Delta_A_haz}]
      V_c_Rd:
        clause: 6.2.6
        equation: 6.29
        title: Shear resistance {}
        unit: kN
        cases:
          - {when: soft.counts, formula: "nu * max(A_v - A_0 - Delta_A_v, rho_o_haz * (A_v - A_0), 0) * tau_Rd"}
          - {when: given(holes), formula: "nu * max(A_v - A_0, 0) * tau_Rd"}
          - formula: nu * A_v * tau_Rd
      V_Rd:
        clause: 6.2.7.3
        title: Shear resistance that a torque leaves
        unit: kN
        cases:
          - {when: twisted, formula: "max(1 - T_Ed / T_Rd, 0) * V_c_Rd", unconfirmed: No source was found}
          - formula: V_c_Rd
      rho_V:
        clause: 6.2.8
        equation: 6.38
        title: Loss of strength by shear {}
        cases:
          - {when: V_Ed > 0 and V_Ed > 0.5 * V_Rd, formula: "min(2 * V_Ed / V_Rd - 1, 1)^2", unconfirmed: One weak source}
          - value: 0
    checks:
      shear: {clause: 6.2.6, equation: 6.28, title: "Shear {}", when: V_Ed > 0, demand: V_Ed, resistance: V_Rd}

code: EN 1993-1-5

procedures:
  internal_plate:
    takes: {b_p: mm, t_p: mm, epsilon: ~}
    rules:
      psi: {clause: "4.4, Table 4.1", title: "Stress ratio of {}", value: 1}
      k_sigma:
        clause: 4.4, Table 4.1
        title: Buckling factor
        cases:
          - {when: psi >= 0, formula: 8.2 / (1.05 + psi)}
          - {when: psi > -1, formula: 7.81 - 6.29 * psi + 9.78 * psi^2}
          - formula: 23.9
      lambda_bar_p: &slenderness
        clause: 4.4(2)
        title: Plate slenderness of {}
        formula: b_p / t_p / (28.4 * epsilon * sqrt(k_sigma))
      rho:
        clause: 4.4(2)
        equation: 4.2
        title: Reduction for {}
        cases:
          - {when: lambda_bar_p <= 0.5 + sqrt(0.085 - 0.055 * psi), formula: 1}
          - formula: (lambda_bar_p - 0.055 * (3 + psi)) / lambda_bar_p^2

  outstand_plate:
    takes: {b_p: mm, t_p: mm, epsilon: ~}
    rules:
      k_sigma: {clause: "4.4, Table 4.2", title: Buckling factor in uniform compression, value: 0.43}
      lambda_bar_p: *slenderness
      rho:
        clause: 4.4(2)
        equation: 4.3
        title: Reduction for {}
        cases:
          - {when: lambda_bar_p <= 0.748, formula: 1}
          - formula: min((lambda_bar_p - 0.188) / lambda_bar_p^2, 1)

  # Used where `compression_class` of the same section is in sight.
  effective_area:
    takes: {s: group}
    reads: [c_f, c_w, class_N, Delta_A_b, Delta_A_c, Delta_A_s, epsilon, n_f, n_w]
    uses:
      web: {procedure: internal_plate, subscript: w, label: the web, with: {b_p: c_w, t_p: s.t_w, epsilon: epsilon}}
      wall: {procedure: internal_plate, subscript: f, label: a flange, with: {b_p: c_f, t_p: s.t_f, epsilon: epsilon}}
      flange: {procedure: outstand_plate, subscript: f, label: a flange, with: {b_p: c_f, t_p: s.t_f, epsilon: epsilon}}
      leg_h: {procedure: outstand_plate, subscript: h, label: leg h, with: {b_p: s.h, t_p: s.t, epsilon: epsilon}}
      leg_b: {procedure: outstand_plate, subscript: b, label: leg b, with: {b_p: s.b, t_p: s.t, epsilon: epsilon}}
    rules:
      Delta_A_w: {clause: 4.4(1), title: Area that the webs lose, unit: mm2, formula: n_w * (1 - web.rho) * c_w * s.t_w}
      Delta_A_f:
        clause: 4.4(1)
        title: Area that one flange loses
        unit: mm2
        cases:
          - {when: s.form == 'RHS', formula: (1 - wall.rho) * c_f * s.t_f}
          - formula: n_f * (1 - flange.rho) * c_f * s.t_f
      A_eff:
        clause: 4.3(3)
        title: Effective area in compression
        unit: mm2
        cases:
          - when: s.form == 'lipped-C'
            code: EN 1993-1-3
            clause: 5.5.3.2
            formula: s.A - Delta_A_w - 2 * (Delta_A_b + Delta_A_c + Delta_A_s)
          - {when: class_N <= 3, code: EN 1993-1-1, clause: 6.2.4(2), formula: s.A}
          - {when: "s.form in ('I', 'U', 'RHS')", formula: s.A - Delta_A_w - 2 * Delta_A_f}
          - {when: s.form == 'L' and leg_h.rho == 1 and leg_b.rho == 1, formula: s.A}
          - when: s.form == 'L'
            formula: s.A - (1 - leg_h.rho) * s.h * s.t - (1 - leg_b.rho) * s.b * s.t
            assumption: The shift of a class 4 angle's centroid is neglected, except in the chord of a built-up member
          - unverified: A round tube of class 4 needs EN 1993-1-6, and a section by properties its dimensions

  # A symmetric section in bending alone: the compression flange first, then the webs.
  effective_modulus:
    takes: {A: mm2, I: mm4, h: mm, Delta_A_f: mm2, t_f: mm, c_w: mm, t_w: mm, n_w: ~}
    reads: [epsilon]
    rules:
      z_f: {clause: 4.3(4), title: Centroid to the middle of the flange, unit: mm, formula: (h - t_f) / 2}
      e_f:
        clause: 4.4(3)
        title: Shift of the centroid by the flange's loss
        unit: mm
        formula: Delta_A_f * z_f / (A - Delta_A_f)
      b_c: {clause: "4.4, Table 4.1", title: Depth of the web in compression, unit: mm, formula: "c_w / (1 - min(psi, 0))"}
      b_lost: {clause: "4.4, Table 4.1", title: Depth that is lost, unit: mm, formula: (1 - rho) * b_c}
      z_w:
        clause: 4.4, Table 4.1
        title: Centroid to the middle of the lost depth
        unit: mm
        formula: c_w / 2 - 2 * rho * b_c / (5 - max(psi, 0)) - b_lost / 2
      A_left: {clause: 4.3(4), title: Area that is left, unit: mm2, formula: A - Delta_A_f - n_w * t_w * b_lost}
      e_M:
        clause: 4.3(4)
        title: Shift of the centroid
        unit: mm
        formula: (Delta_A_f * z_f + n_w * t_w * b_lost * z_w) / A_left
      I_eff:
        clause: 4.3(4)
        title: Effective second moment of area
        unit: mm4
        formula: I - Delta_A_f * (z_f^2 + t_f^2 / 12) - n_w * t_w * b_lost * (z_w^2 + b_lost^2 / 12) - A_left * e_M^2
      W_eff: {clause: 4.3(4), title: Effective modulus, unit: mm3, formula: I_eff / (h / 2 + abs(e_M))}
    uses:
      plate:
        procedure: internal_plate
        as: ""
        with: {b_p: c_w, t_p: t_w, epsilon: epsilon}
        replaces:
          psi: {clause: 4.4(3), formula: (e_f - c_w / 2) / (e_f + c_w / 2)}

  # Used where `effective_area` of the same section is in sight.
  effective_bending:
    takes: {s: group}
    reads: [c_f, c_w, Delta_A_f, Delta_A_w, lipped_y.W_eff, n_f, n_w, W_N]
    uses:
      effective_y:
        procedure: effective_modulus
        subscript: y
        label: the web
        with: {A: s.A, I: s.I_y, h: s.h, Delta_A_f: Delta_A_f, t_f: s.t_f, c_w: c_w, t_w: s.t_w, n_w: n_w}
      effective_z:
        procedure: effective_modulus
        subscript: z
        label: a flange
        with: {A: s.A, I: s.I_z, h: s.b, Delta_A_f: Delta_A_side, t_f: s.t_w, c_w: c_f, t_w: s.t_f, n_w: n_w}
    rules:
      Delta_A_side: {clause: 4.4(1), title: Area that one web loses, unit: mm2, formula: Delta_A_w / n_w}
      Delta_A_tips: {clause: 4.4(1), title: Area lost at the tips on one side, unit: mm2, formula: 2 * Delta_A_f / n_f}
      y_tips:
        clause: 4.4, Table 4.2
        title: Centroid to the middle of the lost tips
        unit: mm
        formula: s.b - s.c_y - Delta_A_tips / (4 * s.t_f)
      y_web:
        clause: 4.3(3)
        title: Centroid to the middle of the web
        unit: mm
        cases: [{when: s.form == 'U', formula: s.c_y - s.t_w / 2}, {formula: 0}]
      e_z:
        clause: 4.3(3)
        title: Shift of the centroid along y, with those tips and the web reduced
        unit: mm
        formula: abs(Delta_A_tips * y_tips - Delta_A_w * y_web) / (s.A - Delta_A_tips - Delta_A_w)
      I_eff_z:
        clause: 4.3(4)
        title: Effective second moment of area about z
        unit: mm4
        formula: >-
          s.I_z - Delta_A_tips * (y_tips^2 + (Delta_A_tips / (2 * s.t_f))^2 / 12) - Delta_A_w * y_web^2
          - (s.A - Delta_A_tips - Delta_A_w) * e_z^2
        note: On the safe side, the plates are reduced as in uniform compression
      W_eff_y:
        clause: 4.3(4)
        title: Effective modulus about y
        unit: mm3
        cases:
          - {when: "s.form in ('I', 'U', 'RHS')", formula: effective_y.W_eff}
          - &lipped {when: s.form == 'lipped-C', code: EN 1993-1-3, clause: 6.1.4.1(1), formula: lipped_y.W_eff}
          - &only_noise {when: s.form == 'L', formula: s.W_el_y, note: An angle in real bending is not verified}
          - &no_modulus {unverified: The effective modulus of this class 4 section is not known}
      W_eff_z:
        clause: 4.3(4)
        title: Effective modulus about z
        unit: mm3
        cases:
          - {when: s.form == 'RHS', formula: effective_z.W_eff}
          - {when: "s.form in ('I', 'U')", formula: I_eff_z / (s.b - s.c_y + e_z)}
          - {<<: *lipped, formula: W_N}
          - {<<: *only_noise, formula: s.W_el_z}
          - *no_modulus

procedures:
  # One flat part, or a round tube.
  internal_part:
    takes: {epsilon: ~, buckling_class: word, welded: flag}
    reads: [beta]
    rules:
      beta_1: &limit
        clause: 6.1.4.4, Table 6.2
        title: Limit of class 1, over epsilon
        table: &internal
          by: [buckling_class, welded]
          columns: [beta_1, beta_2, beta_3, C_1, C_2]
          rows:
            A: {false: [11, 16, 22, 32, 220], true: [9, 13, 18, 29, 198]}
            B: {false: [13, 16.5, 18, 29, 198], true: [10, 13.5, 15, 25, 150]}
      beta_2: {<<: *limit, title: "Limit of class 2, over epsilon"}
      beta_3: {<<: *limit, title: "Limit of class 3, over epsilon"}
      C_1: &constant {<<: *limit, clause: "6.1.5, Table 6.3", title: Constant for local buckling}
      C_2: *constant
      class:
        clause: 6.1.4.4
        title: Class of {}
        cases:
          - {when: beta <= beta_1 * epsilon, value: 1}
          - {when: beta <= beta_2 * epsilon, value: 2}
          - {when: beta <= beta_3 * epsilon, value: 3}
          - value: 4
      reserve:
        clause: 6.2.5.1
        equation: 6.26
        title: Share of class 3 that {} has left
        formula: min((beta_3 - beta / epsilon) / (beta_3 - beta_2), 1)
      rho_c:
        clause: 6.1.5
        title: Reduction of the thickness of {}
        cases:
          - {when: class <= 3, equation: 6.11, value: 1}
          - {equation: 6.12, formula: C_1 / (beta / epsilon) - C_2 / (beta / epsilon)^2}

  outstand_part:
    takes: {epsilon: ~, buckling_class: word, welded: flag, symmetric: flag}
    reads: [beta]
    uses:
      part:
        procedure: internal_part
        as: ""
        with: {epsilon: epsilon, buckling_class: buckling_class, welded: welded}
        replaces:
          beta_1: &outstand
            table:
              by: [buckling_class, welded]
              columns: [beta_1, beta_2, beta_3, C_1, C_2]
              rows:
                A: {false: [3, 4.5, 6, 10, 24], true: [2.5, 4, 5, 9, 20]}
                B: {false: [3.5, 4.5, 5, 9, 20], true: [3, 3.5, 4, 8, 16]}
          beta_2: *outstand
          beta_3: *outstand
          C_1: *outstand
          C_2: *outstand
          rho_c:
            cases:
              - when: class == 4 and not symmetric
                formula: min(C_1 / (beta / epsilon) - C_2 / (beta / epsilon)^2, 120 / (beta / epsilon)^2)
                unconfirmed: No source was found for the cap on outstands of unsymmetric sections

  # The section is classified for N, M_y and M_z separately.
  classes:
    takes: {s: group, along: flag}
    reads: [buckling_class, epsilon]
    rules:
      c_w:
        clause: &beta 6.1.4.3
        title: Flat depth of the web
        unit: mm
        cases: [{when: s.form == 'RHS', formula: "s.h - 2 * max(s.t_f, s.r)"}, {formula: s.h - 2 * s.t_f - 2 * s.r}]
      c_f:
        clause: *beta
        title: Flat width of a flange
        unit: mm
        cases:
          - {when: s.form == 'I', formula: (s.b - s.t_w - 2 * s.r) / 2}
          - {when: s.form == 'U', formula: s.b - s.t_w - s.r}
          - {when: s.form == 'L', formula: "max(s.h, s.b) - s.t - s.r"}
          - formula: s.b - 2 * max(s.t_w, s.r)
      symmetric: {clause: 6.1.5, title: The section is doubly symmetric, formula: "s.form not in ('U', 'L')"}
      web.beta:
        clause: *beta
        title: Slenderness in uniform compression
        symbol: beta_w
        cases:
          - {when: s.form == 'CHS', equation: 6.10, formula: 3 * sqrt((s.d - s.t) / s.t), unconfirmed: One weak source}
          - {equation: 6.1, formula: c_w / s.t_w}
      wall.beta: {clause: *beta, equation: 6.1, title: Slenderness of a flange, symbol: beta_f, formula: c_f / s.t_f}
      flange.beta: {clause: *beta, equation: 6.1, title: Slenderness of an outstand, symbol: beta_f, formula: c_f / s.t_f}
      bent_web.beta: {clause: *beta, equation: 6.2, title: Slenderness of the web in bending, symbol: beta_wb, formula: 0.4 * c_w / s.t_w}
      bent_wall.beta: {clause: *beta, equation: 6.2, title: Slenderness of a flange in bending, symbol: beta_fb, formula: 0.4 * c_f / s.t_f}
      class_N:
        clause: &section 6.1.4.2
        title: Class in compression
        cases:
          - &bar {when: s.form == 'bar', value: 1}
          - &tube {when: s.form == 'CHS', formula: web.class}
          - &angle {when: s.form == 'L', formula: flange.class}
          - {when: s.form == 'RHS', formula: "max(web.class, wall.class)"}
          - formula: max(web.class, flange.class)
      class_y:
        clause: *section
        title: Class in bending about y
        cases: [*bar, *tube, *angle, {when: s.form == 'RHS', formula: "max(bent_web.class, wall.class)"}, {formula: "max(bent_web.class, flange.class)"}]
      class_z:
        clause: *section
        title: Class in bending about z
        cases:
          - *bar
          - *tube
          - {when: s.form == 'RHS', formula: "max(web.class, bent_wall.class)"}
          - {when: s.form == 'U', formula: "max(web.class, flange.class)"}
          - formula: flange.class
      reserve_y:
        clause: 6.2.5.1
        title: Least share of class 3 that is left, about y
        cases:
          - &tube_reserve {when: s.form == 'CHS', formula: web.reserve}
          - {when: s.form == 'RHS', formula: "min(bent_web.reserve, wall.reserve)"}
          - formula: min(bent_web.reserve, flange.reserve)
      reserve_z:
        clause: 6.2.5.1
        title: Least share of class 3 that is left, about z
        cases:
          - *tube_reserve
          - {when: s.form == 'RHS', formula: "min(web.reserve, bent_wall.reserve)"}
          - {when: s.form == 'U', formula: "min(web.reserve, flange.reserve)"}
          - formula: flange.reserve
      n_w: {clause: 6.1.5, title: Number of webs, table: {by: s.form, rows: {"I, U": 1, RHS: 2}}}
      Delta_A_w: {clause: 6.1.5, title: Area that one web loses, unit: mm2, formula: (1 - web.rho_c) * c_w * s.t_w}
      Delta_A_f:
        clause: 6.1.5
        title: Area that one flange loses
        unit: mm2
        cases:
          - {when: s.form == 'RHS', formula: (1 - wall.rho_c) * c_f * s.t_f}
          - {when: s.form == 'I', formula: 2 * (1 - flange.rho_c) * c_f * s.t_f}
          - formula: (1 - flange.rho_c) * c_f * s.t_f
      A_eff:
        clause: 6.2.4
        title: Effective area for local buckling
        unit: mm2
        cases:
          - {when: class_N <= 3, formula: s.A}
          - {when: s.form == 'CHS', formula: web.rho_c * s.A}
          - {when: s.form == 'L', formula: s.A - (1 - flange.rho_c) * (s.h + s.b - 2 * s.t - 2 * s.r) * s.t}
          - formula: s.A - n_w * Delta_A_w - 2 * Delta_A_f
      W_eff_y:
        clause: 6.2.5.2
        title: Effective modulus about y
        unit: mm3
        cases:
          - {when: s.form == 'CHS', formula: web.rho_c * s.W_el_y}
          - {when: s.form == 'L', formula: flange.rho_c * s.W_el_y}
          - formula: effective_y.W_eff
      W_eff_z:
        clause: 6.2.5.2
        title: Effective modulus about z
        unit: mm3
        cases:
          - {when: s.form == 'RHS', formula: effective_z.W_eff}
          - {when: s.form == 'CHS', formula: web.rho_c * s.W_el_z}
          - {when: s.form == 'U', formula: "min(web.rho_c, flange.rho_c) * s.W_el_z", note: &whole "On the safe side, the whole section is thinned"}
          - {formula: flange.rho_c * s.W_el_z, note: *whole}
    uses:
      web: {procedure: internal_part, subscript: w, label: the web, with: &part {epsilon: epsilon, buckling_class: buckling_class, welded: along}}
      wall: {procedure: internal_part, subscript: f, label: a flange, with: *part}
      bent_web: {procedure: internal_part, subscript: wb, label: the web in bending, with: *part}
      bent_wall: {procedure: internal_part, subscript: fb, label: a flange in bending, with: *part}
      flange: {procedure: outstand_part, subscript: f, label: an outstand, with: {<<: *part, symmetric: symmetric}}
      effective_y:
        procedure: thinned_section
        subscript: y
        label: the web
        with: {<<: *part, A: s.A, I: s.I_y, h: s.h, Delta_A_f: Delta_A_f, t_f: s.t_f, c_w: c_w, t_w: s.t_w, n_w: n_w}
      effective_z:
        procedure: thinned_section
        subscript: z
        label: a flange
        with: {<<: *part, A: s.A, I: s.I_z, h: s.b, Delta_A_f: Delta_A_w, t_f: s.t_w, c_w: c_f, t_w: s.t_f, n_w: n_w}

  # A symmetric section in bending: the compression flange is thinned first, then the compressed part of the webs.
  thinned_section:
    takes:
      {epsilon: ~, buckling_class: word, welded: flag, A: mm2, I: mm4, h: mm, Delta_A_f: mm2, t_f: mm, c_w: mm, t_w: mm, n_w: ~}
    rules:
      z_f: {clause: &effective 6.2.5.2, title: Centroid to the middle of the flange, unit: mm, formula: (h - t_f) / 2}
      b_c: {clause: *effective, title: Depth in compression, unit: mm, formula: "min(c_w / 2 + Delta_A_f * z_f / (A - Delta_A_f), c_w)"}
      beta:
        clause: 6.1.4.3
        equation: "6.3, 6.4"
        title: Slenderness of {} under the stress gradient
        formula: (0.70 + 0.30 * (1 - c_w / b_c)) * c_w / t_w
        unconfirmed: One weak source
      Delta_A: {clause: *effective, title: Area that is thinned away, unit: mm2, formula: n_w * (1 - rho_c) * b_c * t_w}
      e_M:
        clause: *effective
        title: Shift of the centroid
        unit: mm
        formula: (Delta_A_f * z_f + Delta_A * (c_w - b_c) / 2) / (A - Delta_A_f - Delta_A)
      W_eff:
        clause: *effective
        title: Effective modulus
        unit: mm3
        formula: >-
          (I - Delta_A_f * (z_f^2 + t_f^2 / 12) - Delta_A * ((c_w - b_c)^2 / 4 + b_c^2 / 12)
          - (A - Delta_A_f - Delta_A) * e_M^2) / (h / 2 + e_M)
    uses:
      part: {procedure: internal_part, as: "", with: {epsilon: epsilon, buckling_class: buckling_class, welded: welded}}

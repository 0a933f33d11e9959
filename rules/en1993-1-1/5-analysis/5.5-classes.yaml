procedures:
  compression_class:
    title: Class in compression
    takes: {s: group, epsilon: ~}
    reads: [g_r]
    rules:
      c_w:
        clause: &table 5.5.2, Table 5.2
        title: Flat depth of the web
        unit: mm
        cases:
          - {when: s.form == 'RHS', formula: "s.h - 2 * clamp(s.r, s.t_f, 1.5 * s.t_f)"}
          - &notional {when: s.form == 'lipped-C', code: EN 1993-1-3, clause: "5.1, Figure 5.1", formula: s.h - s.t - 2 * g_r}
          - formula: s.h - 2 * s.t_f - 2 * s.r
      c_f:
        clause: *table
        title: Flat width of a flange
        unit: mm
        cases:
          - {when: s.form == 'I', formula: (s.b - s.t_w - 2 * s.r) / 2}
          - {when: s.form == 'U', formula: s.b - s.t_w - s.r}
          - {<<: *notional, formula: s.b - s.t - 2 * g_r}
          - formula: s.b - 2 * clamp(s.r, s.t_w, 1.5 * s.t_w)
      n_w: {clause: *table, title: Number of webs, table: {by: s.form, rows: {"I, U, lipped-C": 1, RHS: 2}}}
      n_f: {clause: *table, title: Flat parts in each flange, table: {by: s.form, rows: {I: 2, "U, RHS": 1}}}
      ratio_w: {clause: *table, title: Slenderness of the web, symbol: (c/t)_w, formula: c_w / s.t_w}
      ratio_f: {clause: *table, title: Slenderness of a flange, symbol: (c/t)_f, formula: c_f / s.t_f}
      class_f_N:
        clause: *table
        title: Class of a flange in compression
        cases:
          - {when: s.form == 'RHS', formula: flange.class_N}
          - {when: ratio_f <= 9 * epsilon, formula: 1}
          - {when: ratio_f <= 10 * epsilon, formula: 2}
          - {when: ratio_f <= 14 * epsilon, formula: 3}
          - formula: 4
      class_tube:
        clause: *table
        title: Class of a round tube
        cases:
          - {when: s.d / s.t <= 50 * epsilon^2, formula: 1}
          - {when: s.d / s.t <= 70 * epsilon^2, formula: 2}
          - {when: s.d / s.t <= 90 * epsilon^2, formula: 3}
          - formula: 4
      ratio_leg: {clause: *table, title: Slenderness of the longer leg, formula: "max(s.h, s.b) / s.t"}
      ratio_legs: {clause: *table, title: Mean slenderness of the legs, formula: (s.b + s.h) / (2 * s.t)}
      class_angle:
        clause: *table
        title: Class of an angle in compression
        cases:
          - {when: ratio_leg <= 15 * epsilon and ratio_legs <= 11.5 * epsilon, formula: 3}
          - formula: 4
      class_N:
        clause: *table
        title: Class of the section in compression
        cases:
          - {when: "s.form in ('I', 'U', 'RHS')", formula: "max(web.class_N, class_f_N)"}
          - {when: s.form == 'L', formula: class_angle}
          - {when: s.form == 'CHS', formula: class_tube}
          - &cold_formed
            when: s.form == 'lipped-C'
            code: EN 1993-1-3
            clause: 5.5.1
            formula: 4
            note: A lipped channel is always checked with its effective section, which may be the whole
          - {when: given(s.class), formula: s.class}
          - {formula: 3, note: "The class is not known. The checks are elastic, and can only show a failure"}
    uses:
      web: {procedure: internal_class, subscript: w, label: the web, with: {ratio: ratio_w, epsilon: epsilon}}
      flange: {procedure: internal_class, subscript: f, label: a flange, with: {ratio: ratio_f, epsilon: epsilon}}

  internal_class:
    takes: {ratio: ~, epsilon: ~}
    rules:
      class_N:
        clause: *table
        title: Class of {} in uniform compression
        cases:
          - {when: ratio <= 33 * epsilon, formula: 1}
          - {when: ratio <= 38 * epsilon, formula: 2}
          - {when: ratio <= 42 * epsilon, formula: 3}
          - formula: 4

  # The axial force is the design value, and the moment is raised until the section reaches its limit.
  bent_internal_class:
    takes: {ratio: ~, c: mm, t: mm, n: ~, A: mm2, N_Ed: kN}
    reads: [epsilon, f_y]
    rules:
      alpha:
        clause: *table
        title: Share of {} in compression, when plastic
        formula: clamp(0.5 * (1 + N_Ed / (n * c * t * f_y)), 0.01, 1)
      psi:
        clause: *table
        title: Stress ratio of {}, when elastic
        formula: clamp(2 * N_Ed / (A * f_y) - 1, -3, 1)
      limit_1:
        clause: *table
        title: Limit of class 1
        symbol: (c/t)_lim1
        cases:
          - {when: alpha > 0.5, formula: 396 * epsilon / (13 * alpha - 1)}
          - formula: 36 * epsilon / alpha
      limit_2:
        clause: *table
        title: Limit of class 2
        symbol: (c/t)_lim2
        cases:
          - {when: alpha > 0.5, formula: 456 * epsilon / (13 * alpha - 1)}
          - formula: 41.5 * epsilon / alpha
      limit_3:
        clause: *table
        title: Limit of class 3
        symbol: (c/t)_lim3
        cases:
          - {when: psi > -1, formula: 42 * epsilon / (0.67 + 0.33 * psi)}
          - formula: 62 * epsilon * (1 - psi) * sqrt(-psi)
      class_M:
        clause: *table
        title: Class of {} in bending and compression
        cases:
          - {when: ratio <= limit_1, formula: 1}
          - {when: ratio <= limit_2, formula: 2}
          - {when: ratio <= limit_3, formula: 3}
          - formula: 4

  # Used where `compression_class` of the same section is in sight.
  class_under_load:
    takes: {s: group, N_Ed: kN, M_y_Ed: kNm, M_z_Ed: kNm}
    reads: [c_f, c_w, class_f_N, class_N, f_y, n_w, ratio_f, ratio_w, web.class_N]
    rules:
      N_class:
        clause: 5.5.2(4)
        title: Axial force for the class
        unit: kN
        cases: [{when: axial, formula: N_Ed}, {formula: 0}]
      N_web:
        clause: *table
        title: Axial force that compresses the web as the actions other than M_y do
        symbol: N_w
        unit: kN
        cases: [{when: bends_z and s.form != 'I', formula: N_class + sigma_z * s.A}, {formula: N_class}]
      N_flange:
        clause: *table
        title: Axial force that compresses a flange as the actions other than M_z do
        symbol: N_f
        unit: kN
        cases: [{when: bends_y, formula: N_class + sigma_y * s.A}, {formula: N_class}]
      class_w:
        clause: *table
        title: Class of the web
        cases:
          - {when: bends_z and s.form != 'I' and sigma_z > sigma_y, formula: web.class_N}
          - {when: bends_y and sigma_y > 0.05 * sigma_N, formula: bent_web.class_M}
          - {when: compressed or (bends_z and s.form != 'I'), formula: web.class_N}
          - formula: 1
      class_f:
        clause: *table
        title: Class of the flanges
        cases:
          - {when: s.form == 'RHS' and bends_z and sigma_z > sigma_y and sigma_z > 0.05 * sigma_N, formula: bent_flange.class_M}
          - formula: class_f_N
      section_class:
        clause: 5.5.2(6)
        title: Class of the section
        symbol: class
        informs: true
        cases:
          - *cold_formed
          - {when: s.form == 'unknown' and not (compressed or bends_y or bends_z), formula: "min(class_N, 3)"}
          - {when: not (compressed or bends_y or bends_z), formula: 1, note: No part is in compression}
          - {when: "s.form in ('I', 'U', 'RHS')", formula: "max(class_w, class_f)"}
          - formula: class_N
    limits:
      class_known:
        clause: 5.5.2
        title: A section that is given by its properties must state its class
        when: s.form == 'unknown' and (compressed or bends_y or bends_z)
        holds: given(s.class)
    uses:
      actions:
        procedure: significant_actions
        as: ""
        with: {s: s, N_Ed: N_Ed, M_y_Ed: M_y_Ed, M_z_Ed: M_z_Ed, strength: f_y}
      bent_web:
        procedure: bent_internal_class
        subscript: w
        label: the web
        with: {ratio: ratio_w, c: c_w, t: s.t_w, n: n_w, A: s.A, N_Ed: N_web}
      bent_flange:
        procedure: bent_internal_class
        subscript: f
        label: a flange
        with: {ratio: ratio_f, c: c_f, t: s.t_f, n: n_w, A: s.A, N_Ed: N_flange}

procedures:
  section_properties:
    reads: [form, r]
    rules:
      welded:
        clause: 6.3.1.2, Table 6.2
        title: Welded from plates
        cases:
          - when: form == 'I' and not given(r)
            value: true
            assumption: &plates An I-section with no root radius is taken as welded from plates. State r if it is rolled
      # `r` rests on `welded`, which therefore cannot ask whether a stated radius is zero.
      plated:
        clause: 6.3.1.2, Table 6.2
        title: The buckling curves are those of a welded section
        cases:
          - {when: form == 'I' and given(r) and r == 0 and not given(welded), value: true, assumption: *plates}
          - formula: welded

  buckling_curves:
    title: Buckling curves
    takes: {s: group}
    reads: [material.nominal]
    rules:
      S460:
        clause: 6.3.1.2, Table 6.2
        title: The grade is S460
        formula: given(material.nominal) and material.nominal == 'S460'
      thick_welds:
        clause: 6.3.1.2, Table 6.2
        title: The box is stocky, with thick welds
        cases:
          - {when: s.b / s.t_f >= 30 or s.h / s.t_w >= 30, value: false}
          - {when: given(s.weld_throat), formula: s.weld_throat > 0.5 * s.t_f}
          - {value: true, assumption: "The weld throat is not stated, and is taken as thick"}
      curve_y: &curve
        clause: 6.3.1.2, Table 6.2
        title: Buckling curve about y
        cases:
          - when: s.form == 'I' and s.plated
            table: {by: s.t_f, columns: [curve_y, curve_z], rows: {<= 40 mm: [b, c], "> 40 mm": [c, d]}}
          - when: s.form == 'RHS' and s.welded
            table: {by: thick_welds, rows: {false: b, true: c}}
          - when: s.closed
            table: {by: [s.finish, S460], rows: {hot-finished: {false: a, true: a0}, cold-formed: c}}
          - {when: s.form == 'unknown', value: d, assumption: "The shape is not known, so the lowest curve is used"}
          - {when: s.form == 'lipped-C', code: EN 1993-1-3, clause: "6.2.2, Table 6.3", value: b}
          - when: s.form != 'I'
            table: {by: s.form, rows: {L: b, U: c}}
          - when: s.h / s.b > 1.2 and s.t_f > 100[mm]
            table: {by: S460, rows: {false: d, true: c}}
            unconfirmed: The table has no row for this section, which takes the curves of the wide ones that are as thick
          - when: S460
            table:
              by: [s.h / s.b, s.t_f]
              columns: [curve_y, curve_z]
              rows:
                "> 1.2": {<= 40 mm: [a0, a0], <= 100 mm: [a, a]}
                <= 1.2: {<= 100 mm: [a, a], "> 100 mm": [c, c]}
          - table:
              by: [s.h / s.b, s.t_f]
              columns: [curve_y, curve_z]
              rows:
                "> 1.2": {<= 40 mm: [a, b], <= 100 mm: [b, c]}
                <= 1.2: {<= 100 mm: [b, c], "> 100 mm": [d, d]}
      curve_z: {<<: *curve, title: Buckling curve about z}

  flexural_buckling:
    title: Flexural buckling
    takes: {N_Ed: kN, A: mm2, f_y: MPa, I: mm4, L_cr: mm, curve: word}
    reads: [compression, E, gamma_M1]
    rules:
      N_cr:
        clause: 6.3.1.2(1)
        title: Elastic critical force
        unit: kN
        formula: pi^2 * E * I / L_cr^2
      lambda_bar:
        clause: 6.3.1.3(1)
        equation: 6.50
        title: Relative slenderness
        formula: sqrt(A * f_y / N_cr)
      alpha:
        clause: 6.3.1.2, Table 6.1
        title: Imperfection factor
        table: {by: curve, rows: {a0: 0.13, a: 0.21, b: 0.34, c: 0.49, d: 0.76}}
      Phi:
        clause: 6.3.1.2(1)
        title: Value for the reduction factor
        formula: 0.5 * (1 + alpha * (lambda_bar - 0.2) + lambda_bar^2)
      chi:
        clause: 6.3.1.2(1)
        equation: 6.49
        title: Reduction factor
        formula: min(1 / (Phi + sqrt(Phi^2 - lambda_bar^2)), 1)
      N_b_Rd:
        clause: 6.3.1.1(3)
        equation: 6.47
        title: Buckling resistance
        unit: kN
        formula: chi * A * f_y / gamma_M1
    checks:
      buckling:
        clause: 6.3.1.1
        equation: 6.46
        title: Flexural buckling {}
        when: N_Ed > 0
        demand: N_Ed
        resistance: N_b_Rd
        verifies: [compression]

  # All that a part needs to be checked in compression.
  steel_part:
    takes: {s: group}
    reads: [material.f_y]
    uses:
      strength:
        procedure: strength
        as: ""
        with: {s: s}
        replaces: {grade_covered: {when: given(material.f_y) and s.form != 'lipped-C'}}
      class: {procedure: compression_class, as: "", with: {s: s, epsilon: epsilon}}
      area: {procedure: effective_area, as: "", with: {s: s}}
      lipped: {procedure: lipped_section, as: "", when: s.form == 'lipped-C', with: {s: s}}
      curves: {procedure: buckling_curves, as: "", with: {s: s}}

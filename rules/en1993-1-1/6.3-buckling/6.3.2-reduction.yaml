title: Lateral-torsional buckling

procedures:
  lateral_torsional_reduction:
    title: Lateral-torsional buckling
    takes: {M_cr: kNm, W: mm3, f_y: MPa, s: group, method: word, k_c: "", unstable: flag}
    reads: [gamma_M1]
    rules:
      lambda_bar:
        clause: 6.3.2.2(1)
        title: Relative slenderness
        formula: sqrt(W * f_y / M_cr)
      lambda_LT_0:
        clause: 6.3.2.3(1)
        title: End of the plateau
        symbol: lambda_bar_0
        national: true
        value: 0.4
      beta:
        clause: 6.3.2.3(1)
        title: Factor on the slenderness
        national: true
        value: 0.75
      curve:
        clause: 6.3.2.2, Table 6.4
        title: Buckling curve
        national: true
        cases:
          - {when: s.form == 'lipped-C', code: EN 1993-1-3, clause: 6.2.4(1), formula: "'b'"}
          - {when: s.form != 'I', formula: "'d'"}
          - when: s.plated
            clause: 6.3.2, Tables 6.4 and 6.5
            table: {by: s.h / s.b, rows: {<= 2: c, "> 2": d}}
          - when: method == 'rolled'
            clause: 6.3.2.3, Table 6.5
            table: {by: s.h / s.b, rows: {<= 2: b, "> 2": c}}
          - table: {by: s.h / s.b, rows: {<= 2: a, "> 2": b}}
      alpha_LT:
        clause: 6.3.2.2, Table 6.3
        title: Imperfection factor
        symbol: alpha
        national: true
        table: {by: curve, rows: {a: 0.21, b: 0.34, c: 0.49, d: 0.76}}
      Phi:
        clause: 6.3.2.2(1)
        title: Value for the reduction factor
        cases:
          - when: method == 'rolled'
            clause: 6.3.2.3(1)
            formula: 0.5 * (1 + alpha_LT * (lambda_bar - lambda_LT_0) + beta * lambda_bar^2)
          - formula: 0.5 * (1 + alpha_LT * (lambda_bar - 0.2) + lambda_bar^2)
      chi:
        clause: 6.3.2.2(1)
        title: Reduction factor
        cases:
          - {when: not unstable, clause: 6.3.2.1(2), value: 1, note: The member cannot buckle laterally}
          # For open sections under 6.3.2.2 this exemption would be a step of up to 15 %, so they do without it.
          - {when: s.closed and lambda_bar <= lambda_LT_0, clause: 6.3.2.2(4), value: 1}
          - when: method == 'rolled'
            clause: 6.3.2.3(1)
            equation: 6.57
            formula: min(1 / (Phi + sqrt(Phi^2 - beta * lambda_bar^2)), 1, 1 / lambda_bar^2)
          - equation: 6.56
            formula: min(1 / (Phi + sqrt(Phi^2 - lambda_bar^2)), 1)
      f:
        clause: 6.3.2.3(2)
        title: Factor for the moment distribution
        national: true
        formula: min(1 - 0.5 * (1 - k_c) * (1 - 2 * (lambda_bar - 0.8)^2), 1)
      chi_mod:
        clause: 6.3.2.3(2)
        title: Reduction factor for the resistance
        cases:
          - when: chi < 1 and method == 'rolled'
            equation: 6.58
            formula: min(chi / f, 1, 1 / lambda_bar^2)
          - {clause: 6.3.2.1(3), formula: chi}
      M_b_Rd:
        clause: 6.3.2.1(3)
        equation: 6.55
        title: Buckling resistance moment
        unit: kNm
        formula: chi_mod * W * f_y / gamma_M1

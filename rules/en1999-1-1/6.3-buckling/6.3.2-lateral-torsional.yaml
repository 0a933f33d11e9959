procedures:
  lateral_torsional_reduction:
    takes: {M_cr: kNm, M_Rd: kNm, class: ~}
    reads: [gamma_M1, omega_0]
    rules:
      lambda_bar: {clause: 6.3.2.3, equation: 6.58, title: Relative slenderness, formula: sqrt(M_Rd * gamma_M1 / M_cr)}
      alpha_LT: &curve
        clause: 6.3.2.2
        title: Imperfection factor
        symbol: alpha
        unconfirmed: Weak sources only
        table: {by: class, columns: [alpha_LT, lambda_LT_0], rows: {<= 2: [0.10, 0.6], otherwise: [0.20, 0.4]}}
      lambda_LT_0: {<<: *curve, title: End of the plateau, symbol: lambda_bar_0}
      Phi: {clause: 6.3.2.2, equation: 6.57, title: Value for the reduction factor, formula: 0.5 * (1 + alpha_LT * (lambda_bar - lambda_LT_0) + lambda_bar^2)}
      chi:
        clause: 6.3.2.2
        equation: 6.56
        title: Reduction factor
        cases: [{when: lambda_bar <= lambda_LT_0, value: 1}, {formula: "min(1 / (Phi + sqrt(Phi^2 - lambda_bar^2)), 1)"}]
      M_b_Rd: {clause: 6.3.2.1, equation: 6.55, title: Buckling resistance moment, unit: kNm, formula: chi * M_Rd}
      lambda_haz:
        clause: 6.3.3.3
        equation: 6.68
        title: Relative slenderness at a transverse weld
        symbol: lambda_bar_haz
        formula: lambda_bar * sqrt(omega_0)
        unconfirmed: No source was found for the slenderness at a weld
      Phi_haz: {clause: 6.3.3.3, title: Value for the reduction at a weld, formula: 0.5 * (1 + alpha_LT * (lambda_haz - lambda_LT_0) + lambda_haz^2)}
      chi_haz:
        clause: 6.3.3.3
        title: Reduction factor at a transverse weld
        cases:
          - {when: omega_0 >= 1 or given(chi) or given(Phi) or given(M_b_Rd), formula: M_b_Rd / M_Rd}
          - {when: lambda_haz <= lambda_LT_0, value: 1}
          - formula: min(1 / (Phi_haz + sqrt(Phi_haz^2 - lambda_haz^2)), 1)

  lateral_torsional_buckling:
    title: Lateral-torsional buckling
    reads: [class_y, Fz, M_y_Rd, My, qz]
    uses:
      critical: {procedure: critical_moment, as: ""}
      reduction: {procedure: lateral_torsional_reduction, as: "", with: {M_cr: M_cr, M_Rd: M_y_Rd, class: class_y}}
    checks:
      buckling:
        {clause: 6.3.2.1, equation: 6.54, title: Lateral-torsional buckling, demand: M_Ed, resistance: M_b_Rd, verifies: [My, qz, Fz]}

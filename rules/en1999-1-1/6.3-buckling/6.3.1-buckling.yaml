parameters:
  k_e:
    clause: 6.3.1.5
    title: Share of its resistance that a strut keeps when it is connected on one side
    value: 0.4
    unconfirmed: No source was found for the share, which is applied here to every mode of buckling

procedures:
  # Used where `aluminium_part` of the same section is in sight.
  flexural_buckling:
    title: Flexural buckling
    takes: {N_Ed: kN, I: mm4, L_cr: mm, along: flag}
    reads: [A_eff, a_haz, buckling_class, compression, E, f_o, gamma_M1, omega_0]
    rules:
      N_cr: {clause: 6.3.1.2, title: Elastic critical force, unit: kN, formula: pi^2 * E * I / L_cr^2}
      lambda_bar: {clause: 6.3.1.2, equation: 6.51, title: Relative slenderness, formula: sqrt(A_eff * f_o / N_cr)}
      alpha: &curve
        clause: 6.3.1.2, Table 6.6
        title: Imperfection factor
        table: {by: buckling_class, columns: [alpha, lambda_bar_0], rows: {A: [0.20, 0.10], B: [0.32, 0.00]}}
      lambda_bar_0: {<<: *curve, title: End of the plateau}
      Phi: {clause: 6.3.1.2, title: Value for the reduction factor, formula: 0.5 * (1 + alpha * (lambda_bar - lambda_bar_0) + lambda_bar^2)}
      chi: {clause: 6.3.1.2, equation: 6.50, title: Reduction factor, formula: "min(1 / (Phi + sqrt(Phi^2 - lambda_bar^2)), 1)"}
      a_1: {clause: "6.3.1.1, Table 6.5", title: Share of the area that the welds leave, formula: a_haz}
      kappa:
        clause: 6.3.1.1, Table 6.5
        title: Factor for longitudinal welds
        cases:
          - {when: not along, value: 1}
          - when: buckling_class == 'A'
            formula: 1 - (1 - a_1) * 10^(-lambda_bar) - (0.05 + 0.1 * a_1) * lambda_bar^(1.3 * (1 - lambda_bar))
            unconfirmed: &kappa No source was found for the formulas
          - {when: lambda_bar <= 0.2, value: 1, unconfirmed: *kappa}
          - formula: 1 + 0.04 * (4 * lambda_bar)^(0.5 - lambda_bar) - 0.22 * lambda_bar^(1.4 * (1 - lambda_bar))
            unconfirmed: *kappa
      lambda_haz:
        clause: 6.3.3.3
        unconfirmed: No source was found for the slenderness at a weld
        equation: 6.68
        title: Relative slenderness at a transverse weld
        symbol: lambda_bar_haz
        formula: lambda_bar * sqrt(omega_0)
      Phi_haz: {clause: 6.3.3.3, title: Value for the reduction at a weld, formula: 0.5 * (1 + alpha * (lambda_haz - lambda_bar_0) + lambda_haz^2)}
      chi_haz:
        clause: 6.3.3.3
        title: Reduction factor at a transverse weld
        cases:
          - {when: given(chi) or given(Phi), formula: chi, note: The override holds at the welds too}
          - formula: min(1 / (Phi_haz + sqrt(Phi_haz^2 - lambda_haz^2)), 1)
      # A use that knows where the welds lie in the mode replaces this.
      s_w: &crest
        {clause: 6.3.3.3, title: Ordinate of the mode at the worst weld, value: 1, note: A weld may lie at a crest of the mode}
      omega_w:
        clause: 6.3.3.3
        title: Factor for transverse welds
        cases:
          - {when: omega_0 >= 1, formula: omega_0}
          - equation: 6.64, 6.65
            formula: min(omega_0 / (chi_haz + (1 - chi_haz) * s_w) * chi_haz / chi, 1)
            unconfirmed: No source was found for this edition
      N_b_Rd:
        clause: 6.3.1.1
        equation: 6.49
        title: Buckling resistance
        unit: kN
        formula: kappa * omega_w * chi * A_eff * f_o / gamma_M1
    checks:
      buckling:
        {clause: 6.3.1.1, equation: 6.48, title: "Flexural buckling {}", when: N_Ed > 0, demand: N_Ed, resistance: N_b_Rd,
         verifies: [compression]}

  torsional_buckling:
    title: Torsional and torsional-flexural buckling
    takes: {N_Ed: kN, s: group, skew: flag, along: flag, L_1: mm, L_2: mm, L_T: mm}
    rules:
      s_twist: {<<: *crest, title: Ordinate of the twisting mode at the worst weld, symbol: s_w}
    uses:
      forces: {procedure: twisting_forces, as: "", with: {s: s, skew: skew, L_1: L_1, L_2: L_2, L_T: L_T}}
      resistance:
        procedure: flexural_buckling
        as: ""
        with: {N_Ed: N_Ed, along: along}
        replaces:
          N_cr: {clause: 6.3.1.4, cases: [{when: coupled, formula: N_cr_TF}, {formula: N_cr_T}]}
          alpha: &torsional
            clause: 6.3.1.4, Table 6.7
            unconfirmed: No source was found. An angle takes its effective area here, which is on the safe side
            table: {by: s.form, columns: [alpha, lambda_bar_0], rows: {L: [0.20, 0.6], otherwise: [0.35, 0.4]}}
          lambda_bar_0: *torsional
          s_w: {formula: s_twist}
          kappa: {clause: 6.3.1.4, formula: a_1}
          buckling: {clause: 6.3.1.4, title: "Torsional and torsional-flexural buckling {}"}

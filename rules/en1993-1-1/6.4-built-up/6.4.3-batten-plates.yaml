procedures:
  # M_Ed, V_Ed, W_el and M_cr stand under the same prefix.
  batten_plate:
    takes: {depth: mm, t: mm, L: mm, joints: word}
    uses:
      strength:
        procedure: strength
        as: ""
        with: {s: chord}  # a batten has no section; only its own thickness sets the strength
        replaces: {t_max: {formula: t}}
      lateral:
        procedure: lateral_torsional_reduction
        as: ""
        with: {M_cr: M_cr, W: W_el, f_y: f_y, s: chord, k_c: 1}
        replaces:
          curve: {value: d}
          alpha_LT: {table: {by: curve, rows: {d: 0.76}}}  # an annex may make it depend on a rolled section
          Phi: {formula: 0.5 * (1 + alpha_LT * (lambda_bar - 0.2) + lambda_bar^2)}
          chi: {equation: 6.56, formula: "min(1 / (Phi + sqrt(Phi^2 - lambda_bar^2)), 1)"}
          chi_mod: {formula: chi}
    rules:
      M_Rd: {clause: 6.2.5(2), equation: 6.14, title: Elastic moment resistance, unit: kNm, formula: W_el * f_y / gamma_chord}
      V_Rd:
        clause: 6.2.6(4)
        equation: 6.19
        title: Elastic shear resistance
        unit: kN
        formula: 2 / 3 * depth * t * f_y / (sqrt(3) * gamma_chord)
    checks:
      bending: {clause: 6.4.3.1(1), title: "Bending of a batten {}", demand: M_Ed, resistance: M_Rd, verifies: []}
      shear: {clause: 6.4.3.1(1), title: "Shear in a batten {}", demand: V_Ed, resistance: V_Rd, verifies: []}
      buckling:
        {clause: 6.3.2.1, equation: 6.54, title: "Lateral buckling of a batten {}", demand: M_Ed, resistance: M_b_Rd,
         verifies: []}

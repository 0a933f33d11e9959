procedures:
  batten_plate:
    takes: {depth: mm, t: mm, L: mm, joints: word}
    reads: [chord, gamma_chord, M_cr, M_d, V_d, W_el]
    groups:
      plate:
        {keys_of: chord, form: "'bar'", h: depth, b: t, plated: false, closed: false, finish: "''", method: "'general'",
         unstable: true}
    uses:
      strength:
        procedure: strength
        as: ""
        with: {s: chord}  # only the batten's own thickness sets the strength
        replaces: {t_max: {formula: t}}
      lateral:
        procedure: lateral_torsional_reduction
        as: ""
        with: {M_cr: M_cr, W: W_el, f_y: f_y, s: plate, method: plate.method, k_c: 1, unstable: plate.unstable}
        replaces: {chi_mod: {clause: 6.3.2.3(2)}}  # the citation alone
    rules:
      M_Rd: {clause: 6.2.5(2), equation: 6.14, title: Elastic moment resistance, unit: kNm, formula: W_el * f_y / gamma_chord}
      V_Rd:
        clause: 6.2.6(4)
        equation: 6.19
        title: Elastic shear resistance
        unit: kN
        formula: 2 / 3 * depth * t * f_y / (sqrt(3) * gamma_chord)
    checks:
      bending: {clause: 6.4.3.1(1), title: "Bending of a batten {}", demand: M_d, resistance: M_Rd, verifies: []}
      shear: {clause: 6.4.3.1(1), title: "Shear in a batten {}", demand: V_d, resistance: V_Rd, verifies: []}
      buckling:
        {clause: 6.3.2.1, equation: 6.54, title: "Lateral buckling of a batten {}", demand: M_d, resistance: M_b_Rd,
         verifies: []}

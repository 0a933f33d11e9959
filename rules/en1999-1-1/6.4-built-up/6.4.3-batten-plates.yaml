procedures:
  batten_plate:
    takes: {depth: mm, t: mm, L: mm, joints: word}
    reads: [chord, gamma_M1, M_cr, M_d, material.product, V_d, W_el, welded_along]
    groups:
      plate: {keys_of: chord, form: "'bar'", h: depth, b: t}
    uses:
      strength:
        procedure: strength
        as: ""
        with: {s: chord}  # the rules that would read the chord's section are replaced
        replaces:
          t_max: {formula: t}
          t_min: {formula: t}
          product: {cases: [{when: not given(material.product), value: ER/B, assumption: A batten is taken as an extruded flat bar}]}
          shape_covered: {title: A batten must be at least 0.6 mm thick, holds: "t >= 0.6[mm]"}
      welds: {procedure: heat_affected_zone, as: "", with: {s: plate, across: welded, along: welded_along}}
      lateral: {procedure: lateral_torsional_reduction, as: "", with: {M_cr: M_cr, M_Rd: M_o_Rd, class: 3}}
    rules:
      welded: {clause: 6.1.6, title: The batten is welded to the chords, formula: not given(joints) or joints == 'welded'}
      M_o_Rd: {clause: 6.2.5.1, equation: 6.25, title: Elastic moment resistance, unit: kNm, formula: W_el * f_o / gamma_M1}
      M_Rd: {clause: 6.2.9.3, title: Moment resistance at the joint, unit: kNm, formula: omega_0 * M_o_Rd}
      V_Rd:
        clause: 6.2.6
        title: Elastic shear resistance at the joint
        unit: kN
        formula: 2 / 3 * depth * t * omega_V * f_o / (sqrt(3) * gamma_M1)
    checks:
      bending: {clause: 6.4.3.1(1), title: "Bending of a batten {}", demand: M_d, resistance: M_Rd, verifies: []}
      shear: {clause: 6.4.3.1(1), title: "Shear in a batten {}", demand: V_d, resistance: V_Rd, verifies: []}
      buckling:
        {clause: 6.3.2.1, equation: 6.54, title: "Lateral buckling of a batten {}", demand: M_d,
         resistance: "min(M_b_Rd, omega_0 * chi_haz * M_o_Rd)", verifies: []}
    limits:
      stocky:
        clause: 6.2.6
        title: A batten {} must be too stocky to buckle in shear, which is not checked
        holds: min(depth, L) / t < 39 * epsilon

procedures:
  # The lengths are those of `twisting_forces`. The curve is the one about z.
  torsional_buckling:
    title: Torsional and torsional-flexural buckling
    takes: {N_Ed: kN, A: mm2, f_y: MPa, curve: word, s: group, skew: flag, L_1: mm, L_2: mm, L_T: mm}
    uses:
      forces: {procedure: twisting_forces, as: "", with: {s: s, skew: skew, L_1: L_1, L_2: L_2, L_T: L_T}}
      resistance:
        procedure: flexural_buckling
        as: ""
        with: {N_Ed: N_Ed, A: A, f_y: f_y, I: s.I_z, L_cr: L_T, curve: curve}
        replaces:
          N_cr:
            clause: 6.3.1.4(2)
            cases: [{when: coupled, formula: N_cr_TF}, {formula: N_cr_T}]
          lambda_bar: {clause: 6.3.1.4(2), equation: "6.52, 6.53"}
          buckling: {clause: 6.3.1.4, title: "Torsional and torsional-flexural buckling {}"}

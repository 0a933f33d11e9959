procedures:
  # A class 4 channel in compression is bent by the shift of its centroid.
  resistances:
    takes: {s: group, N_Ed: kN}
    reads: [A_eff, e_z, f_y, section_class, W_eff_y, W_eff_z, y_N]
    rules:
      A_c:
        clause: &by_class 6.3.3(4), Table 6.7
        title: Area in compression
        unit: mm2
        cases: [{when: section_class <= 3, formula: s.A}, {formula: A_eff}]
      W_y:
        clause: 6.2.5(2)
        title: Modulus about y, for the class
        unit: mm3
        cases:
          - {when: section_class <= 2, equation: 6.13, formula: s.W_pl_y}
          - {when: section_class == 3, equation: 6.14, formula: s.W_el_y}
          - {equation: 6.15, formula: W_eff_y}
      W_z:
        clause: 6.2.5(2)
        title: Modulus about z, for the class
        unit: mm3
        cases:
          - {when: section_class <= 2, equation: 6.13, formula: s.W_pl_z}
          - {when: section_class == 3, equation: 6.14, formula: s.W_el_z}
          - {equation: 6.15, formula: W_eff_z}
      N_Rk: {clause: *by_class, title: Characteristic resistance in compression, unit: kN, formula: A_c * f_y}
      M_y_Rk: {clause: *by_class, title: Characteristic moment resistance about y, unit: kNm, formula: W_y * f_y}
      M_z_Rk: {clause: *by_class, title: Characteristic moment resistance about z, unit: kNm, formula: W_z * f_y}
      Delta_M_z:
        clause: 6.2.2.5(4)
        equation: 6.4
        title: Moment from the shift of the centroid
        unit: kNm
        cases:
          - {when: s.form == 'U' and section_class == 4 and N_Ed > 0, formula: N_Ed * e_z}
          - {when: s.form == 'lipped-C' and N_Ed > 0, code: EN 1993-1-3, clause: 6.1.9(2), equation: 6.25, formula: N_Ed * abs(y_N)}
          - formula: 0

  section_under_load:
    takes: {s: group, N_Ed: kN, M_y_Ed: kNm, M_z_Ed: kNm}
    uses:
      class:
        procedure: class_under_load
        as: ""
        title: Classification
        with: {s: s, N_Ed: N_Ed, M_y_Ed: M_y_Ed, M_z_Ed: M_z_Ed}
      effective: {procedure: effective_bending, as: "", title: Effective section in bending, with: {s: s}}
      lipped: {procedure: lipped_bending, as: "", title: Effective section in bending, with: {s: s}}
      resistances: {procedure: resistances, as: "", title: Properties for the class, with: {s: s, N_Ed: N_Ed}}

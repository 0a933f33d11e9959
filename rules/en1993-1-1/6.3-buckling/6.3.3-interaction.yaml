procedures:
  # Equation 6.61 or 6.62: n is N_Ed over the buckling resistance, and k_y and k_z go with M_y and M_z.
  member_interaction:
    takes: {n: "", k_y: "", k_z: "", M_y: kNm, M_z: kNm, chi_LT: "", M_y_Rk: kNm, M_z_Rk: kNm}
    reads: [gamma_M1]
    rules:
      eta:
        clause: 6.3.3(4)
        title: Sum of the three shares
        cases:
          - {when: "max(k_y, k_z) == infinity", value: infinity}
          - {when: M_z == 0, formula: n + k_y * M_y / (chi_LT * M_y_Rk / gamma_M1)}
          - {when: M_y == 0, formula: n + k_z * M_z / (M_z_Rk / gamma_M1)}
          - formula: n + k_y * M_y / (chi_LT * M_y_Rk / gamma_M1) + k_z * M_z / (M_z_Rk / gamma_M1)
    checks:
      interaction:
        clause: 6.3.3
        title: Bending and compression, buckling {}
        utilisation: eta
        verifies: []  # the cross-section and buckling checks answer for each action

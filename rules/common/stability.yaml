# Elastic critical loads of one section, for members and for chords.
procedures:
  # An offset of the shear centre along a principal axis couples twist with flexure about that axis.
  # Axis 1 is y or u, and axis 2 is z or v.
  twisting_forces:
    title: Elastic critical forces with twist
    takes: {s: group, skew: flag, L_1: mm, L_2: mm, L_T: mm}
    reads: [E, G]
    rules:
      e_1:
        <<: &stability {code: Mechanics, clause: Stability}
        title: Shear centre from the centroid, along the first principal axis
        unit: mm
        cases: [{when: skew, formula: s.u_0}, {formula: s.y_0}]
      e_2:
        <<: *stability
        title: Shear centre from the centroid, along the second principal axis
        unit: mm
        cases: [{when: skew, formula: s.v_0}, {formula: s.z_0}]
      i_0:
        <<: *stability
        title: Polar radius of gyration about the shear centre
        unit: mm
        formula: sqrt((s.I_y + s.I_z) / s.A + e_1^2 + e_2^2)
      N_cr_T:
        <<: *stability
        title: Elastic torsional buckling force
        unit: kN
        formula: (G * s.I_t + pi^2 * E * s.I_w / L_T^2) / i_0^2
      N_1:
        <<: *stability
        title: Flexural critical force about the first principal axis
        symbol: N_cr_1
        unit: kN
        cases: [{when: skew, formula: pi^2 * E * s.I_u / L_1^2}, {formula: pi^2 * E * s.I_y / L_1^2}]
      N_2:
        <<: *stability
        title: Flexural critical force about the second principal axis
        symbol: N_cr_2
        unit: kN
        cases: [{when: skew, formula: pi^2 * E * s.I_v / L_2^2}, {formula: pi^2 * E * s.I_z / L_2^2}]
      coupled:
        <<: *stability
        title: The shear centre lies off the centroid
        formula: max(e_1, e_2) > 0.001[mm]
      N_cr_TF:
        <<: *stability
        title: Elastic torsional-flexural buckling force
        unit: kN
        cases:
          - when: e_2 <= 0.001[mm]
            formula: 2 * N_1 * N_cr_T / (N_1 + N_cr_T + sqrt((N_1 - N_cr_T)^2 + 4 * N_1 * N_cr_T * (e_1 / i_0)^2))
          - when: e_1 <= 0.001[mm]
            formula: 2 * N_2 * N_cr_T / (N_2 + N_cr_T + sqrt((N_2 - N_cr_T)^2 + 4 * N_2 * N_cr_T * (e_2 / i_0)^2))
          - solver: coupled_buckling
            with: {N_1: N_1, N_2: N_2, N_T: N_cr_T, e_1: e_1, e_2: e_2, i_0: i_0}

  uniform_critical_moment:
    takes: {s: group, L: mm, I: mm4}
    reads: [E, G]
    rules:
      M_cr_0:
        <<: *stability
        title: Critical moment under uniform bending
        unit: kNm
        formula: pi / L * sqrt(E * I * (G * s.I_t + pi^2 * E * s.I_w / L^2))

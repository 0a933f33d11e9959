# Cold-formed lipped channels: shear, and bending with compression.
code: EN 1993-1-3

procedures:
  # The webs are the walls along the shear: n of them, each with the notional width s_w and the mid-line depth h_m.
  lipped_shear:
    takes: {s_w: mm, h_m: {unit: mm, title: Mid-line depth of a wall in shear}, t: mm, n: ~, gamma_M: ~}
    reads: [E, f_y]
    rules:
      lambda_bar_s:
        clause: 6.1.5(2)
        equation: 6.10a
        title: Slenderness in shear
        symbol: lambda_bar_w
        formula: 0.346 * s_w / t * sqrt(f_y / E)
      f_bv:
        clause: 6.1.5, Table 6.1
        title: Shear buckling strength
        unit: MPa
        cases:
          - {when: lambda_bar_s <= 0.83, formula: 0.58 * f_y}
          - {when: lambda_bar_s < 1.4, formula: 0.48 * f_y / lambda_bar_s}
          - {formula: 0.67 * f_y / lambda_bar_s^2, assumption: The web is taken as not stiffened at its supports}
      V_w_Rd:
        clause: 6.1.5(1)
        equation: 6.8
        title: Shear buckling resistance {}
        unit: kN
        formula: n * h_m * t * f_bv / gamma_M

  # n is the compression over the least buckling resistance, and T the torsional buckling of the same member.
  lipped_beam_column:
    title: Bending and compression of a lipped channel
    takes:
      {s: group, T: group, n: {title: Share of the least buckling resistance}, M_y: kNm, chi_LT: ~, M_y_Rk: kNm,
       M_z: kNm, Delta_M_z: kNm}
    reads: [f_y, gamma_M1, LT_method, W_N, y_g]
    uses:
      LT_z:
        procedure: lateral_torsional_reduction
        title: Lateral-torsional buckling under bending about z
        subscript: LT_z
        with: {M_cr: M_cr_z, W: W_N, f_y: f_y, s: s, method: LT_method, k_c: 1, unstable: "true"}
    rules:
      y_l: {<<: &mechanics {code: Mechanics, clause: Stability}, title: Centroid to the lips, unit: mm, formula: s.b - s.t - y_g}
      y_j:
        <<: *mechanics
        title: Asymmetry of the section, along its mid-line
        unit: mm
        formula: >-
          s.y_0 + s.t / (2 * s.I_z) * ((y_l^4 - y_g^4) / 2 + (s.h - s.t)^2 * (y_l^2 - y_g^2) / 4
          - y_g * (s.h - s.t) * (y_g^2 + (s.h - s.t)^2 / 12)
          + (2 * s.c - s.t) * y_l^3 + y_l * ((s.h - s.t)^3 - (s.h - 2 * s.c)^3) / 12)
      M_cr_z:
        <<: *mechanics
        title: Critical moment about z
        unit: kNm
        formula: T.N_1 * (sqrt(y_j^2 + T.i_0^2 * T.N_cr_T / T.N_1) - y_j)
        assumption: For buckling, a moment about z is taken as uniform, and as compressing the lips
      m_y:
        clause: &sum 6.2.5(2)
        title: Share of the buckling resistance in bending about y
        cases: [{when: M_y > 0, formula: M_y / (chi_LT * M_y_Rk / gamma_M1)}, {value: 0}]
      m_z:
        clause: *sum
        title: Share of the resistance in bending about z, with the shift of the centroid
        cases:
          - {when: M_z > 0, formula: M_z / LT_z.M_b_Rd + Delta_M_z / (W_N * f_y / gamma_M1)}
          - formula: Delta_M_z / (W_N * f_y / gamma_M1)
    checks:
      interaction:
        clause: *sum
        equation: 6.36
        title: Bending and compression{}
        utilisation: n^0.8 + m_y^0.8 + m_z^0.8
        unconfirmed: The equation has one moment; on the safe side, each axis has a term of its own
        verifies: []

  # Used where the `steel_part` and the flexural buckling of a lacing bar are in sight.
  lipped_bar:
    takes: {N: kN}
    reads: [f_y, gamma_M1, N_b_Rd, T.N_b_Rd, W_N, y_N]
    checks:
      interaction:
        clause: *sum
        equation: 6.36
        title: Compression of {}, with the shift of its centroid
        when: N > 0 and y_N != 0
        utilisation: (N / min(N_b_Rd, T.N_b_Rd))^0.8 + (N * abs(y_N) / (W_N * f_y / gamma_M1))^0.8
        assumption: The joints load a lipped lacing bar through its centroid, and hold its ends against twist
        verifies: []

  lipped_scope:
    takes: {bent: {unit: flag, title: The member is bent}, point_loads: {unit: flag, title: Point loads act}}
    reads: [holes]
    limits:
      no_holes:
        clause: 6.1.2(1)
        title: A lipped channel must have no holes, since its net section depends on the fasteners
        holds: not given(holes)
      no_point_loads:
        clause: 6.1.7, 6.1.11
        title: A lipped channel must carry no point loads, since the crippling of its web is not checked
        when: bent
        holds: not point_loads
        assumption: >-
          Transverse loads pass through the lipped channel's shear centre, cleats take its reactions,
          and shear lag and flange curling are neglected

# Every station is checked with its own first-order moments, so there is no equivalent moment factor.
title: Bending and axial compression

procedures:
  flexural_buckling:
    reads: [N_b_Rd]
    limits:
      N_b_Rd_as_found:
        clause: 6.3.3.1
        title: >-
          N_b_Rd must not be overridden: an override does not reach
          the interaction with bending; override chi or N_cr instead
        when: given(N_b_Rd)
        holds: false

  # Used under the name of an axis, beside its buckling length and its flexural buckling.
  beam_column_axis:
    reads: [A_eff, A_eff_haz, can_twist, chi, ends, free, kappa, L_cr, length, N_varies, reduces, sways, wave, welded_along]
    rules:
      chi_used:
        <<: &clause {clause: 6.3.3.1, unconfirmed: No source was found for this edition}
        title: Reduction for buckling {}
        symbol: chi_F
        cases: [{when: free and reduces, formula: chi}, {value: 1}]
      kappa_used:
        <<: *clause
        title: Factor for longitudinal welds {}
        symbol: kappa_F
        cases:
          - {when: not (welded_along and free and reduces), value: 1}
          - {when: can_twist, formula: "min(kappa * A_eff / A_eff_haz, 1)"}
          - formula: min(kappa * A_eff / A_eff_haz, 1 / chi)
            note: N_Rd already deducts the softened zones, and kappa allows for them too
      half_wave:
        clause: 6.3.3.5
        title: The buckling mode {} is one half-wave between the ends
        formula: not free or (abs(L_cr / length - 1) <= 0.001 and not sways and ends == 'pinned' and not N_varies)
      chi_x:
        <<: *clause
        clause: 6.3.3.5
        title: Reduction at the station, for buckling {}
        cases: [{when: half_wave, formula: chi_used / (chi_used + (1 - chi_used) * wave)}, {formula: chi_used}]

rules:
  chi_z_T:
    <<: *clause
    title: Reduction about z, or for twist if that is lower
    cases: [{when: reduces and can_twist, formula: "min(z.chi_used, T.chi)"}, {formula: z.chi_used}]
  chi_y_T:
    <<: *clause
    title: Reduction about y, or for twist if that is lower
    cases: [{when: reduces and not symmetric and can_twist, formula: "min(y.chi_used, T.chi)"}, {formula: y.chi_used}]
  chi_min: {<<: *clause, title: Lower of the two reductions, formula: "min(y.chi_used, z.chi_used)"}
  eta_c: {<<: *clause, equation: 6.61a, title: Exponent for the axial force, formula: "max(0.8, eta_0 * chi_z_T)"}
  xi_yc: {<<: *clause, equation: 6.61b, title: Exponent for buckling about y, formula: "max(0.8, xi_0 * chi_y_T)"}
  xi_zc: {<<: *clause, equation: 6.61c, title: Exponent for bending about z, formula: "max(0.8, xi_0 * chi_z_T)"}
  gamma_c: {<<: *clause, clause: 6.3.3.2, title: Exponent for bending about y, formula: gamma_0}
  psi_c: {<<: *clause, title: Exponent for the axial force, formula: "max(0.8, 1.3 * chi_min)"}
  M_y_c_Rd:
    <<: *clause
    title: Moment resistance about y, with a shape factor of 1.25 at most
    unit: kNm
    cases:
      - {when: given(holes), formula: "M_y_Rd * min(1.25 / alpha_y, k_y_net)"}
      - formula: M_y_Rd * min(1.25 / alpha_y, 1)
  M_z_c_Rd:
    <<: *clause
    title: Moment resistance about z, with a shape factor of 1.25 at most
    unit: kNm
    cases:
      - {when: given(holes), formula: "M_z_Rd * min(1.25 / alpha_z, k_z_net)"}
      - formula: M_z_Rd * min(1.25 / alpha_z, 1)
  wave: {clause: 6.3.3.5, title: Ordinate of the buckling mode, symbol: s_x, formula: sin(pi * x / length)}
  half_wave_z_T:
    clause: 6.3.3.5
    title: The modes about z and with twist are one half-wave between the ends
    formula: z.half_wave and (not can_twist or (not (twist_solved or N_varies) and abs(T.L_cr / length - 1) <= 0.001)) and (symmetric or y.half_wave)
  omega_x:
    <<: &omega {clause: "6.3.3.3, 6.3.3.5", equation: "6.65, 6.69", unconfirmed: No source was found for this edition}
    title: Factor for the position of the station
    cases:
      - {when: at_soft_section and section.closed, formula: "min(y.weld.omega * chi_y_T, z.weld.omega * chi_z_T) / chi_min"}
      - {when: at_soft_section, formula: z.weld.omega}
      - when: section.closed and y.half_wave and z.half_wave
        formula: omega_0_x / (chi_min + (1 - chi_min) * wave)
      - when: section.closed
        formula: omega_0_x * min(y.chi_x, z.chi_x) / chi_min
        note: Where a mode's position is not known, its crest is taken at every station
      - {when: half_wave_z_T, formula: omega_0_x / (chi_z_T + (1 - chi_z_T) * wave)}
      - &anywhere {formula: omega_0_x, note: "The mode's position is not known, so its crest is taken at every station"}
  omega_x_y:
    <<: *omega
    title: Factor for the position, in buckling about y
    cases:
      - {when: at_soft_section, formula: y.weld.omega}
      - {when: y.half_wave and symmetric, formula: omega_0_x / (chi_y_T + (1 - chi_y_T) * wave)}
      - *anywhere
  tips: {clause: 6.3.3.2, title: The member can buckle laterally, formula: bends_y and buckles_laterally and any(LT.buckles and LT.M_Ed > 0)}
  twists:
    clause: 6.3.2.1
    title: Lateral buckling can reduce the resistance
    formula: not section.closed or sqrt(M_y_Rd * gamma_M1 / box.M_cr_0) > LT.lambda_LT_0
  one_segment:
    clause: 6.3.3.2
    title: The member is held laterally at its ends only
    formula: not (forks_stated or one_flange or free_top)
  chi_LT:
    clause: 6.3.3.2
    title: Reduction for lateral-torsional buckling
    symbol: chi_LT_i
    cases: [{when: tips, formula: smallest(LT.M_b_Rd) / M_y_Rd}, {value: 1}]
  omega_xLT:
    <<: *omega
    equation: 6.66, 6.70
    title: Factor for the position, in lateral-torsional buckling
    cases:
      - {when: at_soft_section and tips, formula: LT.weld.omega}
      - {when: one_segment and (omega_0_x == 1 or z.ends == 'pinned'), formula: omega_0_x / (chi_LT + (1 - chi_LT) * wave)}
      - *anywhere
  u_LT: {clause: 6.3.3.2, title: Utilisation of the worst segment, formula: largest(LT.M_Ed / LT.M_b_Rd)}
  m_LT:
    clause: 6.3.3.2
    title: Share of the resistance about y, with lateral-torsional buckling
    cases:
      - {when: not bends_y, value: 0}
      - when: tips and not one_segment and at_soft_section
        formula: min(u_LT_haz * M_y_Rd / omega_0_x, M_y_x / (chi_LT * omega_xLT)) / M_y_c_Rd
        note: &bounds Neither the worst segment's share nor the lowest reduction can be exceeded at the station
      - when: tips and not one_segment
        formula: min(u_LT * M_y_Rd, M_y_x / chi_LT) / (omega_xLT * M_y_c_Rd)
        note: *bounds
      - formula: M_y_x / (chi_LT * omega_xLT * M_y_c_Rd)
  m_z_c:
    <<: *clause
    title: Share of the resistance about z
    cases: [{when: bends_z, formula: M_z_x / (omega_0_x * M_z_c_Rd)}, {value: 0}]
  m_y_w: {<<: *clause, title: "Share about y, without the weld", formula: omega_0_x * m_LT}
  m_z_w: {<<: *clause, title: "Share about z, without the weld", formula: omega_0_x * m_z_c}
  kappa_min: {<<: *clause, title: Lower of the factors for longitudinal welds, formula: "min(y.kappa_used, z.kappa_used)"}
  n_y:
    <<: *clause
    title: Share of the resistance to buckling about y
    formula: N_c_max / (y.kappa_used * chi_y_T * omega_x_y * N_Rd)
  m_y_c: {<<: *clause, title: Share of the resistance about y, formula: M_y_x / (omega_0_x * M_y_c_Rd)}
  eta_yc: {<<: *clause, title: Exponent for the axial force in a bar, formula: "max(0.8, eta_0 * chi_y_T)"}
  u_y:
    <<: *clause
    title: Utilisation in buckling about y
    cases:
      - {when: section.form == 'bar', equation: 6.60, formula: n_y^eta_yc + m_y_c^xi_yc}
      - {equation: 6.59, formula: n_y^xi_yc + m_y_c}
  reduces:
    code: Mechanics
    clause: Stability
    title: The compression is enough to bring in the reductions for buckling
    formula: >-
      N_Ed > 0 and (N_Ed > 0.0005 * N_Rd or (y.free and N_Ed > 0.0005 * y.chi * N_Rd)
      or (z.free and N_Ed > 0.0005 * z.chi * N_Rd) or (can_twist and N_Ed > 0.0005 * T.chi * N_Rd))
  column:
    code: Mechanics
    clause: Stability
    title: Compression counts for buckling
    formula: N_Ed > 0 and N_Ed > 0.0005 * min(chi_y_T, chi_z_T) * N_Rd
    note: "A threshold of this program, not of the standard: a smaller force adds under 0.3 % to an interaction"
  beam_column:
    clause: 6.3.3
    title: Bending acts with compression, or with lateral buckling at a weld, at holes or about both axes
    formula: >-
      section.form != 'L' and (((bends_y or bends_z) and column and (y.free or z.free or can_twist or tips))
      or (tips and (bends_z or welded_across or given(holes))))

checks:
  interaction:
    <<: *clause
    equation: 6.62
    title: Bending and compression
    when: beam_column and section.closed
    utilisation: (N_c_max / (kappa_min * chi_min * omega_x * N_Rd))^psi_c + (m_y_w^1.7 + m_z_w^1.7)^0.6 / omega_0_x
    verifies: []
  y.interaction:
    <<: *clause
    equation: 6.59
    title: Bending and compression, buckling about y
    when: beam_column and not section.closed and column and bends_y
    utilisation: u_y
    verifies: []
  z.interaction:
    <<: *clause
    equation: 6.60
    title: Bending and compression, buckling about z
    when: beam_column and not section.closed and column and bends_z
    utilisation: (N_c_max / (z.kappa_used * chi_z_T * omega_x * N_Rd))^eta_c + m_z_c^xi_zc
    verifies: []
  LT.interaction:
    <<: *clause
    clause: 6.3.3.2
    equation: 6.63
    title: Bending and compression, lateral-torsional buckling
    when: beam_column and not section.closed and bends_y
    utilisation: (N_c_max / (z.kappa_used * chi_z_T * omega_x * N_Rd))^eta_c + m_LT^gamma_c + m_z_c^xi_zc
    verifies: []

uses:
  y.axis: {procedure: beam_column_axis, as: y, label: about y, subscript: y}
  z.axis: {procedure: beam_column_axis, as: z, label: about z, subscript: z}

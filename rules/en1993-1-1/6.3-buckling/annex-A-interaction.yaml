procedures:
  # `d` is a use of `moment_shape` over the length L, and r is N_Ed / N_cr.
  moment_factor_A:
    takes: {d: group, L: mm, r: "", known: flag, sways: flag}
    rules:
      C_mi_table:
        clause: Annex A, Table A.2
        title: Moment factor for the diagram
        symbol: C_mi_tab
        cases:
          - when: sways
            formula: &uniform 1 + 0.36 * (1 - 0.33) * r
            unconfirmed: Table A.2 has no row for a sway mode, so the moment is taken as uniform
          - {when: not known, formula: *uniform}
          - when: any(d.span.moments != 0) and d.stepped
            formula: &by_deflection 1 + (pi^2 * d.EI_deflection / (L^2 * d.M_max) - 1) * r
          - {when: d.linear, formula: 0.79 + 0.21 * d.psi + 0.36 * (d.psi - 0.33) * r}
          - {when: abs(d.M_h) <= 0.001 * d.M_max and d.central and not d.uniform_load, formula: 1 - 0.18 * r}
          - {when: abs(d.M_h) <= 0.001 * d.M_max and d.point_loads == 0, formula: 1 + 0.03 * r}
          - formula: *by_deflection
      C_mi_0:
        clause: Annex A, Table A.2
        title: Equivalent uniform moment factor, without twist
        national: true
        formula: C_mi_table

  # r_y, r_z and r_T are N_Ed over the critical forces; chi_y and chi_z are those of flexural buckling.
  # lambda_0 is the lateral-torsional slenderness under uniform moment, and zero where the member cannot twist.
  # The user hands C_my_found and C_mLT_found back as C_my and C_mLT, so that an override of those takes effect.
  interaction_factors_A:
    title: Interaction factors to Annex A
    takes:
      {s: group, plastic: flag, N: kN, M_y: kNm, M_z: kNm, N_Rk: kN, M_y_Rk: kNm, M_z_Rk: kNm, A: mm2, W_el: mm3,
       r_y: "", r_z: "", r_T: "", chi_y: "", chi_z: "", chi_LT: "", lambda_y: "", lambda_z: "", lambda_0: "",
       C_1: "", C_my_0: "", C_my: "", C_mz: "", C_mLT: ""}
    reads: [gamma_M0]
    rules:
      critical:
        <<: &A1 {clause: "Annex A, Table A.1"}
        title: The force reaches a critical force
        formula: max(r_y, r_z, r_T) >= 1
      mu_y: {<<: *A1, title: Auxiliary term, formula: (1 - r_y) / (1 - chi_y * r_y)}
      mu_z: {<<: *A1, title: Auxiliary term, formula: (1 - r_z) / (1 - chi_z * r_z)}
      w_y: {<<: *A1, title: Shape factor, formula: "min(s.W_pl_y / s.W_el_y, 1.5)"}
      w_z: {<<: *A1, title: Shape factor, formula: "min(s.W_pl_z / s.W_el_z, 1.5)"}
      n_pl: {<<: *A1, title: Share of the axial resistance, formula: N / (N_Rk / gamma_M0)}
      m_y: {<<: *A1, title: Share of the bending resistance, formula: M_y / (chi_LT * M_y_Rk / gamma_M0)}
      m_z: {<<: *A1, title: Share of the bending resistance, formula: M_z / (M_z_Rk / gamma_M0)}
      lambda_max: {<<: *A1, title: Larger slenderness, symbol: lambda_bar_max, formula: "max(lambda_y, lambda_z)"}
      a_LT: {<<: *A1, title: Openness of the section, formula: "max(1 - s.I_t / s.I_y, 0)"}
      twist_matters:
        <<: *A1
        title: Twist affects the moment factors
        formula: lambda_0 > 0 and a_LT > 0 and lambda_0 > 0.2 * sqrt(C_1) * ((1 - r_z) * (1 - r_T))^0.25
      epsilon_y: {<<: *A1, title: Relative eccentricity, formula: M_y / N * A / W_el}
      C_my_found:
        <<: *A1
        symbol: C_my
        title: Equivalent uniform moment factor
        cases:
          - {when: not twist_matters, formula: C_my_0}
          - {when: N == 0, value: 1, note: The limit as the eccentricity grows.}
          - formula: C_my_0 + (1 - C_my_0) * sqrt(epsilon_y) * a_LT / (1 + sqrt(epsilon_y) * a_LT)
      C_mLT_found:
        <<: *A1
        symbol: C_mLT
        title: Equivalent uniform moment factor for twist
        cases:
          - {when: not twist_matters, value: 1}
          - formula: max(C_my^2 * a_LT / sqrt((1 - r_z) * (1 - r_T)), 1)
      b_LT: {<<: *A1, title: Term for twist, formula: 0.5 * a_LT * lambda_0^2 * m_y * m_z}
      c_LT: {<<: *A1, title: Term for twist, formula: 10 * a_LT * lambda_0^2 / (5 + lambda_z^4) * m_y / C_my}
      d_LT: {<<: *A1, title: Term for twist, formula: 2 * a_LT * lambda_0 / (0.1 + lambda_z^4) * m_y / C_my * m_z / C_mz}
      e_LT: {<<: *A1, title: Term for twist, formula: 1.7 * a_LT * lambda_0 / (0.1 + lambda_z^4) * m_y / C_my}
      C_yy:
        <<: &plasticity {<<: *A1, title: Factor for plasticity}
        formula: max(1 + (w_y - 1) * ((2 - 1.6 / w_y * C_my^2 * (lambda_max + lambda_max^2)) * n_pl - b_LT), s.W_el_y / s.W_pl_y)
      C_yz:
        <<: *plasticity
        formula: >-
          max(1 + (w_z - 1) * ((2 - 14 * C_mz^2 * lambda_max^2 / w_z^5) * n_pl - c_LT),
          0.6 * sqrt(w_z / w_y) * s.W_el_z / s.W_pl_z)
      C_zy:
        <<: *plasticity
        formula: >-
          max(1 + (w_y - 1) * ((2 - 14 * C_my^2 * lambda_max^2 / w_y^5) * n_pl - d_LT),
          0.6 * sqrt(w_y / w_z) * s.W_el_y / s.W_pl_y)
      C_zz:
        <<: *plasticity
        formula: max(1 + (w_z - 1) * (2 - 1.6 / w_z * C_mz^2 * (lambda_max + lambda_max^2) - e_LT) * n_pl, s.W_el_z / s.W_pl_z)
        unconfirmed: Sources differ on whether n_pl multiplies e_LT. It does here, which reproduces ECCS 119, example 5
      k_yy:
        <<: &factor {<<: *A1, title: Interaction factor}
        cases:
          - &unbounded {when: critical, value: infinity}
          - {when: plastic, formula: C_my * C_mLT * mu_y / (1 - r_y) / C_yy}
          - formula: C_my * C_mLT * mu_y / (1 - r_y)
      k_yz:
        <<: *factor
        cases:
          - *unbounded
          - {when: plastic, formula: C_mz * mu_y / (1 - r_z) * 0.6 * sqrt(w_z / w_y) / C_yz}
          - formula: C_mz * mu_y / (1 - r_z)
      k_zy:
        <<: *factor
        cases:
          - *unbounded
          - {when: plastic, formula: C_my * C_mLT * mu_z / (1 - r_y) * 0.6 * sqrt(w_y / w_z) / C_zy}
          - formula: C_my * C_mLT * mu_z / (1 - r_y)
      k_zz:
        <<: *factor
        cases:
          - *unbounded
          - {when: plastic, formula: C_mz * mu_z / (1 - r_z) / C_zz}
          - formula: C_mz * mu_z / (1 - r_z)

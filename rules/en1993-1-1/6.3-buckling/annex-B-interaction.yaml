procedures:
  # `d` is a use of `moment_shape`. Where it is not `known` to run between braced points, the moment counts as uniform.
  moment_factor_B:
    takes: {d: group, known: flag, sways: flag}
    rules:
      alpha_s:
        <<: &B3 {clause: "Annex B, Table B.3"}
        title: Span moment over end moment
        formula: d.M_span / d.M_h
      alpha_h: {<<: *B3, title: End moment over span moment, formula: d.M_h / d.M_span}
      concentrated:
        <<: *B3
        title: The only load is one point load
        note: Any other loading takes the column for a uniform load, which is never the lower.
        formula: d.point_loads == 1 and not d.uniform_load
      C_m_least:
        <<: *B3
        title: Least factor
        symbol: C_m_min
        note: A peak close to the smaller end moment must not give less than the moment at the middle does.
        formula: max(0.2 + 0.8 * d.M_middle / d.M_h, 0.4)
      C_m:
        <<: *B3
        title: Equivalent uniform moment factor
        cases:
          - {when: sways, value: 0.9}
          - {when: not known, value: 1}
          - {when: any(d.span.moments != 0) and d.stepped, value: 1, note: The table has no diagram with a step}
          - {when: d.linear, formula: "max(0.6 + 0.4 * d.psi, 0.4)"}
          - when: abs(d.M_span) > abs(d.M_h) and alpha_h < 0 and d.psi < 0 and concentrated
            formula: 0.90 + 0.10 * alpha_h * (1 + 2 * d.psi)
          - when: abs(d.M_span) > abs(d.M_h) and alpha_h < 0 and d.psi < 0
            formula: 0.95 + 0.05 * alpha_h * (1 + 2 * d.psi)
          - {when: abs(d.M_span) > abs(d.M_h) and concentrated, formula: 0.90 + 0.10 * alpha_h}
          - {when: abs(d.M_span) > abs(d.M_h), formula: 0.95 + 0.05 * alpha_h}
          - {when: alpha_s >= 0, formula: "max(0.2 + 0.8 * alpha_s, C_m_least)"}
          - {when: d.psi >= 0 and concentrated, formula: "max(-0.8 * alpha_s, C_m_least)"}
          - {when: d.psi >= 0, formula: "max(0.1 - 0.8 * alpha_s, C_m_least)"}
          - {when: concentrated, formula: "max(-0.2 * d.psi - 0.8 * alpha_s, C_m_least)"}
          - formula: max(0.1 * (1 - d.psi) - 0.8 * alpha_s, C_m_least)

  # n_y and n_z are N_Ed over the buckling resistances. The floors at zero matter only where these exceed 1.
  # lambda_twist is the larger of the slendernesses about z and in torsion.
  interaction_factors_B:
    title: Interaction factors to Annex B
    takes:
      {plastic: flag, hollow: flag, twists: flag, n_y: "", n_z: "", lambda_y: "", lambda_z: "", lambda_twist: "",
       C_my: "", C_mz: "", C_mLT: ""}
    rules:
      k_yy:
        <<: &B1 {clause: "Annex B, Table B.1", title: Interaction factor}
        cases:
          - {when: plastic, formula: "C_my * max(1 + min(lambda_y - 0.2, 0.8) * n_y, 0)"}
          - formula: C_my * (1 + 0.6 * min(lambda_y, 1) * n_y)
      k_zz:
        <<: *B1
        cases:
          - {when: plastic and hollow, formula: "C_mz * max(1 + min(lambda_z - 0.2, 0.8) * n_z, 0)"}
          - {when: plastic, formula: "C_mz * max(1 + min(2 * lambda_z - 0.6, 1.4) * n_z, 0)"}
          - formula: C_mz * (1 + 0.6 * min(lambda_z, 1) * n_z)
      k_yz:
        <<: *B1
        cases: [{when: plastic, formula: 0.6 * k_zz}, {formula: k_zz}]
      k_zy:
        <<: *B1
        cases:
          - {when: plastic and not twists, formula: 0.6 * k_yy}
          - {when: not twists, formula: 0.8 * k_yy}
          - when: plastic and lambda_twist < 0.4
            clause: Annex B, Table B.2
            formula: clamp(1 - 0.1 * lambda_z * n_z / (C_mLT - 0.25), 0, 0.6 + lambda_twist)
          - when: plastic
            clause: Annex B, Table B.2
            formula: max(1 - 0.1 * min(lambda_z, 1) * n_z / (C_mLT - 0.25), 0)
          - clause: Annex B, Table B.2
            formula: max(1 - 0.05 * min(lambda_z, 1) * n_z / (C_mLT - 0.25), 0)

procedures:
  # The shear may act either way, so each bar is checked in compression and in tension.
  lacing_bar:
    takes: {s: group, L: mm, joints: word}
    reads: [E, gamma_M0, gamma_M1, N_Ed]
    uses:
      steel: {procedure: steel_part, as: "", with: {s: s}}
      buckling:
        procedure: flexural_buckling
        as: ""
        with: {N_Ed: N_Ed, A: A_eff, f_y: f_y, I: s.I_v, L_cr: L, curve: curve_z}
        replaces:
          lambda_bar:
            cases:
              - when: is_angle and joints != 'one-bolt'
                clause: BB.1.2
                equation: BB.1
                formula: max(0.35 + 0.7 * lambda_bar_v, 0.50 + 0.7 * lambda_bar_leg)
          buckling: {title: "Buckling of {}", verifies: []}
      T:
        procedure: torsional_buckling
        label: of {}
        subscript: T
        when: can_twist
        with: {N_Ed: N_Ed, A: A_eff, f_y: f_y, curve: curve_z, s: s, skew: inclined, L_1: L, L_2: L, L_T: L}
      lipped: {procedure: lipped_bar, as: "", when: s.form == 'lipped-C', with: {N: N_Ed}}
    rules:
      is_angle: {clause: BB.1.2, title: The bar is an angle, symbol: angle, formula: s.form == 'L'}
      inclined: {clause: 6.3.1.4(1), title: The bar's principal axes are inclined, formula: "s.I_v < 0.999 * min(s.I_y, s.I_z)"}
      can_twist:
        clause: 6.3.1.4(1)
        title: The bar is checked for buckling with twist
        cases:
          - when: s.form in ('I', 'U', 'lipped-C') or (s.form == 'unknown' and given(s.I_t))
            value: true
            assumption: The joints hold the ends of a lacing bar against twist
          - value: false
      lambda_bar_v:
        clause: BB.1.2
        title: Slenderness about the minor principal axis
        formula: sqrt(A_eff * f_y / N_cr)
      lambda_bar_leg:
        clause: BB.1.2
        title: Slenderness about the weaker axis parallel to a leg
        formula: L / pi * sqrt(A_eff * f_y / (E * min(s.I_y, s.I_z)))
      N_t_Rd:
        clause: 6.2.3(2)
        equation: 6.6
        title: Tension resistance
        unit: kN
        formula: s.A * f_y / gamma_M0
        assumption: The joints of the lacing, and its net section at any holes, are designed separately
      N_Rd_bar:
        clause: 6.4.2.1(1)
        title: Greatest force of either sign that passes the checks of {}
        symbol: N_Rd
        unit: kN
        cases:
          - when: s.form == 'lipped-C'
            formula: >-
              min(N_t_Rd, N_b_Rd, T.N_b_Rd)
              / (1 + (min(N_b_Rd, T.N_b_Rd) * abs(y_N) * gamma_M1 / (W_N * f_y))^0.8)^1.25
          - {when: can_twist, formula: "min(N_t_Rd, N_b_Rd, T.N_b_Rd)"}
          - formula: min(N_t_Rd, N_b_Rd)
    checks:
      tension:
        {clause: 6.2.3, equation: 6.5, title: "Tension in {}",
         when: N_Ed > 0, demand: N_Ed, resistance: N_t_Rd, verifies: []}
    limits:
      class_known:
        clause: 5.5.2
        title: The class of {} that is given by its properties must be stated
        when: s.form == 'unknown'
        holds: given(s.class)
      twist_known:
        clause: 6.3.1.4(1)
        title: The properties of {} should include I_t, I_w, y_0 and z_0, since its torsional buckling is otherwise not checked
        when: s.form == 'unknown'
        holds: given(s.I_t)
        warns: true
      centroid_stays:
        clause: 6.2.2.5(4)
        title: A plain channel used as {} must be fully effective, since the shift of its centroid is not checked
        when: s.form == 'U'
        holds: A_eff >= s.A
      end_fixity:
        clause: BB.1.2(2)
        title: An angle used as {} must have a weld or two bolts, since the eccentricity of one bolt is not checked
        when: is_angle
        holds: joints != 'one-bolt'

# The member as a continuous column with a shear stiffness. Aluminium uses this file too.
title: Built-up member

inputs:
  method: {title: Method for the second-order forces, choices: [simplified, exact], optional: true}

include:
  - ../../common/loads-at-a-height.yaml
  - 6.4.1-second-order-forces.yaml
  - 6.4-chord-bending.yaml

rules:
  M_y_Ed:
    <<: &statics {code: Mechanics, clause: Statics}
    title: Largest first-order moment about y
    unit: kNm
    informs: true
    cases: [{when: not y.loaded, value: 0 kNm}, {when: given(about_y.spacing), formula: y.M_I}, {formula: y.M_other}]
  M_z_Ed:
    <<: *statics
    title: Largest first-order moment about z
    unit: kNm
    informs: true
    cases: [{when: not z.loaded, value: 0 kNm}, {when: given(about_z.spacing), formula: z.M_I}, {formula: z.M_other}]
  x:
    <<: *statics
    title: Distance from the base
    unit: mm
    per: station
    solver: even_stations
    with:
      {length: length, positions_y: Fy.at, positions_z: Fz.at, steps_x: Fx.at, steps_y: moments_y.at, steps_z: moments_z.at}

limits:
  forces_from_loads:
    <<: *statics
    title: >-
      N_Ed, M_y_Ed and M_z_Ed must not be overridden: an override does not reach
      the checks that read the loads themselves; change the loads instead
    when: given(N_Ed) or given(M_y_Ed) or given(M_z_Ed)
    holds: false

procedures:
  built_up_plane:
    takes: {about: group, I_ch: mm4, M: group, q: kN/m, F: group, H: kN, V: kN}
    reads: [axial_loads, chord.A, E, length, method, N_c_max, n_ch, N_Ed, N_steps, N_t_max, N_varies, sigma_noise]
    rules:
      a:
        clause: 6.4.1(3)
        title: Panel length
        unit: mm
        cases:
          - {when: given(about.lacing), formula: about.lacing.panel}
          - {when: given(about.battens), formula: about.battens.panel}
          - formula: about.packs.panel
      n_panels:
        clause: 6.4.1(3)
        title: Number of panels
        cases:
          - {when: abs(length / a - round(length / a)) <= 0.02, formula: round(length / a)}
          - formula: length / a
            assumption: The panels do not divide the length evenly, and are taken at their stated length from the base
      ends:
        code: Mechanics
        clause: Stability
        title: Supports {}
        symbol: supports
        cases: [{when: given(about.spacing), formula: about.supports}, {value: pinned}]
      top_moves:
        code: Mechanics
        clause: Statics
        title: The top is not held {}, although the member is not stated to be a cantilever
        formula: >-
          ends != 'cantilever' and ((given(about.buckling_length) and about.buckling_length > 1.001 * length)
          or (given(L_cr) and L_cr > 1.001 * length))
      k:
        code: Mechanics
        clause: Stability
        title: Buckling length factor
        table: {by: about.supports, rows: {pinned: 1, cantilever: 2, propped: 0.6992, fixed: 0.5}}
      L_cr:
        code: Mechanics
        clause: Stability
        title: Buckling length
        unit: mm
        cases:
          - {when: given(about.buckling_length), formula: about.buckling_length}
          - formula: k * length
      own_length:
        code: Mechanics
        clause: Stability
        title: The buckling length is that of the supports
        formula: not given(about.buckling_length) or abs(L_cr / (k * length) - 1) <= 0.002
      I_eff:
        clause: 6.4.2.1(4)
        title: Effective second moment of area
        unit: mm4
        cases:
          - {when: given(about.lacing), equation: 6.72, formula: n_ch * chord.A * about.spacing^2 / 4}
          - {clause: 6.4.3.1(3), equation: 6.74, formula: n_ch * (chord.A * about.spacing^2 / 4 + mu * I_ch)}
      S_v:
        clause: 6.4.1(6)
        title: Shear stiffness
        unit: kN
        cases:
          - {when: given(about.lacing), clause: 6.4.2.1(3), formula: S_v_lacing}
          - {when: given(about.battens), clause: 6.4.3.1(2), equation: 6.73, formula: "min(S_v_battens, S_v_max)"}
          - {clause: 6.4.4(2), formula: S_v_max, assumption: The packs and their fasteners are taken as rigid}
      stepped:
        code: Mechanics
        clause: Stability
        title: The steps in the axial force count for buckling {}
        cases:
          - {when: not N_steps or N_c_max == 0, value: false}
          - {when: own_length and not (given(L_cr) or given(N_cr)), value: true}
          - value: false
            assumption: Where a buckling length or critical force is stated, the largest compression is taken all along it
      k_N:
        code: Mechanics
        clause: Stability
        title: Gain in the critical force from the steps in the axial force
        solver: stepped_strut
        with: &strut {supports: about.supports, loads: axial_loads}
      N_cr:
        clause: 6.4.1(6)
        title: Effective critical force
        unit: kN
        informs: true
        when: stepped
        cases: [{when: stepped, formula: k_N * pi^2 * E * I_eff / L_cr^2}, {formula: pi^2 * E * I_eff / L_cr^2}]
      EI:
        code: Mechanics
        clause: Stability
        title: Bending stiffness
        unit: kN*m2
        cases:
          - {when: stepped or abs(N_cr * (k * length / pi)^2 / (E * I_eff) - 1) <= 0.004, formula: E * I_eff}
          - formula: N_cr * (k * length / pi)^2
            assumption: A stated buckling length or critical force is met by scaling the bending stiffness
      N_cr_v:
        clause: 6.4.1(6)
        title: Critical force with shear
        unit: kN
        cases:
          - {when: stepped, code: Mechanics, clause: Stability, solver: stepped_strut, with: {<<: *strut, EI: EI, S_v: S_v}, output: N_cr}
          - when: about.supports == 'propped'
            code: Mechanics
            clause: Stability
            solver: propped_critical_force
            with: {length: length, EI: EI, S_v: S_v}
          - formula: 1 / (1 / N_cr + 1 / S_v)
      alpha_cr:
        clause: 5.2.1(3)
        title: Factor to the critical force
        informs: true
        when: N_c_max > 0 and not solid
        formula: N_cr_v / N_c_max
      gamma:
        code: Mechanics
        clause: Stability
        title: Shear parameter
        informs: true
        when: N_c_max < S_v and not solid
        formula: 1 / (1 - N_Ed / S_v)
      epsilon:
        code: Mechanics
        clause: Stability
        title: Member parameter
        informs: true
        when: N_c_max < S_v and not solid
        formula: length * sqrt(gamma * abs(N_Ed) / EI)
      e_0:
        clause: 6.4.1(1)
        title: Bow imperfection
        unit: mm
        cases:
          - {when: about.supports == 'cantilever', value: 0 mm, note: A swaying member takes the sway imperfection}
          - {when: own_length or L_cr < length, formula: length / 500}
          - formula: L_cr / 500
      H_0:
        clause: 5.3.2(7)
        title: Force for the sway imperfection
        unit: kN
        cases: [{when: about.supports == 'cantilever', formula: sway.H}, {value: 0 kN}]
      H_tot:
        clause: 5.3.2(7)
        title: Force at the top, with the imperfection
        unit: kN
        informs: true
        when: about.supports == 'cantilever' and not N_steps
        formula: abs(H) + H_0
      span_load:
        <<: *statics
        title: A load acts between the ends
        formula: q != 0 or any(F.force != 0) or steps
      steps: {<<: *statics, title: "A point moment acts {}", formula: any(M.points.moment != 0)}
      loaded: {<<: *statics, title: "Bent or sheared {}", formula: span_load or M.base != 0 or M.top != 0 or H != 0 or V != 0}
      # sqrt(I A) / 2.5 is near the least elastic modulus of the usual shapes, and needs no shape.
      M_noise: {<<: *statics, title: Moment in a chord that counts as noise, symbol: M_0, unit: kNm, formula: sigma_noise * sqrt(I_ch * chord.A) / 2.5}
      bracketed: {<<: *statics, title: "The moment {} steps", formula: steps and sum(abs(M.points.moment)) > n_ch * M_noise}
      bent:
        <<: *statics
        title: The bending {} is more than rounding noise
        cases:
          - {when: not loaded, value: false}
          - {when: bracketed, value: true}
          - formula: >-
              max(abs(M.base), abs(M.top)) + (abs(q) * length / 2 + sum(abs(F.force)) + abs(H)) * length
              > n_ch * M_noise or abs(V) > sigma_noise * chord.A / 10
      covered:
        clause: 6.4.1(1)
        title: The simplified model covers the member
        formula: about.supports == 'pinned' and N_t_max == 0 and not N_varies
      simplified:
        clause: 6.4.1(6)
        title: The simplified method is used
        cases:
          - {when: given(method), formula: method == 'simplified' and covered}
          - {when: covered and not bracketed, value: true, assumption: The second-order forces follow the simplified method}
          - {value: false, assumption: "The simplified method does not cover the member, so its second-order forces are exact"}
    limits:
      enough_panels:
        clause: 6.4.1(3)
        title: There must be three panels or more {}
        when: not solid
        holds: n_panels >= 3
        verifies: [M, q, F, V]
      top_force:
        clause: 6.4.1(1)
        title: A member with a force at its top must be a cantilever {}
        when: H != 0
        holds: about.supports == 'cantilever'
        verifies: [H]
      held_ends:
        clause: 6.4.1(1)
        title: A member that sways {} must be a cantilever
        when: given(about.sway) and about.sway
        holds: about.supports == 'cantilever'
      method_valid:
        clause: 6.4.1(1)
        title: For the simplified method the member must be pinned {}, with a constant force and no tension
        when: given(method) and method == 'simplified'
        holds: covered
      chord_length_possible:
        clause: 6.4.2.1(2)
        title: A chord's buckling length {} must be at least half a panel
        when: given(about.chord_buckling_length)
        holds: about.chord_buckling_length >= a / 2
      N_cr_v_as_found:
        clause: 6.4.1(6)
        title: >-
          N_cr_v must not be overridden: an override does not reach
          the second-order forces; override N_cr or S_v instead
        when: given(N_cr_v)
        holds: false
      H_tot_as_found:
        clause: 5.3.2(7)
        title: >-
          H_tot must not be overridden: an override does not reach
          the second-order forces; override sway.phi or change the load instead
        when: given(H_tot)
        holds: false
    checks:
      stability:
        clause: 6.4.1(6)
        title: Elastic stability {}
        when: N_c_max > 0 and not solid
        demand: N_c_max
        resistance: N_cr_v
        verifies: []
    uses:
      sway: {procedure: sway, subscript: "", with: {h: length, m: about.columns_in_row, N: N_c_max}}
      forces: {procedure: second_order_forces, as: ""}
      lacing: {procedure: lacing, as: "", when: given(about.lacing)}
      battens: {procedure: battens, as: "", when: not given(about.lacing)}
      packs: {procedure: packs, as: ""}
      chord: {procedure: chord_bending, as: ""}

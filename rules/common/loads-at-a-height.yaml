# The axial force steps at each load Fx; `compression` or `tension` is then the force at the top.
code: Mechanics
title: Internal forces

groups:
  # Under the names of the end moments, so that a procedure that takes those has these too.
  My.points: {moment: moments_y.moment, at: moments_y.at, ends: "'pinned'"}
  Mz.points: {moment: moments_z.moment, at: moments_z.at, ends: "'pinned'"}
  axial_loads: {length: length, N: compression - tension, axial: Fx.force, axial_at: Fx.at}

rules:
  N_c_max:
    clause: Statics
    title: Largest compression
    unit: kN
    cases:
      - {when: N_steps, solver: axial_extremes, with: {loads: axial_loads}, output: N_c}
      - formula: compression
  N_t_max:
    clause: Statics
    title: Largest tension
    unit: kN
    cases:
      - {when: N_steps, solver: axial_extremes, with: {loads: axial_loads}, output: N_t}
      - formula: tension
  N_range: {clause: Statics, title: Range of the axial force, unit: kN, solver: axial_extremes, with: {loads: axial_loads}, output: Delta_N}
  N_varies:
    clause: Statics
    title: The axial force steps by more than 1 %
    formula: N_steps and N_range > 0.01 * max(N_c_max, N_t_max)
  N_Ed:
    clause: Statics
    title: Axial force, positive in compression
    unit: kN
    informs: true
    cases:
      - {when: not N_steps, formula: compression - tension}
      - {when: N_c_max > 0, formula: N_c_max}
      - formula: -N_t_max
  N_min:
    clause: Statics
    title: Least axial force, positive in compression
    unit: kN
    cases: [{when: N_steps and N_t_max > 0, formula: -N_t_max}, {formula: N_Ed}]
  N_x:
    clause: Statics
    title: Axial force at the station
    unit: kN
    cases:
      - {when: N_steps, solver: axial_force_at, with: {loads: axial_loads, x: x}}
      - formula: N_Ed

limits:
  brackets:
    clause: Statics
    title: Loads at a height must reach the whole cross-section
    when: N_steps or any(moments_y.moment != 0) or any(moments_z.moment != 0)
    holds: true
    assumption: >-
      A load Fx acts on the member's axis and goes to its base; any eccentricity is stated under moments_y or moments_z.
      The brackets, and the local stresses beside them, are designed separately
    verifies: [Fx, moments_y, moments_z, compression, tension]
  extremes_from_loads:
    clause: Statics
    title: >-
      N_c_max and N_t_max must not be overridden: an override does not reach
      the checks that read the loads themselves; change the loads instead
    when: given(N_c_max) or given(N_t_max)
    holds: false

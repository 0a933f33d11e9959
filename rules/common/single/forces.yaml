# First-order forces. On any supports they are those of a simple span, under the end moments that the supports cause.
code: Mechanics
title: Internal forces

include:
  - ../loads-at-a-height.yaml
  - ../end-loads.yaml

procedures:
  # Used under the name of an axis, beside its supports. Sagging is positive, and compresses the top flange.
  plane_loading:
    takes: {stated: group, q: group, F: group, H: kN, V: kN, M_Ed: kNm}
    reads: [ends, length]
    groups:
      M.points: {moment: stated.points.moment, at: stated.points.at, ends: ends}
      loading:
        {length: length, M_base: M.base, M_top: M.top, q: q.base, q_top: q.top, forces: F.force, positions: F.at,
         moments: M.points.moment, moments_at: M.points.at, ends: ends}
    rules:
      steps: {clause: Statics, title: "A point moment acts {}", formula: any(M.points.moment != 0)}
      M_overhang:
        clause: Statics
        title: Moment of the transverse loads about the base
        symbol: M_0
        unit: kNm
        cases:
          - when: steps
            formula: H * length + (q.base / 6 + q.top / 3) * length^2 + sum(F.force * F.at) + sum(M.points.moment)
          - formula: H * length + (q.base / 6 + q.top / 3) * length^2 + sum(F.force * F.at)
      M_fixing_base:
        clause: Statics
        title: Moment at the base, were both ends fixed
        symbol: M_f_base
        unit: kNm
        cases:
          - when: steps
            formula: >-
              (q.base / 20 + q.top / 30) * length^2 + sum(F.force * F.at * (length - F.at)^2) / length^2
              + sum(M.points.moment * (length - M.points.at) * (3 * M.points.at - length)) / length^2
          - formula: (q.base / 20 + q.top / 30) * length^2 + sum(F.force * F.at * (length - F.at)^2) / length^2
      M_fixing_top:
        clause: Statics
        title: Moment at the top, were both ends fixed
        symbol: M_f_top
        unit: kNm
        cases:
          - when: steps
            formula: >-
              (q.base / 30 + q.top / 20) * length^2 + sum(F.force * F.at^2 * (length - F.at)) / length^2
              + sum(M.points.moment * M.points.at * (3 * M.points.at - 2 * length)) / length^2
          - formula: (q.base / 30 + q.top / 20) * length^2 + sum(F.force * F.at^2 * (length - F.at)) / length^2
      M.base:
        clause: Statics
        title: Moment {} at the base
        symbol: M_A
        unit: kNm
        cases:
          - when: ends == 'cantilever'
            formula: -(stated.base + M_overhang)
            assumption: A positive moment or load that is stated on a cantilever stretches its top flange, as gravity does
          - when: ends == 'propped'
            formula: stated.base - M_fixing_base - M_fixing_top / 2
            assumption: &fixing The span loads add their own fixing moments to any end moments that are stated
          - {when: ends == 'fixed', formula: stated.base - M_fixing_base, assumption: *fixing}
          - formula: stated.base
      M.top:
        clause: Statics
        title: Moment {} at the top
        symbol: M_B
        unit: kNm
        cases:
          - {when: ends == 'cantilever', formula: -stated.top}
          - {when: ends == 'fixed', formula: stated.top - M_fixing_top}
          - formula: stated.top
      V_diagram:
        clause: Statics
        title: Largest shear that the moments {} explain
        symbol: V_M
        unit: kN
        solver: moment_diagram
        with: {loading: loading}
        output: V_max
      V_extra:
        clause: Statics
        title: Stated shear that shows a further span load
        symbol: Delta_V
        unit: kN
        cases:
          - when: V != 0 and (abs(V) - 1.1 * V_diagram) * length > 0.01 * M_Ed
            formula: abs(V) - 1.1 * V_diagram
            note: A tenth is allowed for rounding, and for end offsets
          - value: 0 kN
      unknown:
        clause: Statics
        title: Share of the diagram's gain that such a load may undo
        symbol: u_V
        formula: min(V_extra * length / (2 * M_Ed), 1)
        note: "A reading of this program: all of it, once that load's own moment is half the largest"
    limits:
      top_force_on_cantilever:
        clause: Statics
        title: "A force at the top that bends the member {} needs supports: cantilever"
        when: H != 0
        holds: ends == 'cantilever'
        verifies: [H]

uses:
  y.loading:
    procedure: plane_loading
    as: y
    label: about y
    subscript: y
    with: {stated: My, q: qz, F: Fz, H: Hz, V: Vz, M_Ed: M_y_Ed}
  y.end_loads:
    procedure: loads_at_the_ends
    as: y
    label: about y
    subscript: y
    with: {top_moves: y.top_moves, fixity: y.ends, stated: My, q: qz, F: Fz, V: Vz, W: section.W_el_y, sigma: sigma_0}
  z.loading:
    procedure: plane_loading
    as: z
    label: about z
    subscript: z
    with: {stated: Mz, q: qy, F: Fy, H: Hy, V: Vy, M_Ed: M_z_Ed}
  z.end_loads:
    procedure: loads_at_the_ends
    as: z
    label: about z
    subscript: z
    with: {top_moves: z.top_moves, fixity: z.ends, stated: Mz, q: qy, F: Fy, V: Vy, W: section.W_el_z, sigma: sigma_0}

not_checked:
  web bearing: span_load_z or span_load_y or V_z_Ed > 0

rules:
  span_load_z:
    <<: &statics {clause: Statics}
    title: A load acts along z between the ends
    formula: qz.base != 0 or qz.top != 0 or any(Fz.force != 0) or y.steps
  span_load_y:
    <<: *statics
    title: A load acts along y between the ends
    formula: qy.base != 0 or qy.top != 0 or any(Fy.force != 0) or z.steps
  M_y_Ed:
    <<: *statics
    title: Largest moment about y
    unit: kNm
    informs: true
    cases:
      - when: span_load_z
        solver: moment_diagram
        with: &about_y {loading: y.loading}
        output: M_max
      - formula: max(abs(y.M.base), abs(y.M.top))
  M_z_Ed:
    <<: *statics
    title: Largest moment about z
    unit: kNm
    informs: true
    cases:
      - when: span_load_y
        solver: moment_diagram
        with: &about_z {loading: z.loading}
        output: M_max
      - formula: max(abs(z.M.base), abs(z.M.top))
  V_z_Ed:
    <<: *statics
    title: Largest shear along z
    unit: kN
    informs: true
    cases:
      - {when: span_load_z, solver: moment_diagram, with: {<<: *about_y, V_stated: Vz}, output: V_max}
      - formula: max(abs(y.M.top - y.M.base) / length, abs(Vz))
  V_y_Ed:
    <<: *statics
    title: Largest shear along y
    unit: kN
    informs: true
    cases:
      - {when: span_load_y, solver: moment_diagram, with: {<<: *about_z, V_stated: Vy}, output: V_max}
      - formula: max(abs(z.M.top - z.M.base) / length, abs(Vy))
  T_Ed:
    <<: *statics
    title: Torque
    unit: kNm
    informs: true
    formula: abs(T)

  x:
    <<: *statics
    title: Distance of the cross-section from the base
    unit: m
    per: station
    solver: stations
    with:
      length: length
      My_base: y.M.base
      My_top: y.M.top
      qz: qz.base
      qz_top: qz.top
      Fz: Fz.force
      Fz_at: Fz.at
      Mz_base: z.M.base
      Mz_top: z.M.top
      qy: qy.base
      qy_top: qy.top
      Fy: Fy.force
      Fy_at: Fy.at
      moments_y: moments_y.moment
      moments_y_at: moments_y.at
      ends_y: y.ends
      moments_z: moments_z.moment
      moments_z_at: moments_z.at
      ends_z: z.ends
      axial_at: Fx.at
  M_y_x:
    <<: *statics
    title: Moment about y at the cross-section
    unit: kNm
    cases:
      - {when: span_load_z, solver: forces_at, with: &at_y {<<: *about_y, V_stated: Vz, x: x}, output: M}
      - {when: y.M.base == y.M.top, formula: M_y_Ed}
      - formula: abs(y.M.base + (y.M.top - y.M.base) * x / length)
  M_z_x:
    <<: *statics
    title: Moment about z at the cross-section
    unit: kNm
    cases:
      - {when: span_load_y, solver: forces_at, with: &at_z {<<: *about_z, V_stated: Vy, x: x}, output: M}
      - {when: z.M.base == z.M.top, formula: M_z_Ed}
      - formula: abs(z.M.base + (z.M.top - z.M.base) * x / length)
  V_z_x:
    <<: *statics
    title: Shear along z at the cross-section
    unit: kN
    cases:
      - {when: span_load_z, solver: forces_at, with: *at_y, output: V}
      - formula: V_z_Ed
  V_y_x:
    <<: *statics
    title: Shear along y at the cross-section
    unit: kN
    cases:
      - {when: span_load_y, solver: forces_at, with: *at_z, output: V}
      - formula: V_y_Ed

limits:
  forces_from_loads:
    <<: *statics
    title: >-
      N_Ed, M_y_Ed, M_z_Ed, V_z_Ed and V_y_Ed must not be overridden: an override does not reach
      the checks that read the loads themselves; change the loads instead
    when: given(N_Ed) or given(M_y_Ed) or given(M_z_Ed) or given(V_z_Ed) or given(V_y_Ed)
    holds: false

drawings:
  forces_about_y:
    title: Internal forces, bending about y
    when: bends_y or (not bends_z and (N_Ed != 0 or V_z_Ed > 0))
    solver: force_diagrams
    with: {<<: *about_y, axis: "'y'", loads: axial_loads, V_stated: Vz, marked: x_governing}
  forces_about_z:
    title: Internal forces, bending about z
    when: bends_z and bends_y
    solver: force_diagrams
    with: {<<: *about_z, axis: "'z'", V_stated: Vy, marked: x_governing}
  forces_about_z_alone:
    title: Internal forces, bending about z
    when: bends_z and not bends_y
    solver: force_diagrams
    with: {<<: *about_z, axis: "'z'", loads: axial_loads, V_stated: Vy, marked: x_governing}

title: Member

replaces:
  x:
    solver: even_stations
    with:
      {length: length, positions_y: Fy.at, positions_z: Fz.at, zones: welds.at, reach: reach, peak_y: y.x_peak,
       peak_z: z.x_peak, steps_x: Fx.at, steps_y: moments_y.at, steps_z: moments_z.at}
  classes.class_N: &informs {informs: true}
  classes.class_y: *informs
  classes.class_z: *informs
  axial_resistances.N_Rd: {<<: *informs, equation: 6.22}
  moment_resistances.M_y_Rd: &moment {<<: *informs, equation: 6.25, when: s.form != 'L'}
  moment_resistances.M_z_Rd: *moment

uses:
  part:
    procedure: aluminium_part
    as: ""
    title: Strength and class
    with: {s: section, across: welded_across, along: welded_along}
  zones: {procedure: longitudinal_zones, title: Softened zones, subscript: haz, when: welded_along, with: {s: section}}
  run: {procedure: weld_run, as: "", title: Strength and class}
  actions:
    procedure: significant_actions
    as: ""
    title: Internal forces
    with: {s: section, N_Ed: N_Ed, M_y_Ed: M_y_Ed, M_z_Ed: M_z_Ed, strength: f_o}
  cross_section:
    procedure: cross_section
    as: ""
    title: Cross-section
    with:
      {s: section, along: welded_along, at_weld: at_weld, N_Ed: N_x, M_y: M_y_x, M_z: M_z_x, V_y: V_y_x, V_z: V_z_x,
       T_Ed: T_Ed}
  y:
    procedure: flexural_buckling
    title: Flexural buckling about y
    label: about y
    when: y.free
    with: {N_Ed: N_Ed, I: section.I_y, L_cr: y.L_cr, along: welded_along}
    replaces: &welds_in_place
      s_w: {cases: [{when: welded_across and half_wave, formula: crest}]}
      N_cr: {cases: [{when: N_steps and N_Ed > 0, formula: k_N * pi^2 * E * I / L_cr^2}]}
  z:
    procedure: flexural_buckling
    title: Flexural buckling about z
    label: about z
    when: z.free
    with: {N_Ed: N_Ed, I: section.I_z, L_cr: z.L_cr, along: welded_along}
    replaces: *welds_in_place
  v:
    procedure: flexural_buckling
    title: Flexural buckling about v
    label: about v
    when: N_Ed > 0 and (y.free or z.free) and skew
    with: {N_Ed: N_Ed, I: section.I_v, L_cr: v.L_cr, along: welded_along}
    replaces: {s_w: {cases: [{when: welded_across and y.half_wave and z.half_wave, formula: crest}]}}
  T:
    procedure: torsional_buckling
    when: N_Ed > 0 and can_twist
    with: {N_Ed: N_Ed, s: section, skew: skew, along: welded_along, L_1: T.L_1, L_2: T.L_2, L_T: T.L_cr}
    replaces: {s_twist: {cases: [{when: welded_across and half_wave_z_T, formula: crest}]}}
  LT: {procedure: lateral_torsional_buckling, title: Lateral-torsional buckling, when: tips}

rules:
  y.x_peak: &peak
    symbol: x_peak_y
    code: Mechanics
    clause: Statics
    title: Position of the peak moment under a distributed load
    unit: m
    cases:
      - {when: qz.base != 0 or qz.top != 0, solver: moment_peak, with: {loading: y.loading}}
      - value: 0 m
  z.x_peak:
    symbol: x_peak_z
    <<: *peak
    cases:
      - {when: qy.base != 0 or qy.top != 0, solver: moment_peak, with: {loading: z.loading}}
      - value: 0 m
  reach: {clause: 6.1.6.3, title: Reach of a transverse weld, symbol: l_haz, unit: mm, cases: [{when: welded_across, formula: b_haz}, {value: 0 mm}]}
  l_weld:
    clause: 6.1.6.3
    title: Length of a joint, between its outermost welds
    unit: mm
    cases:
      - when: joints_welded
        formula: max(section.h, l_run)
        assumption: A welded joint is taken to be as long as the section is deep, and made by MIG unless welds lists a TIG weld
      - formula: l_run
  n_haz:
    clause: 6.1.6.3
    title: Transverse welds that soften the station
    formula: count(welds.type == 'transverse' and abs(welds.at - x) <= 1.001 * b_haz)
  at_weld:
    clause: 6.1.6.3
    title: A transverse weld softens the station
    formula: welded_across and (n_haz > 0 or (joints_welded and min(x, length - x) <= l_weld + b_haz))
  softened_wave: {clause: 6.3.3.3, title: Ordinate of the mode where a weld softens it, symbol: s_x_w, cases: [{when: at_weld, formula: wave}, {value: 0}]}
  crest:
    clause: 6.3.3.3
    title: Greatest ordinate of the mode at a weld
    symbol: s_w
    cases:
      - {when: joints_welded, formula: "max(largest(softened_wave), sin(pi * min((l_weld + b_haz) / length, 0.5)))"}
      - formula: largest(softened_wave)
  can_twist:
    clause: 6.3.1.4
    title: Torsional buckling can govern
    formula: >-
      (not symmetric or (section.form == 'I' and (not z.free or twist_solved or T.L_cr > 1.001 * z.L_cr))) and not twist_held
  x_governing:
    clause: 6.2.9
    title: Position of the most used cross-section
    unit: mm
    informs: true
    when: welded_across and (bends_y or bends_z)
    formula: at_largest(x, u_normal)

limits:
  welds_on_member: {title: a weld lies beyond the member's length, holds: not any(given(welds.at) and welds.at > length), rejects: welds.at}
  welds_on_section:
    title: a longitudinal weld lies outside the section; y and z are measured from its centroid
    when: welded_along and section.form != 'unknown'
    holds: >-
      not any((given(welds.y) and abs(welds.y) > 1.001 * max(section.c_y, section.b - section.c_y))
      or (given(welds.z) and abs(welds.z) > 1.001 * max(section.c_z, section.h - section.c_z)))
    rejects: welds
  welds_apart:
    clause: 6.2.9.3
    title: Transverse welds whose zones overlap must count as one zone
    when: count(welds.type == 'transverse') > 1 and l_run > 0
    holds: true
    assumption: Transverse welds whose zones overlap make one zone, and the longest zone sets the strength at every weld
  local_forces:
    clause: 6.2.11
    title: Point loads must be taken by stiffeners, or checked separately
    when: section.form != 'bar' and count(Fz.force != 0) + count(Fy.force != 0) > 0
    holds: true
    assumption: The web's resistance to local forces, at point loads and supports, is checked separately

drawings:
  welds_along_member:
    title: Welds
    when: any(given(welds.at) or given(welds.z))
    solver: elevation
    with: {length: length, depth: section.h, supports: y.ends, welds: welds.at, reach: reach, seams: welds.z}
  welds_in_section:
    title: Welds in the cross-section
    when: any(given(welds.y) and given(welds.z))
    solver: cross_section
    with:
      {shape: section.shape, h: section.h, b: section.b, t_w: section.t_w, t_f: section.t_f, t: section.t, r: section.r,
       r_2: section.r_2, slope: section.slope, gauge: section.gauge, welds_y: welds.y, welds_z: welds.z,
       reach: b_haz, edge: zones.l_edge}

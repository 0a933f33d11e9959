# The actions of a load. One that no check verifies makes the member incomplete.
title: Actions

types:
  force: {unit: kN, per: load, default: 0 kN}
  end_moments: {unit: kNm, per: load, default: 0 kNm, parts: [base, top]}
  uniform_load: {unit: kN/m, per: load, default: 0 kN/m, parts: [base, top], uniform: true}
  point_loads:
    per: load
    list: true
    optional: true
    keys:
      force: {title: Force, symbol: F, unit: kN}
      at: {title: Distance from the base, symbol: x_F, unit: m, at_least: 0}
  point_moments:
    per: load
    list: true
    optional: true
    keys:
      moment: {title: Moment, symbol: C, unit: kNm}
      at: {title: Distance from the base, symbol: x_C, unit: m, at_least: 0}

inputs:
  length: {title: Length of the member, symbol: L, unit: m, above: 0}
  compression: {type: force, title: Axial compression, symbol: N_c, at_least: 0}
  tension: {type: force, title: Axial tension, symbol: N_t, at_least: 0}
  My: {type: end_moments, title: End moment about y, symbol: M_y}
  Mz: {type: end_moments, title: End moment about z, symbol: M_z}
  qz: {type: uniform_load, title: Distributed load along z, symbol: q_z}
  qy: {type: uniform_load, title: Distributed load along y, symbol: q_y}
  Fz: {type: point_loads, title: Point loads along z, subscript: z}
  Fy: {type: point_loads, title: Point loads along y, subscript: y}
  Fx: {type: point_loads, title: Point loads along the member, subscript: x}
  moments_y: {type: point_moments, title: Point moments about y, subscript: y}
  moments_z: {type: point_moments, title: Point moments about z, subscript: z}
  Hz: {type: force, title: "Force along z at a cantilever's top", symbol: H_z}
  Hy: {type: force, title: "Force along y at a cantilever's top", symbol: H_y}
  Vz: {type: force, title: Stated shear along z, symbol: V_z}
  Vy: {type: force, title: Stated shear along y, symbol: V_y}
  T: {title: Torque, unit: kNm, per: load, default: 0 kNm}

rules:
  N_steps: {code: Mechanics, clause: Statics, title: The axial force steps along the member, formula: any(Fx.force != 0)}

limits:
  one_axial_force:
    title: a load has compression or tension, not both
    holds: compression == 0 or tension == 0
    rejects: tension
  Fz_on_member:
    title: a point load lies beyond the member's length
    holds: not any(Fz.at > length)
    rejects: Fz.at
  Fy_on_member:
    title: a point load lies beyond the member's length
    holds: not any(Fy.at > length)
    rejects: Fy.at
  Fx_on_member:
    title: a point load lies beyond the member's length
    holds: not any(Fx.at > length)
    rejects: Fx.at
  moments_y_on_member:
    title: a point moment lies beyond the member's length
    holds: not any(moments_y.at > length)
    rejects: moments_y.at
  moments_z_on_member:
    title: a point moment lies beyond the member's length
    holds: not any(moments_z.at > length)
    rejects: moments_z.at
  few_steps:
    title: at most 50 point loads along the member are solved for; combine those that lie close together
    holds: count(Fx.at >= 0) <= 50
    rejects: Fx.at

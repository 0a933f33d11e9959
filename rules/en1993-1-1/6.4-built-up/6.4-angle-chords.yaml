# The standard has no rule for a bent angle. Each moment is resolved onto the principal axes, and the greatest stresses
# are added whatever their signs and places.
title: A bent angle chord

replaces:
  resistances.W_y: {cases: [{when: s.form == 'L', formula: angle.W_y}]}
  resistances.W_z: {cases: [{when: s.form == 'L', formula: angle.W_z}]}
  axial_force_and_bending.angle_unbent:
    title: A bent angle chord must have no holes, since its net section in bending is not checked
    when: s.form == 'L' and (bends_y or bends_z) and given(holes)
  bent_square:
    title: A bent chord that is given by its properties must have its principal axes along y and z
    when: chord_bent and chord.form != 'L'

uses:
  angle.LT:
    procedure: lateral_torsional_reduction
    title: Lateral-torsional buckling of an angle about u
    subscript: LT_u
    with: {M_cr: angle.M_cr_u, W: angle.W_u, f_y: f_y, s: chord, method: LT_method, k_c: 1, unstable: angle.tips}
  angle.pair:
    procedure: lateral_torsional_reduction
    title: Lateral-torsional buckling of two angles together
    subscript: LT_p
    with: {M_cr: angle.M_cr_p, W: angle.W_p, f_y: f_y, s: chord, method: LT_method, k_c: 1, unstable: angle.tips}

rules:
  angle.theta:
    <<: &solved
      code: Geometry
      clause: (section)
      solver: principal_bending
      with: {h: chord.h, b: chord.b, t: chord.t, r: chord.r, r_2: chord.r_2}
    title: Angle between the axes y and u, in radians
    symbol: theta
    output: theta
  angle.W_el_u: {<<: *solved, title: Least elastic modulus about u, symbol: W_el_u, unit: mm3, output: W_el_u}
  angle.W_el_v: {<<: *solved, title: Least elastic modulus about v, symbol: W_el_v, unit: mm3, output: W_el_v}
  angle.beta_u: {<<: *solved, title: Monosymmetry constant for bending about u, symbol: beta_u, unit: mm, output: beta_u}
  angle.k_eff:
    clause: 6.2.9.3
    title: Share of the elastic moduli that is effective
    symbol: k_eff
    cases:
      - {when: class_N <= 3, value: 1}
      - formula: min(leg_h.rho, leg_b.rho)^2
        unconfirmed: Our own reading. Both legs are shortened as the more slender one is in uniform compression
  angle.W_u: {clause: 6.2.5(2), title: Modulus about u, symbol: W_u, unit: mm3, formula: angle.k_eff * angle.W_el_u}
  angle.W_v: {clause: 6.2.5(2), title: Modulus about v, symbol: W_v, unit: mm3, formula: angle.k_eff * angle.W_el_v}
  angle.W_y:
    <<: &resolved
      clause: 6.2.9.2
      unit: mm3
      unconfirmed: Our own reading. An angle's greatest elastic stresses about u and v are added, whatever their signs and places
    title: Modulus for a moment about y, resolved onto u and v
    symbol: W_y_uv
    formula: min(1 / (cos(angle.theta) / angle.W_u + sin(angle.theta) / angle.W_v), chord.W_el_y)
  angle.W_z:
    <<: *resolved
    title: Modulus for a moment about z, resolved onto u and v
    symbol: W_z_uv
    formula: min(1 / (sin(angle.theta) / angle.W_u + cos(angle.theta) / angle.W_v), chord.W_el_z)

  angle.shifts: {clause: 6.2.2.5(4), title: The centroid of an angle chord shifts, formula: chord.form == 'L' and A_eff < chord.A}
  angle.e_y:
    <<: &shift {clause: 6.2.2.5(4), unit: mm}
    title: Shift of the centroid along y, as the tips of the legs are lost
    symbol: e_N_y
    formula: >-
      ((1 - leg_b.rho) * chord.b * ((1 + leg_b.rho) * chord.b / 2 - chord.c_y)
      - (1 - leg_h.rho) * chord.h * (chord.c_y - chord.t / 2)) * chord.t / A_eff
  angle.e_z:
    <<: *shift
    title: Shift of the centroid along z
    symbol: e_N_z
    formula: >-
      ((1 - leg_h.rho) * chord.h * ((1 + leg_h.rho) * chord.h / 2 - chord.c_z)
      - (1 - leg_b.rho) * chord.b * (chord.c_z - chord.t / 2)) * chord.t / A_eff
  angle.Delta_M_u:
    <<: &shifted {clause: 6.2.2.5(4), equation: 6.4, unit: kNm}
    title: Moment about u from that shift
    symbol: Delta_M_u
    formula: max(N_ch_x, 0) * abs(angle.e_z * cos(angle.theta) - angle.e_y * sin(angle.theta))
  angle.Delta_M_v:
    <<: *shifted
    title: Moment about v from that shift
    symbol: Delta_M_v
    formula: max(N_ch_x, 0) * abs(angle.e_y * cos(angle.theta) + angle.e_z * sin(angle.theta))

  angle.tips: {clause: 6.3.2.1(2), title: An angle can buckle laterally, symbol: tips, formula: lateral_torsional != 'restrained'}
  angle.N_v:
    <<: &stability {code: Mechanics, clause: Stability}
    title: Critical force about v, between restraints against twist
    symbol: N_v
    unit: kN
    formula: pi^2 * E * chord.I_v / max(L_LT, L_T, L_nodes)^2
  angle.M_cr_u:
    <<: *stability
    title: Critical moment about u, uniform and in the worse sense
    symbol: M_cr_u
    unit: kNm
    formula: angle.N_v * (sqrt(angle.beta_u^2 / 4 + G * chord.I_t / angle.N_v) - angle.beta_u / 2)
  angle.N_p:
    <<: *stability
    title: Critical force of the two angles in the plane that joins them
    symbol: N_p
    unit: kN
    cases: [{when: given(about_z.spacing), formula: z.N_cr_v}, {formula: y.N_cr_v}]
  angle.h_0:
    <<: *stability
    title: Distance between the two angles
    symbol: h_0
    unit: mm
    cases: [{when: given(about_z.spacing), formula: about_z.spacing}, {formula: about_y.spacing}]
  angle.W_p:
    clause: 6.3.2.2(1)
    title: Modulus of the two angles, bent out of that plane
    symbol: W_p
    unit: mm3
    cases: [{when: given(about_z.spacing), formula: n_ch * chord.W_el_y}, {formula: n_ch * chord.W_el_z}]
  angle.beta_p:
    <<: *stability
    title: Bound on the monosymmetry constant of the two angles
    symbol: beta_p
    unit: mm
    formula: angle.h_0 * (chord.I_u - chord.I_v) * sin(2 * angle.theta) / (2 * min(chord.I_y, chord.I_z)) + 2 * max(chord.h, chord.b)
  angle.M_cr_p:
    <<: *stability
    title: Critical moment of the two angles, under their axial force and with no warping stiffness
    symbol: M_cr_p
    unit: kNm
    formula: >-
      sqrt((angle.N_p * angle.beta_p / 2)^2 + max(angle.N_p - N_c_max, 0.001 * angle.N_p) * n_ch * G * chord.I_t)
      - angle.N_p * angle.beta_p / 2
    unconfirmed: Clause 6.4 has no rule for the lateral-torsional buckling of the whole member; this is elastic theory
  angle.M_y:
    clause: 6.3.3(4)
    title: Moment about y, raised where the whole member can buckle laterally
    symbol: M_y_LT
    unit: kNm
    cases: [{when: y.bends_chord and not given(about_y.spacing), formula: y.M_ch / angle.pair.chi}, {formula: y.M_ch}]
  angle.M_z:
    clause: 6.3.3(4)
    title: Moment about z, raised where the whole member can buckle laterally
    symbol: M_z_LT
    unit: kNm
    cases: [{when: z.bends_chord and not given(about_z.spacing), formula: z.M_ch / angle.pair.chi}, {formula: z.M_ch}]
  angle.M_u:
    <<: &statics {code: Mechanics, clause: Statics, unit: kNm}
    title: Moment about u, with the worse signs
    symbol: M_u
    cases:
      - {when: angle.shifts, formula: angle.M_y * cos(angle.theta) + angle.M_z * sin(angle.theta) + angle.Delta_M_u}
      - formula: angle.M_y * cos(angle.theta) + angle.M_z * sin(angle.theta)
  angle.M_v:
    <<: *statics
    title: Moment about v, with the worse signs
    symbol: M_v
    cases:
      - {when: angle.shifts, formula: angle.M_y * sin(angle.theta) + angle.M_z * cos(angle.theta) + angle.Delta_M_v}
      - formula: angle.M_y * sin(angle.theta) + angle.M_z * cos(angle.theta)
  angle.n:
    clause: 6.3.3(4)
    title: Share of a chord's least buckling resistance
    symbol: n_min
    formula: max(N_ch_x, 0) / N_ch_Rd
  angle.k:
    clause: Annex B, Table B.1
    title: Elastic interaction factor, for a uniform moment and the greatest slenderness
    symbol: k_uv
    formula: >-
      1 + 0.6 * min(max(y.chord.lambda_used, z.chord.lambda_used, v.chord.lambda_bar, T.chord.lambda_bar), 1) * angle.n

checks:
  angle.interaction:
    clause: 6.3.3
    equation: "6.61, 6.62"
    title: Bending and compression of an angle chord
    when: chord.form == 'L' and (chord_bent or angle.shifts) and N_ch_x < infinity
    utilisation: angle.n + angle.k * (angle.M_u / (angle.LT.chi * angle.W_u) + angle.M_v / angle.W_v) * gamma_M1 / f_y
    verifies: []
    unconfirmed: >-
      Our own reading. The clause is for doubly symmetric sections; an angle takes its least buckling resistance and the
      greatest elastic factor on both principal moments

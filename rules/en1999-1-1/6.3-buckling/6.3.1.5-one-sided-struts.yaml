title: Strut connected on one side

inputs:
  joints: {title: Joints of an angle or a channel, choices: [welded, two-bolts, one-bolt, both-legs], optional: true}
  connected_leg: {title: Connected leg of an unequal angle, choices: [long, short], optional: true}

replaces:
  welded_across: {cases: [{when: joints_welded, value: true}]}
  cross_section.angle_connection: {when: s.form == 'L' and given(holes) and N_Ed < 0 and not given(joints)}

rules:
  joints_welded: {clause: 6.1.6, title: The ends are welded, formula: given(joints) and joints == 'welded'}
  by_one_leg:
    clause: &clause 6.3.1.5
    title: The angle is connected by one leg
    value: false
    doubted: State joints
  one_sided:
    clause: *clause
    title: The member is connected on one side of its centroid
    cases:
      - {when: "section.form not in ('L', 'U')", value: false}
      - {when: given(joints), formula: joints != 'both-legs'}
      - {when: section.form == 'L' and given(holes), formula: not holes.both_legs}
      - {when: given(connected_leg), value: true}
      - {when: section.form == 'L', formula: by_one_leg, assumption: &concentric The force is taken to act at the centroid; state joints for a strut that is connected on one side}
      - {value: false, assumption: *concentric}
  N_y_Rd: &mode {clause: *clause, title: Buckling resistance about y, unit: kN, cases: [{when: y.free, formula: y.N_b_Rd}, &held {formula: N_Rd}]}
  N_z_Rd: {<<: *mode, title: Buckling resistance about z, cases: [{when: z.free, formula: z.N_b_Rd}, *held]}
  N_v_Rd: {<<: *mode, title: Buckling resistance about v, cases: [{when: skew and (y.free or z.free), formula: v.N_b_Rd}, *held]}
  N_T_Rd: {<<: *mode, title: Torsional buckling resistance, cases: [{when: can_twist, formula: T.N_b_Rd}, *held]}
  N_e_Rd:
    clause: *clause
    title: Buckling resistance with the eccentricity of the joints
    unit: kN
    formula: k_e * min(N_y_Rd, N_z_Rd, N_v_Rd, N_T_Rd, omega_0 * N_Rd)

checks:
  eccentric_buckling:
    {clause: *clause, title: Buckling of a strut that is connected on one side, when: N_Ed > 0 and one_sided, demand: N_Ed,
     resistance: N_e_Rd, verifies: []}

limits:
  joints_of_shape:
    clause: *clause
    title: >-
      joints is for an angle or a channel, and both-legs and connected_leg for an angle. Otherwise leave them out, and
      state any welds, and any eccentricity as end moments
    when: given(joints) or given(connected_leg)
    holds: section.form == 'L' or (section.form == 'U' and not given(connected_leg) and joints != 'both-legs')
  end_fixity:
    clause: *clause
    title: >-
      A strut that is connected on one side must state joints as welded or two-bolts, since the eccentricity of one
      bolt is not checked
    when: compressed and one_sided
    holds: given(joints) and joints != 'one-bolt'
  plain_strut:
    clause: *clause
    title: >-
      A member that is connected on one side must be a strut of one bay, with no bending, tension, step in its force or sway. For a
      channel, leave out joints and add the force times its eccentricity to Mz
    when: given(joints) and (axial or N_varies) and one_sided
    holds: >-
      compressed and not (bends_y or bends_z or y.sways or z.sways or N_varies
      or any(0 < about_y.at < length) or any(0 < about_z.at < length))
  either_leg:
    clause: *clause
    title: The connected leg must not decide the resistance
    when: given(connected_leg) and compressed and one_sided
    holds: true
    assumption: The weakest mode of buckling is reduced, whichever leg is connected

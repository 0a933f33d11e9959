# The forces in a chord, and its buckling lengths. Aluminium uses this file too. Each metal gives its own
# `lateral_torsional` input, the buckling resistances of a chord, N_ch_c_Rd, N_ch_t_Rd and sigma_noise.
title: Forces in the chords

inputs:
  torsional_length: {title: Length between restraints against a chord's twist, symbol: L_T, unit: m, above: 0, optional: true}

include:
  - ../../common/end-loads.yaml

procedures:
  chord_length:
    takes: {about: group, plane: group}
    reads: [cantilever, length, N_b_Rd, N_ch_c_Rd, N_ch_d]
    rules:
      free: {<<: &stability {code: Mechanics, clause: Stability}, title: "Free to buckle {}", formula: about != 'restrained'}
      L_cr:
        clause: 6.4.2.1(2)
        title: Buckling length of a chord {}
        unit: mm
        cases:
          - {when: given(about.chord_buckling_length), formula: about.chord_buckling_length}
          - when: given(about.spacing)
            formula: plane.a
            assumption: A chord's buckling length is taken as the distance between its nodes
            unconfirmed: The figure of buckling lengths was not seen; the distance between the nodes of one chord is used for every pattern
          - {<<: *stability, when: given(about.buckling_length), formula: about.buckling_length}
          - {<<: *stability, formula: length, assumption: The buckling length is taken as the member's length}
      N_Rd_axis:
        clause: 6.4.2.1(2)
        title: Resistance of a chord to compression {}
        symbol: N_Rd
        unit: kN
        cases: [{when: free, formula: N_b_Rd}, {formula: N_ch_c_Rd}]
      holds_twist:
        <<: *stability
        title: The connections {} hold a chord against twist
        formula: >-
          (given(about.lacing) and about.lacing.planes >= 2) or (given(about.battens) and about.battens.planes >= 2)
          or given(about.packs)
    limits:
      sway_length_stated:
        <<: *stability
        title: A member that sways {} must state its buckling length, which may be far more than its own
        when: not given(about.spacing) and given(about.sway) and about.sway
        holds: given(about.buckling_length)
      cantilever_length_stated:
        <<: *stability
        title: A cantilever must state its buckling length {}, or be restrained, since its top may be free that way too
        when: cantilever and not given(about.spacing) and free and N_ch_d > 0
        holds: given(about.buckling_length)
      cantilever_held:
        <<: *stability
        title: A cantilever with loads along it that bend it {} must be held at its top, with a buckling length within its own
        when: cantilever and not given(about.spacing) and plane.span_load and plane.bent
        holds: not free or (given(about.buckling_length) and about.buckling_length <= length)

uses:
  y:
    procedure: built_up_plane
    title: Action about y
    label: about y
    when: given(about_y.spacing)
    with: {about: about_y, I_ch: chord.I_y, M: My, q: qz, F: Fz, H: Hz, V: Vz}
  z:
    procedure: built_up_plane
    title: Action about z
    label: about z
    when: given(about_z.spacing)
    with: {about: about_z, I_ch: chord.I_z, M: Mz, q: qy, F: Fy, H: Hy, V: Vy}
  y.end_loads:
    procedure: loads_at_the_ends
    as: y
    label: about y
    subscript: y
    with: {top_moves: y.top_moves, fixity: y.ends, stated: My, q: qz, F: Fz, V: Vz, W: chord.W_el_y, sigma: sigma_noise}
    replaces: {load_on_support: {verifies: []}}
  z.end_loads:
    procedure: loads_at_the_ends
    as: z
    label: about z
    subscript: z
    with: {top_moves: z.top_moves, fixity: z.ends, stated: Mz, q: qy, F: Fy, V: Vy, W: chord.W_el_z, sigma: sigma_noise}
    replaces: {load_on_support: {verifies: []}}
  LT.chord.critical:
    procedure: uniform_critical_moment
    as: LT.chord
    title: Lateral-torsional buckling of a chord
    subscript: LT_ch
    with: {s: chord, L: L_LT, I: chord.I_z}

rules:
  cantilever:
    <<: *stability
    title: The member is a cantilever
    formula: >-
      (given(about_y.spacing) and about_y.supports == 'cantilever')
      or (given(about_z.spacing) and about_z.supports == 'cantilever')
  member_bent: {<<: *stability, title: The member is bent, formula: y.bent or z.bent}
  N_corner:
    clause: 6.4.1(6)
    equation: 6.69
    title: Force in the corner that both moments compress
    unit: kN
    formula: N_x / n_ch + y.Delta_N_x + z.Delta_N_x
  N_ch_stated:
    <<: *stability
    title: The design force in a chord is not that of the moments
    formula: given(N_ch_Ed) or (n_ch == 2 and (given(y.N_ch_max) or given(z.N_ch_max)))
  N_ch_x:
    clause: 6.4.1(6)
    equation: 6.69
    title: Force in the most compressed chord at the station
    unit: kN
    cases:
      - {when: N_ch_stated, formula: N_ch_Ed + Delta_N_lean, assumption: An overridden chord force is taken at every station}
      - {when: n_ch == 4 and not (y.adds or z.adds), formula: N_corner}
      - formula: N_x / n_ch + Delta_N_ch
  Delta_N_ch:
    clause: 6.4.1(6)
    title: Chord force from bending at the station
    unit: kN
    cases:
      - {when: n_ch == 4, formula: y.Delta_N_d_x + z.Delta_N_d_x}
      - {when: given(about_z.spacing), formula: z.Delta_N_d_x}
      - formula: y.Delta_N_d_x
  N_ch_Ed:
    clause: 6.4.1(6)
    equation: 6.69
    title: Design force in a chord
    unit: kN
    cases:
      - {when: n_ch == 4, formula: largest(N_corner)}
      - {when: given(about_z.spacing), formula: z.N_ch_max}
      - formula: y.N_ch_max
  N_ch_d:
    clause: 6.4.1(6)
    title: Greatest compression in a chord, with the worse imperfection and any lean
    unit: kN
    cases:
      - {when: not (y.adds or z.adds), formula: N_ch_Ed}
      - {when: n_ch == 4 or N_steps or N_ch_stated, formula: "max(N_ch_Ed, largest(N_ch_x))"}
      - {when: z.adds, formula: "max(N_ch_Ed, N_Ed / n_ch + z.Delta_N_d)"}
      - formula: max(N_ch_Ed, N_Ed / n_ch + y.Delta_N_d)
  N_ch_t_Ed:
    clause: 6.4.1(6)
    title: Design tension in a chord
    unit: kN
    cases:
      - {when: n_ch == 4 or (N_steps and (y.adds or z.adds)), formula: largest(Delta_N_ch - N_x / n_ch)}
      - {when: z.adds, formula: z.Delta_N_d - N_Ed / n_ch}
      - {when: y.adds, formula: y.Delta_N_d - N_Ed / n_ch}
      - {when: given(about_z.spacing), formula: -z.N_ch_min}
      - formula: -y.N_ch_min
  N_ch_s:
    clause: 6.4.1(6)
    title: Force in the chord whose cross-section is the more used at the station
    unit: kN
    cases:
      - when: N_x < 0 or (given(holes) and (Delta_N_ch - N_x / n_ch) / N_ch_t_Rd > N_ch_x / N_ch_c_Rd)
        formula: N_x / n_ch - Delta_N_ch
      - formula: N_ch_x
  Delta_N_lean:
    <<: &truss {code: Mechanics, clause: Truss}
    title: Chord force from the lean of N lacing
    unit: kN
    formula: y.Delta_N_lean + z.Delta_N_lean
  u_ch:
    <<: *truss
    title: Share of a straight chord's least resistance, with that force
    informs: true
    when: Delta_N_lean > 0 and N_ch_Ed < infinity
    formula: max(N_ch_d / N_ch_Rd, N_ch_t_Ed / N_ch_t_Rd)
  N_face:
    <<: *truss
    title: Mean force in the two chords of a face, of either sign
    unit: kN
    cases:
      - {when: n_ch == 4, formula: "max(N_c_max, N_t_max) / n_ch + y.Delta_N + z.Delta_N", note: "On the safe side, that of the worst chord"}
      - {when: N_steps, formula: "max(N_c_max, N_t_max) / n_ch"}
      - formula: abs(N_Ed) / n_ch
  N_ch_Rd:
    clause: 6.4.2.1(2)
    title: Least buckling resistance of a chord
    unit: kN
    formula: min(y.chord.N_Rd_axis, z.chord.N_Rd_axis, N_ch_v_Rd, N_ch_T_Rd)
  N_ch_v_Rd:
    clause: 6.4.2.1(2)
    title: Buckling resistance of a chord about v
    unit: kN
    cases: [{when: skew, formula: v.chord.N_b_Rd}, &not_governing {value: infinity, note: It does not govern}]
  N_ch_T_Rd:
    clause: 6.4.2.1(2)
    title: Torsional buckling resistance of a chord
    unit: kN
    cases: [{when: chord_twists, formula: T.chord.N_b_Rd}, *not_governing]
  chord_twists:
    clause: 6.3.1.4(1)
    title: A chord can buckle by twisting
    formula: not chord.closed and chord.form != 'bar' and (chord.form != 'I' or L_T > 1.001 * L_nodes)
  T_ch: {clause: 6.4.1(4), title: Torque in a chord, value: 0 kNm}
  M_cr_ch:
    clause: 6.3.2.2(2)
    title: Critical moment of one chord
    unit: kNm
    cases:
      - when: n_ch == 2 and given(about_z.spacing)
        formula: min(LT.chord.M_cr_0, M_cr_pair / n_ch)
        note: A chord buckles between its connections, or with the whole member
      - formula: LT.chord.M_cr_0
  chord_bent: {clause: 6.4.3.1(1), title: The chords are bent, formula: y.bends_chord or z.bends_chord}
  skew: {<<: *stability, title: The chord's principal axes are inclined, formula: "chord.I_v < 0.999 * min(chord.I_y, chord.I_z)"}
  L_nodes:
    <<: *stability
    title: Buckling length of a chord between its connections
    unit: mm
    cases:
      - when: n_ch == 4
        formula: max(y.chord.L_cr, z.chord.L_cr)
        assumption: The nodes of adjacent faces coincide; for staggered nodes state chord_buckling_length
      - {when: given(about_z.spacing), formula: z.chord.L_cr}
      - formula: y.chord.L_cr
  L_T:
    <<: *stability
    title: Length of a chord between restraints against twist
    unit: mm
    cases:
      - {when: given(torsional_length), formula: torsional_length}
      - {when: y.chord.holds_twist and z.chord.holds_twist, formula: L_nodes}
      - {when: z.chord.holds_twist, formula: z.chord.L_cr}
      - {when: y.chord.holds_twist, formula: y.chord.L_cr}
      - {formula: length, assumption: One plane of lacing or battens is taken not to hold a chord against twist}
  L_1:
    <<: *stability
    title: Length of the flexure that goes with a chord's twist
    unit: mm
    cases: [{when: y.chord.free and not skew, formula: y.chord.L_cr}, {formula: "max(L_nodes, L_T)"}]
  L_LT:
    <<: *stability
    title: Length of a chord between lateral restraints
    unit: mm
    cases:
      - {when: given(lateral_torsional.length), formula: lateral_torsional.length}
      - {when: z.chord.free, formula: "max(L_T, z.chord.L_cr)"}
      - formula: L_T
  chord_tips:
    clause: 6.3.2.1(2)
    title: A chord can buckle laterally
    formula: y.bends_chord and chord.I_z < 0.999 * chord.I_y and lateral_torsional != 'restrained'
  # Twisting a pair of chords bends them about y in opposite senses, which acts as warping.
  I_w_pair:
    <<: *stability
    title: Warping constant of the two chords together
    unit: mm6
    formula: n_ch * (chord.I_w + chord.I_y * about_z.spacing^2 / 4)
  L_pair:
    <<: *stability
    title: Length of the member between restraints against twist
    unit: mm
    cases:
      - {when: given(lateral_torsional.length), formula: lateral_torsional.length}
      - {when: y.top_moves, formula: "max(z.L_cr, y.L_cr)", assumption: A top that is not held about y is not taken to be held against twist}
      - {formula: "max(length, z.L_cr)", assumption: "The member is held against twist at its supports only, and loaded at its shear centre"}
  M_cr_pair:
    <<: *stability
    title: Critical moment of the whole member about y, under its axial force
    unit: kNm
    formula: sqrt(max(z.N_cr_v - N_c_max, 0.001 * z.N_cr_v) * (n_ch * G * chord.I_t + pi^2 * E * I_w_pair / L_pair^2))
    unconfirmed: &whole Clause 6.4 has no rule for the lateral-torsional buckling of the whole member; this is elastic theory
  GI_t_box:
    <<: *stability
    title: Torsional stiffness of the four faces as a thin-walled box
    unit: kN*m2
    formula: 1 / (1 / (y.S_v * about_z.spacing^2) + 1 / (z.S_v * about_y.spacing^2))
  M_share_box:
    <<: *stability
    title: First-order moment over the critical moment of the box
    formula: max(y.M_I / sqrt(z.N_cr_v - N_c_max), z.M_I / sqrt(y.N_cr_v - N_c_max)) / sqrt(GI_t_box)
    unconfirmed: *whole

limits:
  chords_leaning:
    <<: *truss
    title: The lean of N lacing must be taken at its worst
    when: Delta_N_lean > 0 and N_ch_Ed < infinity
    holds: true
    assumption: The diagonals of N lacing all slope one way, the worse one, and the chord force from their lean acts all along
  closed_box:
    clause: 6.4.1(4)
    title: Four chords must be joined in two planes or more each way, since the twist of an open member is not checked
    when: n_ch == 4
    holds: y.chord.holds_twist and z.chord.holds_twist
  box_upright:
    clause: 6.3.2.2(4)
    title: The moment on four chords must stay within 0.16 of the critical one, so that lateral-torsional buckling can be ignored
    when: n_ch == 4 and member_bent and N_c_max < min(y.N_cr_v, z.N_cr_v)
    holds: M_share_box <= 0.4^2
  bent_square:
    clause: 6.4.3.1(1)
    title: A bent chord must have its principal axes along y and z, which an angle has not
    when: chord_bent
    holds: not skew
  noise_y: &noise
    code: Mechanics
    clause: Statics
    title: The bending about y is small enough to neglect
    when: y.loaded and not y.bent and (not given(about_y.spacing) or y.solid)
    holds: true
    assumption: Bending that stresses a chord to less than 0.2 % of its strength is neglected
    verifies: [My, qz, Fz, Vz]
  noise_z:
    <<: *noise
    title: The bending about z is small enough to neglect
    when: z.loaded and not z.bent and (not given(about_z.spacing) or z.solid)
    verifies: [Mz, qy, Fy, Vy]
  noise_T:
    <<: *noise
    title: A torque must be small enough to neglect, since the torsion of a built-up member is not checked
    when: T != 0
    holds: abs(T) <= n_ch * sigma_noise * chord.W_t
    assumption: A torque is neglected only where it stresses a chord to less than 0.2 % of its strength
    verifies: [T]

# Within `built_up_plane`. Aluminium uses this file too, with its own `batten_plate`.
procedures:
  battens:
    reads: [a, about, chord, E, G, I_ch, L_cr, n_ch, skew, V_d, V_Ed]
    rules:
      I_1:
        clause: &table 6.4.3.1, Table 6.8
        title: Second moment of area as one section
        unit: mm4
        formula: n_ch * (chord.A * about.spacing^2 / 4 + I_ch)
      lambda: {clause: *table, title: Slenderness of the member, formula: L_cr / sqrt(I_1 / (n_ch * chord.A))}
      mu:
        clause: *table
        title: Efficiency factor
        cases:
          - {when: lambda <= 75, value: 1}
          - {when: lambda < 150, formula: 2 - lambda / 75}
          - value: 0
      I_b:
        clause: 6.4.3.1(2)
        title: Second moment of area of a batten
        unit: mm4
        formula: about.battens.thickness * about.battens.depth^3 / 12
      I_panel:
        code: Mechanics
        clause: Stability
        title: Second moment of area of a chord, as it bends across a panel
        symbol: I_ch_p
        unit: mm4
        cases:
          - when: given(about.battens) and skew
            formula: chord.I_v * (chord.I_y + chord.I_z - chord.I_v) / (chord.I_y + chord.I_z - I_ch)
            note: A chord with inclined principal axes also deflects sideways, which a batten is not taken to prevent
          - formula: I_ch
      S_v_battens:
        clause: 6.4.3.1(2)
        equation: 6.73
        title: Shear stiffness of a battened panel
        symbol: S_v_b
        unit: kN
        formula: 24 * E * I_panel / (a^2 * (1 + 2 * I_panel * about.spacing / (about.battens.planes * I_b * a)))
      S_v_max: {clause: 6.4.3.1(2), equation: 6.73, title: Cap on the shear stiffness, unit: kN, formula: 2 * pi^2 * E * I_panel / a^2}
      batten.V_Ed:
        clause: &figure 6.4.3.1(1), Figure 6.11
        title: Shear in one batten, and on its connection
        symbol: V_Ed_b
        unit: kN
        formula: V_Ed * a / (about.battens.planes * about.spacing)
        assumption: The connections of the battens are designed separately, for the batten's shear and moment
      batten.M_Ed:
        clause: *figure
        title: End moment in one batten, and on its connection
        symbol: M_Ed_b
        unit: kNm
        formula: V_Ed * a / (2 * about.battens.planes)
      batten.V_d:
        clause: *figure
        title: Shear in one batten and on its connection, with the worse imperfection
        symbol: V_d_b
        unit: kN
        cases: [{when: V_d > V_Ed, formula: batten.V_Ed * V_d / V_Ed}, {formula: batten.V_Ed}]
      batten.M_d:
        clause: *figure
        title: End moment in one batten and on its connection, with the worse imperfection
        symbol: M_d_b
        unit: kNm
        cases: [{when: V_d > V_Ed, formula: batten.M_Ed * V_d / V_Ed}, {formula: batten.M_Ed}]
      batten.W_el:
        code: Geometry
        clause: (section)
        title: Elastic modulus of a batten
        symbol: W_el_b
        unit: mm3
        formula: about.battens.thickness * about.battens.depth^2 / 6
      batten.M_cr:
        code: Mechanics
        clause: Stability
        title: Critical moment of a flat bar in double curvature
        symbol: M_cr_b
        unit: kNm
        formula: 2.55 * pi / about.spacing * about.battens.depth * about.battens.thickness^3 / 6 * sqrt(E * G)
    uses:
      batten:
        procedure: batten_plate
        title: Batten
        subscript: b
        when: given(about.battens)
        with: {depth: about.battens.depth, t: about.battens.thickness, L: about.spacing, joints: about.battens.joints}
        sees: {material: about.battens.material}

  packs:
    reads: [a, about, chord, I_ch, member_bent, n_ch, V_d]
    rules:
      star: {clause: "6.4.4, Figure 6.13", title: Angles battened in a star, formula: given(about.packs.star) and about.packs.star}
      i_min: {clause: "6.4.4, Table 6.9", title: Least radius of gyration of a chord, unit: mm, formula: sqrt(chord.I_v / chord.A)}
      a_max:
        clause: 6.4.4, Table 6.9
        title: Greatest distance between packs
        unit: mm
        cases: [{when: star, formula: 70 * i_min}, {formula: 15 * i_min}]
      solid:
        clause: 6.4.4(1)
        title: The chords act as one section
        cases:
          - {when: not given(about.packs), value: false}
          - {when: member_bent, value: false, note: "The clause is for compression, so under bending the member counts as battened"}
          - formula: a <= a_max
      V_pack:
        clause: 6.4.4(2)
        title: Shear on the fasteners of one pack
        unit: kN
        informs: true
        when: given(about.packs) and not solid
        formula: V_d * a / about.spacing
    limits:
      close:
        clause: 6.4.4(1)
        title: Packs must join two chords, each within three times its radius of gyration of the member's axis
        when: given(about.packs)
        holds: n_ch == 2 and about.spacing / 2 <= 3 * sqrt(I_ch / chord.A)
        assumption: The packs and their fasteners are designed separately
        unconfirmed: The clause gives no figure for closely spaced; this bound is our own
      star_solid:
        clause: 6.4.4(1)
        title: A star's battens must be close enough for it to act as one section, and it must not be bent
        when: given(about.packs) and star
        holds: solid

  # Closely spaced chords, as one section.
  solid_section:
    takes: {plane: group}
    reads: [chord, E, G, n_ch]
    rules:
      I:
        clause: 6.4.4(1)
        title: Second moment of area of the chords together
        unit: mm4
        cases:
          - {when: not plane.star, formula: plane.I_1}
          - {when: chord.h == chord.b, formula: n_ch * chord.I_u}
          - {clause: 6.4.4(3), equation: 6.75, formula: n_ch * chord.I_u / 1.15^2}
      N_cr_T:
        code: Mechanics
        clause: Stability
        title: Torsional critical force of two angles, on the safe side
        unit: kN
        formula: G * chord.I_t * n_ch / ((plane.I_1 / n_ch + max(chord.I_y, chord.I_z)) / chord.A + chord.u_0^2 + chord.v_0^2)
      N_cr_F: {clause: 6.3.1.2(1), title: Flexural critical force, unit: kN, formula: pi^2 * E * I / plane.L_cr^2}
      beta_0:
        code: Mechanics
        clause: Stability
        title: Share of the polar inertia that the shear centre's offset gives
        formula: N_cr_T * (chord.u_0^2 + chord.v_0^2) / (G * chord.I_t * n_ch)
      N_cr_TF:
        code: Mechanics
        clause: Stability
        title: Torsional-flexural critical force of two angles
        unit: kN
        formula: 2 * N_cr_F * N_cr_T / (N_cr_F + N_cr_T + sqrt((N_cr_F - N_cr_T)^2 + 4 * N_cr_F * N_cr_T * beta_0))

procedures:
  # The member is a rigid-jointed frame, with no moment at the middle of each chord and batten.
  battens:
    takes: {about: group}
    reads: [chord.P_c, compression, F_ch, F_v, length, n_ch, p_y, width, Z]
    rules:
      chord.M:
        clause: 4.7.9
        title: Moment in a chord at a batten
        symbol: M_ch
        unit: kNm
        formula: F_v * about.battens.panel / (2 * n_ch)
      batten.M:
        clause: 4.7.9
        title: Moment at the end of a batten
        symbol: M_b
        unit: kNm
        formula: F_v * about.battens.panel / (2 * about.battens.planes)
        assumption: The joints of the battens are rigid, and are designed separately for the moment and shear in a batten
      batten.F_v:
        clause: 4.7.9
        title: Shear in a batten
        symbol: F_v_b
        unit: kN
        formula: 2 * batten.M / about.spacing
      batten.P_v:
        clause: 4.2.3
        title: Shear capacity of a batten
        symbol: P_v_b
        unit: kN
        formula: 0.6 * batten.p_y * 0.9 * about.battens.thickness * about.battens.depth
      batten.M_c:
        clause: 4.2.5.2
        title: Elastic moment capacity of a batten
        symbol: M_c_b
        unit: kNm
        formula: batten.p_y * about.battens.thickness * about.battens.depth^2 / 6
      batten.rho:
        clause: 4.2.5.3
        title: Share of the moment capacity that shear takes
        symbol: rho
        cases:
          - {when: batten.F_v <= 0.6 * batten.P_v, value: 0}
          - {formula: (2 * batten.F_v / batten.P_v - 1)^2, source: steelsnakes 0.0.1a11}
    uses:
      batten:
        {procedure: design_strength, title: Batten, subscript: b, with: {t: about.battens.thickness},
         sees: {material: about.battens.material}}
    checks:
      chord.bending:
        clause: 4.8.3.3.1
        title: Compression and local bending of a chord {}
        when: compression > 0
        utilisation: F_ch / chord.P_c + chord.M / (p_y * Z)
        verifies: []
        unconfirmed: The clause was not seen. No reduction is taken for the shape of the moment diagram
      batten.shear:
        clause: 4.2.3
        title: Shear in a batten {}
        when: compression > 0
        demand: batten.F_v
        resistance: batten.P_v
        verifies: []
      batten.bending:
        clause: 4.2.5
        title: Bending of a batten {}
        when: compression > 0
        utilisation: batten.M / batten.M_c + batten.rho
        verifies: []
    limits:
      enough_bays:
        <<: &unseen {clause: 4.7.9, unconfirmed: The clause was not seen}
        title: The battens must divide the strut into three bays or more
        holds: length / about.battens.panel >= 2.98
      batten_thickness:
        <<: *unseen
        title: A batten must be as thick as 1/50 of the distance between the chords
        holds: about.battens.thickness >= about.spacing / 50
      batten_depth:
        <<: *unseen
        title: A batten must be as deep as half the distance between the chords, and as twice the width of a chord
        holds: about.battens.depth >= max(about.spacing / 2, 2 * width)
      end_battens:
        <<: *unseen
        title: An end batten must be as deep as the distance between the chords
        when: about.battens.depth < about.spacing
        holds: true
        assumption: The stated depth is taken as that of the inner battens, and the end ones as deep as the chords are apart

# Within `built_up_plane`. Aluminium uses this file too, with its own `lacing_bar`, which gives N_t_Rd and N_Rd_bar.
procedures:
  lacing:
    reads:
      [a, about, chord.A, E, F.force, I_ch, I_eff, length, N_c_max, n_ch, N_ch_d, N_ch_t_Ed, N_cr_v, N_face, N_t_max,
       N_varies, S_v, sigma_noise, V_d, V_Ed]
    rules:
      d:
        clause: &figure 6.4.2.1, Figure 6.9
        title: Length of a diagonal
        unit: mm
        cases:
          - {when: about.lacing.pattern == 'V', formula: sqrt(about.spacing^2 + (a / 2)^2)}
          - formula: sqrt(about.spacing^2 + a^2)
      S_v_lacing:
        clause: *figure
        title: Shear stiffness of the lacing
        symbol: S_v_l
        unit: kN
        cases:
          - when: about.lacing.pattern == 'V'
            formula: about.lacing.planes * E * about.lacing.diagonal.A * a * about.spacing^2 / (2 * d^3)
          - when: about.lacing.pattern == 'V-posts'
            formula: about.lacing.planes * E * about.lacing.diagonal.A * a * about.spacing^2 / d^3
          - when: about.lacing.pattern == 'N'
            formula: >-
              about.lacing.planes * E * about.lacing.diagonal.A * a * about.spacing^2
              / (d^3 * (1 + about.lacing.diagonal.A * about.spacing^3 / (about.lacing.post.A * d^3)))
          - formula: 2 * about.lacing.planes * E * about.lacing.diagonal.A * a * about.spacing^2 / d^3
            note: Crossed lacing is not in the figure. This is the stiffness of the pin-jointed truss
      diagonal.N_Ed:
        clause: 6.4.1(7)
        title: Force in the most loaded diagonal
        symbol: N_Ed_d
        unit: kN
        cases:
          - when: about.lacing.pattern == 'X'
            formula: V_Ed * d / (2 * about.lacing.planes * about.spacing)
            assumption: Crossed diagonals share the shear, and take no force from the chords' own bending as they shorten
          - formula: V_Ed * d / (about.lacing.planes * about.spacing)
      post.N_Ed:
        clause: 6.4.1(7)
        title: Force in the most loaded post
        symbol: N_Ed_p
        unit: kN
        cases:
          - when: any(F.force != 0)
            formula: max(V_Ed, largest(abs(F.force))) / about.lacing.planes
            note: A post may pass a point load to the other chord
          - formula: V_Ed / about.lacing.planes
      diagonal.N_d:
        clause: 6.4.1(7)
        title: Force in that diagonal, with the worse imperfection
        symbol: N_d_d
        unit: kN
        cases: [{when: V_d > V_Ed, formula: diagonal.N_Ed * V_d / V_Ed}, {formula: diagonal.N_Ed}]
      post.N_d:
        clause: 6.4.1(7)
        title: Force in that post, with the worse imperfection
        symbol: N_d_p
        unit: kN
        cases: [{when: V_d > V_Ed, formula: "max(post.N_Ed, V_d / about.lacing.planes)"}, {formula: post.N_Ed}]
      # As the chords shorten, a panel with posts shears by an angle. The continuum leaves out what resists that.
      zigzags:
        <<: &truss {code: Mechanics, clause: Truss}
        title: Posts bend the chords into a zigzag as they shorten
        formula: about.lacing.pattern == 'V-posts' and sigma_noise * chord.A < N_face < infinity
      crossed:
        <<: *truss
        title: Posts keep crossed diagonals from spreading the chords
        formula: about.lacing.pattern == 'X' and given(about.lacing.post)
      leans:
        <<: *truss
        title: Parallel diagonals make the member lean, and it cannot turn freely as a whole
        formula: >-
          about.lacing.pattern == 'N' and (about.supports != 'pinned' or N_varies) and 0 < N_face < infinity
          and N_c_max < N_cr_v
      strained:
        <<: *truss
        title: The strain of the chords loads the lacing {}
        formula: (zigzags or crossed or leans) and V_Ed < infinity
      strain:
        <<: *truss
        title: Mean strain of the two chords of a face
        symbol: epsilon_ch
        formula: N_face / (E * chord.A)
      V_lean:
        <<: *truss
        title: Shear from the lean of N lacing
        unit: kN
        cases:
          - when: about.supports in ('cantilever', 'pinned')
            formula: strain * a / about.spacing * N_c_max / (1 - N_c_max / N_cr_v)
          - when: about.supports == 'propped'
            formula: strain * a / about.spacing / (length^2 / (3 * E * I_eff) + 1 / S_v) / (1 - N_c_max / N_cr_v)
          - formula: strain * a / about.spacing / (length^2 / (12 * E * I_eff) + 1 / S_v) / (1 - N_c_max / N_cr_v)
      Delta_V:
        <<: *truss
        title: Shear in the lacing from the strain of the chords
        unit: kN
        cases:
          - when: zigzags
            formula: strain * a / about.spacing / (1 / S_v + a^2 / (12 * n_ch * E * I_ch))
            note: The lacing and the bending of the chords resist the angle as springs in series
          - {when: leans, formula: V_lean}
          - value: 0 kN
      Delta_N_lean:
        <<: *truss
        title: Chord force from the lean of N lacing
        unit: kN
        cases:
          - {when: not given(about.lacing) or not leans, value: 0 kN}
          - {when: "about.supports in ('fixed', 'pinned')", formula: V_lean * length / (n_ch * about.spacing)}
          - formula: 2 * V_lean * length / (n_ch * about.spacing)
      diagonal.Delta_N:
        <<: *truss
        title: Force in a diagonal from the strain of the chords
        symbol: Delta_N_d
        unit: kN
        cases:
          - when: crossed
            formula: >-
              E * about.lacing.diagonal.A * strain * (a / d)^2
              / (1 + about.lacing.diagonal.A * about.spacing^3 / (2 * about.lacing.post.A * d^3))
            note: For an end panel, where the chords' ends cannot spread
          - formula: Delta_V * d / (about.lacing.planes * about.spacing)
      post.Delta_N:
        <<: *truss
        title: Force in a post from the strain of the chords
        symbol: Delta_N_p
        unit: kN
        cases: [{when: crossed, formula: 2 * diagonal.Delta_N * about.spacing / d}, {formula: Delta_V / about.lacing.planes}]
      diagonal.stretched:
        <<: *truss
        title: The chords only lengthen, which pulls the diagonals
        formula: (zigzags or crossed) and N_c_max == 0 and (n_ch == 2 or N_ch_d <= 0)
      post.stretched:
        <<: *truss
        title: The chords only shorten, which pulls the posts
        formula: (zigzags or crossed) and N_t_max == 0 and (n_ch == 2 or N_ch_t_Ed <= 0)
    limits:
      diagonal_strained:
        <<: *truss
        title: The force in a diagonal {} from the strain of the chords must be taken at its worst
        when: strained
        holds: true
        assumption: &elastic The force that the chords' strain puts into the lacing is elastic, and adds to that from the largest shear
      post_strained:
        <<: *truss
        title: The force in a post {} from the strain of the chords must be taken at its worst
        when: strained
        holds: true
        assumption: *elastic
      zigzag_without_posts:
        <<: *truss
        title: >-
          Posts {} keep zigzag lacing from spreading, which strains it. State the pattern as V-posts, with one diagonal to
          a panel, or leave out a post that stands only at the ends
        when: given(about.lacing.post) and about.lacing.pattern == 'V'
        holds: false
    uses:
      diagonal:
        procedure: lacing_bar
        title: Diagonal
        label: a diagonal of the lacing {}
        subscript: d
        with: {s: about.lacing.diagonal, L: d, joints: about.lacing.joints}
        sees: {material: about.lacing.material}
      post:
        procedure: lacing_bar
        title: Post
        label: a post of the lacing {}
        subscript: p
        when: given(about.lacing.post)
        with: {s: about.lacing.post, L: about.spacing, joints: about.lacing.joints}
        sees: {material: about.lacing.material}
      diagonal.total:
        procedure: bar_with_strain
        as: diagonal
        title: Diagonal
        label: a diagonal of the lacing {}
        subscript: d
        when: strained or V_d > V_Ed
        with: {pulled: diagonal.stretched}
      post.total:
        procedure: bar_with_strain
        as: post
        title: Post
        label: a post of the lacing {}
        subscript: p
        when: given(about.lacing.post) and (strained or V_d > V_Ed)
        with: {pulled: post.stretched}

  # Where the strain only pulls the bar, it is not taken to relieve its compression.
  bar_with_strain:
    takes: {pulled: flag}
    reads: [Delta_N, N_d, N_Rd_bar, N_t_Rd]
    checks:
      total:
        <<: *truss
        title: "All the forces in {}"
        when: not pulled
        demand: N_d + Delta_N
        resistance: N_Rd_bar
        verifies: []
      total_tension:
        <<: *truss
        title: "All the forces in {}, which the chords' strain pulls"
        when: pulled
        utilisation: max(N_d / N_Rd_bar, (N_d + Delta_N) / N_t_Rd)
        verifies: []

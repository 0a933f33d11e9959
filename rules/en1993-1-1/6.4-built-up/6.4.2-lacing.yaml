# Within `built_up_plane`. Aluminium uses this file too, with its own `lacing_bar`, which gives N_t_Rd and N_Rd_bar.
procedures:
  lacing:
    reads: [a, about, chord.A, compression, E, F.force, I_eff, length, n_ch, N_ch_Ed, N_ch_t_Ed, N_cr_v, N_Ed, S_v, V_Ed]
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
          - when: about.lacing.pattern == 'V-posts'
            formula: V_Ed * d / (about.lacing.planes * about.spacing)
            assumption: The diagonals take no force from the chords' own bending between the posts as they shorten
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
      # The continuum leaves out what the lacing does as the chords shorten. The limits below add it.
      crossed:
        <<: &truss {code: Mechanics, clause: Truss}
        title: Posts keep crossed diagonals from spreading the chords
        formula: about.lacing.pattern == 'X' and given(about.lacing.post)
      leans:
        <<: *truss
        title: Parallel diagonals make the member lean, and its supports do not let it turn freely
        formula: about.lacing.pattern == 'N' and about.supports != 'pinned' and N_Ed != 0 and compression < N_cr_v
      strain:
        <<: *truss
        title: Mean strain of the two chords of a face
        symbol: epsilon_ch
        cases:
          - {when: n_ch == 4, formula: "max(N_ch_Ed, N_ch_t_Ed) / (E * chord.A)", note: "On the safe side, that of the worst chord"}
          - formula: abs(N_Ed) / (n_ch * E * chord.A)
      V_lean:
        <<: *truss
        title: Shear from the lean of N lacing
        unit: kN
        cases:
          - {when: about.supports == 'cantilever', formula: strain * a / about.spacing * compression / (1 - compression / N_cr_v)}
          - when: about.supports == 'propped'
            formula: strain * a / about.spacing / (length^2 / (3 * E * I_eff) + 1 / S_v) / (1 - compression / N_cr_v)
          - formula: strain * a / about.spacing / (length^2 / (12 * E * I_eff) + 1 / S_v) / (1 - compression / N_cr_v)
      Delta_N_lean:
        <<: *truss
        title: Chord force from the lean of N lacing
        unit: kN
        cases:
          - {when: not given(about.lacing) or not leans, value: 0 kN}
          - {when: about.supports == 'fixed', formula: V_lean * length / (n_ch * about.spacing)}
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
          - formula: V_lean * d / (about.lacing.planes * about.spacing)
      post.Delta_N:
        <<: *truss
        title: Force in a post from the strain of the chords
        symbol: Delta_N_p
        unit: kN
        cases: [{when: crossed, formula: 2 * diagonal.Delta_N * about.spacing / d}, {formula: V_lean / about.lacing.planes}]
    limits:
      diagonal_strained:
        <<: *truss
        title: A diagonal {} must also resist the force from the strain of the chords
        when: &strained (crossed or leans) and V_Ed < infinity
        holds: diagonal.N_Ed + diagonal.Delta_N <= diagonal.N_Rd_bar
      post_strained:
        <<: *truss
        title: A post {} must also resist the force from the strain of the chords
        when: *strained
        holds: >-
          post.N_Ed + post.Delta_N <= post.N_Rd_bar
          or (crossed and N_ch_t_Ed <= 0 and post.N_Ed + post.Delta_N <= post.N_t_Rd)
    uses:
      diagonal:
        procedure: lacing_bar
        title: Diagonal
        label: a diagonal of the lacing {}
        subscript: d
        with: {s: about.lacing.diagonal, L: d, joints: about.lacing.joints}
      post:
        procedure: lacing_bar
        title: Post
        label: a post of the lacing {}
        subscript: p
        when: given(about.lacing.post)
        with: {s: about.lacing.post, L: about.spacing, joints: about.lacing.joints}

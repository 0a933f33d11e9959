# Each laced or battened plane as a discrete frame, set beside the continuum. It never changes a verdict.
title: Cross-check

inputs:
  cross_check: {title: Compare with a discrete frame, flag: true, optional: true}

procedures:
  discrete_frame:
    takes: {about: group, plane: group, I_ch: mm4, M: group, q: kN/m, F: group, H: kN}
    reads: [axial_loads, chord.A, E, G, length, N_c_max, n_ch, N_Ed]
    rules:
      web:
        <<: &mechanics {code: Mechanics, clause: Frame}
        title: Connection of the chords
        cases: [{when: given(about.lacing), formula: about.lacing.pattern}, {formula: "'battens'"}]
      planes:
        <<: *mechanics
        title: Planes that the frame stands for
        symbol: n
        cases: [{when: given(about.lacing), formula: about.lacing.planes}, {formula: about.battens.planes}]
      A_web:
        <<: *mechanics
        title: Area of a diagonal or batten
        unit: mm2
        cases:
          - {when: given(about.lacing), formula: about.lacing.diagonal.A}
          - formula: about.battens.thickness * about.battens.depth
      I_web:
        <<: *mechanics
        title: Second moment of area of a batten; lacing is pinned
        unit: mm4
        cases: [{when: given(about.lacing), value: 0 mm4}, {formula: about.battens.thickness * about.battens.depth^3 / 12}]
      A_post:
        <<: *mechanics
        title: Area of a post
        unit: mm2
        cases: [{when: given(about.lacing.post), formula: about.lacing.post.A}, {value: 0 mm2}]
      N_cr: &critical
        <<: *mechanics
        title: Critical force of the frame as a whole
        unit: kN
        informs: true
        cases:
          - when: not plane.stepped
            solver: frame_critical_force
            with: &lattice
              {supports: about.supports, length: length, spacing: about.spacing, pattern: web, panel: plane.a,
               planes: planes, chords: n_ch, E: E, G: G, A_chord: chord.A, I_chord: I_ch, A_web: A_web, I_web: I_web,
               A_post: A_post}
          - {solver: frame_critical_force, with: {<<: *lattice, loads: axial_loads}}
      N_cr_lowest:
        <<: *critical
        title: Lowest critical force, with the chords free to buckle between their nodes
        when: given(about.lacing)
      N_ch_max: &forces
        <<: *mechanics
        title: Largest force in one chord of the frame
        unit: kN
        informs: true
        solver: frame_forces
        with: &loaded
          {<<: *lattice, loads: axial_loads, M_base: M.base, M_top: M.top, q: q, forces: F.force, positions: F.at,
           moments: M.points.moment, moments_at: M.points.at, H: H, e_0: plane.e_0, H_0: plane.H_0}
      N_ch_min: {<<: *forces, title: Least force in one chord of the frame}
      N_d: {<<: *forces, title: Largest force in one diagonal of the frame, when: given(about.lacing)}
      M_b_sway: &swayed
        {<<: *mechanics, title: Largest moment in one batten with the sway, unit: kNm, solver: frame_forces, with: *loaded,
         output: M_b}
      M_b_bow: {<<: *swayed, title: Largest moment in one batten with the bow, with: {<<: *loaded, H_0: 0, e_top: plane.e_bow}}
      M_b:
        <<: *mechanics
        title: Largest moment in one batten of the frame
        unit: kNm
        informs: true
        when: given(about.battens)
        cases: [{when: plane.bows, formula: "max(M_b_sway, M_b_bow)"}, {solver: frame_forces, with: *loaded}]
      N_ch_max_ratio: &ratio
        <<: *mechanics
        title: Largest chord force {}
        symbol: r_max
        informs: true
        compares: [Frame, Continuum]
        formula: N_ch_max / plane.N_ch_max
      N_ch_min_ratio: {<<: *ratio, title: "Least chord force {}", symbol: r_min, formula: N_ch_min / plane.N_ch_min}
      N_d_ratio:
        {<<: *ratio, title: "Diagonal force {}", symbol: r_d, when: given(about.lacing), formula: N_d / plane.diagonal.N_Ed}
      M_b_ratio:
        {<<: *ratio, title: "Batten moment {}", symbol: r_b, when: given(about.battens), formula: M_b / plane.batten.M_d}
      N_cr_ratio: {<<: *ratio, title: "Critical force {}", symbol: r_cr, formula: N_cr / plane.N_cr_v}
    limits:
      chord_force: &warning
        <<: *mechanics
        title: The frame's chord compression {} must not exceed the continuum's by more than 5 %
        warns: true
        holds: N_ch_max <= 0 or N_ch_max <= 1.05 * plane.N_ch_max
      chord_tension:
        <<: *warning
        title: The frame's chord tension {} must not exceed the continuum's by more than 5 %
        # A slight tension beside a large compression would make any ratio meaningless.
        when: N_Ed <= 0 or -plane.N_ch_min > 0.5 * plane.N_ch_max
        holds: N_ch_min >= 0 or -N_ch_min <= -1.05 * plane.N_ch_min
      critical_force:
        <<: *warning
        title: The continuum's critical force {} must not exceed the frame's by more than 5 %
        when: N_c_max > 0
        holds: plane.N_cr_v <= 1.05 * N_cr
      stable:
        <<: *warning
        title: The frame must be stable {}, as a whole and between its nodes
        holds: N_ch_max < infinity
      own_length:
        <<: *warning
        title: The buckling length {} must be that of the supports, which are all that the frame sees
        when: given(about.buckling_length)
        holds: plane.own_length
      size:
        <<: *warning
        title: The frame {} must have no more than 400 diagonals or battened panels in a row
        when: length / plane.a > 200.01
        holds: web != 'V' and length / plane.a <= 400.02
    drawings:
      deflected: {title: "Deflected frame, bending {}", solver: deflected_frame, with: *loaded}

limits:
  cross_check_scope:
    <<: *mechanics
    title: The cross-check needs lacing or battens, and has no frame for packs
    warns: true
    when: given(cross_check) and cross_check and (given(about_y.packs) or given(about_z.packs))
    holds: false

uses:
  y.frame:
    procedure: discrete_frame
    title: Cross-check about y
    label: about y
    subscript: fr_y
    when: given(cross_check) and cross_check and (given(about_y.lacing) or given(about_y.battens))
    with: {about: about_y, plane: y, I_ch: chord.I_y, M: My, q: qz, F: Fz, H: Hz}
  z.frame:
    procedure: discrete_frame
    title: Cross-check about z
    label: about z
    subscript: fr_z
    when: given(cross_check) and cross_check and (given(about_z.lacing) or given(about_z.battens))
    with: {about: about_z, plane: z, I_ch: chord.I_z, M: Mz, q: qy, F: Fy, H: Hy}

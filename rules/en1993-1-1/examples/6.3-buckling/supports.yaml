# Supports, braces and loads that vary.
examples:
  - title: Cantilever, 20 x 3 + 4 x 3^2 / 2 + 10 x 1.5 + 6
    source: &statics Statics
    inputs:
      <<: &tube {material: S355, section: SHS 200x200x10 hot-finished, length: 3 m}
      supports: cantilever
      Hz: 20 kN
      qz: 4 kN/m
      Fz: [{force: 10 kN, at: 1.5 m}]
      My: 6 kNm
    expect: {y.M.base: -99 kNm, y.M.top: -6 kNm, V_z_Ed: 42 kN}
    verdict: pass
  - title: Cantilever under a load that falls to its top, q L^2 / 6
    source: *statics
    inputs: {<<: *tube, about_z: {supports: cantilever}, qy: [12 kN/m, 0 kN/m]}
    expect: {M_z_Ed: 18 kNm, V_y_Ed: 18 kN}
  - title: And under one that rises, q L^2 / 3
    source: *statics
    inputs: {<<: *tube, supports: cantilever, qy: [0 kN/m, 12 kN/m]}
    expect: {M_z_Ed: 36 kNm}
  - title: Fixed, q L^2 / 30 + F a b^2 / L^2 and q L^2 / 20 + F a^2 b / L^2
    source: &tables The closed forms for fixed-end moments
    inputs: {<<: *tube, supports: fixed, qz: [0 kN/m, 20 kN/m], Fz: [{force: 27 kN, at: 1 m}]}
    expect: {y.M.base: -18 kNm, y.M.top: -15 kNm}
  - title: Propped, q L^2 / 15 with the load greatest at the fixed end
    source: *tables
    inputs: {<<: *tube, supports: propped, qz: [20 kN/m, 0 kN/m]}
    expect: {y.M.base: -12 kNm, y.M.top: 0 kNm}
  - title: Triangular load, q L^2 / (9 sqrt 3) and q L / 3
    source: *statics
    inputs: {material: S235, section: IPE 270, length: 6 m, lateral_torsional: restrained, qz: [0 kN/m, 45 kN/m]}
    expect: {M_y_Ed: 103.92 kNm, V_z_Ed: 90 kN}
  - title: Trapezoidal load
    source: Recomputed by the Ritz method
    inputs: {material: S355, section: IPE 300, length: 6 m, lateral_torsional: {method: general, load_height: centre}, qz: [10 kN/m, 30 kN/m]}
    expect: {M_y_Ed: 90.62 kNm, LT.M_cr: 102.8 kNm}
    checks: {LT.buckling: 1.057}
    tolerance: 0.01
  - title: A built-up member takes a uniform load only
    source: &scope The scope of the rules
    inputs:
      {material: S355, length: 12 m, chord: IPE 240, about_y: restrained, compression: 100 kN, qy: [0 kN/m, 1 kN/m],
       about_z: {spacing: 250 mm, battens: {panel: 1 m, planes: 2, depth: 120 mm, thickness: 10 mm}}}
    verdict: incomplete
    mentions: [qy varies]

  - {source: *scope, inputs: {<<: *tube, Hz: 5 kN, My: 1 kNm}, verdict: incomplete, mentions: ["needs supports: cantilever"]}
  - source: *statics
    inputs: {<<: *tube, Fz: [{force: 40 kN, at: 0 m}, {force: 20 kN, at: 1.5 m}, {force: 40 kN, at: 3 m}]}
    expect: {M_y_Ed: 15 kNm, V_z_Ed: 10 kN}
    mentions: [to the support]
  - title: A load at the top of a post that sways, 0.9 x 100 x 3
    source: *statics
    inputs: {<<: *tube, about_y: &sway {buckling_length: 6 m, sway: true}, Fz: [{force: 100 kN, at: 3 m}], My: [70 kNm, 0 kNm]}
    expect: {y.M_carried: 270 kNm}
    verdict: incomplete
  - title: Wind on a post with twice its length, 0.2 x 8 x 3^2 / 2
    source: *statics
    inputs: {<<: *tube, about_z: {buckling_length: 6 m}, qy: 8 kN/m}
    expect: {z.M_carried: 7.2 kNm}
    verdict: incomplete
  - title: A load at the top of two chords that sway about their other axis
    source: *statics
    inputs: &laced
      {material: S355, length: 6 m, chord: HEA 200, about_y: {buckling_length: 12 m}, qz: 1 kN/m, Fz: [{force: 100 kN, at: 6 m}],
       about_z: &lacing {spacing: 500 mm, lacing: {pattern: V, panel: 1 m, planes: 2, diagonal: L 60x60x6, joints: welded}}}
    verdict: incomplete
  - title: And about their own
    source: *statics
    inputs: {<<: *laced, about_y: restrained, about_z: {<<: *lacing, buckling_length: 12 m}, qy: 1 kN/m, Fy: [{force: 300 kN, at: 6 m}]}
    verdict: incomplete
  - {title: Wind on a column of a frame, source: *statics, inputs: {<<: *tube, about_y: *sway, qz: 8 kN/m, My: [0 kNm, 18 kNm]}, verdict: pass}

  - source: &euler The Euler cases
    inputs: {<<: &column {material: S355, section: HEB 200, length: 4 m, compression: 100 kN}, supports: cantilever, Hz: 5 kN}
    expect: {y.L_cr: 8 m, z.L_cr: 8 m, C_my: 0.9, C_mLT: 1}
  - {source: *euler, inputs: {<<: *column, section: UPE 200, supports: cantilever, about_y: restrained}, expect: {T.L_cr: 8 m}}
  - {source: *euler, inputs: {<<: *column, supports: propped}, expect: {y.L_cr: 2.8 m, z.L_cr: 2.8 m, T.L_cr: 2.8 m}}
  - {source: *euler, inputs: {<<: *column, supports: fixed, about_y: {at: [0.4 m]}}, expect: {y.L_cr: 2 m, z.L_cr: 2 m, T.L_cr: 2 m}}
  - {source: *euler, inputs: {<<: *column, about_z: {supports: fixed}}, expect: {y.L_cr: 4 m, z.L_cr: 2 m, T.L_cr: 4 m}}
  - {source: *euler, inputs: {<<: *column, about_z: {at: [1.5 m]}}, expect: {z.L_cr: 2.5 m, T.L_cr: 4 m}}
  - title: A cantilever braced at its middle
    source: The root of k a tan(k a) = s(k a), with the stability function of the span below
    inputs: {<<: *column, about_y: {supports: cantilever, at: [2 m]}}
    expect: {y.L_cr: 5.020 m}
  - {source: *scope, inputs: {<<: *column, supports: propped, about_y: {sway: true}}, verdict: incomplete, mentions: [must state its buckling_length]}
  - {source: *euler, inputs: {<<: *column, supports: cantilever, about_y: {buckling_length: 4 m}}, mentions: [at least twice]}
  - {source: &slip Metres were meant, inputs: {<<: *column, length: 4 mm}, mentions: [less than the depth]}
  - {source: *slip, inputs: {<<: *column, about_z: {buckling_length: 4 mm}}, mentions: [under 50 mm]}
  - {source: &contradiction The keys contradict each other, inputs: {<<: *column, supports: cantilever, about_y: {sway: false}}, refused: a cantilever sways}
  - {source: *contradiction, inputs: {<<: *column, about_y: {at: [5 m]}}, refused: a brace lies beyond}

  # Table B.3 and Table A.2 between braced points. The piece at the base has psi = 2/3 or 3/4.
  - source: &pieces Table B.3, worked separately
    inputs: {<<: &braced {material: S355, section: HEB 240, length: 12 m, compression: 300 kN}, Mz: [60 kNm, 0 kNm], lateral_torsional: {at: [4 m, 8 m]}}
    expect: {C_mz: 0.8667}
  - {source: *pieces, inputs: {<<: *braced, Mz: [60 kNm, 0 kNm], lateral_torsional: {length: 3 m}}, expect: {C_mz: 0.9}}
  - {source: *pieces, inputs: {<<: *braced, My: [60 kNm, 0 kNm], about_y: {at: [3 m, 11.95 m]}}, expect: {C_my: 0.9}}
  - {source: *pieces, inputs: {<<: *braced, My: [60 kNm, -60 kNm], about_y: {buckling_length: 8.4 m}}, expect: {C_my: 0.4}}
  - title: A piece with a uniform moment of 0.8 times the largest governs
    source: *pieces
    inputs: {<<: *braced, My: [50 kNm, -40 kNm], Fz: [{force: -30 kN, at: 3 m}], about_y: {at: [3 m]}}
    expect: {C_my: 0.8}
  - title: 0.79 + 0.21 x 0.75 + 0.36 x 0.42 x 300 / 2912
    source: Table A.2, worked separately
    inputs: {<<: *braced, interaction: A, My: [60 kNm, 0 kNm], about_y: {at: [3 m, 11.95 m]}}
    expect: {y.C_mi_0: 0.963}
  - title: Each half has a parabola from zero to its peak, 1 + (pi^2 x 0.08967 - 1) x 2000 / 6483
    source: Table A.2, worked separately
    inputs: {<<: *braced, interaction: A, compression: 2000 kN, qz: 2 kN/m, about_y: {at: [6 m]}, about_z: restrained, lateral_torsional: restrained}
    expect: {y.C_mi_0: 0.9645}

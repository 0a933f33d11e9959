# Cantilevers, restraints of one flange, and twist. With these properties N_z = 347.74 kN and T = 23.535 kNm2 over 6 m.
examples:
  - title: Tension flange held, (N_z a^2 + T) / (2 a)
    source: &closed The closed form
    inputs:
      <<: &ipe {material: S355, section: {designation: IPE 300, I_z: 604 cm4, I_t: 20.1 cm4, I_w: 126000 cm6}, length: 6 m}
      lateral_torsional: {top: restrained}
      My: -50 kNm
    expect: {LT.M_cr: 104.53 kNm}
  - {source: *closed, inputs: {<<: *ipe, lateral_torsional: {bottom: restrained}, My: 50 kNm}, expect: {LT.M_cr: 104.53 kNm}}
  - title: Compression flange held
    source: *closed
    inputs: {<<: *ipe, lateral_torsional: {top: restrained}, qz: 45 kN/m}
    expect: {LT.buckles: false}
    verdict: pass
  - title: A fork at the middle of that beam, with N_z = 1391.0 kN and T = 45.298 kNm2 over 3 m
    source: *closed
    inputs: {<<: *ipe, lateral_torsional: {top: restrained, at: [3 m]}, My: -50 kNm}
    expect: {LT.M_cr: 255.31 kNm}
  - title: Rails on one flange, (N_z a^2 + T) / (i_0^2 + a^2)
    source: Single-Storey Steel Buildings, part 4, C.3.2
    inputs: {<<: *ipe, about_z: restrained, lateral_torsional: {top: restrained}, compression: 300 kN, My: [0 kNm, -30 kNm]}
    expect: {T.N_cr: 800.9 kN, C_mLT: 1}
  - title: The gain from the diagram fades, 1 - 0.06 x sqrt(100 / 400)
    source: &separate Worked separately
    inputs:
      <<: *ipe
      lateral_torsional: {top: {at: [3 m]}}
      qz: 10 kN/m
      overrides: {LT.M_cr: {value: 400 kNm, reason: Example}, LT.M_cr_0: {value: 50 kNm, reason: Example}, LT.C_1: {value: 2, reason: Example}}
    expect: {LT.k_c_held: 0.97}
    tolerance: 0.0001
  - title: Purlins under uplift
    source: &elements Recomputed with finite elements
    inputs: {material: S355, section: IPE 400, length: 9 m, lateral_torsional: {top: {length: 1.5 m}, load_height: top}, qz: -29 kN/m}
    verdict: fail

  # The IPE 300 has kappa_wt = 0.3 over 4.25 m, and pi / L sqrt(E I_z G I_t) = 106.2 kNm.
  - title: Tip load, C = 1.45
    source: &sn006 NCCI SN006, as a public program quotes it
    inputs: &cantilever {<<: *ipe, length: 4.25 m, supports: cantilever, Hz: 10 kN}
    expect: {LT.M_cr: 154.0 kNm, LT.f: 1}
    tolerance: 0.015
  - {title: "Fixed root, C = 2.35", source: *sn006, inputs: {<<: *cantilever, lateral_torsional: {root: fixed}}, expect: {LT.M_cr: 249.6 kNm}, tolerance: 0.015}
  - title: Tip moment, C = 0.52, for Annex A's slenderness too
    source: *sn006
    inputs: {<<: *cantilever, Hz: 0 kN, My: 20 kNm, compression: 10 kN, interaction: A}
    expect: {LT.M_cr: 55.2 kNm, M_cr_tip: 55.2 kNm, lambda_0_bc: 2.01}
    tolerance: 0.015
  - title: Twist with a root that is free to warp, G I_t / i_0^2
    source: *closed
    inputs: {<<: *cantilever, compression: 50 kN}
    expect: {T.N_cr: 977.8 kN}
  - title: An effective length that is worse than the cantilever
    source: *closed
    inputs: {<<: *cantilever, lateral_torsional: {length: 6 m}}
    expect: {LT.M_cr: 90.47 kNm}
    mentions: [is not taken to put one at the free top]
  - title: A long tube counts twice its length
    source: *closed
    inputs: {material: S355, section: RHS 200x100x8 hot-finished, length: 6 m, supports: cantilever, compression: 20 kN, Hz: 2 kN}
    expect: {L_unrestrained: 12 m, twists: true}

  - title: A default that decides the pass
    source: Recomputed, with M_cr = 78.8 kNm on the top flange
    inputs: {<<: *ipe, qz: 20 kN/m}
    verdict: pass
    mentions: ["The utilisation of 0.92", "If the load acts on the top flange, it is 1.14"]
  - source: &ritz Recomputed by the Ritz method, for a uniform load on the top flange
    inputs: {<<: *ipe, qz: 20 kN/m, overrides: {load_on_top: {value: true, reason: Example}}}
    expect: {LT.M_cr: 78.8 kNm}
  - title: The same beam by its moment and shear
    source: *ritz
    inputs: {<<: *ipe, lateral_torsional: {load_height: top}, My: 85.5 kNm, Vz: 57 kN}
    expect: {LT.M_cr: 78.8 kNm}
    verdict: fail
  - title: A cantilever by its moment and shear is no better than under its tip load, C = 0.81
    source: *sn006
    inputs: {<<: *cantilever, lateral_torsional: {load_height: top}, Hz: 0 kN, My: 50 kNm, Vz: 11.8 kN}
    verdict: fail
    mentions: [a span load that is not stated]
  - title: A cantilever about y only
    source: *elements
    inputs: {<<: *ipe, length: 4.25 m, about_y: {supports: cantilever}, lateral_torsional: {load_height: top}, Hz: 25 kN}
    verdict: pass
    mentions: [If the top of the cantilever is free sideways too]
  - title: Twist that is taken as held at the braces
    source: Recomputed, with 995 kN where twist is held at the ends only
    inputs: &braced {material: S355, section: IPE 330, length: 8504 mm, about_z: {buckling_length: 1936 mm}, compression: 1477 kN}
    mentions: ["shorten the buckling length about z, it is 1.48"]
  - {source: *separate, inputs: {<<: *braced, overrides: {turns_at_braces: {value: true, reason: Example}}}, expect: {T.L_cr: 8504 mm}}
  - {source: *separate, inputs: {<<: *braced, lateral_torsional: {length: 12 m}}, expect: {T.L_cr: 12 m}}
  - {source: *separate, inputs: {<<: *braced, lateral_torsional: {at: [3 m]}}, expect: {T.L_cr: 5504 mm}}
  - {source: *separate, inputs: {<<: *braced, lateral_torsional: restrained}, expect: {can_twist: false}, mentions: [both flanges]}
  - title: A cantilever typed by its buckling length
    source: &scope The scope of the rules
    inputs: {<<: *ipe, about_z: {buckling_length: 12 m}, My: [30 kNm, 0 kNm]}
    verdict: incomplete
  - {source: *scope, inputs: {<<: *ipe, lateral_torsional: {length: 12 m, top: restrained}, My: -10 kNm}, verdict: incomplete}
  - source: *scope
    inputs:
      {material: S235, length: 4 m, compression: 100 kN, lateral_torsional: {top: restrained},
       section: {A: 1000 mm2, I_y: 7.5e6 mm4, I_z: 7.5e6 mm4, I_t: 246914 mm4, I_w: 0 mm6, y_0: 0 mm, z_0: 70 mm, class: 3}}
    mentions: [symmetric about y]
  - {source: &contradiction The keys contradict each other, inputs: {<<: *ipe, lateral_torsional: {top: {length: 2 m, at: [3 m]}}}, refused: either length or at}
  - {source: *contradiction, inputs: {<<: *ipe, lateral_torsional: {bottom: {at: [7 m]}}}, refused: beyond the member}
  - {source: *scope, inputs: {<<: *ipe, lateral_torsional: {top: {length: 100 mm}}}, refused: at most 50}
  - title: A lipped channel that cannot twist, 0.25^0.8
    source: *separate
    inputs:
      {material: S355, section: {shape: lipped-C, h: 200 mm, b: 70 mm, c: 20 mm, t: 2 mm, r: 3 mm}, length: 6 m,
       lateral_torsional: restrained, Mz: 0.5325 kNm, overrides: {W_N: {value: 6000 mm3, reason: Example}}}
    checks: {lipped.interaction: 0.3299}
  - {source: *scope, inputs: {<<: *ipe, about_z: {buckling_length: 2 m}, My: 20 kNm}, expect: {LT.L: 6 m}, mentions: [belong under lateral_torsional]}
  - title: A continuous span by its end moment and shear is no better than under its uniform load of 17 kN/m
    source: Recomputed with finite elements, which give 1.031
    inputs: &span {material: S355, section: IPE 400, length: 9 m, lateral_torsional: {load_height: top}, My: [-120 kNm, 0 kNm], Vz: 90 kN}
    verdict: fail
  - title: Part of the gain is undone, (28 - 1.1 x 20) x 6 / (2 x 120) = 0.15 and (8.5 - 5.5) x 6 / 60 = 0.3
    source: *separate
    inputs:
      {material: S355, section: HEB 300, length: 6 m, compression: 500 kN, My: [120 kNm, 0 kNm], Vz: 28 kN, Mz: [30 kNm, 0 kNm],
       Vy: 8.5 kN}
    expect: {C_my: 0.66, C_mLT: 0.66, C_mz: 0.72, LT.k_c_held: 0.7891}
  - title: A shear that only a fixed span's hogging moments allow
    source: Recomputed with finite elements, which give 1.28 under 55 kN/m
    inputs: {<<: *span, lateral_torsional: &slab {top: restrained, load_height: top}, My: 371 kNm, Vz: 310 kN}
    verdict: fail
  - {title: A simple span under a slab, source: *closed, inputs: {<<: *span, lateral_torsional: *slab, My: 420 kNm, Vz: 187 kN}, verdict: pass}
  - title: A torsional length does not hold the flange without rails
    source: *closed
    inputs: &rails {<<: *ipe, about_z: restrained, torsional_length: 1.5 m, lateral_torsional: {top: restrained}, compression: 300 kN}
    expect: {T.N_cr: 800.9 kN}
    mentions: [torsional_length has no effect]
  - {source: *scope, inputs: {<<: *rails, torsional_length: 12 m}, verdict: incomplete}
  - title: Past the critical load about a held flange, 300 / 800.9 + 70 / 104.53
    source: *closed
    inputs: {<<: *rails, about_y: restrained, interaction: A, My: -70 kNm}
    verdict: fail
  - title: The forces of a cantilever, with no supports stated
    source: *scope
    inputs: {<<: *ipe, length: 4 m, My: [-120 kNm, 0 kNm], qz: 15 kN/m}
    verdict: incomplete
    mentions: [looks free]
  - {source: *scope, inputs: {<<: *ipe, length: 4 m, My: [0 kNm, -120 kNm], qz: 15 kN/m}, verdict: incomplete}
  - {source: *scope, inputs: {<<: *ipe, about_z: {buckling_length: 1.5 m, at: [3 m]}, compression: 10 kN}, mentions: [much shorter]}
  - title: Annex A about a held flange, 0.3 + 30 / 100
    source: *separate
    inputs:
      {<<: *ipe, interaction: A, lateral_torsional: {top: restrained}, compression: 100 kN, My: -30 kNm,
       overrides: {n_z: {value: 0.3, reason: Example}, LT.M_b_Rd: {value: 100 kNm, reason: Example}}}
    expect: {span_load_z: false}
    checks: {T.interaction: 0.6}
  - title: A brace at the tip of a cantilever stops its sway
    source: *separate
    inputs: {<<: *ipe, about_y: {supports: cantilever, at: [6 m]}, compression: 100 kN, My: [0 kNm, 10 kNm]}
    expect: {y.sways: false}
  - title: A fork near a top that moves does not hold it
    source: *separate
    inputs:
      {<<: *ipe, section: RHS 200x100x8 hot-finished, about_z: {buckling_length: 9 m}, lateral_torsional: {at: [5.5 m]},
       compression: 50 kN, My: 10 kNm}
    expect: {top_unknown: true, L_unrestrained: 12 m}
  - title: The piece under the greatest moment governs
    source: *separate
    inputs: {<<: *ipe, about_y: {at: [2 m]}, interaction: A, compression: 100 kN, qz: 10 kN/m}
    expect: {y.piece.L: 4 m}
  - title: A tie that is braced between its ends cannot tip
    source: *separate
    inputs: {<<: *ipe, lateral_torsional: {at: [3 m]}, tension: 1100 kN, My: 60 kNm, Mz: 1 kNm}
    expect: {tips: false}

examples:
  - title: Four battened angles
    source: &separate Worked separately, with the section's properties from the finite elements of sectionproperties
    inputs:
      {material: S235, length: 6 m, chord: L 90x90x9, compression: 800 kN,
       about_y: &face {spacing: 400 mm, battens: {panel: 600 mm, planes: 2, depth: 150 mm, thickness: 10 mm}}, about_z: *face}
    expect: {angle.theta: 0.7854, angle.W_u: 28874 mm3, angle.W_v: 13337 mm3, z.I_panel: 759700 mm4, z.S_v: 8747 kN}
    checks: {chord.section_interaction: 0.8789, angle.interaction: 1.0188}
    verdict: fail
  - title: Two angles with packs beyond Table 6.9
    source: *separate
    inputs: &packed
      {material: S235, length: 3 m, chord: L 90x90x9, compression: 200 kN, about_z: &packs {spacing: 60 mm, packs: {panel: 600 mm}}}
    checks: {chord.section_interaction: 0.4430, angle.interaction: 0.8098}
    verdict: pass
  - title: Unequal angles of class 4, bent about the other axis too
    source: *separate
    inputs: &unequal {<<: *packed, material: S355, chord: L 150x90x10, My: 4 kNm}
    expect: &slender {angle.W_u: 39168 mm3, angle.W_v: 11753 mm3}
    checks: &bent {chord.section_interaction: 0.5429, angle.interaction: 1.39}
    verdict: fail
  - title: Their centroids shift towards the heel of the longer leg
    source: *separate
    inputs: *unequal
    expect: {angle.e_y: -2.049 mm, angle.e_z: 11.528 mm}
  - title: Laced angles of class 4 are bent by that shift alone
    source: *separate
    inputs:
      material: S355
      length: 6 m
      chord: L 100x100x8
      compression: 800 kN
      about_y: &laced {spacing: 400 mm, lacing: {pattern: V, panel: 600 mm, planes: 2, diagonal: L 40x40x4, joints: welded}}
      about_z: *laced
      overrides: {N_ch_Ed: {value: 400 kN, reason: A round figure}}
    expect: {angle.e_y: 1.6295 mm, angle.e_z: 1.6295 mm, angle.M_v: 0.9218 kNm}
    verdict: fail
  - title: Their critical moments, which rest on the approximate torsion constant and shear centre
    source: *separate
    inputs: *unequal
    expect: {angle.M_cr_u: 66.41 kNm, angle.M_cr_p: 29.63 kNm}
    tolerance: 0.03
  - title: The same, with the axes exchanged
    source: *separate
    inputs:
      {material: S355, length: 3 m, chord: {shape: L, h: 90 mm, b: 150 mm, t: 10 mm, r: 12 mm, r_2: 6 mm}, compression: 200 kN,
       about_y: *packs, Mz: 4 kNm, lateral_torsional: {length: 600 mm}}
    expect: *slender
    checks: *bent
    verdict: fail
  - title: A skew chord by its properties
    source: Its extreme points are not known
    inputs:
      <<: *packed
      chord:
        {A: 1550 mm2, I_y: 116 cm4, I_z: 116 cm4, I_u: 184 cm4, I_v: 48 cm4, W_el_y: 18 cm3, W_el_z: 18 cm3, class: 3}
    verdict: incomplete
    mentions: [bent_square]

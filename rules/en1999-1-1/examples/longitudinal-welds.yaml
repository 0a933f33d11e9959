examples:
  - title: Outstands of 81 mm are softened from tip to tip
    source: &closed Closed form
    inputs: &narrow
      material: 6082 T6
      length: 4 m
      lateral_torsional: restrained
      section: &plates {shape: I, h: 200 mm, b: 170 mm, t_w: 8 mm, t_f: 12 mm, welded: true}
      welds: [{type: longitudinal, y: 0 mm, z: 88 mm}, {type: longitudinal, y: 0 mm, z: -88 mm}]
      tension: 900 kN
    expect: {A_haz: 4560 mm2, N_t_Rd: 737.53 kN}
    verdict: fail
  - title: Outstands of 3 b_haz keep their tips
    source: *closed
    inputs: {<<: *narrow, section: {<<: *plates, b: 188 mm}}
    expect: {A_haz: 2112 mm2}
  - title: The flanges are of class 4, and their softening is the greater loss
    source: *closed
    inputs: {<<: *narrow, tension: 0 kN, compression: 100 kN, My: 10 kNm, Mz: 1 kNm, Vz: 10 kN, Vy: 10 kN}
    expect:
      {class_y: 4, M_y_Rd: 46.43 kNm, z.V_Rd: 158.13 kN, y.V_Rd: 214.14 kN,
       N_Rd: 715.42 kN, M_z_Rd: 13.146 kNm}
  - title: Welds of unknown position, between plates
    source: *closed
    inputs: {<<: *narrow, section: {<<: *plates, b: 220 mm}, welds: &unplaced [{type: longitudinal}, {type: longitudinal}]}
    expect: {A_haz: 2112 mm2}
  - source: *closed
    inputs: {<<: *narrow, welds: *unplaced}
    expect: {A_haz: 4560 mm2}
    verdict: fail
  - source: *closed
    inputs: {<<: *narrow, section: &angle {shape: L, h: 100 mm, b: 100 mm, t: 6 mm}, welds: *unplaced}
    expect: {A_haz: 1164 mm2}
  - title: Two tees and a web plate
    source: *closed
    inputs:
      {<<: *narrow, section: {shape: I, h: 360 mm, b: 100 mm, t_w: 10 mm, t_f: 12 mm}, tension: 0 kN, My: 100 kNm,
       welds: [{type: longitudinal, y: 0 mm, z: 110 mm}, {type: longitudinal, y: 0 mm, z: -110 mm}]}
    expect: {A_haz: 1200 mm2, M_y_Rd: 126.82 kNm}
  - title: A box of two channels, of class 2 about y and class 3 about z
    source: *closed
    inputs:
      {<<: *narrow, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 10 mm}, tension: 0 kN, My: 20 kNm, Mz: 1 kNm, Vz: 10 kN,
       welds: [{type: longitudinal, y: 0 mm, z: 85 mm}, {type: longitudinal, y: 0 mm, z: -85 mm}]}
    expect: {M_y_Rd: 65.955 kNm, M_z_Rd: 48.847 kNm, z.V_Rd: 436.69 kN}
  - title: A box of class 4, lying on its side
    source: The sum over fibres of tests/rules/en1999-1-1/test_softened_zones.py
    inputs:
      {<<: *narrow, section: {shape: RHS, h: 200 mm, b: 400 mm, t: 6 mm}, tension: 0 kN, compression: 10 kN, Mz: 10 kNm,
       welds: [{type: longitudinal, y: 197 mm, z: 0 mm}, {type: longitudinal, y: -197 mm, z: 0 mm}]}
    expect: {N_Rd: 822 kN, M_z_Rd: 135.21 kNm}
  - title: A seamed tube of class 4
    source: Closed form for a thin wall
    inputs:
      {material: 6060 T6, length: 1 m, section: CHS 300x3, compression: 10 kN, My: 1 kNm,
       welds: [{type: longitudinal, y: 0 mm, z: 150 mm}]}
    expect: {A_haz: 120 mm2, A_eff_haz: 2466.5 mm2, M_y_Rd: 22.027 kNm}
    tolerance: 0.001
  - title: An angle of class 4, welded at its heel
    source: *closed
    inputs: {<<: *narrow, section: *angle, tension: 0 kN, compression: 1 kN, welds: [{type: longitudinal, y: -24 mm, z: -24 mm}]}
    expect: {A_haz: 276 mm2, A_eff_haz: 547.59 mm2}
  - title: A flat bar is softened to the edge that is 70 mm from its weld
    source: *closed
    inputs: {<<: *narrow, section: {shape: bar, h: 200 mm, b: 10 mm}, welds: [{type: longitudinal, y: 0 mm, z: 30 mm}]}
    expect: {A_haz: 1000 mm2}
  - source: The weld lies between the flanges, clear of the web
    inputs: {<<: *narrow, tension: 10 kN, welds: [{type: longitudinal, y: 50 mm, z: 0 mm}]}
    verdict: incomplete
    mentions: [on_metal]
  - title: A stocky chord has no more than its softened section
    source: *closed
    inputs:
      {material: 6082 T6, length: 4 m, chord: {shape: RHS, h: 100 mm, b: 100 mm, t: 8 mm}, about_y: restrained,
       about_z: {spacing: 500 mm, lacing: {pattern: V, panel: 0.5 m, planes: 1, diagonal: CHS 40x4, joints: two-bolts}},
       welds: [{type: longitudinal, y: 0 mm, z: 46 mm}, {type: longitudinal, y: 0 mm, z: -46 mm}], compression: 100 kN,
       overrides: {N_ch_Ed: {value: 600 kN, reason: Example}}}
    checks: {chord_compression: 1.038}
    verdict: fail
  - title: An I from plates has two junctions, however many welds are listed
    source: Two flanges and 30 mm of the web beside each
    inputs: &plates_once
      {material: EN AW-6082 T6, section: {shape: I, h: 200 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, welded: true}, length: 2 m,
       welds: [{type: longitudinal}], tension: 100 kN}
    expect: {A_haz: 4080 mm2}
  - source: The limits of the rules
    inputs: {<<: *plates_once, welds: [{type: longitudinal, y: 0 mm, z: 88 mm}]}
    verdict: incomplete
    mentions: [on both sides of the y axis]
  - source: The limits of the rules
    inputs: {<<: *plates_once, welds: [{type: longitudinal, y: 0 mm, z: -88 mm}]}
    verdict: incomplete
    mentions: [on both sides of the y axis]
  - title: A weld of unknown position may soften 3 b_haz of a flat bar to each side
    source: *closed
    inputs: {<<: *narrow, section: {shape: bar, h: 200 mm, b: 10 mm}, welds: &seam [{type: longitudinal}]}
    expect: {A_haz: 1800 mm2, N_t_Rd: 250 kN}
  - title: A seam at the extreme fibre shifts both neutral axes
    source: Closed form, with the plastic axis shifted in one wall
    inputs: &box {material: 6061 T6, section: {shape: RHS, h: 100 mm, b: 60 mm, t: 8 mm}, length: 0.3 m, welds: *seam, My: 1 kNm}
    expect: {y.shape.W_el_haz: 37901 mm3, y.shape.W_pl_haz: 57931 mm3, M_y_Rd: 12.639 kNm}
    tolerance: 0.001
  - title: A stocky beam-column does not lose its zone twice
    source: Closed form. kappa is 1, and the zone costs 43.6 of 2304 mm2
    inputs: {<<: *box, material: 6082 T4, compression: 50 kN}
    expect: {y.kappa_used: 1.0193}
  - title: In class 4 the zones take a greater share of the effective area
    source: *closed
    inputs:
      {material: 6082 T6, section: {shape: RHS, h: 120 mm, b: 120 mm, t: 3 mm}, length: 1 m, welds: *unplaced,
       compression: 100 kN}
    expect: {a_haz: 0.86553, y.N_b_Rd: 171.44 kN}
  - title: A seam costs nothing where local buckling thins the wall more
    source: *closed
    inputs: {material: 6082 T4, length: 1 m, section: CHS 300x2, My: 1 kNm, welds: [{type: longitudinal, y: 0 mm, z: 149 mm}]}
    expect: {zones.k_eff_y: 1, M_y_Rd: 10.739 kNm}
    tolerance: 0.001

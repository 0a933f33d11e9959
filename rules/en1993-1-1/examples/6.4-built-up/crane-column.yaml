examples:
  - title: The roof loads the top, and a crane one chord
    source: &elements Recomputed with a thousand shear-flexible elements
    inputs: &crane
      <<: &column
        material: S355
        length: 12 m
        chord: HEB 240
        about_y: restrained
        about_z: &free
          spacing: 600 mm
          supports: cantilever
          lacing: &lacing {pattern: V, panel: 1.5 m, planes: 2, diagonal: L 70x70x7, joints: welded}
      compression: 400 kN
      Hy: 45 kN
      Fx: [{force: 1600 kN, at: 7.5 m}]
      moments_z: [{moment: 480 kNm, at: 7.5 m}]
    expect:
      {N_Ed: 2000 kN, z.N_cr: 13893 kN, z.N_cr_v: 12676 kN, z.alpha_cr: 6.338, z.M_Ed: 1279.5 kNm, z.V_Ed: 91.62 kN,
       z.e_bow: 48 mm, z.M_bow: 1278.2 kNm, z.V_d: 95.80 kN, z.N_ch_max: 3132 kN, z.N_ch_min: -1132 kN,
       z.diagonal.N_Ed: 73.33 kN, z.diagonal.N_d: 76.67 kN}
    checks: {z.chord.buckling: 0.8878}
    tolerance: 0.002
    verdict: pass
  - title: A stated buckling length does not say where the loads act
    source: *elements
    inputs: {<<: *crane, about_z: {<<: *free, buckling_length: 26 m}}
    expect: {z.N_cr_v: 5579 kN, z.M_Ed: 1656.7 kNm, z.e_bow: 52 mm}
    mentions: [the largest compression is taken all along]
  - title: Compression relieves the chord in tension only where it acts
    source: *elements
    inputs:
      {material: S355, length: 6 m, chord: HEA 200, holes: {number: 6, diameter: 26 mm}, about_y: restrained,
       about_z: {spacing: 630 mm, lacing: {<<: *lacing, panel: 1 m, diagonal: L 90x90x9}},
       compression: 50 kN, Fx: [{force: 650 kN, at: 3 m}], Mz: 900 kNm}
    expect: {N_ch_t_Ed: 1421.6 kN, N_ch_Ed: 1798.4 kN}
    checks: {chord_tension: 1.054}
    tolerance: 0.002
    verdict: fail
  - title: A point moment about the axis that is not built up bends the chords
    source: Statics
    inputs: {<<: *column, compression: 100 kN, moments_y: [{moment: 100 kNm, at: 9 m}]}
    expect: {y.M_ch: 37.5 kNm}
  - title: A stated shear adds to the shear from the slope, and its strain to the sway
    source: *elements
    inputs: {<<: *column, compression: 1500 kN, Mz: 720 kNm, Vy: 60 kN}
    expect: {z.V_extra: 60 kN, z.M_extra: 720 kNm, z.M_Ed: 1060.1 kNm, z.V_Ed: 109.0 kN}
    tolerance: 0.002
  - title: Between pins, its strain adds to the bow
    source: *elements
    inputs: {<<: *column, about_z: {spacing: 600 mm, lacing: *lacing}, method: exact, compression: 1500 kN, Mz: 100 kNm, Vy: 60 kN}
    expect: {z.M_extra: 200 kNm, z.M_Ed: 148.56 kNm, z.V_Ed: 76.74 kN}
    tolerance: 0.002
  - title: A buckling length of twice the height amplifies the moment at the base
    source: Closed form. As a cantilever it has 605 kNm
    inputs: &swaying
      {material: S355, length: 8 m, chord: HEA 200, about_y: {buckling_length: 2 m}, compression: 1000 kN, Mz: [420 kNm, 0 kNm],
       about_z: {spacing: 400 mm, buckling_length: 16 m, lacing: {<<: *lacing, panel: 1 m, diagonal: L 60x60x6}}}
    expect: {z.M_Ed: 644.0 kNm, z.V_Ed: 140.5 kN}
    verdict: fail
  - title: A uniform moment is amplified more
    source: *elements
    inputs: {<<: *swaying, Mz: 420 kNm}
    expect: {z.M_Ed: 679.5 kNm, z.V_Ed: 133.4 kN}
  - title: Without end moments, nothing shows how a bracket's moment reaches the base
    source: Statics
    inputs: {<<: *swaying, compression: 100 kN, Mz: 0 kNm, moments_z: [{moment: 100 kNm, at: 4 m}]}
    verdict: incomplete
    mentions: ["State supports: cantilever"]
  - title: With the sway alone, this cantilever would pass beyond its collapse load
    source: A plane frame of elastic-plastic fibres, with imperfections, collapses at 2898 kN. The bow by its closed form
    inputs: &tall
      {material: S355, length: 9 m, chord: HEB 200, about_y: restrained, compression: 3020 kN,
       about_z: &slender {spacing: 400 mm, supports: cantilever, lacing: {<<: *lacing, panel: 1 m, diagonal: L 50x50x5}}}
    expect: {z.M_bow: 557.4 kNm, z.V_d: 97.29 kN, N_ch_d: 2903.5 kN, N_ch_t_Ed: -116.5 kN}
    verdict: fail
  - title: The same, built up about y
    source: Closed form
    inputs: {<<: *tall, about_y: *slender, about_z: restrained}
    expect: {N_ch_d: 2903.5 kN, N_ch_t_Ed: -116.5 kN}
  - title: The bow reaches the battens too
    source: Closed form
    inputs:
      {<<: *tall, chord: HEB 140, compression: 1110 kN,
       about_z: {spacing: 450 mm, supports: cantilever, columns_in_row: 5, battens: {panel: 600 mm, planes: 2, depth: 200 mm, thickness: 12 mm}}}
    expect: {z.V_d: 11.85 kN, z.batten.V_d: 7.900 kN, z.batten.M_d: 1.7775 kNm}
    checks: {chord.z.bending: 0.04576, chord.compression: 0.4605}
    verdict: pass
  - title: Lacing of its own grade
    source: Table 3.1, and eq. 6.6
    inputs: {<<: *crane, about_z: {<<: *free, lacing: {<<: *lacing, material: S235}}}
    expect: {f_y: 355 MPa, z.diagonal.f_y: 235 MPa, z.diagonal.N_t_Rd: 220.8 kN}
  - title: Battens of their own grade
    source: Table 3.1, and eq. 6.14
    inputs:
      <<: *tall
      material: {f_y: 420 MPa}
      about_z: {spacing: 450 mm, battens: {panel: 600 mm, planes: 2, depth: 200 mm, thickness: 12 mm, material: S275}}
    expect: {f_y: 420 MPa, z.batten.M_Rd: 22 kNm}
  - source: The limits of the rules
    inputs: {<<: *crane, about_z: {<<: *free, buckling_length: 12 m}}
    expect: {z.e_bow: 48 mm}
    mentions: [should be at least twice its length]
  - title: A negligible point moment leaves the simplified method in place
    source: The limits of the rules
    inputs: {<<: *column, about_z: {spacing: 600 mm, lacing: *lacing}, compression: 100 kN, moments_z: [{moment: 0.001 kNm, at: 3 m}]}
    expect: {z.simplified: true}
  - title: A top that sways about y is not held against twist
    source: The limits of the rules
    inputs: {<<: *column, about_y: {buckling_length: 20 m}, about_z: {spacing: 600 mm, lacing: *lacing}, My: 50 kNm}
    expect: {L_pair: 20 m}

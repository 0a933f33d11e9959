examples:
  - title: A pinned strut that is loaded at its middle
    source: &closed N_cr = 1.892 π² E I / L², then 6.3.1 and eq. 6.62 with the crest of the mode at the bracket
    inputs: &middle
      {material: EN AW-6082 T6, section: {shape: RHS, h: 80 mm, b: 80 mm, t: 5 mm}, length: 3 m, Fx: [{force: 100 kN, at: 1.5 m}]}
    expect: {y.N_cr: 205.2 kN, z.N_cr: 205.2 kN}
    checks: {y.buckling: 0.6673}
    verdict: pass
  - source: *closed
    inputs: {<<: *middle, moments_y: [{moment: 2 kNm, at: 1.5 m}]}
    checks: {interaction: 0.8230, section_interaction: 0.3026}
  - title: Pulled above the load
    source: Statics
    inputs: {<<: *middle, tension: 30 kN}
    checks: {tension: 0.088, compression: 0.2053}
  - title: Lacing of its own alloy
    source: Table 3.2b
    inputs:
      material: EN AW-6082 T6
      length: 6 m
      chord: {shape: CHS, d: 60 mm, t: 5 mm}
      about_y: restrained
      about_z:
        spacing: 400 mm
        supports: cantilever
        lacing: {pattern: V, panel: 0.5 m, planes: 1, diagonal: {shape: CHS, d: 25 mm, t: 3 mm}, joints: welded, material: EN AW-6060 T6}
      Fx: [{force: 20 kN, at: 4 m}]
    expect: {f_o: 250 MPa, z.diagonal.f_o: 140 MPa, z.diagonal.f_o_haz: 60 MPa}
    verdict: pass

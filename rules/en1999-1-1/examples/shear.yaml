examples:
  - title: An end plate softens the whole depth of the web
    source: &closed Closed form
    inputs:
      {<<: &beam {material: 6082 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 12 mm}, length: 0.5 m, Vz: 80 kN,
       Vy: 10 kN}, welds: &end [{type: transverse, at: 0 m}]}
    expect: {z.V_Rd: 69.282 kN, y.V_Rd: 125.97 kN}
    verdict: fail
  - title: A seam does not soften it again
    source: *closed
    inputs: {<<: *beam, welds: [{type: transverse, at: 0 m}, {type: longitudinal, y: 0 mm, z: 0 mm}]}
    expect: {z.V_Rd: 69.282 kN}
  - title: A lower strength at the weld reaches the shear
    source: *closed
    inputs: {<<: *beam, welds: *end, overrides: {omega_0: {value: 0.4, reason: Example}}}
    expect: {z.V_Rd: 57.643 kN}
  - title: Holes as thick as the web
    source: *closed
    inputs: {<<: *beam, holes: {number: 3, diameter: 18 mm, thickness: 6 mm}}
    expect: {z.V_Rd: 99.892 kN, y.V_Rd: 262.01 kN}
  - source: *closed
    inputs: {<<: *beam, holes: {number: 3, diameter: 18 mm, plate: web}, welds: *end}
    expect: {z.V_Rd: 48.025 kN, A_holes: 324 mm2}
  - source: *closed
    inputs: {<<: *beam, holes: {number: 2, diameter: 11 mm, plate: flange}}
    expect: {z.V_Rd: 144.11 kN, y.V_Rd: 225.99 kN}
  - title: Holes in no stated plate count in both
    source: *closed
    inputs: {<<: *beam, holes: {number: 2, diameter: 11 mm}}
    expect: {z.V_Rd: 126.09 kN, y.V_Rd: 225.99 kN}
  - source: *closed
    inputs: {<<: *beam, section: CHS 150x6, holes: {number: 2, diameter: 11 mm}}
    expect: {z.V_Rd: 204.23 kN}
  - title: Holes in the flanges, in tension
    source: *closed
    inputs: {<<: *beam, tension: 100 kN, holes: {number: 2, diameter: 11 mm, plate: flange}}
    expect: {A_holes: 264 mm2, N_t_Rd: 712.45 kN}
  - title: Holes take the whole thickness of the web, although less is stated
    source: *closed
    inputs: {<<: *beam, holes: {number: 3, diameter: 18 mm, plate: web, thickness: 4 mm}}
    expect: {z.V_Rd: 99.892 kN}

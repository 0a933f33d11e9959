# Recomputed figures follow tests/support/cross_section_reference.py or a closed form.
examples:
  - source: JRC workshop 2014, Design of steel buildings, example 1, as quoted by others
    inputs: {material: S355, section: HEB 340, length: 4335 mm, compression: 3326 kN}
    expect: {N_c_Rd: 6067 kN, z.N_b_Rd: 4186.2 kN}
  - source: Gardner and Nethercot, Designers' Guide, example 6.7, as quoted by others
    inputs: {material: S355, section: CHS 244.5x10 hot-finished, length: 4 m, compression: 2110 kN}
    expect: {y.N_cr: 6571 kN, y.N_b_Rd: 2297 kN}
  - source: SCI P364, example 9, as quoted by others
    inputs: {material: {grade: S355, f_y: 345 MPa}, section: UC 356x368x129, length: 6 m, compression: 3500 kN}
    expect: {section_class: 3, y.N_b_Rd: 5010 kN, z.N_b_Rd: 3678 kN, T.N_b_Rd: 4017 kN}
    tolerance: 0.01
  - title: Tie
    source: Recomputed
    inputs: {material: S355, section: HEB 300, length: 1 m, tension: 3000 kN}
    checks: {tension: 0.567}
    verdict: pass
  - title: Shear alone
    source: Recomputed
    inputs: {material: S355, section: IPE 200, length: 1 m, Vz: 400 kN}
    expect: {z.V_Rd: 286.9 kN}
    verdict: fail
  - title: Holes in the web
    source: Recomputed
    inputs:
      material: S355
      section: HEB 300
      length: 1 m
      tension: 3000 kN
      holes: {number: 2, diameter: 22 mm, thickness: 11 mm}
    expect: {N_t_Rd: 5089 kN}
  - title: Holes with tension and bending
    source: Recomputed
    inputs:
      material: S355
      section: HEB 300
      length: 1 m
      tension: 1000 kN
      My: 200 kNm
      Mz: 30 kNm
      holes: {number: 2, diameter: 22 mm}
    expect: {M_y_Rd: 571.1 kNm, M_z_Rd: 270.9 kNm}
    checks: {section_interaction: 0.6624}
  - title: Filled holes in compression
    source: Recomputed
    inputs: {material: S355, section: HEB 300, length: 1 m, compression: 1000 kN, holes: {number: 2, diameter: 22 mm}}
    expect: {N_c_Rd: 5292 kN}
  - title: An angle bolted by one leg
    source: Outside the rules
    inputs: {material: S355, section: L 100x100x10, length: 1 m, tension: 100 kN, holes: {number: 1, diameter: 22 mm}}
    verdict: incomplete
  - title: Shear in a rolled I-section
    source: Recomputed
    inputs: {material: S355, section: HEB 300, length: 1 m, Vz: 100 kN, Vy: 50 kN}
    expect: {z.V_Rd: 972.1 kN, y.V_Rd: 2337 kN}
  - title: Shear in a slender girder
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 1000 mm, b: 300 mm, t_w: 7 mm, t_f: 20 mm}
      length: 1 m
      Vz: 100 kN
      Vy: 50 kN
    expect: {z.V_Rd: 586 kN, y.V_Rd: 2460 kN}
  - title: Shear in a channel
    source: Recomputed
    inputs: {material: S355, section: UPE 300, length: 1 m, Vz: 100 kN, Vy: 50 kN}
    expect: {z.V_Rd: 620.8 kN, y.V_Rd: 614.9 kN}
  - title: Shear in a hollow section
    source: Recomputed
    inputs: {material: S355, section: {shape: RHS, h: 300 mm, b: 200 mm, t: 12 mm}, length: 1 m, Vz: 100 kN, Vy: 50 kN}
    expect: {z.V_Rd: 1329 kN, y.V_Rd: 885.9 kN}
  - title: Shear in a slender box
    source: Recomputed
    inputs:
      material: S355
      section: {shape: RHS, welded: true, h: 600 mm, b: 600 mm, t_w: 6 mm, t_f: 8 mm}
      length: 1 m
      Vz: 100 kN
      Vy: 50 kN
    expect: {z.V_Rd: 861 kN, y.V_Rd: 1531 kN}
  - title: Shear in a round tube
    source: Recomputed
    inputs: {material: S355, section: CHS 244.5x10 hot-finished, length: 1 m, Vz: 100 kN, Vy: 50 kN}
    expect: {z.V_Rd: 961.3 kN, y.V_Rd: 961.3 kN}
  - title: Shear in an angle
    source: Recomputed
    inputs: {material: S355, section: L 100x100x10, length: 1 m, Vz: 10 kN, Vy: 10 kN}
    expect: {z.V_Rd: 136.6 kN, y.V_Rd: 136.6 kN}
  - title: By properties, with shear
    source: Outside the rules
    inputs: {material: S355, section: {A: 5380 mm2, I_y: 8356 cm4, I_z: 604 cm4}, length: 1 m, Vz: 50 kN, Vy: 50 kN}
    verdict: incomplete
  - title: By properties, with noise
    source: Recomputed
    inputs:
      material: S355
      section: {A: 5380 mm2, I_y: 8356 cm4, I_z: 604 cm4}
      length: 1 m
      tension: 500 kN
      Vz: 0.001 kN
      Vy: 0.001 kN
      T: 0.001 kNm
    checks: {tension: 0.2618}
    verdict: pass
  - title: Torque and shear in a stocky tube
    source: Recomputed
    inputs: {material: S355, section: {shape: RHS, h: 300 mm, b: 200 mm, t: 12 mm}, length: 1 m, T: 30 kNm, Vz: 50 kN}
    expect: {T_Rd: 239.2 kNm, z.V_Rd: 1162 kN}
  - title: Torque and shear in a slender box
    source: Recomputed
    inputs:
      material: S355
      section: {shape: RHS, welded: true, h: 600 mm, b: 600 mm, t_w: 6 mm, t_f: 8 mm}
      length: 1 m
      T: 30 kNm
      Vz: 50 kN
    expect: {T_Rd: 509.5 kNm, z.V_Rd: 810.3 kN}
  - title: Torque and shear in slender webs
    source: Recomputed
    inputs: {material: S355, section: {shape: RHS, h: 400 mm, b: 150 mm, t: 5 mm}, length: 1 m, T: 30 kNm, Vz: 50 kN}
    expect: {T_Rd: 83.89 kNm, z.V_Rd: 384.1 kN}
  - title: Torque and shear in slender flanges
    source: Recomputed
    inputs: {material: S355, section: {shape: RHS, h: 150 mm, b: 400 mm, t: 5 mm}, length: 1 m, T: 30 kNm, Vz: 50 kN}
    expect: {T_Rd: 83.89 kNm, z.V_Rd: 191.6 kN}
  - title: Torque in a round tube of class 4
    source: Outside the rules
    inputs: {material: S355, section: {shape: CHS, d: 300 mm, t: 4 mm}, length: 1 m, T: 10 kNm}
    verdict: incomplete
  - title: A small torque in an open section
    source: Neglected
    inputs: {material: S355, section: HEB 300, length: 1 m, My: 100 kNm, T: 0.1 kNm}
    verdict: pass
  - title: A real torque in an open section
    source: Outside the rules
    inputs: {material: S355, section: HEB 300, length: 1 m, My: 100 kNm, T: 5 kNm}
    verdict: incomplete
  - title: Tension with bending
    source: Recomputed
    inputs: {material: S355, section: HEB 300, length: 1 m, tension: 2000 kN, My: 300 kNm}
    checks: {section_interaction: 0.6414}
  - title: Both axes, low axial force
    source: Recomputed
    inputs: {material: S355, section: HEB 300, length: 1 m, compression: 500 kN, My: 450 kNm, Mz: 200 kNm}
    checks: {section_interaction: 1.108}
  - title: Both axes, high axial force
    source: Recomputed
    inputs: {material: S355, section: HEB 300, length: 1 m, compression: 3000 kN, My: 280 kNm, Mz: 160 kNm}
    checks: {section_interaction: 1.019}
  - title: Hollow section, both axes
    source: Recomputed
    inputs:
      material: S355
      section: {shape: RHS, h: 300 mm, b: 200 mm, t: 12 mm}
      length: 1 m
      compression: 1000 kN
      My: 250 kNm
      Mz: 170 kNm
    checks: {section_interaction: 0.9867}
  - title: Hollow section near its squash load
    source: Recomputed
    inputs:
      material: S355
      section: {shape: RHS, h: 300 mm, b: 200 mm, t: 12 mm}
      length: 1 m
      compression: 3300 kN
      My: 70 kNm
      Mz: 50 kNm
    checks: {section_interaction: 2.338}
  - title: Round tube, both axes
    source: Recomputed
    inputs:
      material: S355
      section: CHS 244.5x10 hot-finished
      length: 1 m
      compression: 1000 kN
      My: 110 kNm
      Mz: 100 kNm
    checks: {section_interaction: 0.8939}
  - title: Class 3, both axes
    source: Recomputed
    inputs: {material: S355, section: HEA 300, length: 1 m, compression: 1000 kN, My: 150 kNm, Mz: 40 kNm}
    checks: {section_interaction: 0.8537}
  - title: Class 4, both axes
    source: Recomputed
    inputs:
      material: S355
      section: {shape: RHS, h: 400 mm, b: 300 mm, t: 4 mm}
      length: 1 m
      compression: 200 kN
      My: 40 kNm
      Mz: 20 kNm
    checks: {section_interaction: 0.6057}
  - title: Channel, both axes
    source: Recomputed
    inputs: {material: S355, section: UPE 300, length: 1 m, tension: 300 kN, My: 80 kNm, Mz: 15 kNm}
    checks: {section_interaction: 0.8257}
  - title: Round tube of class 3
    source: Recomputed
    inputs:
      material: S355
      section: {shape: CHS, d: 300 mm, t: 5.5 mm}
      length: 1 m
      compression: 500 kN
      My: 30 kNm
      Mz: 40 kNm
    checks: {section_interaction: 0.6596}
  - title: Past the squash load
    source: Recomputed
    inputs: {material: S355, section: HEB 300, length: 1 m, tension: 6000 kN, My: 50 kNm, Mz: 50 kNm}
    verdict: fail
  - title: No strength left beside the shear
    source: Recomputed
    inputs: {material: S355, section: CHS 244.5x10 hot-finished, length: 1 m, tension: 100 kN, My: 10 kNm, Vz: 2000 kN}
    verdict: fail
  - title: Bending with shear
    source: Recomputed
    inputs: {material: S355, section: HEB 300, length: 1 m, My: 500 kNm, Vz: 850 kN}
    expect: {M_y_V_Rd: 625.8 kNm}
  - title: Bending about z with shear
    source: Recomputed
    inputs: {material: S355, section: HEB 300, length: 1 m, Mz: 150 kNm, Vy: 1800 kN}
    expect: {M_z_V_Rd: 218.6 kNm}
  - title: Hollow section with shear
    source: Recomputed
    inputs:
      material: S355
      section: {shape: RHS, h: 300 mm, b: 200 mm, t: 12 mm}
      length: 1 m
      compression: 300 kN
      My: 100 kNm
      Mz: 20 kNm
      Vz: 1100 kN
    expect: {M_y_V_Rd: 308 kNm, M_z_V_Rd: 162.2 kNm, N_V_Rd: 2847 kN}
  - title: Torque with compression and bending
    source: Recomputed
    inputs:
      material: S355
      section: {shape: RHS, h: 300 mm, b: 200 mm, t: 12 mm}
      length: 1 m
      compression: 1500 kN
      My: 160 kNm
      T: 200 kNm
    checks: {section_interaction: 2.031}
    verdict: fail
  - title: Round tube with shear both ways
    source: Recomputed
    inputs:
      material: S355
      section: CHS 244.5x10 hot-finished
      length: 1 m
      tension: 300 kN
      My: 50 kNm
      Vz: 600 kN
      Vy: 450 kN
    expect: {M_y_V_Rd: 134 kNm, N_V_Rd: 1794 kN}
    checks: {resultant_shear: 0.7802}
  - title: Slender web with bending and shear
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 1000 mm, b: 300 mm, t_w: 7 mm, t_f: 20 mm}
      length: 1 m
      My: 1500 kNm
      Vz: 550 kN
    expect: {M_y_V_Rd: 2219 kNm}
  - title: Slender web wholly in compression, with shear
    source: Recomputed
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 1000 mm, b: 300 mm, t_w: 7 mm, t_f: 20 mm}
      length: 1 m
      compression: 3000 kN
      Vz: 500 kN
    checks: {plate_interaction: 1.099}
    verdict: fail
  - title: Slender flange in compression, with shear
    source: Recomputed
    inputs:
      material: S355
      section: {shape: RHS, welded: true, h: 600 mm, b: 600 mm, t_w: 6 mm, t_f: 8 mm}
      length: 1 m
      My: 300 kNm
      Vy: 1100 kN
    checks: {plate_interaction: 0.5608}
  - title: Every wall in compression, with shear
    source: Recomputed
    inputs:
      material: S355
      section: {shape: RHS, welded: true, h: 600 mm, b: 600 mm, t_w: 6 mm, t_f: 8 mm}
      length: 1 m
      My: 200 kNm
      Mz: 100 kNm
      Vy: 1100 kN
      Vz: 600 kN
    checks: {plate_interaction: 0.574}
  - title: A web too thin to hold its flange
    source: Outside the rules
    inputs:
      material: S355
      section: {shape: I, welded: true, h: 1500 mm, b: 500 mm, t_w: 4 mm, t_f: 40 mm}
      length: 1 m
      My: 500 kNm
    verdict: incomplete
  - title: The section holds, but the member buckles about z
    source: Recomputed
    inputs: {material: S355, section: HEB 300, length: 6 m, compression: 1000 kN, My: 150 kNm, Mz: 200 kNm}
    checks: {z.interaction: 1.60}
    verdict: fail
    tolerance: 0.01
  - title: The section holds, but the beam buckles laterally
    source: Recomputed
    inputs: {material: S355, section: IPE 500, length: 6 m, My: 360 kNm}
    expect: {LT.M_b_Rd: 348.4 kNm}
    verdict: fail
  - title: A hanging load
    source: Recomputed
    inputs: {material: S355, section: IPE 300, length: 6 m, lateral_torsional: {load_height: bottom}, qz: 10 kN/m}
    expect: {LT.M_cr: 132.7 kNm}
  - source: Section tables
    inputs: {material: S355, section: HEM 280, length: 3 m, compression: 1000 kN}
    expect: {section.A: 24020 mm2}

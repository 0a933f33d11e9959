examples:
  - source: Closed form
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 4 mm, t_f: 4 mm}, length: 1 m,
       compression: 1 kN}
    expect: {class_N: 4, web.rho_c: 0.58095, flange.rho_c: 0.67691}
  - source: Closed form
    inputs:
      {material: 6061 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 4 mm, t_f: 4 mm}, length: 1 m,
       compression: 1 kN, welds: [{type: longitudinal}]}
    expect: {class_N: 4, web.rho_c: 0.52711, flange.rho_c: 0.62079}
  - source: Closed form
    inputs:
      {material: 6082 T4, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 4 mm, t_f: 4 mm}, length: 1 m,
       compression: 1 kN}
    expect: {class_N: 4, web.rho_c: 0.7155, flange.rho_c: 0.81501}
  - source: Closed form
    inputs:
      {material: 6082 T4, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 4 mm, t_f: 4 mm}, length: 1 m,
       compression: 1 kN, welds: [{type: longitudinal}]}
    expect: {class_N: 4, web.rho_c: 0.63722, flange.rho_c: 0.75251}
  - source: Closed form
    inputs: {material: 6060 T6, section: CHS 300x2, length: 1 m, compression: 1 kN}
    expect: {A_eff: 1637.9 mm2, alpha_y: 0.87477, alpha_z: 0.87477, product: ET}
  - source: A thin tube in shear
    inputs: {material: 6060 T6, section: CHS 300x2, length: 1 m, Vz: 20 kN}
    verdict: incomplete
  - source: Closed form
    inputs: {material: 6060 T6, section: {shape: L, h: 100 mm, b: 100 mm, t: 3 mm}, length: 1 m, compression: 1 kN}
    expect: {flange.rho_c: 0.20497, A_eff: 128.29 mm2, T.alpha: 0.2, T.lambda_bar_0: 0.6}
  - source: An angle in bending
    inputs: {material: 6060 T6, section: {shape: L, h: 100 mm, b: 100 mm, t: 3 mm}, length: 1 m, My: 0.2 kNm}
    verdict: incomplete
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: U, h: 200 mm, b: 60 mm, t_w: 4 mm, t_f: 4 mm}, length: 1 m,
       compression: 1 kN}
    expect: {A_eff: 914.9 mm2, alpha_z: 0.72036, T.alpha: 0.35, T.lambda_bar_0: 0.4}
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 1 m,
       class_3_interpolation: true, Mz: 1 kNm}
    expect: {alpha_z: 1.0253}
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 7 mm}, length: 1 m,
       class_3_interpolation: true, My: 1 kNm}
    expect: {alpha_y: 1.0976}
  - source: Closed form
    inputs: {material: 6060 T6, section: CHS 200x3, length: 1 m, class_3_interpolation: true, My: 1 kNm}
    expect: {alpha_y: 1.1856}
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm}, length: 1 m,
       holes: {number: 4, diameter: 18 mm}, tension: 250 kN}
    checks: {tension: 0.86546}
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm}, length: 1 m,
       holes: {number: 4, diameter: 18 mm}, welds: [{type: transverse, at: 0.5 m}], tension: 200 kN}
    checks: {tension: 1.177}
    verdict: fail
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm}, length: 1 m,
       welds: [{type: transverse, at: 0.5 m}], tension: 200 kN}
    checks: {tension: 0.81169}
  - source: Closed form, with the holes at the extreme fibre
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm}, length: 1 m,
       holes: {number: 4, diameter: 18 mm}, lateral_torsional: restrained, My: 10 kNm}
    expect: {y.net.W_net: 88776 mm3}
    checks: {y.bending: 0.82826}
  - source: An angle bolted by one leg
    inputs:
      {material: 6060 T6, section: {shape: L, h: 100 mm, b: 100 mm, t: 3 mm}, length: 1 m, holes: {number: 1,
       diameter: 12 mm, thickness: 3 mm}, tension: 1 kN}
    verdict: incomplete
  - source: Closed form, for a softened zone longer than the section is wide
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 30 mm, b: 30 mm, t: 3 mm}, length: 1 m, welds: [{type: transverse,
       at: 0.5 m}], compression: 1 kN}
    expect: {omega_0: 0.42857}
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm}, length: 1 m, Vz: 5 kN,
       Vy: 3 kN}
    checks: {z.shear: 0.063004, y.shear: 0.025517}
  - source: Closed form
    inputs: {material: 6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 1 m, Vz: 5 kN, Vy: 3 kN}
    checks: {z.shear: 0.033752, y.shear: 0.031502}
  - source: Closed form
    inputs: {material: 6060 T6, section: CHS 100x5, length: 1 m, Vz: 5 kN, Vy: 3 kN}
    checks: {z.shear: 0.075998, y.shear: 0.045599}
  - source: Closed form
    inputs: {material: 6060 T6, section: {shape: bar, h: 50 mm, b: 10 mm}, length: 1 m, Vz: 5 kN, Vy: 3 kN}
    checks: {z.shear: 0.17011, y.shear: 0.10207}
  - source: Closed form
    inputs: {material: 6060 T6, section: {shape: L, h: 100 mm, b: 100 mm, t: 3 mm}, length: 1 m, Vz: 5 kN, Vy: 3 kN}
    checks: {z.shear: 0.34022, y.shear: 0.20413}
  - source: Closed form
    inputs: {material: 6060 T6, section: {shape: I, h: 400 mm, b: 100 mm, t_w: 3 mm, t_f: 10 mm}, length: 1 m, Vz: 5 kN}
    expect: {z.nu: 0.25556}
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm}, length: 1 m,
       lateral_torsional: restrained, Vz: 70 kN, My: 20 kNm}
    expect: {z.rho_V: 0.58389, k_V: 0.79526}
  - source: Closed form. Each shear alone costs nothing
    inputs: {material: 6060 T6, section: CHS 100x5, length: 1 m, Vz: 30 kN, Vy: 30 kN, My: 2 kNm}
    expect: {k_V: 0.91606}
  - source: Closed form
    inputs: {material: 6060 T6, section: CHS 100x5, length: 1 m, T: 2 kNm, My: 2 kNm}
    expect: {k_V: 0.91516}
    checks: {torsion: 0.40308}
  - source: A torque beyond the resistance
    inputs: {material: 6060 T6, section: CHS 100x5, length: 1 m, T: 9 kNm, My: 2 kNm}
    verdict: fail
  - source: Warping is not checked
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm}, length: 1 m, T: 0.2 kNm,
       My: 2 kNm}
    verdict: incomplete
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 120 mm, b: 180 mm, t: 6 mm}, length: 1 m,
       class_3_interpolation: true, My: 1 kNm}
    expect: {alpha_y: 1.0253}
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: U, h: 100 mm, b: 48 mm, t_w: 6 mm, t_f: 6 mm}, length: 1 m,
       class_3_interpolation: true, Mz: 0.1 kNm}
    expect: {reserve_z: 0.50779}
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 120 mm, b: 120 mm, t: 6 mm}, length: 1 m,
       welds: [{type: longitudinal}], My: 1 kNm, Vz: 10 kN}
    expect: {class_y: 3, alpha_y: 0.86679}
    checks: {z.shear: 0.11743}
  - source: Closed form
    inputs: {material: 6060 T6, section: CHS 100x5, length: 1 m, welds: [{type: longitudinal}], T: 1 kNm}
    checks: {torsion: 0.47026}
  - source: Closed form
    inputs: {material: 6060 T6, section: CHS 100x5, length: 1 m, T: 2 kNm, Vz: 10 kN}
    checks: {z.shear: 0.25463}
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: bar, h: 40 mm, b: 10 mm}, length: 1 m, holes: {number: 1, diameter: 5 mm},
       tension: 1 kN}
    expect: {A_net: 200 mm2}
  - source: Holes that leave nothing
    inputs:
      {material: 6060 T6, section: {shape: bar, h: 40 mm, b: 10 mm}, length: 1 m, holes: {number: 3, diameter: 5 mm},
       My: 0.01 kNm}
    expect: {y.net.W_net: 0 mm3}
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm}, length: 1 m,
       holes: {number: 1, diameter: 18 mm}, welds: [{type: transverse, at: 0.5 m}], compression: 10 kN, My: 5 kNm,
       Mz: 0.5 kNm}
    expect: {M_y_c_Rd: 24.421 kNm, M_z_c_Rd: 3.0527 kNm}
    checks: {y.bending: 0.34807, z.bending: 0.27844}
  - source: Closed form
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 180 mm, b: 120 mm, t: 6 mm}, length: 2 m, qz: 10 kN/m,
       My: [0 kNm, 0.5 kNm], qy: 4 kN/m}
    expect: {y.x_peak: 1025 mm, z.x_peak: 1000 mm}
    checks: {y.bending: 0.19659, z.bending: 0.11382}
  - source: >-
      European Aluminium, Introduction to Eurocode 9 with worked examples, example 1, as quoted by others; the
      resistance is recomputed from the printed I_y
    inputs:
      {material: 6063 T6, section: {shape: I, h: 320 mm, b: 180 mm, t_w: 6 mm, t_f: 12 mm, I_y: 11700 cm4,
       W_el_y: 731.25 cm3}, length: 4.2 m, lateral_torsional: restrained, My: 73.2 kNm}
    expect: {class_y: 3, M_y_Rd: 106.36 kNm}
    checks: {y.bending: 0.688}

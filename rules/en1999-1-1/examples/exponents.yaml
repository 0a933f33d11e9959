# Every exponent of 6.2.9 and 6.3.3 at both of its bounds.
examples:
  - source: Lower bounds. A class 4 section has shape factors under 1, and a long member small reductions
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 150 mm, t_w: 3 mm, t_f: 4 mm}, length: 9 m,
       compression: 20 kN, My: 1 kNm, Mz: 0.3 kNm}
    expect: {eta_0: 1, gamma_0: 1, xi_0: 1, gamma_c: 1, eta_c: 0.8, xi_yc: 0.8, xi_zc: 0.8}
  - source: Upper bounds. A stocky section has shape factors over 1.25, and a restrained member no reduction
    inputs:
      {material: 6060 T6, section: {shape: I, h: 60 mm, b: 60 mm, t_w: 15 mm, t_f: 12 mm}, length: 1 m,
       about_y: restrained, about_z: restrained, torsional_length: 50 mm, compression: 20 kN, My: 1 kNm, Mz: 0.3 kNm}
    expect: {eta_0: 2, gamma_0: 1.56, xi_0: 1.56, gamma_c: 1.56, eta_c: 2, xi_yc: 1.56, xi_zc: 1.56}
  - source: Between the bounds
    inputs:
      {material: 6060 T6, section: {shape: I, h: 200 mm, b: 100 mm, t_w: 6 mm, t_f: 10 mm}, length: 1 m,
       compression: 20 kN, My: 1 kNm, Mz: 0.3 kNm}
    expect: {eta_0: 2, xi_0: 1.2931, xi_yc: 1.2741}
  - source: Lower bounds for a hollow section
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 150 mm, b: 150 mm, t: 3 mm}, length: 6 m, compression: 20 kN,
       My: 1 kNm, Mz: 0.3 kNm}
    expect: {psi: 1, psi_c: 0.8}
  - source: Upper bounds for a hollow section
    inputs:
      {material: 6060 T6, section: {shape: RHS, h: 100 mm, b: 100 mm, t: 10 mm}, length: 0.1 m, compression: 20 kN,
       My: 1 kNm, Mz: 0.3 kNm}
    expect: {psi: 1.3, psi_c: 1.3}
  - source: Upper bounds for a bar
    inputs:
      {material: 6082 T6, section: {shape: bar, h: 60 mm, b: 60 mm}, length: 50 mm,
       compression: 20 kN, My: 1 kNm, Mz: 0.3 kNm}
    expect: {psi: 2, eta_yc: 2, xi_yc: 1.56, alpha_y: 1.5}
  - source: Lower bounds for a bar, by the closed form
    inputs: {material: 6082 T6, section: {shape: bar, h: 60 mm, b: 60 mm}, length: 4 m, compression: 5 kN, My: 1 kNm}
    expect: {eta_yc: 0.8, xi_yc: 0.8}
    checks: {y.interaction: 0.33831}
  - source: A bar that is softened all over has shape factors under 1
    inputs:
      {material: 6082 T6, section: {shape: bar, h: 60 mm, b: 60 mm}, length: 1 m, welds: [{type: longitudinal}],
       compression: 20 kN, My: 1 kNm, Mz: 0.3 kNm}
    expect: {psi: 1}
  - source: An unsymmetric section takes the lower bounds
    inputs:
      {material: 6060 T6, section: {shape: U, h: 100 mm, b: 50 mm, t_w: 8 mm, t_f: 10 mm}, length: 1 m,
       compression: 20 kN, My: 1 kNm, Mz: 0.3 kNm}
    expect: {eta_0: 1, gamma_0: 1, xi_0: 1}

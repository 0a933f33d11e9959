title: Imperfections

parameters:
  phi_0: {clause: 5.3.2(3)a, title: Basic sway imperfection, value: 1/200}

procedures:
  sway:
    title: Sway imperfection
    takes: {h: mm, m: ~, N: kN}
    reads: [phi_0]
    rules:
      alpha_h: {clause: 5.3.2(3)a, title: Reduction for height, formula: "clamp(2 / sqrt(h / 1[m]), 2/3, 1)"}
      alpha_m: {clause: 5.3.2(3)a, title: Reduction for the number of columns, formula: sqrt(0.5 * (1 + 1 / m))}
      phi: {clause: 5.3.2(3)a, equation: 5.5, title: Sway imperfection, formula: phi_0 * alpha_h * alpha_m}
      H: {clause: "5.3.2(7), Figure 5.4", title: Equivalent horizontal force, symbol: H_phi, unit: kN, formula: phi * N}

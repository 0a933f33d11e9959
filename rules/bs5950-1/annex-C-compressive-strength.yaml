procedures:
  robertson_constant:
    takes: {curve: word}
    rules:
      robertson:
        clause: C.2
        title: Robertson constant
        symbol: a_R
        table: {by: curve, rows: {a: 2.0, b: 3.5, c: 5.5, d: 8.0}}

  # The Perry-Robertson formula, from which Table 24 is drawn up.
  compressive_strength:
    takes: {lambda_E: ~, p_y: MPa, a_R: ~}
    reads: [E]
    rules:
      lambda_0: {clause: C.2, title: Limiting slenderness, formula: 0.2 * sqrt(pi^2 * E / p_y)}
      eta: {clause: C.2, title: Perry factor, formula: "max(a_R * (lambda_E - lambda_0) / 1000, 0)"}
      p_E: {clause: C.1, title: Euler strength, unit: MPa, formula: pi^2 * E / lambda_E^2}
      phi: {clause: C.1, title: Value for the compressive strength, unit: MPa, formula: (p_y + (eta + 1) * p_E) / 2}
      p_c:
        clause: C.1
        title: Compressive strength
        unit: MPa
        formula: p_E * p_y / (phi + sqrt(phi^2 - p_E * p_y))

uses:
  steel: {procedure: steel_part, as: "", title: Strength and class of a chord, with: {s: chord}}

rules:
  sigma_noise:
    code: Mechanics
    clause: Statics
    title: Stress that counts as noise
    symbol: sigma_0
    unit: MPa
    formula: 0.002 * f_y
    note: A threshold of this program, not of the standard

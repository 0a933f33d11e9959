title: Buckling in compression

include:
  - 6.3.1.4-torsional-buckling.yaml

uses:
  y:
    procedure: flexural_buckling
    title: Flexural buckling about y
    label: about y
    subscript: y
    when: y.free
    with: {N_Ed: N_Ed, A: A_c, f_y: f_y, I: section.I_y, L_cr: y.L_cr, curve: curve_y}
    replaces: &stepped
      N_cr: {cases: [{when: N_steps and N_Ed > 0, formula: k_N * pi^2 * E * I / L_cr^2}]}
  z:
    procedure: flexural_buckling
    title: Flexural buckling about z
    label: about z
    subscript: z
    when: z.free
    with: {N_Ed: N_Ed, A: A_c, f_y: f_y, I: section.I_z, L_cr: z.L_cr, curve: curve_z}
    replaces: *stepped
  v:
    procedure: flexural_buckling
    title: Flexural buckling about v
    label: about v
    subscript: v
    when: N_Ed > 0 and (y.free or z.free) and skew
    with: {N_Ed: N_Ed, A: A_c, f_y: f_y, I: section.I_v, L_cr: v.L_cr, curve: curve_z}
  T:
    procedure: torsional_buckling
    title: Torsional and torsional-flexural buckling
    subscript: T
    when: compressed and can_twist
    with: {N_Ed: N_Ed, A: A_c, f_y: f_y, curve: curve_z, s: section, skew: skew, L_1: T.L_1, L_2: T.L_2, L_T: T.L_cr}

  # A moment can give a web a better class than compression alone does, but it cannot make the strut stronger.
  # Each of these is shown only where it exceeds the interaction with that moment.
  strut.y:
    <<: &strut {procedure: flexural_buckling, title: "Compression alone, on the effective area"}
    label: about y, on the effective area
    subscript: y_eff
    when: class_lifted and y.free and N_Ed / strut.y.N_b_Rd > largest(y.eta)
    with: {N_Ed: N_Ed, A: A_eff, f_y: f_y, I: section.I_y, L_cr: y.L_cr, curve: curve_y}
    replaces: {N_cr: {formula: y.N_cr}}
  strut.z:
    <<: *strut
    label: about z, on the effective area
    subscript: z_eff
    when: class_lifted and z.free and N_Ed / strut.z.N_b_Rd > largest(z.eta)
    with: {N_Ed: N_Ed, A: A_eff, f_y: f_y, I: section.I_z, L_cr: z.L_cr, curve: curve_z}
    replaces: {N_cr: {formula: z.N_cr}}
  strut.T:
    <<: *strut
    subscript: T_eff
    when: class_lifted and can_twist and N_Ed / strut.T.N_b_Rd > largest(z.eta)
    with: {N_Ed: N_Ed, A: A_eff, f_y: f_y, I: section.I_z, L_cr: T.L_cr, curve: curve_z}
    replaces:
      N_cr: {formula: T.N_cr}
      buckling: {clause: 6.3.1.4, title: "Torsional buckling, on the effective area"}

rules:
  can_twist: {clause: 6.3.1.4(1), title: The member can buckle in torsion, formula: not section.closed and not twist_held}
  class_lifted:
    clause: 5.5.2, Table 5.2
    title: The section is of class 4 in compression alone, and of a better class with the moment
    formula: compressed and section_class <= 3 and class_N == 4

checks:
  strut.compression:
    clause: 6.2.4
    equation: 6.11
    title: Compression alone, on the effective area
    when: class_lifted and not (y.free or z.free)
    demand: N_Ed
    resistance: A_eff * f_y / gamma_M0
    verifies: []

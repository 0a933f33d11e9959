# The prestandard, as far as TALAT lecture 2301 shows it. A step that is not replaced here cites EN 1999-1-1.
# No material chooses this rule set: a design asks for it with `code`.
ruleset: env1999-1-1
extends: en1999-1-1
code: ENV 1999-1-1
edition: ENV 1999-1-1:1998
title: Scope of the prestandard's rules

procedures:
  heat_affected_zone:
    reads: [material, TIG]
    rules:
      rho_haz:
        clause: Table 5.2
        title: Softening beside a weld
        cases:
          - when: >-
              given(material.alloy) and material.alloy in ('AW-6005A', 'AW-6060', 'AW-6061', 'AW-6063', 'AW-6082')
              and material.temper == 'T6'
            table: {by: TIG, rows: {false: 0.65, true: 0.50}}
          - unverified: The prestandard's softening is known only for 6xxx alloys in temper T6

replaces:
  tabulated_strength.f_o:
    <<: &table {clause: Table 3.2b, source: &talat "T. Höglund, TALAT lecture 2301, example 9.2"}
    cases:
      - when: &known material.alloy == 'AW-6060' and material.temper == 'T6' and product != 'DT' and t <= 15[mm]
        value: 140 MPa
  tabulated_strength.f_u: {<<: *table, cases: [{when: *known, value: 170 MPa}]}
  internal_part.beta_1: &limit {clause: Table 5.1}
  internal_part.beta_2: *limit
  internal_part.beta_3: *limit
  internal_part.class: &class {clause: 5.4.5}
  shape_factor.alpha:
    clause: 5.6.2.1
    cases: [{when: class <= 2 and not along, formula: W_pl / W_el}]
  heat_affected_zone.f_o_haz: {clause: Table 5.2, cases: [{when: not given(material.f_o_haz), formula: rho_haz * f_o}]}
  heat_affected_zone.f_u_haz: {clause: Table 5.2, cases: [{when: not given(material.f_u_haz), formula: rho_haz * f_u}]}
  heat_affected_zone.omega_0:
    clause: 5.9.4.5
    source: *talat
    cases:
      - when: across and not long_zone
        formula: min(f_u_haz * gamma_M1 / (f_o * gamma_M2), 1)
  flexural_buckling.Phi: &strut {clause: 5.8.4.1}
  flexural_buckling.chi: *strut
  flexural_buckling.chi_haz: &one_slenderness {clause: 5.9.4.5, source: *talat, formula: chi, note: A weld does not change the slenderness}
  lateral_torsional_reduction.chi_haz: *one_slenderness
  exponents.psi: {clause: &hollow 5.9.4.2(4), source: *talat, formula: "min(alpha_y * alpha_z, 2)"}

rules:
  single_member: {clause: Scope, title: The member has one section, value: false}

limits:
  kind_covered:
    clause: Scope
    title: The member must have one section; use EN 1999-1-1 for built-up members and frames
    holds: single_member

kinds:
  section:
    title: Scope of the prestandard's rules
    replaces:
      single_member: {value: true}
      psi_c:
        clause: *hollow
        source: *talat
        formula: max(0.8, psi * min(y.chi_used, z.chi_used))
        note: The example takes the reduction about z, which is its lower one
      chi_min: {clause: *hollow, formula: "min(y.chi_used, z.chi_used)"}
      interaction:
        clause: *hollow
        source: *talat
        utilisation: (N_c_max / (chi_min * omega_x * N_Rd))^psi_c + (m_y_w^1.7 + m_z_w^1.7)^0.6 / omega_0_x
    limits:
      section_covered:
        clause: Scope
        title: The section must be a rectangular hollow one, with no longitudinal welds and no holes
        holds: section.form == 'RHS' and not welded_along and not given(holes)
      material_covered:
        clause: Scope
        title: The material must be extruded EN AW-6060 T6, or be of class A and state f_o and f_u
        holds: >-
          buckling_class == 'A' and ((given(material.f_o) and given(material.f_u))
          or (material.alloy == 'AW-6060' and material.temper == 'T6' and product != 'DT'))
      actions_covered:
        clause: Scope
        title: Tension and torque must be negligible, and shear at most half the resistance
        holds: >-
          N_min / section.A >= -sigma_0 and T_Ed <= 0.01 * section.W_t * f_o
          and max(V_z_Ed / (z.nu * z.A_v), V_y_Ed / (y.nu * y.A_v)) <= 0.5 * omega_0 * f_o / (sqrt(3) * gamma_M1)
      no_lateral_buckling:
        clause: Scope
        title: Lateral-torsional buckling must not reduce the resistance
        when: tips
        holds: chi_LT >= 1

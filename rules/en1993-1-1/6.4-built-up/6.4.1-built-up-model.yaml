# The member as a continuous column with a shear stiffness. Aluminium uses this file too.
title: Built-up member

inputs:
  method: {title: Method for the second-order forces, choices: [simplified, exact], optional: true}

rules:
  N_Ed:
    <<: &statics {code: Mechanics, clause: Statics}
    title: Axial force, positive in compression
    unit: kN
    informs: true
    formula: compression - tension
  M_y_Ed:
    <<: *statics
    title: Largest first-order moment about y
    unit: kNm
    informs: true
    cases: [{when: not y.loaded, value: 0 kNm}, {when: given(about_y.spacing), formula: y.M_I}, {formula: y.M_other}]
  M_z_Ed:
    <<: *statics
    title: Largest first-order moment about z
    unit: kNm
    informs: true
    cases: [{when: not z.loaded, value: 0 kNm}, {when: given(about_z.spacing), formula: z.M_I}, {formula: z.M_other}]
  x:
    <<: *statics
    title: Distance from the base
    unit: mm
    per: station
    solver: even_stations
    with: {length: length, positions_y: Fy.at, positions_z: Fz.at}

limits:
  forces_from_loads:
    <<: *statics
    title: >-
      N_Ed, M_y_Ed and M_z_Ed must not be overridden: an override does not reach
      the checks that read the loads themselves; change the loads instead
    when: given(N_Ed) or given(M_y_Ed) or given(M_z_Ed)
    holds: false

procedures:
  built_up_plane:
    takes: {about: group, I_ch: mm4, M: group, q: kN/m, F: group, H: kN, V: kN}
    reads: [chord.A, compression, E, length, method, n_ch, N_Ed, sigma_noise, tension, x]
    rules:
      a:
        clause: 6.4.1(3)
        title: Panel length
        unit: mm
        cases:
          - {when: given(about.lacing), formula: about.lacing.panel}
          - {when: given(about.battens), formula: about.battens.panel}
          - formula: about.packs.panel
      n_panels:
        clause: 6.4.1(3)
        title: Number of panels
        cases:
          - {when: abs(length / a - round(length / a)) <= 0.02, formula: round(length / a)}
          - formula: length / a
            assumption: The panels do not divide the length evenly, and all are taken at their stated length
      ends:
        code: Mechanics
        clause: Stability
        title: Supports {}
        symbol: supports
        cases: [{when: given(about.spacing), formula: about.supports}, {value: pinned}]
      top_moves:
        code: Mechanics
        clause: Statics
        title: The top is not held {}, although the member is not stated to be a cantilever
        formula: ends != 'cantilever' and given(about.buckling_length) and about.buckling_length > 1.001 * length
      k:
        code: Mechanics
        clause: Stability
        title: Buckling length factor
        table: {by: about.supports, rows: {pinned: 1, cantilever: 2, propped: 0.6992, fixed: 0.5}}
      L_cr:
        code: Mechanics
        clause: Stability
        title: Buckling length
        unit: mm
        cases:
          - {when: given(about.buckling_length), formula: about.buckling_length}
          - formula: k * length
      own_length:
        code: Mechanics
        clause: Stability
        title: The buckling length is that of the supports
        formula: not given(about.buckling_length) or abs(L_cr / (k * length) - 1) <= 0.002
      I_eff:
        clause: 6.4.2.1(4)
        title: Effective second moment of area
        unit: mm4
        cases:
          - {when: given(about.lacing), equation: 6.72, formula: n_ch * chord.A * about.spacing^2 / 4}
          - {clause: 6.4.3.1(3), equation: 6.74, formula: n_ch * (chord.A * about.spacing^2 / 4 + mu * I_ch)}
      S_v:
        clause: 6.4.1(6)
        title: Shear stiffness
        unit: kN
        cases:
          - {when: given(about.lacing), clause: 6.4.2.1(3), formula: S_v_lacing}
          - {when: given(about.battens), clause: 6.4.3.1(2), equation: 6.73, formula: "min(S_v_battens, S_v_max)"}
          - {clause: 6.4.4(2), formula: S_v_max, assumption: The packs and their fasteners are taken as rigid}
      N_cr: {clause: 6.4.1(6), title: Effective critical force, unit: kN, formula: pi^2 * E * I_eff / L_cr^2}
      EI:
        code: Mechanics
        clause: Stability
        title: Bending stiffness
        unit: kN*m2
        cases:
          - {when: abs(N_cr * (k * length / pi)^2 / (E * I_eff) - 1) <= 0.004, formula: E * I_eff}
          - formula: N_cr * (k * length / pi)^2
            assumption: A stated buckling length or critical force is met by scaling the bending stiffness
      N_cr_v:
        clause: 6.4.1(6)
        title: Critical force with shear
        unit: kN
        cases:
          - when: about.supports == 'propped'
            code: Mechanics
            clause: Stability
            solver: propped_critical_force
            with: {length: length, EI: EI, S_v: S_v}
          - formula: 1 / (1 / N_cr + 1 / S_v)
      alpha_cr:
        clause: 5.2.1(3)
        title: Factor to the critical force
        informs: true
        when: compression > 0 and not solid
        formula: N_cr_v / compression
      gamma:
        code: Mechanics
        clause: Stability
        title: Shear parameter
        informs: true
        when: compression < S_v and not solid
        formula: 1 / (1 - N_Ed / S_v)
      epsilon:
        code: Mechanics
        clause: Stability
        title: Member parameter
        informs: true
        when: compression < S_v and not solid
        formula: length * sqrt(gamma * abs(N_Ed) / EI)
      e_0:
        clause: 6.4.1(1)
        title: Bow imperfection
        unit: mm
        cases:
          - {when: about.supports == 'cantilever', value: 0 mm, note: A swaying member takes the sway imperfection}
          - {when: own_length or L_cr < length, formula: length / 500}
          - formula: L_cr / 500
      H_0:
        clause: 5.3.2(7)
        title: Force for the sway imperfection
        unit: kN
        cases: [{when: about.supports == 'cantilever', formula: sway.H}, {value: 0 kN}]
      H_tot:
        clause: 5.3.2(7)
        title: Force at the top, with the imperfection
        unit: kN
        informs: true
        when: about.supports == 'cantilever'
        formula: abs(H) + H_0
      span_load:
        <<: *statics
        title: A load acts between the ends
        cases:
          - {when: q != 0 or any(F.force != 0), value: true, assumption: Transverse loads reach the chords at their nodes}
          - value: false
      loaded: {<<: *statics, title: "Bent or sheared {}", formula: span_load or M.base != 0 or M.top != 0 or H != 0 or V != 0}
      # sqrt(I A) / 2.5 is near the least elastic modulus of the usual shapes, and needs no shape.
      bent:
        <<: *statics
        title: The bending {} is more than rounding noise
        cases:
          - {when: not loaded, value: false}
          - formula: >-
              max(abs(M.base), abs(M.top)) + (abs(q) * length / 2 + sum(abs(F.force)) + abs(H)) * length
              > n_ch * sigma_noise * sqrt(I_ch * chord.A) / 2.5 or abs(V) > sigma_noise * chord.A / 10
      covered:
        clause: 6.4.1(1)
        title: The simplified model covers the member
        formula: about.supports == 'pinned' and tension == 0
      simplified:
        clause: 6.4.1(6)
        title: The simplified method is used
        cases:
          - {when: given(method), formula: method == 'simplified' and covered}
          - {when: covered, value: true, assumption: The second-order forces follow the simplified method}
          - {value: false, assumption: "The simplified method does not cover the member, so its second-order forces are exact"}
      M_I:
        <<: *statics
        title: Largest first-order moment
        unit: kNm
        informs: true
        cases:
          - {when: about.supports == 'pinned' and not span_load, formula: "max(abs(M.base), abs(M.top))"}
          - solver: second_order
            with: &column
              {supports: about.supports, length: length, EI: EI, S_v: S_v, N: N_Ed, M_base: M.base, M_top: M.top, q: q,
               forces: F.force, positions: F.at, H: H, V_stated: V, e_0: e_0, H_0: H_0}
      M_I_mid:
        <<: *statics
        title: First-order moment at mid-length
        unit: kNm
        cases:
          - {when: not span_load, formula: abs(M.base + M.top) / 2}
          - {solver: second_order, with: *column}
      M_II: &exact
        {code: Mechanics, clause: Stability, title: Largest exact second-order moment, unit: kNm, solver: second_order,
         with: *column}
      V_II: {<<: *exact, title: Largest exact second-order shear, unit: kN}
      V_loads:
        {<<: *exact, title: Largest exact second-order shear without the bow, symbol: V_II_0, unit: kN, with: {<<: *column, e_0: 0}, output: V_II}
      M_mid:
        clause: 6.4.1(6)
        title: Second-order moment at mid-length
        unit: kNm
        formula: (compression * e_0 + M_I_mid) / (1 - compression / N_cr - compression / S_v)
      M_peak:
        clause: 6.4.1(6)
        title: Second-order moment if the largest first-order moment were uniform
        unit: kNm
        formula: (compression * e_0 + M_I) / (1 - compression / N_cr - compression / S_v)
      M_Ed:
        clause: 6.4.1(6)
        title: Second-order moment
        unit: kNm
        cases:
          - when: compression >= N_cr_v or (simplified and compression / N_cr + compression / S_v >= 1)
            value: infinity
            note: The force is at or past the critical force
          - {when: not simplified, formula: M_II}
          - {when: M_I > 1.001 * M_I_mid, formula: "clamp(M_II, M_mid, M_peak)", note: The largest moment is not at mid-length}
          - formula: M_mid
      V_Ed:
        clause: 6.4.1(7)
        title: Second-order shear
        unit: kN
        cases:
          # The cap removes the step between the sine-shaped bow of the equation and the solver's parabola.
          - when: simplified and (span_load or M.base != M.top or V != 0)
            equation: 6.70
            formula: clamp(V_II, pi * M_Ed / length, pi * M_Ed / length + V_loads)
            note: The equation is for a sine-shaped moment, so the real shear counts too
          - {when: simplified, equation: 6.70, formula: pi * M_Ed / length}
          - formula: V_II
      k_II:
        code: Mechanics
        clause: Stability
        title: Amplification of the moment
        informs: true
        when: M_I + compression * e_0 > 0 and not solid
        formula: M_Ed / (M_I + compression * e_0)
      M_II_x: &exact_at
        {<<: *exact, title: Exact second-order moment at the station, solver: second_order_at,
         with: {<<: *column, x: x}, output: M}
      V_II_x: {<<: *exact_at, title: Exact second-order shear at the station, unit: kN, output: V}
      # Scaled to M_Ed and V_Ed, so that an override of either reaches every station.
      M_x:
        clause: 6.4.1(6)
        title: Second-order moment at the station
        unit: kNm
        cases:
          - {when: M_Ed == infinity or M_II == 0, formula: M_Ed}
          - {when: simplified, formula: "clamp(M_II_x, M_Ed * sin(pi * x / length), M_Ed)"}
          - formula: M_Ed * M_II_x / M_II
      V_x:
        clause: 6.4.1(7)
        title: Second-order shear at the station
        unit: kN
        cases:
          - {when: V_Ed == infinity or V_II == 0, formula: V_Ed}
          - {when: simplified, formula: "clamp(V_II_x, V_Ed * abs(cos(pi * x / length)), V_Ed)"}
          - formula: V_Ed * V_II_x / V_II
      Delta_N:
        clause: 6.4.1(6)
        equation: 6.69
        title: Chord force from the moment
        unit: kN
        cases:
          - &none {when: not given(about.spacing) or solid, value: 0 kN}
          - formula: M_Ed * about.spacing * chord.A / (2 * I_eff)
      Delta_N_x:
        clause: 6.4.1(6)
        equation: 6.69
        title: Chord force from the moment at the station
        unit: kN
        cases: [*none, {formula: M_x * about.spacing * chord.A / (2 * I_eff)}]
      N_ch_max:
        clause: 6.4.1(6)
        equation: 6.69
        title: Force in the more compressed chord
        unit: kN
        informs: true
        formula: N_Ed / n_ch + Delta_N
      N_ch_min:
        clause: 6.4.1(6)
        equation: 6.69
        title: Force in the less compressed chord
        unit: kN
        informs: true
        formula: N_Ed / n_ch - Delta_N
    limits:
      enough_panels:
        clause: 6.4.1(3)
        title: There must be three panels or more {}
        when: not solid
        holds: n_panels >= 3
        verifies: [M, q, F, V]
      top_force:
        clause: 6.4.1(1)
        title: A member with a force at its top must be a cantilever {}
        when: H != 0
        holds: about.supports == 'cantilever'
        verifies: [H]
      held_ends:
        clause: 6.4.1(1)
        title: A member that sways {} must be a cantilever
        when: given(about.sway) and about.sway
        holds: about.supports == 'cantilever'
      method_valid:
        clause: 6.4.1(1)
        title: For the simplified method the member must be pinned {}, and not in tension
        when: given(method) and method == 'simplified'
        holds: covered
      chord_length_possible:
        clause: 6.4.2.1(2)
        title: A chord's buckling length {} must be at least half a panel
        when: given(about.chord_buckling_length)
        holds: about.chord_buckling_length >= a / 2
      N_cr_v_as_found:
        clause: 6.4.1(6)
        title: >-
          N_cr_v must not be overridden: an override does not reach
          the second-order forces; override N_cr or S_v instead
        when: given(N_cr_v)
        holds: false
      H_tot_as_found:
        clause: 5.3.2(7)
        title: >-
          H_tot must not be overridden: an override does not reach
          the second-order forces; override sway.phi or change the load instead
        when: given(H_tot)
        holds: false
    checks:
      stability:
        clause: 6.4.1(6)
        title: Elastic stability {}
        when: compression > 0 and not solid
        demand: compression
        resistance: N_cr_v
        verifies: []
    uses:
      sway: {procedure: sway, subscript: "", with: {h: length, m: about.columns_in_row, N: compression}}
      lacing: {procedure: lacing, as: "", when: given(about.lacing)}
      battens: {procedure: battens, as: "", when: not given(about.lacing)}
      packs: {procedure: packs, as: ""}
      chord: {procedure: chord_bending, as: ""}

  # What bends one chord about the plane's axis, whether the member is built up about it or not.
  chord_bending:
    reads: [a, about, bent, F, I_ch, I_eff, length, loaded, M, M_x, mu, n_ch, q, solid, V, V_x]
    rules:
      bends_chord:
        clause: 6.4.3.1(1)
        title: The chords are bent {}
        cases:
          - {when: given(about.spacing), formula: not (given(about.lacing) or solid)}
          - formula: loaded and bent
      M_other: &other
        <<: *statics
        title: Largest moment {}, which the chords share
        unit: kNm
        solver: moment_diagram
        with: {length: length, M_base: M.base, M_top: M.top, q: q, forces: F.force, positions: F.at, V_stated: V}
        output: M_max
        assumption: About the axis that is not built up the member is simply supported, and its largest forces act all along it
      V_other: {<<: *other, title: "Largest shear {}, which the chords share", unit: kN, output: V_max}
      M_panel:
        clause: 6.4.3.1(1), Figure 6.11
        title: Moment in one chord at a batten
        unit: kNm
        formula: V_x * a / (2 * n_ch)
      M_ch:
        clause: 6.4.3.1(1), Figure 6.11
        title: Moment in one chord {}
        unit: kNm
        cases:
          - {when: not bends_chord, value: 0 kNm}
          - {<<: *statics, when: not given(about.spacing), formula: M_other / n_ch}
          - {when: mu == 0, formula: M_panel}
          - formula: M_panel + M_x * mu * I_ch / I_eff
            note: The second term is the share of the member's moment that the chord's own stiffness takes
      psi_ch:
        <<: *statics
        title: Ratio of a chord's end moments over its buckling length
        cases:
          - when: given(about.spacing) and M_ch > 0 and (not given(about.chord_buckling_length) or about.chord_buckling_length <= a)
            formula: 1 - 2 * M_panel / M_ch
          - {value: 1, note: Taken as uniform}
      V_ch:
        clause: 6.4.3.1(1), Figure 6.11
        title: Shear in one chord, for bending {}
        unit: kN
        cases:
          - {when: not bends_chord, value: 0 kN}
          - {<<: *statics, when: not given(about.spacing), formula: V_other / n_ch}
          - formula: V_x / n_ch
    limits:
      planes:
        clause: 6.4.1(4)
        title: More than two planes must join four chords
        when: (given(about.lacing) and about.lacing.planes > 2) or (given(about.battens) and about.battens.planes > 2)
        holds: n_ch == 4

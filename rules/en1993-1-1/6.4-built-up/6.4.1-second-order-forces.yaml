# Within `built_up_plane`. Aluminium uses this file too. A value with the subscript d is the one that the checks take.
title: Built-up member

procedures:
  second_order_forces:
    reads:
      [about, axial_loads, chord.A, Delta_N_lean, e_0, EI, F, H, H_0, I_eff, L_cr, length, M, N_c_max, n_ch, N_cr, N_cr_v,
       N_Ed, N_steps, N_x, q, S_v, simplified, solid, span_load, stepped, top_moves, V, x]
    groups:
      beam_column:
        {supports: about.supports, EI: EI, S_v: S_v, M_base: M.base, M_top: M.top, q: q, forces: F.force,
         positions: F.at, moments: M.points.moment, moments_at: M.points.at, H: H, V_stated: V}
    rules:
      N_constant:
        <<: &statics {code: Mechanics, clause: Statics}
        title: The steps in the axial force are left out
        formula: N_steps and not stepped
      V_extra:
        <<: *statics
        title: Stated shear that the loads do not explain
        symbol: V_add
        unit: kN
        cases:
          - {when: V == 0, value: 0 kN}
          - &unexplained {solver: unexplained_shear, with: {column: beam_column, loads: axial_loads}}
      M_extra:
        <<: *statics
        title: Most that this shear can change the moment by, from a support
        symbol: M_add
        unit: kNm
        cases: [{when: V_extra == 0, value: 0 kNm}, *unexplained]
      M_I:
        <<: *statics
        title: Largest first-order moment
        unit: kNm
        informs: true
        cases:
          - {when: about.supports == 'pinned' and not span_load, formula: "max(abs(M.base), abs(M.top))"}
          - solver: second_order
            with: &column
              {column: beam_column, loads: axial_loads, N_constant: N_constant, V_extra: V_extra, M_extra: M_extra,
               e_0: e_0, H_0: H_0}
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
      V_I: {<<: [*statics, *exact], title: Largest first-order shear, unit: kN}
      V_loads:
        {<<: *exact, title: Largest exact second-order shear without the bow, symbol: V_II_0, unit: kN, with: {<<: *column, e_0: 0}, output: V_II}
      M_mid:
        clause: 6.4.1(6)
        title: Second-order moment at mid-length
        unit: kNm
        formula: (N_c_max * e_0 + M_I_mid) / (1 - N_c_max / N_cr - N_c_max / S_v)
      M_peak:
        clause: 6.4.1(6)
        title: Second-order moment if the largest first-order moment were uniform
        unit: kNm
        formula: (N_c_max * e_0 + M_I) / (1 - N_c_max / N_cr - N_c_max / S_v)
      swaying:
        code: Mechanics
        clause: Stability
        title: The moments {} belong to a sway mode
        cases:
          - when: top_moves and N_c_max > 0 and M_I > 0
            value: true
            assumption: >-
              A buckling length above the member's length shows that it sways, so its largest moment is amplified in full
              and acts all along. For a column that is fixed at its base, supports: cantilever gives a closer figure
          - value: false
      M_Ed:
        clause: 6.4.1(6)
        title: Second-order moment
        unit: kNm
        cases:
          - when: N_c_max >= N_cr_v or ((simplified or swaying) and N_c_max / N_cr + N_c_max / S_v >= 1)
            value: infinity
            note: The force is at or past the critical force
          - {when: swaying, formula: "max(M_II, M_peak)"}
          - {when: not simplified, formula: M_II}
          - {when: M_I > 1.001 * M_I_mid, formula: "clamp(M_II, M_mid, M_peak)", note: The largest moment is not at mid-length}
          - formula: M_mid
      V_Ed:
        clause: 6.4.1(7)
        title: Second-order shear
        unit: kN
        cases:
          - when: swaying
            formula: max(V_II, pi * M_Ed / L_cr, V_I + pi * (M_Ed - M_I) / length)
            note: The last term adds the force times the greatest slope that the sway can have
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
        when: M_I + N_c_max * e_0 > 0 and not solid
        formula: M_Ed / (M_I + N_c_max * e_0)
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
          - {when: M_Ed == infinity or swaying or M_II == 0, formula: M_Ed}
          - {when: simplified, formula: "clamp(M_II_x, M_Ed * sin(pi * x / length), M_Ed)"}
          - formula: M_Ed * M_II_x / M_II
      V_x:
        clause: 6.4.1(7)
        title: Second-order shear at the station
        unit: kN
        cases:
          - {when: V_Ed == infinity or swaying or V_II == 0, formula: V_Ed}
          - {when: simplified, formula: "clamp(V_II_x, V_Ed * abs(cos(pi * x / length)), V_Ed)"}
          - formula: V_Ed * V_II_x / V_II
      # A cantilever is half of a pinned member, whose bow is more than the sway imperfection.
      bows:
        code: Mechanics
        clause: Stability
        title: The cantilever is also checked with a bow in place of the sway
        formula: about.supports == 'cantilever' and N_c_max > 0 and M_Ed < infinity
      e_bow:
        clause: 6.4.1(1)
        title: Bow of the cantilever, at its top
        unit: mm
        formula: max(L_cr, 2 * length) / 500
        note: No clause was found that asks for this case. With the sway alone, a tall cantilever can pass beyond its collapse load
      M_bow:
        <<: *exact
        title: Largest second-order moment with the bow
        informs: true
        when: bows and not solid
        with: &bowed {<<: *column, H_0: 0, e_top: e_bow}
        output: M_II
      V_bow: {<<: *exact, title: Largest second-order shear with the bow, unit: kN, with: *bowed, output: V_II}
      M_bow_x: &bowed_at {<<: *exact_at, title: Second-order moment at the station with the bow, with: {<<: *bowed, x: x}}
      V_bow_x: {<<: *bowed_at, title: Second-order shear at the station with the bow, unit: kN, output: V}
      V_d:
        clause: 6.4.1(7)
        title: Shear for the lacing or battens
        unit: kN
        cases: [{when: bows, formula: "max(V_Ed, V_bow)"}, {formula: V_Ed}]
      M_d_x:
        clause: 6.4.1(6)
        title: Moment at the station, with the worse imperfection
        unit: kNm
        cases: [{when: bows, formula: "max(M_x, M_bow_x)"}, {formula: M_x}]
      V_d_x:
        clause: 6.4.1(7)
        title: Shear at the station, with the worse imperfection
        unit: kN
        cases: [{when: bows, formula: "max(V_x, V_bow_x)"}, {formula: V_x}]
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
      adds:
        code: Mechanics
        clause: Stability
        title: A bow or the lean of N lacing adds to the chord forces {}
        formula: given(about.spacing) and not solid and (bows or Delta_N_lean > 0)
      Delta_N_d:
        clause: 6.4.1(6)
        equation: 6.69
        title: Chord force from bending, with the worse imperfection and any lean
        unit: kN
        cases:
          - {when: not bows, formula: Delta_N + Delta_N_lean}
          - formula: max(Delta_N, M_bow * about.spacing * chord.A / (2 * I_eff)) + Delta_N_lean
      Delta_N_d_x:
        clause: 6.4.1(6)
        equation: 6.69
        title: Chord force from bending at the station, with the worse imperfection and any lean
        unit: kN
        cases:
          - {when: not adds, formula: Delta_N_x}
          - {when: not bows, formula: Delta_N_x + Delta_N_lean}
          - formula: max(Delta_N_x, M_bow_x * about.spacing * chord.A / (2 * I_eff)) + Delta_N_lean
      N_ch_max:
        clause: 6.4.1(6)
        equation: 6.69
        title: Force in the more compressed chord
        unit: kN
        informs: true
        cases: [{when: N_steps, formula: largest(N_x / n_ch + Delta_N_x)}, {formula: N_Ed / n_ch + Delta_N}]
      N_ch_min:
        clause: 6.4.1(6)
        equation: 6.69
        title: Force in the less compressed chord
        unit: kN
        informs: true
        cases: [{when: N_steps, formula: smallest(N_x / n_ch - Delta_N_x)}, {formula: N_Ed / n_ch - Delta_N}]

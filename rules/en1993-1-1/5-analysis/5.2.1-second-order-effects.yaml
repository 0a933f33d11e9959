# One storey of a frame. It needs the procedure `sway`, and nothing of the material.
procedures:
  storey:
    takes: {f: group}
    reads: [columns, drift, H]
    parameters:
      alpha_cr_elastic:
        clause: 5.2.1(3)
        equation: 5.1
        title: Least factor for a first-order elastic analysis
        symbol: alpha_cr_el
        value: 10
        national: true
      alpha_cr_plastic:
        clause: 5.2.1(3)
        equation: 5.1
        title: Least factor for a first-order plastic analysis
        symbol: alpha_cr_pl
        value: 15
        national: true
      alpha_cr_amplified:
        clause: 5.2.2(5)B
        title: Least factor for amplifying the sway effects
        symbol: alpha_cr_amp
        value: 3
    rules:
      V_Ed:
        clause: 5.2.1(4)B
        title: Vertical load through the storey
        unit: kN
        formula: sum(columns)
        assumption: The columns listed are one row, and carry all the vertical load that this frame keeps upright
      N_mean:
        clause: 5.3.2(3)a
        title: Mean load of a column
        unit: kN
        formula: V_Ed / count(columns >= 0)
      m:
        clause: 5.3.2(3)a
        title: Columns that carry half the mean load or more
        formula: count(columns >= 0.5 * N_mean)
      sway_negligible:
        clause: 5.3.2(4)B
        equation: 5.7
        title: A building frame may leave out the sway imperfection
        symbol: exempt
        formula: H >= 0.15 * V_Ed
      H_Ed:
        clause: 5.3.2(7)
        title: Horizontal load for the analysis of a building frame
        unit: kN
        informs: true
        cases:
          - {when: sway_negligible, clause: 5.3.2(4)B, formula: H}
          - formula: H + sway.H
      h_s:
        clause: 5.2.1(4)B
        title: Height of the storey
        unit: mm
        cases:
          - {when: given(f.storey_height), formula: f.storey_height}
          - {formula: f.height, assumption: The frame is taken to have one storey}
      alpha_cr:
        clause: 5.2.1(4)B
        equation: 5.2
        title: Factor on the loads for elastic sway buckling
        cases:
          - when: H > 0
            formula: H / V_Ed * h_s / drift
            note: If the drift includes that from the imperfection force, the true factor is greater
            assumption: >-
              The drift is taken as the first-order drift under H alone, without the imperfection force. Equation 5.2
              is taken to apply: the frame is a portal with a roof no steeper than 1:2, or of beams and columns, and no
              beam or rafter carries more than 9 % of its pin-ended critical force (equation 5.3)
          - unverified: State as H the horizontal load that causes the drift; a notional one will do
      alpha_cr_min:
        clause: 5.2.1(3)
        equation: 5.1
        title: Least factor for a first-order analysis
        assumption: &members The members of the frame are checked separately, with the sway imperfection in their forces where it is needed
        cases: [{when: f.plastic, formula: alpha_cr_plastic}, {formula: alpha_cr_elastic}]
      amplifier:
        clause: 5.2.2(5)B
        equation: 5.4
        title: Factor on the horizontal loads and the imperfection force
        symbol: k_amp
        informs: true
        when: f.analysis == 'amplified' and alpha_cr >= alpha_cr_amplified
        formula: 1 / (1 - 1 / alpha_cr)
    uses:
      sway: {procedure: sway, title: Sway imperfection, with: {h: f.height, m: m, N: V_Ed}}
    # Each needs a vertical load. Asking for its imperfection force makes that part of every result.
    checks:
      first_order:
        clause: 5.2.1(3)
        equation: 5.1
        title: First-order analysis is allowed
        when: f.analysis == 'first-order' and sway.H > 0
        demand: alpha_cr_min
        resistance: alpha_cr
        verifies: &actions [columns, H, drift]
      amplified:
        clause: 5.2.2(5)B
        title: Amplified first-order analysis is allowed
        when: f.analysis == 'amplified' and sway.H > 0
        demand: alpha_cr_amplified
        resistance: alpha_cr
        verifies: *actions
        assumption: *members
      stability:
        clause: 5.2.1(2)
        title: Elastic sway stability of the storey
        when: f.analysis == 'second-order' and sway.H > 0
        utilisation: 1 / alpha_cr
        verifies: *actions
        assumption: *members
    limits:
      amplified_elastic:
        clause: 5.2.2(5)B
        title: An amplified analysis must be elastic
        when: f.analysis == 'amplified'
        holds: not f.plastic
      amplified_storeys:
        clause: 5.2.2(6)B
        title: An amplified analysis of several storeys needs them to be alike
        when: f.analysis == 'amplified' and h_s < f.height
        holds: true
        assumption: The storeys are taken to be alike in how their loads and their stiffness are distributed

# The buckling curves already hold the bow. These values are for the analysis of the frame around a member.
procedures:
  bow:
    takes: {N_Ed: kN, L: mm, I: mm4, curve: word, about: group}
    reads: [E]
    rules:
      bow_elastic: &ratio
        clause: 5.3.2(3)b, Table 5.1
        title: Bow per length, for elastic analysis
        symbol: k_bow
        national: true
        table:
          by: curve
          columns: [bow_elastic, bow_plastic]
          rows: {a0: [1/350, 1/300], a: [1/300, 1/250], b: [1/250, 1/200], c: [1/200, 1/150], d: [1/150, 1/100]}
      bow_plastic: {<<: *ratio, title: "Bow per length, for plastic analysis", symbol: k_bow_pl}
      e_0:
        clause: 5.3.2(3)b
        title: Bow for an elastic analysis of the frame
        unit: mm
        informs: true
        formula: bow_elastic * L
      e_0_pl:
        clause: 5.3.2(3)b
        title: Bow for a plastic analysis of the frame
        unit: mm
        informs: true
        when: given(about.sway) and about.sway and bow_matters
        formula: bow_plastic * L
      bow_matters:
        clause: 5.3.2(6)
        equation: 5.8
        title: The bow {} belongs in the analysis of a sway-sensitive frame with rigid joints
        symbol: bow
        informs: true
        formula: N_Ed > pi^2 * E * I / (4 * L^2)
        note: The equation, rearranged as a quarter of the pin-ended critical force
    limits:
      bow_in_analysis:
        clause: 5.3.2(6)
        title: The analysis of the frame must include the bow {}
        when: given(about.sway) and about.sway and bow_matters
        holds: true
        assumption: >-
          The member sways and carries more than a quarter of its pin-ended critical force. If the frame is sensitive
          to second-order effects and an end of the member resists moment, the stated forces are taken to come from
          an analysis that includes the bow e_0 (5.3.2(6))

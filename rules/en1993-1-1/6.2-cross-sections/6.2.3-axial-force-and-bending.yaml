procedures:
  axial_force_and_bending:
    takes: {s: group, N_Ed: kN, N_min: {unit: kN, default: N_Ed}, M_y_Ed: kNm, M_z_Ed: kNm, gamma_M: ~}
    reads:
      [bends_y, bends_z, compression, f_u, f_y, Fy, Fz, gamma_M2, holes, M_y_Rk, M_z_Rk, My, Mz, N_Rk, qy, qz, t_max,
       tension, W_y, W_z]
    rules:
      N_pl_Rd: {clause: 6.2.3(2), equation: 6.6, title: Plastic resistance, unit: kN, formula: s.A * f_y / gamma_M}
      A_holes:
        clause: 6.2.2.2(3)
        title: Area of the holes
        unit: mm2
        cases:
          - {when: given(holes.thickness), formula: holes.number * holes.diameter * holes.thickness}
          - {formula: holes.number * holes.diameter * t_max, assumption: The holes are taken in the thickest plate}
      A_net: {clause: 6.2.2.2(1), title: Net area, unit: mm2, formula: "max(s.A - A_holes, 0)"}
      N_u_Rd:
        clause: 6.2.3(2)
        equation: 6.7
        title: Resistance of the net section
        unit: kN
        formula: 0.9 * A_net * f_u / gamma_M2
      N_t_Rd:
        clause: 6.2.3(2)
        title: Tension resistance
        unit: kN
        cases:
          - {when: given(holes), formula: "min(N_pl_Rd, N_u_Rd)"}
          - {formula: N_pl_Rd, assumption: The member has no holes}
      N_c_Rd:
        clause: 6.2.4(2)
        equation: 6.10
        title: Compression resistance
        unit: kN
        cases:
          - when: given(holes)
            formula: N_Rk / gamma_M
            assumption: In compression, the holes are filled by fasteners and are neither oversize nor slotted
          - formula: N_Rk / gamma_M
      A_lost:
        clause: 6.2.5(4)
        equation: 6.16
        title: Flange area that the holes cost
        unit: mm2
        formula: max(s.b * s.t_f - 0.9 * (s.b * s.t_f - A_holes) * f_u * gamma_M / (f_y * gamma_M2), 0)
        assumption: In bending, all the holes are taken in the tension flange
      M_y_Rd:
        clause: 6.2.5(2)
        title: Moment resistance about y
        unit: kNm
        cases:
          - when: given(holes) and bends_y
            formula: max(W_y - A_lost * s.h, 0) * f_y / gamma_M
            unconfirmed: &deduction The clause says only when holes may be ignored; the deduction is on the safe side
          - formula: M_y_Rk / gamma_M
      M_z_Rd:
        clause: 6.2.5(2)
        title: Moment resistance about z
        unit: kNm
        cases:
          - when: given(holes) and bends_z and s.form in ('I', 'U')
            formula: max(W_z - A_lost * max(s.b - s.c_y - 1.2 * holes.diameter, s.b / 4), 0) * f_y / gamma_M
            assumption: In bending about z, every hole is taken 1.2 diameters from a flange's edge
            unconfirmed: *deduction
          - when: given(holes) and bends_z
            formula: max(W_z - A_lost * s.b, 0) * f_y / gamma_M
            unconfirmed: *deduction
          - formula: M_z_Rk / gamma_M
    checks:
      tension:
        {clause: 6.2.3, equation: 6.5, title: "Tension{}", when: N_min < 0, demand: -N_min, resistance: N_t_Rd, verifies: [tension]}
      compression:
        {clause: 6.2.4, equation: 6.9, title: "Compression{}", when: N_Ed > 0, demand: N_Ed, resistance: N_c_Rd,
         verifies: [compression]}
      y.bending:
        {clause: 6.2.5, equation: 6.12, title: "Bending about y{}", when: M_y_Ed > 0, demand: M_y_Ed, resistance: M_y_Rd,
         verifies: [My, qz, Fz]}
      z.bending:
        {clause: 6.2.5, equation: 6.12, title: "Bending about z{}", when: M_z_Ed > 0, demand: M_z_Ed, resistance: M_z_Rd,
         verifies: [Mz, qy, Fy]}
    limits:
      angle_unbent:
        clause: 6.2.9
        title: An angle must not be bent, since y and z are not its principal axes
        when: s.form == 'L' and (M_y_Ed > 0 or M_z_Ed > 0)
        holds: not (bends_y or bends_z)
      angle_connection:
        clause: 6.2.3(5)
        title: An angle with holes must be connected by both legs; for one leg see EN 1993-1-8, 3.10.3
        when: s.form == 'L' and given(holes) and N_min < 0
        holds: holes.both_legs

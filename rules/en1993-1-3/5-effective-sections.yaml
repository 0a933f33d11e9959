# Cold-formed lipped channels. What buckling costs is taken away, strip by strip, from the section with its true bends.
code: EN 1993-1-3
title: Material and partial factors

parameters:
  nu: {code: EN 1993-1-1, clause: 3.2.6(1), title: Poisson's ratio, value: 0.3}

procedures:
  lip_plate:
    takes: {c_p: mm, b_f: mm, t: mm, epsilon: ~}
    uses:
      plate:
        procedure: outstand_plate
        as: ""
        with: {b_p: c_p, t_p: t, epsilon: epsilon}
        replaces:
          k_sigma:
            code: EN 1993-1-3
            clause: 5.5.3.2(5)
            equation: 5.13
            title: Buckling factor of a lip
            formula: 0.5 + 0.83 * (clamp(c_p / b_f, 0.35, 0.6) - 0.35)^(2/3)

  # k_f is 1 where both flanges are compressed, and 0 where the other is in tension.
  distortional_buckling:
    takes: {s: group, k_f: ~, b_1: mm, A_s: mm2, I_s: mm4, f_y: MPa}
    reads: [E, nu]
    rules:
      K:
        clause: 5.5.3.1(5)
        equation: 5.10b
        title: Spring stiffness of the edge stiffener
        unit: MPa
        formula: E * s.t^3 / (4 * (1 - nu^2) * b_1^2 * (b_1 + (1 + 0.5 * k_f) * (s.h - s.t)))
      sigma_cr_s:
        clause: 5.5.3.2(7)
        equation: 5.15
        title: Critical stress of the edge stiffener
        unit: MPa
        formula: 2 * sqrt(K * E * I_s) / A_s
      lambda_bar_d: {clause: 5.5.3.1(7), title: Distortional slenderness, formula: sqrt(f_y / sigma_cr_s)}
      chi_d:
        clause: 5.5.3.1(7)
        equation: 5.12
        title: Reduction for distortional buckling
        note: The optional iteration of 5.5.3.2(10) is not made
        cases:
          - {when: lambda_bar_d <= 0.65, formula: 1}
          - {when: lambda_bar_d < 1.38, formula: 1.47 - 0.723 * lambda_bar_d}
          - formula: 0.66 / lambda_bar_d

  # Used where `effective_area` of the same section is in sight: its web and its wall have the notional widths.
  lipped_section:
    takes: {s: group}
    reads: [A_eff, c_f, Delta_A_w, E, epsilon, f_y, wall.rho]
    uses:
      lip: {procedure: lip_plate, subscript: c, label: a lip, with: {c_p: c_p, b_f: c_f, t: s.t, epsilon: epsilon}}
      stiffener:
        procedure: distortional_buckling
        title: Distortional buckling in compression
        with: {s: s, k_f: 1, b_1: b_1, A_s: A_s, I_s: I_s, f_y: f_y}
    rules:
      r_m: {clause: &widths "5.1, Figure 5.1", title: Radius of the mid-line in a bend, unit: mm, formula: s.r + s.t / 2}
      g_r: {clause: *widths, title: What a bend takes from a notional width, unit: mm, formula: r_m * (1 - sin(pi / 4))}
      c_p: {clause: *widths, title: Notional width of a lip, unit: mm, formula: s.c - s.t / 2 - g_r}
      b_e2: {clause: 5.5.3.2(4), title: Effective width of a flange beside its lip, unit: mm, formula: wall.rho * c_f / 2}
      c_eff: {clause: 5.5.3.2(5), equation: 5.13a, title: Effective width of a lip, unit: mm, formula: lip.rho * c_p}
      A_s:
        clause: 5.5.3.2(6)
        equation: 5.14a
        title: Area of the edge stiffener
        unit: mm2
        formula: s.t * (b_e2 + c_eff + (pi / 2 - sqrt(2)) * r_m)
        note: The last term is the length by which the bend exceeds its notional widths
      I_s:
        clause: 5.5.3.2(7)
        title: Second moment of area of the edge stiffener
        unit: mm4
        formula: s.t * ((b_e2 * s.t^2 + c_eff^3) / 12 + b_e2 * c_eff / (b_e2 + c_eff) * (g_r + c_eff / 2)^2)
      b_1:
        clause: 5.5.3.1(5)
        title: Web to the centroid of the edge stiffener
        unit: mm
        formula: s.b - s.t - b_e2 * (g_r + b_e2 / 2) / (b_e2 + c_eff)
      Delta_A_b: {clause: 5.5.2, title: Area lost in the middle of a flange, unit: mm2, formula: (c_f - 2 * b_e2) * s.t}
      Delta_A_c: {clause: 5.5.2, title: Area lost at the tip of a lip, unit: mm2, formula: (c_p - c_eff) * s.t}
      Delta_A_s:
        clause: 5.5.3.2(11)
        equation: 5.17
        title: Area that an edge stiffener loses
        unit: mm2
        formula: (1 - stiffener.chi_d) * A_s
      y_g: {clause: &shift 6.1.3(3), title: Middle of the web to the gross centroid, unit: mm, formula: s.c_y - s.t / 2}
      y_N:
        clause: *shift
        title: Shift of the centroid towards the lips
        symbol: e_N
        unit: mm
        formula: >-
          (Delta_A_w * y_g - 2 * (Delta_A_b * (s.b / 2 - s.c_y) + Delta_A_c * (s.b - s.t - y_g) + Delta_A_s * (b_1 - y_g)))
          / A_eff
      I_N:
        clause: &bending 6.1.4.1(1)
        title: Effective second moment of area about z
        symbol: I_eff_N_z
        unit: mm4
        formula: >-
          s.I_z - Delta_A_w * (y_g^2 + s.t^2 / 12) - A_eff * y_N^2
          - 2 * Delta_A_b * ((s.b / 2 - s.c_y)^2 + (c_f - 2 * b_e2)^2 / 12) - 2 * Delta_A_c * (s.b - s.t - y_g)^2
          - 2 * Delta_A_s * ((b_1 - y_g)^2 + (b_e2^3 / 12 + c_eff * (s.b - s.t - b_1) * (g_r + b_e2 / 2)) / (b_e2 + c_eff))
      W_N:
        clause: *bending
        title: Least modulus of that section about z
        symbol: W_z_min
        unit: mm3
        formula: I_N / max(s.c_y + y_N, s.b - s.c_y - y_N)
        note: On the safe side for either sense of bending, every part is reduced as in uniform compression
    limits:
      basic_strength:
        clause: 3.1, Table 3.1b
        title: The rules cover cold-formed steel up to 700 MPa
        holds: f_y <= 700[MPa]
        assumption: The yield strength is the basic one, f_yb, with no gain from cold forming
        unconfirmed: The table was not seen
      core_thickness:
        clause: 3.2.4(1)
        title: A cold-formed section must be from 0.45 to 15 mm thick
        holds: 0.45[mm] <= s.t <= 15[mm]
        assumption: The thickness t is that of the steel core, without coatings
        unconfirmed: The clause was not seen
      bend_radius:
        clause: 5.1(6)
        title: The inner radius must be at most 0.04 t E / f_y
        holds: s.r <= 0.04 * s.t * E / f_y
        unconfirmed: The clause was not seen
      proportions:
        clause: 5.2(1), Table 5.1
        title: A lipped channel must have b/t up to 60, c/t up to 50 and h/t up to 500
        holds: s.b / s.t <= 60 and s.c / s.t <= 50 and s.h / s.t <= 500
      lip_size:
        clause: 5.2(2)
        equation: 5.2a
        title: A lip must be from 0.2 to 0.6 of the flange's width
        holds: 0.2 <= s.c / s.b <= 0.6

  # Used where `lipped_section` of the same section is in sight.
  lipped_bending:
    takes: {s: group}
    reads: [A_s, b_1, c_w, Delta_A_b, Delta_A_c, f_y, I_s, n_w]
    uses:
      bent_stiffener:
        procedure: distortional_buckling
        title: Distortional buckling in bending about y
        subscript: y
        with: {s: s, k_f: 0, b_1: b_1, A_s: A_s, I_s: I_s, f_y: f_y}
      lipped_y:
        procedure: effective_modulus
        subscript: y
        label: the web
        with: {A: s.A, I: s.I_y, h: s.h, Delta_A_f: Delta_A_top, t_f: s.t, c_w: c_w, t_w: s.t, n_w: n_w}
    rules:
      Delta_A_top:
        clause: *bending
        title: Area that the compression flange and its lip lose
        unit: mm2
        formula: Delta_A_b + Delta_A_c + (1 - bent_stiffener.chi_d) * A_s
        note: On the safe side, all of it is taken at the level of the flange

# Recomputed figures take the section tables' properties, and M_cr from cubic finite elements.
examples:
  - source: Multi-Storey Steel Buildings, part 4, A.1
    inputs: {material: S235, section: IPE 330, length: 5.7 m, lateral_torsional: {load_height: top}, qz: 20 kN/m}
    expect: {LT.M_cr: 113.9 kNm, LT.lambda_bar: 1.288, LT.chi: 0.480, LT.k_c: 0.94}
  - source: Single-Storey Steel Buildings, part 4, appendix D
    inputs: {material: S355, section: IPE 450, length: 1.7 m, My: 356 kNm}
    expect: {LT.M_b_Rd: 581 kNm}
  - title: Double curvature
    source: Recomputed
    inputs:
      {material: S235, section: IPE 330, length: 8 m,
       My: [-25 kNm, 50 kNm]}
    expect: {LT.M_cr: 215.4 kNm, LT.k_c: 0.669, LT.M_b_Rd: 152.5 kNm}
    tolerance: 0.01
  - title: Fixed ends, uniform load
    source: Recomputed
    inputs:
      {material: S235, section: IPE 330, length: 6 m,
       My: -30 kNm, qz: 10 kN/m}
    expect: {LT.M_cr: 324.8 kNm, LT.k_c: 0.900, LT.M_b_Rd: 156.5 kNm}
    tolerance: 0.01
  - title: Propped, uniform load
    source: Recomputed
    inputs:
      {material: S235, section: IPE 330, length: 6 m,
       My: [-45 kNm, 0 kNm], qz: 10 kN/m}
    expect: {LT.M_cr: 280.7 kNm, LT.k_c: 0.910, LT.M_b_Rd: 148.6 kNm}
    tolerance: 0.01
  - title: Central load, hanging
    source: Recomputed
    inputs:
      {material: S235, section: HEB 200, length: 8 m,
       lateral_torsional: {load_height: bottom}, Fz: [{force: 40 kN, at: 4 m}]}
    expect: {LT.M_cr: 307.7 kNm, LT.k_c: 0.860, LT.M_b_Rd: 140.9 kNm}
    tolerance: 0.01
  - title: Fixed ends, central load
    source: Recomputed
    inputs:
      {material: S235, section: IPE 330, length: 8 m,
       lateral_torsional: {load_height: centre}, My: -40 kNm, Fz: [{force: 40 kN, at: 4 m}]}
    expect: {LT.M_cr: 148.3 kNm, LT.k_c: 0.770, LT.M_b_Rd: 117.1 kNm}
    tolerance: 0.01
  - title: Propped, central load
    source: Recomputed
    inputs:
      {material: S235, section: IPE 330, length: 8 m,
       My: [0 kNm, -60 kNm], Fz: [{force: 40 kN, at: 4 m}]}
    expect: {LT.M_cr: 156.8 kNm, LT.k_c: 0.820, LT.M_b_Rd: 118.6 kNm}
    tolerance: 0.01
  - title: A diagram that the table lacks
    source: Recomputed
    inputs:
      {material: S235, section: IPE 330, length: 6 m,
       Fz: [{force: 40 kN, at: 1.5 m}]}
    expect: {LT.M_cr: 183.1 kNm, LT.k_c: 0.825, LT.M_b_Rd: 129.2 kNm}
    tolerance: 0.01
  - title: General method, uplift
    source: Recomputed
    inputs:
      {material: S235, section: IPE 330, length: 6 m,
       lateral_torsional: {method: general, load_height: 250 mm}, qz: -10 kN/m}
    expect: {LT.M_cr: 211.1 kNm, LT.M_b_Rd: 119.3 kNm}
    tolerance: 0.01
  - title: General method, wide flanges
    source: Recomputed
    inputs:
      {material: S235, section: HEB 200, length: 6 m,
       lateral_torsional: {method: general}, My: 50 kNm}
    expect: {LT.M_cr: 258.3 kNm, LT.M_b_Rd: 123.1 kNm}
    tolerance: 0.01
  - title: Restraint at the load
    source: Recomputed
    inputs:
      {material: S235, section: IPE 330, length: 9 m,
       lateral_torsional: {at: [3 m]}, Fz: [{force: 40 kN, at: 3 m}]}
    expect: {LT.M_cr: 228.2 kNm, LT.k_c: 0.752, LT.M_b_Rd: 149.4 kNm, LT.x_start: 3000 mm}
    tolerance: 0.01
  - title: Spacing that does not divide the member
    source: Recomputed
    inputs:
      {material: S235, section: IPE 330, length: 10 m,
       lateral_torsional: {length: 4 m}, qz: 8 kN/m}
    expect: {LT.M_cr: 227.4 kNm, LT.k_c: 0.990, LT.M_b_Rd: 131.8 kNm, LT.x_start: 3000 mm}
    tolerance: 0.01
  - title: Restraints beyond the member
    source: Recomputed
    inputs:
      {material: S235, section: IPE 330, length: 3 m,
       lateral_torsional: {length: 6 m}, My: [50 kNm, 0 kNm]}
    expect: {LT.M_cr: 124.7 kNm, LT.k_c: 1.000, LT.M_b_Rd: 96.15 kNm}
    tolerance: 0.01
  - title: Welded, 400 mm deep
    source: Recomputed
    inputs:
      {material: S235, section: {shape: I, welded: true, h: 400 mm, b: 200 mm, t_w: 8 mm, t_f: 12 mm}, length: 4 m,
       My: 100 kNm}
    expect: {LT.M_cr: 459.7 kNm, LT.k_c: 1.000, LT.M_b_Rd: 220.1 kNm}
    tolerance: 0.01
  - title: Welded, 500 mm deep
    source: Recomputed
    inputs:
      {material: S235, section: {shape: I, welded: true, h: 500 mm, b: 200 mm, t_w: 8 mm, t_f: 12 mm}, length: 4 m,
       My: 100 kNm}
    expect: {LT.M_cr: 555.4 kNm, LT.k_c: 1.000, LT.M_b_Rd: 254.9 kNm}
    tolerance: 0.01
  - title: Long rectangular hollow section
    source: Recomputed
    inputs:
      {material: S235, section: RHS 200x100x8 hot-finished, length: 16 m,
       My: 20 kNm}
    expect: {LT.M_cr: 295.7 kNm, LT.M_b_Rd: 52.89 kNm, LT.curve: d}
    tolerance: 0.01
  - title: Short rectangular hollow section
    source: Recomputed
    inputs: {material: S235, section: RHS 200x100x8 hot-finished, length: 4 m, My: 20 kNm}
    expect: {LT.chi: 1, LT.M_b_Rd: 66.3 kNm}
  - title: Bent about a stronger z axis, short
    source: Recomputed, slenderness 0.24
    inputs: {material: S235, section: &flat {shape: RHS, h: 100 mm, b: 200 mm, t: 8 mm, finish: hot-finished}, length: 4 m, Mz: 20 kNm}
    verdict: pass
  - title: Bent about a stronger z axis, long
    source: Recomputed, slenderness 0.47
    inputs: {material: S235, section: *flat, length: 16 m, Mz: 20 kNm}
    verdict: incomplete

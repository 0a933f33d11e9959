examples:
  - title: Portal frame
    source: Recomputed. alpha_cr = 9 / 336 x 6000 / 12
    inputs: &portal
      material: S355
      frame: {height: 6 m}
      columns: [168 kN, 168 kN]
      H: 9 kN
      drift: 12 mm
    expect: {m: 2, sway.phi: 0.003536, sway.H: 1.188 kN, H_Ed: 10.188 kN, alpha_cr: 13.39}
    checks: {first_order: 0.7467}
    verdict: pass
  - source: Recomputed. Plastic analysis needs 15
    inputs: {<<: *portal, frame: {height: 6 m, plastic: true}}
    checks: {first_order: 1.12}
    verdict: fail
  - source: Recomputed. Half the mean is 100 kN, which the third column reaches and the fourth does not
    inputs: {<<: *portal, frame: {height: 12 m, storey_height: 4 m, analysis: amplified},
             columns: [400 kN, 201 kN, 100 kN, 99 kN], H: 120 kN, drift: 100 mm}
    expect: {m: 3, sway.phi: 0.002722, sway_negligible: true, H_Ed: 120 kN, alpha_cr: 6, amplifier: 1.2}
    checks: {amplified: 0.5}
    verdict: pass
  - source: Recomputed. alpha_cr = 2.68
    inputs: {<<: *portal, frame: {height: 6 m, analysis: amplified}, drift: 60 mm}
    checks: {amplified: 1.12}
    verdict: fail
  - source: The amplifier is for elastic analysis
    inputs: {<<: *portal, frame: {height: 6 m, analysis: amplified, plastic: true}}
    verdict: incomplete
  - source: Recomputed. alpha_cr = 2.68
    inputs: {<<: *portal, frame: {height: 6 m, analysis: second-order}, drift: 60 mm}
    checks: {stability: 0.3733}
    verdict: pass
  - source: Recomputed. alpha_cr = 0.80
    inputs: {<<: *portal, frame: {height: 6 m, analysis: second-order}, drift: 200 mm}
    verdict: fail
  - source: A drift with no horizontal load gives no stiffness
    inputs: {<<: *portal, H: 0 kN}
    verdict: incomplete

  - title: Bow of a column
    source: Recomputed. Curves b and c; a quarter of the pin-ended critical forces is 3622 and 1232 kN
    inputs: {material: S355, section: HEB 300, length: 6 m, compression: 1300 kN}
    expect: {y.e_0: 24 mm, z.e_0: 30 mm, y.bow_matters: false, z.bow_matters: true}
  - source: Recomputed. Curves b and c
    inputs: &swaying
      material: S355
      section: HEB 300
      length: 6 m
      about_y: &sways {sway: true, buckling_length: 6 m}
      about_z: *sways
      compression: 3700 kN
    expect: {y.e_0_pl: 30 mm, z.e_0_pl: 40 mm}
  - source: Recomputed. Curve a0
    inputs: {<<: *swaying, material: S460, section: IPE 200}
    expect: {y.e_0: 17.14 mm, y.e_0_pl: 20 mm}
  - source: Recomputed. Curve a
    inputs: {<<: *swaying, section: IPE 200}
    expect: {y.e_0: 20 mm, y.e_0_pl: 24 mm}
  - source: Recomputed. Curve d
    inputs: {<<: *swaying, section: {shape: I, welded: true, h: 300 mm, b: 200 mm, t_w: 20 mm, t_f: 45 mm}}
    expect: {z.e_0: 40 mm, z.e_0_pl: 60 mm}

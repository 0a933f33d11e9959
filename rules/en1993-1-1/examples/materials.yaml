# Every cell of the tables of strengths and of buckling curves.
examples:
  - source: Table 3.1
    inputs: {<<: &thin {section: HEB 300, length: 1 m, tension: 1 kN, holes: {number: 1, diameter: 9 mm}}, material: S235}
    expect: {f_y: 235 MPa, f_u: 360 MPa}
  - source: Table 3.1
    inputs: {<<: &thick {section: UC 356x406x393, length: 1 m, tension: 1 kN, holes: {number: 1, diameter: 9 mm}}, material: S235}
    expect: {f_y: 215 MPa, f_u: 360 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S275}
    expect: {f_y: 275 MPa, f_u: 430 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S275}
    expect: {f_y: 255 MPa, f_u: 410 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S355}
    expect: {f_y: 355 MPa, f_u: 490 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S355}
    expect: {f_y: 335 MPa, f_u: 470 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S450}
    expect: {f_y: 440 MPa, f_u: 550 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S450}
    expect: {f_y: 410 MPa, f_u: 550 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S420}
    expect: {f_y: 420 MPa, f_u: 520 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S420}
    expect: {f_y: 390 MPa, f_u: 500 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S460}
    expect: {f_y: 460 MPa, f_u: 540 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S460}
    expect: {f_y: 430 MPa, f_u: 530 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S275 N}
    expect: {f_y: 275 MPa, f_u: 390 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S275 N}
    expect: {f_y: 255 MPa, f_u: 370 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S355 N}
    expect: {f_y: 355 MPa, f_u: 490 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S355 N}
    expect: {f_y: 335 MPa, f_u: 470 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S420 N}
    expect: {f_y: 420 MPa, f_u: 520 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S420 N}
    expect: {f_y: 390 MPa, f_u: 520 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S460 N}
    expect: {f_y: 460 MPa, f_u: 540 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S460 N}
    expect: {f_y: 430 MPa, f_u: 540 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S275 M}
    expect: {f_y: 275 MPa, f_u: 370 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S275 M}
    expect: {f_y: 255 MPa, f_u: 360 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S355 M}
    expect: {f_y: 355 MPa, f_u: 470 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S355 M}
    expect: {f_y: 335 MPa, f_u: 450 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S420 M}
    expect: {f_y: 420 MPa, f_u: 520 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S420 M}
    expect: {f_y: 390 MPa, f_u: 500 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S460 M}
    expect: {f_y: 460 MPa, f_u: 540 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S460 M}
    expect: {f_y: 430 MPa, f_u: 530 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S235 W}
    expect: {f_y: 235 MPa, f_u: 360 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S235 W}
    expect: {f_y: 215 MPa, f_u: 340 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S355 W}
    expect: {f_y: 355 MPa, f_u: 490 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S355 W}
    expect: {f_y: 335 MPa, f_u: 490 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S460 Q}
    expect: {f_y: 460 MPa, f_u: 570 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S460 Q}
    expect: {f_y: 440 MPa, f_u: 550 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S235 H}
    expect: {f_y: 235 MPa, f_u: 360 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S235 H}
    expect: {f_y: 215 MPa, f_u: 340 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S275 H}
    expect: {f_y: 275 MPa, f_u: 430 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S275 H}
    expect: {f_y: 255 MPa, f_u: 410 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S355 H}
    expect: {f_y: 355 MPa, f_u: 510 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S355 H}
    expect: {f_y: 335 MPa, f_u: 490 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S275 NH}
    expect: {f_y: 275 MPa, f_u: 370 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S275 NH}
    expect: {f_y: 255 MPa, f_u: 370 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S355 NH}
    expect: {f_y: 355 MPa, f_u: 470 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S355 NH}
    expect: {f_y: 335 MPa, f_u: 470 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S420 NH}
    expect: {f_y: 420 MPa, f_u: 540 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S420 NH}
    expect: {f_y: 390 MPa, f_u: 520 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S460 NH}
    expect: {f_y: 460 MPa, f_u: 550 MPa}
  - source: Table 3.1
    inputs: {<<: *thick, material: S460 NH}
    expect: {f_y: 430 MPa, f_u: 550 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S275 MH}
    expect: {f_y: 275 MPa, f_u: 360 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S355 MH}
    expect: {f_y: 355 MPa, f_u: 470 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S420 MH}
    expect: {f_y: 420 MPa, f_u: 500 MPa}
  - source: Table 3.1
    inputs: {<<: *thin, material: S460 MH}
    expect: {f_y: 460 MPa, f_u: 530 MPa}
  - title: Stated strengths
    source: As stated
    inputs:
      material: {metal: steel, f_y: 300 MPa, f_u: 400 MPa}
      section: HEB 300
      length: 1 m
      tension: 100 kN
      holes: {number: 2, diameter: 22 mm}
    expect: {f_y: 300 MPa, f_u: 400 MPa}
  - title: Thicker than the table
    source: Table 3.1
    inputs:
      material: S355
      section: {shape: I, h: 500 mm, b: 400 mm, t_w: 50 mm, t_f: 90 mm}
      length: 1 m
      tension: 100 kN
    verdict: incomplete
  - title: Stronger than S460
    source: Table 3.1
    inputs: {material: {metal: steel, f_y: 690 MPa}, section: HEB 300, length: 1 m, Vz: 100 kN}
    expect: {eta: 1}
    verdict: incomplete
  - source: Table 6.2
    inputs: {material: S355, section: IPE 300, length: 1 m, compression: 100 kN}
    expect: {curve_y: a, curve_z: b}
  - source: Table 6.2
    inputs:
      material: S355
      section: {shape: I, h: 600 mm, b: 400 mm, t_w: 30 mm, t_f: 50 mm, r: 20 mm}
      length: 1 m
      compression: 100 kN
    expect: {curve_y: b, curve_z: c}
  - source: Table 6.2
    inputs: {material: S355, section: HEB 300, length: 1 m, compression: 100 kN}
    expect: {curve_y: b, curve_z: c}
  - source: Table 6.2
    inputs:
      material: {grade: S355, f_y: 300 MPa}
      section: {shape: I, h: 450 mm, b: 400 mm, t_w: 30 mm, t_f: 110 mm, r: 20 mm}
      length: 1 m
      compression: 100 kN
    expect: {curve_y: d, curve_z: d}
  - source: Table 6.2
    inputs: {material: S460, section: IPE 300, length: 1 m, compression: 100 kN}
    expect: {curve_y: a0, curve_z: a0}
  - source: Table 6.2
    inputs:
      material: S460
      section: {shape: I, h: 600 mm, b: 400 mm, t_w: 30 mm, t_f: 50 mm, r: 20 mm}
      length: 1 m
      compression: 100 kN
    expect: {curve_y: a, curve_z: a}
  - source: Table 6.2
    inputs: {material: S460, section: HEB 300, length: 1 m, compression: 100 kN}
    expect: {curve_y: a, curve_z: a}
  - source: Table 6.2
    inputs:
      material: {grade: S460, f_y: 300 MPa}
      section: {shape: I, h: 450 mm, b: 400 mm, t_w: 30 mm, t_f: 110 mm, r: 20 mm}
      length: 1 m
      compression: 100 kN
    expect: {curve_y: c, curve_z: c}
  - source: Table 6.2
    inputs:
      material: S355
      section: {shape: I, h: 600 mm, b: 400 mm, t_w: 30 mm, t_f: 30 mm, welded: true}
      length: 1 m
      compression: 100 kN
    expect: {curve_y: b, curve_z: c}
  - source: Table 6.2
    inputs:
      material: S355
      section: {shape: I, h: 600 mm, b: 400 mm, t_w: 30 mm, t_f: 50 mm, welded: true}
      length: 1 m
      compression: 100 kN
    expect: {curve_y: c, curve_z: d}
  - source: Table 6.2
    inputs:
      material: S355
      section: {shape: RHS, welded: true, h: 300 mm, b: 300 mm, t: 8 mm}
      length: 1 m
      compression: 100 kN
    expect: {curve_y: b, curve_z: b}
  - source: Table 6.2
    inputs:
      material: S355
      section: {shape: RHS, welded: true, h: 300 mm, b: 300 mm, t: 20 mm}
      length: 1 m
      compression: 100 kN
    expect: {curve_y: c, curve_z: c}
  - source: Table 6.2
    inputs:
      material: S355
      section: {shape: RHS, welded: true, h: 300 mm, b: 300 mm, t: 20 mm, weld_throat: 8 mm}
      length: 1 m
      compression: 100 kN
    expect: {curve_y: b, curve_z: b}
  - source: Table 6.2
    inputs: {material: S355, section: SHS 150x150x6.3 hot-finished, length: 1 m, compression: 100 kN}
    expect: {curve_y: a, curve_z: a}
  - source: Table 6.2
    inputs: {material: S460, section: SHS 150x150x6.3 hot-finished, length: 1 m, compression: 100 kN}
    expect: {curve_y: a0, curve_z: a0}
  - source: Table 6.2
    inputs: {material: S355, section: RHS 300x100x6 cold-formed, length: 1 m, compression: 100 kN}
    expect: {curve_y: c, curve_z: c}
  - source: Table 6.2
    inputs: {material: S355, section: UPE 300, length: 1 m, compression: 100 kN}
    expect: {curve_y: c, curve_z: c}
  - source: Table 6.2
    inputs: {material: S355, section: L 100x100x10, length: 1 m, compression: 100 kN}
    expect: {curve_y: b, curve_z: b}
  - source: The lowest curve of Table 6.2
    inputs: {material: S355, section: {A: 5380 mm2, I_y: 8356 cm4, I_z: 604 cm4}, length: 1 m, compression: 100 kN}
    expect: {curve_y: d, curve_z: d}
  - source: A solid bar has no steel rules
    inputs: {material: S355, section: {shape: bar, d: 50 mm}, length: 1 m, tension: 10 kN}
    expect: {t_max: 50 mm}
    verdict: incomplete
  - source: Table 3.1 ends at 80 mm
    inputs: {material: S355, section: {shape: CHS, d: 500 mm, t: 90 mm}, length: 1 m, tension: 10 kN}
    verdict: incomplete
  - {source: Table 3.1, inputs: {<<: *thin, material: S235JRG2}, expect: {f_y: 235 MPa}}
  - {source: Table 3.1, inputs: {<<: *thin, material: S355J2G3}, expect: {f_y: 355 MPa}}

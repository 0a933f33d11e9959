# The published figures of docs/reference/validation.md. validation_page.py runs each case.
# A case has the keys of a `member` and of its one `load`, or changes those of a `design` from examples/.
# A figure is [name, as published, why ours differs]. A check's name gives its utilisation.
- title: Laced column to EN 1993-1-1
  source: &brown D. Brown, *The buckling resistance of laced columns* (SCI)
  about: >-
    Two HE 220 A chords, 800 mm apart and 10 m long, under 4167 kN. The article does not describe the lacing. We use
    N lacing in two planes, with 1.25 m panels, L 90x90x9 diagonals and L 80x80x8 posts.
  design: laced-column
  member: {about_y: restrained}
  load: &brown_load {compression: 4167 kN}
  figures:
    - [z.e_0, 20 mm]
    - [z.I_eff, 2058e6 mm4]
    - [z.N_cr, 42650 kN]
    - [z.S_v, 134100 kN, The printed figure follows from a diagonal rounded to 1.48 m]
    - [z.M_Ed, 95.66 kNm]
    - [N_ch_Ed, 2203 kN]
    - [z.chord.N_b_Rd, 2203 kN, The printed figure rests on a rounded reduction factor]
    - [z.chord.buckling, "1.000"]

- title: The same column to BS 5950-1
  source: *brown
  about: The article finds the same 4167 kN under both codes. That agreement comes from one rounding.
  design: laced-column
  member: {about_y: restrained, code: BS 5950-1}
  load: *brown_load
  figures:
    - [z.chord.slenderness, "20.4"]
    - [z.chord.p_c, 345 MPa]
    - [z.chord.P_c, 2218 kN]
    - [z.slenderness, "28.6"]
    - [z.p_c, 324 MPa, The article reads the strut table at a slenderness of 30]
    - [z.P_c, 4167 kN, The same rounding]

- title: The same, with the slenderness rounded up to 30
  source: *brown
  design: laced-column
  member: {about_y: restrained, code: BS 5950-1, overrides: {z.slenderness: {value: 30, reason: As published}}}
  load: *brown_load
  figures: [[z.p_c, 324 MPa], [z.P_c, 4167 kN]]

- title: Battened cantilever
  source: &balaz I. Baláž, Y. Koleková and L. Moroczová, *Analysis of metal built-up members*, Table 1
  about: >-
    Two IPE 240 chords, 7.2 m long. The text gives 850 kN, but its sway force of 3.205 kN and its table both need
    860 kN, which we use. The spacing of 400 mm and the panels of 1.2 m are recovered from the table. The table prints
    gamma with a square root that its figures do not have, and swaps the labels of the critical forces with and
    without shear.
  design: battened-cantilever
  member:
    about_z: {spacing: 400 mm, supports: cantilever, battens: {panel: 1.2 m, planes: 2, depth: 200 mm, thickness: 10 mm}}
  figures:
    - [z.H_0, 3.205 kN]
    - [z.gamma, "1.118"]
    - [z.epsilon, "0.863"]
    - [z.alpha_cr, "2.664"]
    - [z.M_I, 181.5 kNm]
    - [z.M_Ed, 274.7 kNm]
    - [z.k_II, "1.513"]

- title: Laced cantilever
  source: *balaz
  about: >-
    The same chords, 800 mm apart, with 350 kNm at the top. The lacing cannot be recovered, so we state the shear
    stiffness that the table implies, 28 289 kN. This case therefore tests the analysis and not that stiffness.
  design: laced-cantilever
  member: {overrides: {z.S_v: {value: 28289 kN, reason: Recovered from the table}}}
  figures:
    - [z.gamma, "1.031"]
    - [z.epsilon, "0.418"]
    - [z.alpha_cr, "10.084"]
    - [z.M_I, 531.5 kNm]
    - [z.M_Ed, 581.7 kNm, The closed form gives 581.9 kNm from the recovered data]
    - [z.k_II, "1.094"]

- title: Four cold-formed chords
  source: &cfs I. Baláž, Y. Koleková and L. Moroczová, *Built-up CFS column with lacings and battens*
  about: >-
    A laced cantilever about y and a pinned, battened column about z. The panels, 1.5 m and 0.75 m, are recovered from
    the printed stiffnesses. Equation 12 needs the square of the spacing, and equations 15 and 17 are misprinted;
    [Theory](../evidence/theory.md) gives the forms that reproduce the paper's results. Equation 10 counts the bending of two
    chords of the four, which is on the safe side, and we follow it. The linear column of Table 3, 94.18 and 405.83 kN,
    keeps the shear parameter, so it is not plain first order and has no counterpart here. The member is never passed:
    its diagonal has no shape, and one plane of lacing leaves its twist unchecked.
  design: four-chords
  member: &cfs_member
    material: {metal: steel, f_y: 500 MPa, f_u: 550 MPa}
    about_y:
      spacing: 1.5 m
      supports: cantilever
      lacing: {pattern: V, panel: 1.5 m, planes: 1, diagonal: {A: 806.5 mm2, I_y: 1.35e6 mm4, I_z: 6.39e5 mm4}}
  figures:
    - [chord.A, 2990 mm2]
    - [y.sway.phi, "0.003482"]
    - [y.H_tot, 45 kN]
    - [z.e_0, 16.5 mm]
    - [y.I_eff, 6.727e9 mm4]
    - [z.I_eff, 1.729e8 mm4]
    - [y.S_v, 60595 kN]
    - [z.S_v, 50390 kN]
    - [y.gamma, "1.017"]
    - [z.gamma, "1.02"]
    - [y.epsilon, "0.221"]
    - [z.epsilon, "1.383"]
    - [y.N_cr, 51210 kN]
    - [z.N_cr, 5264 kN]
    - [y.N_cr_v, 27750 kN]
    - [z.N_cr_v, 4766 kN]
    - [y.alpha_cr, "27.75"]
    - [z.alpha_cr, "4.77"]
    - [y.N_ch_min, 91.33 kN]
    - [y.N_ch_max, 408.64 kN, "A slip: the two chord forces must add up to 500 kN"]
    - [N_ch_Ed, 408.64 kN, "The paper looks at the base only. With the bow of the other plane, the worst section lies a little above the base"]

- title: The same column as a frame and as a shell model
  source: *cfs
  about: >-
    Table 3 gives the force in one chord at the base. Our frame stands beside its model A2, to second order; its model A1
    gives 415.23 and 84.77 kN. Our [shell model](../studies/shell-model.md) stands beside its model B, as the mean of each
    pair. The paper does not say on which pair the first diagonal starts. We take the hand that gives the greater compression.
  design: four-chords
  member: *cfs_member
  shell: true
  figures:
    - [y.frame.N_ch_max, 402.12 kN]
    - [y.frame.N_ch_min, 97.88 kN]
    - [shell.linear.N_ch_max, 389.55 kN, &hand The hand of the lacing moves these forces by about 7 kN]
    - [shell.linear.N_ch_min, 107.56 kN, *hand]
    - [shell.N_ch_max, 395.09 kN, *hand]
    - [shell.N_ch_min, 103.58 kN, *hand]

- title: Column, HEB 340
  source: JRC workshop 2014, *Design of steel buildings*, example 1, as quoted by others
  member: {material: S355, section: HEB 340, length: 4335 mm}
  load: {compression: 3326 kN}
  figures: [[N_c_Rd, 6067 kN], [z.N_b_Rd, 4186.2 kN]]

- title: Column, CHS 244.5x10
  source: Gardner and Nethercot, *Designers' Guide*, example 6.7, as quoted by others
  member: {material: S355, section: CHS 244.5x10 hot-finished, length: 4 m}
  load: {compression: 2110 kN}
  figures: [[y.N_cr, 6571 kN], [y.N_b_Rd, 2297 kN]]

- title: Column, UC 356x368x129
  source: SCI P364, example 9, as quoted by others
  member: {material: {grade: S355, f_y: 345 MPa}, section: UC 356x368x129, length: 6 m}
  load: {compression: 3500 kN}
  figures: [[y.N_b_Rd, 5010 kN], [z.N_b_Rd, 3678 kN], [T.N_b_Rd, 4017 kN]]

- title: Truss chord, IPE 330
  source: "*Single-Storey Steel Buildings*, part 5, 4.1.1"
  member: {material: S355, section: IPE 330, length: 8504 mm, about_z: {buckling_length: 1936 mm}}
  load: {compression: 1477 kN}
  figures: [[y.N_b_Rd, 1720 kN], [z.N_b_Rd, 1690 kN]]

- title: Beam, IPE 330, loaded on its top flange
  source: "*Multi-Storey Steel Buildings*, part 4, A.1"
  member: {material: S235, section: IPE 330, length: 5.7 m, lateral_torsional: {load_height: top}}
  load: {qz: 20 kN/m}
  figures: [[LT.M_cr, 113.9 kNm], [LT.lambda_bar, "1.288"], [LT.chi, "0.480"]]

- title: Rafter, IPE 450
  source: "*Single-Storey Steel Buildings*, part 4, appendix D"
  member: {material: S355, section: IPE 450, length: 1.7 m}
  load: {compression: 127 kN, My: 356 kNm}
  figures: [[LT.M_b_Rd, 581 kNm], [k_zy, "0.997"]]

- title: Beam-column, IPE 500, to Annex A
  source: &eccs ECCS 119, example 5, as quoted by SCIA and BuildSoft
  member: &ipe {material: S235, section: IPE 500, length: 3.75 m, lateral_torsional: {method: general}, interaction: A}
  load: &ipe_load {compression: 500 kN, My: -100 kNm, qz: 170 kN/m, Mz: [25 kNm, 0 kNm]}
  figures: [[z.chi, "0.644"], [C_mz, "0.771"], [C_mLT, "1.137"], [k_yy, "1.164"], [annex_A.C_zz, "1.014"]]

- title: The same, to Annex B
  source: *eccs
  member: {<<: *ipe, interaction: B}
  load: *ipe_load
  figures: [[C_my, "0.925"], [k_yy, "0.924"], [k_yz, "0.489"]]

- title: Beam-column, SHS 150x150x6.3
  source: SCI P374, example 5, as quoted by others
  member: {material: S355, section: SHS 150x150x6.3 hot-finished, length: 3.5 m}
  load: {compression: 600 kN, My: [20 kNm, 0 kNm], Mz: [5 kNm, 0 kNm]}
  figures: [[y.interaction, "0.86"], [z.interaction, "0.79"]]

- title: Welded aluminium beam-column to ENV 1999-1-1
  source: &talat T. Höglund, TALAT lecture 2301, example 9.2
  about: >-
    A 180 x 120 x 6 hollow section in EN AW-6060 T6, 3.8 m long, with a weld and 8 kN at midspan, under 110 kN. The
    example finds 0.779 about y and 0.586 about z, and then takes 0.779 as the lower of the two. It mentions no
    restraint that would allow this. With 0.586 the utilisation is 1.077, so **the member fails**.
  design: talat
  figures:
    - [alpha_y, "1.208"]
    - [y.lambda_bar, "0.804"]
    - [z.lambda_bar, "1.105"]
    - [y.chi, "0.779"]
    - [z.chi, "0.586"]
    - [N_Rd, 439.9 kN]
    - [M_y_Rd, 26.721 kNm]
    - [M_z_Rd, 17.572 kNm]
    - [psi, "1.208"]
    - [psi_c, "0.8"]
    - [omega_0, "0.695"]
    - [chi_min, "0.779", The example takes the larger reduction factor]
    - [interaction, "0.939", The same slip]

- title: The same, with the example's reduction factor
  source: *talat
  about: >-
    An override sets `chi_min` to 0.779, and the printed result follows. The example's last formula shows the softening
    factor 0.65 where its figure uses 0.695.
  design: talat-as-printed
  figures: [[interaction, "0.939"]]

# How each program lays out its member forces.
#
# Headers are compared in lower case, without units, spaces or punctuation.
#   keys      columns that identify the layout; all must be there
#   optional  columns that are used when they are there
#   forces    our component: [sign, name, other names]. Ours are internal forces with compression and sagging
#             positive, y the major axis, Vz = dMy/dx and Vy = dMz/dx
#   unused    columns that are known and not needed
#   classes   rows whose `column` matches `pattern` are of that class; a bound's pattern is cut from a load's name
#   steps     what the description alone cannot do (programs.py)

generic:
  title: generic
  keys: {member: [member], load: [load, loadcase, combination], x: [x]}
  optional: {step: [bound, envelope, steptype]}
  forces: {N: [1, N], Vy: [1, Vy], Vz: [1, Vz], T: [1, T, Mx, MT], My: [1, My], Mz: [1, Mz]}
  classes:
    - {column: step, pattern: ^max, is: max}
    - {column: step, pattern: ^min, is: min}
    - {column: step, pattern: ^mode, is: mode}
  steps: [known_steps]

etabs:
  title: ETABS
  axial: tension-positive
  keys: {member: [uniquename], load: [outputcase, loadcasecombo], x: [station]}
  optional: &csi_optional {case_type: [casetype], step: [steptype], step_number: [stepnumber, stepnum]}
  forces: &csi_forces {N: [-1, P], Vy: [-1, V3], Vz: [-1, V2], T: [1, T], My: [1, M3], Mz: [1, M2]}
  unused: [story, column, beam, brace, label, element, elemstation, location, steplabel]
  classes: &csi_classes
    - {column: step, pattern: ^max, is: max}
    - {column: step, pattern: ^min, is: min}
    - {column: step, pattern: ^mode, is: mode}
    - {column: case_type, pattern: ^LinMod(Eigen|Ritz|al)|Buckling, is: mode}
    - {column: case_type, pattern: ^Lin, is: unfactored}
    - {column: case_type, pattern: RespSpec, is: either_sign}
    - {column: load, pattern: '^modal\b', is: mode, without: case_type}
    - {column: load, pattern: ' max$', is: max, without: case_type}
    - {column: load, pattern: ' min$', is: min, without: case_type}
  steps: [numbered_steps]

sap2000:
  title: SAP2000
  axial: tension-positive
  keys: {member: [frame], load: [outputcase], x: [station]}
  optional: *csi_optional
  forces: *csi_forces
  unused: [frameelem, elemstation, steplabel]
  classes: *csi_classes
  steps: [numbered_steps]

rfem6: &rfem
  title: RFEM 6 / RSTAB 9
  axial: tension-positive
  two_header_rows: true
  keys:
    member: [memberno, stabnr]
    x: [locationx, stellex]
    description: [sectionmaterialmembercomment, querschnittmaterialstabkommentar]
  optional: {node: [nodeno, knotennr], corresponding: [correspondingloadcases, correspondingloading]}
  forces:
    N: [-1, N]
    Vy: [-1, Vy, Vy / Vu]
    Vz: [1, Vz, Vz / Vv]
    T: [1, MT]
    My: [1, My, My / Mu]
    Mz: [1, Mz, Mz / Mv]
  unused: [flags]
  classes:
    - {column: load, pattern: '^L[CF]\d', is: unfactored}
  steps: [rfem]
  notice: Sagging is taken from the default local z axis, which points down.

rfem5:
  <<: *rfem
  title: RFEM 5 / RSTAB 8
  keys: {member: [memberno, stabnr], x: [locationx, stellex]}
  yields_to: rfem6
  second_hand: The layout is known from other people's descriptions, not from an export, and RFEM 6's signs are used.

robot:
  title: Robot
  axial: compression-positive
  keys:
    key: [barpointcase, barnodecase, memberpointcase, membernodecase, barranocaso, barrapontocaso, barrenoeudcas,
          barrepointcas]
  forces: {N: [1, FX], Vy: [-1, FY], Vz: [1, FZ], T: [1, MX], My: [1, MY], Mz: [1, MZ]}
  classes:
    - {column: load, pattern: '^\d+$', is: unfactored}
    - {column: load, pattern: '^\d+ */ *\d+$', is: mode}
    - {column: load, pattern: '\((CQC|SRSS)\)', is: either_sign}
    - {column: load, pattern: ^(SLS|ELS), is: serviceability}
    - {column: load, pattern: '\+$', is: max}
    - {column: load, pattern: '-$', is: min}
  steps: [robot]
  second_hand: MY is taken as the major-axis moment, which holds for a section in its default orientation.

staad:
  title: STAAD.Pro beam end forces
  axial: compression-positive
  keys: {member: [beam], load: [lc], node: [node]}
  forces:  # at the start node
    N: [1, Fx, Axial Force]
    Vy: [1, Fz, Shear-Z]
    Vz: [1, Fy, Shear-Y]
    T: [-1, Mx, Torsion]
    My: [-1, Mz, Moment-Z]
    Mz: [1, My, Moment-Y]
  steps: [staad]
  notice: The rows are end actions. The first of each pair is the start node; every sign is reversed at the end node.

scia:
  title: SCIA Engineer
  axial: tension-positive
  keys: {member: [name, member, naam], load: [case, belasting], x: [dx]}
  optional: {description: [crosssection, css]}
  forces: &right_handed {N: [-1, N], Vy: [-1, Vy], Vz: [1, Vz], T: [1, Mx], My: [1, My], Mz: [1, Mz]}
  unused: [vr]
  classes:
    - {column: load, pattern: '^LC\d', is: unfactored}
    - {column: load, pattern: ^SLS, is: serviceability}
  steps: [scia]
  shear_signs_known: false
  second_hand: The layout and the axial sign are known from reports and other people's descriptions, not from an export.

midas:
  title: MIDAS Civil / Gen
  axial: tension-positive
  keys: {member: [elem], load: [load], part: [part]}
  optional: {component: [component]}
  forces:
    N: [-1, Axial]
    Vy: [-1, Shear-y]
    Vz: [-1, Shear-z]
    T: [1, Torsion]
    My: [1, Moment-y]
    Mz: [1, Moment-z]
  unused: [index]
  classes:
    - {column: load, pattern: ' *\(max\)$', is: max}
    - {column: load, pattern: ' *\(min\)$', is: min}
    - {column: load, pattern: '\((all|RS)\)$', is: either_sign}
  steps: [midas]
  notice: Each finite element is read as a member, so give the buckling lengths of the whole member.

saf:
  title: SAF
  axial: tension-positive
  keys: {member: [member], case_type: [resultfor], x: [sectionat]}
  optional: {case: [loadcase], combination: [loadcombination], key: [combinationkey], rib: [memberrib]}
  forces: *right_handed
  unused: [resulton, index, id]
  classes:
    - {column: case_type, pattern: ^load ?case, is: unfactored}
  steps: [saf]
  second_hand: The signs are those of the specification's figures; no file with calculated results was at hand.

# What this rule set does not check, for docs/coverage.md. `result` says what a user sees.
not_covered:
  - {clause: All, title: "The standard's own text was not seen", result: "Most clause, table and equation numbers are unconfirmed, even where a rule's value has a source"}
  - {clause: "3.2.2, 3.2.3", title: "Sheet, plate, forgings and castings; alloys and thicknesses outside Table 3.2b", result: "State `f_o`, `f_u` and `buckling_class`; otherwise refused or `incomplete`"}
  - {clause: "4", title: Durability, result: &silent Not part of the verdict}
  - {clause: "6.1.4.3", title: "Stiffened parts, lips, bulbs and sections given by their properties", result: &incomplete "`incomplete`"}
  - {clause: 6.1.6, title: "Interpass temperatures over 60 °C, friction stir welds", result: The temperature is listed as an assumption; only MIG and TIG can be stated}
  - {clause: "6.2.2.2, 6.3.3.4", title: "Staggered holes, unfilled holes in compression and cut-outs", result: "Only holes in one cross-section can be stated, and are taken as filled"}
  - {clause: "6.2.3", title: "Angles and channels in tension, connected on one side", result: "`incomplete` where `joints`, or an angle's `holes`, is given"}
  - {clause: "6.2.5, 6.3.2", title: Angles in bending, result: *incomplete}
  - {clause: 6.2.7, title: Warping torsion of open sections, result: "`incomplete`, unless the torque is small enough to be reported as neglected"}
  - {clause: 6.2.11, title: Local forces on webs, result: Not part of the verdict; listed as an assumption where there is a point load}
  - {clause: 6.3.1.5, title: "Struts connected on one side that have one bolt, bending, braces or sway; tees", result: *incomplete}
  - {clause: "6.4", title: Triangular and trapezoidal loads on a built-up member, result: *incomplete}
  - {clause: 6.5 to 6.8, title: "Plates, stiffeners and plate girders", result: A slender web is checked as an unstiffened plate in shear}
  - {clause: "7", title: "Serviceability: deflection and vibration", result: *silent}
  - {clause: "8", title: "Joints: bolts and the weld metal itself", result: *silent}
  - {clause: EN 1999-1-2 to 1-5, title: "Fire, fatigue, sheeting and shells", result: *silent}

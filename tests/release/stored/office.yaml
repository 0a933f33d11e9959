# Written for format 1, with names of its own that later releases ship too.
office: Studio
title: Rules of the studio

en1993-1-1:
  kinds:
    section:
      inputs:
        supports: {title: Kind of bearing, choices: [pads, cantilever, cleats], default: cleats}
        deflection: {title: Span over the allowed deflection, default: 250}
        bearing: {title: Length of a bearing, unit: mm, default: 100 mm}
      rules:
        pressure_limit:
          clause: S.1
          title: Pressure that the bearing takes
          unit: MPa
          table: {by: supports, rows: {pads: 5 MPa, otherwise: 10 MPa}}
      uses:
        sagging:
          procedure: moment_shape
          with: {M: My, q: qz, F: Fz, start: "0[mm]", end: length}
      checks:
        deflection:
          clause: S.2
          title: Deflection
          when: qz != 0
          demand: sagging.EI_deflection / (E * section.I_y)
          resistance: length / deflection
          verifies: []
        bearing:
          clause: S.1
          title: Pressure under the bearing
          when: qz != 0
          demand: qz * length / 2 / (bearing * section.b)
          resistance: pressure_limit
          verifies: []
      replaces:
        critical_moment.M_cr: {clause: S.3, formula: 0.9 * C_1 * C_z * M_cr_0}

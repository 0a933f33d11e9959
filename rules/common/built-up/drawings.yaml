# The drawings of a built-up member: an elevation for each built-up plane, and the cross-section.
drawings:
  elevation_y:
    title: Elevation
    when: given(about_y.spacing)
    solver: elevation
    with:
      {axis: "'y'", length: length, depth: chord.h, centroid: chord.c_z, spacing: about_y.spacing,
       supports: about_y.supports, pattern: about_y.lacing.pattern, panel: about_y.lacing.panel,
       pack_panel: about_y.packs.panel, batten_panel: about_y.battens.panel, batten_depth: about_y.battens.depth,
       compression: compression, tension: tension, moment_base: My.base, moment_top: My.top,
       top_force: Hz, q: qz, forces: Fz.force, positions: Fz.at,
       axial: Fx.force, axial_at: Fx.at, moments: moments_y.moment, moments_at: moments_y.at}
  elevation_z:
    title: Elevation
    when: given(about_z.spacing)
    solver: elevation
    with:
      {axis: "'z'", length: length, depth: chord.b, centroid: chord.c_y, spacing: about_z.spacing,
       supports: about_z.supports, pattern: about_z.lacing.pattern, panel: about_z.lacing.panel,
       pack_panel: about_z.packs.panel, batten_panel: about_z.battens.panel, batten_depth: about_z.battens.depth,
       compression: compression, tension: tension, moment_base: Mz.base, moment_top: Mz.top,
       top_force: Hy, q: qy, forces: Fy.force, positions: Fy.at,
       axial: Fx.force, axial_at: Fx.at, moments: moments_z.moment, moments_at: moments_z.at}
  cross_section:
    title: Cross-section
    when: given(chord.shape)
    solver: cross_section
    with:
      {shape: chord.shape, h: chord.h, b: chord.b, t_w: chord.t_w, t_f: chord.t_f, t: chord.t, r: chord.r,
       c: chord.c, r_2: chord.r_2, slope: chord.slope, gauge: chord.gauge, designation: chord.designation,
       spacing_y: about_y.spacing, spacing_z: about_z.spacing,
       planes_y: about_y.lacing.planes, batten_planes_y: about_y.battens.planes, packed_y: given(about_y.packs),
       planes_z: about_z.lacing.planes, batten_planes_z: about_z.battens.planes, packed_z: given(about_z.packs),
       star: (given(about_y.packs.star) and about_y.packs.star) or (given(about_z.packs.star) and about_z.packs.star)}

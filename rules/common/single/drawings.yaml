# The drawings of a single member: an elevation for each plane that is loaded, and the cross-section.
drawings:
  elevation_y:
    title: Elevation
    when: M_y_Ed > 0 or span_load_z or given(lateral_torsional) or not (M_z_Ed > 0 or span_load_y)
    solver: elevation
    with:
      {length: length, depth: section.h, axis: "'y'", compression: compression, tension: tension, supports: y.ends,
       moment_base: My.base, moment_top: My.top, top_force: Hz, q: qz, q_base: qz.base, q_top: qz.top,
       forces: Fz.force, positions: Fz.at,
       axial: Fx.force, axial_at: Fx.at, moments: moments_y.moment, moments_at: moments_y.at,
       forks: forks, flanges: flanges, both_along: lateral_torsional == 'restrained',
       braces: about_y.at, cross_braces: about_z.at}
  elevation_z:
    title: Elevation
    when: M_z_Ed > 0 or span_load_y or z.ends != y.ends
    solver: elevation
    with:
      {length: length, depth: section.b, axis: "'z'", compression: compression, tension: tension, supports: z.ends,
       moment_base: Mz.base, moment_top: Mz.top, top_force: Hy, q: qy, q_base: qy.base, q_top: qy.top,
       forces: Fy.force, positions: Fy.at,
       axial: Fx.force, axial_at: Fx.at, moments: moments_z.moment, moments_at: moments_z.at,
       braces: about_z.at, cross_braces: about_y.at}
  cross_section:
    title: Cross-section
    when: given(section.shape)
    solver: cross_section
    with:
      {shape: section.shape, h: section.h, b: section.b, t_w: section.t_w, t_f: section.t_f, t: section.t,
       c: section.c, r: section.r, r_2: section.r_2, slope: section.slope, gauge: section.gauge,
       designation: section.designation}

# A span's statics send part of each load to a support at the top. These limits ask whether there is one.
code: Mechanics

procedures:
  # A moment that stresses the modulus W to less than sigma is noise.
  loads_at_the_ends:
    takes: {top_moves: flag, fixity: word, stated: group, q: group, F: group, V: kN, W: mm3, sigma: MPa}
    reads: [length]
    rules:
      M_unbraced:
        clause: Statics
        title: Moment that the transverse loads would cause at the base, were the top free
        symbol: M_free
        unit: kNm
        formula: >-
          (abs(q.base) / 6 + abs(q.top) / 3) * length^2 + sum(abs(F.force) * F.at) + sum(abs(stated.points.moment))
      M_carried:
        clause: Statics
        title: Least sum of the end moments that shows the loads to be in them
        symbol: M_req
        unit: kNm
        note: "A threshold of this program: a fifth of that moment, and nine tenths for loads in the last tenth of the length"
        formula: max(0.2 * M_unbraced, 0.9 * sum(abs(F.force) * F.at * floor(F.at / (0.9 * length))))
    limits:
      load_on_support:
        clause: Statics
        title: A point load at a support does not bend the member
        when: any(F.force != 0 and (F.at <= 1e-9 * length or (F.at >= (1 - 1e-9) * length and fixity != 'cantilever')))
        holds: true
        assumption: A point load at a supported end goes straight to the support, and is in no moment or shear
        verifies: [F]
      # End moments with a shear come from an analysis, as a force table's do.
      loads_reach_base:
        clause: Statics
        title: >-
          A member that sways {}, or whose buckling length is above its length, carries transverse loads by its end
          moments. State supports: cantilever, or the end moments and shear that the frame's analysis gives
        when: top_moves and M_unbraced > 0 and M_unbraced > sigma * W
        holds: >-
          abs(stated.base) + abs(stated.top) >= M_carried
          or (given(stated) and given(V) and not any(F.force != 0 and F.at >= 0.999 * length))

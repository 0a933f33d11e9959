uses:
  steel: {procedure: steel_part, as: "", title: Strength and class, with: {s: section}}

"""The geometry of figures, which the report turns into SVG."""

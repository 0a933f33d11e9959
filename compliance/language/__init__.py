"""Units, formulas and their dimensions."""

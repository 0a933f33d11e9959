"""Numbers, formulas and steps as they are written."""

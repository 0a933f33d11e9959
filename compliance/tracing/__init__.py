"""An evaluation read back as values and steps."""

"""From evaluated checks and limits to a verdict. Start at `assessment`."""

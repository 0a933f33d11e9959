"""A rule set with its annex and office rules over it, merged."""

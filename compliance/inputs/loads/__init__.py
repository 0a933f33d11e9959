"""From a force table's stations to loads."""

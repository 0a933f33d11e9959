"""What an analysis model says of a design's members."""

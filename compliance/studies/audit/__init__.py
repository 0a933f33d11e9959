"""A submitted calculation's figures beside the computed ones."""

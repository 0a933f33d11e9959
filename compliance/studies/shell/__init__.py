"""Each built-up member as a shell model, beside the continuum and the frame."""

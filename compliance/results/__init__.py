"""The records that a check or a study gives back."""

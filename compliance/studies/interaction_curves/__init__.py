"""What passes in a plane of two actions."""

"""What each program's table needs beyond its layout."""

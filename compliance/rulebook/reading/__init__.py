"""Rule files, found, validated and put into one form."""

"""One member between its ends: forces, deflections and critical loads."""

"""One design under several annexes or codes."""

"""Exit statuses. Only a verdict gives 1 or 3."""

OF_VERDICT = {"pass": 0, "fail": 1, "incomplete": 3}
BAD_INPUT = 2
INTERNAL_ERROR = 70
INTERRUPTED = 130
CLOSED_PIPE = 141
SIGNALLED = 128  # plus the number of the signal

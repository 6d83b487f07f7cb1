"""Exit statuses. Where several apply, the highest wins."""

FINE = 0
#: Something was rejected, found or failed.
FAILED = 1
#: A bad call, grammar or file.
BAD_INPUT = 2
LIMIT = 3
#: As a shell reports Ctrl-C, and a reader that went away.
INTERRUPTED, PIPE_CLOSED = 130, 141

OF_RESULT = {"ok": FINE, "rejected": FAILED, "limit": LIMIT}

"""Exit statuses. Where several apply, the highest wins."""

from gtn.errors import GtnError, LimitError

FINE = 0
#: Something was rejected, found or failed.
FAILED = 1
#: A bad call, grammar or file.
BAD_INPUT = 2
LIMIT = 3
#: As a shell reports Ctrl-C, and a reader that went away.
INTERRUPTED, PIPE_CLOSED = 130, 141

OF_RESULT = {"ok": FINE, "rejected": FAILED, "limit": LIMIT}


def of_error(error: GtnError) -> tuple[str, int]:
    """The status of a line that ended in ``error``, and the exit status."""
    return ("limit", LIMIT) if isinstance(error, LimitError) else ("rejected", BAD_INPUT)

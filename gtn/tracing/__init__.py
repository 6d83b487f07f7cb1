"""Traces: listen to the engine, tell what it did as steps, and show or step through them."""

#: How many steps a story may have, unless told otherwise.
MAX_TRACE = 100_000

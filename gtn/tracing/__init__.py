"""Traces: listen to the engine, tell what it did as steps, and show or step through them."""

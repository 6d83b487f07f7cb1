"""Turn grammars in other notations into networks."""

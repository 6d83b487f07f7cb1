"""Tools for the writer of a grammar: suites, coverage, lint and a first grammar."""

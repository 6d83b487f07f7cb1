"""From a machine and a lattice to a chart, a forest and parses."""

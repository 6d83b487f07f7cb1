"""From a line of text to a word lattice: lexicons, spelling and segmenters."""

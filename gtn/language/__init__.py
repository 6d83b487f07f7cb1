"""From the text of .gtn files to a checked definition."""

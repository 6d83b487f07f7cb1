"""``gtn serve``: a local page for trying sentences on a grammar while it is being written."""

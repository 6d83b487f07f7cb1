"""A grammar as it was written: frozen objects that keep their source positions."""

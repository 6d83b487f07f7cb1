"""The bundled grammars, a folder each."""

"""The bundled lexicons and inflection tables."""

"""Find what is probably a mistake in a grammar that loads."""

from gtn.workbench.lint.findings import RULES, Finding
from gtn.workbench.lint.linter import lint

__all__ = ["RULES", "Finding", "lint"]

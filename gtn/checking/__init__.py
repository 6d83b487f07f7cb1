"""Find a learner's mistakes: the cheapest reading of a line, its findings and their corrections."""

from gtn.checking.checker import check
from gtn.checking.verdict import Finding, Verdict

__all__ = ["Finding", "Verdict", "check"]

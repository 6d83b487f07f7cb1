"""Generalized Transition Network parsing.

>>> import gtn
>>> result = gtn.load("jpars").parse("inu ga hoeru")
>>> result.status, result.count
('ok', 1)
"""

from gtn.errors import GrammarError, GtnError
from gtn.grammar import Grammar, load, loads
from gtn.parse import Parse
from gtn.result import Result
from gtn.values.records import Constituent, Word

__all__ = [
    "Constituent",
    "Grammar",
    "GrammarError",
    "GtnError",
    "Parse",
    "Result",
    "Word",
    "load",
    "loads",
]

"""Feature structure literals: what is fixed when compiling, and what is filled in later."""

from __future__ import annotations

from collections.abc import Callable

from gtn.compiler.needs import EXACT, Need
from gtn.model.expressions import Expression, Structure
from gtn.values.operators import plain
from gtn.values.records import Value
from gtn.values.structures import build


def split(literal: Structure) -> tuple[Callable[..., Value], list[Expression]]:
    """A function that builds the structure, and the expressions whose values it takes."""
    return lambda *values: build(literal.keys, [plain(v) for v in values]), list(literal.parts)


def hole_needs(literal: Structure, need: Need) -> list[tuple[Expression, Need]]:
    """What is needed of those expressions when the structure is needed as far as ``need``."""
    return [(hole, EXACT) for hole in split(literal)[1]]

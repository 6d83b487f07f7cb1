"""What an expression reads and how large it is, worked out once for each."""

from __future__ import annotations

from collections.abc import Hashable
from itertools import count
from typing import NamedTuple

from gtn.model import expressions as ex
from gtn.model.expressions import Expression
from gtn.values.functions import FUNCTIONS
from gtn.values.operators import OPERATORS

_BUILT_IN = frozenset({"not", "and", "or", "if", "", "weight", *OPERATORS, *FUNCTIONS})


class Facts(NamedTuple):
    """``shape`` is a number that expressions share if they differ only in where they stand."""

    shape: int
    size: int
    height: int
    reads_star: bool
    reads_more: bool
    calls_host: bool


class FactBook(dict[Expression, Facts]):
    def __init__(self) -> None:
        self._shapes: dict[Hashable, int] = {}
        self._numbers = count()

    def __missing__(self, expression: Expression) -> Facts:
        stack = [expression]
        while stack:
            top = stack[-1]
            if unknown := [part for part in top.parts if part not in self]:
                stack += unknown
            else:
                self[stack.pop()] = self._work_out(top)
        return self[expression]

    def _work_out(self, expression: Expression) -> Facts:
        name, value = getattr(expression, "name", None), getattr(expression, "value", None)
        kind = type(expression)
        own = Facts(
            0,
            0,
            0,
            kind is ex.Star,
            kind is ex.Name or kind is ex.Next,
            kind is ex.Apply and name not in _BUILT_IN,
        )
        shapes, sizes, heights, *flags = zip(
            own, *map(self.__getitem__, expression.parts), strict=True
        )
        key: tuple[object, ...] = (
            kind,
            name,
            repr(value),
            getattr(expression, "keys", None),
            shapes,
        )
        shape = self._shapes.setdefault(key, next(self._numbers))
        return Facts(shape, 1 + sum(sizes), 1 + max(heights), *map(any, flags))

"""A bounded cache."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")

MOST_REMEMBERED = 50_000


class Memo(dict[K, V]):
    """``memo[key]`` is ``make(key)``, and the same object until the memo fills up."""

    def __init__(self, make: Callable[[K], V]) -> None:
        self._make = make

    def __missing__(self, key: K) -> V:
        if len(self) >= MOST_REMEMBERED:
            self.clear()
        return self.setdefault(key, self._make(key))

"""Operators as tables. Tested values are few and recur, and a look-up beats a call."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from itertools import repeat
from operator import call, itemgetter

from gtn.errors import LimitError
from gtn.values.records import Sketch, Value
from gtn.values.structures import FeatureStructure
from gtn.values.weights import WeightKey

#: The most that one tested register may hold: items of lists, or four characters for each.
LARGEST_KEY = 5_000
_MOST_ANSWERS = 4_000
_SMALL = frozenset({type(None), bool, int, float, frozenset, Sketch})
_SMALL_SIZE = 48


class Memos:
    """The tables of one machine. ``bulk`` adds up the sizes of values too large to keep in them."""

    def __init__(self) -> None:
        self._tables: dict[Hashable, Memo] = {}
        self._sums: dict[Hashable, Sums] = {}
        self.bulk = 0

    def table(self, name: Hashable, function: Callable[[Value], Value]) -> Memo:
        """The table of that name, which is filled by ``function``."""
        return self._tables.setdefault(name, Memo(self, function))

    def sums(
        self,
        weights: Mapping[WeightKey, float],
        constants: WeightKey,
        terms: tuple[tuple[int, ...], ...],
    ) -> Sums:
        """One table serves every arc that has the same sum."""
        return self._sums.setdefault((constants, terms), Sums(weights, constants, terms))


class Sums(dict[tuple[str, ...], float]):
    """A sum of weights, by the values that its terms name.

    Each term is the places of its key in those values followed by ``constants``.
    """

    __slots__ = ("constants", "keys_of", "weights")

    def __init__(
        self,
        weights: Mapping[WeightKey, float],
        constants: WeightKey,
        terms: Sequence[Sequence[int]],
    ) -> None:
        self.weights = weights
        self.constants = constants
        self.keys_of = [
            itemgetter(*term) if len(term) > 1 else itemgetter(slice(term[0], term[0] + 1))
            for term in terms
        ]

    def __missing__(self, given: tuple[str, ...]) -> float:
        if len(self) >= _MOST_ANSWERS:
            self.clear()
        keys = map(call, self.keys_of, repeat(given + self.constants))
        total = self[given] = sum(map(self.weights.get, keys, repeat(0.0)))
        return total


class Memo(dict[Value, Value]):
    __slots__ = ("function", "memos")

    def __init__(self, memos: Memos, function: Callable[[Value], Value]) -> None:
        self.memos = memos
        self.function = function

    def __missing__(self, given: Value) -> Value:
        answer = self.function(given)
        is_small = type(given) in _SMALL or (
            type(given) is tuple
            and len(given) < _SMALL_SIZE
            and _SMALL.issuperset(map(type, given))
        )
        if not is_small and (size := _size(given)) > _SMALL_SIZE:
            if _size(answer) > LARGEST_KEY:
                raise LimitError("a tested register grew too large; does a loop keep adding to it?")
            self.memos.bulk += size
            return answer
        if len(self) >= _MOST_ANSWERS:
            self.clear()
        self[given] = answer
        return answer


def _size(value: Value) -> int:
    """Counting stops past the limit, since a list that holds one list twice can be vast."""
    size = 0
    pending = [value]
    while pending and size <= LARGEST_KEY:
        value = pending.pop()
        if type(value) is str:
            size += len(value) // 4
        elif type(value) is tuple:
            size += len(value)
            pending += value
        elif type(value) is FeatureStructure:
            size += value.size()
    return size

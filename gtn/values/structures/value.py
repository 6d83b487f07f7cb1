"""The feature structure that registers and lexicon entries hold."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache, wraps
from typing import Any

from gtn.values.records import Value
from gtn.values.structures import notation
from gtn.values.structures.graphs import ANYTHING, LIST, MAP, UNKNOWN, is_atom, subgraph
from gtn.values.structures.packing import Packed, Solver, either

_LARGEST_REMEMBERED = 500


class FeatureStructure:
    """An immutable feature structure, perhaps with several readings.

    Two are equal when they have the same readings, however those are packed. They then have the
    same core, which is what is hashed.
    """

    __slots__ = ("_hash", "_parts", "_size", "packed")

    def __init__(self, packed: Packed) -> None:
        self.packed = packed
        self._hash = hash(packed.core)
        self._size = sum(map(len, packed.all_graphs()))
        self._parts: dict[str, Value] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return FeatureStructure, (self.packed,)

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, FeatureStructure) or self.packed.core != other.packed.core:
            return False
        return self.packed == other.packed or (self.subsumes(other) and other.subsumes(self))

    def __str__(self) -> str:
        return notation.as_text(self.to_json())

    def __repr__(self) -> str:
        return f"<FeatureStructure {self}>"

    def to_json(self) -> Any:
        """Plain data. Keys that begin with ``$`` mark sharing and disjunction."""
        return notation.as_data(self.packed)

    def size(self) -> int:
        """Roughly how many values it holds; the step budget is charged for them."""
        return self._size

    def get(self, name: str) -> Value:
        """The value of a feature, or None if some reading leaves it open."""
        if self.packed.core[-1][0] != MAP:
            return None
        if name not in self._parts:
            self._parts[name] = as_value(Solver().part(self.packed, name))
        return self._parts[name]

    def mentioned(self) -> set[str]:
        """The features of which any reading says anything."""
        if self.packed.core[-1][0] != MAP:
            return set()
        return {name for graph in self.packed.all_graphs() for name in graph[-1][1]}

    def items(self) -> list[tuple[str, Value]]:
        """The features that have a value, in alphabetical order, with their values."""
        pairs = ((name, self.get(name)) for name in sorted(self.mentioned()))
        return [(name, value) for name, value in pairs if value is not None]

    def unify(self, other: FeatureStructure) -> FeatureStructure | None:
        return _unify(self, other)

    def subsumes(self, other: FeatureStructure) -> bool:
        """Whether ``other`` says all that this one does."""
        return Solver().subsumes(self.packed, other.packed)

    def count_readings(self) -> int:
        return Solver().count(self.packed)

    def readings(self) -> tuple[Value, ...]:
        """The structures without disjunction that this one stands for."""
        return tuple(map(as_value, Solver().readings(self.packed)))


Operation = Callable[[FeatureStructure, FeatureStructure], FeatureStructure | None]


def remembered(operation: Operation) -> Operation:
    """``operation`` with a cache: a grammar puts the same few small structures together often."""

    @lru_cache(maxsize=4096)
    def of_packed(left: Packed, right: Packed) -> FeatureStructure | None:
        return operation(FeatureStructure(left), FeatureStructure(right))

    @wraps(operation)
    def cached(left: FeatureStructure, right: FeatureStructure) -> FeatureStructure | None:
        if left.size() + right.size() > _LARGEST_REMEMBERED:
            return operation(left, right)
        return of_packed(left.packed, right.packed)

    return cached


@remembered
def _unify(left: FeatureStructure, right: FeatureStructure) -> FeatureStructure | None:
    packed = Solver().unify(left.packed, right.packed)
    return FeatureStructure(packed) if packed else None


def disjoin(structures: Sequence[FeatureStructure]) -> FeatureStructure:
    """The structure that has the readings of them all."""
    packed = Solver().solve(either([structure.packed for structure in structures]))
    assert packed is not None
    return FeatureStructure(packed)


def as_value(packed: Packed) -> Value:
    """A solved structure as a register holds it: atoms, lists and alternatives are ordinary."""
    root = kind, label, items = packed.core[-1]
    if is_atom(root):
        return label
    if kind == LIST and not packed.choices:
        values = {item: as_value(Packed(subgraph(packed.core, item))) for item in set(items)}
        return tuple([values[item] for item in items])
    if kind == LIST:
        solver = Solver()
        return tuple([as_value(solver.part(packed, index)) for index in range(len(items))])
    if kind != UNKNOWN:
        return FeatureStructure(packed)
    if not packed.choices:
        return None
    (options,) = packed.choices
    atoms = [option.core[-1][1] for option in options if is_atom(option.core[-1])]
    rest = tuple(option for option in options if not is_atom(option.core[-1]))
    if not atoms:
        return FeatureStructure(packed)
    others = Solver().solve(Packed(ANYTHING, (rest,)))
    found = frozenset([*atoms, FeatureStructure(others)] if others else atoms)
    return found if len(found) > 1 else atoms[0]

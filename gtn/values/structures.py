"""Feature structures as values."""

from __future__ import annotations

from collections.abc import Sequence

import attrs

from gtn.values.records import Value


@attrs.frozen
class FeatureStructure:
    """An immutable map from names to values."""

    pairs: tuple[tuple[str, Value], ...]

    def get(self, name: str) -> Value:
        return dict(self.pairs).get(name)

    def size(self) -> int:
        """Roughly how many values it holds; the step budget is charged for them."""
        return len(self.pairs)

    def to_json(self) -> Value:
        return dict(self.pairs)

    def __str__(self) -> str:
        return "{" + ", ".join(f"{name}: {value}" for name, value in self.pairs) + "}"


def build(keys: Sequence[str], values: Sequence[Value]) -> Value:
    """The value of the literal ``{key: value, ...}``."""
    return FeatureStructure(tuple(sorted(zip(keys, values, strict=True))))

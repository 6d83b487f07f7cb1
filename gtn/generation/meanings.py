"""Compare and take apart meanings: feature structures of atoms, lists and other structures."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from gtn.values.operators import members, plain, share
from gtn.values.records import Value
from gtn.values.structures import FeatureStructure, structure_of

#: The register of the start network that holds a sentence's meaning.
MEANING = "meaning"
#: Keys and list indexes, from the outside in.
Path = tuple[str | int, ...]


def parts(meaning: Value) -> Iterator[tuple[Path, Value]]:
    """The meaning and all that is in it, each before its own parts."""
    stack: list[tuple[Path, Value]] = [((), meaning)]
    while stack:
        path, value = stack.pop()
        yield path, value
        inner = value.items() if isinstance(value, FeatureStructure) else []
        steps = list(enumerate(value)) if type(value) is tuple else inner
        stack += [((*path, step), part) for step, part in reversed(steps)]


def atoms(meaning: Value) -> list[Value]:
    """Its strings, numbers and truth values, in order."""
    leaves = (v for _, v in parts(meaning) if not isinstance(v, FeatureStructure | tuple))
    return list(dict.fromkeys(atom for leaf in leaves for atom in sorted(members(leaf), key=str)))


def without(meaning: Value, path: Path) -> Value:
    """The meaning less one part. A structure or list that this empties goes too."""
    if not path:
        return None
    step, rest = path[0], path[1:]
    if type(meaning) is tuple:
        items = (without(v, rest) if n == step else v for n, v in enumerate(meaning))
        return tuple(item for item in items if item is not None) or None
    pairs = {key: without(v, rest) if key == step else v for key, v in meaning.items()}
    return structure_of(pairs) if any(v is not None for v in pairs.values()) else None


class Goal:
    """A meaning to realise. Its ``optional`` keys need not match when only one side has them."""

    def __init__(self, meaning: Value, optional: Collection[str]) -> None:
        self.meaning = meaning
        self.optional = frozenset(optional)
        self._parts = [value for _, value in parts(meaning)]
        self.keys = {step for path, _ in parts(meaning) for step in path[-1:] if type(step) is str}
        self._open = self.optional - self.keys
        self._known: dict[Value, bool] = {}
        self._trimmed: dict[Value, Value] = {}

    def trimmed(self, made: Value) -> Value:
        """A structure without the optional features that the goal has nowhere."""
        if not self._open or not isinstance(made, FeatureStructure):
            return made
        if made not in self._trimmed:
            kept = {key: value for key, value in made.items() if key not in self._open}
            is_same = self._open.isdisjoint(made.mentioned())
            self._trimmed[made] = made if is_same else structure_of(kept)
        return self._trimmed[made]

    def is_met(self, made: Value) -> bool:
        return self._same(made, self.meaning)

    def may_use(self, made: Value) -> bool:
        """Whether a structure or list could still grow into a part of the goal."""
        if not isinstance(made, FeatureStructure | tuple):
            return True
        known = self._known.get(made)
        if known is None:
            known = self._known[made] = any(self._begins(made, part) for part in self._parts)
        return known

    def _begins(self, made: Value, wanted: Value) -> bool:
        """A structure grows by whole features, and a list by whole items at one end."""
        if isinstance(made, FeatureStructure) and isinstance(wanted, FeatureStructure):
            return all(self._fits(key, value, wanted.get(key)) for key, value in made.items())
        if type(made) is tuple and type(wanted) is tuple:
            ends = wanted[: len(made)], wanted[len(wanted) - len(made) :]
            return any(self._same(made, end) for end in ends)
        return type(made) is tuple and not made

    def _fits(self, key: str, made: Value, wanted: Value) -> bool:
        if wanted is None:
            return key in self.optional
        return self._begins(made, wanted) if type(made) is tuple else self._same(made, wanted)

    def _same(self, made: Value, wanted: Value) -> bool:
        if isinstance(made, FeatureStructure) and isinstance(wanted, FeatureStructure):
            ours, theirs = dict(made.items()), dict(wanted.items())
            return (ours.keys() ^ theirs.keys()) <= self.optional and all(
                self._same(ours[key], theirs[key]) for key in ours.keys() & theirs.keys()
            )
        if type(made) is tuple and type(wanted) is tuple:
            return len(made) == len(wanted) and all(map(self._same, made, wanted))
        return type(made) is not tuple and type(wanted) is not tuple and share(plain(made), wanted)

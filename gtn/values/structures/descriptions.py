"""A structure as it is written, with variables, and the graphs that it describes."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

from gtn.values.records import RECORDS, Value
from gtn.values.structures.graphs import (
    ANYTHING,
    LIST,
    MAP,
    Assembly,
    Cell,
    Graph,
    Step,
    atom,
    freeze,
    frozen,
    merge,
    thaw,
)
from gtn.values.structures.packing import Choice, Packed, Solver, either
from gtn.values.structures.value import FeatureStructure, as_value


class Features(NamedTuple):
    """``{name: part, ...}``"""

    parts: dict[str, Description]


class Shared(NamedTuple):
    """``?name``"""

    name: str


class Hole(NamedTuple):
    """A value that is given when the structure is built."""

    number: int


class Combined(NamedTuple):
    """The parts joined by ``&`` or by ``|``, or with the sign ``[]``, a list of them."""

    sign: str
    parts: Sequence[Description]


#: One of the four above, or any value.
Description = Any
#: Steps from the root, each with the length of its list.
_Path = tuple[tuple[Step, int], ...]
#: Variables are features of a root above the structure, which is under this name.
_TOP = ""


def build(description: Description, holes: Sequence[Value] = ()) -> Value:
    """The value described, or none if the description contradicts itself."""
    assembly = Assembly()
    if _assemble(description, holes, assembly) is not None:
        return as_value(Packed(assembly.graph()))
    conjunction = _Conjunction(holes, description, ((_TOP, 0),))
    if conjunction.holds and not conjunction.choices:
        graph = freeze(conjunction.root.reach(_TOP))
        return as_value(Packed(graph)) if graph else None
    solver = Solver()
    whole = conjunction.packed()
    solved = solver.solve(whole) if whole else None
    return as_value(solver.part(solved, _TOP)) if solved else None


def structure_of(features: dict[str, Value]) -> Value:
    """The structure with these features."""
    return build(Features(features))


def override(old: FeatureStructure, new: FeatureStructure) -> Value:
    """The features of ``new``, and those of ``old`` to which ``new`` gives no value."""
    given = new.mentioned()
    kept = {
        name
        for name in old.mentioned()
        if name not in given or (new.get(name) is None and old.get(name) is not None)
    }
    # Going by variables keeps what the features share, and how they covary.
    parts = {"both": _variables(kept | given)}
    for key, source, names in ("old", old, kept), ("new", new, given - kept):
        if names:
            parts[key] = Combined("&", [source, _variables(names)])
    return structure_of(parts).get("both")


def _variables(names: set[str]) -> Description:
    return Features({name: Shared(name) for name in sorted(names)})


def _filled(given: Description, holes: Sequence[Value]) -> Description:
    """``given`` in the few forms that the builders need to know."""
    if type(given) is Hole:
        given = holes[given.number]
    if type(given) in (tuple, frozenset):
        return Combined("[]" if type(given) is tuple else "|", [*given])
    return given.spelling if isinstance(given, RECORDS) else given


def _assemble(given: Description, holes: Sequence[Value], assembly: Assembly) -> int | None:
    """The quick way, for values that are only put side by side; None if more is called for."""
    steps: Sequence[Step]
    match given := _filled(given, holes):
        case None:
            return assembly.add_copy(ANYTHING)
        case str() | int() | float():
            return assembly.add(atom(given))
        case FeatureStructure() if not given.packed.choices:
            return assembly.add_copy(given.packed.core)
        case Features(features):
            steps = sorted(n for n, part in features.items() if _filled(part, holes) is not None)
            kind, parts = MAP, [features[name] for name in steps]
        case Combined("[]", items):
            kind, steps, parts = LIST, range(len(items)), list(items)
        case _:
            return None
    children = []
    for part in parts:
        if (child := _assemble(part, holes, assembly)) is None:
            return None
        children.append(child)
    return assembly.add((kind, tuple(steps), tuple(children)))


def _at(root: Cell, path: _Path) -> Cell:
    for step, length in path:
        root = root.reach(step, length)
    return root


def _moved(path: _Path, graph: Graph) -> Graph:
    root = Cell()
    merge(_at(root, path), thaw(graph))
    return frozen(root)


class _Conjunction:
    """All that a description says at ``path``: its definite part, and its disjunctions."""

    def __init__(self, holes: Sequence[Value], description: Description, path: _Path) -> None:
        self.holes = holes
        self.root = Cell()
        self.choices: list[Choice] = []
        self.holds = self._add(description, _at(self.root, path), path)

    def packed(self) -> Packed | None:
        graph = freeze(self.root) if self.holds else None
        return Packed(graph, tuple(self.choices)) if graph else None

    def _add(self, given: Description, cell: Cell, path: _Path) -> bool:
        match given := _filled(given, self.holes):
            case None:
                return True
            case str() | int() | float():
                return merge(cell, thaw((atom(given),)))
            case Shared(name):
                return merge(cell, self.root.reach(name))
            case Features(parts):
                return self._add_branch(MAP, parts, cell, path)
            case Combined("&", parts):
                return all(self._add(part, cell, path) for part in parts)
            case Combined("|", parts):
                return self._add_choice(parts, path)
            case Combined(_, parts):
                return self._add_branch(LIST, dict(enumerate(parts)), cell, path)
        if given.packed.choices:
            self.choices += given.packed.mapped(partial(_moved, path)).choices
        return merge(cell, thaw(given.packed.core))

    def _add_branch(
        self, kind: str, parts: dict[Any, Description], cell: Cell, path: _Path
    ) -> bool:
        cells = {step: Cell() for step in parts}
        return merge(cell, Cell(kind, dict(cells))) and all(
            self._add(part, cells[step], (*path, (step, len(parts))))
            for step, part in parts.items()
        )

    def _add_choice(self, parts: Sequence[Description], path: _Path) -> bool:
        given = [part for part in parts if _filled(part, self.holes) is not None]
        options = [o for part in given if (o := _Conjunction(self.holes, part, path).packed())]
        if options:
            self.choices += either(options).choices
        return bool(options) or not given

"""Feature structures without disjunction, as graphs in a canonical form.

A graph is a tuple of nodes, children before parents and the root last. Equal atoms and equal
lists are one node, since only their content counts. A map or an unknown that is reached twice
is shared. A feature whose value is unknown and unshared says nothing, and is left out. So two
graphs say the same exactly when they are equal tuples.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from gtn.errors import LimitError

#: The kinds of node, besides atoms, whose kind is "str", "bool" or "number".
UNKNOWN, MAP, LIST = "unknown", "map", "list"
#: The most values that one structure may hold.
LARGEST_STRUCTURE = 100_000

#: A feature name or a list index.
Step = Any
#: The kind, then the atom itself or the steps to the children, then the children.
Node = tuple[str, Any, tuple[int, ...]]
Graph = tuple[Node, ...]
#: A node, or the unknown value of a feature that a map lacks, as (map, feature).
Place = int | tuple[int, Step]

ANYTHING: Graph = ((UNKNOWN, (), ()),)
_BRANCHES = (MAP, LIST)


def arcs(node: Node) -> dict[Step, int]:
    return dict(zip(node[1], node[2], strict=True)) if node[2] else {}


def atom(value: str | float) -> Node:
    if isinstance(value, str | bool):
        return type(value).__name__, value, ()
    return "number", int(value) if value % 1 == 0 else value, ()


def is_atom(node: Node) -> bool:
    return node[0] not in (UNKNOWN, MAP, LIST)


def node_at(graph: Graph, place: Place) -> Node:
    return graph[place] if isinstance(place, int) else ANYTHING[0]


def below(graph: Graph, tops: Iterable[int]) -> set[int]:
    """The nodes ``tops`` and all that they lead to."""
    found = set(tops)
    pending = list(found)
    while pending:
        fresh = set(graph[pending.pop()][2]) - found
        found |= fresh
        pending += fresh
    return found


class Cell:
    """A node while it may still change. ``content`` is the atom, or the children by step."""

    __slots__ = ("content", "forward", "kind")

    def __init__(self, kind: str = UNKNOWN, content: Any = None) -> None:
        self.kind = kind
        self.content = content
        self.forward: Cell | None = None

    def current(self) -> Cell:
        """The cell that this one has been merged into."""
        cell = self
        while cell.forward:
            cell.forward = cell.forward.forward or cell.forward
            cell = cell.forward
        return cell

    def children(self) -> list[tuple[Step, Cell]]:
        if self.kind not in _BRANCHES:
            return []
        pairs = sorted(self.content.items())
        return [(step, cell.current() if cell.forward else cell) for step, cell in pairs]

    def reach(self, step: Step, length: int = 0) -> Cell:
        """The child at ``step``. An unknown first becomes a map, or a list of that length."""
        cell = self.current()
        if cell.kind == UNKNOWN:
            cell.kind = MAP if isinstance(step, str) else LIST
            cell.content = {index: Cell() for index in range(length if cell.kind == LIST else 0)}
        child: Cell = cell.content.setdefault(step, Cell())
        return child.current()


def thaw(graph: Graph, top: int | None = None) -> Cell:
    """Fresh cells for ``graph``, or for the part of it from ``top`` down."""
    cells: dict[int, Cell] = {}
    for index in range(len(graph)) if top is None else sorted(below(graph, [top])):
        kind, label, children = graph[index]
        if kind in _BRANCHES:
            label = {step: cells[child] for step, child in zip(label, children, strict=True)}
        cells[index] = Cell(kind, label)
    return cells[index]


def merge(first: Cell, second: Cell) -> bool:
    """Make two cells one, unless they clash; after a clash they are of no more use."""
    pending = [(first, second)]
    while pending:
        kept, other = pending.pop()
        kept, other = kept.current(), other.current()
        if kept is other:
            continue
        if kept.kind == UNKNOWN:
            kept, other = other, kept
        other.forward = kept
        if other.kind == UNKNOWN:
            continue
        if kept.kind != other.kind:
            return False
        if kept.kind not in _BRANCHES:
            if kept.content != other.content:
                return False
        elif kept.kind == LIST and len(kept.content) != len(other.content):
            return False
        else:
            pending += [(kept.content.setdefault(s, c), c) for s, c in other.content.items()]
    return True


def _telling_children(root: Cell) -> dict[Cell, list[tuple[Step, Cell]]]:
    """Each cell's children, without the features that say nothing."""
    found: dict[Cell, list[tuple[Step, Cell]]] = {}
    parents: dict[Cell, int] = {}
    pending = [root]
    while pending:
        cell = pending.pop()
        if cell.kind == UNKNOWN:
            parents[cell] = parents.get(cell, 0) + 1
        if cell not in found:
            found[cell] = children = cell.children()
            pending += [child for _, child in children]
    if 1 in parents.values():
        for cell, children in found.items():
            if cell.kind == MAP:
                children[:] = [pair for pair in children if parents.get(pair[1]) != 1]
    return found


class Assembly:
    """A graph in the making. Nodes are added children first, and those by order of step."""

    def __init__(self) -> None:
        self._nodes: list[Node] = []
        self._by_content: dict[Node, int] = {}
        self._written_size: dict[int, int] = {}  # of lists, which are written at each mention

    def add(self, node: Node) -> int:
        number = len(self._nodes)
        if node[0] != MAP and node[0] != UNKNOWN:
            if (known := self._by_content.setdefault(node, number)) != number:
                return known
            if node[0] == LIST:
                self._written_size[number] = 1 + sum(self._written_size.get(n, 1) for n in node[2])
        self._nodes.append(node)
        return number

    def add_copy(self, graph: Graph) -> int:
        numbers: list[int] = []
        renumber = numbers.__getitem__
        for kind, label, children in graph:
            numbers.append(self.add((kind, label, children and tuple(map(renumber, children)))))
        return numbers[-1]

    def graph(self) -> Graph:
        if max(len(self._nodes), *self._written_size.values(), 0) > LARGEST_STRUCTURE:
            raise LimitError(f"a feature structure grew past {LARGEST_STRUCTURE:,} values")
        return tuple(self._nodes)


def freeze(root: Cell) -> Graph | None:
    """The canonical graph of ``root``, or None if it contains itself."""
    root = root.current()
    children = _telling_children(root)
    assembly = Assembly()
    numbers: dict[Cell, int] = {}
    entered = {root}
    stack: list[tuple[Cell, Iterator[tuple[Step, Cell]]]] = [(root, iter(children[root]))]
    while stack:
        cell, remaining = stack[-1]
        for _, child in remaining:
            if child not in numbers:
                if child in entered:
                    return None
                entered.add(child)
                stack.append((child, iter(children[child])))
                break
        else:
            stack.pop()
            numbers[cell] = assembly.add(_node(cell, children[cell], numbers))
    return assembly.graph()


def _node(cell: Cell, children: list[tuple[Step, Cell]], numbers: dict[Cell, int]) -> Node:
    if children:
        steps, cells = zip(*children, strict=True)
        return cell.kind, steps, tuple([numbers[child] for child in cells])
    return cell.kind, () if cell.kind in (UNKNOWN, MAP, LIST) else cell.content, ()


def frozen(root: Cell) -> Graph:
    """The graph of cells that are known to have no cycle."""
    graph = freeze(root)
    assert graph is not None
    return graph


def subgraph(graph: Graph, top: int) -> Graph:
    return frozen(thaw(graph, top)) if graph[top][2] else (graph[top],)


def part(graph: Graph, step: Step) -> Graph:
    """What ``graph`` says of one of its features or items."""
    child = arcs(graph[-1]).get(step)
    return ANYTHING if child is None else subgraph(graph, child)


def _plainly_clash(left: Graph, right: Graph) -> bool:
    """Whether one path leads to values that differ. Most clashes show so, without any copying."""
    pending = [(left[-1], right[-1])]
    for one, other in islice(pending, len(right)):  # sharing makes more paths than nodes
        if one[0] == other[0] and (one[0] == MAP or one[1] == other[1]):
            known = arcs(one) if other[2] else {}
            pending += [(left[known[s]], right[c]) for s, c in arcs(other).items() if s in known]
        elif one[0] != UNKNOWN and other[0] != UNKNOWN:
            return True
    return False


def unify(left: Graph, right: Graph) -> Graph | None:
    """The least that says all that both do, or None if they clash."""
    if left == right or right == ANYTHING:
        return left
    if _plainly_clash(left, right):
        return None
    root = thaw(left)
    return freeze(root) if merge(root, thaw(right)) else None


def embed(general: Graph, specific: Graph) -> dict[int, Place] | None:
    """Where each node of ``general`` lies in ``specific``; None unless it subsumes that."""
    image: dict[int, Place] = {}
    pending: list[tuple[int, Place]] = [(len(general) - 1, len(specific) - 1)]
    while pending:
        index, place = pending.pop()
        if index in image:
            if image[index] != place:
                return None
            continue
        image[index] = place
        kind, label, children = general[index]
        if kind == UNKNOWN:
            continue
        other = node_at(specific, place)
        if kind != other[0] or (kind != MAP and label != other[1]):
            return None
        if children:
            assert isinstance(place, int)
            known = arcs(other)
            pending += [(c, known.get(s, (place, s))) for s, c in zip(label, children, strict=True)]
    return image


def clues(graph: Graph) -> frozenset[tuple[Step, Node]]:
    """Each atom with the step to it. A graph has the clues of all that subsume it."""
    steps = (arc for node in graph for arc in arcs(node).items())
    return frozenset((step, graph[child]) for step, child in steps if is_atom(graph[child]))


def generalise(left: Graph, right: Graph) -> Graph:
    """The most that both say."""
    root = Cell()
    cells: dict[tuple[Place, Place], Cell] = {(len(left) - 1, len(right) - 1): root}
    pending = list(cells)
    while pending:
        here, there = pending.pop()
        one, other = node_at(left, here), node_at(right, there)
        if one[0] != other[0] or one[0] == UNKNOWN or (one[0] != MAP and one[1] != other[1]):
            continue
        cell = cells[here, there]
        cell.kind, cell.content = one[0], one[1] if is_atom(one) else {}
        ours, theirs = arcs(one), arcs(other)
        assert isinstance(here, int) and isinstance(there, int)
        for step in ours | theirs:
            pair = ours.get(step, (here, step)), theirs.get(step, (there, step))
            if pair not in cells:
                cells[pair] = Cell()
                pending.append(pair)
            cell.content[step] = cells[pair]
    return frozen(root)

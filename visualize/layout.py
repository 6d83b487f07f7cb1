"""Place the states and arcs of one network.

``dot`` places the states and the arcs between them, given blank labels of the right size. Its
loops cut through one another's labels, so a state's loops are a blank box to it, and are
nested in that box here.
"""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from gtn.visualize.figure import sized
from gtn.visualize.geometry import ARROW, Curve, Point, arch, bounds, point_from_dot
from gtn.visualize.graphviz_program import run_dot

Size = tuple[float, float]

_LABEL_MARGIN = (12, 6)
#: The height and half width of the innermost loop, and the room between it and the next.
_LOOP_HEIGHT, _LOOP_REACH, _LOOP_GAP = 32, 14, 7
_NODE_GAP = 16
_ENTRY_LENGTH = 26


class Link(NamedTuple):
    """An arc between numbered states, with the size of its label. SEND has no ``head``."""

    tail: int
    head: int | None
    label: Size


class Route(NamedTuple):
    curve: Curve
    label_at: Point


class Layout(NamedTuple):
    """The centre of each state, a route for each link in order, and the arrow into the entry.

    All of it lies between the corners ``low`` and ``high``.
    """

    states: dict[int, Point]
    routes: list[Route]
    entry: Curve
    low: Point
    high: Point


def lay_out(states: Mapping[int, Size], links: Sequence[Link], right_to_left: bool) -> Layout:
    """``states`` are ellipses of these sizes, of which the first is the entry."""
    loops: dict[int, list[int]] = {}
    for number, link in enumerate(links):
        if link.head == link.tail:
            loops.setdefault(link.tail, []).insert(0, number)
    nests = {state: _Nest([links[n].label for n in inner]) for state, inner in loops.items()}
    placed = json.loads(run_dot(_sketch(states, links, nests, right_to_left), "json0"))
    centres = {o["name"]: point_from_dot(o["pos"]) for o in placed["objects"] if "pos" in o}
    edges = {edge.get("id"): edge for edge in placed["edges"]}
    routes = {
        number: Route(Curve.from_dot(edge["pos"]), point_from_dot(edge["lp"]))
        for number in range(len(links))
        if (edge := edges.get(f"link{number}"))
    }
    for state, numbers in loops.items():
        centre = centres[f"s{state}"]
        is_above = centres[f"loops{state}"].imag > centre.imag
        nested = nests[state].routes(centre, states[state], is_above, right_to_left)
        routes.update(zip(numbers, nested, strict=True))
    first = next(iter(states))
    forward = -1 if right_to_left else 1
    tip = centres[f"s{first}"] - forward * (states[first][0] / 2 + 1)
    start, end = tip - forward * _ENTRY_LENGTH, tip - forward * ARROW
    in_order = [routes[number] for number in range(len(links))]
    boxes = [(start, (0.0, 0.0)), *((centres[f"s{state}"], size) for state, size in states.items())]
    for link, route in zip(links, in_order, strict=True):
        boxes += [(route.label_at, link.label), *((at, (0, 0)) for at in route.curve.points)]
    return Layout(
        {state: centres[f"s{state}"] for state in states},
        in_order,
        Curve((start, start, end, end), tip),
        *bounds(at + side * complex(*size) for at, size in boxes for side in (-0.5, 0.5)),
    )


def _sketch(
    states: Mapping[int, Size], links: Sequence[Link], nests: Mapping[int, _Nest], mirrored: bool
) -> str:
    from graphviz import Digraph

    spacing = {"nodesep": f"{_NODE_GAP / 72:.2f}", "ranksep": "0.3"}
    graph = Digraph(
        graph_attr={"rankdir": "RL" if mirrored else "LR", **spacing},
        node_attr={"label": ""},
        edge_attr={"arrowsize": f"{ARROW / 10:g}"},
    )
    graph.node("entry", **sized(1, 1))
    for state, size in states.items():
        graph.node(f"s{state}", **sized(*size))
    graph.edge("entry", f"s{next(iter(states))}", weight="20")
    for state, nest in nests.items():
        with graph.subgraph(graph_attr={"rank": "same"}) as column:
            column.node(f"loops{state}", shape="box", **sized(*nest.room))
            column.edge(f"loops{state}", f"s{state}", weight="100")
    for number, (tail, head, label) in enumerate(links):
        if head is None:
            graph.node(f"exit{number}", **sized(1, 1))
        if head != tail:
            width, height = (round(a + b) for a, b in zip(label, _LABEL_MARGIN, strict=True))
            blank = f'<TR><TD WIDTH="{width}" HEIGHT="{height}"></TD></TR>'
            graph.edge(
                f"s{tail}",
                f"exit{number}" if head is None else f"s{head}",
                label=f'<<TABLE BORDER="0" CELLSPACING="0">{blank}</TABLE>>',
                id=f"link{number}",
            )
    return str(graph.source)


class _Nest:
    """The loops of one state, innermost first. Each has its label on top, inside the next."""

    def __init__(self, labels: Sequence[Size]) -> None:
        self.loops: list[tuple[float, float, float]] = []
        reach, top = float(_LOOP_REACH), float(_LOOP_HEIGHT)
        for width, height in labels:
            self.loops.append((reach, top, top + 2 + height / 2))
            reach = max(reach, width / 2 + 3) + _LOOP_GAP
            top += height + _LOOP_GAP + 2
        self.room = 2 * (reach - _LOOP_GAP), top - _NODE_GAP - _LOOP_GAP

    def routes(self, centre: Point, state: Size, is_above: bool, mirrored: bool) -> list[Route]:
        """A loop leaves on the side that reading goes to, and comes back on the other."""

        def placed(point: Point) -> Point:
            x, y = point.real, point.imag + state[1] / 2
            return centre + complex(-x if mirrored else x, y if is_above else -y)

        routes = []
        for reach, top, label_height in self.loops:
            # The innermost loop is a drop. The others share a foot, further down the state.
            is_drop = reach == _LOOP_REACH
            x, slope = (6, 0.5 + 0.87j) if is_drop else (15, 0.68 + 0.73j)
            foot = complex(x, state[1] / 2 * ((1 - (2 * x / state[0]) ** 2) ** 0.5 - 1) + 0.5)
            shoulder = complex(reach, min(top - _LOOP_REACH, _LOOP_HEIGHT + 12))
            neck = foot + ARROW * slope
            if is_drop:
                rise = (neck, neck + 3 * slope, shoulder - 4j)
            else:
                rise = (neck, neck + slope * min(26, (reach - x) / 3), complex(reach, 14))
            fall = [-point.conjugate() for point in reversed(rise)]
            over = arch(shoulder, -shoulder.conjugate(), top, _LOOP_REACH)
            points = (foot, foot, neck, *rise, *over, *fall)
            curve = Curve(tuple(map(placed, points)), placed(-foot.conjugate()))
            routes.append(Route(curve, placed(1j * label_height)))
        return routes

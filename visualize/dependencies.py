"""Draw a parse's phrases in a row, with an arrow from each to its head."""

from __future__ import annotations

from collections.abc import Sequence

from gtn.engine.phrases import Phrase
from gtn.errors import GtnError
from gtn.visualize.figure import Figure
from gtn.visualize.geometry import ARROW, Curve, arch
from gtn.visualize.lettering import GREY, INK, PALE, Line

_BOX_HEIGHT, _SPACE, _LEVEL, _PORT_GAP = 32, 14, 25, 10
_CASE_COLOUR = "#1552a1"


def dependency_svg(phrases: Sequence[Phrase] | None) -> str:
    """Inline SVG of a parse's phrases; its grammar must mark them."""
    return dependency_figure(phrases).svg()


def dependency_figure(phrases: Sequence[Phrase] | None) -> Figure:
    if phrases is None:
        raise GtnError("dependencies need a grammar that marks phrases")
    links = {n: phrase.head for n, phrase in enumerate(phrases) if phrase.head is not None}
    labels = {n: _label(phrases[n]) for n in links}
    ports = _ports(len(phrases), links)
    figure = Figure("dependencies of " + " ".join(phrase.content.text for phrase in phrases))
    names: list[str] = []
    feet: dict[tuple[int, int], complex] = {}
    right = 0.0
    for n, phrase in enumerate(phrases):
        line = Line(phrase.content.text, 15)
        width = max(line.width + 18, _PORT_GAP * (len(ports[n]) + 1))
        centre = right + width / 2
        for order, link in enumerate(ports[n]):
            x = centre + (order - (len(ports[n]) - 1) / 2) * _PORT_GAP
            feet[n, link] = complex(x, _BOX_HEIGHT / 2)
        shift = max([0, *(_shortfall(n, link, links, labels, feet) for link in ports[n])])
        feet.update({(n, link): feet[n, link] + shift for link in ports[n]})
        names.append(figure.node(centre + shift, line, (width, _BOX_HEIGHT), **_box(phrase)))
        right += shift + width + _SPACE
    for n, level in _levels(len(phrases), links).items():
        start, tip = feet[n, n], feet[links[n], n]
        top = _BOX_HEIGHT / 2 + level * _LEVEL
        curve = Curve(arch(start, tip + ARROW * 1j, top, 10), tip)
        middle = complex((start.real + tip.real) / 2, top + 8)
        label = [labels[n]] if labels[n].text else []
        figure.edge(names[n], names[links[n]], curve, label, middle, color=labels[n].colour)
    return figure


def _label(phrase: Phrase) -> Line:
    text = " · ".join(dict.fromkeys(filter(None, (phrase.case, phrase.relation))))
    return Line(text, 11, _CASE_COLOUR if phrase.case else GREY)


def _box(phrase: Phrase) -> dict[str, str]:
    outline = {"color": INK, "penwidth": "1.8"} if phrase.head is None else {"color": PALE}
    return {"shape": "box", "style": "rounded,filled", "fillcolor": "#f5f7fa", **outline}


def _ports(count: int, links: dict[int, int]) -> list[list[int]]:
    """For each phrase, the links that touch it, from left to right, so that none cross there."""
    touching: list[list[tuple[bool, int, int]]] = [[] for _ in range(count)]
    for dependent, head in links.items():
        touching[dependent].append((head > dependent, -head, dependent))
        touching[head].append((dependent > head, -dependent, dependent))
    return [[link for *_, link in sorted(ends)] for ends in touching]


def _shortfall(
    n: int,
    link: int,
    links: dict[int, int],
    labels: dict[int, Line],
    feet: dict[tuple[int, int], complex],
) -> float:
    """How much further right phrase ``n`` must stand for the label of ``link`` to fit."""
    first = min(link, links[link])
    if first == n:
        return 0
    return labels[link].width + _SPACE - (feet[n, link] - feet[first, link]).real


def _levels(count: int, links: dict[int, int]) -> dict[int, int]:
    """Each link is drawn one level above the shorter ones that it spans."""
    heights, levels = [0] * count, {}
    spans: dict[int, Sequence[int]] = {n: sorted((n, head)) for n, head in links.items()}
    for n, (first, last) in sorted(spans.items(), key=lambda item: item[1][1] - item[1][0]):
        levels[n] = max(heights[first:last]) + 1
        heights[first:last] = [levels[n]] * (last - first)
    return levels

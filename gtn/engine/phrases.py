"""Phrases and their heads, for grammars that mark them.

What a ``phrase`` network reads is one phrase, whatever it seeks. Any other constituent is headed
by the head of the first constituent it reads without ``depends``; the heads of its other
constituents depend on that one.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

import attrs

from gtn.compiler.interpreter import Interpreter
from gtn.engine.replay import Event
from gtn.values.display import prose
from gtn.values.records import Constituent, Word


@attrs.frozen
class Phrase:
    """A phrase; ``head`` is the index of the one that it depends on, and None for the root."""

    start: int
    end: int
    head: int | None
    case: str | None
    relation: str | None
    content: Word | Constituent = attrs.field(repr=False)

    def to_json(self) -> dict[str, Any]:
        labels = {"case": self.case, "relation": self.relation}
        given = {name: label for name, label in labels.items() if label}
        return {"start": self.start, "end": self.end, "head": self.head, **given}


def find_phrases(
    interpreter: Interpreter, events: Iterable[Event], tops: Sequence[Word | Constituent]
) -> list[Phrase]:
    """The phrases under ``tops``, which ``events`` made. Each top depends on the next."""
    phrase_nets = {net.name for net in interpreter.program.nets if net.phrase}
    labels: dict[tuple[str, int, int], dict[str, str]] = {}
    for rule, before, _, star, ahead, _ in events:
        if rule.depends is not None:
            labels[star.label, star.start, star.end] = {
                name: prose(interpreter.evaluate(rule.net, value, before, star, ahead))
                for name, value in rule.depends.items()
            }
    contents: list[Word | Constituent] = []
    links: dict[int, tuple[int, dict[str, str]]] = {}
    heads: dict[int, int | None] = {}
    stack: list[tuple[Word | Constituent, bool]] = [(top, False) for top in reversed(tops)]
    while stack:
        node, is_done = stack.pop()
        if isinstance(node, Word) or (node.label in phrase_nets and node.text):
            heads[id(node)] = len(contents)
            contents.append(node)
        elif not is_done:
            inner = [child for child in node.children if isinstance(child, Constituent)]
            stack += [(node, True), *((child, False) for child in reversed(inner))]
        else:
            read = node.children[::-1] if interpreter.program.right_to_left else node.children
            parts = [
                (head, labels.get((child.label, child.start, child.end)))
                for child in read
                if isinstance(child, Constituent) and (head := heads[id(child)]) is not None
            ]
            own = next((h for h, label in parts if label is None), parts[0][0] if parts else None)
            heads[id(node)] = own
            links.update((h, (own, label or {})) for h, label in parts if own not in (h, None))
    roots = [head for top in tops if (head := heads[id(top)]) is not None]
    links.update((root, (following, {})) for root, following in pairwise(roots))
    phrases = []
    for index, content in enumerate(contents):
        head, label = links.get(index, (None, {}))
        case, relation = label.get("case") or None, label.get("relation") or None
        phrases.append(Phrase(content.start, content.end, head, case, relation, content))
    return phrases

"""The way that a parse took through the networks, as marks for their diagrams."""

from __future__ import annotations

from collections.abc import Sequence

from gtn.compiler.program import Program, Rule
from gtn.visualize.networks import Marks

_MOST_LINES, _LONGEST_TEXT = 8, 30

#: The arcs that a parse took, each with the text that it read.
Walk = Sequence[tuple[Rule, str]]


def path_marks(walk: Walk) -> Marks:
    """Each arc taken is noted with its number in the walk, and with what it read.

    A SEEK is numbered where it is entered, before the arcs of its constituent.
    """
    visits: dict[int, list[str]] = {}
    for number, (rule, text) in enumerate(walk, 1):
        if len(text) > _LONGEST_TEXT:
            text = text[:_LONGEST_TEXT] + "…"
        visits.setdefault(rule.index, []).append(f"({number}) {text}".rstrip())
    return Marks({rule: _note(made) for rule, made in visits.items()}, is_path=True)


def networks_on_path(program: Program, walk: Walk) -> list[str]:
    """The names of the networks that a parse went through, in the order of entering."""
    return list(dict.fromkeys(program.nets[rule.net].name for rule, _ in walk))


def _note(visits: list[str]) -> str:
    shown = list(visits)
    if len(visits) > _MOST_LINES:
        shown[_MOST_LINES - 1 :] = [f"and {len(visits) - _MOST_LINES + 1:,} more"]
    return ("\n" if any(" " in visit for visit in visits) else " ").join(shown)

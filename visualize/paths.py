"""The way that a parse took through the networks, as marks for their diagrams."""

from __future__ import annotations

from gtn.parse import Parse
from gtn.values.records import Word
from gtn.visualize.networks import Marks

_MOST_LINES, _LONGEST_TEXT = 8, 30


def path_marks(parse: Parse) -> Marks:
    """Each arc taken is noted with its number in the walk, and with what it read.

    A SEEK is numbered where it is entered, before the arcs of its constituent.
    """
    visits: dict[int, list[str]] = {}
    for number, (rule, text) in enumerate(_walk(parse), 1):
        if len(text) > _LONGEST_TEXT:
            text = text[:_LONGEST_TEXT] + "…"
        visits.setdefault(rule, []).append(f"({number}) {text}".rstrip())
    return Marks({rule: _note(made) for rule, made in visits.items()}, is_path=True)


def networks_on_path(parse: Parse) -> list[str]:
    """The names of the networks that ``parse`` went through, in the order of entering."""
    program = parse._interpreter.program
    return list(dict.fromkeys(program.nets[program.rules[r].net].name for r, _ in _walk(parse)))


def _walk(parse: Parse) -> list[tuple[int, str]]:
    """The index of each rule taken, with the text that it read."""
    walk: list[tuple[int, str]] = []
    seeks: list[int] = []
    for piece in parse._pieces:
        for rule, word, _, span in () if isinstance(piece, Word) else piece:
            kind = parse._interpreter.program.rules[rule].kind
            if kind == "SEEK":
                seeks.append(len(walk))
            elif kind == "SEND" and seeks and span:
                seek = seeks.pop()
                walk[seek] = walk[seek][0], parse.line[span[0] : span[1]]
            walk.append((rule, word.text if word else ""))
    return walk


def _note(visits: list[str]) -> str:
    shown = list(visits)
    if len(visits) > _MOST_LINES:
        shown[_MOST_LINES - 1 :] = [f"and {len(visits) - _MOST_LINES + 1:,} more"]
    return ("\n" if any(" " in visit for visit in visits) else " ").join(shown)

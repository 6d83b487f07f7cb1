"""What is written on an arc."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from gtn.model.clauses import Clause, Depends, Mistake
from gtn.model.expressions import Assign
from gtn.model.networks import Arc
from gtn.model.source import Position
from gtn.visualize.lettering import GREY, Line

_CAPTION_SIZE, _CLAUSE_SIZE = 12, 10
#: Lines are broken at this width, in points.
_WIDEST = 190
_STRING = r'"(?:[^"\\\n]|\\.)*"'


def caption_lines(arc: Arc, colour: str, number: int | None) -> list[Line]:
    """The kind of arc and what it reads, after its ``number`` if it needs one."""
    is_mistake = any(isinstance(c, Mistake) and c.condition is None for c in arc.clauses)
    text = f"{arc.caption} (mistake)" if is_mistake else arc.caption
    return list(wrapped(Line(f"{number}. {text}" if number else text, _CAPTION_SIZE, colour)))


def clause_lines(arc: Arc, colour: str = GREY) -> list[Line]:
    return [line for text in clauses(arc) for line in wrapped(Line(text, _CLAUSE_SIZE, colour))]


def clauses(arc: Arc) -> list[str]:
    """The arguments and clauses as they are written, each on one line and without comments."""
    return [_bindings(arc.arguments)] * bool(arc.arguments) + [_clause(c) for c in arc.clauses]


def _clause(clause: Clause) -> str:
    if isinstance(clause, Depends):
        return f"depends{_bindings(clause.labels)}"
    return _written(clause.position)


def _bindings(bindings: Sequence[Assign]) -> str:
    return f"({', '.join(_written(b.position) for b in bindings)})" if bindings else ""


def _written(position: Position) -> str:
    text = position.source.text[position.start : position.end]
    return re.sub(rf"({_STRING})|(?:\s|#.*)+", lambda match: match[1] or " ", text)


def wrapped(line: Line) -> Iterator[Line]:
    """Break a long line at spaces, or anywhere in text that has none; later lines are indented."""
    text = ""
    for word in re.findall(r"\s*(?:[!-~]{13,40}|\S{1,12})", line.text):
        if text and line._replace(text=text + word).width > _WIDEST:
            yield line._replace(text=text)
            text, word = "\u00a0" * 3, word.lstrip()
        text += word
    yield line._replace(text=text)

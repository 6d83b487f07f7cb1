"""Lexicon files: one entry a line, as word, category and features."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator

from gtn.errors import Problem
from gtn.model.networks import Definition
from gtn.model.source import Position, Source
from gtn.model.sources import Sources
from gtn.values.operators import alternatives
from gtn.values.records import Entry, Value

_ATOM = r'"(?:[^"\\\n]|\\.)*"|[^\s"|=]+'
_CELL = re.compile(rf"#.*|(?:({_ATOM})=)?((?:{_ATOM})(?:\|(?:{_ATOM}))*)(?!\S)|(\S+)")


class Lexicon:
    """Entries by spelling, in the order written."""

    def __init__(self, entries: Iterable[Entry] = ()) -> None:
        self._entries: dict[str, list[Entry]] = {}
        for entry in entries:
            self._entries.setdefault(entry.spelling, []).append(entry)

    def lookup(self, spelling: str) -> list[Entry]:
        return self._entries.get(spelling, [])

    def spellings(self) -> Iterable[str]:
        return self._entries.keys()

    def __iter__(self) -> Iterator[Entry]:
        return (entry for entries in self._entries.values() for entry in entries)


def load_lexicon(definition: Definition, sources: Sources, problems: list[Problem]) -> Lexicon:
    files = (sources.follow(reference, problems) for reference in definition.lexicons)
    unique = {source.path: source for source in files if source}
    return Lexicon(entry for source in unique.values() for entry in _entries(source, problems))


def _value(atom: str) -> Value:
    if re.fullmatch(r'".*"|-?(0|[1-9][0-9]*)(\.[0-9]+)?|true|false', atom):
        return json.loads(atom)
    return atom


def _entries(source: Source, problems: list[Problem]) -> Iterator[Entry]:
    for start, line in zip(source.line_starts, source.text.split("\n"), strict=True):
        cells = [cell for cell in _CELL.finditer(line) if not cell[0].startswith("#")]
        if not cells:
            continue
        at = Position(source, start, start + len(line))
        if len(cells) < 2 or cells[0][1] or cells[1][1] or any(cell[3] for cell in cells):
            problems.append(at.problem("expected a word, a category and `name=value` features"))
            continue
        atoms = [re.findall(_ATOM, cell[2]) for cell in cells]
        features = {
            cell[1] or cell[2]: alternatives(map(_value, values)) if cell[1] else True
            for cell, values in zip(cells[2:], atoms[2:], strict=True)
        }
        cost = features.pop("cost", 0)
        for word in atoms[0]:
            for category in atoms[1]:
                yield Entry(
                    json.loads(word) if word[0] == '"' else word, category, features, cost, at
                )

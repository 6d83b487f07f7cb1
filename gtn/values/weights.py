"""The table behind ``weight(name, value, ...)``, and its file format."""

from __future__ import annotations

import math
from collections.abc import Iterator

from gtn.errors import Problem
from gtn.model.source import Position, Source
from gtn.values.display import in_order
from gtn.values.functions import text
from gtn.values.records import Value

WeightKey = tuple[str, ...]


def weight_key(arguments: tuple[Value, ...]) -> WeightKey:
    """The arguments of one call of ``weight``, as a weights file spells them."""
    return tuple(map(spell, arguments))


def spell(value: Value) -> str:
    if type(value) is frozenset:
        return "|".join(map(spell, in_order(value)))
    # True and 1 are one dictionary key, so they must be one weight.
    return " ".join(text(int(value) if type(value) is bool else value).split()) or "-"


def read_weights(source: Source, problems: list[Problem]) -> Iterator[tuple[WeightKey, float]]:
    """Each line is a number, then the name and values that it weighs, all between tabs."""
    for start, line in zip(source.line_starts, source.text.split("\n"), strict=True):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        number, *key = (cell.strip() for cell in line.strip().split("\t"))
        try:
            weight = float(number)
        except ValueError:
            weight = math.nan
        if key and abs(weight) < 1e100:
            yield tuple(key), weight
        else:
            place = Position(source, start, start + len(line))
            problems.append(place.problem("expected a number, a tab and the name of a weight"))

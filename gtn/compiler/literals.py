"""Feature structure literals: what is fixed when compiling, and what is filled in later."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache
from itertools import count

from gtn.compiler.needs import EXACT, Need, join
from gtn.model.expressions import Apply, Constant, Expression, Structure, Variable
from gtn.model.source import Position
from gtn.values.records import Value
from gtn.values.structures.descriptions import Combined, Description, Features, Hole, Shared, build

_SIGNS = ("&", "|", "[]")

#: The outermost literals, as written, around an expression, each with a number of its own.
_Scopes = tuple[tuple[Position, int], ...]


def split(literal: Structure) -> tuple[Callable[..., Value], list[Expression]]:
    """A function that builds the structure, and the expressions whose values it takes."""
    holes: list[Expression] = []
    numbers = count()

    def describe(given: Expression, scopes: _Scopes) -> Description:
        if isinstance(given, Constant):
            return given.value
        if isinstance(given, Variable):
            return Shared(f"{given.name} {_scope_of(given, scopes)}")
        if not _is_part_of_literal(given):
            holes.append(given)
            return Hole(len(holes) - 1)
        if isinstance(given, Structure) and _scope_of(given, scopes) is None:
            scopes = ((given.position, next(numbers)), *scopes)
        parts = [describe(part, scopes) for part in given.parts]
        if isinstance(given, Apply):
            return Combined(given.name, parts)
        assert isinstance(given, Structure)
        return Features(dict(zip(given.keys, parts, strict=True)))

    description = describe(literal, ())

    def fill(*values: Value) -> Value:
        return build(description, values)

    return fill if holes else cache(fill), holes


def _is_part_of_literal(given: Expression) -> bool:
    return isinstance(given, Structure) or _sign(given) in _SIGNS


def _sign(given: Expression) -> str | None:
    return given.name if isinstance(given, Apply) else None


def _scope_of(given: Expression, scopes: _Scopes) -> int | None:
    """The literal that ``given`` was written in, so that a named function keeps its variables."""
    at = given.position
    for outer, number in scopes:
        if outer.source is at.source and outer.start < at.start and at.end < outer.end:
            return number
    return None


def hole_needs(literal: Structure, need: Need) -> list[tuple[Expression, Need]]:
    """What is needed of those expressions when the structure is needed as far as ``need``."""
    if not need.text and not need.fields and _cannot_fail(literal):
        return []
    found = []
    stack: list[tuple[Expression, Need | None]] = [(literal, need)]
    while stack:
        given, wanted = stack.pop()
        if _sign(given) == "&" or (_sign(given) == "|" and (wanted or _unifications(given))):
            wanted = EXACT
        if isinstance(given, Structure) and wanted:
            inner = [EXACT if wanted.text else wanted.field(key) for key in given.keys]
            stack += zip(given.parts, inner, strict=True)
        elif _is_part_of_literal(given):
            stack += [(part, wanted) for part in given.parts]
        elif wanted:
            found.append((given, _as_text(wanted)))
    return found


def _as_text(need: Need) -> Need:
    """A word or constituent goes into a structure as its text, which is false when empty."""
    return join(need, Need(atoms=frozenset({""}), text=need.strings))


def _within(given: Expression) -> Iterator[Expression]:
    """The parts of a literal, as far down as its holes."""
    stack = [given]
    while stack:
        yield (part := stack.pop())
        stack += part.parts if _is_part_of_literal(part) else ()


def _unifications(given: Expression) -> list[Expression]:
    return [part for part in _within(given) if _sign(part) == "&"]


def _cannot_fail(literal: Structure) -> bool:
    """Whether each ``&`` only gives a variable its one value, as in ``?x & subject``."""
    bound = set()
    for unification in _unifications(literal):
        variables = [part for part in _within(unification) if isinstance(part, Variable)]
        if len(variables) != 1 or variables[0] not in unification.parts:
            return False
        if variables[0].name in bound:
            return False
        bound.add(variables[0].name)
    return True

"""Compile an arc for the chart, where one word or constituent meets many items.

Whatever depends on ``*`` alone is moved into a first stage, which runs once for each word or
constituent and hands its answers to the second.
"""

from __future__ import annotations

import ast
from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple

from gtn.compiler.codegen import Compiled, Environment, Writer
from gtn.compiler.memos import Memos
from gtn.compiler.needs import Need, projector
from gtn.model import expressions as ex
from gtn.model.expressions import Expression
from gtn.values.functions import FUNCTIONS
from gtn.values.operators import OPERATORS, equal, field
from gtn.values.records import Sketch, Value
from gtn.values.weights import spell

_ATOMS = frozenset({str, int, float, bool, type(None)})
_FORMS = ("not", "and", "or", "if", "weight")


class Staged(NamedTuple):
    """``prepare`` takes ``*`` and gives None if that rules the arc out; otherwise what it gives
    stands for ``*`` in ``step``. An arc that never looks at ``*`` has no ``prepare``.
    """

    prepare: Compiled | None
    step: Compiled


class _Facts(NamedTuple):
    """What an expression reads, and a key that equal expressions share."""

    star: bool
    more: bool
    key: tuple[object, ...]


def _equal(left: Value, right: Value) -> bool:
    if type(left) in _ATOMS and type(right) in _ATOMS:
        return bool(left == right)
    return equal(left, right)


def weights_added(amount: Expression) -> list[Expression]:
    """The calls of ``weight`` that ``amount`` adds up; none, if it does anything else."""
    calls, pending = [], [amount]
    while pending:
        term = pending.pop()
        name = term.name if isinstance(term, ex.Apply) else None
        if name == "+":
            pending += term.parts
        elif name == "weight":
            calls.append(term)
        else:
            return []
    return calls


class TestedWriter(Writer):
    """Writes for tested values, which can key a table where whole ones could not."""

    def __init__(self, registers: Sequence[str], environment: Environment, memos: Memos) -> None:
        super().__init__(registers, environment)
        self.memos = memos

    def looked_up(
        self, name: Hashable, function: Callable[[Value], Value], given: ast.expr
    ) -> ast.expr:
        return self.subscript(self.memos.table(name, function), given)

    def projected(self, need: Need, given: ast.expr) -> ast.expr:
        return self.looked_up(need, projector(need), given)

    def spelled(self, argument: Expression) -> ast.expr:
        return self.looked_up(spell, spell, self.expression(argument))

    def field(self, base: Expression, name: str) -> ast.expr:
        if isinstance(base, ex.Star):
            return super().field(base, name)
        return self.by_type(
            self.expression(base),
            Sketch,
            lambda sketch: self.feature(sketch, name),
            lambda other: self.call(field, other, self.value(name)),
        )

    def operation(self, call: ex.Apply, function: Callable[..., Value]) -> ast.expr:
        free = [n for n, part in enumerate(call.parts) if not isinstance(part, ex.Constant)]
        if len(free) == 2 and call.name in ("==", "!=", "~"):  # too many pairs to remember
            parts = map(self.expression, call.parts)
            return self.call(_equal if call.name == "==" else function, *parts)
        fixed = tuple(getattr(part, "value", ...) for part in call.parts)

        def apply(given: Value) -> Value:
            rest = iter([given] if len(free) == 1 else given)
            return function(*(next(rest) if value is ... else value for value in fixed))

        given = [self.expression(call.parts[n]) for n in free]
        return self.looked_up(
            (call.name, fixed), apply, given[0] if len(free) == 1 else self.pack(given)
        )


class _FirstStage(TestedWriter):
    """Sees the word itself, and cuts it down to ``need`` before it can be kept anywhere."""

    need: Need

    def expression(self, given: Expression) -> ast.expr:
        written = super().expression(given)
        return self.call(projector(self.need), written) if isinstance(given, ex.Star) else written


class StagedWriter(TestedWriter):
    """Writes both stages of an arc. ``star`` is what the arc needs of ``*``."""

    def __init__(
        self, registers: Sequence[str], environment: Environment, memos: Memos, star: Need
    ) -> None:
        super().__init__(registers, environment, memos)
        self._first = _FirstStage((), environment, memos)
        self._first.need = star
        self._prepared: dict[Hashable, tuple[str, ast.expr]] = {}
        self._facts: dict[Expression, _Facts] = {}

    def _about(self, expression: Expression) -> _Facts:
        facts = self._facts.get(expression)
        if facts is None:
            parts = list(map(self._about, expression.parts))
            name = getattr(expression, "name", None)
            # A host function may fail, so it must not run before the tests that guard it.
            is_host = isinstance(expression, ex.Apply) and not (
                name in OPERATORS or name in FUNCTIONS or name in _FORMS
            )
            reads_more = is_host or isinstance(expression, ex.Name | ex.Next)
            own = expression if isinstance(expression, ex.Structure) else type(expression)
            facts = self._facts[expression] = _Facts(
                isinstance(expression, ex.Star) or any(part.star for part in parts),
                reads_more or any(part.more for part in parts),
                (own, name, getattr(expression, "value", None), *(part.key for part in parts)),
            )
        return facts

    def _is_early(self, expression: Expression) -> bool:
        facts = self._about(expression)
        return facts.star and not facts.more

    def _early(self, write: Callable[[Expression], ast.expr], expression: Expression) -> ast.expr:
        key = (write, self._about(expression).key)
        if key not in self._prepared:
            self._prepared[key] = f"s{len(self._prepared)}", write(expression)
        return self.local(self._prepared[key][0])

    def expression(self, given: Expression) -> ast.expr:
        if self._is_early(given):
            return self._early(self._first.expression, given)
        return super().expression(given)

    def spelled(self, argument: Expression) -> ast.expr:
        if self._is_early(argument):
            return self._early(self._first.spelled, argument)
        return super().spelled(argument)

    def require_all(self, conditions: Sequence[Expression]) -> None:
        for condition in conditions:
            (self._first if self._is_early(condition) else self).require(condition)

    def weighted_sum(self, amount: Expression) -> ast.expr:
        """A sum of weights as one look-up, on the values that its terms name between them."""
        calls = weights_added(amount)
        arguments = {self._about(part).key: part for call in calls for part in call.parts}
        constants = {
            key: spell(e.value) for key, e in arguments.items() if isinstance(e, ex.Constant)
        }
        free = [key for key in arguments if key not in constants]
        places = {key: place for place, key in enumerate([*free, *constants])}
        terms = tuple(tuple(places[self._about(part).key] for part in call.parts) for call in calls)
        sums = self.memos.sums(self.environment.weights, tuple(constants.values()), terms)
        return self.subscript(sums, self.pack(self.spelled(arguments[key]) for key in free))

    def stages(self, result: ast.expr) -> Staged:
        first = self._first
        if not self._prepared and not first.body:
            return Staged(None, self.finish(result))
        self.body.insert(0, self.unpacking([name for name, _ in self._prepared.values()], "star"))
        answers = first.pack(written for _, written in self._prepared.values())
        return Staged(first.finish(answers), self.finish(result))

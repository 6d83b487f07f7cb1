"""Compile lowered expressions and actions to Python functions.

The functions are built as syntax trees. No text of a grammar becomes Python source or a Python
name: registers are numbered, and constants and feature names are constant nodes.

Every function takes ``(values, star, ahead)``: the network's registers in the order of their
declaration, the value of ``*``, and the value of ``next``.
"""

from __future__ import annotations

import ast
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import attrs

from gtn.compiler.host import guarded
from gtn.compiler.literals import split
from gtn.model import expressions as ex
from gtn.model.expressions import Action, Expression
from gtn.values import operators
from gtn.values.functions import FUNCTIONS
from gtn.values.records import Value

Compiled = Callable[[tuple[Value, ...], Value, Value], Any]
_PARAMETERS = ("values", "star", "ahead")
_LOAD, _STORE = ast.Load(), ast.Store()
_HERE: dict[str, Any] = {"lineno": 1, "col_offset": 0}


@attrs.frozen
class Environment:
    """What expressions may call beyond the built-in functions."""

    host: Mapping[str, Callable[..., Value]]
    #: Indexed by the arguments of ``weight``.
    weights: Mapping[tuple[Value, ...], Any]


def _local(name: str) -> ast.expr:
    return ast.Name(name, _LOAD, **_HERE)


def _constant(value: Value) -> ast.expr:
    return ast.Constant(value, **_HERE)


class Writer:
    """Builds one function over the given registers, statement by statement."""

    def __init__(self, registers: Sequence[str], environment: Environment) -> None:
        self.locals = {name: f"r{index}" for index, name in enumerate(registers)}
        self.environment = environment
        self.globals: dict[str, Any] = {"__builtins__": {}}
        self.body: list[ast.stmt] = []
        if registers:
            names: list[ast.expr] = [ast.Name(n, _STORE, **_HERE) for n in self.locals.values()]
            unpacked = ast.Tuple(names, _STORE, **_HERE)
            self.body.append(ast.Assign([unpacked], _local("values"), **_HERE))

    def unset_registers(self) -> None:
        """Begin with every register none, whatever ``values`` is."""
        for unpacking in self.body:
            assert isinstance(unpacking, ast.Assign)
            unpacking.value = _constant((None,) * len(self.locals))

    def value(self, value: Value) -> ast.expr:
        if value is None or type(value) in (str, int, float, bool):
            return _constant(value)
        name = f"g{len(self.globals)}"
        self.globals[name] = value
        return _local(name)

    def call(self, function: Callable[..., Any], *arguments: ast.expr) -> ast.expr:
        return ast.Call(self.value(function), list(arguments), [], **_HERE)

    def register(self, name: str) -> ast.expr:
        return _local(self.locals[name])

    def pack(self, items: Iterable[ast.expr]) -> ast.expr:
        return ast.Tuple(list(items), _LOAD, **_HERE)

    def expression(self, given: Expression) -> ast.expr:
        match given:
            case ex.Constant():
                return self.value(given.value)
            case ex.Name():
                return self.register(given.name)
            case ex.Star():
                return _local("star")
            case ex.Next():
                return _local("ahead")
            case ex.Field(parts=(ex.Star(),)):  # `*` is always a record
                features = ast.Attribute(_local("star"), "features", _LOAD, **_HERE)
                getter = ast.Attribute(features, "get", _LOAD, **_HERE)
                return ast.Call(getter, [_constant(given.name)], [], **_HERE)
            case ex.Field():
                return self.call(
                    operators.field, self.expression(given.parts[0]), _constant(given.name)
                )
            case ex.Structure():
                build, holes = split(given)
                return self.call(build, *map(self.expression, holes))
            case ex.Apply():
                return self._apply(given, list(map(self.expression, given.parts)))
        raise AssertionError(f"not lowered: {given!r}")

    def _apply(self, given: ex.Apply, parts: list[ast.expr]) -> ast.expr:
        name = given.name
        match name, given.parts:
            case "not", _:
                return ast.UnaryOp(ast.Not(), parts[0], **_HERE)
            case (("and" | "or"), _):
                return ast.BoolOp(ast.And() if name == "and" else ast.Or(), parts, **_HERE)
            case "if", _:
                return ast.IfExp(parts[0], parts[1], parts[2], **_HERE)
            case (("[]" | ""), _):
                return self.pack(parts)
            case "~", (_, ex.Constant(value=choices)):
                return self.call(operators.among, parts[0], self.value(operators.members(choices)))
            case "weight", _:
                table = self.value(self.environment.weights)
                return ast.Subscript(table, self.pack(parts), _LOAD, **_HERE)
            case "+", _ if _is_weighted_sum(given):
                return ast.BinOp(parts[0], ast.Add(), parts[1], **_HERE)
        if name in operators.OPERATORS:
            return self.call(operators.OPERATORS[name], *parts)
        if name in FUNCTIONS:
            return self.call(FUNCTIONS[name].call, *parts)
        return self.call(guarded(self.environment.host[name], given), *parts)

    def require(self, condition: Expression) -> None:
        """Return None unless ``condition`` holds."""
        failed = ast.UnaryOp(ast.Not(), self.expression(condition), **_HERE)
        self.body.append(ast.If(failed, [ast.Return(_constant(None), **_HERE)], [], **_HERE))

    def remember(self, value: ast.expr) -> ast.expr:
        """Work ``value`` out at this point, before later actions change the registers."""
        name = f"t{len(self.body)}"
        self.body.append(ast.Assign([ast.Name(name, _STORE, **_HERE)], value, **_HERE))
        return _local(name)

    def perform(self, actions: Iterable[Action]) -> None:
        self.body += map(self._action, actions)

    def _action(self, action: Action) -> ast.stmt:
        if isinstance(action, ex.When):
            then = list(map(self._action, action.then)) or [ast.Pass(**_HERE)]
            otherwise = list(map(self._action, action.otherwise))
            return ast.If(self.expression(action.condition), then, otherwise, **_HERE)
        assert isinstance(action, ex.Assign), "HOLD is rewritten in lowering"
        target = ast.Name(self.locals[action.target.name], _STORE, **_HERE)
        return ast.Assign([target], self.expression(action.value), **_HERE)

    def finish(self, result: ast.expr) -> Compiled:
        """The function that does all written so far and returns ``result``."""
        module = ast.parse(f"def compiled({', '.join(_PARAMETERS)}): pass")
        function = module.body[0]
        assert isinstance(function, ast.FunctionDef)
        function.body = [*self.body, ast.Return(result, **_HERE)]
        exec(compile(module, "<gtn>", "exec"), self.globals)
        compiled: Compiled = self.globals.pop("compiled")
        return compiled


def _is_weighted_sum(expression: Expression) -> bool:
    """Whether this adds up weights only, which Python's own ``+`` can do."""
    while isinstance(expression, ex.Apply) and expression.name == "+":
        if not _is_weighted_sum(expression.parts[1]):
            return False
        expression = expression.parts[0]
    return isinstance(expression, ex.Apply) and expression.name == "weight"

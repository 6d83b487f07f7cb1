"""Fill in a parse's whole registers by running the actions of one derivation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import attrs

from gtn.compiler.interpreter import Interpreter, Values
from gtn.compiler.program import GAP, Rule
from gtn.engine.ranking import Taken
from gtn.engine.tape import Tape
from gtn.values.records import RECORDS, Constituent, Value, Word


class Step(NamedTuple):
    """One arc of a derivation, with all it takes to replay it without the chart.

    A SEEK is followed by the steps of its constituent, which end in SEND; that has the ``span``.
    """

    rule: int
    word: Word | None
    ahead: Value
    span: tuple[int, int] | None


class Event(NamedTuple):
    """An arc replayed: the registers before and after it, and what it read.

    A SEEK is replayed once its constituent is there. SEND has its constituent in ``made``.
    """

    rule: Rule
    before: Values
    after: Values
    star: Value
    ahead: Value
    made: Constituent | None = None


def steps_of(arcs: Iterable[Taken], tape: Tape, origin: int = 0) -> Iterator[Step]:
    origins = [origin]
    for (rule, _, _), token, at in arcs:
        span = None
        if rule.kind == "SEEK":
            origins.append(at)
        elif rule.kind == "SEND":
            span = tape.span(origins.pop(), at)
        elif rule.kind == "VIR":
            span = tape.span(at, at)
        yield Step(rule.index, token and token.word, tape.ahead(at) if rule.peeks else None, span)


def replay(interpreter: Interpreter, steps: Iterable[Step], line: str) -> Iterator[Event]:
    """Replay one constituent's steps. The last event has ``made`` it."""
    rules = interpreter.program.rules
    callers: list[tuple[Rule, Value, Values, list[Word | Constituent]]] = []
    children: list[Word | Constituent] = []
    values: Values | None = None
    for index, word, ahead, span in steps:
        rule = rules[index]
        if values is None:
            values = interpreter.initial(rule.net)
        if rule.kind == "SEEK":
            callers.append((rule, ahead, values, children))
            values, children = interpreter.enter(rule, values, ahead), []
            continue
        before, values = values, interpreter.perform(rule, values, word, ahead)
        if rule.kind != "SEND" or span is None:
            read = gap(interpreter, rule, values, span, line) if span else word
            if read:
                children.append(read)
            yield Event(rule, before, values, read, ahead)
            continue
        made = constituent(interpreter, rule.net, values, children, span, line)
        yield Event(rule, before, values, None, ahead, made)
        if callers:
            seek, ahead, before, children = callers.pop()
            children.append(made)
            values = interpreter.perform(seek, before, made, ahead)
            yield Event(seek, before, values, made, ahead)


def constituent(
    interpreter: Interpreter,
    net: int,
    values: Values,
    read: list[Word | Constituent],
    span: tuple[int, int],
    line: str,
) -> Constituent:
    """What a network sends, having ``read`` these children in this order."""
    program = interpreter.program
    in_text_order = read[::-1] if program.right_to_left else read
    children = tuple(
        _within(child, span[0]) if child.start < span[0] else child for child in in_text_order
    )
    return Constituent(
        program.nets[net].name, *span, children, interpreter.named(net, values), line
    )


def gap(
    interpreter: Interpreter, vir: Rule, after: Values, span: tuple[int, int], line: str
) -> Constituent:
    """The empty constituent that a VIR arc leaves in the tree; ``filler`` is what was held."""
    filler = interpreter.named(vir.net, after)[GAP]
    label = (filler.category if isinstance(filler, RECORDS) else None) or vir.labels[0]
    return Constituent(label, *span, (), {"filler": filler}, line)


def _within(empty: Word | Constituent, start: int) -> Word | Constituent:
    """An empty first child stands before the space that precedes its parent: move it past."""
    if isinstance(empty, Word):
        return empty
    children = tuple(_within(child, start) for child in empty.children)
    return attrs.evolve(empty, start=start, end=start, children=children)

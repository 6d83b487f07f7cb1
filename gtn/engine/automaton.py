"""The machine, expanded on demand into a network without registers.

A state together with its tested values is a *config*. Configs are interned and remember where
each word or constituent takes them, so a test runs once for each distinct case, not once for
each use, and the chart's inner loop is only dictionary look-ups.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from gtn.compiler.interpreter import Values
from gtn.compiler.lookahead import ALWAYS
from gtn.compiler.machine import UNIT, Machine
from gtn.compiler.needs import OTHER
from gtn.compiler.program import Rule
from gtn.errors import LimitError
from gtn.values.operators import alternatives
from gtn.values.records import Entry, Sketch, Value
from gtn.values.structures import FeatureStructure

#: An automaton that remembers more than this is dropped between sentences.
MOST_REMEMBERED = 300_000
LARGEST_KEY = 20_000
_FLAT = frozenset({type(None), bool, int, float, frozenset})


class Config:
    """A state with its tested values; or, where ``state`` is negative, a finished constituent.

    ``mask`` is what may be read next, and ``weight`` what an item here takes from the budget.
    A finished constituent has its ``sketch``: all that the callers' tests can see of it.
    """

    __slots__ = (
        "jumps",
        "mask",
        "net",
        "plans",
        "scans",
        "sketch",
        "state",
        "values",
        "waits",
        "weight",
    )

    def __init__(self, net: int, state: int, values: Values, mask: int) -> None:
        self.net = net
        self.state = state
        self.values = values
        self.mask = mask
        self.weight = _weigh(values) if values else 1
        self.sketch: Sketch | None = None
        self.plans: dict[Look, Plan] = {}
        self.scans: dict[Hashable, tuple[Move, ...]] = {}
        self.jumps: dict[Hashable, tuple[Move, ...]] = {}
        self.waits: dict[Hashable, list[Wait]] = {}


class Move(NamedTuple):
    """An arc that can be taken, where it leads, and its cost in units."""

    rule: Rule
    target: Config
    cost: int


class Look:
    """What lies ahead of a position: a mask of categories and words, and ``next``."""

    __slots__ = ("ahead", "mask")

    def __init__(self, mask: int, ahead: Value) -> None:
        self.mask = mask
        self.ahead = ahead


class Wait(dict[Config, tuple[Move, ...]]):
    """The SEEK arcs of one config that make the same call: their moves, by constituent."""

    __slots__ = ("ahead", "automaton", "callee", "rules", "tested")

    def __init__(self, automaton: Automaton, callee: Config, values: Values, ahead: Value) -> None:
        self.automaton = automaton
        self.callee = callee
        self.tested = values
        self.ahead = ahead
        self.rules: list[Rule] = []

    def __missing__(self, found: Config) -> tuple[Move, ...]:
        moves = self.automaton.moves(self.rules, self.tested, found.sketch, self.ahead)
        self[found] = moves
        return moves


class Plan(NamedTuple):
    """What a config can do before a given look.

    ``reads`` is 0 for no word, 1 for words, and 2 where their tests look past the word. SEND
    arcs whose callers test the text that was read are ``spelled``; other SENDs are ``jumps``.
    """

    reads: int
    jumps: tuple[Move, ...]
    waits: tuple[Wait, ...]
    spelled: tuple[Move, ...]


class _Arcs:
    """One state's arcs, indexed by what they can read first."""

    __slots__ = ("by_label", "jumps", "peeks", "readable", "seeks")

    def __init__(self, machine: Machine, state: int) -> None:
        lookahead = machine.analysis.lookahead
        self.by_label: dict[tuple[bool, str | None], list[Rule]] = {}
        self.jumps: list[Rule] = []
        self.seeks: dict[int, list[Rule]] = {}
        self.readable = 0
        self.peeks = False
        for rule in machine.program.points[state].rules:
            if rule.mistakes and not machine.allows(rule):
                continue
            self.peeks |= rule.peeks
            if rule.kind == "SEEK":
                self.seeks.setdefault(rule.callee, []).append(rule)
            elif rule.kind in ("CAT", "WRD"):
                literal = rule.kind == "WRD"
                for label in rule.labels:
                    self.by_label.setdefault((literal, label), []).append(rule)
                    self.readable |= (lookahead.words if literal else lookahead.categories)[label]
            else:
                self.jumps.append(rule)


class Automaton:
    """Threads may share one: every table is filled so that a race only repeats work."""

    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.program = machine.program
        self.lookahead = machine.analysis.lookahead
        self.remembered = 0
        self._configs: dict[tuple[int, Values], Config] = {}
        self._arcs: dict[int, _Arcs] = {}
        self._looks: dict[tuple[int, Value], Look] = {}
        self._literals: dict[Hashable, Entry] = {}
        self._entry_masks = [
            self.mask(n, net.points.start) for n, net in enumerate(self.program.nets)
        ]

    def mask(self, net: int, state: int) -> int:
        """What may be read next from a state, or after the network if ``state`` is negative."""
        lookahead = self.lookahead
        if state < 0:
            return lookahead.follow[net] | ALWAYS
        after = lookahead.follow[net] if lookahead.nullable[state] else 0
        return lookahead.first[state] | after | ALWAYS

    def config(self, net: int, state: int, values: Values) -> Config:
        """The one config for a state of ``net``; the state ``~net`` is its constituent."""
        config = self._configs.get((state, values))
        if config is None:
            config = Config(net, state, values, self.mask(net, state))
            if state < 0:
                config.sketch = self._sketch(net, values)
            self.remembered += config.weight
            config = self._configs.setdefault((state, values), config)
        return config

    def _sketch(self, net: int, values: Values) -> Sketch:
        """Registers in ``values``, and then the text where ``spell`` has added it."""
        lowered = self.program.nets[net]
        pairs = zip(lowered.registers, values, strict=False)
        spelling = values[-1] if len(values) > len(lowered.registers) else OTHER
        return Sketch.of(spelling, lowered.name, {n: v for n, v in pairs if v is not None})

    def entry(self, net: int) -> Config:
        """Where a network begins when it is given no arguments."""
        return self.config(net, self.program.nets[net].points.start, self.machine.entry_values(net))

    def look(self, mask: int, ahead: Value) -> Look:
        look = self._looks.get((mask, ahead))
        return look or self._looks.setdefault((mask, ahead), Look(mask, ahead))

    def literal(self, spelling: str, entries: Sequence[Entry]) -> Entry:
        """What a WRD arc reads: the word once, with all that its entries say of it."""
        known = [entry for entry in entries if entry.category is not None]
        key = (spelling, *known)
        entry = self._literals.get(key)
        if entry is None:
            names = dict.fromkeys(name for entry in known for name in entry.features)
            features = {name: _merged([e.features.get(name) for e in known]) for name in names}
            categories = {entry.category for entry in known}
            category = categories.pop() if len(categories) == 1 else None
            self.remembered += 1
            entry = self._literals.setdefault(key, Entry(spelling, category, features))
        return entry

    def arcs(self, state: int) -> _Arcs:
        arcs = self._arcs.get(state)
        if arcs is None:
            arcs = self._arcs[state] = _Arcs(self.machine, state)
        return arcs

    def moves(
        self, rules: Sequence[Rule], values: Values, star: Value, ahead: Value, extra: int = 0
    ) -> tuple[Move, ...]:
        """Try ``rules`` on tested values."""
        self.remembered += 1
        found = []
        for rule in rules:
            taken = self.machine.step(rule)(values, star, ahead)
            if taken is not None:
                target = self.config(
                    rule.net, rule.target if rule.target >= 0 else ~rule.net, taken[0]
                )
                found.append(Move(rule, target, taken[1] + extra))
        return tuple(found)

    def scan(
        self, config: Config, entry: Entry, literal: bool, look: Look | None
    ) -> tuple[Move, ...]:
        """The moves that read ``entry``. ``look`` is what lies past it, if that can matter."""
        label = entry.spelling if literal else entry.category
        rules = self.arcs(config.state).by_label.get((literal, label), ())
        cost = round(entry.cost * UNIT)
        if entry.is_mistake:
            cost += round(entry.features.get("penalty", 1) * self.machine.mistake_cost * UNIT)
        moves = self.moves(rules, config.values, entry, look and look.ahead, cost)
        config.scans[(entry, look) if look else entry] = moves
        return moves

    def plan(self, config: Config, look: Look) -> Plan:
        arcs = self.arcs(config.state)
        mask = look.mask
        ahead = look.ahead if arcs.peeks else None
        jumps: list[Move] = []
        spelled: list[Move] = []
        waits: list[Wait] = []
        for callee, rules in arcs.seeks.items():
            if self._entry_masks[callee] & mask:
                known = config.waits.get((callee, ahead))
                if known is None:
                    known = config.waits[callee, ahead] = self._waits(config, rules, ahead)
                waits += known
        if arcs.jumps:
            free = config.jumps.get(ahead)
            if free is None:
                free = config.jumps[ahead] = self.moves(arcs.jumps, config.values, None, ahead)
            need = self.machine.analysis.of_result.get(config.net)
            spells = need is not None and (need.text or bool(need.atoms))
            for move in free:
                if move.target.mask & mask:
                    (spelled if spells and move.target.state < 0 else jumps).append(move)
        reads = 1 + arcs.peeks if arcs.readable & mask else 0
        self.remembered += 1
        plan = config.plans[look] = Plan(reads, tuple(jumps), tuple(waits), tuple(spelled))
        return plan

    def _waits(self, config: Config, rules: list[Rule], ahead: Value) -> list[Wait]:
        waits: dict[Config, Wait] = {}
        for rule in rules:
            passed = self.machine.call(rule)(config.values, None, ahead)
            if passed is not None:
                callee = self.config(
                    rule.callee, self.program.nets[rule.callee].points.start, passed
                )
                if callee not in waits:
                    waits[callee] = Wait(self, callee, config.values, ahead)
                waits[callee].rules.append(rule)
        return list(waits.values())

    def spell(self, send: Move, text: str) -> Move:
        """``send``, leading to a constituent whose sketch has the text, if a test can see it."""
        finished = send.target
        need = self.machine.analysis.of_result[finished.net]
        if not need.text and text not in need.atoms:
            return send
        values = finished.values or (None,) * len(self.program.nets[finished.net].registers)
        return send._replace(target=self.config(finished.net, finished.state, (*values, text)))


def _merged(values: list[Value]) -> Value:
    return values[0] if len(set(values)) == 1 else alternatives(values)


def _weigh(values: Values) -> int:
    """One step, and more for a large key, so that the step budget also bounds memory."""
    size = 0
    pending = [values]
    while pending:
        for value in pending.pop():
            kind = type(value)
            if kind is str:
                size += len(value) >> 3
            elif kind in _FLAT:
                continue
            elif isinstance(value, tuple):
                size += len(value) + 1
                pending.append(value)
            elif isinstance(value, FeatureStructure):
                size += value.size()
        if size > LARGEST_KEY:
            raise LimitError("a tested register grew too large; does a loop keep adding to it?")
    return 1 + size // 32

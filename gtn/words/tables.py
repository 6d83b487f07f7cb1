"""Inflection tables: from a word to its forms, and from a form back to the words it may be.

A table is a list of blocks, each for the words with some ending. A word takes each form from
the most specific block that fits it and names that form, so a block lists only what differs.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import attrs

from gtn.values.records import Value

#: In a block's ``after``, the start of the word.
WORD_START = "^"

#: A word's own forms: the texts that stand in for the table's, by form name.
Irregular = Mapping[str, Sequence[str]]


class Row(NamedTuple):
    """One way to make a form. ``suffix`` replaces the block's ending, and None leaves a gap.

    With ``on``, the suffix is added to those forms of the word instead.
    """

    name: str
    suffix: str | None
    features: Mapping[str, Value]
    on: tuple[str, ...] = ()


class Block(NamedTuple):
    """The rows for words that end in ``after`` and then ``ending``."""

    ending: str
    after: str
    rows: tuple[Row, ...]

    def fits(self, word: str) -> bool:
        if self.after.startswith(WORD_START):
            return word == self.after[1:] + self.ending
        return word.endswith(self.after + self.ending)


class Form(NamedTuple):
    """A text, the names of the forms that it is, and what their rows say of it."""

    text: str
    names: tuple[str, ...]
    features: Mapping[str, Value]

    @property
    def is_mistake(self) -> bool:
        return "mistake" in self.features


@attrs.frozen(slots=False, eq=False)
class Table:
    """``blocks`` run from the most specific to the least."""

    name: str
    blocks: tuple[Block, ...]
    #: For each set of fitting blocks, the rows that win and how much of the word each cuts off.
    _plans: dict[tuple[int, ...], list[tuple[int, Row]]] = attrs.field(factory=dict, init=False)

    @cached_property
    def form_names(self) -> tuple[str, ...]:
        """In the order of the general blocks, which have them all."""
        general_first = sorted(self.blocks, key=lambda block: -len(block.rows))
        return tuple(dict.fromkeys(row.name for block in general_first for row in block.rows))

    def endings(self) -> list[str]:
        return list(dict.fromkeys(block.ending for block in reversed(self.blocks)))

    def fits(self, word: str) -> bool:
        """Whether the word has one of the table's endings."""
        return any(not row.on for _, row in self._plan(word))

    def _plan(self, word: str) -> list[tuple[int, Row]]:
        fitting = tuple(n for n, block in enumerate(self.blocks) if block.fits(word))
        plan = self._plans.get(fitting)
        if plan is None:
            plan = []
            for block in map(self.blocks.__getitem__, fitting):
                taken = {row.name for _, row in plan}
                plan += [(len(block.ending), row) for row in block.rows if row.name not in taken]
            plan.sort(key=lambda step: (bool(step[1].on), self.form_names.index(step[1].name)))
            self._plans[fitting] = plan
        return plan

    def forms(self, word: str, irregular: Irregular | None = None) -> list[Form]:
        """The forms of ``word``. Those that differ only in name are one."""
        made: list[tuple[str, Row]] = []
        pending = dict(irregular or {})
        for cut, row in self._plan(word):
            if irregular and row.name in irregular:
                made += [(text, row) for text in pending.pop(row.name, ())]
            elif row.suffix is not None and row.on:
                bases = dict.fromkeys(text for text, base in made if base.name in row.on)
                made += [(text + row.suffix, row) for text in bases]
            elif row.suffix is not None:
                made.append((word[: len(word) - cut] + row.suffix, row))
        made += [(text, Row(name, "", {})) for name, texts in pending.items() for text in texts]
        merged: dict[tuple[Value, ...], Form] = {}
        for text, row in made:
            key = (text, *row.features.items())
            names = merged[key].names if key in merged else ()
            if row.name not in names:
                merged[key] = Form(text, (*names, row.name), row.features)
        return list(merged.values())

    def sources(self, text: str) -> list[str]:
        """The words of which ``text`` is a regular form, whether or not they exist."""
        words = dict.fromkeys(self._undone(text))
        return [w for w in words if w and any(form.text == text for form in self.forms(w))]

    def _undone(self, text: str) -> Iterator[str]:
        bases = [text, *(text.removesuffix(s) for s in self._added if text.endswith(s))]
        for base in bases:
            for suffix, ending in self._swaps:
                if base.endswith(suffix):
                    yield base.removesuffix(suffix) + ending

    @cached_property
    def _added(self) -> list[str]:
        rows = (row for block in self.blocks for row in block.rows)
        return list(dict.fromkeys(row.suffix for row in rows if row.on and row.suffix))

    @cached_property
    def _swaps(self) -> list[tuple[str, str]]:
        pairs = (
            (row.suffix, block.ending)
            for block in self.blocks
            for row in block.rows
            if row.suffix is not None and not row.on
        )
        return sorted(dict.fromkeys(pairs), key=lambda pair: -len(pair[0]))

"""A lattice as the chart reads it: in reading order, with what lies ahead of each position."""

from __future__ import annotations

from typing import NamedTuple

from gtn.compiler.lookahead import END
from gtn.compiler.needs import projector
from gtn.engine.automaton import Automaton, Look
from gtn.lazy import lazy
from gtn.values.records import LEXICON_RULE, Entry, Value, Word
from gtn.words.lattice import Lattice


class Token(NamedTuple):
    """A word that some arc may read, up to position ``end``. WRD arcs read ``literal`` ones."""

    entry: Entry
    end: int
    literal: bool
    order: int
    word: Word


class Tape:
    """Positions count from where reading begins; ``span`` leads back to offsets in the text."""

    def __init__(self, automaton: Automaton, lattice: Lattice) -> None:
        self.automaton = automaton
        self.lattice = lattice
        self.size = size = lattice.size
        self.mirrored = automaton.program.right_to_left
        machine = automaton.machine
        #: Every word that starts at each position, and where it ends, known to an arc or not.
        self.words: list[list[tuple[Word, int]]] = [[] for _ in range(size + 1)]
        for source, target, word in lattice.edges:
            features = word.entry.features
            if "mistake" in features and not machine.forgives(features.get("rule", LEXICON_RULE)):
                continue
            if self.mirrored:
                source, target = size - target, size - source
            self.words[source].append((word, target))
        self.tokens: list[list[Token]] = []
        self.looks: list[Look] = []
        categories, literals = automaton.lookahead.categories, automaton.lookahead.words
        need = machine.analysis.of_next
        for at, here in enumerate(self.words):
            tokens: list[Token] = []
            mask, has_literals = END if at == size else 0, False
            for word, end in here:
                entry = word.entry
                if bit := categories.get(entry.category or ""):
                    mask |= bit
                    tokens.append(tuple.__new__(Token, (entry, end, False, len(tokens), word)))
                if entry.spelling in literals:
                    has_literals = True
            if has_literals:
                mask |= self._add_literals(here, tokens)
            self.tokens.append(tokens)
            self.looks.append(automaton.look(mask, need and projector(need)(self.ahead(at))))

    def _add_literals(self, here: list[tuple[Word, int]], tokens: list[Token]) -> int:
        """Add a token for each spelling that a WRD arc reads, and give their look-ahead bits."""
        literals = self.automaton.lookahead.words
        named: dict[tuple[str, int], list[Word]] = {}
        for word, end in here:
            if word.entry.spelling in literals and not word.entry.is_mistake:
                named.setdefault((word.entry.spelling, end), []).append(word)
        mask = 0
        for (spelling, end), words in named.items():
            mask |= literals[spelling]
            entry = self.automaton.literal(spelling, [word.entry for word in words])
            word = Word(words[0].text, words[0].start, words[0].end, entry)
            tokens.append(Token(entry, end, True, len(tokens), word))
        return mask

    def widened(self, bits: int, since: int = 0) -> list[Look]:
        """The looks with ``bits`` allowed too, from position ``since`` on."""
        wide = (self.automaton.look(look.mask | bits, look.ahead) for look in self.looks[since:])
        return [*self.looks[:since], *wide]

    def ahead(self, at: int) -> Value:
        """``next`` at a position: none, the one word there, or the list of its readings."""
        words = tuple(word for word, _ in self.words[at])
        return words if len(words) > 1 else next(iter(words), None)

    @lazy
    def _offsets(self) -> tuple[list[int], list[int]]:
        """By lattice node: where the word after it starts, and where the one before it ends."""
        starts = [-1] * (self.size + 1)
        ends = [-1] * (self.size + 1)
        for source, target, word in self.lattice.edges:
            starts[source] = word.start
            ends[target] = word.end
        for node, start in enumerate(starts):
            if start < 0:
                starts[node] = ends[node] = max(ends[node], 0)
            elif ends[node] < 0:
                ends[node] = start
        return starts, ends

    def span(self, origin: int, at: int) -> tuple[int, int]:
        """The offsets of what is read between two positions."""
        starts, ends = self._offsets
        left, right = (self.size - at, self.size - origin) if self.mirrored else (origin, at)
        start, end = starts[left], ends[right]
        return start if start < end else end, end

    def text(self, origin: int, at: int) -> str:
        start, end = self.span(origin, at)
        return self.lattice.text[start:end]

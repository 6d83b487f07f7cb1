"""Choose and set up the segmenter that a grammar declares."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Protocol

import attrs

from gtn.errors import Problem
from gtn.model.networks import Definition
from gtn.model.sources import Sources
from gtn.values.records import Entry, Word
from gtn.words.lattice import Edge, Lattice
from gtn.words.lexicon import Lexicon


class Segmenter(Protocol):
    """Cuts lines into words. It must pickle, and work from several threads at once."""

    def segment(self, text: str) -> Lattice: ...

    def known_spellings(self) -> Iterable[str]:
        """What to offer in place of an unknown word."""
        ...


@attrs.frozen
class Spaces:
    """Splits at white space and matches exactly."""

    lexicon: Lexicon
    literals: frozenset[str]

    def segment(self, text: str) -> Lattice:
        pieces = list(re.finditer(r"\S+", text))
        edges = [
            Edge(index, index + 1, Word(piece[0], *piece.span(), entry))
            for index, piece in enumerate(pieces)
            for entry in self.lexicon.lookup(piece[0]) or [Entry(piece[0], None)]
        ]
        return Lattice(text, len(pieces), edges)

    def known_spellings(self) -> Iterable[str]:
        return {*self.lexicon.spellings(), *self.literals}


def build_segmenter(
    definition: Definition,
    lexicon: Lexicon,
    literals: frozenset[str],
    sources: Sources,
    problems: list[Problem],
) -> Segmenter:
    """The grammar's segmenter. ``literals`` are the words that its WRD arcs name."""
    return Spaces(lexicon, literals)

"""A segmenter for text without spaces: every way to cut the line into the lexicon's words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gtn.values.records import Entry, Word
from gtn.words.declarations import require_no_settings
from gtn.words.lattice import Edge, Lattice
from gtn.words.pieces import pieces
from gtn.words.segmenter import Segmenter, Setup


class _Letter(NamedTuple):
    """A character with its combining marks, folded. ``gap`` is a space if one comes before."""

    text: str
    start: int
    end: int
    gap: str


class _Match(NamedTuple):
    """A word that ends before letter ``end``; no entries stand for an unknown letter."""

    end: int
    entries: Sequence[Entry]

    @property
    def is_sound(self) -> bool:
        return not all(entry.is_mistake for entry in self.entries)


class Dictionary(Segmenter):
    """Only cuts that leave the fewest letters unknown are kept. A space always ends a word."""

    separator = ""

    def segment(self, text: str) -> Lattice:
        letters = self._letters(text)
        matches = [list(self._matches(letters, at)) for at in range(len(letters))]
        # A cut that needs a known mistake must not hide the best one that parsing can read.
        sound = [[match for match in found if match.is_sound] for found in matches]
        kept = _best_cuts(sound, letters)
        if sound != matches:
            kept = list({**dict(kept), **dict(_best_cuts(matches, letters))}.items())
        nodes = sorted({0, *(node for span, _ in kept for node in span)})
        number = {node: n for n, node in enumerate(nodes)}
        edges = []
        for (first, last), entries in kept:
            start, end = letters[first].start, letters[last - 1].end
            typed = text[start:end]
            for entry in entries or [Entry(self.spelling.fold(typed), None)]:
                edges.append(Edge(number[first], number[last], Word(typed, start, end, entry)))
        return Lattice(text, len(nodes) - 1, edges)

    def _letters(self, text: str) -> list[_Letter]:
        letters: list[_Letter] = []
        for span in pieces(text, self.finder):
            for letter, start, end in self.spelling.letters_of(text, *span):
                gap = " " if letters and letters[-1].end < start else ""
                letters.append(_Letter(letter, start, end, gap))
        return letters

    def _matches(self, letters: Sequence[_Letter], first: int) -> Iterator[_Match]:
        typed = ""
        for at in range(first, len(letters)):
            typed += (letters[at].gap if typed else "") + letters[at].text
            if entries := self.finder.find(typed):
                yield _Match(at + 1, entries)
            if not self.finder.may_begin(typed):
                return


_Cut = tuple[tuple[int, int], Sequence[Entry]]


def _best_cuts(matches: Sequence[Sequence[_Match]], letters: Sequence[_Letter]) -> list[_Cut]:
    """The words on the paths with the fewest unknown letters, the longer of two first."""
    size = len(matches)
    unknown = [0] * (size + 1)  # the fewest from each letter to the end
    best: list[list[_Match]] = [[] for _ in matches]
    for at in reversed(range(size)):
        unknown[at] = min([unknown[at + 1] + 1, *(unknown[match.end] for match in matches[at])])
        best[at] = [match for match in reversed(matches[at]) if unknown[match.end] == unknown[at]]
    cuts: list[_Cut] = []
    reached = {0}
    for at in range(size):
        if at in reached:
            for end, entries in best[at] or [_unknown_run(at, best, letters)]:
                cuts.append(((at, end), entries))
                reached.add(end)
    return cuts


def _unknown_run(at: int, best: Sequence[Sequence[_Match]], letters: Sequence[_Letter]) -> _Match:
    stops = (end for end in range(at + 1, len(best)) if best[end] or letters[end].gap)
    return _Match(next(stops, len(best)), ())


def build(setup: Setup) -> Segmenter:
    require_no_settings(setup.declaration, setup.problems)
    return Dictionary(setup)

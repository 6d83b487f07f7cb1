"""How far phrases agree with a treebank's, which may cut the sentence elsewhere.

Only letters and digits count, so it does not matter which phrase has a comma or a space.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple

from gtn.training.treebank import Link, Sentence


class Cover(NamedTuple):
    """The first and last treebank phrases that a phrase overlaps, and whether it ends the last."""

    first: int
    last: int
    is_whole: bool


class Gold:
    """One treebank sentence, ready to judge phrases."""

    def __init__(self, sentence: Sentence) -> None:
        self.phrases = phrases = sentence.phrases
        self._letters = list(accumulate(map(str.isalnum, sentence.text), initial=0))
        self._ends = [self._letters[phrase.end] for phrase in phrases]
        self._ends[-1] = self._letters[-1]
        self._owners: list[int] = []
        for index, end in enumerate(self._ends):
            self._owners += [index] * (end - len(self._owners))

    def cover(self, start: int, end: int) -> Cover:
        """What the phrase between these offsets overlaps."""
        left, right = self._letters[start], self._letters[end]
        if left == right:
            index = sum(phrase.start <= start for phrase in self.phrases[1:])
            return Cover(index, index, end >= self.phrases[index].end)
        last = self._owners[right - 1]
        return Cover(self._owners[left], last, self._ends[last] == right)

    def is_attached(self, dependent: Cover, head: Cover) -> bool:
        """Whether this is right. A piece of a treebank phrase should depend on the rest of it."""
        wanted = self.phrases[dependent.last].head if dependent.is_whole else dependent.last
        return wanted is not None and head.first <= wanted <= head.last


class Score(NamedTuple):
    """Of the treebank's phrases that have a head, how many got it; and so for their cases."""

    heads_right: int
    heads: int
    cases_right: int
    cases: int

    def __str__(self) -> str:
        shares = (("heads", self.heads_right, self.heads), ("cases", self.cases_right, self.cases))
        found = [f"{name} {right / total:.1%}" for name, right, total in shares if total]
        return ", ".join(found) or "no heads to find"


def score(pairs: Iterable[tuple[Sentence, Sequence[Link]]]) -> Score:
    """Judge each treebank phrase by the parser's phrase that holds its last letter.

    If that one runs on, the treebank phrase counts as depending on its neighbour.
    """
    heads_right = heads = cases_right = cases = 0
    for sentence, found in pairs:
        gold = Gold(sentence)
        covers = [gold.cover(link.start, link.end) for link in found]
        judged: dict[int, tuple[bool, str | None]] = {}
        for link, cover in zip(found, covers, strict=True):
            for index in range(cover.first, cover.last):
                judged[index] = gold.phrases[index].head == index + 1, link.case
            if cover.is_whole and link.head is not None:
                hit = gold.is_attached(cover, covers[link.head])
                judged.setdefault(cover.last, (hit, link.case))
        for index, phrase in enumerate(gold.phrases):
            if phrase.head is not None:
                hit, case = judged.get(index, (False, None))
                heads += 1
                heads_right += hit
                cases += phrase.case is not None
                cases_right += phrase.case is not None and hit and case == phrase.case
    return Score(heads_right, heads, cases_right, cases)

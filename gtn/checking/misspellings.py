"""Find words of the lexicon that were written with one letter confused for another.

A misspelt word is not in the lattice, so each guess is tried by parsing the respelt sentence.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from gtn.build import Build
from gtn.checking.edits import Edit, apply
from gtn.checking.slips import Reading, Slip
from gtn.values.records import Word

#: How many guesses are parsed, the longest words first: with a reading to go by, and without.
GUESSES, BLIND_GUESSES = 3, 10
#: A longer sentence is not searched.
LONGEST_SENTENCE = 400
#: The share of a mistake's cost that a guess is not credited with for removing it.
DISPLACING = 0.7


class Confusion(NamedTuple):
    """A learner writes ``typed`` where ``meant`` belongs. Either may be empty."""

    typed: str
    meant: str
    rule: str
    message: str


class Respelling(NamedTuple):
    """A misspelt word as a slip, and the edit that mends it."""

    slip: Slip
    edit: Edit


def confusions(built: Build) -> Iterator[Confusion]:
    """What ``option misspellings`` declares: ``a/b`` either way, ``a>b`` only a for b."""
    for rule, message, pairs in built.definition.options.get("misspellings", ()):
        for pair in pairs.split():
            one, mark, other = pair.partition("/" if "/" in pair else ">")
            yield Confusion(one, other, rule, message)
            if mark == "/":
                yield Confusion(other, one, rule, message)


class Speller:
    """Guesses at misspelt words, by the confusions of rules that are not ``disabled``."""

    def __init__(self, built: Build, disabled: frozenset[str]) -> None:
        self._lexicon = built.lexicon
        self._confusions: dict[str, list[Confusion]] = {}
        for confusion in confusions(built):
            if confusion.rule not in disabled:
                self._confusions.setdefault(confusion.typed[:1], []).append(confusion)
        self.is_active = bool(self._confusions)
        spellings = built.lexicon.spellings() if self.is_active else ()
        self._prefixes = {text[:n] for text in spellings for n in range(len(text) + 1)}

    def respell(
        self, text: str, old: Reading | None, read: Callable[[str], Reading | None], price: float
    ) -> tuple[Respelling, Reading] | None:
        """The guess that makes ``text`` cheapest, if it saves more than ``price``."""
        if len(text) > LONGEST_SENTENCE:
            return None
        spans = [(0, len(text))] if old is None else old.weak_spans
        places = sorted({at for start, end in spans for at in range(start, end + 1)})
        edits: dict[Edit, Confusion] = {}
        for _, edit, confusion in sorted(self._guesses(text, places), key=lambda g: -g[0]):
            edits.setdefault(edit, confusion)
        found: list[tuple[Respelling, Reading]] = []
        for edit, confusion in list(edits.items())[: GUESSES if old else BLIND_GUESSES]:
            new = read(apply(text, [edit]))
            for guess in _confirmed(text, edit, confusion, new) if new else ():
                if new and _is_likely(guess.slip, old, new, price):
                    found.append((guess, new))
        return min(found, key=lambda pair: pair[1].cost, default=None)

    def _guesses(self, text: str, places: Sequence[int]) -> Iterator[tuple[int, Edit, Confusion]]:
        """Edits after which a word of the lexicon holds the place, with that word's length.

        An edit that breaks up a longer word is no guess.
        """
        for at in places:
            starts = [text[start:at] for start in range(at + 1) if text[start:at] in self._prefixes]
            standing = self._longest(starts, text[at : at + 1], text[at + 1 :])
            for first in dict.fromkeys(["", text[at : at + 1]]):
                for confusion in self._confusions.get(first, ()):
                    if text.startswith(confusion.typed, at):
                        edit = Edit(at, at + len(confusion.typed), confusion.meant)
                        size = self._longest(starts, edit.text, text[edit.end :])
                        if size and size + (not edit.text) >= standing:
                            yield size, edit, confusion

    def _longest(self, starts: list[str], middle: str, rest: str) -> int:
        """The length of the longest word that has ``middle`` in it; one letter is no word."""
        longest = 0
        for start in starts:
            for taken in range(len(rest) + 1):
                word = start + middle + rest[:taken]
                if word not in self._prefixes:
                    break
                if (start or middle) and len(word) > 1 and self._is_word(word):
                    longest = max(longest, len(word))
        return longest

    def _is_word(self, spelling: str) -> bool:
        return any(not entry.is_mistake for entry in self._lexicon.lookup(spelling))


@lru_cache(maxsize=4)
def speller(built: Build, disabled: frozenset[str]) -> Speller:
    return Speller(built, disabled)


def _is_likely(slip: Slip, old: Reading | None, new: Reading, price: float) -> bool:
    """Whether a guess is worth its price or, with no reading to compare, leaves no doubt near."""
    if old is None:
        near = [(a, b) for a, b in new.weak_spans if a <= slip.end + 1 and slip.start <= b]
        return all(abs(a - slip.start) + abs(b - slip.end) <= 1 for a, b in near)
    # Doing away with a mistake counts for little, since its rule explains it better.
    displaced = DISPLACING * max(0, old.penalty - new.penalty)
    return old.cost - new.cost > price * (slip.penalty + displaced)


def _confirmed(text: str, edit: Edit, confusion: Confusion, new: Reading) -> Iterator[Respelling]:
    """The misspelling, if the new reading has a new and sound word where the edit was made."""
    reach = edit.start + len(edit.text)
    for word in new.words:
        holds_edit = word.start <= edit.start - (not edit.text) and reach <= word.end
        is_new = not (edit.text and text.startswith(word.text, word.start))
        is_sound = not any(slip.start < word.end and word.start < slip.end for slip in new.slips)
        if holds_edit and is_new and is_sound and (penalty := _penalty(word)):
            end = word.end - reach + edit.end
            message = confusion.message.replace("{*}", text[word.start : end])
            message = message.replace("{*.fix}", word.text)
            yield Respelling(Slip(word.start, end, confusion.rule, message, penalty, ()), edit)


def _penalty(word: Word) -> float | None:
    """How unlikely it is that this word was meant; None if it is too short to tell.

    Much is one letter away from a short word, though less so if its form must fit the sentence.
    """
    size = len(word.text) + 2 * ("table" in word.features)
    if word.entry.position is None or size < 3 or len(word.text) < 2:
        return None
    return 1.6 if size == 3 else 1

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

#: How many guesses are parsed for one misspelling, the longest words first.
MOST_GUESSES = 3
#: A longer sentence is not searched.
LONGEST_SENTENCE = 400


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
        found = []
        for edit, confusion in list(edits.items())[:MOST_GUESSES]:
            new = read(apply(text, [edit]))
            if new and (old is None or new.cost + price < old.cost):
                found += [
                    (respelling, new) for respelling in _confirmed(text, edit, confusion, new)
                ]
        return min(found, key=lambda pair: pair[1].cost, default=None)

    def _guesses(self, text: str, places: Sequence[int]) -> Iterator[tuple[int, Edit, Confusion]]:
        """Edits after which a word of the lexicon holds the place, with that word's length."""
        for at in places:
            starts = [text[start:at] for start in range(at + 1) if text[start:at] in self._prefixes]
            for first in {"", text[at : at + 1]}:
                for confusion in self._confusions.get(first, ()):
                    if text.startswith(confusion.typed, at):
                        edit = Edit(at, at + len(confusion.typed), confusion.meant)
                        for size in self._sizes(starts, edit.text, text[edit.end :]):
                            yield size, edit, confusion

    def _sizes(self, starts: list[str], middle: str, rest: str) -> Iterator[int]:
        for start in starts:
            for taken in range(len(rest) + 1):
                word = start + middle + rest[:taken]
                if word not in self._prefixes:
                    break
                if (start or middle) and len(word) > 1 and self._is_word(word):
                    yield len(word)

    def _is_word(self, spelling: str) -> bool:
        return any(not entry.is_mistake for entry in self._lexicon.lookup(spelling))


@lru_cache(maxsize=4)
def speller(built: Build, disabled: frozenset[str]) -> Speller:
    return Speller(built, disabled)


def _confirmed(text: str, edit: Edit, confusion: Confusion, new: Reading) -> Iterator[Respelling]:
    """The misspelling, if the new reading has a sound word where the edit was made."""
    reach = edit.start + len(edit.text)
    for word in new.words:
        if word.start <= edit.start - (not edit.text) and reach <= word.end and len(word.text) > 1:
            is_wrong = any(slip.start < word.end and word.start < slip.end for slip in new.slips)
            if word.entry.position and not is_wrong:
                end = word.end - reach + edit.end
                message = confusion.message.replace("{*}", text[word.start : end])
                message = message.replace("{*.fix}", word.text)
                yield Respelling(Slip(word.start, end, confusion.rule, message, 1, ()), edit)

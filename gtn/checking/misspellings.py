"""Find a misspelt word. It is not in the lattice, so each guess is tried by parsing it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from gtn.checking.confusions import LONG_WORD, Guess, Guesser
from gtn.checking.edits import Edit, apply
from gtn.checking.slips import Reading, Slip, fill_message
from gtn.values.records import Word

#: How many guesses are parsed: with a reading to go by, and without.
GUESSES, BLIND_GUESSES = 3, 10
#: A longer sentence is not searched.
LONGEST_SENTENCE = 400
#: The penalty of a misspelling of a short word, and of one that no named pair of letters explains.
SHORT_PENALTY, OPEN_PENALTY = 1.6, 2
#: The share of a mistake's cost that a guess is not credited with for removing it.
DISPLACING = 0.7
#: Among likely guesses, each letter of the word takes this much off the penalty.
LETTER_BONUS = 0.3


class Respelling(NamedTuple):
    """A misspelt word as a slip, the edit that mends it, and the reading that results."""

    slip: Slip
    edit: Edit
    reading: Reading


def respell(
    guesser: Guesser,
    text: str,
    old: Reading | None,
    read: Callable[[str], Reading | None],
    price: float,
) -> Respelling | None:
    """The likely guess that makes ``text`` cheapest. ``price`` is what a penalty of 1 costs."""
    if len(text) > LONGEST_SENTENCE:
        return None
    spans = old.weak_spans if old else [(0, len(text))]
    places = {at for start, end in spans for at in range(start, end + 1)}
    for word in old.words if old else ():
        if word.entry.position and word.entry.cost <= price / 2 and "table" not in word.features:
            places.difference_update(range(word.start + 1, word.end))  # a sound word stays whole
    found = [
        Respelling(slip, guess.edit, new)
        for guess in guesser.guesses(text, sorted(places))[: GUESSES if old else BLIND_GUESSES]
        if (new := read(apply(text, [guess.edit])))
        for slip in _confirmed(text, guess, new)
        if _is_likely(slip, old, new, price)
    ]

    def rank(guess: Respelling) -> float:
        slip = guess.slip
        return guess.reading.cost + price * (slip.penalty - LETTER_BONUS * (slip.end - slip.start))

    return min(found, key=rank, default=None)


def _confirmed(text: str, guess: Guess, new: Reading) -> Iterator[Slip]:
    """The misspelling, if the new reading has a new and sound word where the edit was made."""
    _, edit, confusion = guess
    reach = edit.start + len(edit.text)
    for word in new.words:
        holds_edit = word.start <= edit.start - (not edit.text) and reach <= word.end
        is_new = not (edit.text and text.startswith(word.text, word.start))
        is_sound = not any(slip.start < word.end and word.start < slip.end for slip in new.slips)
        if holds_edit and is_new and is_sound and (penalty := _penalty(word, confusion.is_open)):
            end = word.end - reach + edit.end
            message = fill_message(confusion.message, text[word.start : end], {"fix": word})
            yield Slip(word.start, end, confusion.rule, message, penalty, ())


def _penalty(word: Word, is_open: bool) -> float | None:
    """How unlikely it is that this word was meant; None if it is too short to tell.

    Much is one letter away from a short word, though less so if its form must fit the sentence.
    """
    size = len(word.text)
    if word.entry.position is None or size < (LONG_WORD if is_open else 2):
        return None
    if is_open:
        return OPEN_PENALTY
    size += "table" in word.features
    if size >= LONG_WORD:
        return 1
    return SHORT_PENALTY if size > 2 else None


def _is_likely(slip: Slip, old: Reading | None, new: Reading, price: float) -> bool:
    """Whether a guess is worth its price or, with no reading to compare, leaves no doubt near."""
    if old is None:
        near = [(a, b) for a, b in new.weak_spans if a <= slip.end + 1 and slip.start <= b]
        return all(abs(a - slip.start) + abs(b - slip.end) <= 1 for a, b in near)
    # Doing away with a mistake counts for little, since its rule explains it better.
    displaced = DISPLACING * max(0, old.penalty - new.penalty)
    return old.cost - new.cost > price * (slip.penalty + displaced)

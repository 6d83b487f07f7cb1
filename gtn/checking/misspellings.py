"""Find a misspelt word. It is not in the lattice, so each guess is tried by parsing it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from gtn.checking.confusions import LONG_WORD, Guess, Guesser
from gtn.checking.edits import Edit, apply
from gtn.checking.slips import Reading, Slip, fill_message
from gtn.values.records import Word

#: How many guesses are parsed: with a reading to go by, and without.
GUESSES, BLIND_GUESSES = 5, 12
#: A longer sentence is not searched.
LONGEST_SENTENCE = 400
#: The penalty of a misspelling of a short word, and of one that no named pair of letters explains.
SHORT_PENALTY, OPEN_PENALTY = 1.6, 2
#: A word of this many letters is known even with any one of them wrong.
UNMISTAKABLE = 7
#: The share of a mistake's cost that a guess is not credited with for removing it.
DISPLACING = 0.7
#: Among likely guesses, each letter of the word takes this much off the penalty.
LETTER_BONUS = 0.3


class Respelling(NamedTuple):
    """A misspelt word as a slip, the edit that mends it, and the reading that results."""

    slip: Slip
    edit: Edit
    reading: Reading


class _Unit(NamedTuple):
    """A word or a chunk that may have been meant.

    Much is one letter away from a short one, though less so if its form must fit the sentence:
    then its ``size`` is one more than its length.
    """

    start: int
    text: str
    size: int
    is_chunk: bool = False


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
    for word in _sound_words(old, price) if old else ():
        places.difference_update(range(word.start + 1, word.end))
    found = [
        Respelling(slip, guess.edit, new)
        for guess in guesser.guesses(text, sorted(places))[: GUESSES if old else BLIND_GUESSES]
        if (new := read(apply(text, [guess.edit])))
        for slip, unit in _confirmed(text, guess, new, guesser.chunks)
        if _is_likely(slip, unit, old, new, price)
    ]

    def rank(guess: Respelling) -> float:
        slip = guess.slip
        return guess.reading.cost + price * (slip.penalty - LETTER_BONUS * (slip.end - slip.start))

    return min(found, key=rank, default=None)


def _sound_words(reading: Reading, price: float) -> Iterator[Word]:
    """The words that no guess may cut: cheap ones of the lexicon that have no part in a slip."""
    for word in reading.words:
        is_plain = word.entry.position and "table" not in word.features
        if is_plain and word.entry.cost <= price / 2 and _is_sound(word.start, word.end, reading):
            yield word


def _is_sound(start: int, end: int, reading: Reading) -> bool:
    return not any(slip.start < end and start < slip.end for slip in reading.slips)


def _units(words: list[Word], chunks: frozenset[str]) -> Iterator[_Unit]:
    """The words of the lexicon, and the runs of words that spell a chunk."""
    longest = max(map(len, chunks), default=0)
    for index, word in enumerate(words):
        if word.entry.position:
            yield _Unit(word.start, word.text, len(word.text) + ("table" in word.features))
        text = ""
        for part in words[index : index + longest]:
            text += part.text
            if text in chunks and part.end == word.start + len(text):
                yield _Unit(word.start, text, len(text) + 1, is_chunk=True)


def _confirmed(
    text: str, guess: Guess, new: Reading, chunks: frozenset[str]
) -> Iterator[tuple[Slip, _Unit]]:
    """The misspelling, if the new reading has a new and sound unit where the edit was made."""
    _, edit, confusion = guess
    reach, is_cut = edit.start + len(edit.text), not edit.text
    for unit in _units(new.words, chunks):
        start, end = unit.start, unit.start + len(unit.text)
        # Any letter after a word could be taken out as a slip in that word.
        holds_edit = start <= edit.start - is_cut and reach <= end - (is_cut and confusion.is_open)
        is_new = not (edit.text and text.startswith(unit.text, start))
        penalty = _penalty(unit, confusion.is_open)
        if holds_edit and is_new and penalty and _is_sound(start, end, new):
            end += edit.end - reach
            message = fill_message(confusion.message, text[start:end], {"fix": unit.text})
            yield Slip(start, end, confusion.rule, message, penalty, ()), unit


def _penalty(unit: _Unit, is_open: bool) -> float | None:
    """How unlikely it is that this was meant; None if it is too short to tell."""
    if is_open:
        letters = unit.size if unit.is_chunk else len(unit.text)
        if letters < LONG_WORD:
            return None
        return OPEN_PENALTY if letters < UNMISTAKABLE else 1
    if unit.size >= LONG_WORD:
        return 1
    return SHORT_PENALTY if unit.size > 2 else None


def _is_likely(slip: Slip, unit: _Unit, old: Reading | None, new: Reading, price: float) -> bool:
    """Whether a guess is worth its price or, with no reading to compare, leaves no doubt near."""
    if old is None and unit.is_chunk:
        return not new.slips
    if old is None:
        near = [(a, b) for a, b in new.weak_spans if a <= slip.end and slip.start <= b]
        return all(abs(a - slip.start) + abs(b - slip.end) <= 1 for a, b in near)
    # Doing away with a mistake counts for little, since its rule explains it better.
    displaced = DISPLACING * max(0, old.penalty - new.penalty)
    return old.cost - new.cost > price * (slip.penalty + displaced)

"""Propose the words of one line, each at a cost for how far it strays from the evidence.

In ordinary text the evidence is Sudachi's best path. Other words are let in only where it is
often wrong, which is in hiragana: every needless word slows the parser, and may let a wrong form
pass as some other sentence. In text with spaces between phrases, the evidence is the spaces.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from gtn.values.operators import share
from gtn.values.records import Entry
from gtn.words.japanese.dictionary import best_path
from gtn.words.japanese.folding import Folded
from gtn.words.japanese.index import Index
from gtn.words.japanese.readings import Choices, Readings, leans
from gtn.words.japanese.scripts import HIRAGANA, is_sino_japanese, to_katakana, with_long_marks

#: Another reading of one of Sudachi's words.
RIVAL = 2.0
#: A word of the lexicon that Sudachi has cut into pieces.
JOINED = 0.5
#: A word that begins or ends inside one of Sudachi's.
CUT = 3.0
#: Added for a doubtful word of one kana, and of two.
SHORT = {1: 2.0, 2: 1.0}
#: Between spaces: a word that only Sudachi knows, and a content word that is not the first.
UNLISTED = 1.5
INNER = 2.0
#: No word in kana is looked for beyond this many.
LONGEST_KANA_WORD = 16
_ENDINGS = ("aux", "conjunctive")


class Candidate(NamedTuple):
    """A reading up to ``end``. Its ``doubt`` is none, ``rival`` or ``guessed``."""

    end: int
    entry: Entry
    cost: float = 0
    doubt: str | None = None


class Proposer:
    """``found[n]`` are the candidates that begin at position n of the folded text."""

    def __init__(self, folded: Folded, readings: Readings, index: Index) -> None:
        self.text = text = folded.text
        self.gaps = folded.gaps
        self.readings = readings
        self.index = index
        self.is_phonetic = folded.is_phonetic
        self.is_spaced = folded.is_spaced or folded.is_romaji
        self.is_romaji = folded.is_romaji
        self.found: list[list[Candidate]] = [[] for _ in text]
        #: The words of the best path, by where they begin.
        self.path: dict[int, Choices] = {}
        #: For each position, where the word of the best path that covers it begins.
        self.owner: list[int] = []
        edges = [0, *sorted(self.gaps), len(text)]
        for first, last in pairwise(edges):
            for start, end, analysis in best_path(text, first, last):
                if start < end:
                    choices = readings.choices[text[start:end], analysis]
                    if not analysis.is_known and HIRAGANA.fullmatch(text, start, end):
                        choices = Choices(end - start, (), ())
                    self._take(start, choices)
                    if start + choices.length < end:
                        self._take(start + choices.length, Choices(end - len(self.owner), (), ()))
        self.owner.append(len(text))

    def _take(self, start: int, choices: Choices) -> None:
        self.path[start] = choices
        self.owner += [start] * choices.length

    def propose(self) -> list[list[Candidate]]:
        reached = set(self.path)
        for start, found in enumerate(self.found):
            if start in reached:
                self._from_path(start)
                self._from_lexicon(start)
                self._doubt_fragments(start)
                if self._begins_kana_phrase(start):
                    self._from_kana(start)
                reached.update([candidate[0] for candidate in found])
        return self.found

    def _begins_phrase(self, at: int) -> bool:
        return at == 0 or at in self.gaps or not self.text[at - 1].isalnum()

    def _begins_kana_phrase(self, at: int) -> bool:
        if not (self.is_spaced or self.is_phonetic or self.text[at - 1 : at] in ("「", "『")):
            return False
        return self._begins_phrase(at) and bool(HIRAGANA.match(self.text, at))

    def _is_kana(self, start: int, end: int) -> bool:
        return bool(HIRAGANA.fullmatch(self.text, start, end))

    def _from_path(self, start: int) -> None:
        choices = self.path.get(start)
        if not choices or not (choices.best or choices.rivals):
            return
        end = start + choices.length
        found = self.found[start]
        if not self._is_kana(start, end):
            found += [Candidate(end, entry) for entry in choices.best]
            found += [Candidate(end, entry, RIVAL, "rival") for entry in choices.rivals]
        elif self.is_spaced:
            self._between_spaces(start, end, (*choices.best, *choices.rivals))
        else:
            found += [Candidate(end, entry) for entry in choices.best]
            if end - start > 1 or self._begins_phrase(start) or "table" in _features(choices.best):
                cost = RIVAL + SHORT.get(end - start, 0)
                found += [Candidate(end, entry, cost, "rival") for entry in choices.rivals]

    def _between_spaces(self, start: int, end: int, entries: Iterable[Entry]) -> None:
        is_first = self._begins_phrase(start)
        for entry in entries:
            is_listed = "listed" in entry.features
            if is_first or end - start > 1 or (is_listed and "table" in entry.features):
                cost = (0 if is_listed else UNLISTED) + (0 if is_first else INNER)
                cost += 0 if is_first and is_listed else SHORT.get(end - start, 0)
                self.found[start].append(
                    Candidate(end, entry, cost, None if is_first else "guessed")
                )

    def _from_lexicon(self, start: int) -> None:
        here = self.path.get(start)
        for end, spellings in self.index.at(self.text, start):
            is_on_path = here is not None and end == start + here.length
            is_aligned = here is not None and self.owner[end] == end
            if not is_aligned and not (self._may_cut(start) and self._may_cut(end)):
                continue
            for spelling in spellings:
                is_offered = is_on_path and here and here.best and spelling == self.text[start:end]
                for entry in self.readings.listed[spelling]:
                    if "phonetic" in entry.features and not (self.is_phonetic or is_on_path):
                        continue
                    if leans(entry):
                        self._function_word(start, end, entry, is_aligned)
                    elif not is_offered and self.gaps.isdisjoint(range(start + 1, end)):
                        self._content_word(start, end, entry, is_aligned)

    def _doubt_fragments(self, start: int) -> None:
        """Sudachi makes a noun of the start of a word that it cannot fit in: 歌 + いない."""
        found, here = self.found[start], self.path.get(start)
        if here and here.best and "table" not in here.best[0].features and not self.is_spaced:
            end = start + here.length
            if self._is_kana(end, end + 1) and any(
                c.end > end and "table" in c.entry.features for c in found
            ):
                found[:] = [
                    c._replace(doubt=c.doubt or "guessed") if c.end == end else c for c in found
                ]

    def _may_cut(self, at: int) -> bool:
        """Whether a word may begin or end here, perhaps inside one of the best path."""
        start = self.owner[at]
        if start == at:
            return True
        choices = self.path[start]
        if self._is_kana(start, start + choices.length):
            if self.is_spaced or (self.is_phonetic and choices.best):
                return True
        elif not (self._is_kana(at, at + 1) or self._is_kana(at - 1, at)):
            return False
        return not choices.is_listed

    def _covers_content(self, start: int, end: int) -> bool:
        return any(self.path[self.owner[at]].best for at in range(start, end))

    def _function_word(self, start: int, end: int, entry: Entry, is_aligned: bool) -> None:
        if self.is_spaced or is_aligned or not self._covers_content(start, end):
            if "phonetic" not in entry.features or self.is_phonetic or self.path[start].best:
                self.found[start].append(
                    Candidate(end, entry, 0, None if is_aligned else "guessed")
                )
        else:
            self.found[start].append(Candidate(end, entry, CUT, "guessed"))

    def _content_word(self, start: int, end: int, entry: Entry, is_aligned: bool) -> None:
        if not self._is_kana(start, end):
            cost = 0 if not self.text[start].isalnum() else JOINED if is_aligned else CUT
            self.found[start].append(Candidate(end, entry, cost, None if is_aligned else "guessed"))
        elif self.is_spaced:
            self._between_spaces(start, end, [entry])
        elif is_aligned and self._begins_phrase(start):
            self.found[start].append(Candidate(end, entry, JOINED + SHORT.get(end - start, 0)))
        elif self._may_hide_word(start, end, entry):
            cost = (RIVAL if is_aligned else CUT) + SHORT.get(end - start, 0)
            self.found[start].append(Candidate(end, entry, cost, "guessed"))

    def _may_hide_word(self, start: int, end: int, entry: Entry) -> bool:
        """Whether this kana word may be what Sudachi missed, or a learner got wrong."""
        if self._covers_content(start, end):
            return (
                end - start > 1
                or self._begins_phrase(start)
                or (start in self.path and "table" in entry.features)
            )
        follows_stem = start and "table" in _features(self.path[self.owner[start - 1]].best)
        return (
            start in self.path
            and not follows_stem
            and (end - start > 1 or "table" in entry.features)
        )

    def _from_kana(self, start: int) -> None:
        """Words that the best path overlooks: it is poor at kana, and at katakana words in it."""
        run = HIRAGANA.match(self.text, start, start + LONGEST_KANA_WORD)
        limit = min([run.end() if run else start, *(gap for gap in self.gaps if gap > start)])
        found = self.found[start]
        for end in range(start + 2, limit + 1):
            spelling = self.text[start:end]
            known = {c.entry.category for c in found if c.end == end and not leans(c.entry)}
            entries = [e for e in self._kana_words(spelling) if e.category not in known]
            cost = UNLISTED + JOINED + SHORT.get(end - start, 0) + (0 if self.is_spaced else RIVAL)
            found += [Candidate(end, entry, cost, "guessed") for entry in entries]
            if not known and not entries and self._may_be_unknown(start, end):
                found += [Candidate(end, e, 0, "guessed") for e in self.readings.unknown[spelling]]

    def _kana_words(self, spelling: str) -> Sequence[Entry]:
        if entries := self.readings.unlisted[spelling]:
            return entries
        loan = to_katakana(with_long_marks(spelling) if self.is_romaji else spelling)
        if len(loan) < 3:
            return ()
        return [entry for entry in self.readings.unlisted[loan] if "table" not in entry.features]

    def _may_be_unknown(self, start: int, end: int) -> bool:
        """An unknown noun is a word in brackets, or the start of a phrase up to a function word.

        It is not a verb or an adjective with more kana after it: that is a wrong form.
        """
        if not self.is_spaced:
            return self.text[end : end + 1] in ("」", "』")
        listed = self.readings.listed
        for candidate in self.found[start]:
            stem = candidate.entry
            if "table" in stem.features and not leans(stem) and start + 1 < candidate.end < end:
                rest = listed[self.text[candidate.end : end]]
                if "listed" in stem.features and any(e.category in _ENDINGS for e in rest):
                    return False
        following = (listed[s] for _, spellings in self.index.at(self.text, end) for s in spellings)
        wanted = {"noun", "suru"} if is_sino_japanese(self.text[start:end]) else {"noun"}
        return "を" not in self.text[start:end] and any(
            share(entry.features.get("after"), frozenset(wanted))
            for entries in following
            for entry in entries
        )


def _features(entries: Sequence[Entry]) -> Iterable[str]:
    """The names of the features of the first of these."""
    return entries[0].features if entries else ()

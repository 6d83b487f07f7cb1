"""Propose the words of a line in romaji, or with spaces between its phrases as in a textbook.

Sudachi is poor at such text, but the spaces are good evidence: a phrase is most likely a word
of the lexicon and then function words.
"""

from __future__ import annotations

from collections.abc import Iterator

from gtn.values.operators import share
from gtn.values.records import Entry
from gtn.words.japanese.candidates import JOINED, SHORT, Candidate, Proposer
from gtn.words.japanese.readings import Choices
from gtn.words.japanese.scripts import is_sino_japanese
from gtn.words.japanese.tags import leans

#: A word that only Sudachi knows.
UNLISTED = 1.5
#: A content word that is not the first of its phrase.
INNER = 2.0
#: What an unknown word gains by standing before さん.
NAME = -3.0
#: Hardly a word ends in one of these.
_ONLY_PARTICLES = "はへを"


class SpacedProposer(Proposer):
    """Words in kanji or katakana are treated as in any other line."""

    def from_path(self, start: int, here: Choices) -> None:
        end = start + here.length
        if self.is_kana(start, end):
            for entry in (*here.best, *here.rivals):
                self.content_word(start, end, entry, True)
        else:
            super().from_path(start, here)

    def may_cut(self, at: int) -> bool:
        return self.is_kana(self.owner[at], at + 1) or super().may_cut(at)

    def function_word(self, start: int, end: int, entry: Entry, is_aligned: bool) -> None:
        # A particle after a space is a word by itself, and not the start of the next: は + しる.
        is_adrift = start in self.folded.gaps and entry.category == "particle"
        is_adrift &= self.is_kana(end, end + 1) and end not in self.folded.gaps
        cost = INNER if is_adrift and not self.folded.is_romaji else 0
        self.found[start].append(Candidate(end, entry, cost, None if is_aligned else "guessed"))

    def content_word(self, start: int, end: int, entry: Entry, is_aligned: bool) -> None:
        is_listed = "listed" in entry.features
        cost = 0 if is_listed else UNLISTED + SHORT.get(end - start, 0)
        if not self.is_kana(start, end):
            super().content_word(start, end, entry, is_aligned)
        elif self.begins_phrase(start):
            self.found[start].append(Candidate(end, entry, cost))
        elif self.text[start:end] != self.text[start] * (end - start) or (
            is_listed and "table" in entry.features
        ):
            cost += INNER + (SHORT.get(end - start, 0) if is_listed else 0)
            self.found[start].append(Candidate(end, entry, cost, "guessed"))

    def from_kana(self, start: int) -> None:
        ends = self.kana_ends(start)
        for end in range(start + 1, ends.stop):
            if any("title" in entry.features for entry in self._words_at(end)):
                self.unknown_word(start, end, NAME)
        for end in ends:
            self.from_dictionary(start, end, UNLISTED + JOINED)
            if self._takes_particle(start, end) and not self._is_phrase(start, end):
                self.unknown_word(start, end)

    def _takes_particle(self, start: int, end: int) -> bool:
        """Whether what follows is a function word that may follow a noun."""
        hosts = ("noun", "suru") if is_sino_japanese(self.text[start:end]) else ("noun",)
        return any(share(entry.features.get("after"), hosts) for entry in self._words_at(end))

    def _words_at(self, at: int) -> Iterator[Entry]:
        for _, spellings in self.index.at(self.text, at):
            for spelling in spellings:
                yield from self.readings.listed[spelling]

    def _is_phrase(self, start: int, end: int) -> bool:
        """Whether this is a listed word and endings: then it is a wrong form, not a new noun."""
        listed = self.readings.listed
        reached = {
            candidate.end
            for candidate in self.found[start]
            if "listed" in candidate.entry.features
            and not leans(candidate.entry)
            and candidate.end - start > (1 if "table" in candidate.entry.features else 2)
        }
        endings = self.readings.tags.setting("unknown", "of")
        for at in range(start, end):
            for stop, spellings in self.index.at(self.text, at) if at in reached else ():
                if any(e.category in endings for s in spellings for e in listed[s]):
                    reached.add(stop)
        last = self.text[end - 1]
        is_object = self.text.startswith("を", end) and is_sino_japanese(self.text[start:end])
        return (
            (end in reached and not is_object)
            or last in _ONLY_PARTICLES
            or self.text.startswith(last, end)
        )

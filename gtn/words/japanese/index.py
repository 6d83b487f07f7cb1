"""Find the lexicon's spellings that begin at a place in a text."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence


class Index:
    """Spellings under keys of the same length, such as their sound.

    ``key`` must read from the left, so that the key of a beginning begins the whole key.
    """

    def __init__(self, pairs: Iterable[tuple[str, str]], key: Callable[[str], str] | None) -> None:
        """``pairs`` are a way to write a word and its spelling in the lexicon."""
        self._key = key
        self._longest = 0
        #: Every beginning of a key is here too, with no spellings.
        self._spellings: dict[str, tuple[str, ...]] = {}
        for written, spelling in pairs:
            text = key(written) if key else written
            self._longest = max(self._longest, len(text))
            known = self._spellings.get(text, ())
            self._spellings[text] = known if spelling in known else (*known, spelling)
            for end in range(len(text) - 1, 0, -1):
                if text[:end] in self._spellings:
                    break
                self._spellings[text[:end]] = ()

    def at(self, text: str, start: int) -> list[tuple[int, Sequence[str]]]:
        """Where words that begin at ``start`` end, with their spellings."""
        window = text[start : start + self._longest]
        if self._key:
            window = self._key(window)
        found: list[tuple[int, Sequence[str]]] = []
        for size in range(1, len(window) + 1):
            spellings = self._spellings.get(window[:size])
            if spellings is None:
                break
            if spellings:
                found.append((start + size, spellings))
        return found

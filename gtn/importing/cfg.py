"""Read NLTK's notation for context-free grammars, with or without probabilities."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from gtn.errors import GrammarError, Problem
from gtn.model.source import Position, Source

_TOKEN = re.compile(
    r"""(?P<skip>[^\S\n]+|\\[^\S\n]*\n|\#[^\n]*)
    |(?P<end>\n|\Z)
    |(?P<arrow>->)
    |(?P<bar>\|)
    |(?P<word>"[^"\n]*"|'[^'\n]*')
    |(?P<probability>\[[\d.eE+-]+\])
    |(?P<name>[\w/](?:[\w/^<>]|-(?!>))*)
    |(?P<directive>%[^\S\n]*\w*)
    |(?P<other>.)""",
    re.VERBOSE,
)
_HINTS = {
    '"': "; this quote is never closed",
    "'": "; this quote is never closed",
    "[": "; brackets may hold a probability, but feature grammars cannot be imported",
}
_MOST_PROBLEMS = 50


class Part(NamedTuple):
    """A word or a nonterminal on the right of a production."""

    text: str
    is_word: bool


class Cfg(NamedTuple):
    """For each nonterminal, its right-hand sides and their probabilities, in the order written."""

    start: str
    productions: dict[str, dict[tuple[Part, ...], float | None]]

    def undefined(self) -> list[str]:
        used = (p for sides in self.productions.values() for side in sides for p in side)
        names = dict.fromkeys([self.start, *(part.text for part in used if not part.is_word)])
        return [name for name in names if name not in self.productions]


class _UnexpectedError(Exception):
    def __init__(self, token: re.Match[str], expected: str) -> None:
        self.token = token
        found = "the end of the line" if token.lastgroup == "end" else f"`{token[0]}`"
        super().__init__(f"expected {expected}, found {found}{_HINTS.get(token[0], '')}")


def read_cfg(source: Source) -> Cfg:
    """Raise GrammarError with every line that is wrong. A repeated production counts once."""
    start = None
    productions: dict[str, dict[tuple[Part, ...], float | None]] = {}
    problems: list[Problem] = []
    for tokens in _lines(source.text):
        try:
            if tokens[0].lastgroup == "directive":
                start = _start(tokens)
                continue
            _expect(tokens[0], "name", "a nonterminal")
            _expect(tokens[1], "arrow", "`->`")
            sides = productions.setdefault(tokens[0][0], {})
            for side, probability in _right_sides(tokens[2:]):
                known = sides.get(side)
                sides[side] = probability if known is None else max(known, probability or 0)
        except _UnexpectedError as error:
            problems.append(Position(source, *error.token.span()).problem(str(error)))
            if len(problems) >= _MOST_PROBLEMS:
                break
    if not productions and not problems:
        problems.append(Position(source, 0, 0).problem("expected productions such as `S -> NP VP`"))
    if problems:
        raise GrammarError(problems)
    return Cfg(start or next(iter(productions)), productions)


def _lines(text: str) -> Iterator[list[re.Match[str]]]:
    """The tokens of each line that has any, with its end as the last."""
    tokens = []
    for token in _TOKEN.finditer(text):
        if token.lastgroup != "skip":
            tokens.append(token)
        if token.lastgroup == "end":
            if len(tokens) > 1:
                yield tokens
            tokens = []


def _expect(token: re.Match[str], kind: str, expected: str) -> None:
    if token.lastgroup != kind:
        raise _UnexpectedError(token, expected)


def _start(tokens: list[re.Match[str]]) -> str:
    if tokens[0][0][1:].strip() != "start":
        raise _UnexpectedError(tokens[0], "`%start`")
    _expect(tokens[1], "name", "a nonterminal")
    _expect(tokens[2], "end", "the end of the line")
    return tokens[1][0]


def _right_sides(tokens: list[re.Match[str]]) -> Iterator[tuple[tuple[Part, ...], float | None]]:
    parts: list[Part] = []
    probability = None
    for token in tokens:
        match token.lastgroup:
            case "name":
                parts.append(Part(token[0], False))
            case "word":
                parts.append(Part(token[0][1:-1], True))
            case "probability":
                probability = _probability(token)
            case "bar" | "end":
                yield tuple(parts), probability
                parts, probability = [], None
            case _:
                raise _UnexpectedError(token, "a nonterminal, a word in quotes or `|`")


def _probability(token: re.Match[str]) -> float:
    try:
        probability = float(token[0][1:-1])
    except ValueError:
        probability = -1
    if not 0 <= probability <= 1:
        raise _UnexpectedError(token, "a probability from 0 to 1")
    return probability

"""Choose and set up the segmenter that a grammar declares."""

from __future__ import annotations

from importlib import import_module

from gtn.errors import Problem
from gtn.model.networks import Declaration, Definition
from gtn.model.source import Position, Source
from gtn.model.sources import Sources
from gtn.wording import did_you_mean, one_of
from gtn.words.declarations import complain
from gtn.words.lexicon import Lexicon
from gtn.words.segmenter import Segmenter, Setup
from gtn.words.spelling import build_spelling

#: Each plug-in is a module with ``build(setup: Setup) -> Segmenter``.
SEGMENTERS = {
    "spaces": "gtn.words.spaces",
    "dictionary": "gtn.words.dictionary",
    "sudachi": "gtn.words.japanese.sudachi",
}
_DEFAULT = Declaration(Position(Source("<default>", ""), 0, 0), "spaces")


def build_segmenter(
    definition: Definition,
    lexicon: Lexicon,
    literals: frozenset[str],
    sources: Sources,
    problems: list[Problem],
) -> Segmenter:
    """The grammar's segmenter. ``literals`` are the words that its WRD arcs name."""
    declaration = _chosen(definition, problems)
    spelling = build_spelling(definition.spellings, problems)
    setup = Setup(declaration, lexicon, literals, spelling, sources, problems)
    segmenter: Segmenter = import_module(SEGMENTERS[declaration.name]).build(setup)
    for removal in lexicon.removals:
        if not removal.matched and not segmenter.has_dictionary:
            problems.append(removal.position.problem("no earlier entry matches this `@remove`"))
    return segmenter


def _chosen(definition: Definition, problems: list[Problem]) -> Declaration:
    """The last declaration, so that a grammar can replace that of one which it includes."""
    chosen = _DEFAULT
    by_file: dict[Source, Declaration] = {}
    for declaration in definition.segmenters:
        name = declaration.name
        first = by_file.setdefault(declaration.position.source, declaration)
        if first is not declaration:
            complain(declaration, f"`segmenter` is already given at {first.position}", problems)
        elif name in SEGMENTERS:
            chosen = declaration
        else:
            hint = did_you_mean(name, SEGMENTERS) or f"; expected {one_of(list(SEGMENTERS))}"
            complain(declaration, f"unknown segmenter `{name}`{hint}", problems)
    return chosen

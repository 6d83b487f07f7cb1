"""From words to a line."""

from __future__ import annotations

from collections.abc import Sequence

from gtn.grammar import Grammar


def write(grammar: Grammar, words: Sequence[str], is_sentence: bool = True) -> str:
    """The line that has ``words``, which are in reading order."""
    built = grammar._built
    line = built.segmenter.join(words[::-1] if built.program.right_to_left else words)
    if is_sentence and built.definition.options.get("sentence_case"):
        return line[:1].upper() + line[1:]
    return line

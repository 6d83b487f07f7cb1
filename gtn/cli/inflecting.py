"""What ``gtn inflect`` and ``gtn deinflect`` share."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import attrs
import click

from gtn.cli import status
from gtn.cli.batch import Report
from gtn.cli.lines import Line
from gtn.errors import GtnError
from gtn.grammar import load
from gtn.output.json_lines import dumps
from gtn.terminal import cells, printable, underline
from gtn.wording import did_you_mean
from gtn.words.morphology import LONGEST_WORD, Morphology, Tagged

format_option = click.option(
    "-f",
    "--format",
    "format_name",
    type=click.Choice(["text", "json"]),
    default="text",
    show_default=True,
    help="How to show the result.",
)


class Direction(NamedTuple):
    """The work, the JSON keys of its results and of their text, and what to say if none."""

    find: Callable[[Morphology, str], list[Tagged]]
    results_key: str
    text_key: str
    nothing: str


INFLECT = Direction(Morphology.inflect, "forms", "text", "no table is known for this word")
DEINFLECT = Direction(Morphology.deinflect, "analyses", "lemma", "not a form of any word")


@attrs.frozen
class WordLine:
    """Answers one line, with the results that have all the ``tags``."""

    morphology: Morphology
    direction: Direction
    format: str
    tags: frozenset[str] = frozenset()

    def __call__(self, line: Line) -> Report:
        word = " ".join(line.text.split())
        if len(word) > LONGEST_WORD:
            message = f"a word may have {LONGEST_WORD} characters; give one word a line"
            return self._report(line, [], status.LIMIT, message)
        everything = self.direction.find(self.morphology, word)
        found = [item for item in everything if self.tags.issubset(item.tags)]
        if found:
            return self._report(line, found, status.FINE, "")
        message = "no form has all these tags" if everything else self.direction.nothing
        return self._report(line, [], status.FAILED, message)

    def _report(self, line: Line, found: list[Tagged], code: int, message: str) -> Report:
        if self.format != "json":
            return Report(code, list(_for_people(line.text, found, message)))
        _, results_key, text_key, _ = self.direction
        results = [{text_key: text, "tags": list(tags)} for text, tags in found]
        answer: dict[str, Any] = {"input": line.text, results_key: results}
        if message:
            answer["error"] = {"message": message, "start": 0, "end": len(line.text)}
        return Report(code, [dumps(answer)])


def _for_people(word: str, found: list[Tagged], message: str) -> Iterator[str]:
    yield underline(word)[0]
    texts = [printable(item.text) for item in found]
    width = max(map(cells, texts), default=0)
    for text, (_, tags) in zip(texts, found, strict=True):
        yield f"  {text}{' ' * (width - cells(text))}  {printable(';'.join(tags))}".rstrip()
    if message:
        yield f"  {message}"


def morphology_of(grammar: str, encoding: str | None) -> Morphology:
    built = load(grammar, encoding=encoding)._built
    if not built.lexicon.tables:
        raise GtnError(f"no lexicon of `{built.definition.name}` has an inflection `@table`")
    return Morphology(built.segmenter)


def checked_tags(given: str, morphology: Morphology) -> frozenset[str]:
    tags = given.replace(",", " ").replace(";", " ").split()
    for tag in tags:
        if tag not in morphology.tags:
            raise GtnError(f"no form has the tag `{tag}`{did_you_mean(tag, morphology.tags)}")
    return frozenset(tags)

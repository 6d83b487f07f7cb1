"""What parsing one line gives."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any, Literal, Protocol

from gtn.build import Build
from gtn.compiler.interpreter import Interpreter
from gtn.engine.diagnosis import Rejection
from gtn.engine.fragments import Piece
from gtn.engine.items import Item
from gtn.engine.parser import Options, Outcome, Parser, guarded
from gtn.engine.ranking import Ranking
from gtn.engine.replay import steps_of
from gtn.errors import GtnError, LimitError, line_too_long
from gtn.lazy import lazy
from gtn.parse import Parse, make_parse
from gtn.values.operators import as_list
from gtn.words.lattice import Lattice

Status = Literal["ok", "rejected", "limit"]


class Owner(Protocol):
    """What a result needs of its grammar."""

    _built: Build
    _interpreter: Interpreter

    @property
    def _parser(self) -> Parser: ...


class Result:
    """The parses of ``input``. Iterating gives them lazily, best first.

    ``status`` is ``ok``, ``rejected`` or ``limit``; ``pruned`` says that a beam dropped
    something, so that ``count`` may be too low and ``best`` not the true best.
    """

    def __init__(
        self, grammar: Owner, text: str, options: Options, outcome: Outcome | GtnError
    ) -> None:
        self.input = text
        self._grammar = grammar
        self._options = options
        self.status: Status
        if isinstance(outcome, GtnError):
            self.status = "limit" if isinstance(outcome, LimitError) else "rejected"
            self.pruned, self._first = False, None
            self.error = Rejection(str(outcome), 0, len(text))
        else:
            self.status, self.pruned = "ok" if outcome.forest.roots else "rejected", outcome.pruned
            self._outcome = outcome

    @lazy
    def _outcome(self) -> Outcome:
        """A pickle leaves the forest behind, and finds it again if more parses are asked for."""
        return _fill(self._grammar, self.input, self._options)

    @lazy
    def _ranking(self) -> Ranking:
        with guarded():
            return Ranking(self._outcome.forest)

    @lazy
    def count(self) -> int:
        """Exactly how many parses there are, found without listing them."""
        return self._outcome.forest.count if self.status == "ok" else 0

    @lazy
    def error(self) -> Rejection | None:
        """Unless the status is ``ok``, why not: a ``message``, with ``start`` and ``end``."""
        if self.status == "ok":
            return None
        known = self._grammar._built.segmenter.known_spellings
        return self._grammar._parser.explain(self._outcome, self._options, known)

    @lazy
    def _first(self) -> tuple[list[Piece], int] | None:
        if self.status == "ok":
            return self._derivation(*self._ranking.first())
        if self.status == "rejected" and self._options.partial:
            return _fragments(self._grammar, self._outcome, self._options)
        return None

    @lazy
    def best(self) -> Parse | None:
        """The cheapest parse; or, for a rejected line parsed with ``partial``, its fragments."""
        if self._first is None:
            return None
        return make_parse(self._grammar._interpreter, self.input, *self._first, self.status != "ok")

    def _derivation(self, root: Item, rank: int) -> tuple[list[Piece], int]:
        ranking = self._ranking
        with guarded():
            steps = steps_of(ranking.arcs(root, rank), self._outcome.tape)
        return [steps], ranking.cost(root, rank)

    def __iter__(self) -> Iterator[Parse]:
        if self.best is not None:
            yield self.best
        if self.status == "ok" and self.count > 1:
            for found in islice(self._ranking, 1, None):
                yield make_parse(self._grammar._interpreter, self.input, *self._derivation(*found))

    def __bool__(self) -> bool:
        return self.status == "ok"

    def __getstate__(self) -> dict[str, Any]:
        kept = ("input", "status", "pruned", "count", "error", "_first", "_grammar", "_options")
        return {name: getattr(self, name) for name in kept}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state)

    def _repr_html_(self) -> str:
        from gtn.output.formats import Listing
        from gtn.output.notebook import result_page

        shown = [self.best] if self.best else []
        return result_page(
            Listing(self.input, self.status, self.count, shown, self.error, self.pruned)
        )

    def __repr__(self) -> str:
        return f"<Result {self.status}, count={self.count}: {self.input[:60]!r}>"


def run(grammar: Owner, text: str, options: Options) -> Result:
    """Parse ``text``; a limit becomes the status of the result."""
    try:
        result = Result(grammar, text, options, _fill(grammar, text, options))
        if options.partial and result.status == "rejected":
            result._first  # noqa: B018 - so that a limit on the fragments is the status too
    except LimitError as error:
        return Result(grammar, text, options, error)
    return result


def segment(grammar: Owner, text: str, options: Options) -> Lattice:
    """The lattice of ``text``; raise LimitError if the line is too long."""
    if not isinstance(text, str):
        raise GtnError(f"a sentence must be a string, not a {type(text).__name__}")
    if len(text) > options.max_length:
        raise line_too_long(options.max_length)
    return grammar._built.segmenter.segment(text)


def _fill(grammar: Owner, text: str, options: Options) -> Outcome:
    parser = grammar._parser
    with guarded():
        return parser.parse(parser.tape(segment(grammar, text, options)), options)


def _fragments(grammar: Owner, outcome: Outcome, options: Options) -> tuple[list[Piece], int]:
    """Fragments come from the networks that the grammar lists, or else from all of them."""
    program, declared = grammar._built.program, grammar._built.definition.options
    numbers = {net.name: index for index, net in enumerate(program.nets)}
    nets = [numbers[name] for name in as_list(declared.get("fragments"))]
    nets = nets or [program.start, *numbers.values()]
    cost = declared.get("fragment_cost")
    return grammar._parser.fragments(outcome.tape, options, dict.fromkeys(nets), cost)

"""A loaded grammar: the way in for programs."""

from __future__ import annotations

import os
import pickle
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gtn import bundled, cache
from gtn.build import Build, build
from gtn.compiler.codegen import Environment
from gtn.compiler.interpreter import Interpreter
from gtn.compiler.machine import MISTAKE_COST, Machine
from gtn.engine.budget import MAX_MEMORY
from gtn.engine.parser import MAX_LENGTH, Options, Parser, Pruning, guarded
from gtn.errors import FileError, GtnError
from gtn.model.nesting import allow_nesting
from gtn.model.networks import Network
from gtn.model.sources import Sources, composed
from gtn.result import Result, run
from gtn.values.functions import FUNCTIONS
from gtn.values.records import Value
from gtn.wording import did_you_mean

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from gtn.checking import Verdict

Functions = Mapping[str, Callable[..., Value]]
_MOST_CHECKERS = 8


class Grammar:
    """Networks and words, ready to parse. It can be pickled, and shared between threads.

    Get one from :func:`load` or :func:`loads`. Attributes whose names begin with an underscore
    are for gtn's own packages.
    """

    def __init__(self, built: Build, functions: Functions) -> None:
        allow_nesting(built.definition.options)  # arcs are compiled when first used
        self._built = built
        self._functions = dict(functions)
        environment = Environment(self._functions, built.weights)
        self._interpreter = Interpreter(built.program, environment)
        self._checkers: dict[frozenset[str], Parser] = {}

    @property
    def name(self) -> str:
        return self._built.definition.name

    @property
    def direction(self) -> str:
        return "right-to-left" if self._built.definition.right_to_left else "left-to-right"

    @property
    def start(self) -> str:
        """The name of the network that reads a whole sentence."""
        return self._built.definition.start

    @cached_property
    def networks(self) -> Mapping[str, Network]:
        """The networks as written, by name. In a notebook each draws itself."""
        from gtn.visualize.notebook import drawn_networks

        return drawn_networks(self._built)

    def parse(
        self,
        text: str,
        *,
        strategy: str = "top-down",
        search: str = "depth",
        beam: int | None = None,
        partial: bool = False,
        max_steps: int | None = None,
        max_memory: int = MAX_MEMORY,
        max_length: int = MAX_LENGTH,
    ) -> Result:
        """Parse one line. Being rejected or hitting a limit is a status, not an exception."""
        options = Options(
            strategy=strategy,
            search=search,
            beam=beam,
            partial=partial,
            max_steps=max_steps,
            max_memory=max_memory,
            max_length=max_length,
        )
        return run(self, text, options)

    def parse_many(
        self,
        texts: Iterable[str],
        executor: Executor | None = None,
        *,
        workers: int | None = None,
        **options: Any,
    ) -> Iterator[Result]:
        """Parse lines lazily and in order, on ``executor`` if one is given.

        ``workers`` is how many workers to keep busy, by default one for each local core.
        ``options`` are those of :meth:`parse`.
        """
        from gtn.corpus import parse_many

        return parse_many(self, texts, executor, workers, Options(**options))

    def check(
        self,
        text: str,
        *,
        disable: Collection[str] = (),
        beam: int | None = None,
        max_steps: int | None = None,
        max_memory: int = MAX_MEMORY,
        max_length: int = MAX_LENGTH,
    ) -> Verdict:
        """Find the mistakes in one line, other than those of the rules in ``disable``."""
        from gtn.checking import check
        from gtn.checking.rules import refuse_unknown

        disabled = (disable,) if isinstance(disable, str) else tuple(disable)
        if disabled:
            refuse_unknown(self._built, disabled)
        options = Options(
            beam=beam, max_steps=max_steps, max_memory=max_memory, max_length=max_length
        )
        return check(self, text, options, disabled)

    @cached_property
    def _parser(self) -> Parser:
        return self._parser_on(Machine(self._interpreter, self._built.for_parsing))

    def _parser_on(self, machine: Machine) -> Parser:
        options = self._built.definition.options
        return Parser(machine, Pruning(*map(options.get, Pruning._fields)))

    def _checker(self, disabled: Collection[str] = ()) -> Parser:
        """The parser that may make mistakes, other than those of the ``disabled`` rules."""
        key = frozenset(disabled)
        parser = self._checkers.get(key)
        if parser is None:
            if len(self._checkers) >= _MOST_CHECKERS:
                self._checkers.clear()
            cost = self._built.definition.options.get("mistake_cost", MISTAKE_COST)
            machine = Machine(self._interpreter, self._built.for_checking, key, cost)
            parser = self._checkers[key] = self._parser_on(machine)
        return parser

    @cached_property
    def _pickled(self) -> bytes:
        return pickle.dumps(self._built, pickle.HIGHEST_PROTOCOL)

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (self._pickled, tuple(self._functions.items()))

    def _repr_svg_(self) -> str:
        from gtn.visualize.notebook import networks_picture

        return networks_picture(self._built.program)

    def __repr__(self) -> str:
        return f"<Grammar {self.name}: {', '.join(list(self._built.definition.networks)[:8])}>"


@lru_cache(maxsize=4)
def _restore(pickled: bytes, functions: tuple[tuple[str, Callable[..., Value]], ...]) -> Grammar:
    """A worker is sent its grammar with each batch; this keeps one copy, with warm tables."""
    with guarded():
        grammar = Grammar(pickle.loads(pickled), dict(functions))
    grammar._pickled = pickled
    return grammar


def load(
    grammar: str | os.PathLike[str],
    functions: Functions | None = None,
    *,
    encoding: str | None = None,
) -> Grammar:
    """Load a bundled grammar by name, or a .gtn file by path.

    ``functions`` are pure functions that the grammar may call. ``encoding`` is that of the
    files, where it cannot be told from them.
    """
    path = find(grammar)
    functions = _checked(functions)
    key = (os.path.abspath(path), encoding, sorted(functions))
    with guarded():
        built = cache.fetch(key)
        if built is None:
            sources = Sources(encoding)
            built = build(sources.read(path), sources, functions)
            cache.store(key, built)
    return Grammar(built, functions)


def loads(text: str, functions: Functions | None = None) -> Grammar:
    """Load a grammar from its text. The files it names are relative to the working folder."""
    functions = _checked(functions)
    with guarded():
        return Grammar(build(composed("<grammar>", text), Sources(), functions), functions)


def find(grammar: str | os.PathLike[str]) -> Path:
    """The main file: a bundled name, a path, a path less ``.gtn``, or a folder named like it."""
    known = bundled.grammars()
    if isinstance(grammar, str) and grammar in known:
        return known[grammar]
    name = os.fspath(grammar)
    inside = os.path.join(name, f"{os.path.basename(os.path.abspath(name))}.gtn")
    for candidate in (name, f"{name}.gtn", inside):
        if os.path.exists(candidate) and not os.path.isdir(candidate):
            return Path(candidate)
    hint = did_you_mean(name, known) or f"; the bundled ones are {', '.join(known)}"
    raise FileError(f"`{name}` is neither a grammar file nor a bundled grammar{hint}")


def _checked(functions: Functions | None) -> Functions:
    for name, function in (functions or {}).items():
        if name in FUNCTIONS or name == "weight":
            raise GtnError(f"`{name}` is a built-in function; give yours another name")
        if not callable(function):
            raise GtnError(f"the function `{name}` is not callable")
    return functions or {}

"""Entries for spellings: the lexicon's own, and Sudachi's words in the lexicon's terms.

The lexicon says what Sudachi's tags mean in entries spelt ``<tag>``, and what holds for a whole
category in entries spelt ``<category>``; see lexicon/japanese/sudachi.lex.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import attrs

from gtn.values.operators import alternatives, members, share
from gtn.values.records import Entry, Value
from gtn.words.finder import Finder
from gtn.words.japanese.dictionary import Analysis, look_up
from gtn.words.japanese.memo import Memo
from gtn.words.japanese.scripts import HIRAGANA, KANJI, is_sino_japanese, script_of

#: The features that the segmenter adds.
FEATURES = frozenset(
    {"lemma", "core", "script", "listed", "rival", "guessed", "deverbal", "before", "spaced"}
)
#: Features of the mapping that words do not keep.
_DIRECTIONS = ("rivals", "inflects", "of", "stem", "offers", "wants", "shortest", "several")
#: Features that belong to one spelling, and are not laid over another.
_OWN = ("lemma", "table", "form", "phonetic", "said")


_FREE = frozenset({"free"})


class Choices(NamedTuple):
    """The readings of a word on the best path.

    ``length`` may fall short of Sudachi's word, whose 行こう is our 行こ and う. Where Sudachi
    finds a function word there are no ``best`` readings.
    """

    length: int
    best: Sequence[Entry]
    rivals: Sequence[Entry]
    #: Whether the lexicon has the word too.
    is_listed: bool = False


class Setting(NamedTuple):
    """What its place in a line adds to a word."""

    cost: float
    doubt: str | None
    before: Value
    spaced: bool


class Joint(NamedTuple):
    """What a word is to the next, and what it wants of the one before."""

    offers: frozenset[Value]
    wants: frozenset[Value]


def is_tag(spelling: str) -> bool:
    return len(spelling) > 2 and spelling[0] == "<" and spelling[-1] == ">"


def leans(entry: Entry) -> bool:
    """Whether this is a function word."""
    return "after" in entry.features


class Readings:
    """Each table hands out the same Entry whenever it is asked the same."""

    def __init__(self, finder: Finder) -> None:
        self._finder = finder
        self._lexicon = finder.lexicon
        #: The lexicon's entries for a spelling, with homonyms merged.
        self.listed: Memo[str, Sequence[Entry]] = Memo(self._listed)
        #: Sudachi's words of a spelling, in categories for which the lexicon has none.
        self.unlisted: Memo[str, Sequence[Entry]] = Memo(self._unlisted)
        self.choices: Memo[tuple[str, Analysis], Choices] = Memo(self._choices)
        self.unknown: Memo[str, Sequence[Entry]] = Memo(self._unknown)
        self.unread: Memo[str, Entry] = Memo(lambda spelling: Entry(spelling, None))
        self.placed: Memo[tuple[Entry, Setting], Entry] = Memo(_placed)
        self.joints: Memo[Entry, Joint] = Memo(self._joint)
        #: Either end of a line, and the left side of a content word.
        self.edge = Joint(_FREE, _FREE)
        self._paradigms: Memo[Analysis, Sequence[Entry]] = Memo(self._paradigm)

    def table_of(self, analysis: Analysis) -> str | None:
        conjugation = analysis.conjugation
        tag = self._tag(conjugation.split("-") if conjugation else analysis.part_of_speech)
        return tag.features.get("inflects") if tag else None

    def _tag(self, names: Sequence[str]) -> Entry | None:
        """The mapping's last entry for the longest beginning of a tag."""
        for size in range(len(names), 0, -1):
            if entries := self._lexicon.lookup(f"<{'-'.join(names[:size])}>"):
                return entries[-1]
        return None

    def _setting(self, tag: str, name: str) -> frozenset[Value]:
        entry = self._tag([tag])
        return frozenset(members(entry.features.get(name) if entry else None))

    def _joint(self, entry: Entry) -> Joint:
        features, category = entry.features, entry.category or ""
        offers = {category, *members(features.get("form")), *self._setting(category, "offers")}
        is_bound = "table" in features and category != "adjectival"
        if not is_bound or not offers.isdisjoint(self._setting("free", "offers")):
            offers |= _FREE
        wants = {*members(features.get("after")), *self._setting(category, "wants")}
        wants |= {"particle"} if "gap" in features else set()
        return Joint(frozenset(offers), frozenset(wants) or _FREE)

    def _completed(self, entry: Entry, under: Mapping[str, Value]) -> Entry:
        """The entry over the features of ``under``, and those over its category's."""
        general = self._tag([entry.category or ""])
        features = {**(general.features if general else {}), "lemma": entry.spelling}
        features |= {**under, **entry.features}
        if "several" in features:
            features["lemma"] = entry.spelling
        if entry.category == "noun" and self._is_verb_stem(entry.spelling, "listed" in features):
            features["deverbal"] = True
        if not leans(entry) and (script := script_of(features["lemma"])):
            features["script"] = script
        for name in _DIRECTIONS:
            features.pop(name, None)
        return attrs.evolve(entry, features=features)

    def _is_verb_stem(self, noun: str, is_listed: bool) -> bool:
        """Whether a noun is also a verb's stem (書き), or a verb less its kana (帰)."""
        stems = self._setting("deverbal", "stem")
        if is_listed or len(noun) > 1:
            words = [(found, noun) for found in look_up(noun)]
        else:
            words = [
                (a, None) for end in self._setting("deverbal", "of") for a in look_up(noun + end)
            ]
        return any(
            text is None or (form.text == text and not stems.isdisjoint(form.names))
            for analysis, text in words
            if analysis.conjugation
            for form in self._lexicon.forms(analysis.lemma, self.table_of(analysis) or "")
        )

    def _listed(self, spelling: str) -> Sequence[Entry]:
        return [self._completed(entry, {}) for entry in self._homonyms(spelling)]

    def _homonyms(self, spelling: str) -> list[Entry]:
        return _merged(
            attrs.evolve(entry, features={**entry.features, "listed": True})
            for entry in self._finder.find(spelling)
        )

    def _unlisted(self, spelling: str) -> Sequence[Entry]:
        known = {_class(entry) for entry in self.listed[spelling] if not entry.is_mistake}
        entries = (entry for analysis in look_up(spelling) for entry in self._paradigms[analysis])
        found = (e for e in entries if e.spelling == spelling and _class(e) not in known)
        return _merged(found)

    def _unknown(self, spelling: str) -> Sequence[Entry]:
        tags = self._lexicon.lookup("<unknown>")
        verbal = {"suru": True} if is_sino_japanese(spelling) else {}
        return [self._completed(attrs.evolve(tag, spelling=spelling), verbal) for tag in tags]

    def _choices(self, key: tuple[str, Analysis]) -> Choices:
        surface, analysis = key
        tag = self._tag(analysis.part_of_speech)
        if tag is None or tag.category == "ignored":
            return Choices(len(surface), (), (), any(map(leans, self.listed[surface])))
        if analysis.conjugation:
            forms = [e for e in self._paradigms[analysis] if surface.startswith(e.spelling)]
            fitting = (e.spelling for e in forms if self._makes_up(e, surface))
            spelling = max(fitting, key=len, default=surface)
            found = [entry for entry in forms if entry.spelling == spelling]
        else:
            spelling = surface
            found = [attrs.evolve(e, spelling=surface) for e in self._paradigms[analysis]]
        own = self._homonyms(spelling)
        best: list[Entry] = []
        for entry in found:
            same = [e for e in own if _class(e) == _class(entry) and not e.is_mistake]
            kept = {name: value for name, value in entry.features.items() if name != "form"}
            best += [self._completed(e, kept) for e in same] or [entry]
        taken = set(map(_class, best))
        wanted = members(tag.features.get("rivals")) | {tag.category}
        rivals = [e for e in self.unlisted[spelling] if e.category in wanted]
        rivals += [e for e in self.listed[spelling] if not leans(e)]
        rivals = [e for e in rivals if _class(e) not in taken or e.is_mistake]
        return Choices(len(spelling), best, rivals, bool(own))

    def _makes_up(self, form: Entry, surface: str) -> bool:
        """Whether the form is all of Sudachi's word, or all but an ending that may follow it."""
        rest = surface[len(form.spelling) :]
        wanted = (ending.features.get("after") for ending in self.listed[rest])
        return not form.is_mistake and (
            not rest or any(share(after, form.features["form"]) for after in wanted)
        )

    def _paradigm(self, analysis: Analysis) -> Sequence[Entry]:
        """The forms of one of Sudachi's words, with the features that the lexicon has for it."""
        tag = self._tag(analysis.part_of_speech)
        if tag is None or tag.category in (None, "ignored"):
            return []
        lemma, category = analysis.lemma, tag.category or ""
        if self._lexicon.removes(lemma, category):
            return []
        if not analysis.conjugation:
            if self._is_stray(lemma, category):
                return []
            features = {**tag.features, **self._known_of(analysis, category), "lemma": lemma}
            if analysis.core != lemma:
                features["core"] = analysis.core
            return [self._completed(Entry(lemma, category, features, tag.cost), {})]
        table = self.table_of(analysis)
        tables = {word.table for word in self._lexicon.lexemes(lemma) if word.category == category}
        if table is None or (tables and table not in tables and KANJI.match(lemma)):
            return []  # classical, or a dialect's way with a word that the lexicon has
        derived = self._derivation(analysis, table)
        known = self._known_of(analysis, category, None if derived else table)
        features = {
            **tag.features,
            **known,
            **(derived.features if derived else {}),
            "lemma": lemma,
        }
        forms = self._lexicon.paradigm(lemma, table, category, features, tag.cost)
        return [self._completed(entry, {}) for entry in forms]

    def _is_stray(self, word: str, category: str) -> bool:
        """Whether a kana word is too short to trust, or the twin of an ending, like the noun ます."""
        if not HIRAGANA.fullmatch(word):
            return False
        entries = self._finder.find(word)
        if any(entry.category == category for entry in entries):
            return False
        shortest = max(self._setting(category, "shortest"), default=1)
        return len(word) < shortest or any(
            e.category in self._setting("stray", "of") for e in entries
        )

    def _known_of(
        self, analysis: Analysis, category: str, table: str | None = None
    ) -> Mapping[str, Value]:
        for spelling in (analysis.standard, analysis.lemma):
            for word in self._lexicon.lexemes(spelling):
                if (
                    word.category == category
                    and table in (None, word.table)
                    and not word.is_mistake
                    and "after" not in word.features
                ):
                    shared = {n: v for n, v in word.features.items() if n not in _OWN}
                    return {**shared, "listed": True}
        return {}

    def _derivation(self, analysis: Analysis, table: str) -> Entry | None:
        """The mapping's entry for a word that Sudachi files under the one it is made from."""
        lemma, standard = analysis.lemma, analysis.standard
        for tag in self._lexicon.lookup("<derived>"):
            if tag.features.get("inflects") == table and lemma[-2:] != standard[-2:]:
                for form in self._lexicon.forms(standard, tag.features.get("of", "")):
                    if tag.features.get("stem") in form.names and form.text[-1:] == lemma[-2:-1]:
                        return tag
        return None


def _class(entry: Entry) -> tuple[Value, ...]:
    """Readings of one spelling that agree in this are one word to the grammar."""
    if entry.category in ("verb", "adjective") or leans(entry):
        return entry.category, entry.features.get("table"), entry.features.get("form")
    return (entry.category,)


def _merged(entries: Iterable[Entry]) -> list[Entry]:
    """Homonyms such as あつい are one entry that has the features of them all."""
    groups: dict[object, list[Entry]] = {}
    for entry in entries:
        apart = leans(entry) or entry.is_mistake
        key = entry if apart else _class(entry)
        groups.setdefault(key, []).append(entry)
    return [_union(group) if len(group) > 1 else group[0] for group in groups.values()]


def _union(entries: Sequence[Entry]) -> Entry:
    def values(name: str) -> Iterator[Value]:
        return (entry.features[name] for entry in entries if name in entry.features)

    features = {}
    for name in dict.fromkeys(name for entry in entries for name in entry.features):
        single = name in (*_OWN, "type", "upos", "core", "script") or len(set(values(name))) == 1
        features[name] = next(values(name)) if single else alternatives(values(name))
    return attrs.evolve(entries[0], features=features, cost=min(e.cost for e in entries))


def _placed(key: tuple[Entry, Setting]) -> Entry:
    entry, (cost, doubt, before, spaced) = key
    added = {doubt or "": bool(doubt), "before": before, "spaced": spaced}
    features = {**entry.features, **{name: value for name, value in added.items() if value}}
    return attrs.evolve(entry, features=features, cost=entry.cost + cost)

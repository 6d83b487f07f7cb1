"""The ways in which checker_damage.py damages a sentence.

Each looks at a word, with the one before it and the two after it, and yields edits.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, NamedTuple


class Word(NamedTuple):
    text: str = ""
    start: int = 0
    end: int = 0
    lemma: str = ""
    tags: str = ""

    def has(self, *tags: str) -> bool:
        return any(tag in self.tags for tag in tags)


Edits = Iterator[tuple[int, int, str]]
Damage = Callable[[Word, Word, Word, Word], Edits]

I_ROW = dict(zip("うくぐすつぬぶむる", "いきぎしちにびみり", strict=True))
PAST_WORDS = ("きのう", "昨日", "先週", "先月", "去年", "おととい", "おととし")
FUTURE_WORDS = ("あした", "明日", "来週", "来月", "来年", "あさって")
PAIRS = {"開け": "開き", "閉め": "閉まり", "始め": "始まり", "消し": "消え", "入れ": "入り"}


@cache
def _tokenizer() -> Any:
    import sudachipy

    dictionary = sudachipy.Dictionary()
    return getattr(dictionary, "tokenizer", dictionary.create)()


def analyse(line: str) -> list[Word]:
    """The words of a line, less its spaces, with empty words around them."""
    words = [
        Word(m.surface(), m.begin(), m.end(), m.dictionary_form(), ",".join(m.part_of_speech()))
        for m in _tokenizer().tokenize(line)
        if m.surface().strip()
    ]
    return [Word(), *words, Word(), Word()]


def is_verb(word: Word) -> bool:
    return word.tags.startswith("動詞")


def is_adjective(word: Word) -> bool:
    return word.tags.startswith("形容詞")


def is_noun(word: Word) -> bool:
    return word.tags.startswith(("名詞", "代名詞", "接尾辞"))


def is_na(word: Word) -> bool:
    return word.has("形状詞") and not word.has("助動詞語幹")


def swap(first: Word, last: Word, text: str) -> tuple[int, int, str]:
    return first.start, last.end, text


def sound_change(_: Word, word: Word, after: Word, __: Word) -> Edits:
    if is_verb(word) and after.lemma in ("て", "で", "た", "だ"):
        ending = after.text.translate(str.maketrans("でだ", "てた"))
        if word.has("五段"):
            yield swap(word, after, word.lemma[:-1] + I_ROW[word.lemma[-1]] + ending)
        if word.has("五段", "一段"):
            yield swap(word, after, word.lemma[:-1] + "っ" + ending)


def verb_stem(_: Word, word: Word, after: Word, __: Word) -> Edits:
    if is_verb(word) and after.lemma in ("ます", "ない", "たい", "ながら"):
        yield swap(word, word, word.lemma)
        if word.has("一段"):
            yield swap(word, word, word.text + ("ら" if after.lemma == "ない" else "り"))
        if word.has("五段-ラ行"):
            yield swap(word, word, word.lemma[:-1])


def adjective_ending(_: Word, word: Word, after: Word, last: Word) -> Edits:
    if is_adjective(word) and word.has("連用形"):
        yield swap(word, word, word.lemma + word.text[len(word.lemma) - 1 :])
        if (after.text, last.text) == ("た", "です"):
            yield swap(word, last, word.lemma + "でした")
        elif after.text == "て":
            yield swap(word, after, word.lemma + "で")
        elif after.lemma in ("ない", "ある"):
            yield swap(word, word, word.lemma + "じゃ")
        elif is_verb(after):
            yield swap(word, word, word.lemma)


def adjective_link(_: Word, word: Word, after: Word, last: Word) -> Edits:
    if is_adjective(word) and word.has("連体形") and is_noun(after):
        yield from (swap(word, word, word.text + link) for link in "なの")
    if is_na(word) and after.text == "な" and last.tags.startswith("名詞"):
        yield from (swap(after, after, link) for link in ("", "の"))
    if is_na(word) and after.text == "に" and is_verb(last):
        yield from (swap(after, after, link) for link in ("", "く"))


def copula(before: Word, word: Word, after: Word, last: Word) -> Edits:
    if is_adjective(word) and word.has("終止形") and after.text in ("と", "から", "です"):
        yield swap(word, word, word.text + "だ")
    if is_verb(word) and after.text == "ます" and last.has("句点"):
        yield swap(word, after, word.lemma + "です")
    if word.text == "です" and (is_adjective(before) or is_na(before)):
        yield swap(word, word, "なです" if is_na(before) else "ます")
    if (before.text, word.text) == ("ん", "でし"):
        yield swap(word, word, "だっ")
    if word.text == "な" and after.text in ("の", "ん"):
        yield from (swap(word, word, text) for text in ("だ", ""))
    if word.text == "だ" and word.has("助動詞-ダ") and after.text == "と":
        yield swap(word, word, "")


def clause_form(_: Word, word: Word, after: Word, last: Word) -> Edits:
    if is_verb(word) and word.has("連体形") and after.tags.startswith("名詞"):
        if word.has("五段", "一段"):
            stem = word.lemma[:-1] + (I_ROW[word.lemma[-1]] if word.has("五段") else "")
            yield swap(word, word, stem + "ます")
        yield swap(word, word, word.text + "の")
    if is_verb(word) and after.text in ("の", "こと") and last.text in ("が", "を", "は"):
        yield swap(after, after, "")
    if is_verb(word) and word.has("連用形") and after.text == "に" and is_verb(last):
        yield swap(word, word, word.lemma)
    if is_verb(word) and after.text in ("た", "だ") and last.text in ("あと", "後"):
        yield swap(word, after, word.lemma)


def particle(right: str, wrong: str) -> Damage:
    def damage(before: Word, word: Word, after: Word, _: Word) -> Edits:
        is_particle = word.text == right and word.has("格助詞", "係助詞") and is_noun(before)
        if is_particle and not after.has("助詞"):
            yield swap(word, word, wrong)

    return damage


def time_particle(_: Word, word: Word, after: Word, __: Word) -> Edits:
    if word.text in (*PAST_WORDS, *FUTURE_WORDS, "毎日", "毎朝") and not after.has("助"):
        yield swap(word, word, word.text + "に")
    if word.text == "時" and word.has("助数詞") and after.text == "に":
        yield from (swap(after, after, text) for text in ("で", ""))


def determiner(_: Word, word: Word, after: Word, __: Word) -> Edits:
    if word.text in ("この", "その", "あの", "どの") and is_noun(after):
        yield swap(word, word, word.text[0] + "れ")
    if word.text in ("これ", "それ", "あれ", "どれ"):
        yield swap(word, word, word.text[0] + "の")


def existence(before: Word, word: Word, after: Word, _: Word) -> Edits:
    if before.text in ("が", "に") and after.lemma == "ます" and word.text in ("い", "あり"):
        yield swap(word, word, "あり" if word.text == "い" else "い")


def transitive_pair(before: Word, word: Word, after: Word, _: Word) -> Edits:
    if before.text in ("を", "が") and after.lemma == "ます":
        for one, other in PAIRS.items():
            if word.text in (one, other):
                yield swap(word, word, one if word.text == other else other)


def past_tense(_: Word, word: Word, after: Word, last: Word) -> Edits:
    if (word.text, after.text) == ("まし", "た") and last.has("句点"):
        yield swap(word, after, "ます")


def future_tense(_: Word, word: Word, after: Word, __: Word) -> Edits:
    if word.text == "ます" and after.has("句点"):
        yield swap(word, word, "ました")


def polarity(before: Word, word: Word, after: Word, last: Word) -> Edits:
    if (word.text, after.text) == ("ませ", "ん") and last.has("句点") and is_verb(before):
        yield swap(word, after, "ます")


def spelling(_: Word, word: Word, __: Word, ___: Word) -> Edits:
    if len(word.text) > 2:
        for at, letter in enumerate(word.text, word.start):
            if letter in "っッー" or (letter == "う" and at > word.start and is_noun(word)):
                yield at, at + 1, ""
            elif letter in "ゃゅょャュョ":
                yield at, at + 1, chr(ord(letter) + 1)
            elif len(parts := unicodedata.normalize("NFD", letter)) > 1:  # a voicing mark
                yield at, at + 1, parts[0]


SWAPS = ["をが", "をに", "がを", "にを", "にで", "でに", "へを", "とに", "はわ", "をお", "へえ"]

DAMAGES: dict[str, Damage] = {
    "stem: sound change": sound_change,
    "stem: before ます, ない, たい": verb_stem,
    "adjective: ending": adjective_ending,
    "adjective: link": adjective_link,
    "copula": copula,
    "clause": clause_form,
    **{f"particle: {wrong} for {right}": particle(right, wrong) for right, wrong in SWAPS},
    **{f"particle: no {right}": particle(right, "") for right in "をにがの"},
    "particle: doubled": particle("は", "がは"),
    "particle: time": time_particle,
    "determiner": determiner,
    "agreement: いる, ある": existence,
    "agreement: transitive pair": transitive_pair,
    "agreement: past": past_tense,
    "agreement: future": future_tense,
    "agreement: polarity": polarity,
    "spelling": spelling,
}

#: Kinds of damage that make a mistake only in a sentence with one of these words.
CUES = {
    "agreement: past": PAST_WORDS,
    "agreement: future": FUTURE_WORDS,
    "agreement: polarity": (
        "しか",
        "あまり",
        "全然",
        "ぜんぜん",
        "何も",
        "なにも",
        "誰も",
        "だれも",
    ),
}

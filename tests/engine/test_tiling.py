"""A phrase margin drops unlikely phrases, and never the last parse."""

import pytest

import gtn

GRAMMAR = """
option beam = 50
option phrase_margin = 1
network S registers n = 0 state a SEEK P -> a do n += 1 SEND if {test}
network P phrase
  state a WRD "x" | "y" -> b
  state b SEND WRD "x" -> z cost 3
  state z SEND
"""


@pytest.mark.parametrize(
    ("beam", "count", "pruned"), [(None, 1, True), (200, 3, False), (0, 3, False)]
)
def test_the_margin_goes_with_the_beam(beam, count, pruned):
    result = gtn.loads(GRAMMAR.format(test="true")).parse("x x x", beam=beam)
    assert (result.count, result.pruned, result.best.cost) == (count, pruned, 0)


def test_a_dear_phrase_is_used_when_nothing_else_parses():
    assert gtn.loads(GRAMMAR.format(test="n == 2")).parse("x x x").count == 2


@pytest.mark.parametrize(("sentence", "said"), [("x z y", "unknown word `z`"), ("y y y", "n = 3")])
def test_rejections_and_fragments(sentence, said):
    result = gtn.loads(GRAMMAR.format(test="n == 2")).parse(sentence, partial=True)
    assert said in result.error.message
    assert [word.text for word in result.best.words()] == sentence.split()


def test_the_margin_needs_all_words_in_phrases():
    grammar = gtn.loads(GRAMMAR.format(test="true") + 'extend S state a WRD "z" -> a')
    assert grammar.parse("x x z x").count == 2

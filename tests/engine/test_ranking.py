"""Costs, ties, beams and fragments."""

import pytest

import gtn

CHOICES = """
network S
  registers tags = ""
  state a
    WRD "x" -> a cost 0.1 cost 0.2 do tags += "a"
    WRD "x" -> a cost 0.3 do tags += "b"
    WRD "x" -> a cost -1 do tags += "c"
    SEND {clause}
"""


def test_cheapest_first_and_ties_by_arc_order():
    result = gtn.loads(CHOICES.format(clause="")).parse("x x")
    ranked = [(parse.registers["tags"], parse.cost) for parse in result]
    assert ranked[:5] == [("cc", -2), ("ac", -0.7), ("bc", -0.7), ("ca", -0.7), ("cb", -0.7)]
    assert [tags for tags, _ in ranked[5:]] == ["aa", "ab", "ba", "bb"]


def test_a_beam_prunes_and_says_so():
    grammar = gtn.loads(CHOICES.format(clause="if len(tags) < 9"))
    exact, narrow, wide = (grammar.parse("x x x", beam=beam) for beam in (None, 1, 100))
    assert (exact.count, exact.pruned) == (wide.count, wide.pruned) == (27, False)
    assert narrow.pruned
    assert narrow.count < 27
    assert narrow.best.registers == exact.best.registers


def test_the_beam_of_a_grammar_can_be_turned_off():
    grammar = gtn.loads("option beam = 1\n" + CHOICES.format(clause="if len(tags) < 9"))
    assert grammar.parse("x x").pruned
    assert grammar.parse("x x", beam=0).count == 9


def test_a_beam_margin_drops_what_is_far_behind():
    text = "option beam = 100 option beam_margin = 1\n" + CHOICES.format(clause="if len(tags) < 9")
    grammar = gtn.loads(text)
    assert [grammar.parse("x", beam=beam).count for beam in (None, 200)] == [1, 3]


def test_weights_are_looked_up_by_name_and_values(write):
    write("w.tsv", "# fitted\n1.5\tword\tx\n-2\tword\ty\n0.25\tflag\t1\t-\n")
    path = write(
        "g.gtn",
        """weights "w.tsv"
        network S state a WRD "x" | "y" | "z" -> a cost weight("word", *) + weight("other")
          SEND cost weight("flag", true, none)""",
    )
    assert gtn.load(path).parse("x y z").best.cost == -0.25


def test_a_cost_that_is_no_number_names_its_place():
    grammar = gtn.loads('network S state a\n  WRD "x" -> a cost text(*)\n SEND')
    with pytest.raises(gtn.GrammarError, match=r'2:21: a cost must be a number, not "x"'):
        grammar.parse("x")


PAIRS = """
network S state a SEEK P -> b state b WRD "!" -> z state z SEND
network P state a WRD "a" | "b" -> b state b WRD "a" | "b" -> z cost 3 state z SEND
network W state a WRD "a" | "b" -> z state z SEND
"""


@pytest.mark.parametrize("strategy", ["top-down", "bottom-up"])
def test_fragments_cover_a_rejected_line(strategy):
    result = gtn.loads(PAIRS).parse("a b ? b a ! a", partial=True, strategy=strategy)
    assert (result.status, result.count, result.best.partial) == ("rejected", 0, True)
    pieces = [(child.category, child.text) for child in result.best.children]
    assert pieces == [("P", "a b"), (None, "?"), ("S", "b a !"), ("W", "a")]
    assert list(result) == [result.best]


@pytest.mark.parametrize(
    ("options", "labels"),
    [("", "P"), ('option fragments = ["W"]', "WW"), ("option fragment_cost = 1", "WW")],
)
def test_a_grammar_steers_its_fragments(options, labels):
    best = gtn.loads(options + PAIRS).parse("a b", partial=True).best
    assert "".join(child.label for child in best.children) == labels

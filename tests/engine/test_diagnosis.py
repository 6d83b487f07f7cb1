"""A rejection says how far the parse got, marks the word, and gives the reason."""

import pytest

import gtn

GRAMMAR = """\
direction right-to-left
lexicon "words.lex"
network S
  registers agent, needs = "final"
  state S/
    CAT aux -> S/ do needs = *.after
    CAT verb -> S/tail
      if *.form ~ needs
  state S/tail
    SEEK NP -> S/tail if not agent if *.head.alive do agent = *.head
    SEND if agent
network NP
  registers head
  state NP/
    WRD "ga" -> NP/N
  state NP/N
    CAT n -> NP/NP do head = *
  state NP/NP
    SEND
"""


@pytest.fixture
def grammar(write):
    write("words.lex", "猫 n alive\nisi n\nneru verb form=final\nnai aux after=m\n")
    return gtn.load(write("g.gtn", GRAMMAR))


@pytest.mark.parametrize(
    ("sentence", "marked", "said"),
    [
        ("猫 ga neru nai", "neru", ['*.form = "final", needs = "m"', "g.gtn:8: if *.form ~ needs"]),
        ("猫 ga nelu", "nelu", ["unknown word `nelu`", "did you mean `neru`"]),
        ("猫 neru", "猫", ['expected "ga"', "after reading `neru` from the right"]),
        ("ga neru", "ga", ["missing before `ga neru`", "expected n"]),
        ("neru", "neru", ["`agent` failed with agent = none", "SEND"]),
        ("isi ga neru", "isi ga", ["no arc accepts the NP", "*.head.alive = none"]),
        ("isi ga 猫 ga neru", "ga", ["`not agent` failed with agent = 猫"]),
        ("", "", ["expected aux or verb"]),
    ],
)
@pytest.mark.parametrize("strategy", ["top-down", "bottom-up"])
def test_reasons(grammar, sentence, marked, said, strategy):
    error = grammar.parse(sentence, strategy=strategy).error
    assert sentence[error.start : error.end] == marked
    for words in said:
        assert words in error.message


def test_a_parsed_line_has_no_error(grammar):
    assert grammar.parse("猫 ga neru").error is None

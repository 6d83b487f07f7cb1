import pytest

from gtn.checking.sentences import sentence_spans


@pytest.mark.parametrize(
    ("line", "sentences"),
    [
        ("雨だ。　寒い！？ ", ["雨だ。", "寒い！？"]),
        ("「行く。」と言った。はい", ["「行く。」と言った。", "はい"]),
        ("a）。b。", ["a）。", "b。"]),
    ],
)
def test_a_line_is_cut_outside_brackets(line, sentences):
    spans = sentence_spans(line, ["。", "！", "？"])
    assert [line[start:end] for start, end in spans] == sentences

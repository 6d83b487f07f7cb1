import xml.etree.ElementTree as ET

import pytest

import gtn
from gtn.visualize.dependencies import dependency_svg
from gtn.visualize.trees import tree_svg

CHAIN = """
network S
  state a SEEK P -> b
  state b SEEK S -> c depends(case = "ga", relation = "a-long-relation")
          SEND if not next
  state c SEND
network P
  phrase
  state a WRD "x" | "<b>\\\\N&amp;\\":" | "とてもながいことば" | "\\u001b\\uffff" -> b
  state b SEND
"""
AWKWARD = '<b>\\N&amp;":'


def places(svg):
    found = ET.fromstring(svg).iterfind(".//{*}text")
    return [(text.text, float(text.get("x")), float(text.get("y"))) for text in found]


def test_words_stand_in_order_on_one_line_with_room_for_each():
    words = ["とてもながいことば", "とてもながいことば", AWKWARD]
    drawn = places(tree_svg(gtn.loads(CHAIN).parse(" ".join(words)).best))
    foot = sorted((x, text) for text, x, y in drawn if y == max(y for *_, y in drawn))
    assert [text for _, text in foot] == words
    assert foot[1][0] - foot[0][0] > 9 * 15
    assert [text for text, *_ in drawn].count("S") == 3


def test_what_xml_cannot_carry_is_replaced():
    assert "\\x1b\ufffd" in [
        t for t, *_ in places(tree_svg(gtn.loads(CHAIN).parse("\x1b\uffff").best))
    ]


def test_a_gap_names_its_filler():
    grammar = gtn.loads("""
        network S state a SEEK N -> b do HOLD * state b VIR N -> c state c SEND
        network N state a WRD "who" -> b state b SEND""")
    assert "ε (who)" in tree_svg(grammar.parse("who").best)


def test_a_tree_2000_levels_deep():
    grammar = gtn.loads('network S state a WRD "x" -> b state b SEEK S -> c SEND state c SEND')
    drawn = places(tree_svg(grammar.parse("x " * 2000).best))
    assert len({y for text, _, y in drawn if text == "S"}) == 2000


def test_each_dependency_is_an_arrow_with_room_for_its_label():
    svg = dependency_svg(gtn.loads(CHAIN).parse(f"x x {AWKWARD}").best.phrases)
    drawn = sorted(places(svg), key=lambda place: place[1])
    label = "ga · a-long-relation"
    assert [text for text, *_ in drawn] == ["x", label, "x", label, AWKWARD]
    assert drawn[2][1] - drawn[0][1] > 90
    heads = ET.fromstring(svg).iterfind(".//{*}g[@class='edge']/{*}polygon")
    tips = sorted(float(head.get("points").split(",")[0]) for head in heads)
    assert tips == pytest.approx([drawn[0][1], drawn[2][1]], abs=10)


def test_dependencies_need_phrases():
    with pytest.raises(gtn.GtnError, match="marks phrases"):
        dependency_svg(gtn.loads('network S state a WRD "x" -> a SEND').parse("x").best.phrases)


def test_everything_draws_itself_in_a_notebook():
    grammar = gtn.loads(CHAIN)
    result = grammar.parse(f"x {AWKWARD}")
    assert {"SEEK P", "P"} <= {text for text, *_ in places(grammar._repr_svg_())}
    assert "SEEK P" not in grammar.networks["P"]._repr_svg_()
    assert AWKWARD in [text for text, *_ in places(result.best._repr_svg_())]
    assert result._repr_html_().count("<svg") == 2
    assert "<b>" not in result._repr_html_()
    rejected = grammar.parse("<script>")._repr_html_()
    assert "rejected" in rejected
    assert "<script>" not in rejected

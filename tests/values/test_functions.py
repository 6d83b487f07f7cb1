from gtn.values.functions import text
from gtn.values.operators import add


def test_equal_numbers_have_one_text():
    assert [text(value) for value in (True, 1, 1.0, 1.5, (False, 2.0))] == [
        "1",
        "1",
        "1",
        "1.5",
        "0 2",
    ]
    assert {add("n", value) for value in (True, 1, 1.0)} == {"n1"}

import pytest
from phrase_grammars import grammar_file, treebank_text

from gtn.errors import FileError
from gtn.training.treebank import read_treebank

TRAIN = ("train", "toy.gtn", "bank.jsonl", "-o", "toy.tsv")


@pytest.fixture
def weights(write):
    grammar_file(write, more='weights "toy.tsv"\n')
    write("bank.jsonl", treebank_text())
    return write("toy.tsv", "# old\n")


def test_training_reports_and_is_repeatable(cli, weights):
    done = cli(*TRAIN, "--held-out", "25", "--comment", "From a toy\ntreebank.")
    assert done.returncode == 0
    assert "parsed 12 of 12 sentences" in done.stderr
    assert "held out: 4 sentences" in done.stdout
    assert "with them:       heads 100.0%" in done.stdout
    first = weights.read_text()
    assert first.startswith("# From a toy\n# treebank.\n")
    cli(*TRAIN, "--held-out", "25", "--comment", "From a toy\ntreebank.")
    assert weights.read_text() == first


def test_a_failure_keeps_the_old_weights(cli, write, weights):
    write("bank.jsonl", '{"text": "cat", "phrases": [{"start": 0, "end": 3, "head": null}]}')
    done = cli(*TRAIN)
    assert (done.returncode, weights.read_text()) == (2, "# old\n")
    assert "parses none of the sentences" in done.stderr


@pytest.mark.parametrize(
    ("output", "message"),
    [("bank.jsonl", "one of the inputs"), ("toy.gtn", "one of the inputs"), ("no/x", "folder")],
)
def test_a_bad_output_is_refused_before_any_work(cli, weights, output, message):
    done = cli(*TRAIN[:-1], output)
    assert done.returncode == 2
    assert message in done.stderr
    assert "parsed" not in done.stderr


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("", "has no sentences"),
        ("{", "bank:2:2: not JSON"),
        ("[" * 100_000, "bank:2: .*nested too deeply"),
        ("[]", "bank:2: .*`text`"),
        ('{"text": "a"}', "`phrases`"),
        ('{"text": "a", "phrases": [{"start": 0}]}', "phrase 0 needs `start`, `end` and `head`"),
        ('{"text": "a", "phrases": [{"start": 0, "end": 2, "head": null}]}', "end <= 1"),
        ('{"text": "a", "phrases": [{"start": 0, "end": 1, "head": "0"}]}', "head of phrase 0"),
        ('{"text": "a", "phrases": [{"start": 0, "end": 1, "head": null, "case": 1}]}', "case"),
    ],
    ids=range(9),
)
def test_a_bad_treebank_is_named_with_its_line(write, line, message):
    with pytest.raises(FileError, match=message):
        read_treebank(write("bank", f"# credit\n{line}\n"))


def test_slips_of_annotation_do_not_stop_the_reading(write):
    line = '{"text": "a", "phrases": [{"start": 0, "end": 1, "head": %d}]}\n'
    reports = []
    (sentence,) = read_treebank(write("bank", line % 0 + line % 5), report=reports.append)
    assert sentence.phrases[0].head is None
    assert "bank:2: left out" in reports[0]

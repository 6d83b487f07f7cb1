import json
import os
import subprocess
import sys

import pytest
from traced import AMBIGUOUS, write_dogs


@pytest.fixture(autouse=True)
def dogs(tmp_path):
    return write_dogs(tmp_path)


def test_a_rejection_shows_the_failed_test_and_ends_with_the_verdict(cli):
    done = cli("trace", "dogs.gtn", "dogs sees cats", "-v")
    steps, verdict = done.stdout.split("\n\n")[:2]
    assert done.returncode == 1
    assert 'failed with *.number = "singular", subject.number = "plural"' in " ".join(steps.split())
    assert "dogs.gtn:11: require agrees(*)" in steps
    assert "│ NP NP/: CAT noun -> NP/noun" in steps
    assert verdict.strip() == cli("parse", "dogs.gtn", "dogs sees cats").stdout.strip()


def test_json_has_a_line_for_each_line_and_filters_keep_the_numbers(cli):
    flags = ("--network", "S", "--outcome", "reused", "--outcome", "failed", "-f", "json")
    lines = f"{AMBIGUOUS}\n\n𠮷 see cats\n{'x' * 99}\n"
    done = cli("trace", "dogs.gtn", *flags, "--max-length", "50", stdin=lines)
    good, bad, long = map(json.loads, done.stdout.splitlines())
    assert (good["status"], good["count"], good["cut"]) == ("ok", 2, False)
    (reused,) = (step for step in good["steps"] if step["outcome"] != "failed")
    assert reused["constituent"] == {"label": "PP", "text": "in parks", "start": 14, "end": 22}
    assert (reused["cost"], list(reused["changes"]), reused["line"]) == (1, ["extras"], 17)
    assert reused["see"] < reused["step"]
    (failed,) = bad["steps"]
    assert (failed["word"]["start"], failed["tests"][0]["held"]) == (2, False)
    assert (long["status"], long["steps"], done.returncode) == ("limit", [], 3)


def test_the_path_has_no_dead_ends(cli):
    (line,) = cli("trace", "dogs.gtn", AMBIGUOUS, "--path", "-f", "json").stdout.splitlines()
    assert {s["outcome"] for s in json.loads(line)["steps"]} == {"started", "entered", "taken"}


def test_a_cut_is_announced(cli):
    done = cli("trace", "dogs.gtn", AMBIGUOUS, "--max-trace", "5")
    assert "the trace is cut after step 5: --max-trace allows more" in done.stdout
    assert (done.stdout.split()[-3:], done.returncode) == (["ok:", "2", "parses"], 3)


def test_commands_can_be_piped_in(cli):
    done = cli("trace", "dogs.gtn", AMBIGUOUS, "--step", stdin="g 8\nprint verb.number\nq\nhelp\n")
    assert done.stdout.endswith('(gtn) print verb.number\n"plural"\n(gtn) q\n')


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["x", "--network", "NPP"], "did you mean `"),
        (["dogs", "see", "-o", "t.html"], "-o takes one sentence"),
        (["x", "-o", "dogs.gtn"], "name an .html file"),
        (["x", "-o", "missing/t.html"], "cannot write"),
        (["--step"], "give it a SENTENCE"),
        (["x", "--step", "-f", "json"], "only one of"),
    ],
)
def test_bad_calls(cli, arguments, complaint):
    done = cli("trace", "dogs.gtn", *arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert complaint in done.stderr


def test_escapes_in_a_sentence_stay_text(cli):
    assert "\x1b" not in cli("trace", "dogs.gtn", "dogs \x1b[2J", "-v").stdout


@pytest.mark.parametrize(("no_color", "is_coloured"), [("", True), ("1", False)])
def test_a_terminal_gets_colour_unless_told_otherwise(dogs, no_color, is_coloured):
    ours, theirs = pytest.importorskip("pty").openpty()
    environment = {**os.environ, "NO_COLOR": no_color, "TERM": "xterm"}
    command = [sys.executable, "-m", "gtn", "trace", dogs, "dogs", "-v", "--max-trace", "2"]
    subprocess.run(command, stdout=theirs, env=environment, timeout=300)
    shown = os.read(ours, 10_000).decode()
    os.close(ours)
    os.close(theirs)
    source = next(line for line in shown.splitlines() if "dogs.gtn:8" in line)
    assert ("\x1b[" in shown, "SEEK NP" not in source) == (is_coloured, is_coloured)

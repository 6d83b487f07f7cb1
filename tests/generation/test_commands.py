import json


def test_generate_follows_its_seed_in_every_process(cli):
    call = ("generate", "swedish", "--seed", 7, "-n", 4, "--max-words", 5)
    runs = [cli(*call, env={"PYTHONHASHSEED": seed}) for seed in "12"]
    assert runs[0].stdout == runs[1].stdout
    assert len(runs[0].stdout.splitlines()) == 4
    assert cli("parse", "swedish", stdin=runs[0].stdout).returncode == 0


def test_generate_says_why_it_has_nothing(cli):
    done = cli("generate", "axg", "--meaning", "{pred: {verb: fly}}")
    assert (done.returncode, done.stdout) == (1, "")
    assert "no sentence with that meaning" in done.stderr
    done = cli("generate", "axg", "--meaning", "{pred: ")
    assert done.returncode == 2
    assert "--meaning, at character 8" in done.stderr


def test_translate_keeps_a_line_for_each_and_names_the_place(cli, write):
    write("in.txt", "Vi sover\n\nVi läser en zork\n")
    done = cli("translate", "swedish", "axg", "-i", "in.txt", "--style", "plain", "--jobs", 2)
    assert (done.returncode, done.stdout) == (1, "私達は寝る\n私達は[zork]を読む\n")
    assert done.stderr == "in.txt:3: not translated: zork\n"


def test_translate_as_json_goes_on_after_a_limit(cli):
    done = cli("translate", "swedish", "axg", "-f", "json", "--max-length", 9, "x" * 10, "Vi sover")
    lines = [json.loads(line) for line in done.stdout.splitlines()]
    assert done.returncode == 3
    assert [(line["status"], line["translation"]) for line in lines] == [
        ("limit", ""),
        ("ok", "私達は寝ます"),
    ]
    assert lines[1]["meaning"] == {"pred": {"verb": "sleep"}, "subj": {"head": "we"}}

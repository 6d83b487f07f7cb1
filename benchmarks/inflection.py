"""Measure gtn inflect and gtn deinflect: python benchmarks/inflection.py VERB-FORMS.tsv

Each row has a lemma, a form and tags, as in J-UniMorph. Rows tagged FORM, ELEV or HUMB are left
out. A row counts if the command gives that form, or that lemma, with exactly those tags.
"""

import argparse
import json
import subprocess
from collections.abc import Iterable
from pathlib import Path

from harness import GTN

LEFT_OUT = {"FORM", "ELEV", "HUMB"}


def answers(
    command: str, grammar: str, words: Iterable[str], key: str
) -> dict[str, list[tuple[str, str]]]:
    """What the command says of each word, as texts with their tags."""
    done = subprocess.run(
        [*GTN, command, grammar, "--format", "json"],
        input="\n".join(dict.fromkeys(words)).encode(),
        stdout=subprocess.PIPE,
    )
    if done.returncode > 1:
        raise SystemExit(done.returncode)
    text = "text" if key == "forms" else "lemma"
    lines = map(json.loads, done.stdout.splitlines())
    return {line["input"]: [(r[text], ";".join(r["tags"])) for r in line[key]] for line in lines}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("forms", type=Path)
    parser.add_argument("--grammar", default="japanese")
    parser.add_argument("-v", "--verbose", action="store_true", help="list the misses")
    given = parser.parse_args()
    table = (line.split("\t") for line in given.forms.read_text("utf-8").splitlines() if line)
    rows = [row for row in table if LEFT_OUT.isdisjoint(row[2].split(";"))]
    forms = answers("inflect", given.grammar, (row[0] for row in rows), "forms")
    lemmas = answers("deinflect", given.grammar, (row[1] for row in rows), "analyses")
    misses = {
        "inflect": [row for row in rows if (row[1], row[2]) not in forms[row[0]]],
        "deinflect": [row for row in rows if (row[0], row[2]) not in lemmas[row[1]]],
    }
    for command, missed in misses.items():
        right = len(rows) - len(missed)
        print(f"{command}: {right} of {len(rows)} rows, {right / len(rows):.2%}")
        for row in missed if given.verbose else ():
            print("   ", *row)
    first = sum(bool(lemmas[form]) and lemmas[form][0][0] == lemma for lemma, form, _ in rows)
    print(f"deinflect gives the row's lemma first: {first / len(rows):.2%}")
    print(f"analyses a form: {sum(map(len, lemmas.values())) / len(lemmas):.2f}")
    wanted = {(lemma, tags) for lemma, _, tags in rows}
    made = {(lemma, *form) for lemma in forms for form in forms[lemma]}
    judged = [row for row in made if (row[0], row[2]) in wanted]
    attested = len(set(judged) & set(map(tuple, rows)))
    print(
        f"of inflect's forms for a row's lemma and tags, in the file: {attested / len(judged):.2%}"
    )


if __name__ == "__main__":
    main()

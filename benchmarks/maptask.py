"""Check and time the maptask grammar: python benchmarks/maptask.py maptask.tsv

Each row has an id, the number of readings in the thesis, and a sentence. A sentence agrees when
it has that many parses and they all differ in meaning. The time is CPU time for parsing it and
building every reading, without loading: on a first pass, and on the best of later ones.
"""

import sys
import time
from pathlib import Path

import gtn

LATER_PASSES = 5


def timed_pass(grammar: gtn.Grammar, sentences: list[str]) -> tuple[float, list[list[object]]]:
    """Milliseconds a sentence, and the meanings of each."""
    start = time.process_time()
    meanings = [[parse.registers["meaning"] for parse in grammar.parse(s)] for s in sentences]
    return (time.process_time() - start) * 1000 / len(sentences), meanings


def main() -> int:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    lines = Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines if line.strip() and not line.startswith("#")]
    sentences = [sentence for _, _, sentence in rows]
    grammar = gtn.load("maptask")
    first, meanings = timed_pass(grammar, sentences)
    later = min(timed_pass(grammar, sentences)[0] for _ in range(LATER_PASSES))
    agreeing = 0
    for (name, expected, _), found in zip(rows, meanings, strict=True):
        if len(found) == len(set(found)) == int(expected):
            agreeing += 1
        else:
            print(f"{name}: {len(found)} parses, {len(set(found))} meanings, not {expected}")
    print(f"{agreeing} of {len(rows)} sentences have the thesis's readings")
    print(f"{first:.2f} ms a sentence on the first pass, {later:.2f} ms on later ones")
    return agreeing < len(rows)


if __name__ == "__main__":
    sys.exit(main())

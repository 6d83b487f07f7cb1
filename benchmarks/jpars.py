"""Check the jpars grammar against a table of cases: python benchmarks/jpars.py CASES.tsv

Each row has a verdict (ok or rejected), a sentence, and any `register=word` pairs that the best
parse must hold.
"""

import sys
from pathlib import Path

import gtn


def misses(grammar: gtn.Grammar, verdict: str, sentence: str, roles: str = "") -> list[str]:
    """How the parse of ``sentence`` differs from the row."""
    result = grammar.parse(sentence)
    if result.status != verdict:
        return [f"{result.status}, not {verdict}"]
    registers = result.best.registers if result.best else {}
    pairs = (role.split("=") for role in roles.split())
    return [
        f"{name} is {registers.get(name)}, not {word}"
        for name, word in pairs
        if str(registers.get(name)) != word
    ]


def main() -> int:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    lines = Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines if line.strip() and not line.startswith("#")]
    grammar = gtn.load("jpars")
    failed = [(row[1], found) for row in rows if (found := misses(grammar, *row))]
    for sentence, found in failed:
        print(f"{sentence}: {'; '.join(found)}")
    print(f"{len(rows) - len(failed)} of {len(rows)} cases hold")
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main())

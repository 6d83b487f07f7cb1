"""Damage correct sentences as learners do, and report by kind what the checker finds and fixes.

    python benchmarks/checker_damage.py SENTENCES.txt [--each 40] [-v]

The damage is done on Sudachi's own analysis, so it knows nothing of the grammar's rules or its
vocabulary. Some of it happens to leave a correct sentence, which counts as a miss. Found and
fixed are as for a learner's pair: only the damaged sentence has a finding, and the original is
among the first three suggestions.
"""

from __future__ import annotations

import argparse
import random
import time
from pathlib import Path

from checker_damages import CUES, DAMAGES, analyse

import gtn


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sentences", type=Path, help="correct sentences, one a line")
    parser.add_argument("--each", type=int, default=40, help="sentences for each kind")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--kinds", default="", help="only kinds whose names hold this")
    parser.add_argument("-v", "--verbose", action="store_true", help="list the misses")
    arguments = parser.parse_args()
    lines = arguments.sentences.read_text(encoding="utf-8").split("\n")
    sentences = [(line, analyse(line)) for line in lines if line.strip()]
    grammar = gtn.load("japanese")
    compare_speed([line for line, _ in sentences[: arguments.each * 5]])
    rows = []
    for kind, damage in DAMAGES.items():
        if arguments.kinds not in kind:
            continue
        pairs = [
            (line[:start] + text + line[end:], line)
            for line, words in sentences
            if any(cue in line for cue in CUES.get(kind, [""]))
            for at in range(1, len(words) - 2)
            for start, end, text in damage(*words[at - 1 : at + 3])
            if text != line[start:end]
        ]
        random.Random(f"{arguments.seed} {kind}").shuffle(pairs)
        results = [judge(grammar, *pair, arguments.verbose) for pair in pairs[: arguments.each]]
        rows += results
        report(kind, results)
    report("all", rows)


def judge(grammar: gtn.Grammar, wrong: str, right: str, verbose: bool) -> tuple[bool, bool]:
    verdict = grammar.check(wrong)
    suggestions = [line for finding in verdict.findings for line in finding.suggestions][:3]
    found = bool(verdict.findings) and not grammar.check(right).findings
    fixed = found and right in suggestions
    if verbose and not fixed:
        print("   ", wrong, verdict.status, *(f.rule for f in verdict.findings), *suggestions[:1])
    return found, fixed


def report(kind: str, results: list[tuple[bool, bool]]) -> None:
    if results:
        found, fixed = (100 * sum(column) / len(results) for column in zip(*results, strict=True))
        print(f"{kind:32}{len(results):5}  found {found:3.0f}%  fixed {fixed:3.0f}%")


def compare_speed(lines: list[str]) -> None:
    """Each on a grammar of its own, and with the dictionary open already."""
    parser, checker = gtn.load("japanese"), gtn.load("japanese")
    for grammar in (parser, checker):
        grammar.parse(lines[0])
    started = time.process_time()
    parsed = sum(parser.parse(line).best is not None for line in lines)
    between = time.process_time()
    for line in lines:
        checker.check(line)
    ratio = (time.process_time() - between) / (between - started)
    print(f"checking takes {ratio:.1f} times as long as parsing ({parsed} sentences parsed)")


if __name__ == "__main__":
    main()

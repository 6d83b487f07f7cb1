"""Thin out the candidates of a line in spaced kana, where nearly every syllable is some word.

A candidate stays if the cheapest path through it is nearly the cheapest of all. Two words that do
not connect only make a path dearer, so a learner's slip stays in the lattice, and the far-fetched
words that would explain it away do not.
"""

from __future__ import annotations

from math import inf

from gtn.words.japanese.candidates import Candidate
from gtn.words.japanese.readings import Joint, Readings

WORD = 0.4
MISFIT = 3.5
MARGIN = 2.5

#: The cheapest cost so far, by how the word at that place connects.
Costs = dict[Joint, float]


def prune(found: list[list[Candidate]], readings: Readings) -> list[list[Candidate]]:
    size, edge = len(found), readings.edge
    ahead: list[Costs] = [{} for _ in range(size)] + [{edge: 0}]
    onward: list[list[float]] = [[] for _ in found]
    for start in range(size - 1, -1, -1):
        for candidate in found[start]:
            joint = readings.joints[candidate.entry]
            rest = (cost + _misfit(joint, right) for right, cost in ahead[candidate.end].items())
            cost = _cost(candidate) + min(rest, default=inf)
            onward[start].append(cost)
            ahead[start][joint] = min(cost, ahead[start].get(joint, inf))
    limit = MARGIN + min((c + _misfit(edge, j) for j, c in ahead[0].items()), default=inf)
    if limit == inf:
        return found
    behind: list[Costs] = [{edge: 0}] + [{} for _ in range(size)]
    kept: list[list[Candidate]] = [[] for _ in found]
    for start, candidates in enumerate(found):
        for candidate, rest_cost in zip(candidates, onward[start], strict=True):
            joint = readings.joints[candidate.entry]
            so_far = (cost + _misfit(left, joint) for left, cost in behind[start].items())
            cost = min(so_far, default=inf)
            if cost + rest_cost <= limit:
                kept[start].append(candidate)
                there = behind[candidate.end]
                there[joint] = min(cost + _cost(candidate), there.get(joint, inf))
    return kept


def _cost(candidate: Candidate) -> float:
    """An entry's negative cost rewards a construction, which only the grammar can confirm."""
    return WORD + candidate.cost + max(candidate.entry.cost, 0)


def _misfit(left: Joint, right: Joint) -> float:
    return MISFIT if left.offers.isdisjoint(right.wants) else 0

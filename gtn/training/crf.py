"""A conditional random field over forests, in which a parse is the likelier the less it costs.

The aim is to make likely the parses that lose least against the treebank, however many there
are. Each other parse gets a head start as large as its loss, so it must be beaten by a margin.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import pairwise
from random import Random

import numpy as np
from numpy.typing import NDArray

from gtn.training.graphs import Edge, Graphs

Floats = NDArray[np.float64]

#: The head start for each unit of loss; the size of the first steps; and the pull towards 0.
MARGIN, RATE, SHRINKAGE = 1.0, 0.25, 1.0
_EXCLUDED = -1e6


class Batch:
    """Some forests, with the edges sorted so that each level can be worked out at once.

    ``steering`` are the weights with which they were parsed, which are taken out of the costs.
    """

    def __init__(self, graphs: Graphs, steering: Floats) -> None:
        edges = np.array(graphs.edges).reshape(-1, len(Edge._fields))
        levels = np.array(graphs.levels)[edges[:, 0]]
        order = np.argsort(levels, kind="stable")
        self.node, self.left, self.right, self.row, self.loss, excess = edges[order].T.copy()
        self.is_best = excess == 0
        self.size = len(graphs.levels)
        self.roots = np.array(graphs.roots)
        self.levels = []
        bounds = np.flatnonzero(np.diff(levels[order], prepend=-1, append=-1))
        for start, end in pairwise(bounds):
            firsts = np.flatnonzero(np.diff(self.node[start:end], prepend=-1))
            self.levels.append((slice(start, end), firsts, self.node[start:end][firsts]))

        #: The weights that occur here, and for each term of each row, which of those it is.
        self.used, terms = np.unique(np.array(graphs.weights), return_inverse=True)
        self.terms = terms.astype(np.min_scalar_type(len(self.used)))
        self.rows = np.array(graphs.rows)
        self.lengths = np.diff(self.rows, append=len(terms))
        self.scaled = np.array(list(graphs.factors), dtype=int)
        self.factors = np.array(list(graphs.factors.values()), dtype=float)
        known = np.append(steering, 0)[np.minimum(self.used, len(steering))]
        self.fixed = np.array(graphs.costs)[order] - self.weighed(known)

    def weighed(self, weights: Floats) -> Floats:
        """What each edge costs by ``weights``, which go with ``used``."""
        terms = weights[self.terms]
        terms[self.scaled] *= self.factors
        costs: Floats = np.add.reduceat(terms, self.rows)[self.row]
        return costs

    def gradient(self, weights: Floats) -> tuple[float, Floats]:
        """The objective, which is 0 at best, and its slope by each of ``weights``."""
        scores = MARGIN * self.loss - self.fixed - self.weighed(weights)
        total, expected = self._shares(scores)
        best, wanted = self._shares(np.where(self.is_best, scores, _EXCLUDED))
        by_row = np.bincount(self.row, wanted - expected, len(self.rows))
        by_row[0] = 0
        by_term = np.repeat(by_row, self.lengths)
        by_term[self.scaled] *= self.factors
        return total - best, np.bincount(self.terms, by_term, len(self.used)).astype(float)

    def _shares(self, scores: Floats) -> tuple[float, Floats]:
        """Inside and outside: the log of the sum over all parses, and each edge's share of it."""
        inside, shares = np.zeros(self.size), scores.copy()
        for edges, firsts, nodes in self.levels:
            shares[edges] += inside[self.left[edges]] + inside[self.right[edges]]
            inside[nodes] = np.logaddexp.reduceat(shares[edges], firsts)
        shares = np.exp(shares - inside[self.node])
        reached = np.zeros(self.size)
        reached[self.roots] = 1
        for edges, _, _ in reversed(self.levels):
            shares[edges] *= reached[self.node[edges]]
            np.add.at(reached, self.left[edges], shares[edges])
            np.add.at(reached, self.right[edges], shares[edges])
        return float(inside[self.roots].sum()), shares


def fit(
    batches: Sequence[Batch],
    size: int,
    epochs: int,
    sparsity: float,
    random: Random,
    report: Callable[[int, float], None] | None = None,
) -> Floats:
    """Fit ``size`` weights by FTRL-Proximal: AdaGrad steps with an L1 penalty.

    A weight stays 0 until its slopes add up to ``sparsity``. ``report`` hears each epoch's number
    and its objective for a sentence.
    """
    slopes, squares = np.zeros(size), np.zeros(size)

    def weights_from(slope: Floats, square: Floats) -> Floats:
        beyond = np.sign(slope) * np.maximum(np.abs(slope) - sparsity, 0)
        weights: Floats = -beyond / ((1 + np.sqrt(square)) / RATE + SHRINKAGE)
        return weights

    for epoch in range(1, epochs + 1):
        total = 0.0
        for batch in random.sample(batches, len(batches)):
            slope, square = slopes[batch.used], squares[batch.used]
            weights = weights_from(slope, square)
            objective, gradient = batch.gradient(weights)
            squares[batch.used] = grown = square + gradient**2
            slopes[batch.used] += gradient - (np.sqrt(grown) - np.sqrt(square)) / RATE * weights
            total += objective
        if report:
            report(epoch, total / sum(len(batch.roots) for batch in batches))
    return weights_from(slopes, squares)

"""Weights and plain, slow oracles for the local statistics."""

import itertools

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from spatial_econometrics.core.weights.matrix import Weights


def nearest(n, counts, decay=0.0, seed=0):
    """Each of n random points with its `counts` nearest, weighted 1/d^decay; and the points."""
    points = np.random.default_rng(seed).uniform(size=(n, 2))
    counts = np.resize(counts, n)
    distances, columns = (a[:, 1:] for a in cKDTree(points).query(points, counts.max() + 1))
    kept = np.arange(counts.max()) < counts[:, None]
    rows = np.repeat(np.arange(n), counts)
    matrix = sparse.csr_matrix((distances[kept] ** -decay, (rows, columns[kept])), shape=(n, n))
    return Weights(matrix), points


def variable(kind, points, strength=1.0, seed=1):
    """A wave across the points plus noise, as normal, skewed, tied or 0/1 values."""
    noise = np.random.default_rng(seed).normal(size=len(points))
    wave = strength * np.sin(7 * points[:, 0]) * np.cos(5 * points[:, 1])
    values = (wave + noise) / np.sqrt(1 + strength**2 / 4)
    return {
        "normal": values,
        "skewed": np.exp(values),
        "tied": np.round(values),
        "binary": (values > 0.6).astype(float),
    }[kind]


def _two_sided(values, weights, feature, picks, squared):
    row = weights.matrix[feature]
    terms = (values - values[feature]) ** 2 if squared else values
    gaps = np.delete(terms, feature)[picks] @ row.data - terms[row.indices] @ row.data
    return min(1.0, 2 * min(np.mean(gaps <= 1e-9), np.mean(gaps >= -1e-9)))


def brute_force_p(values, weights, features, draws, squared=False):
    """From independent shuffles of the other n − 1 values."""
    keys = np.random.default_rng(99).random((draws, weights.n - 1), dtype=np.float32)
    shuffles, counts = np.argsort(keys, axis=1), weights.neighbour_counts
    return np.array(
        [_two_sided(values, weights, i, shuffles[:, : counts[i]], squared) for i in features]
    )


def enumerated_p(values, weights, squared=False):
    counts = weights.neighbour_counts
    picks = {
        k: np.array(list(itertools.permutations(range(weights.n - 1), k)))
        for k in set(counts.tolist())
    }
    return np.array(
        [_two_sided(values, weights, i, picks[k], squared) for i, k in enumerate(counts)]
    )


def standard_errors(p, expected, draws, other_draws=np.inf):
    """How many Monte Carlo standard errors two two-sided p-values lie apart."""
    draws = np.where(draws > 0, draws, np.inf)
    tail, share = np.maximum(p, expected) / 2, 1 / draws + 1 / other_draws
    return np.abs(p - expected) / 2 / (np.sqrt(tail * (1 - tail) * share) + share + 1e-12)

"""Rey's spatial Markov chain: moves between classes, given the class of the neighbours."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import special
from scipy.sparse import csgraph

from ..arrays import Floats, Ints, Sparse
from ..checks import check_variable
from ..messages import InputError, Message, msg
from ..progress import Progress, silent
from ..regression.inference import Test

_MOVES_PER_ROW = 10
_ROUNDING = 1e-13  # Of the largest value.


@dataclass(frozen=True, eq=False)
class SpatialMarkov:
    """`classes` (T × n) count from 0, and `breaks` are the upper limits of all but the last.

    `counts[0]` has all moves, from a row's class to a column's; `counts[m]` has those that began
    with the neighbours' average in its m-th class. `tests` end with the one by permutation.
    `scale` says how the values were made relative, if they were.
    """

    name: str
    scale: Message | None
    breaks: Floats
    lag_breaks: Floats
    classes: Ints
    counts: Ints
    tests: tuple[Test, ...]
    warnings: tuple[Message, ...]

    @property
    def p_value(self) -> float:
        return self.tests[-1].p_value

    @property
    def shares(self) -> Floats:
        """NaN in a row without moves."""
        totals = self.counts.sum(axis=2, keepdims=True)
        return np.asarray(self.counts / np.where(totals, totals, np.nan))

    @property
    def long_run(self) -> Floats:
        """Each matrix's steady state, or NaN where the moves do not determine one."""
        return np.array([_steady_state(shares) for shares in self.shares])

    def chances(self, direction: int) -> tuple[float, float]:
        """Of a move up (1) or down (−1), beside the lower and the upper half of the neighbours.

        Both halves weigh the units' own classes alike, by Mantel and Haenszel's weights: high
        units have high neighbours, and little room to rise.
        """
        own, half = np.arange(self.counts.shape[1]), (len(self.counts) - 1) // 2
        wanted = np.sign(own - own[:, None]) == direction
        halves = np.array(
            [self.counts[1 : 1 + half].sum(0), self.counts[len(self.counts) - half :].sum(0)]
        )
        totals, moves = halves.sum(axis=2), (halves * wanted).sum(axis=2)
        weights = wanted.any(axis=1) * totals.prod(axis=0) / totals.sum(axis=0).clip(1)
        low, high = moves / totals.clip(1) @ weights / (weights.sum() or np.nan)
        return float(low), float(high)


def spatial_markov(
    values: Floats,
    matrix: Sparse,
    classes: int = 5,
    relative: bool = True,
    permutations: int = 999,
    seed: int = 0,
    progress: Progress = silent,
    *,
    name: str = "x",
) -> SpatialMarkov:
    """`values` are T × n. Classes are quantiles over all periods together."""
    check_variable(values.ravel(), name)
    values, scale = _relative(values, name) if relative else (values, None)
    breaks, own = _classed(values, classes)
    lag_breaks, around = _classed((matrix @ values.T).T, classes)
    size = len(breaks) + 1
    if size < 2 or not len(lag_breaks):
        raise InputError(
            msg(
                "“{field}” or its neighbours' average has nearly the same value everywhere, so it "
                "cannot be divided into classes. Choose a field that varies more.",
                field=name,
            )
        )
    moves = own[:-1] * size + own[1:]
    counts = _counted(moves, around, size)
    ratio, pearson, df = _homogeneity(counts)
    # One unit's moves are alike, and χ² takes them as independent; so whole histories are shuffled.
    generator, series, larger = np.random.default_rng(seed), values.T.copy(), 0
    for done in range(permutations):
        order = generator.permutation(len(series))
        shuffled = _classed((matrix @ series[order]).T, classes)[1]
        other, _, free = _homogeneity(_counted(moves[:, order], shuffled, size))
        larger += _excess(other, free) >= _excess(ratio, df) - 1e-9
        progress(done / permutations)
    tests = (
        Test.chi_squared("likelihood_ratio", ratio, df),
        Test.chi_squared("pearson", pearson, df),
        Test("permutation", ratio, np.nan, (larger + 1) / (permutations + 1)),
    )
    every = np.concatenate([counts.sum(axis=0, keepdims=True), counts])
    warnings = _warnings(counts, classes, name)
    return SpatialMarkov(name, scale, breaks, lag_breaks, own, every, tests, warnings)


def _relative(values: Floats, name: str) -> tuple[Floats, Message]:
    """With a sentence that says how."""
    means = values.mean(axis=1, keepdims=True)
    if (values >= 0).all() and means.all():
        return values / means, msg("Values are ratios to their period's mean, so 1 is average.")
    how = msg(
        "Values are differences from their period's mean, not ratios, because “{field}” has "
        "negative values or is zero throughout a period.",
        field=name,
    )
    differences = values - values[:, :1]  # Exact where all units are equal, as a mean is not.
    return differences - differences.mean(axis=1, keepdims=True), how


def _classed(values: Floats, count: int) -> tuple[Floats, Ints]:
    """Equal values share a class, and no class is empty, so there may be fewer than `count`.

    Ratios and averages of equal values differ in their last digits, which must not be a move.
    """
    ordered = np.sort(values, axis=None)
    slack = _ROUNDING * np.abs(ordered[[0, -1]]).max()
    limits = ordered[(len(ordered) - 1) * np.arange(1, count + 1) // count]
    breaks = limits[:-1][np.diff(limits) > slack]
    return breaks, np.searchsorted(breaks + slack, values)


def _counted(moves: Ints, around: Ints, size: int) -> Ints:
    cells = (around[:-1] * size**2 + moves).ravel()
    return np.bincount(cells, minlength=(around.max() + 1) * size**2).reshape(-1, size, size)


def _homogeneity(counts: Ints) -> tuple[float, float, int]:
    """Bickenbach and Bode's likelihood ratio and Q, and their degrees of freedom."""
    pooled, rows = counts.sum(axis=0), counts.sum(axis=2, keepdims=True)
    expected = rows * pooled / pooled.sum(axis=1, keepdims=True).clip(1)
    possible = expected > 0
    found, expected = counts[possible], expected[possible]
    free = ((rows[..., 0] > 0).sum(axis=0) - 1).clip(0) @ ((pooled > 0).sum(axis=1) - 1).clip(0)
    ratio = 2 * special.xlogy(found, found / expected).sum()
    return float(ratio), float(((found - expected) ** 2 / expected).sum()), int(free)


def _excess(ratio: float, df: int) -> float:
    """In standard deviations of χ², because a shuffled map fills more rows than a clustered one."""
    return float((ratio - df) / np.sqrt(2 * max(df, 1)))


def _steady_state(shares: Floats) -> Floats:
    """There is one if a single set of classes, once entered, is never left."""
    unknown = np.full(len(shares), np.nan)
    seen, links = ~np.isnan(shares[:, 0]), np.nan_to_num(shares)
    if not seen.any() or links[:, ~seen].any():
        return unknown
    links = links[np.ix_(seen, seen)]
    sets = csgraph.connected_components(links, connection="strong")[1]
    if sum(not links[np.ix_(sets == one, sets != one)].any() for one in set(sets)) > 1:
        return unknown
    system = np.vstack([links.T - np.eye(len(links)), np.ones(len(links))])
    state = np.zeros(len(shares))
    state[seen] = np.linalg.lstsq(system, np.eye(len(system))[-1], rcond=None)[0].clip(0)
    return state


def _warnings(counts: Ints, classes: int, name: str) -> tuple[Message, ...]:
    warnings = []
    if counts.shape[1] < classes:
        warnings.append(
            msg(
                "Many values of “{field}” are equal, so the number of classes is {count} instead "
                "of {wanted}, and their sizes differ.",
                field=name,
                count=counts.shape[1],
                wanted=classes,
            )
        )
    if np.median(counts.sum(axis=2)) < _MOVES_PER_ROW:
        warnings.append(
            msg(
                "Many rows of the matrices by neighbours' class rest on fewer than {limit} moves, "
                "so their shares are rough. Use fewer classes, or more periods.",
                limit=_MOVES_PER_ROW,
            )
        )
    return tuple(warnings)

"""Moran's I, Geary's C, Getis and Ord's G and the gamma cross-product for a whole map."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..arrays import Floats, Sparse
from ..checks import check_variable
from ..messages import InputError, Message, msg
from ..progress import Progress, silent
from ..weights.matrix import Standardise, Weights
from . import _global_forms as forms
from ._canonical_order import canonical_order
from ._cross_product import ScaledMatrix, WeightSums
from ._local import FEWEST_FEATURES, standardised

MAX_GLOBAL_PERMUTATIONS = 10_000_000
_SMALL_LAYER = 2000
_BLOCK_CELLS = 200_000
_TIE = 1e-9  # In standard deviations of the statistic.


@dataclass(frozen=True)
class GlobalTest:
    """A statistic and its moments when the values are arranged at random.

    `var_normal` holds for normal values instead. P-values are two-sided. What is not defined
    or was not asked for is NaN.
    """

    value: float
    expected: float
    variance: float
    z: float
    var_normal: float = math.nan
    p_perm: float = math.nan

    @property
    def p_value(self) -> float:
        return float(2 * special.ndtr(-abs(self.z)))


@dataclass(frozen=True, eq=False)
class GlobalAutocorrelation:
    """`tests` holds `moran`, `geary`, `getis_ord` and `gamma`; `moran_draws` the shuffled I."""

    tests: Mapping[str, GlobalTest]
    moran_draws: Floats
    alpha: float
    warnings: tuple[Message, ...]
    notes: tuple[Message, ...]

    @property
    def moran(self) -> GlobalTest:
        return self.tests["moran"]


def moran_test(values: Floats, matrix: Sparse, name: str = "x") -> GlobalTest:
    """Moran's I without permutations. Features with an empty row count in n."""
    check_variable(values, name, FEWEST_FEATURES)
    weights, z = ScaledMatrix.of(matrix), standardised(np.asarray(values, dtype=float))
    return GlobalTest(*forms.moran(weights.sums).moments(z, weights.quadratic(z)))


def global_autocorrelation(
    values: Floats,
    weights: Weights,
    standardise: Standardise = Standardise.ROWS,
    *,
    name: str = "x",
    alpha: float = 0.05,
    permutations: int = 0,
    seed: int = 12345,
    progress: Progress = silent,
) -> GlobalAutocorrelation:
    """All four statistics, tested on the same shuffles. With 0 `permutations`, α sets their number.

    G is never row-standardised, and needs values that are not negative.
    """
    values = np.asarray(values, dtype=float)
    check_variable(values, name, FEWEST_FEATURES)
    permutations = _permutations(permutations, len(values), alpha)
    scaled = ScaledMatrix.of(weights.standardised(standardise))
    _check_informative(scaled.sums)
    statistics = {
        "moran": (forms.moran(scaled.sums), scaled),
        "geary": (forms.geary(scaled.sums), scaled),
        "gamma": (forms.gamma(scaled, values), scaled),
    }
    notes = []
    if values.min() < 0 or np.count_nonzero(values) < 2:
        notes.append(
            msg(
                "Getis–Ord G was not computed: it needs values that are not negative, at least two "
                "of them above zero, and “{field}” does not meet that.",
                field=name,
            )
        )
    else:
        unscaled = ScaledMatrix.of(weights.matrix) if standardise == Standardise.ROWS else scaled
        statistics["getis_ord"] = forms.getis_ord(unscaled, values), unscaled

    z = standardised(values)
    shuffles = _shuffles(z, canonical_order(values, weights.matrix), permutations, seed, progress)
    p_perm, draws = _permutation_test(statistics, z, shuffles)
    tests = dict.fromkeys(("moran", "geary", "getis_ord", "gamma"), GlobalTest(*[math.nan] * 4))
    for key, (statistic, matrix) in statistics.items():
        tests[key] = GlobalTest(*statistic.moments(z, matrix.quadratic(z)), p_perm[key])
    warnings = _warnings(tests["moran"], permutations, alpha, name)
    return GlobalAutocorrelation(tests, draws, alpha, tuple(warnings), tuple(notes))


def _check_informative(sums: WeightSums) -> None:
    if not sums.pair_squares and not sums.degrees.any():
        raise InputError(
            msg(
                "Under these weights every feature is equally a neighbour of every other, so no "
                "pattern can show. Use fewer neighbours, a shorter distance or a distance decay."
            )
        )


def _permutations(asked: int, n: int, alpha: float) -> int:
    count = asked or max(9999 if n <= _SMALL_LAYER else 999, math.ceil(20 / alpha) - 1)
    if asked > MAX_GLOBAL_PERMUTATIONS:
        raise InputError(
            msg(
                "A global test takes at most {limit} permutations. Enter fewer, or 0 to have them "
                "chosen.",
                limit=MAX_GLOBAL_PERMUTATIONS,
            )
        )
    return min(count, MAX_GLOBAL_PERMUTATIONS)


def _shuffles(
    z: Floats, order: np.ndarray, count: int, seed: int, progress: Progress
) -> Iterator[Floats]:
    """Blocks of shuffled values, a column per shuffle, which follow features and not rows."""
    random = np.random.default_rng(seed)
    rising, place = z[order], np.argsort(order)
    width = max(_BLOCK_CELLS // len(z), 4)
    for start in range(0, count, width):
        progress(start / count)
        block = np.tile(rising, (min(width, count - start), 1))
        yield np.ascontiguousarray(random.permuted(block, axis=1, out=block).T).take(place, axis=0)


def _permutation_test(
    statistics: Mapping[str, tuple[forms.Statistic, ScaledMatrix]],
    z: Floats,
    shuffles: Iterator[Floats],
) -> tuple[dict[str, float], Floats]:
    """Twice the smaller tail for each statistic, ties counted in both; and the draws of I."""

    def excesses(block: Floats) -> Floats:
        quadratic = {matrix: matrix.quadratic(block) for matrix in {m for _, m in entries}}
        return np.array([entry.form.excess(block, quadratic[matrix]) for entry, matrix in entries])

    entries = list(statistics.values())
    observed = excesses(z[:, None])
    tie = np.array([[_TIE * math.sqrt(entry.form.variance(z)) or math.inf] for entry, _ in entries])
    above, below, draws = np.ones(len(entries)), np.ones(len(entries)), []
    for block in shuffles:
        drawn = excesses(block)
        above += (drawn >= observed - tie).sum(axis=1)
        below += (drawn <= observed + tie).sum(axis=1)
        draws.append(drawn[0].copy())
    moran, _ = statistics["moran"]
    moran_draws = moran.expected + moran.scale * np.concatenate(draws)
    p_values = np.minimum(2 * np.minimum(above, below) / (len(moran_draws) + 1), 1)
    return dict(zip(statistics, p_values.tolist())), moran_draws


def _warnings(moran: GlobalTest, permutations: int, alpha: float, name: str) -> Iterator[Message]:
    if 2 / (permutations + 1) > alpha:
        yield msg(
            "With this number of permutations ({count}), no permutation p-value can fall below "
            "{floor:.2g}, so none can reach α = {alpha}. Set the permutations to 0 to have enough.",
            count=permutations,
            floor=min(2 / (permutations + 1), 1),
            alpha=alpha,
        )
    elif math.isnan(moran.z):
        yield msg(
            "Every arrangement of the values of “{field}” gives the same Moran's I, so it cannot "
            "be tested. One value probably dwarfs the rest: check it, or take logarithms.",
            field=name,
        )
    elif (moran.p_value <= alpha) != (moran.p_perm <= alpha):
        yield msg(
            "The two tests of Moran's I disagree: p {normal:p} by the normal approximation, and p "
            "{permuted:p} by permutation. Trust the permutation, which also holds for skewed "
            "values and few features.",
            normal=moran.p_value,
            permuted=moran.p_perm,
        )

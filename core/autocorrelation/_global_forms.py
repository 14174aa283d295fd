"""Each global statistic as a scaled cross-product."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ._cross_product import CrossProduct, ScaledMatrix, WeightSums


@dataclass(frozen=True, eq=False)
class Statistic:
    """`expected` + `scale` × the excess of `form` over its own expectation."""

    form: CrossProduct
    scale: float
    expected: float
    var_normal: float = math.nan

    def moments(self, z: Floats, quadratic: Floats) -> tuple[float, float, float, float, float]:
        """The value, its expectation, variance, z-score, and variance under normality."""
        excess, variance = float(self.form.excess(z, quadratic)), self.form.variance(z)
        return (
            self.expected + self.scale * excess,
            self.expected,
            self.scale * (self.scale * variance),
            excess / math.sqrt(variance) if variance else math.nan,
            self.var_normal,
        )


def moran(sums: WeightSums) -> Statistic:
    n, s0 = sums.n, sums.s0
    second_moment = (n**2 * sums.s1 - n * sums.s2 + 3 * s0**2) / ((n**2 - 1) * s0**2)
    return Statistic(CrossProduct(sums), 1 / s0, -1 / (n - 1), second_moment - 1 / (n - 1) ** 2)


def geary(sums: WeightSums) -> Statistic:
    n, s0 = sums.n, sums.s0
    var_normal = ((2 * sums.s1 + sums.s2) * (n - 1) - 4 * s0**2) / (2 * (n + 1) * s0**2)
    form = CrossProduct(sums, square=1, product=-2)
    return Statistic(form, (n - 1) / (2 * n * s0), 1.0, var_normal)


def gamma(weights: ScaledMatrix, values: Floats) -> Statistic:
    """Σ w_ij x_i x_j, on the values as they are."""
    spread, level = float(values.std()), float(values.mean() / values.std())
    sums, scale = weights.sums, weights.unit * spread**2
    expected = scale * sums.s0 * (level**2 - 1 / (sums.n - 1))
    return Statistic(CrossProduct(sums, linear=level), scale, expected)


def getis_ord(weights: ScaledMatrix, values: Floats) -> Statistic:
    """Gamma as a share of Σ x_i x_j over all pairs."""
    sums, total, rising = weights.sums, gamma(weights, values), np.sort(values)
    all_pairs = 2 * float(rising[1:] @ np.cumsum(rising[:-1]))
    expected = weights.unit * sums.s0 / (sums.n * (sums.n - 1))
    return Statistic(total.form, total.scale / all_pairs, expected)

"""Estimates with their errors, and test results, whichever estimator made them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..arrays import Floats


@dataclass(frozen=True)
class Test:
    """`name` is a fixed code. `df` is NaN for a z-score; `term` is set for a test of one term."""

    __test__ = False  # Not a case for pytest to collect.

    name: str
    statistic: float
    df: float
    p_value: float
    term: str = ""

    @classmethod
    def chi_squared(cls, name: str, statistic: float, df: int, term: str = "") -> Test:
        statistic = float(np.maximum(statistic, 0))
        return cls(name, statistic, df, float(special.chdtrc(df, statistic)), term)


@dataclass(frozen=True, eq=False)
class Estimates:
    """Named estimates. With infinite `degrees_of_freedom` the tests are z, and otherwise t.

    There may be degrees of freedom for each term.
    """

    terms: tuple[str, ...]
    estimates: Floats
    std_errors: Floats
    degrees_of_freedom: Floats | float

    @property
    def statistics(self) -> Floats:
        """NaN where the model fixes a value, or gives it no standard error."""
        return self.estimates / np.where(self.std_errors > 0, self.std_errors, np.nan)

    @property
    def p_values(self) -> Floats:
        df, tail = self.degrees_of_freedom, -np.abs(self.statistics)
        return 2 * np.where(
            np.isinf(df), special.ndtr(tail), special.stdtr(np.minimum(df, 1e9), tail)
        )

    def intervals(self, level: float = 0.95) -> Floats:
        """A row of (low, high) for each term."""
        share, df = (1 + level) / 2, self.degrees_of_freedom
        reach = np.where(
            np.isinf(df), special.ndtri(share), special.stdtrit(np.minimum(df, 1e9), share)
        )
        return self.estimates[:, None] + np.outer(reach * self.std_errors, [-1, 1])

    def __getitem__(self, term: str) -> float:
        return float(self.estimates[self.terms.index(term)])

    def std_error(self, term: str) -> float:
        return float(self.std_errors[self.terms.index(term)])

    def p_value(self, term: str) -> float:
        return float(self.p_values[self.terms.index(term)])


def wald_test(
    name: str, values: Floats, covariance: Floats, residual_df: float = math.inf, term: str = ""
) -> Test:
    """That `values` are zero. NaN when their covariance is unknown or singular.

    With a finite `residual_df`, as after least squares, p is that of F = statistic / df.
    """
    statistic = math.nan
    if len(values) and np.isfinite(covariance).all() and (covariance.diagonal() > 0).all():
        scale = np.sqrt(covariance.diagonal())
        sizes, axes = np.linalg.eigh(covariance / np.outer(scale, scale))
        if sizes.min() > 1e-14:
            statistic = ((axes.T @ (values / scale)) ** 2 / sizes).sum()
    if math.isinf(residual_df):
        return Test.chi_squared(name, statistic, len(values), term)
    p_value = special.fdtrc(len(values), residual_df, statistic / len(values))
    return Test(name, float(statistic), len(values), float(p_value), term)

"""Tests of a trend's degree and of its seasons that hold when the remainder is autocorrelated.

In a balanced panel the trend splits into parts. The terms in time alone, and the seasons, depend
only on the series of period means. The terms with t^c and a coordinate depend only on one map:
each unit's coefficient of the orthogonal polynomial of degree c in time. So the series is tested
with autoregressive errors whatever the correlation in space is, and each map with spatially
autoregressive errors whatever the correlation in time is.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from .._correlated import Candidates, averaged_f_test, serial_candidates
from ..trend_terms import TrendTerms

SPARE_ROWS = 2
"""The fewest degrees of freedom that a series or map is tested with."""


def degree_p_value(values: Floats, terms: TrendTerms, spatial: Candidates | None) -> float:
    """Of the terms of the highest degree: the parts' least p-value, times their number."""
    degree, noise = terms.degree, _rounding(values)
    values = values - values.mean()
    polynomials = _time_polynomials(terms)
    p_values = [_series_p(values, np.hstack([_seasons(terms), polynomials]), 1, noise)]
    maps = terms.maps()
    for power in range(degree):
        columns = [j for j, (a, b, c) in enumerate(terms.powers) if c == power and a + b]
        tested = sum(sum(terms.powers[j]) == degree for j in columns)
        design = np.column_stack([np.ones(len(maps)), maps[:, columns]])
        if spatial and tested and len(design) >= design.shape[1] + SPARE_ROWS:
            target = values.T @ polynomials[:, [power]]
            p_values.append(averaged_f_test(target, design, tested, spatial, noise)[0])
    return float(min(min(p_values) * len(p_values), 1))


def season_p_value(values: Floats, terms: TrendTerms) -> float:
    design = np.hstack([_time_polynomials(terms), _seasons(terms)])
    return _series_p(values - values.mean(), design, terms.season_length - 1, _rounding(values))


def _series_p(values: Floats, design: Floats, tested: int, noise: float) -> float:
    means = values.mean(axis=1, keepdims=True)
    return float(averaged_f_test(means, design, tested, serial_candidates(len(means)), noise)[0])


def _time_polynomials(terms: TrendTerms) -> Floats:
    powers = np.vander(np.linspace(-1, 1, terms.periods), terms.degree + 1, increasing=True)
    return np.linalg.qr(powers)[0]


def _seasons(terms: TrendTerms) -> Floats:
    return terms.series()[:, len(terms.powers) :]


def _rounding(values: Floats) -> float:
    return float(1e-10 * values.std() + 1e-15 * np.abs(values).max())

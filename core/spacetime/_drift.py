"""The test of a linear trend in series that may also wander, as a random walk does.

Each series is a line, plus a random walk, plus white noise. The t test is exact for any given
ratio of the last two, and the p-value is the largest among the ratios that the data allow. A test
for autoregressive errors would see a short memory in a noisy walk, and so a trend.
"""

from __future__ import annotations

import numpy as np
from scipy import special

from ..arrays import Floats

_NOISE_RATIOS = np.append(0, np.geomspace(0.03, 1e4, 26))
_PLAUSIBLE = 0.15  # Of the highest restricted likelihood: the ratio's 95% interval.
_MOST_POINTS = 240
_ROUNDING = 1e-8


def drift_p_values(series: Floats, times: Floats) -> Floats:
    """`series` has a row for each of `times`, and gets a p-value for each column."""
    step = -(-len(times) // _MOST_POINTS)  # A thinned walk is still a walk, and bounds the work.
    series, times = series[::step], times[::step] / step
    times, df = times - times[0] + 1.0, len(times) - 2
    sizes, axes = np.linalg.eigh(np.minimum.outer(times, times))
    design = axes.T @ np.column_stack([np.ones(len(times)), times])
    series = axes.T @ (series - series.mean(axis=0))
    likelihoods, p_values = np.empty((2, len(_NOISE_RATIOS), series.shape[1]))
    for place, ratio in enumerate(_NOISE_RATIOS):
        spreads = np.sqrt(sizes + ratio)[:, None]
        basis, triangle = np.linalg.qr(design / spreads)
        white = series / spreads
        effects = basis.T @ white
        squares = np.square(white - basis @ effects).sum(axis=0) + len(times) * _ROUNDING**2
        volume = np.log(spreads).sum() + np.log(np.abs(triangle.diagonal())).sum()
        likelihoods[place] = -volume - df / 2 * np.log(squares)
        p_values[place] = special.fdtrc(1, df, effects[1] ** 2 / (squares / df))
    allowed = likelihoods >= likelihoods.max(axis=0) + np.log(_PLAUSIBLE)
    return np.asarray(np.where(allowed, p_values, 0).max(axis=0))

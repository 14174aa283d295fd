"""The bias that a short series and a fitted trend put into STAR coefficients.

A fitted trend absorbs part of any slow movement, so what it leaves looks less persistent than it
is. For movements that all units share, more units do not help: only more periods do.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..messages import Message, examples, msg
from ..progress import Progress, silent
from .star import Star
from .star._bootstrap import replications
from .trend import SpaceTimeTrend

_NOTABLE = 0.5  # In standard errors: enough to bring a 95% interval's coverage down to 92%.


@dataclass(frozen=True, eq=False)
class BiasCorrection:
    """`estimates` follow `star.fit.terms`. The intercept's is NaN, as are an explosive model's."""

    estimates: Floats
    warnings: tuple[Message, ...] = ()


def correct_bias(
    trend: SpaceTimeTrend, star: Star, seed: int = 0, progress: Progress = silent
) -> BiasCorrection:
    """The estimates less their mean error in panels simulated from the fitted model."""
    fit = star.fit
    if not star.time_lags or star.radius >= 1:
        return BiasCorrection(np.full(len(fit.terms), np.nan))
    draws = [draw.estimates for draw in replications(trend, star, 0, seed, progress)]
    bias = np.mean(draws, axis=0) - fit.estimates
    bias[0] = np.nan
    biased = [fit.terms[i] for i in np.flatnonzero(np.abs(bias) > _NOTABLE * fit.errors(True))]
    warning = msg(
        "The series is short for so persistent a variable, which biases these terms: {terms}. "
        "Quote their corrected estimates instead.",
        terms=examples(biased),
    )
    return BiasCorrection(fit.estimates - bias, (warning,) if biased else ())

"""The shares of a mix of weights, and the exponent of a distance decay."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

import numpy as np
import pandas as pd

from spatial_econometrics import api
from spatial_econometrics.core.regression.estimated_weights import WeightsFit
from spatial_econometrics.core.regression.models import FitError
from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.core.weights.matrix import Weights

from . import Row, counties

TOOL, STATED, STRENGTH = "estimateweights", "95%", 0.6
SHARES = np.array([0.5, 0.3, 0.2])


def rows(share: float = 1) -> Iterator[Row]:
    def draws(usual: int) -> int:
        return max(round(share * usual), 2)

    yield from shares("SAR", draws(200))
    yield from shares("SEM", draws(100))
    yield from shares("SDM", draws(100))
    yield from exponent(draws(200))
    yield from noise(draws(60))


@cache
def candidates() -> list[Weights]:
    """The counties' borders, and the five most alike in each of two unrelated fields."""
    frame, queen = counties()
    random = np.random.default_rng(1)
    alike = (frame.assign(a=random.normal(size=len(frame))) for _ in range(2))
    options = {"id_field": "id", "pairs": "most_similar", "k": 5, "weighting": "binary"}
    return [queen, *(api.attribute_weights(each, ["a"], **options).weights for each in alike)]


def _fits(
    truth: Weights, model: str, strength: float, draws: int, **options: object
) -> Iterator[WeightsFit | None]:
    """None for a refusal, which counts as a miss."""
    process, random = SpatialProcess(truth.standardised()), np.random.default_rng(0)
    frame = pd.DataFrame(counties()[0][["id"]]) if options else counties()[0]
    for _ in range(draws):
        a, b, errors = random.normal(size=(3, process.n))
        mean = a - b + (model == "SDM") * 0.5 * process.lag(a)
        if model == "SEM":
            y = mean + process.solve(strength, errors)
        else:
            y = process.solve(strength, mean + errors)
        try:
            data = frame.assign(a=a, b=b, y=y)
            yield api.estimate_weights(data, "y", ["a", "b"], model=model, **options).details
        except FitError:
            yield None


def _coverage(fits: list[WeightsFit | None], case: str, truth: np.ndarray) -> Iterator[Row]:
    def covered(intervals: np.ndarray, true: np.ndarray | float) -> float:
        return float(((intervals[..., 0] <= true) & (true <= intervals[..., 1])).mean())

    what, symbol = "the shares" if len(truth) > 1 else "θ", "λ" if "SEM" in case else "ρ"
    own = [covered(fit.intervals, truth) if fit else 0 for fit in fits]
    yield Row(TOOL, f"{case}: intervals that cover {what}", STATED, own)
    spatial = [covered(fit.coefficients.intervals()[-1], STRENGTH) if fit else 0 for fit in fits]
    yield Row(TOOL, f"{case}: intervals that cover {symbol} = {STRENGTH}", STATED, spatial)


def shares(model: str, draws: int) -> Iterator[Row]:
    mix = api.combine_weights(candidates(), operation="convex", shares=SHARES).weights
    fits = list(_fits(mix, model, STRENGTH, draws, candidates=candidates()))
    yield from _coverage(fits, f"{model}, shares 0.5, 0.3 and 0.2", SHARES)


def exponent(draws: int) -> Iterator[Row]:
    decay = api.distance_weights(counties()[0], method="all_pairs", decay="power", exponent=2.5)
    fits = list(_fits(decay.weights, "SAR", STRENGTH, draws))
    yield from _coverage(fits, "SAR, weights 1/d^2.5", np.array([2.5]))


def noise(draws: int) -> Iterator[Row]:
    fits = _fits(counties()[1], "SAR", 0, draws, candidates=candidates())
    claims = [fit is not None and fit.doubt is None for fit in fits]
    yield Row(TOOL, "no spatial dependence: headlines that state a share", "at most 5%", claims)

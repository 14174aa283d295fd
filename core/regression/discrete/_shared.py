"""What the count and probit models share: a design, Newton's method, a root search, and limits."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import linalg, optimize

from ...arrays import Bools, Floats, Sparse
from ...autocorrelation.global_statistics import FEWEST_FEATURES, moran_test
from ...checks import check_full_rank, check_rows
from ...messages import InputError, Message, msg
from ...progress import Progress
from ...sparse_cholesky import Dissection
from ...tables.design import Design
from ..inference import Estimates, Test

LEVEL = 0.05
FEW_EVENTS = 5  # For each coefficient.
MAX_ENTRIES = 30_000_000
MAX_FACTOR = 150_000_000

Likelihood = Callable[[Floats], tuple[float, Floats, Floats]]
"""From the linear predictor: the log-likelihood, each row's slope, and minus its curvature."""


@dataclass(frozen=True, eq=False)
class Basis:
    """An intercept and the design, as uncorrelated columns. `back` restores the coefficients."""

    terms: tuple[str, ...]
    matrix: Floats
    back: Floats

    @classmethod
    def of(cls, design: Design, known: Bools, name: str) -> Basis:
        columns = design.columns[known]
        check_rows(len(columns), len(design.terms) + 5, [name, *dict.fromkeys(design.fields)])
        check_full_rank(columns, design.terms)
        means = columns.mean(axis=0)
        centred = np.column_stack([np.ones(len(known)), design.columns - means])
        triangle = np.asarray(np.linalg.qr(centred[known], mode="r"))
        back = linalg.solve_triangular(triangle, np.eye(len(triangle))) * math.sqrt(len(columns))
        matrix = centred @ back
        back[0] -= means @ back[1:]
        return cls(("intercept", *design.terms), matrix, back)

    def estimates(self, values: Floats, covariance: Floats) -> Estimates:
        errors = np.sqrt(row_variances(self.back, covariance))
        return Estimates(self.terms, self.back @ values, errors, math.inf)


def row_variances(rows: Floats, covariance: Floats) -> Floats:
    return np.asarray(((rows @ covariance) * rows).sum(axis=1).clip(0))


class Unbounded(Exception):
    """The likelihood rises without end along the `direction` of the coefficients."""

    def __init__(self, direction: Floats) -> None:
        super().__init__()
        self.direction = direction


def maximise(matrix: Floats, likelihood: Likelihood, start: Floats | None = None) -> Floats:
    """Newton's method. Steps that stay long once they gain nothing mean there is no maximum."""
    values = np.zeros(matrix.shape[1]) if start is None else start
    height, slopes, weights = likelihood(matrix @ values)
    step = np.ones(len(values))
    for _ in range(200):
        gradient = matrix.T @ slopes
        triangle = np.asarray(np.linalg.qr(matrix * np.sqrt(weights)[:, None], mode="r"))
        if not triangle.diagonal().all():
            break
        step = linalg.cho_solve((triangle, False), gradient)
        if gradient @ step < 1e-9:
            if np.abs(matrix @ step).max() > 0.01:
                break
            return np.asarray(values + step)
        floor = height - 1e-12 * abs(height)
        for _ in range(60):
            height, slopes, weights = likelihood(matrix @ (values + step))
            if height >= floor:
                break
            step /= 2
        values = values + step
    raise Unbounded(step)


def separating_terms(
    design: Design, known: Bools, likelihood: Likelihood, direction: Floats
) -> list[str]:
    """As few terms as leave the likelihood unbounded. `direction` is for the design's terms."""
    columns = design.columns[known]
    spreads = columns.std(axis=0)
    scaled, sizes = (columns - columns.mean(axis=0)) / spreads, np.abs(direction) * spreads
    kept = [int(j) for j in np.argsort(sizes) if sizes[j] >= 1e-4 * sizes.max()]
    for term in kept[:30]:
        rest = [j for j in kept if j != term]
        try:
            maximise(np.column_stack([np.ones(len(scaled)), scaled[:, rest]]), likelihood)
        except Unbounded:
            kept = rest or kept
    return [f"“{design.terms[j]}”" for j in sorted(kept)]


def falling_root(
    slope: Callable[[float], float], start: float, bounds: tuple[float, float], tolerance: float
) -> float:
    """Uphill from `start` to where `slope` is zero, or to a bound. A step is about `slope` long."""
    known = lru_cache(maxsize=None)(slope)
    here, step = start, math.copysign(min(max(2 * abs(known(start)), 0.05), 2), known(start))
    while True:
        there = min(max(here + step, bounds[0]), bounds[1])
        if known(here) * known(there) <= 0:
            return float(optimize.brentq(known, here, there, xtol=tolerance))
        if there in bounds:
            return there
        here, step = there, math.copysign(min(2 * abs(step), 3), step)


def creeping(progress: Progress, usual: int) -> Callable[[], None]:
    """To call at each step of a search that takes about `usual` steps."""
    steps = 0

    def tick() -> None:
        nonlocal steps
        steps += 1
        progress(1 - math.exp(-2 * steps / usual))

    return tick


def check_size(count: int, limit: int, entries: float) -> None:
    if count > limit:
        raise InputError(
            msg(
                "The spatial model takes at most {limit} features, and there are {count}. Use a "
                "part of the map, or a model without the spatial term.",
                limit=limit,
                count=count,
            )
        )
    if entries > MAX_ENTRIES:
        raise _too_dense()


def dissect(pattern: Sparse, progress: Progress) -> Dissection:
    plan = Dissection(pattern, progress)
    if plan.factor_size > MAX_FACTOR:
        raise _too_dense()
    return plan


def _too_dense() -> InputError:
    return InputError(
        msg(
            "These weights link too many features for the spatial model. Use contiguity or a few "
            "nearest neighbours."
        )
    )


def residual_moran(name: str, residuals: Floats, matrix: Sparse | None) -> Sequence[Test]:
    """Moran's I, tested for clustering only. No test where there is nothing to test."""
    if matrix is None or not matrix.nnz or len(residuals) < FEWEST_FEATURES:
        return []
    if np.ptp(residuals) < 1e-6:
        return []
    moran = moran_test(residuals, matrix)
    p_value = 0.5 * math.erfc(moran.z / math.sqrt(2))
    return [Test(name, moran.value, math.nan, p_value)] if math.isfinite(p_value) else []


def few_events(count: int) -> Message:
    return msg(
        "There are too few cases ({count}) for this number of terms, so the intervals and p-values "
        "are rough. Use fewer variables or more data.",
        count=count,
    )


def unsettled() -> InputError:
    return InputError(
        msg(
            "The spatial model did not settle on an estimate. This happens with very few features "
            "or events, or when place alone decides the outcome. Choose a model without the "
            "spatial term."
        )
    )

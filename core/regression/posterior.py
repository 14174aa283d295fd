"""Bayesian choice among weights matrices, by the marginal likelihood of one model under each."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..arrays import Floats, Sparse
from ..autocorrelation.comparison import under_weights
from ..messages import Message, msg
from ..progress import Progress, part, silent
from ._estimation.problem import Problem, prepare
from .models import FitError, Model, Stack
from .nesting import fit_model
from .process import SpatialProcess
from .regressors import Regressors

_LOGIT_REACH = 12.0  # Leaves out six millionths of the range at each end.
_NODES = 161
_NEGLIGIBLE = 30.0  # In the logarithm of the integrand, below its peak.


@dataclass(frozen=True)
class WeightsFit:
    """One matrix's maximum-likelihood fit and posterior probability; NaN where there is none."""

    rho: float
    lambda_: float
    log_likelihood: float
    aic: float
    log_marginal: float
    probability: float


@dataclass(frozen=True, eq=False)
class WeightsChoice:
    """`fits` follow the order of the matrices."""

    model: Model
    fits: tuple[WeightsFit, ...]
    warnings: tuple[Message, ...]
    notes: tuple[Message, ...]

    @property
    def best(self) -> int | None:
        """The position of the most probable matrix, or None when they cannot be compared."""
        probabilities = [fit.probability for fit in self.fits]
        return None if math.isnan(probabilities[0]) else int(np.argmax(probabilities))


def choose_weights(
    y: Floats,
    regressors: Regressors,
    matrices: Sequence[Sparse],
    model: Model = Model.SAR,
    *,
    name: str = "y",
    progress: Progress = silent,
) -> WeightsChoice:
    """Fit `model` under each scaled matrix; all are equally likely beforehand.

    `regressors` holds no lags, since each matrix makes its own.
    """
    rows, marginals, terms = [], [], set()
    warnings: list[Message] = []
    notes: list[Message] = []
    for index, matrix in enumerate(matrices):
        share = part(progress, index / len(matrices), (index + 1) / len(matrices))
        process = SpatialProcess(matrix, share)
        columns = regressors.with_lags(process) if model.has_theta else regressors
        marginals.append(log_marginal_likelihood(y, columns, process, model, name=name))
        terms.add(columns.terms)
        try:
            fit = fit_model(y, columns, process, model, name=name)
        except FitError as error:
            rows.append((math.nan,) * 4)
            problems: Sequence[Message] = [error.message]
        else:
            rows.append((fit.rho, fit.lambda_, fit.log_likelihood, fit.aic))
            problems = fit.warnings
            notes += fit.notes
        warnings += [under_weights(index, problem) for problem in problems]
    probabilities = special.softmax(marginals)
    if len(terms) > 1:
        probabilities[:] = math.nan
        warnings.append(
            msg(
                "The model does not have the same terms under all weights, so there are no "
                "posterior probabilities. Compare the AIC, or choose SAR or SEM."
            )
        )
    fits = (WeightsFit(*row, m, float(p)) for row, m, p in zip(rows, marginals, probabilities))
    return WeightsChoice(model, tuple(fits), tuple(warnings), tuple(notes))


def log_marginal_likelihood(
    y: Floats, regressors: Regressors, process: SpatialProcess, model: Model, *, name: str = "y"
) -> float:
    """log p(y | W), with flat priors on β and log σ, and ρ or λ uniform on its feasible range.

    The flat priors make values comparable only between models with the same terms. θ is taken
    on the scale where W's largest eigenvalue is one, so the weights' unit does not matter.
    """
    if model.has_rho and model.has_lambda:
        raise ValueError("expected a model with at most one of rho and lambda")
    if not model.has_theta:
        regressors = regressors.without_lags()
    problem = prepare(
        y, regressors, process, model, name=name, intercept=True, stack=Stack(), regimes=None
    )
    half = (problem.size - problem.width) / 2
    units = np.log(problem.transform.diagonal()[: problem.width]).sum()
    units -= problem.size * math.log(problem.scale)
    units -= len(regressors.lag_of) * math.log(process.bounds[1])
    constant = special.gammaln(half) - half * math.log(math.pi) - math.log(2) + units
    density = _integrated_over_beta_and_sigma(problem)
    if not (model.has_rho or model.has_lambda):
        return float(constant + density(0.0))
    log_determinant = process.log_determinant.curve()

    def integrand(rhos: Floats) -> Floats:
        process.log_determinant.checkpoint()
        return log_determinant(rhos) + np.array([density(rho) for rho in rhos])

    return float(constant + _log_mean(integrand, *process.bounds))


def _integrated_over_beta_and_sigma(problem: Problem) -> Callable[[float], float]:
    """−½ log|X′X| − ½(n − k) log e′e, for the data filtered at ρ or λ."""
    data = np.column_stack([problem.columns, problem.y])
    lagged = problem.lag(data)
    if not problem.model.has_lambda:
        lagged = np.column_stack([0 * problem.columns, problem.lags])
    plain, lagged = np.hsplit(np.linalg.qr(np.hstack([data, lagged]), mode="r"), 2)
    powers = np.append(np.ones(problem.width), problem.size - problem.width)

    def density(rho: float) -> float:
        triangle = np.asarray(np.linalg.qr(plain - rho * lagged, mode="r"))
        return -float(powers @ np.log(np.abs(triangle.diagonal())))

    return density


def _log_mean(log_integrand: Callable[[Floats], Floats], low: float, high: float) -> float:
    """The log of a function's mean from `low` to `high`, on a grid that closes in on its peak.

    On the logit scale it dies away at both ends, where the trapezoid rule is all but exact.
    """
    logits = np.linspace(-_LOGIT_REACH, _LOGIT_REACH, _NODES)
    while True:
        shares = special.expit(logits)
        heights = log_integrand(low + (high - low) * shares) + np.log(shares * (1 - shares))
        first, last = np.flatnonzero(heights > heights.max() - _NEGLIGIBLE)[[0, -1]]
        if last - first > _NODES / 2:
            return float(special.logsumexp(heights) + math.log(logits[1] - logits[0]))
        logits = np.linspace(logits[max(first - 1, 0)], logits[min(last + 1, _NODES - 1)], _NODES)

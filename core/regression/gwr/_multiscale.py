"""Multiscale GWR (Fotheringham, Yang and Kang 2017), with the inference of Yu and others (2020).

Given the bandwidths, every result is linear in y. So its variance is the sum of its squares over
the fits of probes Z with ZZᵀ = I: exactly so on a small layer, and on average on a large one.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...progress import Progress, part
from ._backfit import Smoother, Term, backfit, choose_bandwidths, term_aicc
from ._windows import Windows

EXACT_LIMIT = 500
_PROBES = 256
_BLOCK_CELLS = 21_000_000  # Back-fitting holds about 14 arrays of this size.


@dataclass(frozen=True, eq=False)
class Multiscale:
    """In units of y's standard deviation, and of each variable's, but about their own zeros.

    `unit_errors` are standard errors for σ = 1. `parameters` are each term's effective number,
    and `gains` what its AICc gains over one constant coefficient. `predicted` are the fitted
    values at new places, and `predicted_squares` their variances for σ = 1.
    """

    bandwidths: list[float]
    coefficients: Floats
    unit_errors: Floats
    residuals: Floats
    leverage: Floats
    hat_squares: Floats
    parameters: Floats
    gains: Floats
    influence: Floats
    predicted: Floats
    predicted_squares: Floats


class _Stages:
    """Repeats the last share at every tile, since that is where a run can be cancelled."""

    def __init__(self, progress: Progress) -> None:
        self._progress, self._done = progress, 0.0

    def __call__(self, done: float = 0) -> None:
        self._done = max(self._done, done)
        self._progress(self._done)


def fit_multiscale(
    windows: Windows,
    columns: Floats,
    adaptive: bool,
    limits: tuple[float, float],
    new: tuple[Windows, Floats] | None,
    progress: Progress,
) -> Multiscale:
    """`columns` are [x, y], and `new` the windows and the x of the places to predict."""
    mean, spread, stages = columns.mean(axis=0), columns.std(axis=0), _Stages(progress)

    def with_intercept(values: Floats) -> Floats:
        return np.column_stack([np.ones(len(values)), (values - mean[:-1]) / spread[:-1]])

    x, y = with_intercept(columns[:, :-1]), (columns[:, -1:] - mean[-1]) / spread[-1]
    smoother = Smoother(windows, adaptive, stages)
    bandwidths, start = choose_bandwidths(smoother, x, y[:, 0], *limits, part(stages, 0, 0.5))
    terms = [Term(smoother, *pair) for pair in zip(x.T, bandwidths)]
    solved = backfit(terms, y, 1e-6, part(stages, 0.5, 0.6), start.T[:, :, None])
    coefficients = solved[:, :, 0].T
    residuals = y[:, 0] - (x * coefficients).sum(axis=1)
    elsewhere = _Elsewhere(x[:0], [], x)
    if new is not None:
        there = Smoother(new[0], adaptive, stages)
        others = [Term(there, *pair) for pair in zip(x.T, bandwidths)]
        elsewhere = _Elsewhere(with_intercept(new[1]), others, x)

    # The intercept about the variables' own zeros is this mixture of the standardised terms.
    to_zero = np.r_[1, -mean[:-1] / spread[:-1]]
    probed = _Probed(terms, x, to_zero, elsewhere, part(stages, 0.6, 1))
    gains = [_gain(term, b, residuals) for term, b in zip(terms, coefficients.T)]
    level = mean[-1] / spread[-1]
    return Multiscale(
        bandwidths=bandwidths,
        coefficients=np.column_stack([level + coefficients @ to_zero, coefficients[:, 1:]]),
        unit_errors=np.sqrt(probed.variances.T),
        residuals=residuals,
        leverage=probed.leverages.sum(axis=0),
        hat_squares=probed.hat_squares,
        parameters=probed.leverages.sum(axis=1),
        gains=np.array(gains),
        influence=_influence(terms, x),
        predicted=level + elsewhere.fitted(solved, residuals[:, None])[:, 0],
        predicted_squares=probed.predicted_squares,
    )


@dataclass(frozen=True, eq=False)
class _Elsewhere:
    """Each term's regression of its partial residuals, in windows around new places."""

    new_x: Floats
    terms: Sequence[Term]
    x: Floats

    def fitted(self, solved: Floats, residuals: Floats) -> Floats:
        total = np.zeros((len(self.new_x), residuals.shape[1]))
        for j, term in enumerate(self.terms):
            total += self.new_x[:, [j]] * term(residuals + self.x[:, [j]] * solved[j])
        return total


class _Probed:
    """The variances of all results for σ = 1, and each term's diagonal of the hat matrix.

    The same are known exactly for each term's smoother alone. What the probes get wrong about
    those is corrected, which removes most of their error.
    """

    def __init__(
        self,
        terms: Sequence[Term],
        x: Floats,
        to_zero: Floats,
        elsewhere: _Elsewhere,
        progress: Progress,
    ) -> None:
        squares, squares_alone = np.zeros((2, *x.T.shape))
        self.leverages = np.array([(term.x**2 / term.totals)[:, 0] for term in terms])
        self.hat_squares, self.predicted_squares = np.zeros(len(x)), np.zeros(len(elsewhere.new_x))
        tolerance = 1e-5 if len(x) <= EXACT_LIMIT else 3e-3
        for probes, share in _probes(len(x), len(terms), progress):
            solved = backfit(terms, probes, tolerance, share)
            fitted = np.einsum("nj,jnc->nc", x, solved)
            self.hat_squares += (fitted**2).sum(axis=1)
            self.predicted_squares += (elsewhere.fitted(solved, probes - fitted) ** 2).sum(axis=1)
            for j, term in enumerate(terms):
                alone = term(probes)
                squares[j] += ((solved[j] if j else np.tensordot(to_zero, solved, 1)) ** 2).sum(1)
                squares_alone[j] += (alone**2).sum(axis=1)
                self.leverages[j] += x[:, j] * ((solved[j] - alone) * probes).sum(axis=1)
        exact = np.array([term.variances() for term in terms])
        exact[0], squares_alone[0] = to_zero**2 @ exact, to_zero**2 @ squares_alone
        self.variances = squares * exact / squares_alone


def _probes(n: int, terms: int, progress: Progress) -> Iterator[tuple[Floats, Progress]]:
    """Blocks of Z. Each feature has a random sign in one column; on a small layer, its own."""
    exact, rng = n <= EXACT_LIMIT, np.random.default_rng(0)
    count = n if exact else _PROBES
    places, signs = rng.permutation(n) % count, rng.choice([-1, 1], (n, 1))
    blocks = np.array_split(np.arange(count), -(-n * terms * count // _BLOCK_CELLS))
    for index, block in enumerate(blocks):
        probes = (np.equal.outer(places, block) * signs).astype(float if exact else np.float32)
        yield probes, part(progress, index / len(blocks), (index + 1) / len(blocks))


def _gain(term: Term, coefficients: Floats, residuals: Floats) -> float:
    x = term.x[:, 0]
    outcome = residuals + x * coefficients
    constant = term_aicc(outcome - x * (x @ outcome) / (x @ x), 1)
    return constant - term_aicc(residuals, float((term.x**2 / term.totals).sum()))


def _influence(terms: Sequence[Term], x: Floats) -> Floats:
    """What the intercept's windows leave of each variable: the part that its slope rests on."""
    return x[:, 1:] - terms[0](x[:, 1:])

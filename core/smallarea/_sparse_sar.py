"""The area-level model with SAR effects, without a table of all pairs.

K = (I − ρW)′(I − ρW)/σ²ᵤ is the effects' precision, and N the diagonal of the inverse sampling
variances, zero where there is no sample. C = K + N is sparse, and V⁻¹ = NC⁻¹K.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import linalg, optimize, sparse, special

from ..arrays import Floats, Sparse
from ..messages import InputError, msg
from ..progress import Progress, part
from ..sparse_cholesky import Cholesky, Dissection
from ._prediction import Prediction, corrected_mse, inverse_information
from ._reml import NO_GAIN, Fit, Reml, Summary
from .effects import MAX_SPATIAL_AREAS, SarEffects

_DENSE_AREAS = 500  # Up to here, tables of pairs are quicker.
_DENSE_NEIGHBOURS = 60
_LARGEST_FACTOR = 25_000_000  # Numbers. The errors need a factor four times this size.
_USUAL_STEPS = 100
_STEP = 1e-3  # Of numerical derivatives, relative to what would make K singular.


def suits(data: Summary, effects: SarEffects) -> bool:
    count = effects.matrix.shape[0]
    thin = count > _DENSE_AREAS and effects.matrix.nnz <= _DENSE_NEIGHBOURS * count
    return not data.within_df and (thin or count > MAX_SPATIAL_AREAS)


class SparseSar:
    """`fit` and `predict` give what `Reml` and `predict_spatial` do."""

    def __init__(self, data: Summary, effects: SarEffects, progress: Progress) -> None:
        self._data, self._effects, matrix = data, effects, sparse.csr_matrix(effects.matrix)
        count = matrix.shape[0]
        _check_size(float((np.diff(matrix.indptr) ** 2.0).sum()))
        self._identity = sparse.identity(count, format="csr")
        self._sum, self._square = matrix + matrix.T, sparse.csr_matrix(matrix.T @ matrix)
        self._pattern = self._identity + self._sum + self._square
        self._plan = Dissection(self._pattern, progress)
        _check_size(self._plan.factor_size)
        self._inverse_noise, self._rows = np.zeros(count), np.zeros((count, data.means.shape[1]))
        self._inverse_noise[data.sampled], self._rows[data.sampled] = 1 / data.noise, data.means
        self._noise_precision = sparse.diags(self._inverse_noise)
        self._start: tuple[float, float] | None = None

    def _precision(self, variance: float, rho: float) -> Sparse:
        return (self._identity - rho * self._sum + rho**2 * self._square) / variance

    def _products(self, columns: Floats, solved: Floats) -> Floats:
        """X′V⁻¹X, from X and C⁻¹KX."""
        products = columns.T @ (self._inverse_noise[:, None] * solved)
        return (products + products.T) / 2

    def _fit_at(self, columns: list[int], variance: float, rho: float, progress: Progress) -> Fit:
        precision, rows = self._precision(variance, rho), self._rows[:, [*columns, -1]]
        factor = self._plan.factor(precision + self._noise_precision, progress)
        products = self._products(rows, factor.solve(precision @ rows))
        covariance = linalg.inv(products[:-1, :-1])
        coefficients = covariance @ products[:-1, -1]
        of_precision = 2 * self._effects._log_determinant(rho) - len(rows) * np.log(variance)
        log_det = factor.log_determinant() - of_precision - np.linalg.slogdet(covariance)[1]
        deviance = log_det + products[-1, -1] - products[-1, :-1] @ coefficients
        return Fit(columns, coefficients, covariance, variance, 1.0, float(deviance), rho)

    def fit(self, columns: Sequence[int], progress: Progress) -> Fit:
        """A rough search along the grid of ρ, or else the last fit, starts a search over both."""
        data, grid = self._data, self._effects._grid
        fits: list[Fit] = []
        plain = Reml(data).fit(columns, part(progress, 0, 0))
        low, high = self._effects._log_determinant.bounds
        typical = float(np.median(data.noise))
        top, least = 3 * plain.area_variance + 0.1 * typical, 1e-4
        edges = special.logit((grid - low) / (high - low))

        # The search is over log(1 + σ²ᵤ/unit), where the likelihood keeps a slope down to zero,
        # and the logit of ρ. Near the bounds of ρ, a far smaller σ²ᵤ still has an effect.
        def unit(edge: float) -> float:
            return 1e-3 * typical / float(np.cosh(edge / 2)) ** 2

        def deviance(point: Sequence[float]) -> float:
            done = len(fits) / (len(fits) + _USUAL_STEPS / 3)
            rho = float(low + (high - low) * special.expit(point[1]))
            variance = unit(point[1]) * float(np.expm1(point[0]))
            fits.append(self._fit_at(list(columns), variance, rho, part(progress, done, done)))
            return (fits[-1].deviance - plain.deviance) / len(data.sampled)

        def roughly(edge: float) -> tuple[float, float, float]:
            found = optimize.minimize_scalar(
                lambda power: deviance((power, edge)),
                bounds=(least, np.log1p(top / unit(edge))),
                method="bounded",
                options={"xatol": 0.5},
            )
            return found.fun, found.x, edge

        self._start = self._start or min(map(roughly, edges))[1:]
        power, edge = optimize.minimize(
            deviance,
            self._start,
            method="L-BFGS-B",
            jac="3-point",
            bounds=[(least, np.log(1e3 * top / unit(edges[-1]))), (edges[0], edges[-1])],
            options={"gtol": 1e-7, "ftol": 1e-13, "maxls": 8, "maxfun": 400},
        ).x
        deviance((power, edge))
        if power <= least or (
            not plain.area_variance and fits[-1].deviance > plain.deviance - NO_GAIN
        ):
            self._start = None
            return replace(plain, phi=0.0)
        self._start = power, edge
        return replace(fits[-1], at_edge=not edges[0] + 1e-3 < edge < edges[-1] - 1e-3)

    def predict(self, fit: Fit, targets: Floats, progress: Progress) -> Prediction:
        """The second-order terms are derivatives of log|V||X′V⁻¹X| and of g1 + g2.

        Along a straight path of V, their second derivatives are −2 × the information and −2 g3.
        When K moves by E, that path adds EK⁻¹E to K, which is not sparse; but C − EK⁻¹E is the
        Schur complement of a sparse matrix of twice the size.
        """
        variance, rho = fit.area_variance, fit.phi or 0.0
        precision = self._precision(variance, rho)
        steps = (part(progress, step / 32, (step + 1) / 32) for step in range(32))

        def state(change: Sparse) -> Floats:
            moved = precision + change
            factor = self._plan.factor(moved + self._noise_precision, next(steps))
            own = self._plan.factor(moved, next(steps)).log_determinant()
            return self._state(factor, own, targets, moved @ targets, next(steps))

        factor = self._plan.factor(precision + self._noise_precision, next(steps))
        prior = self._plan.factor(precision, next(steps))
        residuals = self._rows[:, -1] - targets @ fit.coefficients
        values = targets @ fit.coefficients + factor.solve(self._inverse_noise * residuals)
        gamma = self._inverse_noise * factor.selected_inverse(next(steps)).diagonal()
        total = 1 + self._inverse_noise * prior.selected_inverse(next(steps)).diagonal()
        outlyingness = residuals * np.sqrt(self._inverse_noise / total)
        of_prior = prior.log_determinant()
        centre = self._state(factor, of_prior, targets, precision @ targets, next(steps))
        del factor, prior

        # σ²ᵤ moves by this share of itself, and ρ by `step`.
        up, down = (state(precision * (1 / (1 + h) - 1)) - centre for h in (_STEP, -_STEP))
        by_variance = (up + down) / _STEP**2
        # When σ²ᵤ is all but zero, rounding can swamp the information and turn its sign.
        informed = by_variance[0] < 0
        g3 = np.maximum(by_variance[1:] / by_variance[0], 0) if informed else np.zeros(len(values))
        rho_known = Prediction(values, centre[1:] + 2 * g3, gamma, outlyingness)
        if fit.at_edge or not informed:
            return rho_known

        low, high = self._effects._log_determinant.bounds
        step = _STEP * min(rho - low, high - rho)
        change = step * (2 * rho * self._square - self._sum) / variance
        ahead, behind = state(change) - centre, state(-change) - centre
        both = sum(
            state((precision + s * change) / (1 + s * _STEP) - precision) - centre for s in (1, -1)
        )
        curved = state(step**2 * self._square / variance) - centre

        doubled = Dissection(sparse.kron(np.ones((2, 2)), self._pattern), next(steps))
        factor = doubled.factor(
            sparse.bmat([[precision + self._noise_precision, change], [change, precision]]),
            next(steps),
        )
        # |K − EK⁻¹E| |K| = |K + E| |K − E|.
        own = sum(self._plan.factor(precision + s * change).log_determinant() for s in (1, -1))
        pushed = np.vstack([precision @ targets, change @ targets])
        straightened = self._state(factor, own, targets, pushed, next(steps)) - centre

        slope = (ahead - behind) / (2 * step)
        by_rho = (ahead + behind - 2 * straightened) / step**2
        mixed = (both - up - down - ahead - behind) / (2 * _STEP * step) - slope
        second = np.array([[by_variance, mixed], [mixed, by_rho]])
        if np.linalg.eigvalsh(second[:, :, 0]).max() >= 0:
            return rho_known
        covariance = inverse_information(-second[:, :, 0] / 2)
        g3 = np.maximum(-np.tensordot(covariance, second[:, :, 1:]) / 2, 0)
        g4 = covariance[0, 1] * slope + covariance[1, 1] * (curved + straightened) / step**2
        mse = corrected_mse(centre[1:], g3, g4[1:])
        return Prediction(values, mse, gamma, outlyingness, float(np.sqrt(covariance[1, 1])))

    def _state(
        self,
        factor: Cholesky,
        of_precision: float,
        terms: Floats,
        pushed: Floats,
        progress: Progress,
    ) -> Floats:
        """log|V||X′V⁻¹X| up to a constant, and then every area's g1 + g2. `pushed` is KX."""
        gaps = factor.solve(pushed)[: len(terms)]
        products = self._products(terms, gaps)
        g1 = factor.selected_inverse(progress).diagonal()[: len(terms)]
        g2 = (gaps * linalg.solve(products, gaps.T).T).sum(axis=1)
        log_det = factor.log_determinant() - of_precision + np.linalg.slogdet(products)[1]
        return np.r_[log_det, g1 + g2]


def _check_size(numbers: float) -> None:
    if numbers > _LARGEST_FACTOR:
        raise InputError(
            msg(
                "These weights have too many links, or links that reach too far, for a model of so "
                "many areas. Use contiguity or a few nearest neighbours."
            )
        )

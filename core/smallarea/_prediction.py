"""The EBLUP and its second-order MSE, in the notation of Rao and Molina.

g1 is the error left when all parameters are known, g2 comes from estimating β, and g3 from
estimating the variance parameters. g4 corrects for a covariance that is not linear in them.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg, optimize

from ..arrays import Floats
from ..progress import Progress
from ._reml import Fit, Summary
from .effects import SpatialEffects

_LARGEST_CORRECTION = 0.25


@dataclass(frozen=True, eq=False)
class Prediction:
    """`gamma` is the weight of an area's own data. `outlyingness` is its residual's z-score."""

    values: Floats
    mse: Floats
    gamma: Floats
    outlyingness: Floats
    phi_error: float = np.nan


def undetected_variance(data: Summary, fit: Fit) -> float:
    """What the independent fit's σ²ᵤ lacks of the least value that the sample can tell from zero.

    That value equals its own standard error, which makes Σγ² = 2. Below it, REML often ends at
    or near zero by chance, and errors that trusted it would be far too small.
    """
    noise = fit.unit_variance * data.noise

    def excess(power: float) -> float:
        return float(((1 + noise / np.exp(power)) ** -2.0).sum() - 2)

    least = optimize.brentq(excess, np.log(noise.min() / len(noise)), np.log(10 * noise.max()))
    return max(float(np.exp(least)) - fit.area_variance, 0.0)


def allowing_for(prediction: Prediction, variance: float) -> Prediction:
    """With the error from a further independent effect, which the estimates do not follow."""
    return replace(prediction, mse=prediction.mse + (1 - prediction.gamma) ** 2 * variance)


def predict_independent(data: Summary, fit: Fit, targets: Floats) -> Prediction:
    """Prasad and Rao's g1 + g2 + 2 g3, without any table of pairs."""
    sampled, design = data.sampled, data.means[:, fit.columns]
    area, noise = fit.area_variance, fit.unit_variance * data.noise
    total = area + noise
    residuals = data.means[:, -1] - design @ fit.coefficients
    gamma, g3, outlyingness = np.zeros((3, len(targets)))
    gamma[sampled], outlyingness[sampled] = area / total, residuals / np.sqrt(total)

    values = targets @ fit.coefficients
    values[sampled] += gamma[sampled] * residuals
    gaps = targets.copy()
    gaps[sampled] -= gamma[sampled, None] * design
    g1 = np.full(len(targets), area)
    g1[sampled] *= noise / total
    g2 = _row_products(gaps @ fit.covariance, gaps)

    count = 2 if data.within_df else 1
    changes = np.array([np.ones(len(total)), data.noise])[:count] / total
    information = changes @ changes.T / 2
    information[-1, -1] += data.within_df / (2 * fit.unit_variance**2)
    slopes = np.column_stack([noise, -area * data.noise])[:, :count]
    g3[sampled] = _row_products(slopes @ inverse_information(information), slopes) / total**3
    return Prediction(values, g1 + g2 + 2 * g3, gamma, outlyingness)


def predict_spatial(
    data: Summary, fit: Fit, targets: Floats, effects: SpatialEffects, progress: Progress
) -> Prediction:
    """g1 + g2 + 2 g3 − g4 (Singh, Shukla and Kundu), extended to unsampled areas."""
    sampled, design = data.sampled, data.means[:, fit.columns]
    area, noise = fit.area_variance, fit.unit_variance * data.noise
    pairs, own = np.ix_(sampled, sampled), (sampled, np.arange(len(sampled)))
    phi = fit.phi or 0.0
    shape = effects._shape(phi)
    total = area * shape[pairs] + np.diag(noise)
    residuals = data.means[:, -1] - design @ fit.coefficients
    gamma, outlyingness = np.zeros((2, len(targets)))
    outlyingness[sampled] = residuals / np.sqrt(total.diagonal())
    precision = linalg.cho_solve(linalg.cho_factor(total), np.eye(len(sampled)))
    del total
    progress(0.1)

    weights = area * shape[:, sampled] @ precision
    gamma[sampled] = weights[own]
    values = targets @ fit.coefficients + weights @ residuals
    gaps = targets - weights @ design
    g1 = area * (shape.diagonal() - _row_products(weights, shape[:, sampled]))
    # The same for sampled areas, in a form that keeps its digits when the noise is tiny.
    g1[sampled] = noise * gamma[sampled]
    g2 = _row_products(gaps @ fit.covariance, gaps)

    # From here on, the weights and the precision (REML's P) allow for β being estimated.
    regression = fit.covariance @ design.T @ precision
    weights += gaps @ regression
    precision -= precision @ design @ regression
    first, second = effects._derivatives(phi, shape)
    changes = [shape] if fit.at_edge else [shape, area * first]
    progress(0.3)
    covariance = inverse_information(
        _information(data, fit, precision, [c[pairs] for c in changes])
    )
    progress(0.5)

    def unpredicted(change: Floats) -> Floats:
        return change - weights @ change[sampled]

    slopes = [unpredicted(change[:, sampled]) for change in changes]
    if data.within_df:
        slopes.append(-weights * data.noise)
    g3 = np.zeros(len(targets))
    for row, slope in zip(covariance, slopes):
        g3 += _row_products(sum(c * other for c, other in zip(row, slopes)) @ precision, slope)
    del slopes
    progress(0.8)
    if fit.at_edge:
        return Prediction(values, g1 + g2 + 2 * g3, gamma, outlyingness)
    bend = unpredicted(covariance[0, 1] * first + covariance[1, 1] * area * second / 2)
    g4 = bend.diagonal() - _row_products(bend[:, sampled], weights)
    mse = corrected_mse(g1 + g2, g3, g4)
    return Prediction(values, mse, gamma, outlyingness, float(np.sqrt(covariance[1, 1])))


def corrected_mse(leading: Floats, g3: Floats, g4: Floats) -> Floats:
    """`leading` is g1 + g2."""
    # As σ²ᵤ nears zero, φ is barely identified and g4 grows without bound, in either direction.
    largest = _LARGEST_CORRECTION * leading
    return leading + 2 * g3 - np.clip(g4, -largest, largest)


def _information(data: Summary, fit: Fit, projection: Floats, changes: list[Floats]) -> Floats:
    """½ tr(P Vₖ P Vₗ) for the derivatives of V in `changes`, and last for σ²ₑ if it is unknown."""
    products = [projection @ change for change in changes]
    if data.within_df:
        products.append(projection * data.noise)
    information = np.array([[np.einsum("ij,ji", a, b) / 2 for a in products] for b in products])
    information[-1, -1] += data.within_df / (2 * fit.unit_variance**2)
    return information


def inverse_information(information: Floats) -> Floats:
    """Scaled first, because the parameters' units differ by many orders of magnitude."""
    scale = np.sqrt(np.outer(information.diagonal(), information.diagonal()))
    return np.linalg.pinv(information / scale, 1e-10, hermitian=True) / scale


def _row_products(first: Floats, second: Floats) -> Floats:
    return np.einsum("ij,ij->i", first, second)

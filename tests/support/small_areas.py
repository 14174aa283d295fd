"""Synthetic surveys with a known truth."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from spatial_econometrics.core.smallarea.area_level import area_eblup
from spatial_econometrics.core.smallarea.effects import DecayEffects, SarEffects
from spatial_econometrics.core.smallarea.unit_level import unit_eblup
from spatial_econometrics.core.tables.design import design_matrix
from support.data import rook_lattice

FORMS = ("independent", "sar", "decay")


def design(**variables):
    rows = len(next(iter(variables.values())))
    return design_matrix({name: np.asarray(values) for name, values in variables.items()}, rows)


def grid_effects(form, side, order=None):
    """Effects on a grid of 1 km squares, numbered as `squares` does or else in `order`."""
    order = np.arange(side**2) if order is None else order
    if form == "sar":
        return SarEffects(rook_lattice(side).take(order).standardised())
    xy = np.column_stack(np.divmod(order, side))
    return DecayEffects(cdist(xy, xy)) if form == "decay" else None


def grid_covariance(form, side, dependence):
    """A, straight from its definition."""
    identity = np.eye(side**2)
    if form == "sar":
        spread = identity - dependence * rook_lattice(side).standardised().toarray()
        return np.linalg.inv(spread.T @ spread)
    if form == "decay":
        return identity / 2 + 1 / (1 + np.exp(grid_effects(form, side).distances / dependence))
    return identity


@dataclass
class World:
    """Areas with mean 10 + 2·x̄ + u, a sample from them, and direct estimates of them."""

    truth: np.ndarray
    x_means: np.ndarray
    areas: np.ndarray
    x: np.ndarray
    y: np.ndarray
    direct: np.ndarray
    variances: np.ndarray

    def fit(self, level, effects, **options):
        if level == "area":
            return area_eblup(
                self.direct, self.variances, design(x=self.x_means), effects, **options
            )
        means = self.x_means[:, None]
        return unit_eblup(self.y, design(x=self.x), self.areas, means, effects, **options)


def world(form, side, seed, dependence=None, area_sd=1.0):
    """Every tenth area is unsampled, and the others have 1 to 9 rows with an error of s.d. 1.5."""
    random, count = np.random.default_rng(seed), side**2
    dependence = {"sar": 0.6, "decay": 2.0}.get(form) if dependence is None else dependence
    root = np.linalg.cholesky(grid_covariance(form, side, dependence))
    effects, x_means = area_sd * root @ random.normal(size=count), random.uniform(-1, 1, count)
    counts = np.where(np.arange(count) % 10 == 3, 0, 1 + np.arange(count) * 7 % 9)
    areas = np.repeat(np.arange(count), counts)
    x = x_means[areas] + random.normal(size=len(areas))
    y = 10 + 2 * x + effects[areas] + random.normal(0, 1.5, len(areas))
    truth, variances = 10 + 2 * x_means + effects, 2.25 / np.where(counts, counts, np.nan)
    direct = truth + np.sqrt(variances) * random.normal(size=count)
    return World(truth, x_means, areas, x, y, direct, variances)


def simulate(level, form, side, runs, **options):
    """Each run's model, and the errors of its estimates (runs × areas)."""
    effects = grid_effects(form, side)
    worlds = [world(form, side, seed, **options) for seed in range(runs)]
    models = [one.fit(level, effects).model for one in worlds]
    return models, np.array([model.values - one.truth for model, one in zip(models, worlds)])

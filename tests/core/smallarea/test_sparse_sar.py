"""The sparse route against the dense one, which is itself compared with R."""

import numpy as np
import pytest
from scipy import sparse
from scipy.spatial import KDTree

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.progress import Cancelled
from spatial_econometrics.core.smallarea import _sparse_sar
from spatial_econometrics.core.smallarea.area_level import area_eblup
from spatial_econometrics.core.smallarea.eblup import Selection
from spatial_econometrics.core.smallarea.effects import SarEffects
from support.data import rook_lattice
from support.small_areas import design, grid_effects, world

SIDE = 11


def nearest_with_an_island():
    xy = np.column_stack(np.divmod(np.arange(SIDE**2), SIDE))
    xy = xy + np.random.default_rng(0).uniform(-0.4, 0.4, xy.shape)
    matrix = np.zeros((SIDE**2, SIDE**2))
    np.put_along_axis(matrix, KDTree(xy).query(xy, 5)[1][:, 1:], 0.25, axis=1)
    matrix[7] = matrix[:, 7] = 0
    return SarEffects(sparse.csr_matrix(matrix))


def case(name):
    rho, spread = {"negative": (-0.5, 1), "strong": (0.95, 1), "faint": (0.6, 0.3)}.get(
        name, (0.6, 1)
    )
    one, effects = world("sar", SIDE, 1, rho, spread), grid_effects("sar", SIDE)
    if name == "uneven":
        one.variances[[0, 1]] = 1e-7, 1e12
    elif name == "zero":
        one.variances *= 100
    elif name == "edge":
        one = world("independent", SIDE, 0, area_sd=0.01)
        one.direct += 8 * np.cos(np.pi * (np.arange(SIDE**2) // SIDE) / (SIDE - 1))
    others = {"nearest": nearest_with_an_island(), "binary": SarEffects(rook_lattice(SIDE).matrix)}
    terms = design(x=one.x_means, noise=np.sin(np.arange(SIDE**2) ** 2.0))
    return one.direct, one.variances, terms, others.get(name, effects)


@pytest.mark.parametrize(
    "name",
    [
        "plain",
        "negative",
        "strong",
        "faint",
        "uneven",
        "zero",
        "edge",
        "nearest",
        "binary",
        "selected",
    ],
)
def test_it_equals_the_dense_route(name, monkeypatch):
    selection = Selection(0.01) if name == "selected" else None
    expected = area_eblup(*case(name), selection=selection)
    monkeypatch.setattr(_sparse_sar, "_DENSE_AREAS", 0)
    monkeypatch.setattr(SarEffects, "_shape", None)
    found = area_eblup(*case(name), selection=selection)
    assert list(map(str, found.warnings)) == list(map(str, expected.warnings))
    found, expected = found.model, expected.model
    for part in ("values", "gamma", "dependence", "log_likelihood"):
        np.testing.assert_allclose(
            getattr(found, part), getattr(expected, part), 0, 2e-5, True, part
        )
    for part in ("mse", "area_variance", "dependence_error"):
        np.testing.assert_allclose(
            getattr(found, part), getattr(expected, part), 2e-4, 0, True, part
        )
    np.testing.assert_allclose(
        found.coefficients.std_errors, expected.coefficients.std_errors, 1e-4
    )


@pytest.mark.parametrize(("seed", "rho"), [(4, 0), (10, 0), (16, 0), (2, 0.9), (6, 0.6)])
def test_effects_too_faint_to_place_rho_still_get_the_same_estimates(seed, rho, monkeypatch):
    one, effects = world("sar", 9, seed, rho, 0.15), grid_effects("sar", 9)
    expected = one.fit("area", effects).model
    monkeypatch.setattr(_sparse_sar, "_DENSE_AREAS", 0)
    found = one.fit("area", effects).model
    assert found.log_likelihood == pytest.approx(expected.log_likelihood, abs=1e-3)
    assert (abs(found.values - expected.values) < 0.05 * np.sqrt(found.mse)).all()


def test_progress_only_grows_and_can_cancel(monkeypatch):
    monkeypatch.setattr(_sparse_sar, "_DENSE_AREAS", 0)
    seen = []
    area_eblup(*case("plain"), progress=seen.append)
    assert seen == sorted(seen) and seen[-1] == 1 and len(set(seen)) > 100

    def cancel(done):
        if done > 0.3:
            raise Cancelled

    with pytest.raises(Cancelled):
        area_eblup(*case("plain"), progress=cancel)


def test_links_that_would_fill_the_factor_are_refused_before_any_fit():
    count, random = 12_000, np.random.default_rng(0)
    rows = np.repeat(np.arange(count), 4)
    links = sparse.csr_matrix(
        (np.full(len(rows), 0.25), (rows, (rows + random.integers(1, count, len(rows))) % count))
    )
    values = random.normal(size=(2, count))
    with pytest.raises(InputError, match="reach too far"):
        area_eblup(values[0], np.ones(count), design(x=values[1]), SarEffects(links))

"""Quick seeded versions of benchmarks/accuracy_studies/regional.py."""

import numpy as np
import pytest
import shapely
from scipy.spatial.distance import cdist

from accuracy_studies import regional
from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.regression.gwr import fit_gwr
from spatial_econometrics.core.tables.design import design_matrix

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")

ALLOWED = {
    "at most 5%": (0, 0.05),
    "at most 2.5%": (0, 0.025),
    "0%": (0, 0),
    "95%": (0.95, 1),
    "high": (0.9, 1),
}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("study", "draws"),
    [
        (regional.gwr, 6),
        (regional.autocorrelated_gwr, 4),
        (regional.multiscale_gwr, 4),
        (regional.gwr_prediction, 6),
        (regional.convergence, 20),
        (regional.quasi_congruent, 10),
        (regional.aggregation_effect, 10),
        (regional.hierarchical, 6),
    ],
)
def test_no_stated_rate_is_refuted(study, draws):
    for row in (row for row in study(draws) if row.stated in ALLOWED):
        (low, high), (least, most) = row.interval, ALLOWED[row.stated]
        assert low <= most and high >= least, str(row)


@pytest.mark.parametrize("neighbours", [20, 60, 150, 300])
def test_noise_passes_gwrs_critical_t_on_at_most_one_map_in_twenty(neighbours):
    """With the local regressions written as dense matrices, so that 4000 maps are quick."""
    random = np.random.default_rng(0)
    places, x = random.uniform(0, 1e4, (300, 2)), random.normal(size=(300, 2))
    noise = random.normal(size=(300, 4000))
    design = design_matrix({"a": x[:, 0], "b": x[:, 1]}, 300)
    fit = fit_gwr(noise[:, 0], design, Shapes(shapely.points(places)), bandwidth=neighbours)

    columns = np.column_stack([np.ones(300), x])
    weights = np.clip(1 - (cdist(places, places) / fit.radii[:, None]) ** 2, 0, None) ** 2
    weighted = columns.T * weights[:, None]
    operators = np.linalg.solve(weighted @ columns, weighted)
    leaves = np.eye(300) - np.einsum("ik,ikj->ij", columns, operators)
    assert fit.residual_freedom == pytest.approx((leaves**2).sum())
    sigma = np.sqrt(((leaves @ noise) ** 2).sum(axis=0) / np.trace(leaves))
    slope = operators[:, 1]
    t_values = slope @ noise / np.outer(np.linalg.norm(slope, axis=1), sigma)
    np.testing.assert_allclose(t_values[:, 0], fit.t_values[:, 1], atol=1e-8)
    assert 0.015 < np.mean(np.abs(t_values).max(axis=0) >= fit.critical_t(0.05)) <= 0.05

import io

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from spatial_econometrics.core import limits
from spatial_econometrics.core.autocorrelation.correlogram import (
    correlogram_by_distance,
    correlogram_by_order,
)
from spatial_econometrics.core.autocorrelation.global_statistics import moran_test
from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.weights import neighbours
from spatial_econometrics.core.weights.distance import Reach, distance_weights
from spatial_econometrics.core.weights.matrix import Standardise
from spatial_econometrics.core.weights.order import neighbours_of_order
from support.data import data_path, geo_frame, libpysal_queen, rook_lattice, run_r, squares


def moments(test):
    return test.value, test.expected, test.variance


def test_orders_and_distance_classes_equal_spdep(tmp_path):
    script = f"""
    suppressMessages({{library(sf); library(spdep)}})
    d <- st_read("{data_path("columbus.gpkg")}", quiet = TRUE)
    xy <- st_coordinates(st_centroid(st_geometry(d)))
    test <- function(nb) cat(format(moran.test(d$CRIME, nb2listw(nb, zero.policy = TRUE),
        zero.policy = TRUE, adjust.n = FALSE)$estimate, digits = 14), "\\n")
    lags <- nblag(poly2nb(d), 6)
    for (s in 1:6) {{
        test(lags[[s]]); test(if (s > 1) nblag_cumul(nblag(lags[[1]], s)) else lags[[1]])
    }}
    for (s in 1:6) {{
        test(dnearneigh(xy, (s - 1) * 0.4, s * 0.4)); test(dnearneigh(xy, 0, s * 0.4))
    }}
    """
    theirs = np.loadtxt(io.StringIO(run_r(script, tmp_path)))
    frame = geo_frame("columbus.gpkg")
    values, shapes = frame["CRIME"].to_numpy(), Shapes(frame.geometry.to_numpy())
    steps = correlogram_by_order(values, libpysal_queen(frame), shapes, 6).steps
    steps += correlogram_by_distance(values, shapes, 6, 0.4).steps
    ours = [moments(test) for step in steps for test in (step.ring, step.within)]
    np.testing.assert_allclose(ours, theirs, rtol=1e-9)


@pytest.mark.parametrize("standardise", [Standardise.ROWS, Standardise.BINARY])
def test_one_way_links_give_the_test_of_each_order_alone(standardise):
    random = np.random.default_rng(0)
    weights = distance_weights(Shapes(shapely.points(random.random((80, 2)))), k=3).weights
    values = random.normal(size=80)
    for step in correlogram_by_order(values, weights, steps=4, standardise=standardise).steps:
        for test, lower in ((step.ring, False), (step.within, True)):
            matrix = neighbours_of_order(weights, step.number, lower).standardised(standardise)
            assert moments(test) == pytest.approx(moments(moran_test(values, matrix)))


def test_the_peak_lies_at_the_scale_of_the_process():
    random = np.random.default_rng(0)
    shapes = Shapes(shapely.points(random.uniform(0, 40_000, (2500, 2))), 2180)
    band = distance_weights(shapes, Reach.BAND, distance=1000).weights.matrix
    shocks = random.normal(size=2500)
    values = band @ shocks + shocks + random.normal(0, 4, 2500)
    result = correlogram_by_distance(values, shapes, 16, 250)
    # Moving sums over 1 km are correlated up to 2 km, and strongly within about 1 km.
    assert 750 <= result.peak.distance <= 1750
    assert result.has_peak


@pytest.mark.parametrize("size", [1000, 0.1, 333.3])
def test_pairs_on_a_class_limit_are_those_of_the_distance_band(size):
    shapes = Shapes(squares(8, size=size, origin=(0, 0)))
    result = correlogram_by_distance(np.arange(64.0), shapes, 5, size)
    bands = [distance_weights(shapes, Reach.BAND, distance=s.distance) for s in result.steps]
    links = np.cumsum([step.n_links for step in result.steps])
    assert links.tolist() == [band.weights.n_links for band in bands]


@settings(max_examples=10, deadline=None, derandomize=True)
@given(st.integers(0, 10**6))
def test_row_order_and_units_change_nothing(seed):
    random = np.random.default_rng(seed)
    shapes = Shapes(shapely.points(random.integers(0, 12, (60, 2)) * 100.0))
    values, rows = random.normal(size=60), random.permutation(60)
    first = correlogram_by_distance(values, shapes, 4)
    second = correlogram_by_distance(1e6 - 7 * values[rows], shapes.take(rows), 4)
    assert first.peak.distance == second.peak.distance
    np.testing.assert_allclose(first.adjusted, second.adjusted, rtol=1e-6)


def test_a_remote_point_does_not_set_the_classes():
    shapes = Shapes(np.append(squares(6), shapely.box(0, 0, 1, 1)), 2180)
    result = correlogram_by_distance(np.arange(37.0), shapes)
    assert result.steps[0].distance == 1000
    assert result.peak.n_unlinked == 1


def test_noise_and_an_unfinished_rise_are_warned_of():
    noise = correlogram_by_order(np.random.default_rng(0).normal(size=400), rook_lattice(20))
    assert "Do not rely on it" in str(noise.warnings[0])
    trend = correlogram_by_order(np.arange(400.0), rook_lattice(20), steps=3)
    assert "may lie further out" in str(trend.warnings[0])


def test_skewed_values_are_warned_of():
    values = np.random.default_rng(0).lognormal(0, 1.5, 400)
    assert "is skewed" in str(correlogram_by_order(values, rook_lattice(20)).warnings[-1])


def test_steps_past_the_limit_on_links_are_left_out_with_a_warning(monkeypatch):
    for module in (limits, neighbours):
        monkeypatch.setattr(module, "MAX_LINKS", 10_000)
    values, shapes = np.arange(400.0), Shapes(squares(20))
    for result in (
        correlogram_by_order(values, rook_lattice(20)),
        correlogram_by_distance(values, shapes),
    ):
        assert 2000 < sum(step.n_links for step in result.steps) <= 10_000
        assert f"ends at step {len(result.steps)}" in str(result.warnings[0])


def test_orders_stop_at_the_edge_of_the_map():
    result = correlogram_by_order(np.arange(9.0), rook_lattice(3), steps=10)
    assert [step.number for step in result.steps] == [1, 2, 3, 4]
    assert np.isnan(result.steps[-1].within.z)


@pytest.mark.parametrize(("width", "advice"), [(1, "make it larger"), (1e6, "narrower")])
def test_classes_that_hold_no_pair_or_all_are_refused(width, advice):
    with pytest.raises(InputError, match=advice):
        correlogram_by_distance(np.arange(16.0), Shapes(squares(4)), 5, width)

import io

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.core.regression.quasi_congruent import quasi_congruent
from spatial_econometrics.core.tables.design import design_matrix
from support.data import data_path, geo_frame, libpysal_queen, run_r
from support.regional import lattice, trending_pair

PROCESS, PLACES = lattice(15)


def fit(y, places=PLACES, process=PROCESS, protected=(), **variables):
    return quasi_congruent(
        y, design_matrix(variables, len(y)), places, process, protected=protected
    )


def test_every_elimination_step_equals_spatialreg(tmp_path):
    frame = geo_frame("columbus.gpkg")
    places = np.column_stack([frame.centroid.x, frame.centroid.y])
    process = SpatialProcess(libpysal_queen(frame).standardised())
    result = fit(frame.CRIME.to_numpy(), places, process, INC=frame.INC, HOVAL=frame.HOVAL)
    script = f"""
    suppressMessages({{library(sf); library(spdep); library(spatialreg)}})
    d <- st_read("{data_path("columbus.gpkg")}", quiet = TRUE)
    w <- nb2listw(poly2nb(d)); xy <- scale(st_coordinates(st_centroid(st_geometry(d))))
    trend <- unclass(poly(xy * sqrt(49 / 48), degree = {result.degree}, raw = TRUE))[, ]
    X <- cbind(d$INC, d$HOVAL, trend, lag.listw(w, d$INC), lag.listw(w, d$HOVAL))
    repeat {{
        s <- summary(lagsarlm(d$CRIME ~ X, listw = w)); p <- s$Coef[-1, 4]
        rho_p <- 2 * pnorm(-abs(s$rho / s$rho.se))
        if (max(p, rho_p) <= 0.05) break
        cat(max(p, rho_p), "\\n")
        if (rho_p > max(p)) {{
            repeat {{
                s <- lm(d$CRIME ~ X); p <- coef(summary(s))[-1, 4]
                if (max(p) <= 0.05) break
                cat(max(p), "\\n"); X <- X[, -which.max(p), drop = FALSE]
            }}
            s <- list(LL = logLik(s)); break
        }}
        X <- X[, -which.max(p), drop = FALSE]
    }}
    cat(s$LL, "\\n")
    """
    *p_values, log_likelihood = np.loadtxt(io.StringIO(run_r(script, tmp_path)))
    assert len(p_values) > 2
    np.testing.assert_allclose(
        [step.p_value for step in result.elimination.dropped], p_values, 1e-4
    )
    assert result.reduced.log_likelihood == pytest.approx(log_likelihood)


@pytest.mark.slow
def test_a_known_slope_is_recovered_where_least_squares_misses_it():
    random = np.random.default_rng(0)
    pairs = (trending_pair(PROCESS, PLACES, 0.5, random) for _ in range(100))
    results = [fit(y, x=x) for y, x in pairs]

    def coverage(fits):
        return np.mean([abs(f["x"] - 0.5) < 1.96 * f.std_error("x") for f in fits])

    assert np.mean([result.reduced["x"] for result in results]) == pytest.approx(0.5, abs=0.03)
    assert coverage(result.final for result in results) >= 0.9
    assert coverage(result.full for result in results) >= 0.9
    assert coverage(result.naive for result in results) == 0


def test_a_link_that_is_only_a_shared_trend_is_dropped():
    y, x = trending_pair(PROCESS, PLACES, 0, np.random.default_rng(0))
    result = fit(y, x=x)
    assert result.naive.p_value("x") < 1e-20
    assert "x" not in result.reduced.terms
    assert (result.reduced.p_values[1:] <= 0.05).all()


def test_a_bowl_gets_degree_two_and_noise_none():
    random = np.random.default_rng(2)
    bowl = ((PLACES - 7) ** 2).sum(axis=1) / 10 + random.normal(size=225)
    result = fit(bowl, x=random.normal(size=225))
    assert [entry.degree for entry in result.structures] == [2, 0]


def test_everything_may_go_unless_it_is_protected():
    y, x = np.random.default_rng(2).normal(size=(2, 225))
    assert fit(y, x=x).reduced.terms == ("intercept",)
    assert fit(y, x=x, protected=("x", "rho")).reduced.terms == ("intercept", "x", "rho")


def test_the_dummies_of_a_field_leave_together():
    random = np.random.default_rng(1)
    y, x = trending_pair(PROCESS, PLACES, 1, random)
    result = fit(y, x=x, kind=random.choice(["a", "b", "c"], 225))
    assert {"kind=…", "W_kind=…"} <= {step.term for step in result.elimination.dropped}
    assert [entry.variable for entry in result.structures] == ["y", "x"]


def test_places_on_a_straight_line_get_a_trend_along_it():
    along, (noise, x) = np.arange(225.0), np.random.default_rng(2).normal(size=(2, 225))
    result = fit(along / 10 + noise, np.column_stack([along, 2 * along]), x=x)
    assert result.full.regressors.controls == ("trend_x",)


def test_few_features_cap_the_trend_and_are_warned_of():
    process, places = lattice(4)
    y, x = trending_pair(process, places, 1, np.random.default_rng(0))
    result = fit(y, places, process, x=x)
    assert result.degree == 1
    assert "few observations" in str(result.warnings[-1])


@settings(max_examples=5, deadline=None, derandomize=True)
@given(st.integers(0, 10**6))
def test_row_order_units_and_origins_change_nothing(seed):
    random = np.random.default_rng(seed)
    (y, x), rows = trending_pair(PROCESS, PLACES, 1, random), random.permutation(225)
    first, process = fit(y, x=x), SpatialProcess(PROCESS.matrix[rows][:, rows])
    second = fit(1e6 + 3 * y[rows], 5e5 + 1000 * PLACES[rows], process, x=x[rows] / 2 - 1e4)
    assert second.reduced.terms == first.reduced.terms
    assert second.reduced["x"] == pytest.approx(6 * first.reduced["x"], rel=1e-6)

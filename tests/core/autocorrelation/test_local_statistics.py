"""Local Moran, Gi and local Geary against R, PySAL and GeoDa."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spatial_econometrics.core.autocorrelation.corrections import Correction
from spatial_econometrics.core.autocorrelation.hot_spots import hot_spots
from spatial_econometrics.core.autocorrelation.local_geary import local_geary
from spatial_econometrics.core.autocorrelation.local_moran import local_moran
from spatial_econometrics.core.autocorrelation.rates import empirical_bayes_scores
from spatial_econometrics.core.autocorrelation.significance import Inference, InferenceOptions
from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.weights.matrix import Standardise
from support.clusters import nearest, standard_errors, variable
from support.data import geo_frame, libpysal_queen, run_r

NORMAL = InferenceOptions(inference=Inference.NORMAL_CONDITIONAL)
TOTAL = InferenceOptions(inference=Inference.NORMAL_TOTAL)
STATISTICS = pytest.mark.parametrize("statistic", [local_moran, hot_spots, local_geary])


def as_pysal(weights):
    from libpysal.weights import WSP

    return WSP(weights.standardised()).to_W()


def said(result):
    return " ".join(map(str, result.warnings))


def test_unequal_weights_as_stored_equal_spdep(tmp_path):
    weights, points = nearest(40, [2, 5, 9], decay=1)
    values, population = variable("skewed", points), np.arange(100.0, 4100, 100)
    events = np.round(values * population / 50)
    np.savetxt(tmp_path / "w.txt", weights.matrix.toarray())
    np.savetxt(tmp_path / "x.txt", np.column_stack([values, events, population]))
    run_r(
        """suppressMessages(library(spdep))
        m <- unname(as.matrix(read.table("w.txt"))); d <- read.table("x.txt"); x <- d$V1
        w <- mat2listw(m, style="M"); star <- mat2listw(m + diag(apply(m, 1, max)), style="M")
        attr(star$neighbours, "self.included") <- TRUE
        a <- localmoran(x, w); b <- localmoran(x, w, conditional=FALSE)
        write.csv(data.frame(i=a[, 1], z=a[, 4], p=a[, 5], total=b[, 4], gi=c(localG(x, w)),
          star=c(localG(x, star)), c=localC(x, w), eb=EBImoran.mc(d$V2, d$V3, w, 1)$z), "out.csv")
        """,
        tmp_path,
    )
    expected = pd.read_csv(tmp_path / "out.csv")
    given = (values, weights, Standardise.AS_STORED)
    moran = local_moran(*given, NORMAL)
    ours = {
        "i": moran.statistic,
        "z": moran.z,
        "p": moran.significance.p,
        "total": local_moran(*given, TOTAL).z,
        "gi": hot_spots(*given, NORMAL, star=False).z,
        "star": hot_spots(*given, NORMAL).z,
        "c": local_geary(*given, NORMAL).statistic,
        "eb": empirical_bayes_scores(events, population),
    }
    for name, found in ours.items():
        np.testing.assert_allclose(found, expected[name], rtol=1e-9, err_msg=name)


@pytest.mark.parametrize(
    ("statistic", "peer"),
    [(local_moran, "local_moran"), (hot_spots, "local_gstar"), (local_geary, "local_geary")],
)
def test_p_values_equal_geodas_made_two_sided(statistic, peer):
    pygeoda = pytest.importorskip("pygeoda")
    # Not Columbus: on its 49 rows, pygeoda itself lies ten standard errors from brute force.
    frame = geo_frame("boston.gpkg")
    values = frame["LSTAT"].to_numpy()
    theirs = pygeoda.queen_weights(pygeoda.open(frame))
    one_tail = getattr(pygeoda, peer)(theirs, values.tolist(), permutations=4999)
    expected = 2 * np.array(one_tail.lisa_pvalues())
    # For Geary, GeoDa picks the tail by the mean of the draws, so it may report the larger one.
    expected = np.minimum(expected, 2 - expected)
    found = statistic(values, libpysal_queen(frame)).significance
    assert standard_errors(found.p, expected, found.draws.counts, 4999).max() < 4.5


@pytest.mark.parametrize("kind", ["plain", "bivariate", "rates"])
def test_local_moran_equals_esda_made_two_sided(kind):
    esda = pytest.importorskip("esda")
    weights, points = nearest(70, [4, 8], decay=1)
    values, second = variable("skewed", points, 2), variable("normal", points, 2, seed=5)
    population = np.random.default_rng(0).integers(50, 5000, 70).astype(float)
    events, w = np.round(values * population / 20), as_pysal(weights)
    options = {"permutations": 9999, "seed": 1, "keep_simulations": True}
    if kind == "plain":
        ours, theirs = local_moran(values, weights), esda.Moran_Local(values, w, **options)
    elif kind == "bivariate":
        ours = local_moran(values, weights, second=second)
        theirs = esda.Moran_Local_BV(values, second, w, **options)
    else:
        ours = local_moran(empirical_bayes_scores(events, population), weights)
        theirs = esda.Moran_Local_Rate(events, population, w, **options)
    np.testing.assert_allclose(ours.statistic, theirs.Is * 70 / 69, rtol=1e-9)
    assert list(ours.quadrants) == [("HH", "LH", "LL", "HL")[q - 1] for q in theirs.q]
    test = ours.significance
    assert standard_errors(test.p, 2 * theirs.p_sim, test.draws.counts, 9999).max() < 4.5


def test_geary_z_uses_the_moments_of_all_arrangements():
    from itertools import permutations

    weights, points = nearest(8, 3, decay=1)
    values = variable("skewed", points)
    for i, z in enumerate(local_geary(values, weights, options=NORMAL).z):
        row, terms = weights.matrix[i], (values - values[i]) ** 2
        sums = np.array(list(permutations(np.delete(terms, i), 3))) @ row.data
        assert z == pytest.approx((terms[row.indices] @ row.data - sums.mean()) / sums.std())


def test_geary_tells_likeness_from_contrast():
    weights, points = nearest(400, 8)
    values = points[:, 0] + 0.01 * variable("normal", points, 0)
    values[points[:, 0].argmin()] = 1.0
    options = InferenceOptions(correction=Correction.FDR)
    classes = local_geary(values, weights, options=options).significance.classes
    assert list(np.flatnonzero(classes == "NEG")) == [points[:, 0].argmin()]
    assert (values[classes == "HH"] > values.mean()).all()
    assert (values[classes == "LL"] < values.mean()).all()
    assert 0 < np.abs(values[classes == "POS"] - values.mean()).max() < 0.06


@STATISTICS
@given(scale=st.sampled_from([2.0**-40, 0.5, 64.0]), shift=st.sampled_from([0, -1e4, 1e9]))
def test_scale_and_shift_change_no_z_score_or_class(statistic, scale, shift):
    weights, points = nearest(60, 6, decay=1)
    values = np.round(variable("normal", points, 5) * 1024) / 1024
    options = InferenceOptions(correction=Correction.NONE, permutations=999)
    first, second = (
        statistic(v, weights, options=options) for v in (values, (values + shift) * scale)
    )
    np.testing.assert_allclose(second.z, first.z, atol=1e-10)
    assert first.significance.n_significant
    np.testing.assert_array_equal(second.significance.classes, first.significance.classes)


def test_a_lag_that_is_zero_on_paper_counts_as_low_in_any_row_order():
    weights, _ = nearest(70, 5)
    steps = np.random.default_rng(0).permutation(np.arange(70) % 7 - 3)
    balanced = weights.matrix @ steps == 0
    order = np.random.default_rng(1).permutation(70)
    result = local_moran(steps[order] / 10, weights.take(order), options=NORMAL)
    assert balanced.sum() > 3
    assert set(result.quadrants[balanced[order]]) <= {"HL", "LL"}


def test_a_value_at_the_mean_is_never_a_cluster():
    weights, _ = nearest(9, 3)
    result = local_moran(np.arange(9) / 10, weights)
    assert (result.statistic[4], result.z[4], result.significance.p[4]) == (0, 0, 1)


@STATISTICS
@pytest.mark.parametrize("inference", [0, 1])
def test_a_single_one_among_zeros_gives_finite_results(statistic, inference):
    result = statistic(
        np.eye(30)[3], nearest(30, 4)[0], options=InferenceOptions(inference=inference)
    )
    assert np.isfinite(result.z).all()
    assert ((result.significance.p > 0) & (result.significance.p <= 1)).all()


def test_a_peak_among_significantly_low_neighbours_is_not_a_hot_spot():
    weights, points = nearest(300, 8)
    values = points[:, 0].copy()
    peak = values.argmin()
    values[peak] = 30
    result = hot_spots(values, weights)
    assert result.z[peak] > 3
    assert result.significance.p[peak] < result.significance.threshold
    assert (result.significance.classes[peak], result.bins[peak]) == ("NS", 0)
    assert "left as not significant" in said(result)


def test_a_no_data_code_does_not_turn_high_clusters_into_low_ones():
    weights, points = nearest(600, 12)
    values = points[:, 0].copy()
    values[np.abs(values - 0.5).argmin()] = 99_999
    result = local_moran(values, weights, options=InferenceOptions(0.1, Correction.NONE))
    classes = result.significance.classes
    assert (classes == "LL").any()
    assert (values[classes == "LL"] < 0.5).all()
    assert "left as not significant" in said(result)
    assert "A single value of “x” makes up 100%" in said(result)


def test_automatic_draws_resolve_the_strictest_bin():
    weights, points = nearest(600, 8, 0.1)
    result = hot_spots(variable("normal", points, 4), weights)
    assert result.significance.smallest_p == pytest.approx(0.01 / 600 / 10)
    assert set(result.bins) == {-3, -2, -1, 0, 1, 2, 3}
    np.testing.assert_array_equal(np.abs(result.bins) >= 2, result.significance.significant)
    few = hot_spots(
        variable("normal", points, 4), weights, options=InferenceOptions(permutations=49_999)
    )
    assert "±3 may be empty" in said(few)


@pytest.mark.parametrize("statistic", [local_moran, hot_spots])
def test_the_normal_approximation_warns_on_skewed_data_only(statistic):
    weights, points = nearest(500, 6)
    assert "is skewed" in said(statistic(variable("skewed", points), weights, options=NORMAL))
    assert not statistic(variable("normal", points), weights, options=NORMAL).warnings


def test_rates_without_variance_beyond_chance_are_poisson_residuals():
    population = np.array([100.0, 400, 900, 1600])
    events = population / 10 + [1, -1, 1, -1]
    expected = (events - population / 10) / np.sqrt(population / 10)
    np.testing.assert_allclose(empirical_bayes_scores(events, population), expected)
    with pytest.raises(InputError, match="same value"):
        empirical_bayes_scores(population / 10, population)

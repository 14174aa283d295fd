import numpy as np
import pytest
from scipy import sparse

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.smallarea.area_level import area_eblup
from spatial_econometrics.core.smallarea.eblup import Selection
from spatial_econometrics.core.smallarea.effects import (
    MAX_SAR_AREAS,
    MAX_SPATIAL_AREAS,
    DecayEffects,
    SarEffects,
)
from support.small_areas import FORMS, design, grid_effects, world


def told(result):
    return " ".join(map(str, result.warnings))


def test_unsampled_area_gets_the_regression_with_the_whole_area_variance():
    one = world("independent", 6, 0)
    model = one.fit("area", None).model
    known = np.isfinite(one.direct)
    terms = np.column_stack([np.ones(36), one.x_means])
    precision = terms[known].T / (model.area_variance + one.variances[known]) @ terms[known]
    assert model.gamma[3] == 0
    assert model.values[3] == pytest.approx(terms[3] @ model.coefficients.estimates)
    leverage = terms[3] @ np.linalg.solve(precision, terms[3])
    assert model.mse[3] == pytest.approx(model.area_variance + leverage)


@pytest.mark.parametrize("form", FORMS)
def test_variance_at_zero_gives_the_weighted_regression_and_a_warning(form):
    one = world("independent", 6, 0)
    one.variances *= 100
    result = one.fit("area", grid_effects(form, 6))
    known = np.isfinite(one.direct)
    line = np.polyfit(one.x_means[known], one.direct[known], 1, w=one.variances[known] ** -0.5)
    np.testing.assert_allclose(result.model.values, np.polyval(line, one.x_means))
    assert result.model.area_variance == 0 and not result.model.gamma.any()
    assert (result.model.mse > 0).all() and np.isnan(result.model.dependence)
    assert "estimated at zero" in told(result)


@pytest.mark.parametrize("bad", [0, np.nan, 1e-33])
def test_zero_or_missing_variance_becomes_the_largest(bad):
    one = world("independent", 6, 0)
    one.variances[1] = np.nanmax(one.variances)
    expected = one.fit("area", None).model
    one.variances[1] = bad
    result = one.fit("area", None)
    np.testing.assert_allclose(result.model.mse, expected.mse)
    assert "largest variance" in told(result) and np.isnan(result.direct.mse[1])


def test_with_sample_sizes_it_becomes_the_pooled_variance():
    one = world("independent", 6, 0)
    expected, counts = one.fit("area", None).model, np.round(2.25 / one.variances)
    one.variances[counts == 1] = np.nan
    result = one.fit("area", None, counts=counts)
    np.testing.assert_allclose(result.model.mse, expected.mse, rtol=1e-6)
    assert "pooled variance" in told(result) and "too noisy" in told(result)


def test_pooling_recovers_the_variance_within_areas():
    one = world("independent", 6, 0)
    groups = [one.y[one.areas == area] for area in range(36)]
    counts = np.array([len(group) for group in groups])
    variances = [np.var(g, ddof=1) / len(g) if len(g) > 1 else np.nan for g in groups]
    result = area_eblup(one.direct, variances, design(x=one.x_means), counts=counts, pooled=True)
    squares = sum(len(g) * np.var(g) for g in groups if len(g))
    pooled = squares / (counts.sum() - (counts > 0).sum())
    np.testing.assert_allclose((result.direct.mse * counts)[counts > 0], pooled)
    assert not result.warnings
    with pytest.raises(InputError, match="need the sample size"):
        one.fit("area", None, pooled=True)


@pytest.mark.parametrize("form", FORMS)
def test_nearly_exact_and_nearly_useless_areas_keep_their_digits(form):
    one = world(form, 6, 1)
    one.variances[[0, 1]] = 1e-7, 1e12
    model = one.fit("area", grid_effects(form, 6)).model
    assert (model.values[0], model.mse[0]) == pytest.approx((one.direct[0], 1e-7), rel=1e-4)
    one.direct[1] = np.nan
    np.testing.assert_allclose(model.mse, one.fit("area", grid_effects(form, 6)).model.mse, 1e-4)


@pytest.mark.parametrize(("factor", "words"), [(-1, "negative"), (0, "above zero")])
def test_unusable_variances_are_refused(factor, words):
    one = world("independent", 6, 0)
    one.variances *= factor
    with pytest.raises(InputError, match=words):
        one.fit("area", None)


def test_outlying_and_impossible_estimates_are_named():
    one = world("independent", 8, 0)
    one.direct[5] += 25
    assert "allow: 1 (5)" in told(one.fit("area", None))
    one.x_means[3] = -30
    assert "no direct estimate is: 1 (3)" in told(one.fit("area", None))


@pytest.mark.parametrize("form", FORMS)
def test_selection_drops_noise_whole_fields_at_a_time_and_keeps_forced_ones(form):
    one, random = world(form, 7, 2), np.random.default_rng(0)
    fields = {"x": one.x_means, "forced": random.normal(size=49)}
    noise = {"a": random.normal(size=49), "kind": random.choice(list("pqr"), 49)}
    data, effects = (one.direct, one.variances), grid_effects(form, 7)
    chosen = area_eblup(
        *data, design(**noise, **fields), effects, selection=Selection(0.01, ["forced"])
    )
    assert {entry.term for entry in chosen.dropped} == {"a", "kind"}
    assert chosen.model.coefficients.terms == ("intercept", "x", "forced")
    assert chosen.model.coefficients.p_value("forced") > 0.01
    np.testing.assert_allclose(
        chosen.model.mse, area_eblup(*data, design(**fields), effects).model.mse, 1e-5
    )


@pytest.mark.parametrize("lonely", ["a", "z"])
def test_category_without_any_sample_is_refused(lonely):
    one, kinds = world("independent", 6, 0), np.array(list("pq") * 18)
    kinds[3] = lonely
    with pytest.raises(InputError, match="only in areas without a sample"):
        area_eblup(one.direct, one.variances, design(kind=kinds))


def test_spatial_effects_refuse_too_many_areas_or_a_single_place():
    with pytest.raises(InputError, match="limited to 50,000 areas"):
        SarEffects(sparse.eye(MAX_SAR_AREAS + 1, k=1, format="csr"))
    with pytest.raises(InputError, match="limited to 4000 areas"):
        DecayEffects(np.broadcast_to(1.0, (MAX_SPATIAL_AREAS + 1,) * 2))
    with pytest.raises(InputError, match="same place"):
        DecayEffects(np.zeros((5, 5)))

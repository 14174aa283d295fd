import numpy as np
import pandas as pd
import pytest

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.smallarea.area_level import area_eblup
from spatial_econometrics.core.smallarea.unit_level import unit_eblup
from support.data import rook_lattice, run_r
from support.small_areas import FORMS, design, grid_effects, world

# With u = Lv and A = LL′, nlme fits the spatial model for a given ρ or α, and R searches for that.
NLME = """
library(nlme)
d <- read.csv("sample.csv"); d$all <- 1
M <- as.matrix(read.csv("matrix.csv")); m <- nrow(M); means <- read.csv("means.csv")$x
root <- function(p) t(chol(%s))
fit <- function(p) {
  d$Z <- root(p)[d$area, ]
  lme(y ~ x, d, list(all = pdIdent(~ Z - 1)), method = "REML")
}
p <- optimize(function(p) logLik(fit(p)), c(0.1, %s), maximum = TRUE, tol = 1e-6)$maximum
f <- fit(p)
cat(p, as.numeric(VarCorr(f)[1, 1]), f$sigma^2, sqrt(diag(vcov(f))),
    cbind(1, means) %%*%% fixef(f) + root(p) %%*%% unlist(ranef(f)))
"""


@pytest.mark.slow
@pytest.mark.parametrize("form", ["sar", "decay"])
def test_spatial_forms_equal_nlme(form, tmp_path):
    one, effects = world(form, 6, 1), grid_effects(form, 6)
    if form == "sar":
        matrix, script = (
            rook_lattice(6).standardised().toarray(),
            NLME % ("solve(crossprod(diag(m) - p * M))", 0.99),
        )
    else:
        matrix, script = effects.distances, NLME % ("diag(m) / 2 + 1 / (1 + exp(M / p))", 7)
    tables = {
        "sample": {"y": one.y, "x": one.x, "area": one.areas + 1},
        "matrix": matrix,
        "means": {"x": one.x_means},
    }
    for name, table in tables.items():
        pd.DataFrame(table).to_csv(tmp_path / f"{name}.csv", index=False)
    expected = np.array(run_r(script, tmp_path).split(), dtype=float)
    model = one.fit("unit", effects).model
    found = [
        model.dependence,
        model.area_variance,
        model.unit_variance,
        *model.coefficients.std_errors,
    ]
    np.testing.assert_allclose(found, expected[:5], rtol=1e-4)
    np.testing.assert_allclose(model.values, expected[5:], atol=1e-4)


def test_independent_form_with_an_area_term_equals_statsmodels():
    from statsmodels.regression.mixed_linear_model import MixedLM

    one, z = world("independent", 6, 0), np.sin(np.arange(36))
    means = one.x_means[:, None]
    model = unit_eblup(one.y, design(x=one.x), one.areas, means, area_design=design(z=z)).model
    terms = np.column_stack([np.ones(len(one.y)), one.x, z[one.areas]])
    fit = MixedLM(one.y, terms, one.areas).fit(gtol=1e-9)
    expected = np.column_stack([np.ones(36), means, z]) @ fit.fe_params
    for area, effect in fit.random_effects.items():
        expected[area] += effect.iloc[0]
    np.testing.assert_allclose(model.coefficients.estimates, fit.fe_params, rtol=1e-5)
    np.testing.assert_allclose(model.values, expected, atol=1e-5)


@pytest.mark.parametrize("form", FORMS)
def test_with_area_terms_and_a_huge_sample_it_becomes_the_area_level_model(form):
    one, random = world(form, 6, 1), np.random.default_rng(0)
    areas = np.tile(one.areas, 500)
    y = one.truth[areas] + random.normal(0, 30, len(areas))
    effects, terms = grid_effects(form, 6), design(x=one.x_means)
    none = type(terms)(np.empty((len(y), 0)), (), ())
    unit = unit_eblup(y, none, areas, np.empty((36, 0)), effects, area_design=terms)
    direct = unit.direct
    area = area_eblup(direct.values, direct.mse, terms, effects, counts=direct.counts, pooled=True)
    np.testing.assert_allclose(unit.model.values, area.model.values, atol=1e-3)
    np.testing.assert_allclose(unit.model.mse, area.model.mse, rtol=1e-3)


def test_no_variation_within_areas_is_refused():
    one = world("independent", 6, 0)
    with pytest.raises(InputError, match="no variation within areas"):
        unit_eblup(one.truth, design(x=one.x_means), np.arange(36), one.x_means[:, None])
    one.y = one.truth[one.areas] + 3 * one.x
    with pytest.raises(InputError, match="no variation within areas"):
        one.fit("unit", None)


def test_two_sampled_areas_are_refused():
    one = world("independent", 6, 0)
    one.areas %= 2
    with pytest.raises(InputError, match="there are 2, and this model needs at least 3"):
        one.fit("unit", None)


def test_totals_in_place_of_means_are_noticed():
    one = world("independent", 6, 0)
    one.x_means *= 500
    assert "means, not totals" in str(one.fit("unit", None).warnings[0])

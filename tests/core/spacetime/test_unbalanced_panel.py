import io

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from scipy import sparse

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.regression.models import Model
from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.core.regression.regressors import Regressors
from spatial_econometrics.core.spacetime.panel_fit import Effects
from spatial_econometrics.core.spacetime.panel_regression import (
    _unbalanced,
    analyse_panel,
    analyse_unbalanced,
)
from support.data import rook_lattice, run_r
from support.panels import long_frame, simulate

LATTICE = rook_lattice(5, 6)
Y, X = simulate(LATTICE.standardised(), 5, seed=1, rho=0.3, lambda_=0.2, theta=(0.5, 0))
PRESENT = np.random.default_rng(3).random(Y.shape) > 0.12
FIXED = [Effects.UNIT, Effects.TIME, Effects.BOTH]


def blocks(present):
    return sparse.block_diag([LATTICE.take(np.flatnonzero(row)).standardised() for row in present])


def analysed(model, effects, present=PRESENT, x=X, **options):
    process = SpatialProcess(blocks(present))
    regressors = Regressors(x[present], ["a", "b"]).with_lags(process)
    y = np.where(present, Y, np.nan)
    return analyse_unbalanced(y, regressors, process, model, effects, **options)


@pytest.mark.parametrize("effects", FIXED)
@pytest.mark.parametrize("model", [Model.SLX, Model.SDM, Model.SEM])
def test_without_gaps_the_estimator_is_lee_and_yus(model, effects):
    process = SpatialProcess(LATTICE.standardised())
    regressors = Regressors(X.reshape(-1, 2), ["a", "b"]).with_lags(process)
    usual = analyse_panel(Y, regressors, process, model, effects)
    ours = analysed(model, effects, np.ones(Y.shape, bool))
    for name in ("estimates", "residuals", "unit_effects", "time_effects"):
        assert getattr(ours.fit, name) == pytest.approx(getattr(usual.fit, name), abs=1e-6)
    assert ours.impacts.direct.estimates == pytest.approx(usual.impacts.direct.estimates)
    # With ρ, the two F tests build their control for it from differently centred variables.
    for name in ("serial_correlation", *["f_unit_effects", "f_time_effects"] * (not model.has_rho)):
        assert ours.test(name).statistic == pytest.approx(usual.test(name).statistic, rel=1e-5)


@pytest.mark.parametrize(("model", "truth"), [(Model.SAR, "rho"), (Model.SEM, "lambda_")])
def test_errors_from_the_observed_curvature_approach_the_usual_ones(model, truth):
    matrix = rook_lattice(15).standardised()
    y, x = simulate(matrix, 6, seed=1, **{truth: 0.4})
    regressors = Regressors(x.reshape(-1, 2), ["a", "b"])
    usual = analyse_panel(y, regressors, SpatialProcess(matrix), model, Effects.BOTH)
    process = SpatialProcess(sparse.block_diag([matrix] * 6))
    ours = analyse_unbalanced(y, regressors, process, model, Effects.BOTH)
    np.testing.assert_allclose(ours.fit.std_errors, usual.fit.std_errors, rtol=0.05)


@pytest.mark.slow
def test_uncorrected_fits_equal_r_with_a_dummy_per_effect(tmp_path):
    frame = long_frame({"y": Y, "a": X[..., 0], "b": X[..., 1]})[PRESENT.ravel()]
    frame.to_csv(tmp_path / "d.csv", index=False)
    np.savetxt(tmp_path / "w.csv", blocks(PRESENT).toarray(), delimiter=",")
    script = """
    suppressMessages({library(spdep); library(spatialreg)})
    w <- unname(as.matrix(read.csv("w.csv", header = FALSE)))
    for (fit in c(lagsarlm, errorsarlm)) {
      f <- fit(y ~ a + b + id + factor(t), read.csv("d.csv"), mat2listw(w, style = "W"))
      cat(format(c(f$coefficients[2:3], f$rho, f$lambda, logLik(f)), digits = 12), "\\n")
    }
    """
    expected = pd.read_csv(io.StringIO(run_r(script, tmp_path)), sep=r"\s+", header=None)
    for model, row in zip((Model.SAR, Model.SEM), expected.values):
        fit = analysed(model, Effects.BOTH, bias_correction=False).fit
        np.testing.assert_allclose([*fit.estimates, fit.log_likelihood], row, atol=1e-5)


def test_least_squares_equals_statsmodels():
    period, unit = np.nonzero(PRESENT)
    narrow = np.column_stack([X[PRESENT], np.eye(30)[unit]])
    model = sm.OLS(Y[PRESENT], np.column_stack([narrow, np.eye(5)[period, 1:]]))
    ours, theirs = analysed(Model.OLS, Effects.BOTH), model.fit()
    np.testing.assert_allclose(ours.fit.estimates, theirs.params[:2])
    np.testing.assert_allclose(ours.fit.p_values, theirs.pvalues[:2])
    test, expected = ours.test("f_time_effects"), sm.OLS(Y[PRESENT], narrow).fit()
    assert (test.statistic, test.p_value, test.df) == pytest.approx(theirs.compare_f_test(expected))
    sturdy = model.fit(cov_type="cluster", cov_kwds={"groups": unit, "use_correction": False})
    errors = analysed(Model.OLS, Effects.BOTH, robust=True).fit.std_errors
    np.testing.assert_allclose(errors, sturdy.bse[:2] * np.sqrt(30 / 29))


def test_random_probes_move_rho_by_little(monkeypatch):
    exact = analysed(Model.SAR, Effects.BOTH).fit
    monkeypatch.setattr(_unbalanced, "_CELLS", 1)
    gap = abs(analysed(Model.SAR, Effects.BOTH).fit.rho - exact.rho)
    assert 0 < gap < 0.25 * exact.std_error("rho")


def test_units_and_periods_that_never_meet_or_are_empty_are_fitted():
    present = np.zeros(Y.shape, bool)
    present[:2, :12] = present[3:, 18:] = True
    fit = analysed(Model.SAR, Effects.BOTH, present).fit
    assert np.isfinite(fit.std_errors).all() and np.isnan(fit.time_effects[2])
    assert np.isfinite(fit.unit_effects).sum() == 24


def test_an_absorbed_variable_is_named():
    x = X.copy()
    x[:, :, 1] = 1e6 + np.arange(30)
    with pytest.raises(InputError, match="absorb what never changes over time: “b”"):
        analysed(Model.SAR, Effects.BOTH, x=x)


@pytest.mark.parametrize(("levels", "matter"), [(0, False), (30, True)])
def test_gaps_are_doubted_where_neighbours_differ_in_level(levels, matter):
    present = np.ones(Y.shape, bool)
    present[2, 14] = False
    x = X + levels * np.random.default_rng(0).normal(size=(30, 1))
    analysis = analysed(Model.SLX, Effects.BOTH, present, x)
    assert analysis.gaps_matter == matter
    assert any("dropping in and out" in str(warning) for warning in analysis.warnings) == matter

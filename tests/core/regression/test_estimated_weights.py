"""Shares and exponents against `fit_model`, a dense information matrix, and known truths."""

import numpy as np
import pytest
from scipy import sparse

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.regression.estimated_weights import (
    _multiplier,
    families,
    fit_weights,
)
from spatial_econometrics.core.regression.models import Model
from spatial_econometrics.core.regression.nesting import fit_model
from spatial_econometrics.core.regression.process import SpatialProcess
from spatial_econometrics.core.regression.regressors import Regressors
from spatial_econometrics.core.weights.matrix import Weights
from support.data import rook_lattice

NAMES = ["near", "trade"]


def world(model=Model.SAR, side=12, strength=0.5, islands=0, seed=0):
    random, n = np.random.default_rng(seed), side**2
    rows = np.repeat(np.arange(n), 3)
    trade = sparse.csr_matrix((np.ones(3 * n), (rows, random.integers(0, n, 3 * n))), (n, n))
    linked = sparse.diags((np.arange(n) >= islands).astype(float))
    parts = [Weights(linked @ each).standardised() for each in (rook_lattice(side).matrix, trade)]
    process = SpatialProcess(0.6 * parts[0] + 0.4 * parts[1])
    x = 3 + random.normal(size=(n, 2))
    mean = 2 + x @ [2, -1] + model.has_theta * process.lag(x) @ [1.5, 1]
    errors = process.solve(strength * model.has_lambda, random.normal(size=n))
    y = process.solve(strength * model.has_rho, mean + errors)
    return y, Regressors(x, ["a", "b"]), parts


def known(y, regressors, parts, share, model):
    process = SpatialProcess(share * parts[0] + (1 - share) * parts[1])
    return fit_model(y, regressors.with_lags(process), process, model)


@pytest.mark.parametrize("islands", [0, 2])
@pytest.mark.parametrize("model", list(Model)[1:], ids=lambda model: model.name)
def test_the_fit_is_the_peak_of_the_nesting_model_with_its_information(model, islands):
    y, regressors, parts = world(model, islands=islands)
    fit = fit_weights(y, regressors, families.mixes(parts, NAMES), model, NAMES)
    share, n = fit.parameters["near"], len(y)
    at, *beside = (known(y, regressors, parts, share + d, model) for d in (0, -2e-3, 2e-3))
    assert fit.log_likelihood == pytest.approx(at.log_likelihood, abs=1e-6)
    assert all(other.log_likelihood < fit.log_likelihood for other in beside)
    assert fit.coefficients.terms == at.terms
    np.testing.assert_allclose(fit.coefficients.estimates, at.estimates, rtol=1e-4, atol=1e-5)

    def moments(values):
        """Of y, straight from the model's definition."""
        named = dict(zip([*at.terms, "share", "variance"], values))
        w = (named["share"] * parts[0] + (1 - named["share"]) * parts[1]).toarray()
        x = regressors.columns
        mean = named["intercept"] + x @ [named["a"], named["b"]]
        mean += w @ x @ [named.get("W_a", 0), named.get("W_b", 0)]
        a, b = (np.linalg.inv(np.eye(n) - named.get(k, 0) * w) for k in ("rho", "lambda"))
        return a @ mean, named["variance"] * a @ b @ (a @ b).T

    values = np.append(at.estimates, [share, np.mean(at.residuals**2)])
    precision = np.linalg.inv(moments(values)[1])
    changes = [
        [(up - down) / 2e-6 for up, down in zip(moments(values + step), moments(values - step))]
        for step in 1e-6 * np.eye(len(values))
    ]
    changes = [(mean, precision @ spread) for mean, spread in changes]
    information = [
        [m @ precision @ u + (s * t.T).sum() / 2 for u, t in changes] for m, s in changes
    ]
    errors = np.sqrt(np.linalg.inv(information).diagonal())
    np.testing.assert_allclose(fit.coefficients.std_errors, errors[:-2], rtol=1e-3)
    np.testing.assert_allclose(fit.parameters.std_errors, errors[-2], rtol=1e-3)


@pytest.mark.parametrize(("model", "strength"), [(Model.SAR, 0.9), (Model.SAC, 0.5)])
def test_the_power_series_for_large_layers_agrees_with_the_exact_fit(model, strength, monkeypatch):
    y, regressors, parts = world(model, side=20, strength=strength)
    given = y, regressors, families.mixes(parts, NAMES), model, NAMES
    exact = fit_weights(*given)
    monkeypatch.setattr(_multiplier, "EIGENVALUE_LIMIT", 100)
    monkeypatch.setattr(_multiplier, "_PROBE_CELLS", 0)
    rough = fit_weights(*given)
    assert rough.notes and not exact.notes
    for kind in ("parameters", "coefficients"):
        ours, true = getattr(rough, kind), getattr(exact, kind)
        assert (np.abs(ours.estimates - true.estimates) < 0.25 * true.std_errors).all()
        np.testing.assert_allclose(ours.std_errors, true.std_errors, rtol=0.05)


def test_a_candidate_that_repeats_others_is_refused_by_name():
    near, trade = world()[2]
    with pytest.raises(InputError, match=r"told apart: a, c\."):
        families.mixes([near, trade, near], ["a", "b", "c"])
    with pytest.raises(InputError, match=r"told apart: a, b, c\."):
        families.mixes([near, trade, (near + trade) / 2], ["a", "b", "c"])


def test_candidates_that_are_nearly_alike_and_a_field_without_dependence_draw_a_doubt():
    y, regressors, (near, trade) = world()
    uneven = near.copy()
    uneven.data *= np.random.default_rng(1).uniform(0.95, 1.05, near.nnz)
    names, parts = ["a", "b", "c"], [near, trade, Weights(uneven).standardised()]
    fit = fit_weights(y, regressors, families.mixes(parts, names), Model.SAR, names)
    assert "apart: a, c." in str(fit.doubt)
    family = families.mixes([near, trade], NAMES)
    assert fit_weights(y, regressors, family, Model.SAR, NAMES).doubt is None
    noise = fit_weights(world(strength=0)[0], regressors, family, Model.SAR, NAMES)
    assert "no clear spatial dependence" in str(noise.doubt)


def test_a_large_constant_changes_no_share():
    y, regressors, parts = world()
    shares = [
        fit_weights(
            y + shift, regressors, families.mixes(parts, NAMES), Model.SAR, NAMES
        ).parameters
        for shift in (0, 1e9)
    ]
    np.testing.assert_allclose(shares[1].estimates, shares[0].estimates, atol=1e-5)

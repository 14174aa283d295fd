import sys

import numpy as np
import pandas as pd
import pytest
from scipy import optimize

from support.data import data_path, reference, rook_lattice, squares
from support.panels import long_layer, simulate
from support.qgis import Feedback, language, legend, refusal, run

Y, X = simulate(rook_lattice(5).standardised(), 4, seed=2, rho=0.3)
VALUES = {"y": Y, "a": X[..., 0], "b": X[..., 1]}


def states(**options):
    return run(
        "panelregression",
        INPUT=data_path("us_states_annual.csv"),
        ID_FIELD="state",
        TIME_FIELD="year",
        WEIGHTS=data_path("us_states.gal"),
        DEPENDENT="loggsp",
        EXPLANATORY=["logpcap", "logpc", "logemp", "unemp"],
        REPORT=None,
        **options,
    )


def estimates(outcome):
    return outcome.frame("COEFFICIENTS").set_index("term")["estimate"]


def on_grid(values=VALUES, call=run, **options):
    settings = {"DEPENDENT": "y", "EXPLANATORY": ["a", "b"], "REPORT": None, **options}
    layer = long_layer(values, squares(5))
    return call("panelregression", INPUT=layer, ID_FIELD="id", TIME_FIELD="t", **settings)


@pytest.mark.parametrize(("model", "number"), [("SAR", 2), ("SEM", 3)])
def test_uncorrected_fixed_effects_equal_splm(model, number):
    outcome = states(MODEL=number, BIAS_CORRECTION=False)
    expected = reference("us_states_panel.csv").query("model == @model").set_index("term")
    assert estimates(outcome).index.tolist() == expected.index.tolist()
    np.testing.assert_allclose(estimates(outcome), expected["estimate"], rtol=0, atol=1e-6)
    assert "Lee–Yu correction is off" in outcome.warnings


def test_random_effects_sar_equals_splm():
    outcome = states(MODEL=2, EFFECTS=3)
    expected = [0.012945, 0.225554, 0.670811, -0.005797, 0.161615]
    np.testing.assert_allclose(estimates(outcome)[1:], expected, rtol=0, atol=1e-6)
    assert (outcome["RHO"], outcome["LAMBDA"]) == (estimates(outcome)["rho"], None)
    assert outcome.frame("TESTS").set_index("test")["p_value"]["hausman"] < 0.001


def test_random_effects_sem_is_close_to_spreg(monkeypatch):
    """On symmetric weights: spreg's likelihood takes their eigenvectors to be orthogonal."""
    import libpysal
    import spreg

    def to_the_peak(*given, method, options, **named):
        """spreg's own search stops short of it, at a point that depends on scipy's version."""
        return optimize.minimize(*given, method="Nelder-Mead", tol=1e-8, **named)

    monkeypatch.setattr(sys.modules[spreg.ML_ErrorRE.__module__], "minimize", to_the_peak)
    weights = libpysal.io.open(str(data_path("us_states.gal"))).read()
    # Scaled so that spreg's range of λ, from −1 to 1, is feasible.
    sixths = {state: [1 / 6] * len(others) for state, others in weights.neighbors.items()}
    weights = libpysal.weights.W(weights.neighbors, sixths, weights.id_order)
    wide = pd.read_csv(data_path("us_states_annual.csv")).set_index(["year", "state"])
    data = wide.loc[[(year, state) for year in range(1970, 1987) for state in weights.id_order]]
    peer = spreg.ML_ErrorRE(data.values[:, :1], data.values[:, 1:], weights)
    outcome = states(MODEL=3, EFFECTS=3, STANDARDISE=2)
    assert outcome["LOG_LIKELIHOOD"] == pytest.approx(peer.logll, abs=1e-6)
    gaps = estimates(outcome).values - peer.betas[:6, 0] / [1, 1, 1, 1, 1, 6]
    assert (gaps / outcome.frame("COEFFICIENTS")["std_error"]).abs().max() < 0.001


def test_the_polish_annual_table_gives_maps_and_a_report(tmp_path):
    outcome = run(
        "panelregression",
        INPUT=data_path("powiats_annual.csv"),
        ID_FIELD="teryt",
        TIME_FIELD="year",
        UNITS=data_path("powiats.gpkg"),
        DEPENDENT="unemp",
        EXPLANATORY=["wage", "workage"],
        MODEL=4,
        EFFECTS=2,
        UNIT_EFFECTS=tmp_path / "skutki działań.gpkg",
    )
    rows, units = outcome.frame(), outcome.frame("UNIT_EFFECTS")
    np.testing.assert_allclose(rows["fitted"] + rows["residual"], rows["unemp"].astype(float))
    assert outcome.layer().isSpatial()
    assert outcome.layer().temporalProperties().isActive()
    assert units["name"][units["effect"].idxmax()] == "powiat szydłowiecki"
    assert len(legend(outcome.layer("UNIT_EFFECTS"))) == 7
    assert outcome.frame("TIME_EFFECTS")["period"].tolist() == list(range(2006, 2018))
    assert outcome.frame("IMPACTS")["term"].tolist() == ["wage", "workage"]
    for words in ("380 × 12 (units × periods)", "Unit effects are needed", "correlated over time"):
        assert words in outcome.report


@pytest.mark.parametrize("effects", range(5))
def test_every_model_runs_or_says_that_it_has_no_random_effects(effects):
    for model in range(8):
        if effects == 3 and model > 4:
            assert "available for OLS" in on_grid(call=refusal, MODEL=model, EFFECTS=effects)
            continue
        outcome = on_grid(MODEL=model, EFFECTS=effects)
        assert estimates(outcome)["b"] == pytest.approx(-0.5, abs=0.3)
        assert ("intercept" in estimates(outcome)) == (effects > 2)
        assert outcome.frame("UNIT_EFFECTS").columns.tolist() == ["id", "effect"]


@pytest.mark.parametrize(("code", "model", "effects"), [("pl", 3, 3), ("ru", 0, 4)])
def test_hostile_names_stay_text_in_the_report(code, model, effects):
    values = {"<b>y</b>": Y, "rho": X[..., 0], "$a^$": np.where(X[..., 1] > 0, "tak", "нет")}
    fields = {"DEPENDENT": "<b>y</b>", "EXPLANATORY": ["rho", "$a^$"]}
    with language(code):
        outcome = on_grid(values, MODEL=model, EFFECTS=effects, REPORT="TEMPORARY_OUTPUT", **fields)
    assert estimates(outcome).index[1:3].tolist() == ["rho_2", "$a^$=нет"]
    assert "<b>y</b>" in outcome.report
    assert "<b>y</b>" not in outcome.html


def test_options_reach_the_fit():
    plain, robust = (on_grid(MODEL=4, DURBIN_FIELDS=["b"], ROBUST=flag) for flag in (False, True))
    assert estimates(plain).index.tolist() == ["a", "b", "W_b", "rho"]
    np.testing.assert_allclose(estimates(robust), estimates(plain))
    assert "fewer than 30 units" in robust.warnings
    assert "not available" in on_grid(call=refusal, MODEL=3, EFFECTS=3, ROBUST=True)


def test_unusable_variables_are_named():
    area = {**VALUES, "b": np.tile(X[0, :, 1], (4, 1))}
    assert "never changes over time: “b”" in on_grid(area, refusal)
    assert "“a” has the same value" in on_grid({**VALUES, "a": np.ones_like(Y)}, refusal)
    assert "“y” is chosen twice" in on_grid(call=refusal, EXPLANATORY=["y"])


def test_a_cancel_leaves_no_file(tmp_path):
    on_grid(MODEL=2, feedback=Feedback(cancel_at=40), OUTPUT=tmp_path / "out.gpkg")
    assert not list(tmp_path.iterdir())

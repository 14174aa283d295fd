import numpy as np
import pandas as pd
import pytest
from scipy import optimize

from support.data import data_path, reference, rook_lattice, squares
from support.panels import long_layer, simulate
from support.qgis import refusal, run

Y, X = simulate(rook_lattice(5).standardised(), 8, seed=2, rho=0.3, ar=0.7)
HOLED = np.where(np.random.default_rng(0).random(Y.shape) < 0.1, np.nan, Y)


def on_grid(y=Y, call=run, periods=None, **options):
    layer = long_layer({"y": y, "a": X[: len(y), :, 0]}, squares(5), periods)
    settings = {"DEPENDENT": "y", "EXPLANATORY": ["a"], "MODEL": 2, "REPORT": None, **options}
    return call("panelregression", INPUT=layer, ID_FIELD="id", TIME_FIELD="t", **settings)


def cigarette_profile(terms):
    """For a ρ: minus the concentrated log-likelihood, and the slopes of `terms`."""
    import libpysal

    weights = libpysal.io.open(str(data_path("cigarettes.gal"))).read()
    weights.transform = "r"
    matrix = weights.full()[0]
    wide = pd.read_csv(data_path("cigarettes.csv"), dtype={"state": str}).set_index(
        ["year", "state"]
    )
    columns = {name: wide[name].unstack()[weights.id_order].values for name in wide}
    columns = {"tau": columns["logc"][:-1], **{name: v[1:] for name, v in columns.items()}}
    columns.update({f"W_{name}": values @ matrix.T for name, values in columns.items()})
    columns = {
        name.replace("W_tau", "eta"): (v - v.mean(axis=0)).ravel() for name, v in columns.items()
    }
    design = np.column_stack([columns[term] for term in terms])

    def profile(rho):
        target = columns["logc"] - rho * columns["W_logc"]
        slopes, squares = np.linalg.lstsq(design, target, rcond=None)[:2]
        return 23 * np.log(squares[0]) - np.linalg.slogdet(np.eye(46) - rho * matrix)[1], slopes

    return profile


@pytest.mark.parametrize(("model", "number"), [("SAR", 2), ("SDM", 4)])
def test_the_uncorrected_dynamic_model_agrees_with_sdpdmod(model, number):
    outcome = run(
        "panelregression",
        INPUT=data_path("cigarettes.csv"),
        ID_FIELD="state",
        TIME_FIELD="year",
        WEIGHTS=data_path("cigarettes.gal"),
        DEPENDENT="logc",
        EXPLANATORY=["logp", "logy"],
        MODEL=number,
        DYNAMIC=1,
        BIAS_CORRECTION=False,
        REPORT=None,
    )
    expected = reference("cigarettes_dynamic.csv").query("model == @model").set_index("term")
    found = outcome.frame("COEFFICIENTS").set_index("term")
    assert sorted(found.index) == sorted(expected.index)
    found = found.loc[expected.index]
    # SDPDmod's ρ is a little off the peak. Its slopes are checked at its ρ, and ours at the peak.
    profile = cigarette_profile(expected.index[:-1])
    theirs = expected["estimate"].values
    np.testing.assert_allclose(profile(theirs[-1])[1], theirs[:-1], rtol=0, atol=1e-8)
    peak = optimize.minimize_scalar(lambda rho: profile(rho)[0], (0.2, 0.3, 0.5)).x
    np.testing.assert_allclose(found["estimate"], [*profile(peak)[1], peak], rtol=0, atol=1e-6)
    assert (abs(found["estimate"] - theirs) < 0.16 * found["std_error"]).all()
    np.testing.assert_allclose(
        found["std_error"], expected["std_error"], rtol=0.01
    )  # At another ρ.
    assert "The bias correction is off" in outcome.warnings


def test_a_dynamic_model_has_a_long_run_and_no_result_for_the_first_period(tmp_path):
    outcome = on_grid(DYNAMIC=2, EFFECTS=2, REPORT=str(tmp_path / "report.html"))
    short, long = outcome.frame("IMPACTS"), outcome.frame("LONG_RUN")
    assert list(short) == list(long) and long["total"][0] > short["total"][0] > 0
    rows = outcome.frame("OUTPUT")
    assert (rows["residual"].isna() == (rows["t"] == 1)).all()
    assert outcome.frame("TIME_EFFECTS")["period"].tolist() == list(range(2, 9))
    assert "in the long run" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_the_static_model_points_to_the_dynamic_one(tmp_path):
    on_grid(EFFECTS=2, REPORT=str(tmp_path / "report.html"))
    assert "depends on its own past" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"y": Y[:3], "DYNAMIC": 1}, "Too few periods for a dynamic model: there are 3"),
        ({"DYNAMIC": 1, "MODEL": 0}, "must be SAR or SDM"),
        ({"DYNAMIC": 1, "EFFECTS": 3}, "must be SAR or SDM"),
        ({"DYNAMIC": 1, "periods": [1, 2, 3, 4, 6, 7, 8, 9]}, "evenly spaced"),
        ({"y": HOLED, "DYNAMIC": 1, "GAPS": 3}, "needs every unit in every period"),
        ({"y": HOLED, "GAPS": 3, "EFFECTS": 3}, "needs fixed effects"),
        ({"y": HOLED, "GAPS": 3, "MODEL": 6}, "other than SAC and GNS"),
    ],
)
def test_what_cannot_be_fitted_is_refused(options, said):
    assert said in on_grid(call=refusal, **options)


def test_keeping_gaps_changes_nothing_in_a_balanced_panel():
    kept, usual = on_grid(GAPS=3), on_grid()
    for name in ("COEFFICIENTS", "IMPACTS", "TESTS"):
        pd.testing.assert_frame_equal(kept.frame(name), usual.frame(name))


def test_every_row_with_data_and_a_neighbour_gets_a_result(tmp_path):
    y = HOLED.copy()
    y[3, [0, 1, 5, 6]] = 1, np.nan, np.nan, np.nan
    y[5], y[:, 24] = np.nan, np.nan
    outcome = on_grid(y, GAPS=3, MODEL=4, EFFECTS=2, REPORT=str(tmp_path / "report.html"))
    assert "1 row was left out, because none of the unit's neighbours" in outcome.warnings
    y[3, 0] = np.nan
    assert (outcome.frame("OUTPUT")["residual"].isna() == np.isnan(y).ravel()).all()
    assert outcome.frame("UNIT_EFFECTS")["effect"].isna().sum() == 1
    assert outcome["LOG_LIKELIHOOD"] is None

"""Logs, squares and dummies: their terms, their impacts and their sentences."""

import geopandas
import numpy as np
import pandas as pd
import pytest
import statsmodels.formula.api as smf

from spatial_econometrics import api
from spatial_econometrics.core.regression.impacts import impacts
from support.data import squares
from support.qgis import make_layer, run

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")


@pytest.fixture(scope="module")
def homes():
    random = np.random.default_rng(1)
    rooms, area = random.normal(6, 1, 100), random.lognormal(4, 0.4, 100)
    zone = random.choice(["inner", "outer"], 100)
    level = 0.1 * (rooms - 5) ** 2 + 0.8 * np.log(area) - 0.4 * (zone == "outer")
    price = np.exp(level + random.normal(0, 0.1, 100))
    columns = {"price": price, "rooms": rooms, "area": area, "zone": zone}
    columns["half"] = np.repeat(["south", "north"], 50)
    return geopandas.GeoDataFrame(columns, geometry=squares(10), crs=2180)


def test_terms_impacts_and_sentences_follow_statsmodels(homes):
    outcome = run(
        "regression",
        INPUT=make_layer(pd.DataFrame(homes.drop(columns="geometry")), squares(10)),
        DEPENDENT="price",
        EXPLANATORY=["rooms", "area", "zone"],
        LOG_FIELDS=["price", "area"],
        SQUARE_FIELDS=["rooms"],
    )
    peer = smf.ols("np.log(price) ~ rooms + I(rooms**2) + np.log(area) + zone", homes).fit()
    found = outcome.frame("COEFFICIENTS")
    assert list(found["term"]) == ["intercept", "rooms", "rooms^2", "log(area)", "zone=outer"]
    np.testing.assert_allclose(found["estimate"], peer.params.iloc[[0, 2, 3, 4, 1]])
    rows = outcome.frame("IMPACTS").set_index("term")
    assert list(rows.index) == ["rooms", "log(area)", "zone=outer"]
    slope = peer.t_test([0, 0, 1, 2 * homes["rooms"].mean(), 0])
    assert rows.loc["rooms", "total"] == pytest.approx(slope.effect.item())
    assert rows.loc["rooms", "total_se"] == pytest.approx(slope.sd.item())
    _, outer, linear, bend, elasticity = peer.params
    for words in (
        f"Where area is 1% higher, price is {elasticity:.2g}% higher",
        f"“outer”, compared with “inner”, price is {-100 * np.expm1(outer):.0f}% lower",
        f"near its mean of {homes['rooms'].mean():.4g}",
        f"reverses where rooms passes {-linear / (2 * bend):.4g}",
    ):
        assert words in outcome.report


@pytest.mark.parametrize("regimes", ["", "half"])
def test_the_impact_at_the_mean_is_that_of_the_centred_variable(homes, regimes):
    """Once x is centred, its square has no slope at the mean."""
    options = {"model": "SDM", "regime_field": regimes, "log_fields": "price"}
    found = api.regression(homes, "price", ["rooms"], square_fields="rooms", **options).impacts
    mean = homes["rooms"][50 * bool(regimes) :].mean()
    centred = homes.assign(rooms=homes["rooms"] - mean)
    fit = api.regression(centred, "price", ["rooms"], square_fields="rooms", **options).details.fit

    alone = impacts(fit)
    for kind, short in (("direct", "direct"), ("indirect", "indir")):
        assert found[kind][0] == pytest.approx(getattr(alone, kind).estimates[0], rel=1e-5)
        assert found[f"{short}_se"][0] == pytest.approx(getattr(alone, kind).std_errors[0], 1e-4)


@pytest.mark.parametrize(
    "make", [np.square, lambda x: (x - 6) ** 2 / 100, lambda x: np.round(x**2, 2)]
)
def test_a_hand_made_square_is_a_part_of_its_variable(homes, make):
    made = api.select_model(homes.assign(r2=make(homes["rooms"])), "price", ["r2", "rooms"])
    asked = api.select_model(homes, "price", ["rooms"], square_fields="rooms")
    pd.testing.assert_frame_equal(made.impacts, asked.impacts, rtol=5e-3)
    assert any("is the square of “rooms”" in note for note in made.notes)


@pytest.mark.parametrize("make", [np.log, np.sqrt, lambda x: x**2 + np.sin(50 * x)])
def test_other_curves_are_not_taken_for_the_square(homes, make):
    result = api.regression(homes.assign(z=make(homes["rooms"])), "price", ["rooms", "z"])
    assert not any("is the square of “rooms”" in note for note in result.notes)


def test_a_spillover_moves_the_square_with_its_variable(homes):
    frame = homes.assign(r2=homes["rooms"] ** 2)
    model = frame, "price", ["rooms", "r2"]
    _, linear, bend = api.regression(*model).coefficients["estimate"]
    result = api.spillover(*model, "rooms", model="OLS", change=2, changed_where=frame.index == 7)
    assert result.own_effect == pytest.approx(2 * linear + bend * (4 * frame["rooms"][7] + 4))
    with pytest.raises(api.InputError, match="cannot change alone"):
        api.spillover(*model, "r2", changed_where=frame.index == 7)


def test_a_mask_is_matched_by_its_index_and_must_fit(homes):
    model, mask = (homes, "price", ["rooms"], "rooms"), homes["rooms"] > 7
    for where in ({"changed_where": mask[::-1]}, {"changed": homes[mask]}):
        assert list(api.spillover(*model, **where).frame["sp_changed"]) == list(mask)
    for wrong in (mask[:9], homes["rooms"], "rooms > 7"):
        with pytest.raises(api.InputError, match="true or false for each row"):
            api.spillover(*model, changed_where=wrong)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"log_fields": "rooms"}, "no logarithm.*feature id 3"),
        ({"log_fields": "area"}, "not among them: “area”"),
        ({"square_fields": "price"}, "not among them: “price”"),
        ({"square_fields": "zone"}, "holds categories"),
    ],
)
def test_what_cannot_be_transformed_is_named(homes, options, cause):
    frame = homes.assign(rooms=homes["rooms"].where(homes.index != 3, 0))
    with pytest.raises(api.InputError, match=cause):
        api.regression(frame, "price", ["rooms", "zone"], **options)

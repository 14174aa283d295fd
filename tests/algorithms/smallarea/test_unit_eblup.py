import numpy as np
import pytest

from spatial_econometrics.core.weights.matrix import Weights
from spatial_econometrics.core.weights.npz import write_npz
from support.data import data_path, reference, rook_lattice, squares
from support.qgis import make_layer, refusal, run
from support.small_areas import grid_effects, world

IDS = np.array([f"{number:04}" for number in range(36)], dtype=object)


def settings(one, sample=(), areas=(), order=slice(None), **others):
    rows = make_layer({"area": one.areas, "y": one.y, "x": one.x, **dict(sample)})
    columns = {"id": IDS, "x": one.x_means, **dict(areas)}
    layer = make_layer({name: values[order] for name, values in columns.items()}, squares(6)[order])
    names = {"DEPENDENT": "y", "EXPLANATORY": ["x"], "AREA_FIELD": "area", "AREAS_ID_FIELD": "id"}
    return {"INPUT": rows, "AREAS": layer, "REPORT": None, **names, **others}


def test_corn_equals_nlme():
    outcome = run(
        "uniteblup",
        INPUT=data_path("corn_sample.csv"),
        DEPENDENT="corn",
        EXPLANATORY=["cornpix", "soypix"],
        AREA_FIELD="county",
        AREAS=data_path("corn_counties.csv"),
        AREAS_ID_FIELD="county",
    )
    variances = outcome["AREA_VARIANCE"], outcome["UNIT_VARIANCE"]
    assert variances == pytest.approx((140.0239, 147.2686), rel=1e-6)
    np.testing.assert_allclose(
        outcome.frame()["eblup"], reference("corn_eblup.csv")["eblup"], atol=1e-5
    )
    assert "Variance within areas" in outcome.report


@pytest.mark.parametrize(("correlation", "form"), [(1, "sar"), (2, "decay")])
def test_shuffled_areas_are_matched_to_the_sample_and_the_weights_by_id(
    correlation, form, tmp_path
):
    one, order = world(form, 6, 1), np.random.default_rng(0).permutation(36)
    write_npz(Weights(rook_lattice(6).matrix, IDS), tmp_path / "w.npz")
    given = settings(one, order=order, CORRELATION=correlation, WEIGHTS=tmp_path / "w.npz")
    outcome = run("uniteblup", **given)
    result, expected = outcome.frame(), one.fit("unit", grid_effects(form, 6)).model
    np.testing.assert_allclose(result["eblup"], expected.values[order], atol=1e-5)
    np.testing.assert_allclose(result["mse"], expected.mse[order], rtol=1e-4)
    np.testing.assert_array_equal(result["n_sample"], np.bincount(one.areas)[order])
    assert ("weights file was not used" in outcome.warnings) == (form == "decay")


def test_rows_of_an_absent_or_incomplete_area_are_left_out():
    one = world("independent", 6, 0)
    absent = run("uniteblup", **settings(one, order=slice(35)))
    one.x_means[35] = np.nan
    incomplete = run("uniteblup", **settings(one))
    assert "not in the area layer were left out: 3. Their areas: 35" in absent.warnings
    assert "lacks a value or a geometry were left out: 3" in incomplete.warnings
    np.testing.assert_allclose(incomplete.frame()["eblup"], [*absent.frame()["eblup"], np.nan])


def test_text_field_uses_the_population_shares_of_its_values():
    one = world("independent", 6, 0)
    high, shares = one.x > 0, (one.x_means + 1) / 2
    text = {"sample": {"sex": np.where(high, "m", "f").astype(object)}, "EXPLANATORY": ["sex"]}
    assert "fields named “sex=m”" in refusal("uniteblup", **settings(one, **text))
    result = run("uniteblup", **settings(one, areas={"sex=m": shares}, **text)).frame()
    one.x, one.x_means = high.astype(float), shares
    np.testing.assert_allclose(result["eblup"], one.fit("unit", None).model.values)


def test_fields_of_whole_areas_can_be_forced_or_dropped():
    extra = {"region": np.array(list("abc") * 12, dtype=object), "z": np.sin(np.arange(36.0))}
    chosen = {"AREA_EXPLANATORY": ["z"], "AREA_FORCED": ["region"], "SELECT": True, "ALPHA": 0.001}
    outcome = run("uniteblup", **settings(world("independent", 6, 0), areas=extra, **chosen))
    assert outcome.frame("COEFFICIENTS")["term"].tolist() == [
        "intercept",
        "x",
        "region=b",
        "region=c",
    ]


def test_a_field_without_population_means_is_refused():
    one = world("independent", 6, 0)
    given = settings(one, sample={"age": one.x**2}, EXPLANATORY=["x", "age"])
    assert "area layer has no field “age”" in refusal("uniteblup", **given)

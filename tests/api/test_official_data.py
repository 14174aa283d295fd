"""Dates, odd geometry and the clean data that must not change."""

import geopandas
import numpy as np
import pandas as pd
import pytest
import shapely

from spatial_econometrics import api
from spatial_econometrics.api._frames import dataset_of
from spatial_econometrics.core.journal import Journal
from spatial_econometrics.core.tables.codes import NoData
from support.data import ROOT, SHARED, data_path, squares

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")

FOLDERS = (SHARED / "data", ROOT / "resources/data", ROOT / "tests/data")
CLEAN = {
    path.name: path
    for folder in FOLDERS
    for suffix in ("csv", "gpkg", "geojson")
    for path in sorted(folder.glob(f"*.{suffix}"))
}


@pytest.mark.parametrize("name", CLEAN)
def test_no_column_of_clean_data_changes(name):
    if name.endswith("csv"):
        saved = {"sep": ";", "encoding": "cp1250"} if "as_saved" in name else {}
        typed = pd.read_csv(CLEAN[name], decimal="," if saved else ".", **saved)
        frames = [typed, pd.read_csv(CLEAN[name], dtype=str, **saved)]
    else:
        frames = [typed := geopandas.read_file(CLEAN[name], ignore_geometry=True)]
    journal = Journal()
    for frame in frames:
        data = dataset_of(frame, name).for_run(journal, NoData())
        for field in data.fields:
            assert (data.labels(field.name) == field.texts).all(), field.name
            if typed[field.name].dtype.kind in "fiu":
                np.testing.assert_allclose(data.variable(field.name), typed[field.name], 1e-12)
    assert not list(map(str, journal.notes + journal.warnings))


def test_thousands_that_pandas_took_for_fractions_give_the_clean_result():
    frame = pd.read_csv(data_path("cases/thousands_point.csv"), sep=";")
    assert frame["income"].min() < 2
    weights = {"weights": data_path("cases/grid.gal"), "id_field": "id"}
    result = api.global_autocorrelation(frame, "income", **weights)
    assert result.moran_i == pytest.approx(0.621774, abs=1e-6)
    assert "1.016 was read as 1016" in result.warnings[0]


def grid(side=8, crs=2180, shapes=None):
    shapes = squares(side) if shapes is None else shapes
    x, y = np.random.default_rng(3).normal(size=(2, len(shapes)))
    return geopandas.GeoDataFrame({"x": x, "y": x + y}, geometry=shapes, crs=crs)


@pytest.mark.parametrize("form", [None, "%Y-%m-%d", "%d.%m.%Y", "%Y-%m-%d %H:%M:%S"])
def test_many_dates_enter_as_a_trend(form):
    days = np.random.default_rng(4).permutation(64) * 30
    dates = pd.Series(pd.Timestamp("2011-03-05") + pd.to_timedelta(days, unit="D"))
    frame = grid().assign(sold=dates.dt.strftime(form) if form else dates, years=days / 365.25)
    frame.loc[days == 90, ["sold", "years"]] = None
    found, wanted = (api.regression(frame, "y", ["x", name]) for name in ("sold", "years"))
    np.testing.assert_allclose(found.coefficients["estimate"], wanted.coefficients["estimate"])
    assert any("time trend: the years since 2011-03-05" in note for note in found.notes)


def test_a_few_dates_stay_dummies():
    frame = grid().assign(wave=pd.to_datetime(["2011-01-01", "2012-01-01"] * 32))
    assert api.regression(frame, "y", "wave").coefficients["term"][1] == "wave=2012-01-01"


@pytest.mark.parametrize("model", ["SAR", "SDM", "SAC"])
def test_group_weights_with_group_dummies_name_that_cause(model):
    frame = grid().assign(group=np.repeat(list("abcdefgh"), 8))
    weights = api.attribute_weights(frame, "group", method="groups")
    with pytest.raises(api.InputError, match="same group"):
        api.regression(frame, "y", ["x", "group"], model=model, weights=weights)
    with pytest.raises(api.InputError, match="computed from"):
        api.regression(frame.assign(y=2 * frame["x"]), "y", ["x"], model=model, weights=weights)


def warned(frame, **options):
    return " ".join(api.spatial_lag(frame, "y", **options).warnings)


def test_repeated_shapes_are_counted_but_shared_addresses_are_not():
    cells, points = squares(4), shapely.centroid(squares(4))
    stacked = grid(shapes=np.tile(cells, 3))
    assert "such shapes: 16; features on each: 3" in warned(stacked)
    assert "such shapes: 16" in warned(stacked, weights=api.contiguity_weights(stacked))
    assert "such shapes: 16" in warned(grid(shapes=np.tile(points, 3)))
    assert "features on each: 2–3" in warned(grid(shapes=cells[[*range(16), 0, 0, 1]]))
    assert not warned(grid(shapes=points[[*range(16), 0, 0, 1]]))
    corners = shapely.get_coordinates(cells).reshape(16, 5, 2)
    halves = shapely.polygons(np.concatenate([corners[:, :3], corners[:, 2:]]))
    assert not warned(grid(shapes=halves))


@pytest.mark.parametrize(
    ("in_degrees", "crs", "warning"),
    [(True, 2180, "look like degrees"), (False, 4326, "too large for degrees")],
)
def test_coordinates_that_do_not_fit_their_system(in_degrees, crs, warning):
    shapes = squares(4, size=0.1, origin=(19, 52)) if in_degrees else squares(4)
    assert warning in warned(grid(crs=crs, shapes=shapes))
    for right in (None, 4326 if in_degrees else 2180):
        assert not warned(grid(crs=right, shapes=shapes))


def test_a_stray_point_among_polygons_is_named():
    shapes = squares(4)
    shapes[5] = shapes[5].centroid
    assert "among polygons (feature id 5)" in warned(grid(shapes=shapes))
    assert "among polygons" in api.contiguity_weights(grid(shapes=shapes)).warnings[0]

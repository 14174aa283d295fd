"""Frames, graphs and results, as a notebook has them."""

import html
import warnings

import geopandas
import numpy as np
import pandas as pd
import pytest
import shapely

from spatial_econometrics import api
from support.data import rook_lattice, squares

try:
    from libpysal.graph import Graph
except ImportError:
    Graph = None
needs_graph = pytest.mark.skipif(Graph is None, reason="libpysal has Graph from 4.8")

N = 12
Y = np.arange(N) ** 2 / 3
ROOK = rook_lattice(3, 4)
LAG = ROOK.standardised() @ Y
SHUFFLED = np.random.default_rng(0).permutation(N)
INDEXES = {
    "range": pd.RangeIndex(N),
    "shuffled": pd.Index(SHUFFLED),
    "text": pd.Index([f"u{i}" for i in SHUFFLED], name="code"),
    "float": pd.Index(SHUFFLED / 2),
    "dates": pd.date_range("2020-01-01", periods=N)[::-1],
    "categorical": pd.CategoricalIndex(list("lkjihgfedcba")),
    "levels": pd.MultiIndex.from_product([list("ba"), range(6)]),
    "repeated": pd.Index([7, 8] * 6),
}


def grid(index="range", **more):
    frame = geopandas.GeoDataFrame({"y": Y, **more}, geometry=squares(3, 4), crs=2180)
    return frame.set_index(INDEXES[index])


def lag(frame, field="y", weights=ROOK.matrix):
    return api.spatial_lag(frame, field, weights=weights).frame[f"W_{field}"]


@pytest.mark.parametrize("index", INDEXES)
def test_the_result_keeps_the_frames_index(index):
    frame = grid(index)
    pd.testing.assert_series_equal(lag(frame), pd.Series(LAG, frame.index, name="W_y"))


def test_columns_of_every_type_come_back_as_they_were():
    gaps = [None, *range(N - 1)]
    days = pd.to_datetime(gaps, unit="D")
    frame = grid(
        whole=pd.array(gaps, dtype="Int64"),
        big=pd.array([None, *[2**62 + 1] * (N - 1)], dtype="Int64"),
        real=pd.array(gaps, dtype="Float64"),
        single=Y.astype("f4"),
        flag=pd.array([None, True, False] * 4, dtype="boolean"),
        text=pd.array([None, " a", "NA"] * 4, dtype="string"),
        kind=pd.Categorical([None, "b", "a"] * 4, ["b", "a", "c"], ordered=True),
        bins=pd.cut(Y, 3),
        day=days,
        moment=(days + pd.Timedelta(hours=5)).tz_localize("Europe/Warsaw"),
        span=pd.to_timedelta(gaps, unit="h"),
        month=days.to_period("M"),
        lists=[[1, 2]] * N,
        centre=geopandas.GeoSeries(shapely.points(Y, Y), crs=4326),
    ).rename_geometry("shape")
    before = frame.copy()
    found = api.spatial_lag(frame, "y").frame
    pd.testing.assert_frame_equal(found.drop(columns="W_y"), before)
    pd.testing.assert_frame_equal(frame, before)
    assert (found.crs, found["centre"].crs) == (frame.crs, frame["centre"].crs)


@pytest.mark.parametrize("dtype", ["Int64", "Float64", "string", "category", object, "uint8"])
def test_numbers_of_any_type_are_read(dtype):
    frame = grid(n=pd.Series(range(N)).astype(dtype))
    np.testing.assert_allclose(lag(frame, "n"), ROOK.standardised() @ np.arange(N))


def test_a_categorical_of_numbers_enters_as_dummies():
    frame = grid(zone=pd.Categorical([1, 2, 3] * 4))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", api.AnalysisWarning)
        terms = api.regression(frame, "y", ["zone"]).coefficients["term"]
    assert terms.tolist() == ["intercept", "zone=2", "zone=3"]


def test_column_names_need_not_be_text_or_unique():
    frame = pd.DataFrame(np.column_stack([Y, Y, -Y, Y]), columns=[2019, "a", "a", ("b", 1)])
    found = api.spatial_lag(frame, 2019, weights=ROOK.matrix).frame
    assert list(found) == [*frame, "W_2019"]
    np.testing.assert_allclose(found["W_2019"], LAG)
    with pytest.raises(api.InputError, match="more than one field called “a”"):
        lag(frame, "a")


@pytest.mark.parametrize("index", ["range", "shuffled", "text", "float", "dates"])
@pytest.mark.parametrize("kind", ["graph", "w", "ours"])
@needs_graph
def test_weights_find_their_rows_after_sorting(index, kind):
    frame = grid(index)
    graph = Graph.build_contiguity(frame, rook=True)
    weights = {"graph": graph, "w": graph.to_W(), "ours": api.contiguity_weights(frame, rule=1)}
    found = lag(frame.iloc[SHUFFLED], weights=weights[kind])
    np.testing.assert_allclose(found.loc[frame.index], LAG)


@needs_graph
def test_a_graph_of_another_frame_is_refused():
    with pytest.raises(api.InputError, match="lacks 12 ids"):
        lag(grid("text"), weights=Graph.build_contiguity(grid()))


def test_a_matrix_must_have_the_frames_size():
    np.testing.assert_allclose(lag(grid(), weights=ROOK.matrix.toarray()), LAG)
    with pytest.raises(api.InputError, match="has no ids"):
        lag(grid()[1:])


@pytest.mark.parametrize("index", ["range", "shuffled", "text", "dates", "levels"])
@needs_graph
def test_weights_go_to_libpysal_and_back_with_their_islands(index):
    frame = grid(index).iloc[[10, 1, 0, 4]]
    with pytest.warns(api.AnalysisWarning, match="no neighbours"):
        weights = api.contiguity_weights(frame, rule="rook").weights
    graph = weights.to_graph()
    assert list(graph.unique_ids) == list(frame.index)
    assert list(graph.isolates) == [frame.index[0]]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for foreign in (graph, weights.to_w()):
            np.testing.assert_array_equal(foreign.sparse.toarray(), weights.matrix.toarray())
            found = lag(frame[::-1], weights=foreign)
            np.testing.assert_allclose(found.iloc[:3], [0, (Y[1] + Y[4]) / 2, 0])


@needs_graph
def test_a_repeated_index_makes_no_graph():
    with pytest.raises(ValueError, match="unique ids"):
        api.contiguity_weights(grid("repeated")).weights.to_graph()


def test_a_warning_points_at_the_callers_line_and_stands_in_every_report():
    frame = grid().rename(columns={"y": '<b>"y"'}).replace({0: -9999})
    with pytest.warns(api.AnalysisWarning) as caught:
        result = api.spatial_lag(frame, '<b>"y"')
    assert [str(w.message) for w in caught] == result.warnings
    assert {w.filename for w in caught} == {__file__}
    assert "“-9999” (1×)" in result.warnings[0]
    assert result.warnings[0] in " ".join(result.summary().split())
    shown = result._repr_html_()
    page = html.unescape(shown.split('"')[1])
    assert page == result.report() and "-9999" in page and '<b>"y"' not in page
    assert api.spatial_lag(frame, '<b>"y"', no_data="none").warnings == []


def test_an_empty_list_of_fields_is_refused():
    with pytest.raises(api.InputError, match="“fields” is required"):
        api.spatial_lag(grid(), [])

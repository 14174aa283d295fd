"""Reading a panel, without QGIS."""

import geopandas
import numpy as np
import pandas as pd
import pytest
from libpysal.weights import Rook

from spatial_econometrics import api
from spatial_econometrics.api._frames import dataset_of
from spatial_econometrics.core.journal import Journal
from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.spacetime.panel import Gaps
from spatial_econometrics.core.tables.panels import LongTable, read_panel
from spatial_econometrics.core.weights.pysal import from_foreign
from support.data import rook_lattice, squares
from support.panels import long_frame

IDS = [f"{code:04}" for code in range(201, 210)]
VALUES = np.arange(27.0).reshape(3, 9)
FRAME = long_frame({"y": VALUES}, [2011, 2012, 2013], IDS)
ORDER = [4, 0, 8, 2, 6, 1, 3, 7, 5]
MAP = geopandas.GeoDataFrame({"id": np.array(IDS)[ORDER]}, geometry=squares(3)[ORDER], crs=2180)


def read(frame=FRAME, units=MAP, **options):
    journal, units = Journal(), None if units is None else dataset_of(units, "map")
    source = LongTable(dataset_of(frame, "table"), "id", "t", units, **options)
    return read_panel(source, journal, ["y"]), " ".join(map(str, journal.warnings))


def test_rows_in_any_order_become_periods_by_units():
    shuffled = FRAME.sample(frac=1, random_state=1)
    panel, warnings = read(shuffled)
    np.testing.assert_array_equal(panel["y"], VALUES)
    np.testing.assert_array_equal(shuffled["y"].to_numpy()[panel.rows], VALUES)
    assert panel.ids.tolist() == IDS and not warnings


@pytest.mark.parametrize("labels", [range(9), MAP["id"].tolist(), list("abcdefghi")])
def test_a_libpysal_graph_is_matched_by_the_ids_or_else_by_the_maps_index(labels):
    graph = Rook.from_iterable(MAP.geometry, ids=list(labels))
    units = MAP.set_index(pd.Index(labels)) if "a" in labels else MAP
    panel, _ = read(units=units, weights=from_foreign(graph))
    assert (panel.weights.matrix != rook_lattice(3).matrix).nnz == 0


def test_a_gap_is_refused_kept_or_left_out():
    frame = FRAME.drop(index=10)
    with pytest.raises(InputError, match="“0202” in 2012"):
        read(frame)
    assert np.argwhere(np.isnan(read(frame, gaps=Gaps.KEEP)[0]["y"])).tolist() == [[1, 1]]
    np.testing.assert_array_equal(
        read(frame, gaps=Gaps.DROP_UNITS)[0]["y"], np.delete(VALUES, 1, 1)
    )
    np.testing.assert_array_equal(read(frame, gaps=Gaps.DROP_PERIODS)[0]["y"], VALUES[::2])


def test_a_unit_that_moves_keeps_its_latest_shape():
    shapes = np.tile(squares(3), 3)
    shapes[0] = shapes[8]
    panel, warnings = read(geopandas.GeoDataFrame(FRAME, geometry=shapes, crs=2180), None)
    assert "the latest was used: 0201." in warnings
    assert panel.units.table.geometries[panel.units.rows[0]] == squares(3)[0]


def test_a_wide_frames_index_may_be_its_id():
    wide = pd.DataFrame(VALUES.T, pd.Index(IDS, name="id"), ["y_2011", "y_2012", "y_2013"])
    long = api.wide_to_long(wide, id_field="id").frame
    np.testing.assert_array_equal(read(long.rename(columns={"period": "t"}))[0]["y"], VALUES)

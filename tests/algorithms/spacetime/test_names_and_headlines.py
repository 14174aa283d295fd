import re

import geopandas
import numpy as np
import pytest

from spatial_econometrics import api
from support.data import rook_lattice, squares
from support.panels import long_frame, simulate

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")

Y, X = simulate(rook_lattice(5).standardised(), 6, seed=2, rho=0.3)
TABLE = long_frame({"y": Y + X[..., 0] ** 2, "a": X[..., 0]})
UNITS = geopandas.GeoDataFrame({"id": TABLE["id"][:25]}, geometry=squares(5), crs=2180)


@pytest.mark.parametrize(
    ("in_table", "on_map", "label", "shown"),
    [
        ("name", "other", "", "Tabled"),
        ("name", "name", "", "Mapped"),
        ("caption", "name", "caption", "Tabled"),
        ("name", "caption", "caption", "Mapped"),
    ],
)
def test_units_are_named_by_the_map_or_by_the_table(in_table, on_map, label, shown):
    table = TABLE.assign(**{in_table: "Tabled " + TABLE["id"]})
    units = UNITS.assign(**{on_map: "Mapped " + UNITS["id"]})
    result = api.panel_regression(table, "id", "t", "y", "a", units=units, label_field=label)
    assert f"{shown} u{np.argmax(result.details.fit.unit_effects):04}" in result.summary()


def test_a_curve_with_spillover_has_a_headline_of_three_sentences():
    options = {"units": UNITS, "model": "sar", "square_fields": "a"}
    result = api.panel_regression(TABLE, "id", "t", "y", "a", **options)
    assert len(re.findall(r"\.(?: |$)", result.finding)) == 3
    assert "The direction reverses" in result.summary()

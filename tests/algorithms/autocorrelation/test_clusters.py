import numpy as np
import pytest

from support.data import data_path, reference
from support.qgis import run

SETS = [("boston", "poltract", "LOGVALUE"), ("columbus", "POLYID", "CRIME")]


@pytest.mark.parametrize(("name", "key", "field"), SETS)
@pytest.mark.parametrize(
    ("algorithm", "settings", "columns"),
    [
        ("localmoran", {}, {"li_i": "moran_i", "li_z": "moran_z_conditional"}),
        ("localmoran", {"INFERENCE": 2}, {"li_z": "moran_z_total"}),
        ("hotspots", {"INFERENCE": 1}, {"gi_z": "gistar_z"}),
        ("hotspots", {"INFERENCE": 1, "STANDARDISE": 2, "STATISTIC": 1}, {"gi_z": "gi_z"}),
        ("localgeary", {}, {"lc_c": "geary_c"}),
    ],
)
def test_statistics_equal_spdep(name, key, field, algorithm, settings, columns):
    path = data_path(f"{name}.gpkg")
    result = run(algorithm, INPUT=path, FIELD=field, REPORT=None, **settings).frame()
    expected = reference(f"{name}_local.csv").set_index("id").loc[result[key].astype(int)]
    for ours, theirs in columns.items():
        np.testing.assert_allclose(result[ours], expected[theirs], rtol=0, atol=1e-7)

"""A lag of zero, far from the other lags, can decide a whole fit. The headline must say so."""

import numpy as np
import pytest

from spatial_econometrics import api
from support.data import geo_frame

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")

FULL = geo_frame("columbus.gpkg")[["CRIME", "INC", "HOVAL", "geometry"]]
FULL = FULL.assign(CRIME=FULL["CRIME"] + 500, INC=FULL["INC"] - 500, alone=FULL.index == 0)
APART = FULL.set_geometry(FULL.geometry.mask(FULL["alone"], FULL.translate(50)))
FIELDS, SAID = ["INC", "HOVAL"], "Features without neighbours distort"


@pytest.mark.parametrize("model", ["SAR", "SLX", "SDM"])
def test_a_distorting_island_reaches_the_headline(model):
    assert SAID in api.regression(APART, "CRIME", FIELDS, model=model).summary()
    assert SAID not in api.regression(FULL, "CRIME", FIELDS, model=model).summary()


def test_so_it_does_in_the_choice_of_a_model_and_in_a_spillover():
    assert SAID in api.select_model(APART, "CRIME", FIELDS).summary()
    where = np.arange(49) == 9
    assert SAID in api.spillover(APART, "CRIME", FIELDS, "INC", changed_where=where).summary()


def test_a_harmless_island_does_not():
    centred = APART.assign(**{name: APART[name] - APART[name].mean() for name in ("CRIME", "INC")})
    for frame, fields, model in (
        (centred, FIELDS, "SAR"),
        (APART, FIELDS, "SEM"),
        (APART, [*FIELDS, "alone"], "SAR"),
    ):
        said = api.regression(frame, "CRIME", fields, model=model).summary()
        assert SAID not in said
        assert "different sums" not in said

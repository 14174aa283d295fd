"""The tables for a paper hold the impacts, and the maps say how they were made."""

import numpy as np
import pandas as pd
import pytest

from spatial_econometrics import api
from spatial_econometrics.i18n import tr
from support.data import geo_frame

pytestmark = pytest.mark.filterwarnings("ignore::spatial_econometrics.api.AnalysisWarning")

MODEL = geo_frame("columbus.gpkg"), "CRIME", ["INC", "HOVAL"]


def columns_of(result):
    """The cells of each column of the tables for a paper, under its heading; "" has the titles."""
    tables = [block for block in result.page.blocks if getattr(block, "paper", False)]
    return {
        tr(header): [tr(row[at]) for row in table.rows]
        for table in tables
        for at, header in enumerate(table.headers)
    }


def impacts_in(columns, name, term="INC"):
    starts = [columns[""].index(f"{kind} impact") for kind in ("Direct", "Indirect", "Total")]
    cells = [columns[name][columns[""].index(term, start)] for start in starts]
    return [float(cell.rstrip("*").replace("−", "-")) for cell in cells]


def expected(result, term="INC"):
    row = result.impacts.set_index("term").loc[term, ["direct", "indirect", "total"]]
    return pytest.approx(list(row), rel=1e-3)


def test_each_model_has_its_own_impacts_and_ols_repeats_nothing():
    fit = api.regression(*MODEL, model="SDM", square_fields=["INC"])
    assert impacts_in(columns_of(fit), "SDM") == expected(fit)
    every = columns_of(api.select_model(*MODEL, square_fields=["INC"]))
    assert impacts_in(every, "SDM") == expected(fit)
    assert "Total impact" not in columns_of(api.regression(*MODEL))[""]
    assert "the SDM regression" in tr(fit.output().look.method)


def test_a_panel_has_a_table_too():
    units, random = MODEL[0], np.random.default_rng(0)
    panel = pd.concat([units.assign(year=year) for year in range(2001, 2013)], ignore_index=True)
    panel["INC"] += random.normal(size=len(panel))
    panel["CRIME"] += random.normal(size=len(panel)) - panel["INC"]
    fit = api.panel_regression(
        panel,
        dependent="CRIME",
        explanatory=["INC"],
        id_field="POLYID",
        time_field="year",
        model="SAR",
    )
    assert impacts_in(columns_of(fit), "SAR") == expected(fit)
    dynamic = api.panel_regression(
        panel, "POLYID", "year", "CRIME", ["INC"], model="SAR", dynamic=2
    )
    assert impacts_in(columns_of(dynamic), "SAR") == expected(dynamic)
    assert "short-run ones" in " ".join(dynamic.summary().split())

import numpy as np
import pandas as pd
import pytest

from spatial_econometrics.core.journal import Journal
from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.tables import survey
from spatial_econometrics.core.tables.dataset import Dataset
from spatial_econometrics.core.tables.field import Field
from spatial_econometrics.core.tables.sampling import select


def dataset(**columns):
    fields = tuple(Field.of(name, np.array(cells, dtype=object)) for name, cells in columns.items())
    return Dataset("table", pd.RangeIndex(len(fields[0].cells)), fields)


ROWS = dataset(area=[3, "1.0", "02", "9", 1], w=[1, 0, 2, 3, 4], sex=list("mfmMf"))
AREAS = dataset(id=["01", "02", "03", "04"], x=[1, None, 3, 4])


def test_rows_find_their_area_among_the_usable_ones():
    journal = Journal()
    areas = survey.select_areas(AREAS, "id", journal, ["x"])
    linked = survey.link_survey(select(ROWS, journal, labels=["area"]), "area", areas, journal)
    assert linked.rows.rows.tolist() == [0, 1, 4] and linked.areas.tolist() == [1, 0, 0]
    assert linked.counts.tolist() == [2, 1, 0]
    absent, stranded = map(str, journal.warnings[1:])
    assert absent.endswith("areas: 9.") and stranded.endswith("areas: 02.")


def test_rows_without_weight_go_and_a_category_is_matched_loosely():
    journal = Journal()
    rows = survey.with_positive_weights(select(ROWS, journal, ["w"]), "w", journal)
    assert survey.membership(rows, "sex", "m").tolist() == [1, 1, 1, 0]
    assert "zero or negative" in str(journal.warnings[0])


def test_text_needs_the_population_shares_of_its_values():
    rows = select(ROWS, Journal(), variables=["sex"]).take([0, 1])
    assert survey.population_fields(rows, ["sex"], dataset(**{"sex=m": [1]}), Journal()) == [
        "sex=m"
    ]
    with pytest.raises(InputError, match="area_explanatory"):
        survey.population_fields(rows, ["sex"], AREAS, Journal())

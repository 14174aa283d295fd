import numpy as np
import pandas as pd

from spatial_econometrics.core.journal import Journal
from spatial_econometrics.core.tables.dataset import Dataset
from spatial_econometrics.core.tables.field import Field


def table_of(name, cells):
    field = Field.of(name, np.array(cells, dtype=object))
    return Dataset("t", pd.RangeIndex(len(cells)), (field,), journal=Journal())


def test_a_category_typed_another_way_is_no_new_category():
    table = table_of("kind", ["urban", "URBAN", "urban.", "ｕｒｂａｎ", "urban", "a", "A", "rural"])
    assert table.labels("kind").tolist() == ["urban"] * 5 + ["a", "A", "rural"]
    assert "URBAN = urban" in str(table.journal.warnings[0])


def test_a_field_is_found_with_spaces_for_underscores():
    assert table_of("Share Pct", [1]).field("share_pct").name == "Share Pct"

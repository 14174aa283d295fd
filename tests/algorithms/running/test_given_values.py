"""What becomes of the values that people give: secrets stay out of reports, and text is no flag."""

import pandas as pd
import pytest

from spatial_econometrics import api
from spatial_econometrics.algorithms.settings import without_secrets
from support.data import squares
from support.qgis import make_layer, run


@pytest.mark.parametrize(
    ("given", "shown"),
    [
        ("user='ann' password='a b' table=t", "user='ann' password=… table=t"),
        (r"'password=\'a b\' table=t'", "'password=… table=t'"),
        ('PWD="a b" table=t', "PWD=… table=t"),
        ("https://example.org/wfs?token=abc&v=2", "https://example.org/wfs?token=…&v=2"),
        ("postgresql://ann:a@b@example.org/db", "postgresql://ann:…@example.org/db"),
        ("https://example.org:8080/a@b.gpkg", "https://example.org:8080/a@b.gpkg"),
        ("file:///C:/ann@work/a.csv", "file:///C:/ann@work/a.csv"),
    ],
)
def test_only_secrets_are_removed(given, shown):
    assert without_secrets(given) == shown


def test_a_report_shows_no_password_of_a_layer_named_after_its_address():
    layer = make_layer({"y": [1.0, 2, 3, 4]}, squares(2, 2), name="PG:dbname=d password=hush")
    page = run("contiguityweights", INPUT=layer).html
    assert "PG:dbname=d password=…" in page
    assert "hush" not in page


def test_text_is_not_taken_for_true():
    frame = pd.DataFrame({"y": [1.0, 2, 4, 8]})
    with pytest.raises(api.InputError, match=r"cannot be “no”\. Choose one of: True, False"):
        api.attribute_weights(frame, "y", standardise_fields="no")

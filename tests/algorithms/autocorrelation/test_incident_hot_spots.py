import pytest
from qgis.core import QgsVectorLayer

from support.data import data_path
from support.qgis import run


@pytest.fixture(scope="module")
def robberies():
    source = data_path("memphis_robberies.csv").resolve().as_uri()
    return QgsVectorLayer(
        f"{source}?xField=lon&yField=lat&crs=EPSG:4326", "robberies", "delimitedtext"
    )


def test_the_counts_in_polygons_are_those_of_qgis(robberies):
    precincts = data_path("memphis_precincts.gpkg")
    outcome = run("incidenthotspots", INPUT=robberies, AREAS=precincts)
    valid = run("native:fixgeometries", INPUT=precincts)["OUTPUT"]
    native = run("native:countpointsinpolygon", POINTS=robberies, POLYGONS=valid).frame()
    assert outcome.frame()["count"].tolist() == native["NUMPOINTS"].tolist()
    assert outcome["N_OUTSIDE"] == robberies.featureCount() - native["NUMPOINTS"].sum()


@pytest.mark.slow
def test_points_alone_give_hot_spots_and_counts_that_the_next_tool_takes(robberies):
    outcome = run("incidenthotspots", INPUT=robberies, TIME_FIELD="date")
    assert outcome["N_SIGNIFICANT"] > 10 and outcome.frame()["count"].sum() == 2245
    assert "where people are" in outcome.report and "At other sizes" in outcome.report
    names = {"ID_FIELD": "cell_id", "TIME_FIELD": "period", "FIELD": "count"}
    trends = run(
        "hotspottrends", INPUT=outcome.layer("COUNTS"), POPULATION_FIELD="exposure", **names
    )
    assert "Periods: 12" in trends.log


@pytest.mark.slow
def test_a_population_in_points_is_summed_into_the_hexagons(robberies):
    blocks = data_path("memphis_population.gpkg")
    cells = run("incidenthotspots", INPUT=robberies, AREAS=blocks, POPULATION_FIELD="population")
    everyone = sum(block["population"] for block in QgsVectorLayer(str(blocks)).getFeatures())
    assert cells.frame()["exposure"].sum() == everyone

"""What every report and every dialog owes a newcomer."""

import re

import pytest
from qgis.core import QgsApplication
from qgis.gui import QgsProcessingToolboxProxyModel

from spatial_econometrics.layers.styles.properties import stored_property
from support.cases import case_of, for_each
from support.qgis import language


@for_each()
def test_a_report_has_its_field_its_map_and_a_short_headline_that_ends_the_log(case):
    outcome = case.run(REPORT="TEMPORARY_OUTPUT")
    title = re.search("<title>(.*?)</title>", outcome.html)[1]
    if case.studies_y and not case.name.endswith("weights"):
        assert re.search(r"\by\b", title), title
    finding = [n for n in outcome.feedback.notes if not n.startswith("Results: ")][-1]
    assert finding[:40] in outcome.report
    assert 1 <= len(re.findall(r"[.!?](?: +[A-ZΑ-ω“\d]|$)", finding)) <= 3, finding
    if (
        "OUTPUT" in outcome.results
        and case.algorithm.parameterDefinition("OUTPUT").type() == "sink"
    ):
        layer = outcome.layer()
        if layer.isSpatial():
            assert 'class="map"' in outcome.html
            assert stored_property(layer, "caption").endswith("QGIS.")


@pytest.mark.parametrize("tool", ["localmoran", "hotspots", "globalautocorrelation"])
def test_places_are_named_by_a_name_like_field_or_by_the_chosen_one(tool):
    def named(table):
        peak = table["y"].where(table["key"] // 8 > 2, table["y"] + 20)
        return table.assign(
            y=peak.where(table["key"] != 9, 99), nazwa="Gmina " + table["id"], z="Q"
        )

    case = case_of(tool).changed(named)
    assert "Gmina u" in case.run(REPORT="TEMPORARY_OUTPUT").report
    assert "Q (u" in case.run(REPORT="TEMPORARY_OUTPUT", LABEL_FIELD="z").report
    assert "has no field “nothing”" in case.refusal(LABEL_FIELD="nothing")


def test_a_rerun_on_a_result_says_where_the_new_classes_are():
    case = case_of("localmoran")
    first = case.run()
    assert "li_class_2" not in first.warnings
    assert "li_class_2" in case.run(INPUT=first.layer()).warnings


@pytest.mark.parametrize(
    ("typed", "tool"),
    [
        *[
            (t, "regression")
            for t in ("spatial error", "błąd przestrzenny", "пространственная ошибка")
        ],
        *[(t, "hotspots") for t in ("hot spot", "hotspot", "gorące punkty", "горячие точки")],
    ],
)
@pytest.mark.parametrize("code", ["en", "ru"])
def test_the_toolbox_finds_a_tool_in_any_language(typed, tool, code):
    with language(code):
        model = QgsProcessingToolboxProxyModel(None, QgsApplication.processingRegistry())
        model.setFilterString(typed)
        found = set(leaves(model, model.index(-1, -1)))
    assert f"spatialecon:{tool}" in found
    assert len([name for name in found if name.startswith("spatialecon")]) < 12


def leaves(model, parent):
    for row in range(model.rowCount(parent)):
        index = model.index(row, 0, parent)
        if algorithm := model.toolboxModel().algorithmForIndex(model.mapToSource(index)):
            yield algorithm.id()
        yield from leaves(model, index)

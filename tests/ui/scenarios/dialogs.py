"""Build weights, use them in the next dialog, and save and reopen the project. In Polish."""

import sys
import time
from unittest import mock

from processing.core.ProcessingResults import resultsList
from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox, QPushButton

from spatial_econometrics.algorithms import base
from spatial_econometrics.ui.weights import store


def box(dialog, name):
    return dialog.mainWidget().wrappers[name].wrappedWidget()


def weights_list(dialog):
    return box(dialog, "WEIGHTS").parentWidget().list


def check_weights_of_a_selection(user, tracts):
    tracts.selectByExpression("CRIM > 1")
    selection = QgsProcessingFeatureSourceDefinition(tracts.id(), True)
    user.run(user.dialog("distanceweights", INPUT=selection, K=3))
    of_selection, of_all = store.entries()
    for source, entry in ((tracts, of_all), (selection, of_selection)):
        dialog = user.dialog("localmoran", INPUT=source)
        assert weights_list(dialog).currentData() == entry.path
        dialog.close()
    store.forget(of_selection)
    tracts.removeSelection()


def check_examples_without_the_builders_class(user):
    models = QgsApplication.processingRegistry().providerById("model")
    with mock.patch.dict(sys.modules, {"processing.modeler.ModelerDialog": None}):
        user.plugin.menu.open_model("surveytomap")
    (copy,) = models.algorithms()
    assert copy.displayName() in user.iface.messageBar().currentItem().text()


def play(user):
    project, menu = QgsProject.instance(), user.plugin.menu
    assert menu.menu.actions()[0].text().startswith("Zacznij"), "--lang is not followed"
    menu.open_sample()
    user.wait(lambda: project.crs().authid() == "EPSG:32619")
    tracts = user.iface.activeLayer()
    other = project.addMapLayer(
        QgsVectorLayer("Point?crs=EPSG:4326&field=fid:integer", "z", "memory")
    )
    user.iface.setActiveLayer(tracts)

    user.run(user.dialog("distanceweights", INPUT=tracts, K=5))
    dialog = user.dialog("localmoran")
    assert box(dialog, "FIELD").currentText() == ""
    assert weights_list(dialog).count() == 3 and weights_list(dialog).currentIndex() == 1
    dialog.setParameters({"INPUT": other})
    assert (
        box(dialog, "FIELD").currentText()
        == (dialog.mainWidget().wrappers["WEIGHTS"].parameterValue() or "")
        == ""
    )
    assert weights_list(dialog).count() == 2
    dialog.setParameters({"INPUT": tracts, "FIELD": "LOGVALUE"})

    user.click(dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help))
    assert menu.windows["manual"].browser.verticalScrollBar().value() > 0
    user.photograph("help", menu.windows["manual"])
    menu.windows["manual"].close()

    # After five seconds, QGIS announces a task's end in the bar that offers the layout.
    with mock.patch.object(base, "prepare_libraries", lambda: time.sleep(5.5)):
        results = user.run(dialog, "dialog")
    report = user.browser.opened[-1]
    assert str(report) == results["REPORT"] and len(user.browser.opened) == 2
    assert "2530" in report.read_text("utf-8"), "the 5 nearest were not used"
    assert "LOGVALUE" in resultsList.getResults()[-1].name
    user.photograph("result")

    user.click(user.iface.messageBar().currentItem().findChild(QPushButton))
    (designer,) = user.iface.openLayoutDesigners()
    layout = designer.layout()
    assert "LOGVALUE" in layout.itemById("title").text()
    assert "5" in layout.itemById("caption").text() and layout.itemById("scale bar")
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi = 110
    QgsLayoutExporter(layout).exportToImage(str(user.folder / "layout.png"), settings)
    designer.close()

    dialog = user.dialog("hotspots", INPUT=tracts, FIELD="CRIM", WEIGHTS=None)
    assert weights_list(dialog).currentIndex() == 0, "an explicit choice must win"
    dialog.close()

    check_weights_of_a_selection(user, tracts)
    check_examples_without_the_builders_class(user)

    assert project.write(str(user.folder / "saved.qgz"))
    user.iface.newProject(False)
    dialog = user.dialog("localmoran")
    assert weights_list(dialog).count() == 2
    dialog.close()
    assert project.read(str(user.folder / "saved.qgz"))
    user.wait()
    menu.open_weights()
    manager = menu.windows["weights"]
    assert manager.list.topLevelItem(0).text(2) == "2530"
    assert user.wait(lambda: manager.band, 30).size() == 2530
    user.photograph("weights", manager)
    user.photograph("preview")
    manager.close()
    assert manager.band is None and not QApplication.activeModalWidget()

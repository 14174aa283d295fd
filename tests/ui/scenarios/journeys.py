"""The tutorial's three journeys, with nothing set that it does not tell the reader to set."""

import shutil
from pathlib import Path

from qgis.core import QgsLayoutExporter, QgsProject
from qgis.PyQt.QtWidgets import QPushButton


def export_layout(user, name):
    bar = user.iface.messageBar()
    user.click(
        user.wait(lambda: bar.currentItem() and bar.currentItem().findChild(QPushButton), 20)
    )
    (designer,) = user.iface.openLayoutDesigners()
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi = 110
    exporter = QgsLayoutExporter(designer.layout())
    assert exporter.exportToImage(str(user.folder / f"{name}.png"), settings) == 0
    designer.close()
    user.wait(lambda: not user.iface.openLayoutDesigners())


def keep_report(user, name):
    return Path(shutil.copy(user.browser.opened[-1], user.folder / f"{name}.html")).read_text(
        "utf-8"
    )


def play(user):
    project = QgsProject.instance()
    user.plugin.menu.open_sample()
    user.wait(lambda: project.crs().authid() == "EPSG:32619")
    tracts = user.iface.activeLayer()
    (points,) = [a for a in project.mapLayers().values() if a.providerType() == "delimitedtext"]

    spots = user.run(user.dialog("incidenthotspots", INPUT=points), "incidents_dialog")
    assert spots["N_SIGNIFICANT"] > 0 and spots["N_OUTSIDE"] == 0
    keep_report(user, "incidents")
    export_layout(user, "incidents_layout")

    file = str(Path(project.homePath(), "boston_download.csv"))
    joined = user.run(
        user.dialog("importtable", FILE=file, UNITS=tracts, UNITS_ID_FIELD="poltract"),
        "import_dialog",
    )
    assert joined["N_UNMATCHED"] == 0
    user.run(user.dialog("contiguityweights"), "weights_dialog")
    clusters = user.run(user.dialog("localmoran", FIELD="Rooms"), "lisa_dialog")
    assert clusters["N_SIGNIFICANT"] > 0 and "weights.npz" in keep_report(user, "lisa")
    export_layout(user, "lisa_layout")
    user.iface.messageBar().clearWidgets()
    user.plugin.menu.open_explorer()
    explorer = user.plugin.menu.windows["explorer"]
    user.wait(lambda: len(set(explorer.plot.colours)) > 2)
    user.photograph("explorer")
    explorer.close()

    model = {"DEPENDENT": "LOGVALUE", "EXPLANATORY": ["CRIM", "RM", "LSTAT", "NOX"]}
    user.run(user.dialog("selectmodel", INPUT=tracts, **model), "regression_dialog")
    keep_report(user, "regression")

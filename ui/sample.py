"""The sample project: Boston's census tracts, with a synthetic survey and incidents."""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis.core import (
    QgsClassificationQuantile,
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ..algorithms.about import ROOT
from ..algorithms.libraries import library_folder
from ..core.messages import msg
from ..i18n import tr

MAP_CRS = "EPSG:32619"  # UTM zone 19N


def fill_sample_project(project: QgsProject) -> QgsVectorLayer:
    """Add the sample layers, and return the tracts."""
    project.setTitle(tr(msg("Boston house values, 1970")))
    survey = QgsVectorLayer(str(_copy("boston_survey.csv")), tr(msg("Synthetic survey")), "ogr")
    tracts = QgsVectorLayer(str(_copy("boston.gpkg")), tr(msg("Boston tracts")), "ogr")
    renderer = QgsGraduatedSymbolRenderer("CMEDV")
    outline = {"outline_color": "#8c8c8c", "outline_width": "0.08"}
    renderer.setSourceSymbol(QgsFillSymbol.createSimple(outline))
    renderer.setSourceColorRamp(QgsGradientColorRamp(QColor("#ffffcc"), QColor("#225ea8")))
    renderer.setClassificationMethod(QgsClassificationQuantile())
    renderer.updateClasses(tracts, 5)
    tracts.setRenderer(renderer)
    # The file is in NAD27, for which QGIS would greet a newcomer with warnings about datum grids.
    # Taking it as WGS 84 moves the whole map by some tens of metres, and changes no neighbour.
    tracts.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    points = f"{_copy('boston_incidents.csv').as_uri()}?xField=lon&yField=lat&crs=EPSG:4326"
    incidents = QgsVectorLayer(points, tr(msg("Synthetic incidents")), "delimitedtext")
    dot = {"color": "#1f2933", "size": "0.6", "outline_style": "no"}
    incidents.renderer().setSymbol(QgsMarkerSymbol.createSimple(dot))
    project.addMapLayers([incidents, tracts, survey])
    project.layerTreeRoot().findLayer(incidents).setItemVisibilityChecked(False)
    # The Browser panel then shows the tutorial's download under “Project Home”.
    project.setPresetHomePath(str(_copy("boston_download.csv").parent))
    return tracts


def _copy(name: str) -> Path:
    """A copy in the profile, so that edits and saved projects survive a plugin update."""
    copy = library_folder().with_name("sample") / name
    if not copy.exists():
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(ROOT / "resources" / "data" / name, copy)
    return copy

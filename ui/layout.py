"""A print layout of a result: its map, legend, scale bar, title, and a caption on the method."""

from __future__ import annotations

import math
import textwrap
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsDateTimeRange,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsTextFormat,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QRectF, Qt, QTime
from qgis.PyQt.QtGui import QFont
from qgis.utils import iface

from ..core.messages import msg
from ..core.tables.names import free_name
from ..i18n import tr
from ..layers.styles.properties import stored_property

# Millimetres, on A4 lying down.
_PAGE, _MARGIN, _TITLE, _LEGEND, _CAPTION, _BAR = (297, 210), 12, 14, 82, 17, 11
_LEGEND_LETTERS = 40
_EQUAL_EARTH = "EPSG:8857"


def is_result(layer: QgsMapLayer | None) -> bool:
    is_map = isinstance(layer, QgsVectorLayer) and layer.isSpatial()
    return is_map and stored_property(layer, "caption") is not None


def open_layout(layer: QgsMapLayer | None) -> None:
    if not is_result(layer):
        advice = msg("Select a result of one of the plugin's tools in the Layers panel first.")
        iface.messageBar().pushInfo(tr(msg("Make a print layout")), tr(advice))
        return
    iface.openLayoutDesigner(make_layout(layer))


def make_layout(layer: QgsVectorLayer) -> QgsPrintLayout:
    """In the layer's current style. The layout joins the project."""
    project = QgsProject.instance()
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*_PAGE))
    title = stored_property(layer, "title") or layer.name()
    layout.setName(free_name(title, (each.name() for each in project.layoutManager().layouts())))
    width, top = _PAGE[0] - 2 * _MARGIN, _MARGIN + _TITLE
    bottom = _PAGE[1] - _MARGIN - _CAPTION
    frame = QRectF(_MARGIN, top, width - _LEGEND - 4, bottom - top - _BAR)
    picture = _map(layout, layer, frame)
    if picture.isTemporal():
        title = tr(msg("{title}, in the last period", title=title))
    _label(layout, "title", title, 18, QRectF(_MARGIN, _MARGIN, width, _TITLE))
    _legend(layout, picture, layer, QRectF(frame.right() + 4, top, _LEGEND, frame.height()))
    has_units = picture.crs().mapUnits() != QgsUnitTypes.DistanceUnit.DistanceUnknownUnit
    # A map of the world has no one scale.
    if layer.crs().isValid() and has_units and picture.crs().authid() != _EQUAL_EARTH:
        _scale_bar(layout, picture, QRectF(_MARGIN, frame.bottom(), 60, _BAR))
    caption = stored_property(layer, "caption")
    _label(layout, "caption", caption, 9, QRectF(_MARGIN, bottom + 2, width, _CAPTION))
    project.layoutManager().addLayout(layout)
    return layout


def _place(layout: QgsPrintLayout, item: Any, name: str, frame: QRectF) -> None:
    item.setId(name)
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(frame)


def _font(points: float) -> QFont:
    font = QFont()
    font.setPointSizeF(points)
    return font


def _format(points: float) -> QgsTextFormat:
    return QgsTextFormat.fromQFont(_font(points))


def _inert(text: str) -> str:
    """A label would evaluate what a field's name holds between [% and %]."""
    return text.replace("[%", "[\u200b%")


def _label(layout: QgsPrintLayout, name: str, text: str, points: float, frame: QRectF) -> None:
    label = QgsLayoutItemLabel(layout)
    label.setText(_inert(text))
    if hasattr(label, "setTextFormat"):  # From QGIS 3.24.
        label.setTextFormat(_format(points))
    else:
        label.setFont(_font(points))
    _place(layout, label, name, frame)


def _map(layout: QgsPrintLayout, layer: QgsVectorLayer, frame: QRectF) -> QgsLayoutItemMap:
    picture = QgsLayoutItemMap(layout)
    _place(layout, picture, "map", frame)
    picture.setLayers([layer])
    picture.setKeepLayerSet(True)
    crs = _true_to_scale(layer)
    picture.setCrs(crs)
    transform = QgsCoordinateTransform(layer.crs(), crs, QgsProject.instance())
    extent = QgsRectangle(transform.transformBoundingBox(layer.extent()))
    extent.scale(1.02)
    picture.zoomToExtent(extent)
    if (period := _last_period(layer)) is not None:
        picture.setIsTemporal(True)
        picture.setTemporalRange(period)
    return picture


def _true_to_scale(layer: QgsVectorLayer) -> QgsCoordinateReferenceSystem:
    """A scale bar is wrong on degrees and on Web Mercator, so those are drawn in equal areas."""
    crs = layer.crs()
    if not crs.isGeographic() and crs.projectionAcronym() not in ("merc", "webmerc"):
        return crs
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    box = QgsCoordinateTransform(crs, degrees, QgsProject.instance()).transformBoundingBox(
        layer.extent()
    )
    if box.width() > 150:
        return QgsCoordinateReferenceSystem(_EQUAL_EARTH)
    middle = box.center()
    return QgsCoordinateReferenceSystem.fromProj(
        f"+proj=laea +lat_0={middle.y():.2f} +lon_0={middle.x():.2f} +ellps=WGS84 +units=m"
    )


def _last_period(layer: QgsVectorLayer) -> QgsDateTimeRange | None:
    """All periods at once would hide one another."""
    time = layer.temporalProperties()
    if not time.isActive() or not time.startField():
        return None
    start = layer.maximumValue(layer.fields().indexOf(time.startField()))
    if not isinstance(start, (QDate, QDateTime)):
        return None
    start = start if isinstance(start, QDateTime) else QDateTime(start, QTime(0, 0))
    return QgsDateTimeRange(start.addSecs(1), start.addSecs(2))


def _legend(
    layout: QgsPrintLayout, picture: QgsLayoutItemMap, layer: QgsVectorLayer, frame: QRectF
) -> None:
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(picture)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    node = root.addLayer(layer)
    QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
    for place, entry in enumerate(legend.model().layerLegendNodes(node)):
        text = textwrap.fill(_inert(entry.data(Qt.ItemDataRole.DisplayRole)), _LEGEND_LETTERS)
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, place, text)
    legend.model().refreshLayerLegend(node)
    style = legend.style(QgsLegendStyle.Style.SymbolLabel)
    if hasattr(style, "setTextFormat"):  # From QGIS 3.30.
        style.setTextFormat(_format(9))
    else:
        style.setFont(_font(9))
    legend.setStyle(QgsLegendStyle.Style.SymbolLabel, style)
    legend.setBackgroundEnabled(False)
    _place(layout, legend, "legend", frame)


def _scale_bar(layout: QgsPrintLayout, picture: QgsLayoutItemMap, frame: QRectF) -> None:
    units = QgsUnitTypes.DistanceUnit
    to_metres = QgsUnitTypes.fromUnitToUnitFactor(picture.crs().mapUnits(), units.DistanceMeters)
    eighth = picture.extent().width() * to_metres / 8
    if not eighth > 0:
        return
    magnitude = 10 ** math.floor(math.log10(eighth))
    step = max(factor * magnitude for factor in (1, 2, 5) if factor * magnitude <= eighth)
    bar = QgsLayoutItemScaleBar(layout)
    bar.setStyle("Line Ticks Up")
    bar.setLinkedMap(picture)
    bar.setUnits(units.DistanceKilometers if step >= 1000 else units.DistanceMeters)
    bar.setUnitLabel(tr(msg("km") if step >= 1000 else msg("m")))
    bar.setUnitsPerSegment(step / 1000 if step >= 1000 else step)
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(_format(9))
    _place(layout, bar, "scale bar", frame)
    bar.resizeToMinimumWidth()

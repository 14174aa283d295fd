"""A map tool: click a feature to see its neighbours and their weights."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem, QgsMapTool, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPainterPath, QPen

from ...i18n import tr
from ...layers.reading.geometry import from_wkb
from .loading import Scene

_MOST_OUTLINED, _MOST_LABELLED = 2000, 30


class _Spokes(QgsMapCanvasItem):
    """Lines from a feature to its neighbours, each labelled with its weight."""

    def __init__(self, canvas: QgsMapCanvas, hub: QgsPointXY, ends: list[tuple[Any, str]]) -> None:
        super().__init__(canvas)
        self._canvas, self._hub, self._ends = canvas, hub, ends
        self.updatePosition()

    def updatePosition(self) -> None:
        self.setRect(self._canvas.extent())

    def paint(self, painter: QPainter, *options: Any) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        hub = self.toCanvasCoordinates(self._hub) - self.pos()
        labels = QPainterPath()
        painter.setPen(QPen(QColor("#333333"), 1))
        for point, text in self._ends:
            end = self.toCanvasCoordinates(point) - self.pos()
            painter.drawLine(hub, end)
            labels.addText(end + QPointF(3, -3), painter.font(), text)
        painter.strokePath(labels, QPen(QColor("white"), 3))
        painter.fillPath(labels, QColor("black"))


class NeighbourTool(QgsMapTool):
    """Emits `found` with each neighbour's name and weight, the heaviest first."""

    found = pyqtSignal(list)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.drawn: list[QgsMapCanvasItem] = []
        self._layer: QgsVectorLayer | None = None
        self._scene: Scene | None = None

    def use(self, layer: QgsVectorLayer | None, scene: Scene | None) -> None:
        self._layer, self._scene = layer, scene
        self.clear()

    def clear(self) -> None:
        for item in self.drawn:
            self.canvas().scene().removeItem(item)
            sip.delete(item)
        self.drawn = []
        self.found.emit([])

    def deactivate(self) -> None:
        self.clear()
        super().deactivate()

    def canvasReleaseEvent(self, event: Any) -> None:
        self.clear()
        if self._layer is None or self._scene is None:
            return
        clicked = np.flatnonzero(self._scene.feature_ids == self._feature_at(event.mapPoint()))
        if len(clicked):
            self._show(self._scene, int(clicked[0]))

    def _feature_at(self, point: QgsPointXY) -> int | None:
        layer: QgsVectorLayer = self._layer
        reach = self.searchRadiusMU(self.canvas())
        box = QgsRectangle(
            point.x() - reach, point.y() - reach, point.x() + reach, point.y() + reach
        )
        request = QgsFeatureRequest(self.toLayerCoordinates(layer, box)).setNoAttributes()
        spot = QgsGeometry.fromPointXY(self.toLayerCoordinates(layer, point))
        distances = {f.id(): f.geometry().distance(spot) for f in layer.getFeatures(request)}
        return min(distances, key=distances.__getitem__, default=None)

    def _show(self, scene: Scene, row: int) -> None:
        sample = scene.sample
        links = sample.matrix[row]
        order = np.argsort(-links.data, kind="stable")[:_MOST_OUTLINED]
        rows, weights = links.indices[order], links.data[order]
        if sample.table.geometry is None:
            return
        stored = sample.table.geometry.stored
        own, *others = (from_wkb(stored[sample.rows[r]] or b"") for r in (row, *rows))
        self._outline(others, QColor(255, 200, 0, 110))
        self._outline([own], QColor(0, 0, 0, 110))
        if not own.isNull():
            labelled = zip(others[:_MOST_LABELLED], weights)
            ends = [(self._centre(g), tr(w, ".3g")) for g, w in labelled if not g.isNull()]
            self.drawn.append(_Spokes(self.canvas(), self._centre(own), ends))
        self.found.emit(list(zip(sample.names[rows], weights)))

    def _outline(self, geometries: list[QgsGeometry], colour: QColor) -> None:
        layer: QgsVectorLayer = self._layer
        band = QgsRubberBand(self.canvas(), layer.geometryType())
        band.setColor(colour)
        band.setStrokeColor(QColor("#333333"))
        band.setIconSize(10)
        band.setToGeometry(QgsGeometry.collectGeometry(geometries), layer)
        self.drawn.append(band)

    def _centre(self, geometry: QgsGeometry) -> QgsPointXY:
        return self.toMapCoordinates(self._layer, geometry.centroid().asPoint())

"""A legend entry's colour and pattern as a symbol for points, lines or polygons."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPointPatternFillSymbolLayer,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...api.maps.styles import CROWDED, NOT_SIGNIFICANT

_SPACING = 1.0  # Millimetres, so that a pattern looks the same on a screen and in print.


def symbol(
    layer: QgsVectorLayer,
    colour: str,
    pattern: str = "",
    ground: str = "",
    width: float | None = None,
) -> QgsSymbol:
    crowded, kind = layer.featureCount() > CROWDED, layer.geometryType()
    if kind == QgsWkbTypes.GeometryType.PointGeometry:
        return _marker(colour, pattern, ground, width or (1.2 if crowded else 2.6))
    if kind == QgsWkbTypes.GeometryType.LineGeometry:
        return QgsLineSymbol.createSimple(
            {
                "color": "#c8c8c8" if colour == NOT_SIGNIFICANT else colour,
                "width": str(width or 0.7),
                "line_style": {"": "solid", "hatch": "dash", "dots": "dot"}[pattern],
            }
        )
    base = ground if pattern else colour
    fill = QgsFillSymbol.createSimple(
        {
            "color": base or colour,
            "style": "solid" if base else "no",
            "outline_color": base if crowded and base else "#8c8c8c",
            "outline_width": str(width or 0.08),
            "outline_style": "solid" if base else "no",
        }
    )
    if pattern:
        fill.appendSymbolLayer(_hatching(colour) if pattern == "hatch" else _dots(colour))
    return fill


def _marker(colour: str, pattern: str, ground: str, size: float) -> QgsSymbol:
    def marker(shape: str, fill: str, outline: str, width: float) -> QgsSymbol:
        properties = {"name": shape, "color": fill, "size": str(size), "outline_color": outline}
        return QgsMarkerSymbol.createSimple({**properties, "outline_width": str(width)})

    if pattern == "dots":
        return marker("circle", ground or "0,0,0,0", colour, size / 7)
    cross = marker("cross2", colour, colour, 0.3)
    if pattern and not ground:
        return cross
    base = ground if pattern else colour
    disc = marker("circle", base, QColor(base).darker(140).name(), 0.1)
    if pattern:
        disc.appendSymbolLayer(cross.symbolLayer(0).clone())
    return disc


def _hatching(colour: str) -> QgsLinePatternFillSymbolLayer:
    lines = QgsLinePatternFillSymbolLayer()
    lines.setLineAngle(45)
    lines.setDistance(_SPACING)
    lines.setSubSymbol(QgsLineSymbol.createSimple({"color": colour, "width": "0.22"}))
    return lines


def _dots(colour: str) -> QgsPointPatternFillSymbolLayer:
    dots = QgsPointPatternFillSymbolLayer()
    dots.setDistanceX(_SPACING)
    dots.setDistanceY(_SPACING)
    dots.setDisplacementX(_SPACING / 2)
    dot = {"name": "circle", "color": colour, "size": "0.45", "outline_style": "no"}
    dots.setSubSymbol(QgsMarkerSymbol.createSimple(dot))
    return dots

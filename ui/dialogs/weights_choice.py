"""A list of the project's weights, above a dialog's box for a weights file."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Optional

from qgis.core import QgsVectorLayer, QgsWkbTypes
from qgis.gui import QgsFileWidget
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QComboBox, QVBoxLayout, QWidget

from ...core.messages import Message, msg
from ...i18n import tr
from ..weights import store

Source = tuple[Optional[QgsVectorLayer], bool]
"""A layer, and whether only its selected features are used."""


class WeightsChoice(QWidget):
    """Until the user chooses, it follows the layer; with `preselect`, to its latest weights."""

    def __init__(self, wrapper: Any, source: Callable[[], Source], preselect: bool) -> None:
        box = sip.cast(wrapper.wrappedWidget(), QgsFileWidget)
        super().__init__(box.parentWidget())
        self._box, self._source, self._preselect = box, source, preselect
        self._following = self._chosen = False
        self.list = QComboBox()
        self.list.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        box.parentWidget().layout().replaceWidget(box, self)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.list)
        layout.addWidget(box)
        self.list.activated.connect(self._pick)
        box.fileChanged.connect(self._typed)
        self.follow_layer()

    def follow_layer(self) -> None:
        layer, of_selection = self._source()
        offered = store.fitting(layer)
        self.list.clear()
        self.list.addItem(tr(_default_for(layer)), "")
        for entry in offered:
            self.list.addItem(entry.title, entry.path)
        self.list.addItem(tr(msg("A weights file…")), None)
        if not self._chosen:
            self._following = True
            alike = (entry.path for entry in offered if entry.of_selection == of_selection)
            self._box.setFilePath(next(alike, "") if self._preselect else "")
            self._following = False
        self._show_path()

    def _pick(self, row: int) -> None:
        self._chosen = True
        path = self.list.itemData(row)
        if isinstance(path, str):
            self._box.setFilePath(path)
        self._box.setVisible(not isinstance(path, str))

    def _typed(self) -> None:
        self._chosen = self._chosen or not self._following
        self._show_path()

    def _show_path(self) -> None:
        row = self.list.findData(self._box.filePath())
        self.list.setCurrentIndex(self.list.count() - 1 if row < 0 else row)
        self._box.setVisible(row < 0)


def _default_for(layer: QgsVectorLayer | None) -> Message:
    if layer is None or not layer.isSpatial():
        return msg("None (a table without a map needs weights)")
    if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
        return msg("Default: polygons that touch")
    return msg("Default: the 8 nearest features")

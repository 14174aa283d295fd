"""The window that lists the project's weights, and draws the chosen ones on the map."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QDialog,
    QFileDialog,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
)
from qgis.utils import iface

from ...algorithms.parameters import weights_filter
from ...core.messages import InputError, Message, msg
from ...i18n import tr
from . import store

_MOST_PREVIEWED = 200_000


class _Errors(QgsProcessingFeedback):
    problem = ""

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.problem = self.problem or error


class WeightsManager(QDialog):
    def __init__(self, open_tool: Callable[[str], None]) -> None:
        super().__init__(iface.mainWindow())
        self.setWindowTitle(tr(msg("Weights of this project")))
        self.resize(760, 300)
        self._open_tool = open_tool
        self._running: dict[QgsProcessingAlgRunnerTask, tuple[Any, Any]] = {}
        self.band: QgsRubberBand | None = None
        self.list = QTreeWidget()
        self.list.setRootIsDecorated(False)
        headers = (msg("Layer"), msg("Neighbours"), msg("Number of links"), msg("File"))
        self.list.setHeaderLabels([tr(header) for header in headers])
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.status = QLabel()
        self.status.setWordWrap(True)
        self.status.setTextFormat(Qt.TextFormat.PlainText)
        bar = QHBoxLayout()
        for text, act in (
            (msg("New: features that touch…"), lambda: self._build("contiguityweights")),
            (msg("New: by distance…"), lambda: self._build("distanceweights")),
            (msg("Add a file…"), self._add_file),
            (msg("Remove"), self._remove),
        ):
            button = QPushButton(tr(text))
            button.setAutoDefault(False)
            button.clicked.connect(lambda _=False, act=act: act())
            bar.addWidget(button)
        bar.addStretch()
        layout = QVBoxLayout(self)
        layout.addWidget(self.list)
        layout.addWidget(self.status)
        layout.addLayout(bar)
        self.list.currentItemChanged.connect(lambda *_: self._preview())
        QgsProject.instance().cleared.connect(self.close)
        self.refresh()

    def refresh(self) -> None:
        self._entries = store.entries()
        self.list.clear()
        for entry in self._entries:
            file = Path(entry.file).name if entry.path == entry.file else msg("in the project")
            cells = (entry.layer_name, entry.recipe, entry.links, file)
            self.list.addTopLevelItem(QTreeWidgetItem([tr(cell) for cell in cells]))
        self.list.setCurrentItem(self.list.topLevelItem(0))
        if not self._entries:
            self._say(
                msg(
                    "None yet. Without weights, a tool takes polygons that touch, or the 8 "
                    "nearest features."
                )
            )

    def hideEvent(self, event: Any) -> None:
        self._erase()

    def _chosen(self) -> store.Entry | None:
        row = self.list.indexOfTopLevelItem(self.list.currentItem())
        return self._entries[row] if 0 <= row < len(self._entries) else None

    def _say(self, text: Message | str) -> None:
        self.status.setText(tr(text))

    def _build(self, tool: str) -> None:
        self._open_tool(f"spatialecon:{tool}")
        self.refresh()

    def _add_file(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self, self.windowTitle(), "", weights_filter())
        layer = iface.activeLayer()
        try:
            if path:
                store.keep(path, layer if isinstance(layer, QgsVectorLayer) else None)
                self.refresh()
        except InputError as error:
            self._say(error.message)

    def _remove(self) -> None:
        if (entry := self._chosen()) is not None:
            store.forget(entry)
            self.refresh()

    def _erase(self) -> None:
        for task in self._running:
            task.cancel()
        if self.band is not None:
            iface.mapCanvas().scene().removeItem(self.band)
            self.band = None

    def _preview(self) -> None:
        self._erase()
        if (entry := self._chosen()) is None:
            return
        layers = QgsProject.instance().mapLayers().values()
        maps = (each for each in layers if isinstance(each, QgsVectorLayer) and each.isSpatial())
        layer = next(filter(entry.fits, maps), None)
        if layer is None or entry.links > _MOST_PREVIEWED:
            absent = msg("The layer of these weights is not in the project.")
            self._say(absent if layer is None else msg("There are too many links to draw."))
            return
        self._say(msg("Reading the layer…"))
        context, feedback = QgsProcessingContext(), _Errors()
        context.setProject(QgsProject.instance())
        algorithm = QgsApplication.processingRegistry().algorithmById("spatialecon:describeweights")
        values = {"INPUT": layer.id(), "WEIGHTS": entry.path, "LINKS": "TEMPORARY_OUTPUT"}
        task = QgsProcessingAlgRunnerTask(algorithm, values, context, feedback)
        self._running[task] = context, feedback  # They must outlive the task.
        task.executed.connect(lambda _, results: self._draw(task, entry, results))
        QgsApplication.taskManager().addTask(task)

    def _draw(self, task: QgsProcessingAlgRunnerTask, entry: store.Entry, results: Any) -> None:
        context, feedback = self._running.pop(task)
        # The cancel first: closing the window cancels the task, and may delete the widgets.
        if feedback.isCanceled() or entry is not self._chosen() or not self.isVisible():
            return
        links = context.getMapLayer(results.get("LINKS", ""))
        if links is None:
            self._say(feedback.problem)
            return
        self.band = QgsRubberBand(iface.mapCanvas(), QgsWkbTypes.GeometryType.LineGeometry)
        self.band.setColor(QColor("#d95f02"))
        lines = QgsGeometry.collectGeometry([link.geometry() for link in links.getFeatures()])
        self.band.setToGeometry(lines, links.crs())
        self._say(msg("The map shows the links of the chosen weights."))

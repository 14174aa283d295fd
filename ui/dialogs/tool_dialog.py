"""QGIS's own dialog for a tool, with the project's weights, and what follows a run."""

from __future__ import annotations

import html
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsFieldComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton, QWidget
from qgis.utils import iface

from ...core.messages import msg
from ...i18n import tr
from ..weights import store
from .weights_choice import Source, WeightsChoice

_MAPS = ("UNITS", "AREAS", "INPUT")  # The first that is set holds the features to be linked.
_OFFER_SECONDS = 20


def tool_dialog(
    algorithm: QgsProcessingAlgorithm, parent: QWidget | None, show_help: Callable[[str], None]
) -> QWidget | None:
    """None, for the standard dialog, in a QGIS that builds its dialogs another way."""
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
    except ImportError:
        return None
    dialog = AlgorithmDialog(algorithm, False, parent or iface.mainWindow())
    dialog.buttonBox().helpRequested.disconnect()
    tool = algorithm.id()
    dialog.buttonBox().helpRequested.connect(lambda: show_help(tool))
    dialog.assistant = _Assistant(dialog)
    return dialog


class _EmptyUntilChosen(QObject):
    """QGIS fills a field box with the layer's first field, which is its key more often than not."""

    def __init__(self, box: QgsFieldComboBox) -> None:
        super().__init__(box)
        self._box, self._chosen, self._layer = box, "", box.layer()
        box.setField("")
        box.fieldChanged.connect(self._changed)

    def _changed(self, name: str) -> None:
        if self._box.layer() is self._layer:
            self._chosen = name

    def follow_layer(self) -> None:
        self._box.setField(self._chosen)
        self._layer = self._box.layer()


class _Assistant(QObject):
    def __init__(self, dialog: Any) -> None:
        super().__init__(dialog)
        self._wrappers = dict(dialog.mainWidget().wrappers)
        self._context = QgsProcessingContext()
        self._context.setProject(QgsProject.instance())
        self._followers: list[Any] = []
        for name, wrapper in self._wrappers.items():
            definition = wrapper.parameterDefinition()
            if (
                definition.type() == "field"
                and not definition.flags() & definition.Flag.FlagOptional
            ):
                if wrapper.wrappedWidget().inherits("QgsFieldComboBox"):
                    box = sip.cast(wrapper.wrappedWidget(), QgsFieldComboBox)
                    self._followers.append(_EmptyUntilChosen(box))
            elif name == "WEIGHTS" and definition.type() == "file":
                # Weights among the advanced parameters serve only some of the tool's choices.
                always = not definition.flags() & definition.Flag.FlagAdvanced
                self._followers.append(WeightsChoice(wrapper, self._map, always))
        for wrapper in self._wrappers.values():
            if wrapper.parameterDefinition().type() in ("source", "vector"):
                wrapper.widgetValueHasChanged.connect(self._follow_layers)
        self._dialog, self._used = dialog, self._map()
        dialog.algorithmFinished.connect(self._finished)

    def _follow_layers(self, *_: Any) -> None:
        if self._dialog.runButton().isEnabled():  # A layer chosen during a run is not that run's.
            self._used = self._map()
        for follower in self._followers:
            follower.follow_layer()

    def _map(self) -> Source:
        for name in filter(self._wrappers.__contains__, _MAPS):
            value = self._wrappers[name].parameterValue()
            selected = bool(getattr(value, "selectedFeaturesOnly", False))
            if isinstance(value, QgsProcessingFeatureSourceDefinition):
                value = value.source.staticValue()
            if isinstance(value, str) and value:
                value = QgsProcessingUtils.mapLayerFromString(value, self._context)
            if isinstance(value, QgsVectorLayer):
                return value, selected
        return None, False

    def _finished(self, succeeded: bool, results: dict[str, Any]) -> None:
        used, self._used = self._used, self._map()
        if not succeeded:
            return
        for name, value in results.items():
            kind = (
                self._wrappers[name].parameterDefinition().type() if name in self._wrappers else ""
            )
            if kind != "fileDestination" or not isinstance(value, str) or not Path(value).is_file():
                continue
            if value.lower().endswith((".html", ".htm")):
                _show_report(Path(value))
            elif name == "OUTPUT":
                kept = store.keep(value, *used)
                text = msg(
                    "These weights are kept with the project, and the next tool offers them."
                )
                iface.messageBar().pushSuccess(html.escape(kept.recipe), tr(text))
        # Later, or QGIS's own note on the end of a long task would cover it.
        QTimer.singleShot(0, partial(_offer_layout, dict(results)))


def _show_report(path: Path) -> None:
    """Open it, and call it by its title in the Results Viewer, where all are called “Report”."""
    from processing.core.ProcessingResults import resultsList

    with path.open(encoding="utf-8") as page:
        title = re.search("<title>(.*?)</title>", page.read(4096), re.DOTALL)
    listed = [result for result in resultsList.getResults() if Path(result.filename) == path]
    if title and listed:
        listed[-1].name = html.unescape(title[1])
        resultsList.resultAdded.emit()
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


def _offer_layout(results: dict[str, Any]) -> None:
    from ..layout import is_result, open_layout

    layers = {
        name: layer
        for layer in filter(is_result, QgsProject.instance().mapLayers().values())
        for name, value in results.items()
        if isinstance(value, str) and value in (layer.id(), layer.source().split("|")[0])
    }
    if layers:
        main = layers.get("OUTPUT", list(layers.values())[-1])
        iface.setActiveLayer(main)
        offer = iface.messageBar().createMessage(html.escape(main.name()))
        button, layer_id = QPushButton(tr(msg("Make a print layout"))), main.id()
        button.clicked.connect(lambda: open_layout(QgsProject.instance().mapLayer(layer_id)))
        offer.layout().addWidget(button)
        iface.messageBar().pushWidget(offer, Qgis.MessageLevel.Success, _OFFER_SECONDS)

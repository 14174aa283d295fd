"""The plugin's menu, and the windows that it opens."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsProcessingProvider, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QApplication, QMenu, QPushButton, QWidget
from qgis.utils import iface

from ..algorithms import dialogs
from ..algorithms.about import icon
from ..algorithms.libraries import missing_libraries, prepare_libraries, too_old
from ..algorithms.models import ExampleModel
from ..core.messages import Message, msg
from ..i18n import tr

_MAIN_ALGORITHMS = (
    ("importtable", "incidenthotspots", "localmoran", "hotspots", "selectmodel"),
    ("globalautocorrelation", "regression", "gwr", "panelregression", "areaeblup"),
)


class Menu:
    """Each window is imported when it is first opened, to keep QGIS's start quick."""

    def __init__(self, provider: QgsProcessingProvider) -> None:
        self.windows: dict[str, QWidget] = {}
        self.menu = QMenu(provider.name(), iface.pluginMenu())
        self.menu.setIcon(provider.icon())
        _add(self.menu, msg("Start here: the tutorial"), self.open_manual, provider.icon())
        _add(self.menu, msg("Open sample project"), self.open_sample)
        self.menu.addSeparator()
        for group in _MAIN_ALGORITHMS:
            for algorithm in filter(None, map(provider.algorithm, group)):
                opener = partial(_open_algorithm, algorithm.id())
                _add(self.menu, f"{algorithm.displayName()}…", opener, algorithm.icon())
            self.menu.addSeparator()
        _add(self.menu, msg("Weights of this project"), self.open_weights, icon("weights"))
        _add(self.menu, msg("Explorer"), self.open_explorer, icon("autocorrelation"))
        _add(self.menu, msg("Make a print layout"), self.open_layout)
        self.menu.addSeparator()
        models = self.menu.addMenu(
            icon("examples"), tr(msg("Open an example in the model builder"))
        )
        for model in provider.algorithms():
            if isinstance(model, ExampleModel):
                _add(models, model.displayName(), partial(self.open_model, model.name()))
        _add(self.menu, msg("Manual"), partial(self.open_manual, "README.md"))
        _add(self.menu, msg("Install libraries…"), self.open_installer)
        iface.pluginMenu().addMenu(self.menu)
        dialogs.makers.append(self._tool_dialog)
        self._offer_libraries()

    def remove(self) -> None:
        dialogs.makers.clear()
        self._withdraw_offer()
        explorer = self.windows.get("explorer")
        if explorer is not None:
            explorer.release()
            iface.removeDockWidget(explorer)
        for name in list(self.windows):
            self._close(name)
        iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()

    def _tool_dialog(self, algorithm: Any, parent: QWidget | None) -> QWidget | None:
        from .dialogs.tool_dialog import tool_dialog

        return tool_dialog(algorithm, parent, self.open_help)

    def _has_libraries(self) -> bool:
        """Otherwise the installer opens."""
        if missing_libraries() or too_old():
            self.open_installer()
            return False
        prepare_libraries()
        return True

    def open_weights(self) -> None:
        from .weights.manager import WeightsManager

        if self._has_libraries():
            self._close("weights")
            self.windows["weights"] = WeightsManager(_open_algorithm)
            self.windows["weights"].show()

    def open_layout(self) -> None:
        from .layout import open_layout

        open_layout(iface.activeLayer())

    def open_explorer(self) -> None:
        if not self._has_libraries():
            return
        if "explorer" not in self.windows:
            from .explorer.dock import Explorer

            self.windows["explorer"] = Explorer()
            area = Qt.DockWidgetArea.RightDockWidgetArea
            iface.addTabifiedDockWidget(area, self.windows["explorer"], [], True)
        self.windows["explorer"].setUserVisible(True)

    def open_model(self, name: str) -> None:
        from .examples import open_example

        open_example(name)

    def open_sample(self) -> None:
        from .sample import MAP_CRS, fill_sample_project

        if iface.newProject(True):
            tracts = fill_sample_project(QgsProject.instance())
            iface.setActiveLayer(tracts)
            # QGIS gives a new project its first layer's system once control returns to it.
            crs = QgsCoordinateReferenceSystem(MAP_CRS)
            QTimer.singleShot(100, lambda: QgsProject.instance().setCrs(crs))
            QTimer.singleShot(100, iface.zoomFull)

    def open_help(self, tool: str) -> None:
        self.open_manual("reference.md")
        self.windows["manual"].scroll_to(tool)

    def open_manual(self, page: str = "") -> None:
        from .manual import Manual

        self._close("manual")
        self.windows["manual"] = Manual(
            QApplication.activeModalWidget() or iface.mainWindow(), page
        )
        self.windows["manual"].show()

    def open_installer(self) -> None:
        from .installer.dialog import InstallDialog

        self._close("installer")
        dialog = self.windows["installer"] = InstallDialog(iface.mainWindow())
        dialog.installation.installed.connect(self._withdraw_offer)
        dialog.start()

    def _offer_libraries(self) -> None:
        if missing := missing_libraries():
            bar = iface.messageBar()
            text = msg("These libraries are needed: {names}.", names=missing)
            offer = self.windows["offer"] = bar.createMessage(self.menu.title(), tr(text))
            button = QPushButton(tr(msg("Install libraries…")))
            button.clicked.connect(lambda: self.open_installer())
            offer.layout().addWidget(button)
            bar.pushWidget(offer, Qgis.MessageLevel.Warning, 0)

    def _withdraw_offer(self) -> None:
        offer = self.windows.pop("offer", None)
        if offer is not None and not sip.isdeleted(offer):
            iface.messageBar().popWidget(offer)

    def _close(self, name: str) -> None:
        window = self.windows.pop(name, None)
        if window is not None and not sip.isdeleted(window):
            window.close()
            window.deleteLater()


def _add(menu: QMenu, text: Message | str, act: Callable[[], None], picture: Any = None) -> None:
    menu.addAction(picture or QIcon(), tr(text)).triggered.connect(lambda: act())


def _open_algorithm(algorithm_id: str) -> None:
    from qgis import processing

    processing.execAlgorithmDialog(algorithm_id)

"""What QGIS loads and unloads."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

from qgis.core import QgsApplication

from .algorithms.libraries import forget_library_folder, use_library_folder
from .algorithms.provider import Provider
from .i18n import catalogue

if TYPE_CHECKING:
    from .ui.menu import Menu


class Plugin:
    def __init__(self) -> None:
        self.provider: Provider | None = None
        self.menu: Menu | None = None

    def initProcessing(self) -> None:
        """All that `qgis_process` calls, so it touches no widget."""
        if self.provider is None:
            catalogue.install()
            use_library_folder()
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.refreshAlgorithms()

    def initGui(self) -> None:
        from .ui.menu import Menu

        self.initProcessing()
        self.menu = Menu(self.provider)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        forget_library_folder()
        catalogue.uninstall()
        # QGIS forgets only the modules that it saw imported by name. After an update, the rest
        # would mix old code with new.
        for name in [name for name in sys.modules if name.startswith(f"{__package__}.")]:
            del sys.modules[name]

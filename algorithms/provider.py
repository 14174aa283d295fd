"""The provider, which finds its algorithms in the group folders."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Iterator

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.messages import msg
from ..i18n import tr
from .about import icon, version
from .base import Algorithm
from .groups import FOLDERS
from .models import ExampleModel, model_names


def algorithm_classes() -> Iterator[type[Algorithm]]:
    for group in FOLDERS:
        package = importlib.import_module(f".{group}", __package__)
        for found in pkgutil.iter_modules(package.__path__):
            module = importlib.import_module(f".{found.name}", package.__name__)
            for value in vars(module).values():
                own = isinstance(value, type) and value.__module__ == module.__name__
                if own and issubclass(value, Algorithm) and "ID" in vars(value):
                    yield value


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "spatialecon"

    def name(self) -> str:
        return tr(msg("Spatial Econometrics"))

    def icon(self) -> QIcon:
        return icon("plugin")

    def versionInfo(self) -> str:
        return version()

    def load(self) -> bool:
        """Loads nothing yet: a model finds its steps only once the registry knows the provider."""
        return True

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
        for name in model_names():
            self.addAlgorithm(ExampleModel(name))

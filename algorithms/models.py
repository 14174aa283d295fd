"""The example models in `resources/models`, as Toolbox entries in the user's language."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QIcon

from ..core.messages import Message
from ..i18n import tr
from .about import ROOT, icon
from .dialogs import custom_dialog, help_url
from .groups import group_title

FOLDER = ROOT / "resources" / "models"


def model_names() -> list[str]:
    return sorted(path.stem for path in FOLDER.glob("*.model3"))


def _translated(text: str) -> str:
    """`scripts/translations.py` collects these texts from the model files."""
    return tr(Message(text))


class ExampleModel(QgsProcessingModelAlgorithm):
    """Its id is its file's name, since a model's own name changes with the language."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        if not self.fromFile(str(FOLDER / f"{name}.model3")):
            raise OSError(f"could not read the model {name}")
        self.setName(_translated(super().name()))
        self.setGroup(group_title("examples"))
        self.setHelpContent({key: _translated(text) for key, text in self.helpContent().items()})
        for step in self.childAlgorithms().values():
            step.setDescription(_translated(step.description()))
            outputs = step.modelOutputs()
            for output in outputs.values():
                output.setDescription(_translated(output.description()))
            step.setModelOutputs(outputs)
            self.setChildAlgorithm(step)
        self.updateDestinationParameters()
        for definition in self.parameterDefinitions():
            definition.setDescription(_translated(definition.description()))

    def name(self) -> str:
        return self._name

    def groupId(self) -> str:
        return "examples"

    def icon(self) -> QIcon:
        return icon("examples")

    def helpUrl(self) -> str:
        return help_url()

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return custom_dialog(self, parent)

    def createInstance(self) -> ExampleModel:
        return ExampleModel(self._name)

    def editable_copy(self) -> QgsProcessingModelAlgorithm:
        copy = QgsProcessingModelAlgorithm()
        copy.loadVariant(self.toVariant())
        return copy

"""Opening a copy of an example model, for the user to change."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.utils import iface

from ..algorithms.models import ExampleModel
from ..core.messages import msg
from ..i18n import tr


def open_example(name: str) -> None:
    copy = ExampleModel(name).editable_copy()
    try:
        from processing.modeler.ModelerDialog import ModelerDialog
    except ImportError:
        pass  # QGIS 4 is dropping it, and has no other way for a plugin to open the builder.
    else:
        # The builder owns its windows, and the copy has no file that a save could overwrite.
        ModelerDialog.create(copy).show()
        return
    path = Path(QgsApplication.qgisSettingsDirPath(), "processing", "models", f"{name}.model3")
    path.parent.mkdir(parents=True, exist_ok=True)
    # An earlier copy may hold the user's changes.
    if path.exists() or copy.toFile(str(path)):
        QgsApplication.processingRegistry().providerById("model").refreshAlgorithms()
        text = msg(
            "“{model}” is now in the Toolbox, under Models. Right-click it there to edit it.",
            model=copy.displayName(),
        )
    else:
        text = msg("The model could not be saved as {path}.", path=str(path))
    iface.messageBar().pushInfo(tr(msg("Example models")), tr(text))

"""Every algorithm's dialog keeps its defaults, and its batch window runs a job."""

import json

import processing
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerDialog import ModelerDialog
from processing.tools.dataobjects import createContext
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QMetaObject, QTimer
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox, QLineEdit, QToolButton


def pick_files(user, wrapper, paths):
    """QGIS's widget for several files cannot be set from code, so this clicks through it."""

    def answer():
        question = QApplication.activeModalWidget()
        names = " ".join(f'"{path}"' for path in paths)
        question.findChild(QLineEdit, "fileNameEdit").setText(names)
        QMetaObject.invokeMethod(question, "accept")

    def in_panel():
        (panel,) = [w for w in QApplication.allWidgets() if _is_open_panel(w)]
        buttons = panel.findChild(QDialogButtonBox)
        add_files = next(b for b in buttons.buttons() if b.text().endswith("…"))
        QTimer.singleShot(300, answer)
        add_files.click()
        buttons.button(QDialogButtonBox.StandardButton.Ok).click()
        picked.append(True)

    picked = []
    QTimer.singleShot(300, in_panel)
    user.click(wrapper.wrappedWidget().findChild(QToolButton))
    user.wait(lambda: picked, 20)


def _is_open_panel(widget):
    return widget.inherits("QgsProcessingMultipleSelectionPanelWidget") and widget.isVisible()


def check_dialog(user, algorithm, job):
    dialog = processing.createAlgorithmDialog(algorithm.id(), job)
    dialog.resize(950, 800)
    dialog.show()
    if "WEIGHTS_FILES" in job:
        pick_files(user, dialog.mainWidget().wrappers["WEIGHTS_FILES"], job["WEIGHTS_FILES"])
    user.photograph(algorithm.name(), dialog)
    shown = dialog.createProcessingParameters()
    for definition in algorithm.parameterDefinitions():
        if definition.type() in ("number", "enum", "boolean") and definition.name() not in job:
            assert shown[definition.name()] == definition.defaultValue(), definition.name()
    dialog.close()


def run_batch(user, algorithm, job):
    batch = BatchAlgorithmDialog(algorithm, parent=user.iface.mainWindow())
    batch.show()
    panel, context = batch.mainWidget(), createContext()
    for definition in algorithm.parameterDefinitions():
        column, value = panel.parameter_to_column[definition.name()], job.get(definition.name())
        if value is not None and definition.isDestination():
            panel.tblParameters.cellWidget(1, column).setValue(value)
        elif definition.name() == "WEIGHTS_FILES":
            pick_files(user, panel.wrappers[0][column], value)
        elif value is not None:
            panel.wrappers[0][column].setParameterValue(value, context)
    user.click(batch.runButton())
    # Newer versions run the batch in the background, and its layers must outlive it.
    tasks = QgsApplication.taskManager()
    user.wait(lambda: batch.runButton().isEnabled() and not tasks.countActiveTasks())
    batch.close()


def play(user):
    for name, job in json.loads((user.folder / "jobs.json").read_text()).items():
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"spatialecon:{name}")
        for definition in algorithm.parameterDefinitions():
            if definition.type() == "source" and definition.name() in job:
                layer = QgsVectorLayer(job[definition.name()], definition.name())
                job[definition.name()] = QgsProject.instance().addMapLayer(layer).id()
        check_dialog(user, algorithm, job)
        run_batch(user, algorithm, job)
        QgsProject.instance().removeAllMapLayers()
    user.plugin.menu.open_model("surveytomap")
    (designer,) = [w for w in QApplication.topLevelWidgets() if isinstance(w, ModelerDialog)]
    assert len(designer.model().childAlgorithms()) == 2
    user.photograph("model", designer)

"""Every algorithm's dialog and batch window opens, and the batch window runs a job."""

import json

import processing
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import QgsApplication


def play(user):
    for name, job in json.loads((user.folder / "jobs.json").read_text()).items():
        dialog = processing.createAlgorithmDialog(f"spatialecon:{name}", job)
        dialog.resize(950, 800)
        dialog.show()
        user.photograph(name, dialog)
        dialog.close()
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"spatialecon:{name}")
        batch = BatchAlgorithmDialog(algorithm, parent=user.iface.mainWindow())
        batch.show()
        batch.execute([job])
        batch.close()
        user.wait()

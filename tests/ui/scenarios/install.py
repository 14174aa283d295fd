"""A new user without pandas: the offer, a cancel, the installation, and a first run."""

import numpy
import processing
from qgis.core import QgsProcessingException
from qgis.PyQt.QtWidgets import QPushButton

from spatial_econometrics.algorithms.libraries import library_folder, missing_libraries


def ask(user):
    offer = user.plugin.menu.windows["offer"]
    user.click(offer.findChild(QPushButton))
    dialog = user.plugin.menu.windows["installer"]
    user.wait(lambda: dialog.install_button.isEnabled() or not dialog.bar.isVisible(), 400)
    assert dialog.install_button.isEnabled(), dialog.details.toPlainText()
    return dialog


def hot_spots(user):
    parameters = {"INPUT": user.iface.activeLayer(), "FIELD": "LOGVALUE", "OUTPUT": "memory:"}
    return processing.run("spatialecon:hotspots", {**parameters, "REPORT": "TEMPORARY_OUTPUT"})


def play(user):
    offer = user.plugin.menu.windows["offer"]
    assert "pandas" in offer.text() and offer in user.iface.messageBar().items()
    user.photograph("offer")
    user.choose("Open sample project")
    try:
        hot_spots(user)
    except QgsProcessingException as error:
        assert "pandas" in str(error) and "Install libraries" in str(error)
    else:
        raise AssertionError("ran without its libraries")

    dialog = ask(user)
    planned = dialog.details.toPlainText().split()
    assert "pandas" in planned and "numpy" not in planned and "scipy" not in planned
    assert {"libpysal", "esda", "scikit-learn"} <= set(planned)
    user.photograph("plan", dialog)
    user.click(dialog.install_button)
    user.wait(lambda: dialog.bar.value() > 0)
    user.click(dialog.close_button)
    assert [path.name for path in library_folder().parent.iterdir()] == ["sample"]

    dialog = ask(user)
    user.click(dialog.install_button)
    user.wait(lambda: not dialog.bar.isVisible(), 600)
    assert not missing_libraries(), dialog.details.toPlainText()
    assert "offer" not in user.plugin.menu.windows
    assert hot_spots(user)["N_SIGNIFICANT"] > 0

    import pandas

    assert pandas.__file__.startswith(str(library_folder()))
    assert not numpy.__file__.startswith(str(library_folder()))
    assert not [*library_folder().glob("numpy*"), *library_folder().glob("scipy*")]

"""The host has shapely 1, and another plugin uses it before and after ours is installed."""

import sys

import processing
import shapely
from qgis.PyQt.QtWidgets import QPushButton
from qgis.utils import reloadPlugin
from shapely.geometry import Point


def check_host():
    from shapely import ops

    assert sys.modules["shapely"] is shapely and shapely.__version__.startswith("1.")
    union = ops.unary_union([Point(0, 0).buffer(1), Point(5, 0).buffer(1)])
    assert isinstance(union, shapely.geometry.MultiPolygon) and 6.2 < union.area < 6.3


def check_tools(user, tracts):
    assert user.run(user.dialog("contiguityweights", INPUT=tracts))["N_LINKS"] == 2910
    for tool in ("localmoran", "hotspots"):
        assert user.run(user.dialog(tool, INPUT=tracts, FIELD="LOGVALUE"))["N_SIGNIFICANT"] > 0
    model = {"DEPENDENT": "LOGVALUE", "EXPLANATORY": ["CRIM", "RM"], "MODEL": 2}
    fit = processing.run("spatialecon:regression", {"INPUT": tracts, "OUTPUT": "memory:", **model})
    assert 0 < fit["RHO"] < 1


def play(user):
    offer = user.plugin.menu.windows["offer"]
    assert "shapely 2" in offer.text()
    user.click(offer.findChild(QPushButton))
    dialog = user.plugin.menu.windows["installer"]
    user.wait(lambda: dialog.install_button.isEnabled() or not dialog.bar.isVisible(), 600)
    print(dialog.details.toPlainText(), file=sys.__stdout__)
    assert "shapely 2." in dialog.details.toPlainText(), dialog.details.toPlainText()
    user.photograph("plan", dialog)
    user.click(dialog.install_button)
    user.wait(lambda: not dialog.bar.isVisible(), 600)
    assert "All libraries" in dialog.status.text(), dialog.status.text()
    user.click(dialog.close_button)

    user.choose("Open sample project")
    tracts = user.iface.activeLayer()
    check_tools(user, tracts)
    check_host()

    from spatial_econometrics.core import geometry
    from spatial_econometrics.core.libraries import optional

    assert geometry.shapely.__version__.startswith("2.")
    # This makes shapely import parts of itself at the time of the call.
    square = geometry.shapely.box(0, 0, 1, 1)
    assert isinstance(square.minimum_rotated_rectangle, geometry.shapely.Polygon)
    assert optional("libpysal.weights").lat2W(3, 3).n == 9 and optional("esda.lee")

    reloadPlugin("spatial_econometrics")
    assert user.run(user.dialog("contiguityweights", INPUT=tracts))["N_LINKS"] == 2910
    check_host()

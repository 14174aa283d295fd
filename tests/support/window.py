"""Runs inside a QGIS window: plays the scenario that `desktop.Profile.window` names, and quits.

A scenario is a file with a function `play(user)`.
"""

import faulthandler
import os
import runpy
import sys
import time
import traceback
import warnings
from pathlib import Path
from typing import ClassVar

import qgis.utils
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QTextEdit


class Browser(QObject):
    """Stands where the user's web browser would, and notes what it was asked to open."""

    opened: ClassVar[list] = []

    @pyqtSlot(QUrl)
    def open(self, url):
        self.opened.append(Path(url.toLocalFile()))


class User:
    browser = Browser()
    iface = qgis.utils.iface
    folder = Path(os.environ["VERDICT"]).parent

    @property
    def plugin(self):
        return qgis.utils.plugins["spatial_econometrics"]

    def wait(self, condition=lambda: True, seconds=120):
        deadline = time.monotonic() + seconds
        while True:
            QTest.qWait(120)
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            if found := condition():
                return found
            assert not self.faults and time.monotonic() < deadline, "gave up waiting"

    def choose(self, text):
        """Trigger the entry of the plugin's menu that starts with `text`."""
        next(a for a in self.plugin.menu.menu.actions() if a.text().startswith(text)).trigger()
        self.wait()

    def click(self, widget, x=None, y=None):
        spot = widget.rect().center() if x is None else QPoint(int(x), int(y))
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=spot)
        self.wait()

    def dialog(self, tool, **values):
        import processing

        dialog = processing.createAlgorithmDialog(f"spatialecon:{tool}", values)
        dialog.resize(900, 640)
        dialog.show()
        self.wait()
        return dialog

    def run(self, dialog, picture=""):
        """Press Run, close the dialog, and return the results."""
        if picture:
            self.photograph(picture, dialog)
        self.click(dialog.runButton())
        self.wait(dialog.runButton().isEnabled)
        assert dialog.wasExecuted(), dialog.findChild(QTextEdit, "txtLog").toPlainText()
        results = dialog.results()
        self.log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
        dialog.close()
        return results

    def drag(self, widget, start, end):
        QTest.mousePress(widget, Qt.MouseButton.LeftButton, pos=QPoint(*map(int, start)))
        QTest.mouseRelease(widget, Qt.MouseButton.LeftButton, pos=QPoint(*map(int, end)))
        self.wait()

    def photograph(self, name, widget=None):
        self.wait(lambda: not self.iface.mapCanvas().isDrawing())
        (widget or self.iface.mainWindow()).grab().save(str(self.folder / f"{name}.png"))


def finish(faults):
    Path(os.environ["VERDICT"]).write_text("\n".join(faults) or "passed")
    sys.__stdout__.flush()
    os._exit(0)


def watch(seen):
    """A question that nobody answers would otherwise hold the test for ever."""
    modal = QApplication.activeModalWidget()
    seen.append(modal and modal.windowTitle())
    if modal and seen[-3:] == [modal.windowTitle()] * 3:
        finish([*User.faults, f"stuck in the dialog “{seen[-1]}”", *traceback.format_stack()])
    QTimer.singleShot(10_000, lambda: watch(seen))


def main():
    faulthandler.enable(sys.__stderr__)
    watch([])
    warnings.filterwarnings("error", "Q.* deprecated", DeprecationWarning, "spatial_econometrics")
    QDesktopServices.setUrlHandler("file", User.browser, "open")
    faults = User.faults = []

    def record(*error, **options):
        faults.append("".join(traceback.format_exception(*error[:3])))

    sys.excepthook = qgis.utils.showException = record
    try:
        User.iface.mainWindow().setGeometry(0, 0, 1400, 880)
        runpy.run_path(os.environ["SCENARIO"])["play"](User())
    except BaseException:
        faults.append(traceback.format_exc())
    finish(faults)


QTimer.singleShot(0, main)

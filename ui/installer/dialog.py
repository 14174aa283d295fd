"""The installer's window: it lists what it will add, asks, and shows progress."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QLabel,
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.libraries import library_folder, missing_libraries, too_old
from ...core.messages import Message, msg
from ...i18n import tr
from .host import absent_libraries
from .installation import Installation
from .manual_steps import current_system, manual_steps


class InstallDialog(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr(msg("Install libraries for Spatial Econometrics")))
        self.resize(600, 420)
        self.status = QLabel()
        self.status.setWordWrap(True)
        self.status.setTextFormat(Qt.TextFormat.PlainText)
        self.details = QPlainTextEdit()
        self.details.setReadOnly(True)
        self.bar = QProgressBar()
        buttons = QDialogButtonBox()
        roles = QDialogButtonBox.ButtonRole
        self.install_button = buttons.addButton(tr(msg("Install")), roles.ActionRole)
        self.close_button = buttons.addButton(tr(msg("Cancel")), roles.RejectRole)
        layout = QVBoxLayout(self)
        for widget in (self.status, self.details, self.bar, buttons):
            layout.addWidget(widget)

        self.installation = Installation(self)
        self.installation.planned.connect(self._ask)
        self.installation.installed.connect(self._finish)
        self.installation.failed.connect(self._explain)
        self.install_button.clicked.connect(self._install)
        buttons.rejected.connect(self.reject)
        self.finished.connect(self.installation.cancel)

    def start(self) -> None:
        self.show()
        self.install_button.setEnabled(False)
        if advice := too_old():
            self._end(tr(advice))
        elif missing_libraries() or absent_libraries():
            self.status.setText(tr(msg("Finding the versions that fit this QGIS…")))
            self.bar.setRange(0, 0)
            self.installation.plan()
        else:
            self._finish()

    def _ask(self, packages: list[str]) -> None:
        question = msg(
            "These libraries will be downloaded from the Python Package Index into {folder}. "
            "Nothing that QGIS already has is changed. Install them?",
            folder=str(library_folder()),
        )
        self.status.setText(tr(question))
        self.details.setPlainText("\n".join(name.replace("==", " ") for name in packages))
        self.bar.setRange(0, len(packages) + 1)
        self.bar.setValue(0)
        self.install_button.setEnabled(True)
        self.install_button.setFocus()

    def _install(self) -> None:
        self.install_button.setEnabled(False)
        self.installation.advanced.connect(self._advance)
        self.installation.install()

    def _advance(self, count: int, name: str) -> None:
        self.bar.setValue(max(count, self.bar.value()))
        self.status.setText(tr(msg("Installing {name}…", name=name)))

    def _finish(self) -> None:
        text = msg("All libraries are in place. The tools are ready, without a restart.")
        if self.installation.left_out:
            text = msg(
                "The tools are ready, except the few that need {names}: no version of those fits "
                "this QGIS.",
                names=self.installation.left_out,
            )
        self._end(tr(text))

    def _explain(self, cause: Message, log: str) -> None:
        step, command = manual_steps(current_system())
        by_hand = msg("To install the libraries by hand:")
        self._end(f"{tr(cause)}\n\n{tr(by_hand)}\n{tr(step)}")
        self.details.setPlainText(f"{command}\n\n\n{log[-3000:]}".strip())

    def _end(self, text: str) -> None:
        self.status.setText(text)
        self.bar.hide()
        self.install_button.hide()
        self.close_button.setText(tr(msg("Close")))

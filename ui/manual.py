"""The manual, shown from the Markdown files that ship with the plugin."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QImage, QTextDocument
from qgis.PyQt.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QPushButton,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ..algorithms.about import ROOT
from ..core.messages import msg
from ..i18n import language_code, tr

_PICTURE_WIDTH = 820


class _Browser(QTextBrowser):
    def loadResource(self, kind: int, url: QUrl) -> Any:
        """Qt would show a picture at its full size, however narrow the window."""
        if not url.path().endswith(".png"):
            return super().loadResource(kind, url)
        picture = QImage(str(ROOT / "docs" / "images" / url.fileName()))
        return picture.scaledToWidth(_PICTURE_WIDTH, Qt.TransformationMode.SmoothTransformation)


class Manual(QDialog):
    def __init__(self, parent: QWidget | None = None, page: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(tr(msg("Spatial Econometrics manual")))
        self.resize(_PICTURE_WIDTH + 100, 720)
        self.browser = _Browser()
        self.browser.setOpenExternalLinks(True)
        self.browser.document().setDocumentMargin(20)
        back = QPushButton(tr(msg("Back")))
        back.clicked.connect(self.browser.backward)
        tutorial = QPushButton(tr(msg("Tutorial")))
        tutorial.clicked.connect(self.open_tutorial)
        contents = QPushButton(tr(msg("Contents")))
        contents.clicked.connect(lambda: self.open_page("README.md"))
        bar = QHBoxLayout()
        for button in (back, tutorial, contents):
            button.setAutoDefault(False)
            bar.addWidget(button)
        bar.addStretch()
        layout = QVBoxLayout(self)
        layout.addLayout(bar)
        layout.addWidget(self.browser)
        if page:
            self.open_page(page)
        else:
            self.open_tutorial()

    def scroll_to(self, text: str) -> None:
        """Put the heading above the first such text at the top of the window."""
        document = self.browser.document()
        found = document.find(text, 0, QTextDocument.FindFlag.FindWholeWords)
        if not found.isNull():
            top = document.documentLayout().blockBoundingRect(found.block().previous()).top()
            self.browser.verticalScrollBar().setValue(int(top))

    def open_tutorial(self) -> None:
        self.open_page(
            "tutorial.md" if language_code() == "en" else f"tutorial.{language_code()}.md"
        )

    def open_page(self, name: str) -> None:
        self.browser.setSource(QUrl.fromLocalFile(str(ROOT / "docs" / name)))

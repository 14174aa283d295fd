"""What a run tells the user: progress, notes and warnings."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsProcessingFeedback

from ...core.messages import Message
from ...core.progress import Cancelled
from ...i18n import tr


class Journal:
    """Notes and warnings go to the log at once, and are kept for the report. Each shows once."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self._percent = 0.0
        self.notes: list[str] = []
        self.warnings: list[str] = []

    def note(self, message: Message) -> None:
        if (text := tr(message)) not in self.notes:
            self.notes.append(text)
            self._feedback.pushInfo(text)

    def warn(self, message: Message) -> None:
        if (text := tr(message)) not in self.warnings:
            self.warnings.append(text)
            self._feedback.pushWarning(text)

    def tell(self, warnings: Iterable[Message] = (), notes: Iterable[Message] = ()) -> None:
        for message in notes:
            self.note(message)
        for message in warnings:
            self.warn(message)

    def advance(self, done: float) -> None:
        """The whole run's `Progress`. The bar never moves back."""
        if self._feedback.isCanceled():
            raise Cancelled
        percent = min(100 * done, 100)
        if percent >= self._percent + 0.2 or percent == 100:
            self._percent = percent
            self._feedback.setProgress(percent)

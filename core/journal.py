"""What a run tells the user: progress, notes and warnings."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping

from .messages import Message, msg
from .progress import Progress, part, silent


def _unheard(message: Message) -> None:
    pass


class Journal:
    """Notes and warnings go to their listeners at once, and are kept. Each shows once.

    `advance` takes the share of the whole run. Hand `progress` to the computation, and
    `linking` to the building of weights before it. `labels` holds a dialog's names for the
    settings, and `changed` the keywords that are not at their default.
    """

    def __init__(
        self,
        advance: Progress = silent,
        on_note: Callable[[Message], None] = _unheard,
        on_warning: Callable[[Message], None] = _unheard,
        labels: Mapping[str, str] | None = None,
    ) -> None:
        self.advance, self._on_note, self._on_warning = advance, on_note, on_warning
        self.linking, self.progress = part(advance, 0.1, 0.15), part(advance, 0.15, 0.85)
        self._labels = labels or {}
        self.changed: set[str] = set()
        self.method: list[Message] = []
        self.notes: list[Message] = []
        self.warnings: list[Message] = []

    def note(self, message: Message) -> None:
        if str(message) not in map(str, self.notes):
            self.notes.append(message)
            self._on_note(message)

    def note_method(self, message: Message) -> None:
        """A note that also belongs in the caption of the result's map."""
        if str(message) not in map(str, self.method):
            self.method.append(message)
        self.note(message)

    def warn(self, message: Message) -> None:
        if str(message) not in map(str, self.warnings):
            self.warnings.append(message)
            self._on_warning(message)

    def tell(self, warnings: Iterable[Message] = (), notes: Iterable[Message] = ()) -> None:
        for message in notes:
            self.note(message)
        for message in warnings:
            self.warn(message)

    def setting(self, keyword: str) -> str:
        """A setting as this user knows it: by its label in a dialog, or by its keyword."""
        return self._labels.get(keyword, keyword)

    def warn_if_unused(self, keyword: str, used: bool) -> None:
        """A setting that was filled in but has no effect usually means a forgotten choice."""
        if keyword in self.changed and not used:
            self.warn(
                msg(
                    "“{setting}” has no effect with the other settings, and was ignored.",
                    setting=self.setting(keyword),
                )
            )

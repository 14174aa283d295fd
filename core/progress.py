"""Progress reporting, which is also how a computation is cancelled."""

from __future__ import annotations

from typing import Callable

Progress = Callable[[float], None]
"""Takes the share of the work done, from 0 to 1. It raises `Cancelled` to stop the work."""


class Cancelled(Exception):
    """The user stopped the run."""


def silent(done: float) -> None:
    """The default progress callback, which never cancels."""


def part(progress: Progress, start: float, end: float) -> Progress:
    """A callback for a step that takes `progress` from `start` to `end`."""
    return lambda done: progress(start + (end - start) * done)

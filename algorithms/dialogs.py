"""Where the window's code, which lies above the algorithms, hands them their dialogs."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .about import ROOT

makers: list[Callable[[Any, Any], Any]] = []
"""Empty without a window. Each takes an algorithm and a parent widget."""


def custom_dialog(algorithm: Any, parent: Any) -> Any:
    return makers[-1](algorithm, parent) if makers else None


def help_url() -> str:
    return (ROOT / "docs" / "reference.md").absolute().as_uri()

"""What a tool's parameters say about it. Loads no numpy, since the Toolbox asks at start-up."""

from __future__ import annotations

from collections.abc import Iterable

_VALUES = ("field", "fields", "dependent", "explanatory")
_NAMES = ("id_field", "label_field")


def reads_values(keywords: Iterable[str]) -> bool:
    """True for a tool that reads more from its fields than ids and names. It takes `no_data`."""
    return any(
        word in _VALUES or (word.endswith(("_field", "_fields")) and not word.endswith(_NAMES))
        for word in keywords
    )

"""What a tool's parameters say about it. Loads no numpy, since the Toolbox asks at start-up."""

from __future__ import annotations

from collections.abc import Iterable

_VALUES = ("field", "fields", "dependent", "explanatory")
_NAMES = ("id_field", "label_field")

KEY_FIELDS = ("id_field", "area_field", "time_field", "stratum_field", "cluster_field")
"""The keywords of fields whose values say which unit or period a row belongs to."""


def reads_values(keywords: Iterable[str]) -> bool:
    """True for a tool that reads more from its fields than ids and names. It takes `no_data`."""
    return any(
        word in _VALUES or (word.endswith(("_field", "_fields")) and not word.endswith(_NAMES))
        for word in keywords
    )

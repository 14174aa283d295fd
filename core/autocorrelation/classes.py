"""The cluster classes: stored codes, with the names and colours that maps and reports share."""

from __future__ import annotations

from typing import NamedTuple

from ..messages import Message, msg


class ClusterClass(NamedTuple):
    code: str
    label: Message
    colour: str


_HIGH = ClusterClass("HH", msg("High among high (HH)"), "#e31a1c")
_LOW = ClusterClass("LL", msg("Low among low (LL)"), "#1f78b4")

MORAN_CLASSES = (
    _HIGH,
    _LOW,
    ClusterClass("HL", msg("High among low (HL)"), "#fb9a99"),
    ClusterClass("LH", msg("Low among high (LH)"), "#a6cee3"),
)
HOT_SPOT_CLASSES = (
    ClusterClass("HOT", msg("Hot spot"), "#b2182b"),
    ClusterClass("COLD", msg("Cold spot"), "#2166ac"),
)
GEARY_CLASSES = (
    _HIGH,
    _LOW,
    ClusterClass("POS", msg("Like its neighbours, near the mean"), "#fdbf6f"),
    ClusterClass("NEG", msg("Unlike its neighbours"), "#6a3d9a"),
)
JOIN_CLASSES = (
    ClusterClass("BB", msg("Among its own kind"), "#e31a1c"),
    ClusterClass("BW", msg("Apart from its own kind"), "#1f78b4"),
)
LEE_CLASSES = (
    ClusterClass("HH", msg("Both high (HH)"), "#e31a1c"),
    ClusterClass("LL", msg("Both low (LL)"), "#1f78b4"),
    ClusterClass("HL", msg("First high, second low (HL)"), "#fb9a99"),
    ClusterClass("LH", msg("First low, second high (LH)"), "#a6cee3"),
)
VARIANCE_CLASSES = (
    ClusterClass("HIGH", msg("Unusually uneven"), "#e08214"),
    ClusterClass("LOW", msg("Unusually even"), "#542788"),
)

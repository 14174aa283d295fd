"""Who is whose neighbour."""

from ...core.messages import msg

TITLE = msg("Spatial weights")

"""Units observed over several periods."""

from ...core.messages import msg

TITLE = msg("Panels and space-time")

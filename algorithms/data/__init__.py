"""Getting a table in."""

from ...core.messages import msg

TITLE = msg("Data preparation")

"""Whether, and where, similar values lie together."""

from ...core.messages import msg

TITLE = msg("Autocorrelation and clusters")

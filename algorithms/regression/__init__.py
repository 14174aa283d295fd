"""Cross-section models."""

from ...core.messages import msg

TITLE = msg("Regression")

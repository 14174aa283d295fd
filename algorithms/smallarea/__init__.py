"""Estimates for areas where a survey is thin."""

from ...core.messages import msg

TITLE = msg("Small areas")

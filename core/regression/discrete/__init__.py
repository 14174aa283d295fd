"""Regression for outcomes that are counts, or yes and no."""

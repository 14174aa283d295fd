"""Estimates for small areas, from a survey."""

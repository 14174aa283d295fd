"""Estimates for areas where a survey is thin."""

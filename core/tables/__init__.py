"""Cells as users keep them, turned into typed columns, samples and model terms."""

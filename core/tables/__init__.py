"""Columns as users keep them, turned into numbers, ids and model terms."""

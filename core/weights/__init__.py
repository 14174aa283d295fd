"""Spatial weights: the object, its builders and its files."""
